package calc

import (
	"cmp"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/audit"
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// checkClaims compares each claim with every assessment of its transmitter.
func checkClaims(r *result.Product, assessors []*assessor) []result.Claim {
	return audit.Claims(r.Input.Transmitters, func(i int) (subjects []audit.Subject) {
		for j, a := range assessors {
			subjects = append(subjects, audit.Subject{Market: a.market, Source: a.sources[i], Assessed: r.Assessments[j].Transmitters[i], Try: a.try})
		}
		return subjects
	})
}

// try checks a source without giving it a verdict.
func (a *assessor) try(s rule.Source, allMethods bool) []*result.Check {
	methods := a.methods(s)
	if allMethods {
		methods = slices.Concat(a.rules.Near, a.rules.Far)
	}
	var t result.Transmitter
	for _, m := range methods {
		if s.Distance > 0 || !allMethods {
			apply(m, s, &t)
		}
	}
	return t.Checks
}

// reviewClaims warns of the worst claims that disagree.
func (n *notes) reviewClaims(r *result.Product) {
	const most = 10
	disputed := r.Disputed()
	for _, c := range disputed[:min(len(disputed), most)] {
		cause := ""
		if c.Cause != "" {
			cause = " (" + c.Cause + ")"
		}
		n.add(c.Place.Warn("result-differs", "%s is claimed for %q, but its figures give %s%s; the exhibit prints ours", c.Claimed.Text, c.Transmitter.Name, cmp.Or(c.Recomputed.Text, "none"), cause))
	}
	if len(disputed) > most {
		n.add(disputed[most].Place.Warn("result-differs", `this claim disagrees too, and %d more; "rfexhibit audit" lists them`, len(disputed)-most-1))
	}
}
