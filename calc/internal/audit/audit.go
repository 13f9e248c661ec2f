// Package audit compares someone else's results with ours, and names the slip
// that explains each one that differs.
package audit

import (
	"cmp"
	"math"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Subject is a transmitter as it was assessed in one market and condition.
type Subject struct {
	Market   string
	Source   rule.Source
	Assessed *result.Transmitter
	// Try assesses a changed source: by the methods in force, or by all of the market's.
	Try func(s rule.Source, allMethods bool) []*result.Check
}

// tolerance is how far a claim may differ and still agree, however many digits it has.
const tolerance = 0.02

// finding is a claim beside the figure of ours that it most likely means.
type finding struct {
	*claim.Claim
	ours   ours // zero if we have no such figure
	agrees bool
	cause  string
}

// Claims checks the claims of each transmitter, given all its assessments.
func Claims(transmitters []product.Transmitter, subjects func(transmitter int) []Subject) []result.Claim {
	findings, count := make([][]finding, len(transmitters)), 0
	for i := range transmitters {
		if transmitters[i].Claims == nil {
			continue
		}
		assessed := subjects(i)
		findings[i] = make([]finding, 0, len(transmitters[i].Claims))
		for j := range transmitters[i].Claims {
			f, applies := compare(&transmitters[i].Claims[j], assessed)
			if applies {
				findings[i] = append(findings[i], f)
			}
		}
		findSwaps(findings[i])
		count += len(findings[i])
	}
	claims := slices.Grow([]result.Claim(nil), count)
	for i := range findings {
		for _, f := range findings[i] {
			if !f.agrees && f.cause == "" {
				f.cause = fromAnotherRow(f, findings, transmitters, i)
			}
			claims = append(claims, f.result(&transmitters[i]))
		}
	}
	return claims
}

// agree holds within the tolerance, or within one unit of the claim's last digit.
func agree(said printed.Figure, o ours) bool {
	// A limit of "1" is the flat one, not 0.6 rounded.
	wholeLimit := o.isLimit() && said.Step == 1 && said.Unit.Dimension != printed.Power
	steps := 1.0
	if o.isLimit() {
		steps = 0.999 // no rounding turns 3 mW into 4: that is another table's limit
	}
	return math.Abs(said.Base()/o.value-1) <= tolerance || !wholeLimit && said.Covers(o.value, steps)
}

// apart is how far a claim lies from a value, as a ratio either way.
func apart(said printed.Figure, value float64) float64 {
	return math.Abs(math.Log(max(said.Base(), 1e-30) / value))
}

// compare also reports whether the claim is about anything that was assessed.
func compare(said *claim.Claim, subjects []Subject) (finding, bool) {
	f := finding{Claim: said}
	var candidates []ours
	for i := range subjects {
		if said.Market == "" || said.Market == subjects[i].Market {
			f.ours.subject = cmp.Or(f.ours.subject, &subjects[i])
			candidates = append(candidates, subjects[i].figures(said)...)
		}
	}
	switch {
	case f.ours.subject == nil:
		return f, false
	case said.Kind == claim.Verdict:
		return compareVerdict(f, subjects), true
	}
	agreeing := slices.DeleteFunc(slices.Clone(candidates), func(o ours) bool { return !agree(said.Figure, o) })
	nearest := func(a, b ours) int { return cmp.Compare(apart(said.Figure, a.value), apart(said.Figure, b.value)) }
	if len(agreeing) > 0 {
		f.ours, f.agrees = slices.MinFunc(agreeing, nearest), true
		return f, true
	}
	if said.MayBeCap && slices.ContainsFunc(caps, func(mW float64) bool { return apart(said.Figure, mW) < 0.005 }) {
		return f, false
	}
	candidates = slices.DeleteFunc(candidates, func(o ours) bool { return o.exact })
	if len(candidates) == 0 {
		f.cause = "no method that applies has such a figure; check the market, the procedure and the distance"
		return f, true
	}
	slices.SortStableFunc(candidates, nearest)
	f.ours = candidates[0]
	for _, o := range candidates {
		s, found := explain(said, o)
		if found {
			f.ours, f.cause = o, s.cause
			if s.intermediate && said.Intermediate {
				f.ours.value, f.agrees, f.cause = s.value, true, ""
			}
			break
		}
	}
	return f, true
}

// caps are the limits on power, in mW, that radio standards commonly set.
var caps = []float64{10, 25, 100, 125, 200, 250, 500, 1000, 2000, 3000, 4000, 7000, 30_000, 100_000}

// figures lists what a claim could mean, for the distance and population that it names.
func (s *Subject) figures(said *claim.Claim) []ours {
	var list []ours
	if said.Kind == claim.Verdict {
		return nil
	}
	if said.Repeats != nil {
		for i, value := range said.Repeats {
			list = append(list, ours{value: value, exponent: 1, subject: s, exact: i > 0})
		}
		return list
	}
	source, checks := s.sourceFor(said), s.Assessed.Checks
	if source != s.Source {
		checks = s.Try(source, false)
	}
	list = figuresFor(said, source, checks)
	isReal := func(o ours) bool { return !o.exact }
	if !slices.ContainsFunc(list, isReal) && said.Figure.Unit.Dimension != printed.Bare {
		list = figuresFor(said, source, s.Try(source, true))
	}
	for i := range list {
		list[i].subject = s
	}
	return list
}

func (s *Subject) sourceFor(said *claim.Claim) rule.Source {
	source := s.Source
	source.Distance = cmp.Or(said.At, source.Distance)
	source.Condition.Occupational = said.Occupational || source.Condition.Occupational && !said.General
	return source
}

// compareVerdict holds a claimed pass to every market and condition that it is about.
func compareVerdict(f finding, subjects []Subject) finding {
	for i, s := range subjects {
		if (f.Market == "" || f.Market == s.Market) && s.Assessed.Verdict.Worse(f.ours.subject.Assessed.Verdict) {
			f.ours.subject = &subjects[i]
		}
	}
	f.agrees = f.Passes == (f.ours.subject.Assessed.Verdict == result.Compliant)
	return f
}

func (f finding) result(t *product.Transmitter) result.Claim {
	c := result.Claim{
		Transmitter: t, Column: f.Column, Place: product.Place{File: f.File, Line: f.Line, Key: f.Key},
		Claimed: result.ClaimValue{Text: f.Text}, Unit: f.Figure.Unit.Name, Agrees: f.agrees, Cause: f.cause,
	}
	assessed := f.ours.subject.Assessed
	if f.Kind == claim.Verdict {
		c.Recomputed.Text, c.Unsafe, c.ChangesVerdict = string(assessed.Verdict), !f.agrees && f.Passes, !f.agrees
		return c
	}
	c.Claimed.Number = new(f.Figure.Number)
	if f.ours.value == 0 {
		return c
	}
	c.Recomputed = result.ClaimValue{Text: f.Figure.Format(f.ours.value), Number: new(f.Figure.Unit.FromBase(f.ours.value))}
	if f.agrees {
		return c
	}
	// The share of our exposure that the claim would leave.
	share := math.Pow(max(f.Figure.Base(), 1e-30)/f.ours.value, 1/f.ours.exponent)
	c.Unsafe, c.Error = share < 1, quantity.Decibels(math.Abs(10*math.Log10(share)))
	check := cmp.Or(f.ours.check, assessed.Basis)
	if check != nil && (check == assessed.Basis || check.Evaluation && slices.Contains(assessed.Checks, check)) {
		c.ChangesVerdict = check.Passed != (check.Ratio.Value()*share <= 1)
	}
	return c
}
