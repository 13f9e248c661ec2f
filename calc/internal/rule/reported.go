package rule

import (
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

const sarUnit = "W/kg"

// SARRange is where the FCC and ISED limit SAR.
var SARRange = quantity.Band{Low: 100 * quantity.Kilohertz, High: 6 * quantity.Gigahertz}

// Reported compares a figure from an existing evaluation with its limit.
func Reported(value, limit *w.Figure, f quantity.Frequency, s Source) *result.Check {
	c := Compare(value, limit, f, s.Distance)
	c.Kind, c.Evaluation, c.Miss = result.ReportedKind, true, result.ExceedsLimit
	return c
}

// ReportedSAR is the method for a SAR from an existing evaluation.
func ReportedSAR(clause string, limit func(product.Condition) *w.Figure) Method {
	check := func(s Source) *result.Check {
		return Reported(w.Given(`\mathrm{SAR}`, float64(s.Input.SARIn(s.Condition)), sarUnit), limit(s.Condition), s.Input.Band.Low, s)
	}
	return Method{
		ID: result.ReportedSAR, Clause: clause, Reported: true, Range: SARRange,
		Offered: func(s Source) bool { return s.Input.SARIn(s.Condition) > 0 },
		Stands:  func(s Source) bool { return Overlap(s.Input.Band, SARRange) && !check(s).Passed },
		Check:   check,
		State:   func(c product.Condition) result.Rule { return result.Rule{Figures: Figures{"Limit": limit(c)}} },
	}
}
