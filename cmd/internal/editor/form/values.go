package form

import (
	"slices"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/tomledit"
)

// Values is what a text fills in, by paths such as "transmitter/0/power".
type Values struct {
	Texts  map[string]string `json:"texts"`
	Counts map[string]int    `json:"counts"` // of a repeated table's entries; 1 for a table that is present
	// Conditions are the names of the conditions of use. Each has, in their order, the values that are given for each.
	Conditions []string            `json:"conditions"`
	Each       map[string][]string `json:"each"`

	places []place
	named  []namedValues
}

// namedValues is a field that has a value for each condition.
type namedValues struct {
	path  tomledit.Path
	table *tomledit.Node
}

// place is where a field or table stands in the text.
type place struct {
	path, key   string // the second without indexes, as a diagnostic has it
	first, last int    // lines
	fields      []Field
}

// Read gives the values of a text, or nil if its structure is broken.
func Read(text string) *Values {
	root, err := tomledit.Parse(text)
	if err != nil {
		return nil
	}
	v := &Values{Texts: map[string]string{}, Counts: map[string]int{}, Conditions: conditionsIn(root), Each: map[string][]string{}}
	v.read(root, Fields(), nil, nil)
	return v
}

func (v *Values) read(table *tomledit.Node, fields []Field, path, keys tomledit.Path) {
	for _, f := range fields {
		n := table.Child(f.spelledIn(table))
		if n == nil {
			continue
		}
		path, keys := path.To(f.Name), keys.To(f.Name)
		name := strings.Join(path, "/")
		switch f.Control {
		case group:
			v.Counts[name] = 1
			v.readTable(n, f, path, keys)
		case entries:
			for i, entry := range itemsOf(n) {
				v.Counts[name]++
				v.readTable(entry, f, path.At(i), keys)
			}
		default:
			v.Texts[name] = spell(n, f.key)
			if f.ByCondition && n.Kind == tomledit.Table {
				v.Each[name], v.named = forEach(n, v.Conditions), append(v.named, namedValues{path, n})
			}
			v.places = append(v.places, place{name, strings.Join(keys, "."), n.Line, lastLine(n), nil})
		}
	}
}

func (v *Values) readTable(n *tomledit.Node, f Field, path, keys tomledit.Path) {
	v.places = append(v.places, place{strings.Join(path, "/"), strings.Join(keys, "."), n.Line, n.Line, f.Fields})
	v.read(n, f.Fields, path, keys)
}

func lastLine(n *tomledit.Node) int {
	if len(n.Children) == 0 {
		return n.Line
	}
	return lastLine(n.Children[len(n.Children)-1])
}

// itemsOf takes a single value for a list of one.
func itemsOf(n *tomledit.Node) []*tomledit.Node {
	if n.Kind == tomledit.List {
		return n.Children
	}
	return []*tomledit.Node{n}
}

// FieldOf finds the field that a diagnostic is about, or else its table; it is empty if the form has neither.
func (v *Values) FieldOf(d product.Diagnostic) string {
	missing := strings.Split(d.Missing, ".")
	if d.Missing != "" && hasOnePlace(missing) {
		return strings.Join(missing, "/")
	}
	at, found := v.placeOf(d)
	name := missing[len(missing)-1]
	if found && find(at.fields, name) != nil {
		return at.path + "/" + name
	}
	return at.path
}

// hasOnePlace reports whether a key is in the form, and outside every repeated table.
func hasOnePlace(key []string) bool {
	fields := Fields()
	for i, name := range key {
		f := find(fields, name)
		if f == nil || f.Control == entries && i < len(key)-1 {
			return false
		}
		fields = f.Fields
	}
	return true
}

func (v *Values) placeOf(d product.Diagnostic) (place, bool) {
	onLine := slices.DeleteFunc(slices.Clone(v.places), func(p place) bool { return d.Line < p.first || d.Line > p.last })
	if len(onLine) == 0 {
		return place{}, false
	}
	at := onLine[0]
	for _, p := range onLine { // an inline table has several on one line
		if strings.HasPrefix(strings.ToLower(d.Key)+".", p.key+".") {
			at = p
		}
	}
	return at, true
}

// spelledIn is the field's key as a table of the text spells it.
func (f Field) spelledIn(table *tomledit.Node) string {
	if f.key.Synonym != "" && table != nil && table.Child(f.key.Synonym) != nil {
		return f.key.Synonym
	}
	return f.Name
}

// Entries gives the path of each table and entry by the line on which it starts.
func (v *Values) Entries() map[int]string {
	paths := map[int]string{}
	for _, p := range v.places {
		if p.fields != nil {
			paths[p.first] = p.path
		}
	}
	return paths
}

// LabelOf names a field for a list of problems, as in "Transmitters, row 2, Antenna gain".
func LabelOf(path string) string {
	var labels []string
	fields := Fields()
	for step := range strings.SplitSeq(path, "/") {
		index, err := strconv.Atoi(step)
		f := find(fields, step)
		if f != nil {
			labels, fields = append(labels, f.Label), f.Fields
		} else if err == nil {
			labels = append(labels, "row "+strconv.Itoa(index+1))
		}
	}
	return strings.Join(labels, ", ")
}
