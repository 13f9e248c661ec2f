package fcc

import (
	"math"

	"github.com/rfexhibit/rfexhibit/calc/internal/formula"
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// The edges of KDB 447498 D01 v06 §4.3.1.
const (
	exclusionClause = "KDB 447498 D01 v06 §4.3.1"
	stepADistance   = 50 * quantity.Millimetre  // a) and c) 2) up to here
	stepCDistance   = 200 * quantity.Millimetre // c) 1) below here
	stepCFrequency  = 100 * quantity.Megahertz  // c) below here
	stepBFrequency  = 1500 * quantity.Megahertz // b) 1) up to here
	stepBDivisor    = 150
)

var sarExclusion = rule.Method{
	ID: result.SARExclusion, Clause: exclusionClause,
	Range: reportedSAR.Range, // the guidance sets no lower end, but there is no SAR limit below this
	Outside: func(s rule.Source) result.Reason {
		if s.Input.Band.Low < stepCFrequency && s.Distance >= stepCDistance {
			return result.OutsideDistance
		}
		return ""
	},
	Check: checkExclusion,
	State: stateExclusion,
}

// numericThreshold is for 1-g SAR or for 10-g extremity SAR. It is not scaled for occupational use.
func numericThreshold(c product.Condition) *w.Figure {
	if c.Extremity {
		return w.Derive("N", w.Factor, w.Literal("7.5"))
	}
	return w.Derive("N", w.Factor, w.Literal("3.0"))
}

// checkExclusion takes the worse of the parts of the band below and from 100 MHz.
func checkExclusion(s rule.Source) *result.Check {
	band := s.Input.Band
	var worst *result.Check
	switch {
	case band.High < stepCFrequency:
	case s.Distance <= stepADistance:
		worst = stepA(s)
	default:
		worst = stepB(s, quantity.Band{Low: max(band.Low, stepCFrequency), High: band.High})
	}
	if band.Low < stepCFrequency {
		below := stepC(s, min(band.High, stepCFrequency))
		if worst == nil || below.Ratio.Value() > worst.Ratio.Value() {
			worst = below
		}
	}
	worst.Clause = exclusionClause + " " + worst.Branch
	if worst.Threshold == nil {
		worst.Threshold = worst.Limit
	}
	return worst
}

// allowedPower is step a) solved for the power.
func allowedPower(n, d, f w.Expr) w.Expr { return w.Frac(w.Mul(n, d), w.Sqrt(f)) }

func stepA(s rule.Source) *result.Check {
	distance, top := max(s.Distance, leastDistance), s.Input.Band.High
	p, d, f, n := s.Power.Conducted, w.Millimetres("d", distance), w.GHz(top), numericThreshold(s.Condition)
	wholeP := w.Derive(`P_{\text{r}}`, w.WholeMilliwatts, w.Round(p))
	wholeD := w.Given(`d_{\text{r}}`, d.Value(), d.Unit())
	if d.Value() != math.Trunc(d.Value()) {
		wholeD = w.Derive(wholeD.Symbol(), w.WholeMillimetre, w.Round(d))
	}
	c := rule.Compare(w.Derive("X", w.OneDecimal, formula.Exclusion(wholeP, wholeD, f)), n, top, distance)
	c.Kind, c.Step, c.Branch = result.ExclusionKind, "a", "a)"
	c.Unrounded = w.Derive(`X_{\text{exact}}`, w.Ratio, formula.Exclusion(p, d, f))
	c.Threshold = w.Derive(`P_{\text{th}}`, w.Threshold, allowedPower(n, d, f))

	// With the rounding, the power that first fails lies half a milliwatt past a whole one.
	highest := math.Ceil((n.Value()+0.05)*wholeD.Value()/math.Sqrt(f.Value())-1e-9) - 1
	c.Margin = w.Derive("M", w.Margin, w.Decibels(w.Frac(w.N(highest+0.5), w.N(p.Value()))))
	return c
}

var fiftyMM = w.Given("50", float64(stepADistance), "mm")

func powerAt50(n, f w.Expr) *w.Figure {
	return w.Derive("P_{50}", w.Threshold, allowedPower(n, fiftyMM, f))
}

// beyond50 is the threshold of step b); mhz is nil above 1500 MHz.
func beyond50(p50, d, mhz w.Expr) w.Expr {
	if mhz == nil {
		return w.Add(p50, w.Mul(w.Sub(d, fiftyMM), w.N(10)))
	}
	return w.Add(p50, w.Mul(w.Sub(d, fiftyMM), w.Frac(w.Bare(mhz), w.N(stepBDivisor))))
}

func stepB(s rule.Source, band quantity.Band) *result.Check {
	n, d := numericThreshold(s.Condition), w.Millimetres("d", s.Distance)
	// In b) 1) one term falls with frequency and the other rises; their slopes cancel here.
	lowest := math.Pow(n.Value()*fiftyMM.Value()/2*math.Sqrt(1000)*stepBDivisor/(d.Value()-fiftyMM.Value()), 2.0/3)
	at, threshold := rule.Lowest(band, []quantity.Frequency{quantity.Frequency(lowest), stepBFrequency}, func(f quantity.Frequency) *w.Figure {
		var mhz w.Expr
		if f <= stepBFrequency {
			mhz = w.MHz(f)
		}
		return w.Derive(`P_{\text{th}}`, w.Threshold, beyond50(powerAt50(n, w.GHz(f)), d, mhz))
	})
	c := rule.Compare(s.Power.Conducted, threshold, at, s.Distance)
	c.Step, c.Branch = "b2", "b) 2)"
	if at <= stepBFrequency {
		c.Step, c.Branch = "b1", "b) 1)"
	}
	return c
}

// below100 is the threshold of step c); d is nil up to 50 mm.
func below100(n, d, mhz w.Expr) *w.Figure {
	edge := w.N(float64(stepCFrequency))
	k := w.Derive("k", w.Factor, w.Add(w.N(1), w.Log(w.Frac(edge, mhz))))
	p50 := powerAt50(n, w.N(stepCFrequency.In(quantity.Gigahertz)))
	if d == nil {
		return w.Derive(`P_{\text{th}}`, w.Threshold, w.Frac(w.Mul(k, p50), w.N(2)))
	}
	return w.Derive(`P_{\text{th}}`, w.Threshold, w.Mul(k, beyond50(p50, d, edge)))
}

func stepC(s rule.Source, top quantity.Frequency) *result.Check {
	var d w.Expr
	step, branch := "c2", "c) 2)"
	if s.Distance > stepADistance {
		d, step, branch = w.Millimetres("d", s.Distance), "c1", "c) 1)"
	}
	c := rule.Compare(s.Power.Conducted, below100(numericThreshold(s.Condition), d, w.MHz(top)), top, max(s.Distance, leastDistance))
	c.Step, c.Branch = step, branch
	return c
}

func stateExclusion(c product.Condition) result.Rule {
	n, d, mhz, ghz := numericThreshold(c), rule.Unknown("d"), w.MHz(1), w.GHz(1)
	p50, nearC := powerAt50(n, ghz), below100(n, nil, mhz)
	return result.Rule{Figures: rule.Figures{
		"N":             n,
		"StepA":         w.Derive("X", w.Ratio, formula.Exclusion(rule.Unknown("P"), d, ghz)),
		"P50":           p50,
		"StepB1":        w.Derive(`P_{\text{th}}`, w.Threshold, beyond50(p50, d, mhz)),
		"StepB2":        w.Derive(`P_{\text{th}}`, w.Threshold, beyond50(p50, d, nil)),
		"StepC1":        below100(n, d, mhz),
		"StepC2":        nearC,
		"K":             w.Operand(nearC, "k"),
		"LeastDistance": w.Millimetres("", leastDistance),
		"NearDistance":  fiftyMM,
		"FarDistance":   w.Millimetres("", stepCDistance),
		"LowFrequency":  w.MHz(stepCFrequency),
		"MidFrequency":  w.MHz(stepBFrequency),
	}}
}
