package product

import (
	"fmt"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/rfexhibit/rfexhibit/calc/internal/tomlfile"
)

// key is one key of a table that is read into a T.
type key[T any] struct {
	name string
	read func(value, *T)
}

func findKey[T any](keys []key[T], name string) *key[T] {
	for i := range keys {
		if keys[i].name == name {
			return &keys[i]
		}
	}
	return nil
}

func keyNames[T any](keys []key[T]) []string {
	names := make([]string, len(keys))
	for i, k := range keys {
		names[i] = k.name
	}
	return names
}

// readTable reads each key of a table, refusing those that it does not know,
// and returns where each stands. The table's own place is under "".
func readTable[T any](table value, keys []key[T], into *T) map[string]Place {
	places := map[string]Place{"": table.place()}
	if table.Kind != tomlfile.Table {
		table.errorf("it must be a table: write [%s] once, on a line of its own, with its keys below", table.key)
		return places
	}
	for _, n := range table.Children {
		name, v := strings.ToLower(n.Key), table.with(n)
		v.key = strings.TrimPrefix(table.key+"."+name, ".")
		k := findKey(keys, name)
		switch earlier, repeated := places[name]; {
		case table.reader.faults > maxFaults:
			return places
		case k == nil:
			v.key = strings.TrimPrefix(table.key+"."+n.Key, ".")
			v.reader.report(v.place().Errorf("unknown key%s", unknownKeyRemedy(name, keyNames(keys))))
		case repeated:
			v.errorf("the key is also on line %d, in another letter case; keep one", earlier.Line)
		default:
			places[name] = v.place()
			if _, seen := v.reader.places[v.key]; !seen {
				v.reader.places[v.key] = places[name]
			}
			k.read(v, into)
		}
	}
	return places
}

// eachTable reads the entries of a repeated table. Single brackets make one entry.
func eachTable(v value, read func(value)) {
	for _, item := range v.items() {
		if item.Kind == tomlfile.Table {
			read(item)
		} else {
			item.errorf("it must be a table: write [[%s]] on a line of its own, with its keys below", v.key)
		}
	}
}

// homes lists, for each key, the tables that take it.
var homes = map[string][]string{}

func init() {
	for table, names := range tables() {
		for _, name := range names {
			homes[name] = append(homes[name], table)
		}
	}
}

func unknownKeyRemedy(name string, known []string) string {
	if tables := homes[name]; len(tables) == 1 && tables[0] != "" {
		return fmt.Sprintf(" here; it belongs under [%s]", tables[0])
	}
	if hint := suggest(name, known); hint != "" {
		return hint
	}
	return "; the keys here are " + strings.Join(known, ", ")
}

// suggest offers the nearest of the known words, if one is near.
func suggest(word string, known []string) string {
	word = squeeze(printable(word, 80))
	best, nearest := "", len(word)/3+2
	for _, candidate := range known {
		other := squeeze(printable(candidate, 80))
		distance := levenshtein.ComputeDistance(word, other)
		if min(len(word), len(other)) >= 4 && (strings.Contains(word, other) || strings.Contains(other, word)) {
			distance = min(distance, 2)
		}
		if distance < nearest && distance < len(word) {
			best, nearest = candidate, distance
		}
	}
	if best == "" {
		return ""
	}
	return "; did you mean " + best + "?"
}
