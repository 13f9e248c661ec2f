package product

import "testing"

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
