package eu_test

import (
	"testing"

	"github.com/rfexhibit/rfexhibit/calc/internal/ruletest"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Limits here are from the published tables, or were worked out from the
// rules' formulas by a separate calculation. Each edge is tried under, at and over.

type edge = struct {
	MHz      string
	MM, Want float64
}

const none = ruletest.None

// 1999/519/EC Annex III, Table 2, and 2013/35/EU Annex III, Table B1.
func TestEULevels(t *testing.T) {
	ruletest.Edges(t, "[eu]", result.ReferenceLevel, []edge{
		{"9.99", 10000, none}, {"10", 10000, 2}, {"10.01", 10000, 2},
		{"399.6", 10000, 2}, {"400", 10000, 2}, {"400.4", 10000, 2.002},
		{"1998", 10000, 9.99}, {"2000", 10000, 10}, {"2002", 10000, 10},
		{"300000", 10000, 10},
	})
	ruletest.Edges(t, ruletest.Occupational+"[eu]", result.ReferenceLevel, []edge{
		{"9.99", 10000, none}, {"10", 10000, 9.87026}, {"10.01", 10000, 9.87026},
		{"399.6", 10000, 9.87026}, {"400", 10000, 9.5493}, {"400.4", 10000, 9.55885},
		{"1998", 10000, 47.6987}, {"2000", 10000, 51.9906}, {"2002", 10000, 51.9906},
		{"5994", 10000, 51.9906}, {"6000", 10000, 50}, {"6006", 10000, 50},
		{"300000", 10000, 50},
	})
	// 20 cm is λ/4 at 374.74 MHz.
	ruletest.Edges(t, "[uk]", result.ReferenceLevel, []edge{{"374.7", 200, none}, {"374.8", 200, 2}, {"863-870", 200, 4.315}, {"2450", 199.9, none}})
}

func TestEUElectricField(t *testing.T) {
	for mhz, want := range map[string]float64{"399": 28, "400": 27.5, "703": 36.457, "863": 40.393, "1999": 61.476, "2000": 61, "2001": 61} {
		c := ruletest.CheckOf(ruletest.Assess(t, "distance = 20 cm; [eu]", "eirp = 27.5 dBm; frequency = "+mhz+" MHz").Transmitters[0], result.ReferenceLevel)
		ruletest.WantFigure(t, "the level at "+mhz, c.FieldLimit, want)
		ruletest.WantFigure(t, "the field", c.Field, 20.537)
	}
}

// EN 62479:2010 Annex A.
func TestEULowPower(t *testing.T) {
	ruletest.Edges(t, "[eu]", result.LowPower, []edge{{"9.99", 0, none}, {"10", 0, 20}, {"10.01", 0, 20}, {"300000", 500, 20}})
	for settings, want := range map[string]float64{ruletest.Extremity: 40, ruletest.Occupational: 100, ruletest.Occupational + ruletest.Extremity: 200} {
		ruletest.Edges(t, settings+"[uk]", result.LowPower, []edge{{"2450", 5, want}})
	}
}
