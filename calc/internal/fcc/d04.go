package fcc

import (
	"fmt"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// leastSpacing is the distance between 1 mW sources in §1.1307(b)(3)(ii)(A).
const leastSpacing = 2 * quantity.Centimetre

func d04(spacing *quantity.Distance) rule.Market {
	return rule.Market{
		Near:                 []rule.Method{reportedSAR, oneMilliwatt, sarBased, mpeBased},
		Far:                  []rule.Method{oneMilliwatt, mpe, mpeBased, sarBased},
		Term:                 d04Term,
		TermBesideExemptions: generalPopulationTerm,
		ExemptTogether: func(strongest []*result.Transmitter) *result.Exemption {
			return oneMilliwattTogether(strongest, spacing)
		},
		SumClause: "47 CFR §1.1307(b)(3)(ii)(B)",
	}
}

// d04Term is the term of §1.1307(b)(3)(ii)(B), which has none for the 1 mW exemption.
func d04Term(_ rule.Source, t *result.Transmitter) *result.Term {
	if !t.Portable {
		return rule.TermOf(rule.Find(t, result.MPE))
	}
	var lowest *result.Check
	for _, method := range []result.Method{result.SARBased, result.MPEBased, result.ReportedSAR} {
		if c := rule.Find(t, method); c != nil && (lowest == nil || c.Ratio.Value() < lowest.Ratio.Value()) {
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
	limit := sarLimit(s.Condition)
	if term.Check.Method == result.MPE {
		limit = mpe.Check(s).Limit
	}
	general := *term
	general.Ratio = rule.Ratio(term.Check.Value, limit)
	return &general
}

// oneMilliwattTogether is §1.1307(b)(3)(ii)(A).
func oneMilliwattTogether(strongest []*result.Transmitter, spacing *quantity.Distance) *result.Exemption {
	var powers []w.Expr
	for i, t := range strongest {
		c := rule.Find(t, result.OneMilliwatt)
		if c == nil || !c.Passed {
			return nil
		}
		powers = append(powers, w.Quote(fmt.Sprintf("P_{%d}", i+1), c.Value))
	}
	exemption := &result.Exemption{Clause: "47 CFR §1.1307(b)(3)(ii)(A)", Limit: oneMilliwattLimit()}
	switch total := w.Derive(`P_{\text{total}}`, w.Milliwatts, w.Add(powers...)); {
	case !w.AtMost(exemption.Limit.Value(), total.Value()): // strictly less
		w.Against(total, exemption.Limit)
		exemption.Total = total
	case spacing != nil && *spacing >= leastSpacing:
		exemption.LeastSpacing = w.Centimetres("", leastSpacing)
	default:
		return nil
	}
	return exemption
}
