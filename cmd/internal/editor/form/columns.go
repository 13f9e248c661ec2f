package form

import (
	"fmt"
	"strings"
)

// ColumnMeanings lists what a column of a lab's table can be mapped to.
func ColumnMeanings() []Choice {
	meanings := []Choice{{"ignore", "Leave it out"}}
	add := func(f Field, value, label string) {
		meanings = append(meanings, Choice{value, label})
		for _, unit := range f.Units {
			meanings = append(meanings, Choice{fmt.Sprintf("%s (%s)", value, unit), strings.Replace(label+", in "+unit, "in numeric", "as a factor", 1)})
		}
	}
	transmitter := find(Fields(), "transmitter").Fields
	for _, f := range transmitter {
		if f.key.Column {
			add(f, f.Name, f.Label)
		}
	}
	for _, f := range find(transmitter, "claimed").Fields {
		add(f, "claimed "+f.Name, "The table's own result: "+f.Label)
	}
	return meanings
}
