package fcc

import (
	"github.com/rfexhibit/rfexhibit/calc/internal/power"
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

func oneMilliwattLimit() *w.Figure { return w.Given(`P_{\text{th}}`, 1, "mW") }

// oneMilliwatt tests conducted power alone. The CFR names no range; this is D04's.
var oneMilliwatt = rule.Method{
	ID: result.OneMilliwatt, Clause: "47 CFR §1.1307(b)(3)(i)(A)",
	Range: quantity.Band{Low: 100 * quantity.Kilohertz, High: 100 * quantity.Gigahertz},
	Check: func(s rule.Source) *result.Check {
		return rule.Compare(s.Power.Conducted, oneMilliwattLimit(), s.Input.Band.Low, s.Distance)
	},
	State: func(product.Condition) result.Rule {
		return result.Rule{Figures: rule.Figures{"Limit": oneMilliwattLimit()}}
	},
}

// The edges of §1.1307(b)(3)(i)(B).
const (
	sarBasedKnee     = 1500 * quantity.Megahertz
	sarBasedFlatFrom = 20 * quantity.Centimetre
	sarBasedFurthest = 40 * quantity.Centimetre
	extremityFactor  = 2.5 // KDB 447498 D04 §2.1.1
)

var sarBased = rule.Method{
	ID: result.SARBased, Clause: "47 CFR §1.1307(b)(3)(i)(B)", NeedsGain: true,
	Range: quantity.Band{Low: 300 * quantity.Megahertz, High: 6 * quantity.Gigahertz},
	Outside: func(s rule.Source) result.Reason {
		if s.Distance > sarBasedFurthest {
			return result.OutsideDistance
		}
		return ""
	},
	Check: checkSARBased,
	State: func(product.Condition) result.Rule {
		low, high := erpAt20(sarBasedKnee/2), erpAt20(sarBasedKnee)
		x := distanceExponent(high, w.GHz(1))
		return result.Rule{Figures: rule.Figures{
			"ERP20Low": low, "ERP20High": high, "Exponent": x,
			"Threshold":       w.Derive(`P_{\text{th}}`, w.Threshold, scaledToDistance(high, rule.Unknown("d"), x)),
			"MidFrequency":    w.GHz(sarBasedKnee),
			"LeastDistance":   w.Centimetres("", leastDistance),
			"FlatDistance":    w.Centimetres("", sarBasedFlatFrom),
			"FarDistance":     w.Centimetres("", sarBasedFurthest),
			"ExtremityFactor": w.Given("", extremityFactor, ""),
		}}
	},
}

func erpAt20(f quantity.Frequency) *w.Figure {
	level := w.N(3060)
	if f < sarBasedKnee {
		level = w.Times(w.N(2040), w.Bare(w.GHz(f)))
	}
	return w.Derive(`\mathrm{ERP_{20}}`, w.Threshold, level)
}

func distanceExponent(erp20, ghz w.Expr) *w.Figure {
	// The rule's −log(60/y) is log(y/60).
	return w.Derive("x", w.Factor, w.Log(w.Frac(w.Times(erp20, w.Sqrt(ghz)), w.N(60))))
}

func scaledToDistance(erp20, d, x w.Expr) w.Expr {
	return w.Mul(erp20, w.Pow(w.Frac(d, w.Centimetres("20", sarBasedFlatFrom)), x))
}

func checkSARBased(s rule.Source) *result.Check {
	distance := max(s.Distance, leastDistance)
	extremity := s.Condition.Extremity && distance < product.MobileDistance // beyond that, no SAR limit applies
	at, threshold := rule.Lowest(s.Input.Band, []quantity.Frequency{sarBasedKnee}, func(f quantity.Frequency) *w.Figure {
		erp20 := erpAt20(f)
		var level w.Expr = erp20
		if distance < sarBasedFlatFrom {
			level = scaledToDistance(erp20, w.Centimetres("d", distance), distanceExponent(erp20, w.GHz(f)))
		}
		if extremity {
			level = w.Mul(w.N(extremityFactor), level)
		}
		return w.Derive(`P_{\text{th}}`, w.Threshold, level)
	})
	c := rule.Compare(rule.Greater(s.Power.Conducted, s.Power.ERP), threshold, at, distance)
	if extremity {
		c.Unverified = append(c.Unverified, extremityMark)
	}
	if s.Distance < leastDistance {
		c.Unverified = append(c.Unverified, floorMark)
	}
	return c
}

// erpThresholds is the table of §1.1307(b)(3)(i)(C), in W, for r in metres.
func erpThresholds(r w.Expr) rule.Table {
	area := func(coefficient float64) w.Expr { return w.Times(w.N(coefficient), w.Square(w.Bare(r))) }
	flat := func(coefficient float64) rule.Level { return func(w.Expr) w.Expr { return area(coefficient) } }
	return rule.Table{Rows: []rule.Row{
		{From: 0.3, To: 1.34, Level: flat(1920)},
		{From: 1.34, To: 30, Level: func(f w.Expr) w.Expr { return w.Frac(area(3450), w.Square(f)) }},
		{From: 30, To: 300, Level: flat(3.83)},
		{From: 300, To: 1500, Level: func(f w.Expr) w.Expr { return w.Times(area(0.0128), f) }},
		{From: 1500, To: 100_000, Level: flat(19.2)},
	}}
}

// mpeBased takes the true distance: a floor under it would only raise the threshold.
var mpeBased = rule.Method{
	ID: result.MPEBased, Clause: "47 CFR §1.1307(b)(3)(i)(C)", Range: erpThresholds(w.N(1)).Range(), NeedsGain: true,
	Outside: func(s rule.Source) result.Reason {
		if s.Distance < power.RadianSphere(s.Input.Band) {
			return result.InNearField
		}
		return ""
	},
	Check: func(s rule.Source) *result.Check {
		at, watts := erpThresholds(w.Metres("R", s.Distance)).Lowest(s.Input.Band)
		return rule.Compare(s.Power.ERP, w.Derive(`\mathrm{ERP_{th}}`, w.Threshold, w.Mul(watts, w.N(1000))), at, s.Distance)
	},
	State: func(product.Condition) result.Rule {
		return result.Rule{Rows: rule.Rows(erpThresholds(rule.Unknown("R")))}
	},
}
