package calc

import (
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// settle adds the margins and chooses the printed digits of every figure.
//
// A transmitter is settled by itself, over all conditions of a market. So it
// prints alike throughout its exhibit, and no other band can change its lines.
func settle(r *result.Product) {
	figures := map[*result.Power][]*w.Figure{}
	for _, a := range r.Assessments {
		for _, t := range a.Transmitters {
			figures[t.Power] = append(figures[t.Power], transmitterFigures(t)...)
		}
		for _, sum := range a.Sums {
			for _, term := range sum.Terms {
				figures[term.Transmitter.Power] = append(figures[term.Transmitter.Power], term.Ratio)
			}
		}
	}
	for p, own := range figures {
		w.Settle(append(own, p.Level, p.ConductedLevel, p.Measured, p.Gain, p.Duty, p.Conducted, p.EIRP, p.ERP)...)
	}
	for _, a := range r.Assessments {
		for _, sum := range a.Sums {
			w.Settle(sum.Total, sum.SAR, sum.MinDistance)
			if sum.Exemption != nil {
				w.Settle(sum.Exemption.Total)
			}
		}
	}
}

func transmitterFigures(t *result.Transmitter) []*w.Figure {
	figures := []*w.Figure{t.Remedy.Level}
	if t.Term != nil {
		figures = append(figures, t.Term.Ratio)
	}
	for _, c := range t.Checks {
		if c.Margin == nil {
			c.Margin = w.Derive("M", w.Margin, w.Decibels(w.Frac(c.Limit, c.Value)))
		}
		w.Against(c.Margin, w.Given("", 0, ""))
		figures = append(figures, c.Ratio, c.Margin, c.Threshold, c.Unrounded, c.MinDistance, c.MaxGain, c.Field, c.FieldLimit)
	}
	return figures
}
