package product

import (
	"cmp"
	"slices"
	"strings"
)

// Key describes a key of the product file, for a manual, a schema or a form.
type Key struct {
	Name     string
	Synonym  string // another spelling of the name
	Label    string // for a form
	Common   bool   // most products need it
	Market   bool   // it is a market's table
	Column   bool   // a column of a power table can give it, if it is a transmitter's
	Lines    bool   // its text may have several
	Meaning  string // in Markdown
	Kind     string // of its value, as the manual calls it
	Shape    Shape
	Required bool
	Choices  []string
	Examples []string
	Units    string // in words; empty unless it is a quantity
	Keys     []Key  // of a table
}

// Keys describes the product file, with a table for each of the given markets.
func Keys(markets []string) []Key {
	keys := slices.Clip(fileKeys)
	for _, id := range markets {
		if findKey(keys, id) == nil {
			keys = append(keys, marketTable(id, standardsKeys))
		}
	}
	published := publish(describe(keys))
	for i, k := range published {
		if slices.Contains(markets, k.Name) {
			published[i].Market, published[i].Label = true, strings.ToUpper(k.Name)
		}
	}
	return published
}

func (d description) labelled() string {
	return cmp.Or(d.label, strings.ToUpper(d.key[:1])+strings.ReplaceAll(d.key[1:], "_", " "))
}

func publish(descriptions []description) (keys []Key) {
	for _, d := range descriptions {
		keys = append(keys, Key{
			Name: d.key, Synonym: d.synonym, Label: d.labelled(), Common: d.common || d.needed, Lines: d.lines, Column: d.isColumn(),
			Meaning: d.meaning, Kind: d.name, Shape: d.shape, Required: d.needed,
			Choices: slices.Clone(d.choices), Examples: slices.Clone(d.examples), Units: d.units, Keys: publish(d.keys),
		})
	}
	return keys
}
