package fcc_test

import (
	"testing"

	"github.com/rfexhibit/rfexhibit/calc/internal/ruletest"
)

// The limits were worked out apart, from the published tables.
func TestFieldLimits(t *testing.T) {
	ruletest.FieldEdges(t, "[fcc]", []ruletest.FieldEdge{
		{"0.003", 83, 90},
		{"0.0999", 83, 90},
		{"0.1", 614, 1.63},
		{"0.09-0.11", 83, 1.63},
		{"1.34", 614, 1.63},
		{"1.35", 610.37, 1.6222},
		{"13.56", 60.767, 0.1615},
		{"30", 27.467, 0.073},
		{"300", 27.5, 0.073},
		{"300.1", ruletest.None, ruletest.None},
	})
	ruletest.FieldEdges(t, ruletest.Occupational+"[fcc]", []ruletest.FieldEdge{
		{"0.125", 614, 1.63},
		{"3", 614, 1.63},
		{"6.78", 271.68, 0.72124},
		{"100", 61.4, 0.163},
	})
}
