package fcc

import (
	"cmp"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

func d01() rule.Procedure {
	return rule.Procedure{
		Near: []rule.Method{reportedSAR, reportedDensity, sarExclusion, portableMPE},
		Far:  []rule.Method{mpe},
		Term: d01Term,
		// Beyond it, step b) has no rounding, and the estimated SAR is a fixed value.
		Jumps: []quantity.Distance{stepADistance},
		SumClause: func(_ product.Condition, terms []*result.Term) string {
			switch rule.CountSARs(terms) {
			case len(terms):
				return "KDB 447498 D01 v06 §4.3.2"
			case 0:
				return "KDB 447498 D01 v06 §7.2"
			}
			return "KDB 447498 D01 v06 §4.3.2 and §7.2"
		},
		UnverifiedSum: func(terms []*result.Term) []string {
			isSAR := func(t *result.Term) bool { return t.SAR != nil }
			switch first := slices.IndexFunc(terms, isSAR); {
			case first < 0:
				return nil
			case slices.ContainsFunc(terms, func(t *result.Term) bool { return !isSAR(t) }):
				return []string{mixedSumMark}
			case rule.SARLimit(terms[first]).Value() != sarLimit(product.Condition{}).Value():
				return []string{sarSumMark}
			}
			return nil
		},
	}
}

// d01Term is the MPE ratio, or else reported or estimated SAR over its limit: §4.3.2.
func d01Term(s rule.Source, t *result.Transmitter) *result.Term {
	if !t.Portable {
		return rule.TermOf(rule.Find(t, result.MPE))
	}
	reported := cmp.Or(rule.Find(t, result.ReportedSAR), densityAboveSAR(t))
	if reported != nil {
		return rule.TermOf(reported)
	}
	excluded := rule.Find(t, result.SARExclusion)
	if excluded == nil || !excluded.Passed { // only an excluded antenna may be estimated
		return nil
	}
	estimate := estimatedSAR(s.Condition, s.Power.Conducted, s.Distance, s.Input.Band.High)
	return rule.EstimatedSAR(excluded, estimate, sarLimit(s.Condition), estimateMark)
}

func estimatedSAR(c product.Condition, power w.Expr, distance quantity.Distance, f quantity.Frequency) w.Expr {
	divisor, beyond := w.N(7.5), w.Literal("0.4")
	if c.Extremity {
		divisor, beyond = w.N(18.75), w.Literal("1.0")
	}
	if distance > stepADistance {
		return beyond
	}
	d := w.Millimetres("d", max(distance, leastDistance))
	return w.Mul(w.Frac(power, d), w.Frac(w.Sqrt(w.GHz(f)), divisor))
}
