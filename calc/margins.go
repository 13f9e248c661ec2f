package calc

import (
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// showMargins adds the margins, and lets each figure near its limit show its side.
// A power serves several checks, so one's digits can call for another's.
func showMargins(r *result.Product) {
	one, zero := w.Given("", 1, ""), w.Given("", 0, "")
	for added := true; added; {
		added = false
		show := func(value, limit *w.Figure) {
			refined := w.ShowSide(value, limit)
			added = added || refined
		}
		for _, a := range r.Assessments {
			for _, t := range a.Transmitters {
				show(t.Power.Measured, t.Power.ConductedLevel)
				for _, c := range t.Checks {
					if c.Margin == nil {
						c.Margin = w.Derive("M", w.Margin, w.Decibels(w.Frac(c.Limit, c.Value)))
					}
					show(c.Value, c.Limit)
					show(c.Ratio, one)
					show(zero, c.Margin)
					show(c.Field, c.FieldLimit)
					for _, field := range []*result.FieldCheck{c.Electric, c.Magnetic} {
						if field != nil {
							show(field.Value, field.Limit)
							show(field.Ratio, one)
						}
					}
				}
				for _, c := range t.Criteria {
					show(c.Value, c.Limit)
					show(c.Limit, c.Value) // some must be less than their limit
				}
			}
			for _, sum := range a.Sums {
				show(sum.Total, one)
				show(sum.StimulationE, one)
				show(sum.StimulationH, one)
				if sum.SAR != nil {
					show(sum.SAR, rule.SARLimit(sum.Terms[0]))
				}
				if sum.Exemption != nil {
					show(sum.Exemption.Limit, sum.Exemption.Total) // it must be less than its limit
				}
			}
		}
	}
}
