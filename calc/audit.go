package calc

import (
	"cmp"
	"errors"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/audit"
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Audit compares the results of a table from [product.ParseTable] with ours, each row by itself.
//
// The market and the FCC's procedure may be empty, and are then found from the table.
// If the table lacks something that the verdict needs, that is [result.Unknown].
// The error is a [product.Diagnostics].
func Audit(p *product.Product, market, procedure string) (*result.Product, error) {
	err := slices.Clone(p.Diagnostics).Err()
	if err != nil {
		return nil, p.Diagnostics
	}
	if procedure != "" {
		market = "fcc"
	}
	candidates := auditRules(p, market, procedure)
	if candidates == nil || p.Table == nil {
		return nil, product.Diagnostics{product.Place{File: p.File}.Fail("product", "there is no table, or no such market or procedure")}
	}
	fits := audit.Find(p, candidates, market != "")
	basis, used := basisOf(p, fits, candidates, market != "")
	a, err := assessRows(completed(p, fits, basis), basis)
	if err != nil {
		return nil, err
	}
	for i, assessment := range a.Assessments {
		used[i].Assessed = assessment.Transmitters
	}
	a.Audit = basis
	// The rows are compared as they were read, so that each has the distance of its own table.
	found := audit.Compare(p, fits.Setting)
	a.Claims, a.Unchecked = found.Claims, found.Unchecked
	if found.RestsOnDuty && a.Verdict != result.Compliant {
		lack(basis, "duty")
		a.Verdict = result.Unknown
	}
	a.weighMarkets(fits)
	a.weighSums()
	if a.Assessments == nil {
		a.Warnings = p.Diagnostics
		return a.Product, nil
	}
	return a.finish()
}

// auditRules lists the rules that a table may be for, the commonest first.
func auditRules(p *product.Product, market, procedure string) (list []*audit.Rules) {
	for _, m := range markets {
		editions := editionsOf(m)
		isNamed := func(e rule.Edition) bool { return p.Table != nil && e.Name != "" && e.Name == p.Table.Results.Edition }
		hasNamed := slices.ContainsFunc(editions, isNamed)
		for _, edition := range editions {
			if market != "" && m.ID != market || procedure != "" && edition.Name != procedure || hasNamed && !isNamed(edition) {
				continue
			}
			under := func(settings *product.Product) *audit.Rules {
				rules, _ := m.Setup(settings)
				a := &assessor{market: m.ID, rules: rules, derive: deriverOf(p, rules)}
				return &audit.Rules{Market: m.ID, Edition: edition.Name, Condition: p.Conditions[0], Judge: judge{a}}
			}
			rules := under(&edition.Settings)
			if edition.Option != nil {
				rules.Option = under(edition.Option)
			}
			list = append(list, rules)
		}
	}
	return list
}

// basisOf joins what was found for each table, and gives the one edition of each market that the verdict is for.
func basisOf(p *product.Product, fits audit.Fits, candidates []*audit.Rules, isChosen bool) (*result.Audit, []*audit.Rules) {
	basis := &result.Audit{}
	var found []*audit.Rules
	for _, fit := range fits.All {
		found = append(found, fit.Rules()...)
		basis.MarketIsOpen = basis.MarketIsOpen || len(fit.Alternatives) > 1
		basis.ZeroGain = basis.ZeroGain || fit.ZeroGain
		if fit.LacksDistance && !slices.Contains(basis.Distances, fit.Distance) {
			basis.Distances = append(basis.Distances, fit.Distance)
		}
		basis.DistanceIsOpen = basis.DistanceIsOpen || fit.LacksDistance && !fit.DistanceFits
		if fit.LacksDistance && !fit.DistanceFits && !fit.DistanceIsUsual {
			lack(basis, "distance")
		}
	}
	if found == nil { // the table has no results
		found = titledRules(p, candidates)
		basis.MarketIsOpen = !isChosen && p.Table.Results.Markets == nil
	}
	var used []*audit.Rules
	for _, m := range markets {
		// Any edition but the first was chosen because the results fit it better.
		for _, rules := range slices.Backward(candidates) {
			if rules.Market == m.ID && slices.Contains(found, rules) && !slices.Contains(basis.Markets, m.ID) {
				used, basis.Markets = append(used, rules), append(basis.Markets, m.ID)
				basis.Editions = append(basis.Editions, rules.Edition)
			}
		}
	}
	return basis, used
}

func titledRules(p *product.Product, candidates []*audit.Rules) (list []*audit.Rules) {
	for _, market := range p.Table.Results.Markets {
		at := slices.IndexFunc(candidates, func(r *audit.Rules) bool { return r.Market == market })
		if at >= 0 {
			list = append(list, candidates[at])
		}
	}
	if list == nil {
		return candidates[:1]
	}
	return list
}

// completed is the product with the markets and distances that were found.
func completed(p *product.Product, fits audit.Fits, basis *result.Audit) *product.Product {
	out := *p
	out.Markets = nil
	out.Simultaneous = product.Simultaneous{Never: "Each row is assessed by itself."}
	for i, id := range basis.Markets {
		out.Markets = append(out.Markets, product.Market{ID: id})
		m, _ := findMarket(id)
		for _, edition := range m.Editions {
			if edition.Name == basis.Editions[i] {
				out.FCC.Procedure = cmp.Or(edition.Settings.FCC.Procedure, out.FCC.Procedure)
				out.ISED.Issue = cmp.Or(edition.Settings.ISED.Issue, out.ISED.Issue)
			}
		}
	}
	out.Transmitters, out.Conditions = slices.Clone(p.Transmitters), slices.Clone(p.Conditions)
	var shortest quantity.Distance
	if basis.Distances != nil {
		shortest = slices.Min(basis.Distances)
	}
	for i := range out.Transmitters {
		t := &out.Transmitters[i]
		if t.Band.High == 0 {
			lack(basis, "frequency")
		}
		if t.Distance != nil || p.Conditions[0].Distance != nil {
			continue
		}
		d := cmp.Or(shortest, p.Table.Distance)
		if len(t.Claims) > 0 {
			d = cmp.Or(fits.Of(&t.Claims[0]).Distance, d)
		}
		if d == 0 {
			lack(basis, "distance")
		}
		t.Distance = &d
	}
	return &out
}

// assessRows gives no assessments if the rows lack something that these need.
func assessRows(p *product.Product, basis *result.Audit) (*assessed, error) {
	unknown := &assessed{Product: &result.Product{Input: p, Verdict: result.Unknown}}
	if basis.Lacks != nil {
		return unknown, nil
	}
	a, err := assessWorse(p)
	faults, _ := errors.AsType[product.Diagnostics](err)
	lacksMore := func(d product.Diagnostic) bool { return !d.Warning && d.Missing != "transmitter.gain" }
	if err != nil && !slices.ContainsFunc(faults, lacksMore) {
		lack(basis, "gain")
		return unknown, nil
	}
	if err == nil && p.Table.Unread != nil && a.Verdict != result.ExceedsLimit {
		lack(basis, "columns")
		a.Verdict = result.Unknown
	}
	return a, err
}

// weighMarkets gives no verdict if the markets that may be meant disagree.
func (a *assessed) weighMarkets(fits audit.Fits) {
	for _, fit := range fits.All {
		for _, rules := range fit.Alternatives[1:] {
			if a.Assessments != nil && a.VerdictIn(rules[0].Market) != a.VerdictIn(fit.Alternatives[0][0].Market) {
				lack(a.Audit, "market")
				a.Verdict = result.Unknown
			}
		}
	}
}

// weighSums keeps a table from being called compliant if a sum that it prints is over the limit.
func (a *assessed) weighSums() {
	for _, c := range a.Claims {
		if c.IsSumOverLimit && a.Verdict == result.Compliant {
			a.Verdict = result.EvaluationRequired
		}
	}
}

func lack(basis *result.Audit, what string) {
	if !slices.Contains(basis.Lacks, what) {
		basis.Lacks = append(basis.Lacks, what)
	}
}
