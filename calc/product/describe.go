package product

import "slices"

// Key describes a key of the product file, for a manual, a schema or a form.
type Key struct {
	Name     string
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
	return publish(describe(keys))
}

func publish(descriptions []description) (keys []Key) {
	for _, d := range descriptions {
		keys = append(keys, Key{
			Name: d.key, Meaning: d.meaning, Kind: d.name, Shape: d.shape, Required: d.needed,
			Choices: slices.Clone(d.choices), Examples: slices.Clone(d.examples), Units: d.units, Keys: publish(d.keys),
		})
	}
	return keys
}
