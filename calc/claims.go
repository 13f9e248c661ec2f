package calc

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/audit"
	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// compareResults compares each claimed result with every assessment of its transmitter.
func (a *assessed) compareResults() {
	var all []*audit.Rules
	byInput := a.byInput()
	for i, each := range a.assessors {
		all = append(all, &audit.Rules{
			Market: each.market, Condition: each.condition, Judge: judge{each}, Assessed: byInput[i],
		})
	}
	setting := &audit.Setting{Alternatives: [][]*audit.Rules{all}}
	found := audit.Compare(a.Input, func(*claim.Claim) *audit.Setting { return setting })
	a.Claims, a.Unchecked = found.Claims, found.Unchecked
}

// judge lets an audit recompute with the assessment's own code.
type judge struct{ *assessor }

func (j judge) Derive(t *product.Transmitter) *result.Power { return j.derive(t) }

func (j judge) Assess(s rule.Source) *result.Transmitter { return j.transmitter(s) }

func (j judge) Try(s rule.Source) []*result.Check { return j.tryAll(s) }

// tryAll checks a source by every method of the market, without giving it a verdict.
func (a *assessor) tryAll(s rule.Source) []*result.Check {
	var t result.Transmitter
	for _, m := range slices.Concat(a.rules.Near, a.rules.Far) {
		apply(m, s, &t)
	}
	return t.Checks
}

// reviewClaims warns of the worst results that differ.
func (n *notes) reviewClaims(r *result.Product) {
	const most = 10
	disputed := r.Disputed()
	for _, c := range disputed[:min(len(disputed), most)] {
		cause := ""
		if c.Cause != "" {
			cause = " (" + c.Cause + ")"
		}
		n.add(c.Place.Warn("result-differs", "%s is given as the result for %q, but its inputs give %s%s; the exhibit prints our value",
			c.Claimed.Text, c.Transmitter.Name, c.Recomputed.Text, cause))
	}
	if len(disputed) > most {
		n.add(disputed[most].Place.Warn("result-differs", "this result differs too, and %d more", len(disputed)-most-1).
			Advise(`"rfexhibit audit" lists them`))
	}
}
