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

// OrSupposed is a reported value, or for a supposed source one too small to matter.
func OrSupposed[Q ~float64](s Source, reported Q) float64 {
	const negligible = 1e-9
	if reported == 0 && s.IsSupposed {
		return negligible
	}
	return float64(reported)
}

// ReportedSAR is the method of the FCC and ISED for a SAR from an existing evaluation.
// For the extremities both keys hold a SAR over 10 g, and the higher is used.
func ReportedSAR(clause string, limit func(product.Condition) *w.Figure) Method {
	return reportedSAR("sar", clause, limit, func(s Source) quantity.SAR {
		if s.Condition.Extremity {
			return max(s.Input.SARIn(s.Condition), s.Input.SAR10gIn(s.Condition))
		}
		return s.Input.SARIn(s.Condition)
	})
}

// stimulationTop is the frequency up to which a SAR is not enough, since the nerves can be stimulated.
const stimulationTop = 10 * quantity.Megahertz

// TenGramSAR is the method of markets that average SAR over 10 g, up to a frequency.
func TenGramSAR(clause string, limit func(product.Condition) *w.Figure, top func(product.Condition) quantity.Frequency) Method {
	m := reportedSAR("sar_10g", clause, limit, func(s Source) quantity.SAR { return s.Input.SAR10gIn(s.Condition) })
	m.Range = quantity.Band{Low: stimulationTop, High: top(product.Condition{})}
	m.Outside = func(s Source) result.Reason {
		if s.Input.Band.Low <= stimulationTop || s.Input.Band.High > top(s.Condition) {
			return result.OutsideBand
		}
		return ""
	}
	m.Stands = func(s Source) bool {
		return Overlap(s.Input.Band, quantity.Band{Low: SARRange.Low, High: top(s.Condition)}) && !m.Check(s).Passed
	}
	m.State = func(c product.Condition) result.Rule {
		return result.Rule{Range: quantity.Band{Low: stimulationTop, High: top(c)}, Figures: Figures{"Limit": limit(c)}}
	}
	return m
}

func reportedSAR(key, clause string, limit func(product.Condition) *w.Figure, reported func(Source) quantity.SAR) Method {
	check := func(s Source) *result.Check {
		return Reported(w.Given(`\mathrm{SAR}`, OrSupposed(s, reported(s)), sarUnit), limit(s.Condition), s.Input.Band.Low, s)
	}
	return Method{
		ID: result.ReportedSAR, Clause: clause, Reported: true, Key: key, Range: SARRange,
		Offered: func(s Source) bool { return OrSupposed(s, reported(s)) > 0 },
		Stands:  func(s Source) bool { return Overlap(s.Input.Band, SARRange) && !check(s).Passed },
		Check:   check,
		State:   func(c product.Condition) result.Rule { return result.Rule{Figures: Figures{"Limit": limit(c)}} },
	}
}

// LocalSARLimit is ICNIRP's restriction on SAR over 10 g, which the EU and Australia both have.
func LocalSARLimit(c product.Condition) *w.Figure {
	limit := ByUse[string]{Body: "2", Extremity: "4", OccupationalBody: "10", OccupationalExtremity: "20"}.For(c)
	return w.Derive(`\mathrm{SAR_{lim}}`, w.SAR, w.Literal(limit))
}

// Marked adds to a method's checks what is unverified in them.
func Marked(m Method, unverified func(Source) []string) Method {
	check := m.Check
	m.Check = func(s Source) *result.Check {
		c := check(s)
		c.Unverified = append(c.Unverified, unverified(s)...)
		return c
	}
	return m
}
