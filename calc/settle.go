package calc

import (
	"slices"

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
		showsERP := slices.ContainsFunc(a.Rules, func(r result.Rule) bool { return r.Method == result.SARBased || r.Method == result.MPEBased })
		for _, t := range a.Transmitters {
			if figures[t.Power] = append(figures[t.Power], transmitterFigures(t)...); showsERP { // else it would only cost the EIRP digits
				figures[t.Power] = append(figures[t.Power], t.Power.ERP)
			}
		}
		for _, sum := range a.Sums {
			for _, term := range sum.Terms {
				figures[term.Transmitter.Power] = append(figures[term.Transmitter.Power], term.Ratio)
			}
		}
	}
	for p, own := range figures {
		w.Settle(append(own, p.Level, p.ConductedLevel, p.Measured, p.Gain, p.Duty, p.Conducted, p.EIRP)...)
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
