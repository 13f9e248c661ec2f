package audit

import (
	"cmp"
	"math"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Report is what an audit found.
type Report struct {
	Claims    []result.Claim
	Unchecked []result.Unchecked
	// RestsOnDuty is set if a result agrees only with a duty cycle that is not among the inputs.
	RestsOnDuty bool
}

func (r *Report) add(f finding, t *product.Transmitter) {
	at := product.Place{File: f.File, Line: f.Line, Key: f.Key}
	if f.outcome == unchecked {
		r.Unchecked = append(r.Unchecked, result.Unchecked{Transmitter: t.Name, Column: f.Column, Place: at, Reason: f.why.text, Needs: f.why.needs})
		return
	}
	r.RestsOnDuty = r.RestsOnDuty || f.isAveraged
	c := result.Claim{
		Transmitter: t, Column: f.Column, Place: at,
		Claimed: result.ClaimValue{Text: f.Text}, Unit: f.Figure.Unit.Name, Agrees: f.outcome == agrees, Cause: f.cause,
	}
	if f.Kind == claim.Verdict {
		c.Recomputed.Text, c.Unsafe, c.ChangesVerdict = string(f.ours.verdict), !c.Agrees && f.Passes, !c.Agrees
		r.Claims = append(r.Claims, c)
		return
	}
	c.Claimed.Number = new(f.Figure.Number)
	c.Recomputed = result.ClaimValue{Text: f.Figure.Format(f.ours.value), Number: new(f.Figure.Unit.FromBase(f.ours.value))}
	if !c.Agrees {
		share := f.ours.share(f.Figure)
		c.Unsafe, c.Error, c.ChangesVerdict = share < 1, quantity.Decibels(math.Abs(decibels(share))), f.changesVerdict(share)
	}
	c.IsSumOverLimit = f.ours.subject == nil && f.ours.ratio > 1
	r.Claims = append(r.Claims, c)
}

// changesVerdict reports whether the lab's value, in place of ours, would lie on the other side of the limit.
func (f finding) changesVerdict(share float64) bool {
	const noise = 1e-9
	if f.ours.subject == nil || !f.ours.subject.hasBand() {
		return f.ours.ratio > 0 && (f.ours.ratio <= 1) != (f.ours.ratio*share <= 1+noise)
	}
	assessed := f.ours.subject.assessed()
	check := cmp.Or(f.ours.check, assessed.Basis)
	if check == nil {
		return false
	}
	decides := check == assessed.Basis || check.Evaluation && slices.Contains(assessed.Checks, check) ||
		assessed.Basis == nil && !slices.ContainsFunc(assessed.Checks, func(other *result.Check) bool { return other != check && other.Passed })
	return decides && check.Passed != (check.Ratio.Value()*share <= 1+noise)
}
