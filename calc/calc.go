// Package calc assesses a radio product's RF exposure by calculation, under the
// rules of each of the [Markets].
//
// Start with [AssessFile]. Its result holds each verdict with its clause and
// every intermediate value; package report turns it into an exhibit.
// Nothing is passed by default: what calculation cannot decide is
// [result.EvaluationRequired].
package calc

import (
	"errors"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// AssessFile reads a product file and assesses it. Bad input gives a
// [product.Diagnostics] that lists every fault, and a lab profile gives
// [product.ErrLabProfile].
func AssessFile(path string) (*result.Product, error) {
	p, err := product.Load(path)
	if errors.Is(err, product.ErrLabProfile) {
		return nil, err
	}
	return Assess(p)
}

// Assess assesses a product from [product.Load] in each of its markets and
// conditions. The error is a [product.Diagnostics].
func Assess(p *product.Product) (*result.Product, error) {
	a, err := assessWorse(p)
	if err != nil {
		return nil, err
	}
	a.compareResults()
	return a.finish()
}

// assessed is a product's verdicts, before anyone else's results are compared with them.
type assessed struct {
	*result.Product
	notes     *notes
	assessors []*assessor
}

// byInput gives each assessment's transmitters in the order of the product's, with nil for those that its market lacks.
func (a *assessed) byInput() [][]*result.Transmitter {
	all := make([][]*result.Transmitter, len(a.Assessments))
	for i, assessment := range a.Assessments {
		all[i] = make([]*result.Transmitter, len(a.Input.Transmitters))
		for j, t := range assessment.Transmitters {
			all[i][a.assessors[i].indexes[j]] = t
		}
	}
	return all
}

// assessWorse takes the cautious interpretation of a table in place of the likely one, if it gives a worse verdict.
func assessWorse(p *product.Product) (*assessed, error) {
	likely, err := assessAsRead(p)
	if err != nil {
		return nil, err
	}
	canBeWorse := slices.ContainsFunc(likely.Assessments, func(a *result.Assessment) bool { return a.Verdict != result.ExceedsLimit })
	other := p.Cautious()
	if other == nil || !canBeWorse {
		return likely, nil
	}
	cautious, err := assessAsRead(other)
	if err != nil {
		return nil, err
	}
	for i, a := range cautious.Assessments {
		if a.Verdict.Worse(likely.Assessments[i].Verdict) {
			return cautious, nil
		}
	}
	return likely, nil
}

func assessAsRead(p *product.Product) (*assessed, error) {
	n := &notes{Diagnostics: slices.Clone(p.Diagnostics), seen: map[string]bool{}}
	loaded := n.Err() == nil
	if loaded && !isWhole(p) {
		return nil, product.Diagnostics{product.Place{File: p.File}.Fail("product",
			"the product is incomplete or not physical; read it with product.Load or product.Parse")}
	}
	assessors := setUp(p, n, loaded)
	err := n.Err()
	if err != nil {
		return nil, err
	}
	r := &result.Product{Input: p, Verdict: result.Compliant}
	var marks []string
	for _, a := range assessors {
		var zones *result.Zones
		if a.condition.Least {
			zones = a.findDistance(p, n)
			n.checkGains(a)
		}
		assessment := a.assess()
		assessment.Zones = zones
		a.weighAssumptions(assessment, n)
		n.review(a.rules, assessment)
		if p.Table != nil && p.Table.Unread != nil {
			assessment.Verdict = worst(assessment.Verdict, result.EvaluationRequired)
		}
		marks = append(marks, marksOf(a.rules, assessment)...)
		r.Assessments, r.Verdict = append(r.Assessments, assessment), worst(r.Verdict, assessment.Verdict)
	}
	all := &assessed{r, n, assessors}
	for _, market := range p.Markets {
		all.tryOtherProcedure(market.ID)
	}
	n.reviewUnverified(p, marks)
	for _, assessment := range r.Assessments {
		n.warnOfMissingTerms(assessment)
	}
	return all, n.Err()
}

// setUp gives an assessor for each market and condition, and notes the faults that only the rules can find.
func setUp(p *product.Product, n *notes, loaded bool) (assessors []*assessor) {
	for _, market := range p.Markets {
		described, known := findMarket(market.ID)
		if !known {
			n.add(unknownMarket(p, market.ID))
			continue
		}
		rules, faults := described.Setup(soldIn(p, market.ID))
		for _, fault := range faults {
			if loaded || !fault.Warning {
				n.add(fault)
			}
		}
		powers := derivePowers(p, rules)
		for i := range powers {
			if p.Transmitters[i].IsSoldIn(market.ID) {
				n.checkPower(&p.Transmitters[i], powers[i])
			}
		}
		for _, condition := range p.Conditions {
			a := newAssessor(p, market.ID, rules, condition, powers)
			n.checkGains(a)
			assessors = append(assessors, a)
		}
	}
	return assessors
}

func (a *assessed) finish() (*result.Product, error) {
	a.notes.reviewChecked(a.Input)
	showMargins(a.Product)
	a.notes.reviewClaims(a.Product)
	a.notes.reviewReported(a.Product, a.byInput())
	err := a.notes.Err()
	if err != nil {
		return nil, err
	}
	a.Warnings = a.notes.Diagnostics
	return a.Product, nil
}

func worst(a, b result.Verdict) result.Verdict {
	if b.Worse(a) {
		return b
	}
	return a
}
