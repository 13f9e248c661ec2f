package eu_test

import (
	"testing"

	"github.com/rfexhibit/rfexhibit/calc/internal/ruletest"
)

// The limits were worked out apart, from the published tables.
func TestFieldLevels(t *testing.T) {
	ruletest.FieldEdges(t, "[eu]", []ruletest.FieldEdge{
		{"0.003", 87, 5},
		{"0.125", 87, 5},
		{"0.15", 87, 4.8667},
		{"0.111-0.205", 87, 3.561},
		{"1", 87, 0.73},
		{"6.78", 33.412, 0.10767},
		{"10", 27.512, 0.073},
		{"13.56", 28, 0.073},
		{"400", 27.5, 0.073},
		{"915", 41.592, 0.11192},
		{"2450", 61, 0.16},
	})
	ruletest.FieldEdges(t, ruletest.Occupational+"[uk]", []ruletest.FieldEdge{
		{"0.05", 170, 79.577},
		{"0.125", 170, 12.732},
		{"6.78", 89.971, 0.23474},
		{"13.56", 61, 0.15915},
		{"915", 90.747, 0.24071},
		{"2450", 140, 0.3581},
	})
}
