package fcc

import (
	"fmt"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// leastSpacing is the distance between 1 mW sources in §1.1307(b)(3)(ii)(A).
const leastSpacing = 2 * quantity.Centimetre

func d04() rule.Procedure {
	return rule.Procedure{
		Near:                 []rule.Method{reportedSAR, reportedDensity, oneMilliwatt, sarBased, portableMPE, mpeBased},
		Far:                  []rule.Method{oneMilliwatt, mpe, mpeBased, sarBased},
		Term:                 d04Term,
		TermBesideExemptions: generalPopulationTerm,
		SumClause:            d04SumClause,
	}
}

// d04SumClause cites the exemption's sum only where its general population limits were used.
func d04SumClause(c product.Condition, terms []*result.Term) string {
	if !c.Occupational || slices.ContainsFunc(terms, func(t *result.Term) bool { return !t.Check.Evaluation }) {
		return "47 CFR §1.1307(b)(3)(ii)(B)"
	}
	switch sars := rule.CountSARs(terms); sars {
	case 0:
		return "47 CFR §1.1310(e)(1)"
	case len(terms):
		return "47 CFR §1.1310(b)"
	}
	return "47 CFR §1.1310(b) and (e)(1)"
}

// d04Term is the term of §1.1307(b)(3)(ii)(B), which has none for the 1 mW exemption.
func d04Term(_ rule.Source, t *result.Transmitter) *result.Term {
	if !t.Portable {
		return rule.TermOf(rule.Find(t, result.MPE))
	}
	var lowest *result.Check
	for _, c := range []*result.Check{rule.Find(t, result.SARBased), rule.Find(t, result.MPEBased), rule.Find(t, result.ReportedSAR), densityAboveSAR(t)} {
		if c != nil && (lowest == nil || c.Ratio.Value() < lowest.Ratio.Value()) {
			lowest = c
		}
	}
	return rule.TermOf(lowest)
}

// generalPopulationTerm holds an evaluated source to the general population
// limit, as §1.1307(b)(3)(ii)(B) does whoever is exposed.
func generalPopulationTerm(s rule.Source, term *result.Term) *result.Term {
	if !s.Condition.Occupational || !term.Check.Evaluation {
		return term
	}
	s.Condition.Occupational = false
	general := *term
	switch value := term.Check.Value; term.Check.Method {
	case result.MPE:
		general.Ratio = rule.Ratio(value, mpe.Check(s).Limit)
	case result.MeasuredField:
		alone := &result.Transmitter{Checks: []*result.Check{measured.Check(s)}}
		alone.Checks[0].Method = result.MeasuredField
		general.Ratio = measured.Term(s, alone, nil).Ratio
	case result.ReportedDensity:
		general.Ratio = rule.Ratio(value, densityLimit(s.Condition))
	default:
		general.Ratio = rule.Ratio(value, sarLimit(s.Condition))
	}
	return &general
}

// oneMilliwattTogether is §1.1307(b)(3)(ii)(A). It needs the 1 mW test, which under D01 only an implant has.
func oneMilliwattTogether(spacing *quantity.Distance) *rule.JointExemption {
	covered := func(t *result.Transmitter) bool { return rule.Find(t, result.OneMilliwatt) != nil }
	return &rule.JointExemption{
		// A band that the test does not cover counts as stronger than any that it does.
		Stronger: func(a, b *result.Transmitter) bool {
			return covered(b) && (!covered(a) || a.Power.Conducted.Value() > b.Power.Conducted.Value())
		},
		Exempt: func(strongest []*result.Transmitter) *result.Exemption { return exemptTogether(strongest, spacing) },
	}
}

func exemptTogether(strongest []*result.Transmitter, spacing *quantity.Distance) *result.Exemption {
	var powers []w.Expr
	for i, t := range strongest {
		c := rule.Find(t, result.OneMilliwatt)
		if c == nil || !c.Passed {
			return nil
		}
		powers = append(powers, w.Quote(fmt.Sprintf("P_{%d}", i+1), c.Value))
	}
	exemption := &result.Exemption{Clause: "47 CFR §1.1307(b)(3)(ii)(A)", Limit: oneMilliwattLimit()}
	total := w.Derive(`P_{\text{total}}`, w.Milliwatts, w.Add(powers...))
	switch {
	case !w.AtMost(exemption.Limit.Value(), total.Value()): // strictly less
		exemption.Total = total
	case spacing != nil && *spacing >= leastSpacing:
		exemption.LeastSpacing = w.Centimetres("", leastSpacing)
	default:
		return nil
	}
	return exemption
}
