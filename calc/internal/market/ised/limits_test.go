package ised_test

import (
	"testing"

	"github.com/rfexhibit/rfexhibit/calc/internal/ruletest"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Limits here are from the published tables, or were worked out from the
// rules' formulas by a separate calculation. Each edge is tried under, at and over.

const (
	ised6 = "[ised]"
	ised5 = "[ised]; issue = 5"
)

type edge = struct {
	MHz      string
	MM, Want float64
}

const none = ruletest.None

// RSS-102 Issue 6 Table 11 and Issue 5 Table 1, whose cells are mostly unverified.
func TestISEDSARExemption(t *testing.T) {
	ruletest.Edges(t, ised6, result.SARExemption, []edge{
		{"300", 5, 45}, {"300", 50, 362}, {"5800", 5, 1}, {"5800", 50, 128},
		{"13.56", 5, 45}, {"299", 5, 45}, {"301", 5, 45 - 13.0/150},
		{"433.92", 5, 33.394}, {"915", 5, 19.873}, {"2402", 5, 3.2618}, {"2480", 5, 2.9714}, {"2440", 7, 3.0545},
		{"2450", 0, 3}, {"2450", 9.9, 3}, {"2450", 10, 7}, {"2450", 10.1, 7}, {"2450", 49.9, 209}, {"2450", 50, 245}, {"2450", 199.9, 245},
		{"5799", 10, 5 + 1.0/2300}, {"5801", 10, 5 - 1.0/2300}, {"6000", 10, 5 - 200.0/2300}, {"6001", 10, none},
		{"2450", 200, none},
	})
	ruletest.Edges(t, ised5, result.SARExemption, []edge{
		{"300", 5, 71}, {"300", 50, 345}, {"5800", 5, 1}, {"5800", 50, 106},
		{"433.92", 5, 54.037}, {"915", 5, 16.249}, {"2402", 5, 4.2618}, {"2480", 5, 3.9429}, {"2440", 7, 4.0545},
		{"2402-2480", 20, 30}, // lowest inside the band
	})
	ruletest.Edges(t, ised6+"; interpolate_distance = true", result.SARExemption, []edge{{"2440", 7, 4.6545}, {"2450", 3, 3}, {"2450", 80, 245}})
	ruletest.Edges(t, ised5+"; interpolate_distance = true", result.SARExemption, []edge{{"2440", 7, 5.2545}})
	ruletest.Edges(t, "category = portable; "+ised6, result.SARExemption, []edge{{"2450", 200, 245}, {"2450", 200.1, none}})
	for settings, want := range map[string]float64{ruletest.Extremity: 7.5, ruletest.Occupational: 15, ruletest.Occupational + ruletest.Extremity: 15} {
		ruletest.Edges(t, settings+ised6, result.SARExemption, []edge{{"2450", 5, want}})
	}
}

func TestISEDOneMilliwatt(t *testing.T) {
	ruletest.Edges(t, ised6, result.OneMilliwatt, []edge{
		{"5999", 5, none}, {"6000", 5, 1}, {"6001", 5, 1}, {"29999", 5, 1}, {"30000", 5, 1}, {"30001", 5, none}, {"5925-6425", 5, none},
	})
}

func TestISEDEIRPExemption(t *testing.T) {
	ruletest.Edges(t, ised6, result.EIRPExemption, []edge{
		{"19.98", 200, 1000}, {"20", 200, 1003.99}, {"20.02", 200, 1003.49},
		{"47.952", 200, 648.4}, {"48", 200, 600}, {"48.048", 200, 600},
		{"299.7", 200, 600}, {"300", 200, 645.856}, {"300.3", 200, 646.298},
		{"5994", 200, 4999.92}, {"6000", 200, 5000}, {"6006", 200, 5000},
	})
	// From a filing.
	ruletest.Edges(t, ised5, result.EIRPExemption, []edge{{"2402", 200, 2676.42}, {"2412-2462", 200, 2684.03}, {"5180", 200, 4525.27}, {"5700", 200, 4830.99}})
	ruletest.Edges(t, ised6, result.EIRPExemption, []edge{{"40-400", 200, 600}, {"2450", 199.9, none}})
}

// Safety Code 6 (2015), Tables 5 and 6.
func TestISEDReferenceLevels(t *testing.T) {
	ruletest.Edges(t, ised6, result.ReferenceLevel, []edge{
		{"9.99", 200, none}, {"10", 200, 2}, {"10.01", 200, 2},
		{"19.98", 200, 2}, {"20", 200, 1.99994}, {"20.02", 200, 1.99894},
		{"47.952", 200, 1.2916}, {"48", 200, 1.29096}, {"48.048", 200, 1.291},
		{"299.7", 200, 1.291}, {"300", 200, 1.291}, {"300.3", 200, 1.2921},
		{"5994", 200, 9.99602}, {"6000", 200, 10}, {"6006", 200, 10},
		{"149850", 200, 10}, {"150000", 200, 10}, {"150150", 200, 10.015},
		{"300000", 10000, 20.01},
	})
	ruletest.Edges(t, ruletest.Occupational+ised6, result.ReferenceLevel, []edge{
		{"9.99", 200, none}, {"10", 200, 10}, {"10.01", 200, 10},
		{"19.98", 200, 10}, {"20", 200, 9.9997}, {"20.02", 200, 9.9947},
		{"47.952", 200, 6.45801}, {"48", 200, 6.45478}, {"48.048", 200, 6.455},
		{"99.9", 200, 6.455}, {"100", 200, 6.455}, {"100.1", 200, 6.45823},
		{"5994", 200, 49.9752}, {"6000", 200, 50}, {"6006", 200, 50},
		{"149850", 200, 50}, {"150000", 200, 49.95}, {"150150", 200, 50},
		{"300000", 10000, 99.9},
	})
	ruletest.Edges(t, ised5, result.ReferenceLevel, []edge{{"2437", 200, 5.404}, {"5775", 200, 9.74496}}) // from a filing
}

func TestSARLimits(t *testing.T) {
	for settings, want := range map[string]float64{"": 1.6, ruletest.Extremity: 4, ruletest.Occupational: 8, ruletest.Occupational + ruletest.Extremity: 20} {
		ruletest.Edges(t, settings+ised6, result.ReportedSAR, []edge{{"2450", 5, want}})
	}
}
