package fcc

import (
	"cmp"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

func d01() rule.Procedure {
	return rule.Procedure{
		Near: []rule.Method{reportedSAR, reportedDensity, sarExclusion, portableMPE},
		Far:  []rule.Method{mpe},
		Term: d01Term,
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
				return []string{"KDB 447498 D01 v06 §7.2 (the sum of SAR and MPE ratios)"}
			case terms[first].Ratio.Operands()[1].Value() != sarLimit(product.Condition{}).Value():
				return []string{"KDB 447498 D01 v06 §4.3.2 (the SAR sum for extremities or occupational use)"}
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
	if reported := cmp.Or(rule.Find(t, result.ReportedSAR), densityAboveSAR(t)); reported != nil {
		return rule.TermOf(reported)
	}
	excluded := rule.Find(t, result.SARExclusion)
	if excluded == nil || !excluded.Passed { // only an excluded antenna may be estimated
		return nil
	}
	divisor, estimate := w.N(7.5), w.Literal("0.4")
	if s.Condition.Extremity {
		divisor, estimate = w.N(18.75), w.Literal("1.0")
	}
	if s.Distance <= stepADistance {
		d := w.Millimetres("d", max(s.Distance, leastDistance))
		estimate = w.Mul(w.Frac(s.Power.Conducted, d), w.Frac(w.Sqrt(w.GHz(s.Input.Band.High)), divisor))
	}
	return rule.EstimatedSAR(excluded, estimate, sarLimit(s.Condition), "KDB 447498 D01 v06 §4.3.2 (estimated SAR)")
}
