package fcc

import (
	"cmp"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Above 6 GHz a portable device is held to Table 1 in place of SAR: §2.1093(d)(1).
var aboveSAR = quantity.Band{Low: rule.SARRange.High, High: generalMPE.density.Range().High}

// calculatedFrom is the least distance at which the far-field formula serves for portable use.
const calculatedFrom = 5 * quantity.Centimetre

func isAboveSAR(band quantity.Band) bool { return band.Low >= aboveSAR.Low && band.High > aboveSAR.Low }

// portableMPE overestimates so close, so a miss only calls for an evaluation.
var portableMPE = func() rule.Method {
	m := mpe
	m.Offered = func(s rule.Source) bool {
		return isAboveSAR(s.Input.Band) && s.Power.EIRP != nil && s.Distance >= calculatedFrom
	}
	m.Check = func(s rule.Source) *result.Check {
		c := mpe.Check(s)
		c.Miss, c.Step = "", "portable"
		return c
	}
	return m
}()

var reportedDensity = rule.Method{
	ID: result.ReportedDensity, Clause: "47 CFR §2.1093(d)(1), with Table 1 to §1.1310(e)(1)", Reported: true, Key: "power_density", Range: aboveSAR,
	Offered: func(s rule.Source) bool { return rule.OrSupposed(s, s.Input.DensityIn(s.Condition)) > 0 },
	Outside: func(s rule.Source) result.Reason {
		if !isAboveSAR(s.Input.Band) {
			return result.OutsideBand
		}
		return ""
	},
	Stands: func(s rule.Source) bool {
		return s.Input.Band.High > aboveSAR.Low && rule.Overlap(s.Input.Band, aboveSAR) && !checkReportedDensity(s).Passed
	},
	Check: checkReportedDensity,
	State: func(c product.Condition) result.Rule {
		return result.Rule{Figures: rule.Figures{"Limit": densityLimit(c)}}
	},
}

func densityLimit(c product.Condition) *w.Figure {
	_, level := mpeLimits(c).density.Lowest(aboveSAR)
	return w.Derive(`S_{\text{lim}}`, w.DensityFCC, level)
}

func checkReportedDensity(s rule.Source) *result.Check {
	const wattsPerM2 = 10 // in 1 mW/cm²
	density := w.Declared("S", w.DensityFCC, rule.OrSupposed(s, s.Input.DensityIn(s.Condition))/wattsPerM2)
	return rule.Reported(density, densityLimit(s.Condition), s.Input.Band.Low, s)
}

// densityAboveSAR is the check of a portable transmitter above 6 GHz that counts in a sum, or nil.
func densityAboveSAR(t *result.Transmitter) *result.Check {
	return cmp.Or(rule.Find(t, result.ReportedDensity), rule.Find(t, result.MPE))
}
