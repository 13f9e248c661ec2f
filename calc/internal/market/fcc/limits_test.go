package fcc_test

import (
	"math"
	"strconv"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc/internal/ruletest"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Limits here are from the published tables, or were worked out from the
// rules' formulas by a separate calculation. Each edge is tried under, at and over.

const (
	d01 = "[fcc]; procedure = d01"
	d04 = "[fcc]; procedure = d04"
)

type edge = struct {
	MHz      string
	MM, Want float64
}

const none = ruletest.None

// Table 1 to 47 CFR §1.1310(e)(1).
func TestMPELimits(t *testing.T) {
	ruletest.Edges(t, d01, result.MPE, []edge{
		{"0.2997", 200, none}, {"0.3", 200, 100}, {"0.3003", 200, 100},
		{"1.33866", 200, 100}, {"1.34", 200, 100}, {"1.34134", 200, 100.045},
		{"29.97", 200, 0.200401}, {"30", 200, 0.2}, {"30.03", 200, 0.2},
		{"299.7", 200, 0.2}, {"300", 200, 0.2}, {"300.3", 200, 0.2002},
		{"1498.5", 200, 0.999}, {"1500", 200, 1}, {"1501.5", 200, 1},
		{"99900", 200, 1}, {"100000", 200, 1}, {"100100", 200, none},
	})
	ruletest.Edges(t, ruletest.Occupational+d01, result.MPE, []edge{
		{"0.2997", 200, none}, {"0.3", 200, 100}, {"0.3003", 200, 100},
		{"2.997", 200, 100}, {"3", 200, 100}, {"3.003", 200, 99.8003},
		{"29.97", 200, 1.002}, {"30", 200, 1}, {"30.03", 200, 1},
		{"299.7", 200, 1}, {"300", 200, 1}, {"300.3", 200, 1.001},
		{"1498.5", 200, 4.995}, {"1500", 200, 5}, {"1501.5", 200, 5},
		{"99900", 200, 5}, {"100000", 200, 5}, {"100100", 200, none},
	})
	ruletest.Edges(t, d04, result.MPE, []edge{
		{"2450", 199.9, none}, {"2450", 200, 1}, {"2450", 200.1, 1},
		{"699-716", 200, 0.466}, {"14-14.35", 200, 0.874115}, {"20-900", 200, 0.2}, {"0.2-1", 200, none},
	})
}

// KDB 447498 D01 Appendix A, which prints whole milliwatts: its corners, as far as a copy was found, and some cells between.
func TestAppendixA(t *testing.T) {
	for _, e := range []edge{
		{"150", 5, 39}, {"150", 25, 194}, {"150", 50, 387}, {"300", 50, 274}, {"450", 50, 224}, {"835", 35, 115},
		{"900", 15, 47}, {"1500", 5, 12}, {"1900", 25, 54}, {"2450", 5, 10}, {"3600", 20, 32}, {"5800", 5, 6}, {"5800", 25, 31},
	} {
		if got := ruletest.LimitAt(t, d01, result.SARExclusion, e.MHz, e.MM); math.Round(got) != e.Want {
			t.Errorf("%s MHz, %v mm: %v mW, want %v", e.MHz, e.MM, got, e.Want)
		}
	}
}

// KDB 447498 D01 v06 §4.3.1 a), b) and c).
func TestSARExclusionThresholds(t *testing.T) {
	ruletest.Edges(t, d01, result.SARExclusion, []edge{
		{"0.0999", 5, none}, {"0.1", 5, 948.683}, {"0.1001", 5, 948.58},
		{"99.9", 5, 237.274}, {"100", 5, 47.4342}, {"100.1", 5, 47.4105},
		{"5994", 5, 6.12679}, {"6000", 5, 6.12372}, {"6006", 5, none},
		{"99.9", 100, 507.896}, {"100", 100, 507.675}, {"100.1", 100, 507.471},
		{"1498.5", 100, 622.036}, {"1500", 100, 622.474}, {"1501.5", 100, 622.413},
		{"5994", 100, 561.268}, {"6000", 100, 561.237}, {"6006", 100, none},
		{"2450", 4.9, 9.58315}, {"2450", 5, 9.58315}, {"2450", 5.1, 9.77481},
		{"2450", 49.9, 95.6398}, {"2450", 50, 95.8315}, {"2450", 50.1, 96.8315},
		{"13.56", 4.9, 442.974}, {"13.56", 5, 442.974}, {"13.56", 5.1, 442.974},
		{"13.56", 49.9, 442.974}, {"13.56", 50, 442.974}, {"13.56", 50.1, 886.072},
		{"13.56", 199.9, 1072.6}, {"13.56", 200, none}, {"2450", 199.9, 1594.83},
	})
	ruletest.Edges(t, ruletest.Extremity+d01, result.SARExclusion, []edge{
		{"2450", 5, 23.9579}, {"2450", 100, 739.579}, {"900", 100, 695.285},
		{"13.56", 5, 1107.43}, {"13.56", 100, 2277.13},
	})
	ruletest.Edges(t, ruletest.Occupational+d01, result.SARExclusion, []edge{{"2450", 5, 9.58315}})
	// The lowest threshold of a band: inside it, on either side of 100 MHz, and nowhere if it passes 6 GHz.
	ruletest.Edges(t, d01, result.SARExclusion, []edge{{"800-1400", 60, 216.337}, {"88-108", 5, 45.6435}, {"88-108", 60, 463.635}, {"6001-6425", 5, none}})
}

// FCC 19-126 Table 1, which prints one decimal below 10 mW.
func TestOrderTable1(t *testing.T) {
	for mhz, row := range map[int][4]float64{300: {39, 65, 88, 110}, 450: {22, 44, 67, 89}, 835: {9.2, 25, 44, 66}} {
		for i, want := range row {
			got, scale := ruletest.LimitAt(t, d04, result.SARBased, strconv.Itoa(mhz), 5*float64(i+1)), 1.0
			if want < 10 {
				scale = 10
			}
			if math.Round(got*scale)/scale != want {
				t.Errorf("%d MHz, %d mm: %v mW, want %v", mhz, 5*(i+1), got, want)
			}
		}
	}
}

// 47 CFR §1.1307(b)(3)(i)(B).
func TestSARBasedThresholds(t *testing.T) {
	ruletest.Edges(t, d04, result.SARBased, []edge{
		{"299.7", 10, none}, {"300", 10, 65.2639}, {"300.3", 10, 65.2018},
		{"1498.5", 10, 14.1249}, {"1500", 10, 14.1114}, {"1501.5", 10, 14.1023},
		{"5994", 10, 5.73066}, {"6000", 10, 5.72694}, {"6006", 10, none},
		{"900", 4.9, 8.3236}, {"900", 5, 8.3236}, {"900", 5.1, 8.56824},
		{"900", 199.9, 1834.66}, {"900", 200, 1836}, {"900", 200.1, 1836},
		{"900", 399.9, 1836}, {"900", 400, 1836}, {"900", 400.1, none},
	})
	// From filings, then the worse end of a band on either side of 43 mm.
	ruletest.Edges(t, d04, result.SARBased, []edge{
		{"2402-2480", 5, 2.7172}, {"915", 5, 8.1328}, {"2450", 50, 219.03}, {"700-900", 30, 114.452}, {"700-900", 100, 580.3},
	})
	ruletest.Edges(t, ruletest.Extremity+d04, result.SARBased, []edge{{"2480", 5, 2.5 * 2.7172}, {"2480", 200, 3060}})
	ruletest.Edges(t, ruletest.Occupational+d04, result.SARBased, []edge{{"2480", 5, 2.7172}})
}

// 47 CFR §1.1307(b)(3)(i)(C).
func TestMPEBasedThresholds(t *testing.T) {
	ruletest.Edges(t, d04, result.MPEBased, []edge{
		{"0.2997", 200000, none}, {"0.3", 200000, 7.68e+10}, {"0.3003", 200000, 7.68e+10},
		{"1.33866", 200000, 7.68e+10}, {"1.34", 200000, 7.68e+10}, {"1.34134", 200000, 7.67011e+10},
		{"29.97", 200000, 1.5364e+08}, {"30", 200000, 1.532e+08}, {"30.03", 200000, 1.532e+08},
		{"299.7", 200000, 1.532e+08}, {"300", 200000, 1.532e+08}, {"300.3", 200000, 1.53754e+08},
		{"1498.5", 200000, 7.67232e+08}, {"1500", 200000, 7.68e+08}, {"1501.5", 200000, 7.68e+08},
		{"99900", 200000, 7.68e+08}, {"100000", 200000, 7.68e+08}, {"100100", 200000, none},
	})
	// λ/2π is 19.475 mm at 2450 MHz, and is taken at the bottom of a band.
	ruletest.Edges(t, d04, result.MPEBased, []edge{{"2450", 19.47, none}, {"2450", 19.48, 7.28583}, {"2402-2480", 19.5, none}})
}

func TestOneMilliwattAndSARLimits(t *testing.T) {
	ruletest.Edges(t, d04, result.OneMilliwatt, []edge{
		{"0.0999", 0, none}, {"0.1", 0, 1}, {"0.1001", 0, 1}, {"99999", 0, 1}, {"100000", 0, 1}, {"100001", 0, none},
	})
	ruletest.Edges(t, d01, result.OneMilliwatt, []edge{{"2450", 5, none}})
	ruletest.Edges(t, d04, result.ReportedSAR, []edge{
		{"0.0999", 5, none}, {"0.1", 5, 1.6}, {"0.1001", 5, 1.6}, {"5999", 5, 1.6}, {"6000", 5, 1.6}, {"6001", 5, none}, {"2450", 200, none},
	})
	for settings, want := range map[string]float64{ruletest.Extremity: 4, ruletest.Occupational: 8, ruletest.Occupational + ruletest.Extremity: 20} {
		ruletest.Edges(t, settings+d04, result.ReportedSAR, []edge{{"2450", 5, want}})
	}
}
