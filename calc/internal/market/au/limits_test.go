package au_test

import (
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc/internal/ruletest"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Limits here were worked out from the tables of ICNIRP 2020 by a separate calculation.

const none = ruletest.None

func TestReferenceLevels(t *testing.T) {
	ruletest.Edges(t, "[au]", result.ReferenceLevel, []ruletest.Edge{
		{"30", 9000, none}, {"30.01", 9000, 2}, {"400", 200, 2}, {"433.92", 200, 2.1696}, {"915-928", 200, 4.575},
		{"1998", 200, 9.99}, {"2000", 200, 10}, {"300000", 200, 10}, {"374.7", 200, none}, {"374.8", 200, 2}, {"2450", 199.9, none},
	})
	ruletest.Edges(t, ruletest.Occupational+"[au]", result.ReferenceLevel, []ruletest.Edge{{"150", 9000, 10}, {"400.4", 200, 10.01}, {"1998", 200, 49.95}, {"28000", 200, 50}})
}

func TestLowPower(t *testing.T) {
	ruletest.Edges(t, ruletest.Extremity+"[au]", result.LowPower, []ruletest.Edge{
		{"10", 5, none}, {"10.01", 5, 20}, {"6000", 5, 20}, {"6001", 5, 8}, {"5925-6425", 5, 8}, {"30000", 5, 8}, {"30001", 5, 4}, {"300000", 5, 4},
	})
	ruletest.Edges(t, ruletest.Occupational+"[au]", result.LowPower, []ruletest.Edge{{"6000", 5, 100}, {"24000", 5, 40}, {"60000", 5, 20}})
}

func TestFieldLevels(t *testing.T) {
	ruletest.FieldEdges(t, "[au]", []ruletest.FieldEdge{
		{"0.0999", none, none},
		{"0.1", 83, 21},
		{"0.125", 83, 17.6},
		{"6.78", 78.571, 0.32448},
		{"13.56", 48.366, 0.16224},
		{"100", 27.7, 0.073},
		{"915", 41.592, 0.11192},
		{"2001", none, none},
	})
	ruletest.FieldEdges(t, ruletest.Occupational+"[au]", []ruletest.FieldEdge{
		{"0.125", 170, 39.2},
		{"13.56", 106.41, 0.36136},
		{"100", 61, 0.16},
		{"915", 90.747, 0.24199},
	})
}

func TestOnlyRareBurstsAreWarnedOf(t *testing.T) {
	for duty, want := range map[string]bool{"1 s / 360 s": true, "10 ms / 3.6 s": false} {
		r := ruletest.AssessText(t, ruletest.File("distance = 20 cm; [au]", "frequency = 2450 MHz; eirp = 900 W; duty_cycle = "+duty))
		if r.Verdict != result.Compliant || strings.Contains(r.Warnings.Error(), "bursts") != want {
			t.Errorf("%s: %s\n%v", duty, r.Verdict, r.Warnings)
		}
	}
}
