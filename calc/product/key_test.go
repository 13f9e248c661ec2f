package product

import (
	"slices"
	"strings"
	"testing"
)

func TestEveryExampleReads(t *testing.T) {
	var visit func([]description)
	visit = func(keys []description) {
		for _, d := range keys {
			visit(d.keys)
			for _, example := range d.examples {
				if d.try != nil && d.try(example) != nil {
					t.Errorf("%s = %q: %v", d.key, example, d.try(example))
				}
			}
		}
	}
	visit(describe(fileKeys))
}

// A key's name goes before the table reader's vocabulary, so a new one can change how a lab's table is read.
func TestNoNewKeyTakesOverAHeading(t *testing.T) {
	meant := strings.Fields("name radio frequency power eirp erp field_strength tune_up measured gain correlated cable_loss duty_cycle duty_reason distance sar radiated_limit antenna source markets")
	for _, k := range columnKeys(transmitterKeys) {
		if !slices.Contains(meant, k.Name) {
			t.Errorf("a column headed %q would now be read as this key; mark its entry neverAColumn, or list it here if no table changes its result", k.Name)
		}
	}
}
