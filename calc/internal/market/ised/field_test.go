package ised_test

import (
	"testing"

	"github.com/rfexhibit/rfexhibit/calc/internal/ruletest"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// The limits were worked out apart, from the published tables.
func TestFieldLevels(t *testing.T) {
	ruletest.FieldEdges(t, "[ised]", []ruletest.FieldEdge{
		{"0.003", 83, 90},
		{"0.0999", 83, 90},
		{"0.1", 83, 7.3},
		{"0.111-0.205", 83, 3.561},
		{"1.1", 82.951, 0.66364},
		{"6.78", 33.412, 0.10767},
		{"10", 27.46, 0.0728},
		{"13.56", 27.46, 0.0728},
		{"27.12", 25.447, 0.067484},
		{"100", 22.06, 0.05852},
		{"915", 32.294, 0.085669},
		{"150000", 61.4, 0.163},
		{"150001", ruletest.None, ruletest.None},
	})
	ruletest.FieldEdges(t, ruletest.Occupational+"[ised]", []ruletest.FieldEdge{
		{"0.05", 170, 180},
		{"0.125", 170, 12.8},
		{"1.29", 169.93, 1.2403},
		{"13.56", 61.4, 0.163},
		{"40.68", 51.396, 0.13637},
		{"60", 49.33, 0.1309},
		{"915", 85.799, 0.22759},
		{"10000", 137, 0.364},
	})
}

func TestCoilThreshold(t *testing.T) {
	for _, c := range []struct {
		keys, size string
		want       float64
	}{
		{"distance = 0.15 mm; [ised]", "100 mm", 4.8215},
		{"distance = 5 mm; [ised]", "100 mm", 11.495},
		{"distance = 25 mm; [ised]", "100 mm", 30.748},
		{"distance = 50 mm; [ised]", "100 mm", 80.014},
		{"distance = 90 mm; [ised]", "100 mm", 80.014},
		{"distance = 300 mm; [ised]", "100 mm", 80.014},
		{"distance = 0.14 mm; [ised]", "100 mm", ruletest.None},
		{"distance = 5 mm; [ised]", "101 mm", ruletest.None},
		{"distance = 5 mm; [ised]; issue = 5", "100 mm", ruletest.None},
	} {
		a := ruletest.Assess(t, c.keys, "frequency = 125 kHz; eirp = 1 mW; [transmitter.coil]; turns = 10; current = 1 A; size = "+c.size)
		got := float64(ruletest.None)
		if check := ruletest.CheckOf(a.Transmitters[0], result.CoilExemption); check != nil {
			got = check.Limit.Value()
		}
		if !ruletest.Near(got, c.want, 6e-5) {
			t.Errorf("%s, %s across: %v, want %v", c.keys, c.size, got, c.want)
		}
	}
}
