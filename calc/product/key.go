package product

import (
	"cmp"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/read/tomlfile"
)

// description is all that is said of a key, apart from how it is read.
type description struct {
	key     string
	meaning string // for the manual and the schema
	form
	label     string // in a form, if its name will not do
	common    bool   // most products need it
	needed    bool
	synonym   string   // another spelling of the key
	typedOnly bool     // no column of a power table gives it
	headings  []string // of a power table, besides its name
}

func (d description) isColumn() bool { return d.keys == nil && !d.typedOnly }

// key is one key of a table that is read into a T.
type key[T any] struct {
	description
	read func(*T, value)
}

// entry declares a key.
func entry[T, V any](name string, k kind[V], meaning string, set func(*T, V)) key[T] {
	return key[T]{description{key: name, meaning: meaning, form: k.form}, func(into *T, v value) { set(into, k.read(v)) }}
}

func (k key[T]) required() key[T] {
	k.needed = true
	return k
}

func (k key[T]) called(label string) key[T] {
	k.label = label
	return k
}

// first marks a key that most products need, which a form shows before the others.
func (k key[T]) first() key[T] {
	k.common = true
	return k
}

// about gives a table its meaning.
func (k key[T]) about(meaning string) key[T] {
	k.meaning = meaning
	return k
}

func (k key[T]) orSpelled(synonym string) key[T] {
	k.synonym = synonym
	return k
}

func (k key[T]) neverAColumn() key[T] {
	k.typedOnly = true
	return k
}

func (k key[T]) headed(headings ...string) key[T] {
	k.headings = headings
	return k
}

// table declares a key that holds further keys.
func table[T, Inner any](name string, keys []key[Inner], read func(*T, value)) key[T] {
	return key[T]{description{key: name, form: form{shape: OneTable, keys: describe(keys)}}, read}
}

// repeated declares a repeated table, and reads each of its entries. Single brackets make one entry.
func repeated[T, Inner any](name string, keys []key[Inner], read func(*T, value)) key[T] {
	return key[T]{description{key: name, form: form{shape: RepeatedTable, keys: describe(keys)}}, func(into *T, v value) {
		for _, item := range v.items() {
			if item.Kind == tomlfile.Table {
				read(into, item)
			} else {
				item.errorf("syntax", "it must be a table: write [[%s]] on a line of its own, with its keys below", v.key)
			}
		}
	}}
}

// list declares a repeated table whose entries need no check but for their required keys.
func list[T, Inner any](name string, keys []key[Inner], field func(*T) *[]Inner) key[T] {
	return repeated(name, keys, func(into *T, table value) {
		var entry Inner
		readTable(table, keys, &entry)
		requireKeys(table, keys)
		*field(into) = append(*field(into), entry)
	})
}

func requireKeys[T any](table value, keys []key[T]) {
	for _, k := range keys {
		n := child(table.Node, k.key)
		if k.needed && (n == nil || n.Kind == tomlfile.String && strings.TrimSpace(n.Text) == "") {
			example := cmp.Or(append(slices.Clip(k.examples), "…")...)
			table.reader.report(table.place().Fail("missing-key", "%s is missing", k.key).
				Advise("add %s = %q", k.key, example).Lacks(table.key + "." + k.key))
		}
	}
}

// within lets the keys of a part stand among those of the whole.
func within[Whole, Part any](keys []key[Part], part func(*Whole) *Part) []key[Whole] {
	var lifted []key[Whole]
	for _, k := range keys {
		lifted = append(lifted, key[Whole]{k.description, func(into *Whole, v value) { k.read(part(into), v) }})
	}
	return lifted
}

func describe[T any](keys []key[T]) []description {
	descriptions := make([]description, len(keys))
	for i, k := range keys {
		descriptions[i] = k.description
	}
	return descriptions
}

func findKey[T any](keys []key[T], name string) *key[T] {
	for i := range keys {
		if keys[i].key == name || name != "" && keys[i].synonym == name {
			return &keys[i]
		}
	}
	return nil
}

func keyNames[T any](keys []key[T]) []string {
	names := make([]string, len(keys))
	for i, k := range keys {
		names[i] = k.key
	}
	return names
}

// readTable reads each key of a table, refusing those that it does not know,
// and returns where each stands. The table's own place is under "".
func readTable[T any](table value, keys []key[T], into *T) map[string]Place {
	places := map[string]Place{"": table.place()}
	if table.Kind != tomlfile.Table {
		table.errorf("syntax", "it must be a table: write [%s] once, on a line of its own, with its keys below", table.key)
		return places
	}
	for _, n := range table.Children {
		name, v := strings.ToLower(n.Key), table.with(n)
		v.key = strings.TrimPrefix(table.key+"."+name, ".")
		k := findKey(keys, name)
		if k != nil {
			name = k.key
		}
		switch earlier, repeated := places[name]; {
		case table.reader.faults > maxFaults:
			return places
		case k == nil:
			v.key = strings.TrimPrefix(table.key+"."+n.Key, ".")
			v.reader.report(v.place().Fail("unknown-key", "unknown key%s", unknownKeyRemedy(name, keyNames(keys))))
		case repeated:
			v.errorf("syntax", "the key is also on line %d, in another spelling or letter case; keep one", earlier.Line)
		default:
			places[name] = v.place()
			_, seen := v.reader.places[v.key]
			if !seen {
				v.reader.places[v.key] = places[name]
			}
			k.read(into, v)
		}
	}
	return places
}
