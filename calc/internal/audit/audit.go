// Package audit compares someone else's results with ours. Each one agrees, differs, or is not checked.
//
// A false accusation costs a reviewer's trust as surely as a missed error. So a
// result differs only if it does so under every interpretation that is still open.
package audit

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Judge applies one edition of one market's rules, as an assessment does.
type Judge interface {
	Derive(*product.Transmitter) *result.Power
	Assess(rule.Source) *result.Transmitter
	// Try checks a source by all of the market's methods, also those that are not in force at its distance.
	Try(rule.Source) []*result.Check
}

// Rules are one edition of one market's rules, for one condition of use.
type Rules struct {
	Market, Edition string
	Condition       product.Condition
	Judge
	// Assessed is each of the product's transmitters under these rules. It may be nil.
	Assessed []*result.Transmitter
	// Option is the same edition with a choice that it leaves to the lab. It may be nil.
	Option *Rules
}

// Setting is what a result is compared under.
type Setting struct {
	// Alternatives are the sets of rules that may be meant. Within a set, a result need only agree with one.
	Alternatives [][]*Rules
	// Distance is for a row that has none, if the condition has none either.
	Distance quantity.Distance
	// ZeroGain takes 0 dBi for a row that has no gain.
	ZeroGain bool
}

type outcome int

const (
	unchecked outcome = iota
	agrees
	differs
)

// finding is a result beside the value of ours that it most likely means.
type finding struct {
	*claim.Claim
	outcome
	ours ours // zero if we have no such value
	// needsGain is set if it could be compared only with a gain that its row does not give.
	needsGain bool

	// isAveraged is set if it agrees only with a duty cycle that is not among the inputs.
	isAveraged bool

	why      reason    // it is not checked
	mistakes []mistake // that reproduce it
	cause    string
}

// Compare checks each result of a product, and each sum in its table.
func Compare(p *product.Product, setting func(*claim.Claim) *Setting) Report {
	findings, count := make([][]finding, len(p.Transmitters)), 0
	for i := range p.Transmitters {
		findings[i] = compareRow(p, i, setting)
		count += len(findings[i])
	}
	spareUncertainColumns(findings)
	nameCauses(findings, p.Transmitters)
	r := Report{Claims: slices.Grow([]result.Claim(nil), count)}
	for i := range findings {
		for _, f := range findings[i] {
			r.add(f, &p.Transmitters[i])
		}
	}
	if p.Table != nil {
		r.addSums(p, findings)
		for _, u := range p.Table.Results.Unchecked {
			at := product.Place{File: p.Table.File, Line: u.Line, Key: u.Key}
			r.Unchecked = append(r.Unchecked, result.Unchecked{Column: u.Column, Place: at, Reason: u.Reason})
		}
	}
	return r
}

func compareRow(p *product.Product, index int, setting func(*claim.Claim) *Setting) []finding {
	t := &p.Transmitters[index]
	if len(t.Claims) == 0 {
		return nil
	}
	r := &row{Transmitter: t, index: index}
	findings := make([]finding, 0, len(t.Claims))
	for i := range t.Claims {
		s := setting(&t.Claims[i])
		if s != nil {
			findings = append(findings, r.compare(&t.Claims[i], s))
		}
	}
	spareVerdicts(findings)
	return findings
}

// spareVerdicts does not dispute a pass that rests on a duty cycle which we were not given.
func spareVerdicts(row []finding) {
	if !slices.ContainsFunc(row, func(f finding) bool { return f.isAveraged }) {
		return
	}
	for i, f := range row {
		if f.Kind == claim.Verdict && f.outcome == differs && f.Passes {
			row[i] = finding{Claim: f.Claim, why: onADutyCycle}
		}
	}
}
