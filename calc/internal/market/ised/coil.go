package ised

import (
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// The bounds of the exemption for coils.
const (
	coilClause   = "RSS-102 Issue 6 §6.2"
	nearestCoil  = 0.15 * quantity.Millimetre
	furthestCoil = 50 * quantity.Millimetre // beyond this the formula runs away, so its value here is used
	largestCoil  = 100 * quantity.Millimetre
)

func coilThreshold(x w.Expr) *w.Figure {
	falloff := w.Frac(w.N(7.827), w.Pow(w.Add(w.Bare(x), w.N(0.2786)), w.N(0.1557)))
	return w.Derive(`\mathrm{AT_{lim}}`, w.AmpereTurns, w.Frac(w.N(24), w.Sub(w.Derive("k", w.Factor, falloff), w.N(3.953))))
}

// coilExemption spares the assessment of nerve stimulation, and no other.
var coilExemption = rule.Method{
	ID: result.CoilExemption, Clause: coilClause, Reported: true,
	Range:   quantity.Band{Low: 3 * quantity.Kilohertz, High: nerveStimulationTop},
	Offered: func(s rule.Source) bool { return s.Input.Coil != nil },
	Outside: func(s rule.Source) result.Reason {
		switch {
		case s.Input.Coil.Size > largestCoil:
			return result.CoilTooLarge
		case s.Distance < nearestCoil:
			return result.OutsideDistance
		}
		return ""
	},
	Check: func(s rule.Source) *result.Check {
		coil, x := s.Input.Coil, min(s.Distance, furthestCoil)
		ampereTurns := w.Derive(`\mathrm{AT}`, w.AmpereTurns, w.Mul(w.Given("n", float64(coil.Turns), ""), w.Given("I", float64(coil.Current), "A")))
		c := rule.Compare(ampereTurns, coilThreshold(w.Millimetres("x", x)), s.Input.Band.Low, x)
		c.Kind, c.Partial, c.Unverified = result.CoilKind, true, []string{coilMark}
		c.Margin = w.Derive("M", w.Margin, w.Times(w.N(20), w.Log(w.Frac(c.Limit, c.Value))))
		return c
	},
	State: func(product.Condition) result.Rule {
		threshold := coilThreshold(rule.Unknown("x"))
		return result.Rule{Figures: rule.Figures{
			"Threshold": threshold, "K": w.Operand(threshold, "k"),
			"LeastDistance": w.Millimetres("", nearestCoil), "FarDistance": w.Millimetres("", furthestCoil), "Size": w.Millimetres("", largestCoil),
		}}
	},
}

// withCoil gives an exempt coil its share for nerve stimulation. Far off, where no
// power density is set so low, its share of the EIRP exemption stands for heating.
func withCoil(t *result.Transmitter, term *result.Term) *result.Term {
	coil := rule.Find(t, result.CoilExemption)
	if coil == nil || !coil.Passed || rule.Find(t, result.MeasuredField) != nil {
		return term
	}
	if term == nil {
		term = rule.TermOf(rule.Find(t, result.EIRPExemption))
	}
	if term != nil {
		term.StimulationH = coil.Ratio
	}
	return term
}
