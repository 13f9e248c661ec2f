// Package fcc holds the RF exposure rules of the United States: 47 CFR §1.1310,
// with either §1.1307(b)(3) and KDB 447498 D04, or KDB 447498 D01 v06.
package fcc

import (
	"cmp"
	"slices"
	"time"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// leastDistance is the floor under the distance in SAR formulas: KDB 447498 D01 v06 §4.1 f).
const leastDistance = 5 * quantity.Millimetre

// Market is the United States.
var Market = rule.Market{
	ID: "fcc", Setup: setup, Provisions: provisions, CheckValues: checkValues,
	Editions: []rule.Edition{
		{Name: "d04", Settings: product.Product{FCC: product.FCC{Procedure: "d04"}}},
		{Name: "d01", Settings: product.Product{FCC: product.FCC{Procedure: "d01"}}},
	},
}

// setup gives the rules of the product's procedure. A filing never mixes the two.
func setup(p *product.Product) (rule.Procedure, product.Diagnostics) {
	if p.FCC.Procedure == "d01" {
		return complete(d01(), p)
	}
	rules, faults := complete(d04(), p)
	other, _ := complete(d01(), p)
	rules.Alternative = &rule.Alternative{Setting: underD01, Procedure: other}
	return rules, faults
}

// complete adds what both procedures have.
func complete(m rule.Procedure, p *product.Product) (rule.Procedure, product.Diagnostics) {
	m.AveragingTime, m.Assumptions = averagingTime, []rule.Assumption{licensedUse}
	m.Implant = []rule.Method{reportedSAR, oneMilliwatt} // §1.1307(b)(3)(i)(A), whichever guidance is followed
	m.Together = oneMilliwattTogether(p.Simultaneous.AntennaSpacing)
	m.Near, m.Far = append(m.Near, measured.Near()), slices.Concat([]rule.Method{measured.Far()}, m.Far)
	calculated, charger := m.Term, newCharger(p)
	m.Term = func(s rule.Source, t *result.Transmitter) *result.Term { return measured.Term(s, t, calculated(s, t)) }
	m.Criteria = charger.criteria
	m.Review = func(a *result.Assessment) product.Diagnostics {
		return slices.Concat(notShown(p, a), charger.review(a))
	}
	otherwise := m.UnverifiedSum
	m.UnverifiedSum = func(terms []*result.Term) (unverified []string) {
		if otherwise != nil {
			unverified = otherwise(terms)
		}
		if rule.HasFields(terms) {
			unverified = append(unverified, fieldSumMark)
		}
		return unverified
	}
	var faults product.Diagnostics
	if p.FCC.ID == "" {
		faults = append(faults, rule.Blank(p, "fcc", "id", "FCC ID"))
	}
	offered := slices.Concat(m.Far, m.Near) // mpe for any use comes before mpe for portable use
	for _, name := range slices.Compact(slices.Sorted(slices.Values(p.FCC.AlsoShow))) {
		i := slices.IndexFunc(offered, func(m rule.Method) bool { return string(m.ID) == name })
		if i >= 0 {
			m.AlsoShow = append(m.AlsoShow, offered[i])
		} else {
			faults = append(faults, p.Where("fcc.also_show").Fail("bad-value",
				"%s is not part of procedure %s, and a filing may not mix the two procedures; remove it, or change the procedure", name, cmp.Or(p.FCC.Procedure, "d04")))
		}
	}
	return m, faults
}

// notShown warns of each method that was asked for and does not apply.
func notShown(p *product.Product, a *result.Assessment) (warnings product.Diagnostics) {
	for _, t := range a.Transmitters {
		for _, skipped := range t.Skipped {
			if slices.Contains(p.FCC.AlsoShow, string(skipped.Method)) {
				warnings = append(warnings, p.Where("fcc.also_show").Warn("unused-key", "%s does not apply to %q, so it is not shown for it", skipped.Method, t.Input.Name))
			}
		}
	}
	return warnings
}

// averagingTime is that of Table 1 to §1.1310(e)(1).
func averagingTime(_ quantity.Frequency, occupational bool) time.Duration {
	if occupational {
		return 6 * time.Minute
	}
	return 30 * time.Minute
}

// sarLimit is the peak spatial-average SAR limit: §1.1310(b) and (c).
func sarLimit(c product.Condition) *w.Figure {
	limit := rule.ByUse[string]{Body: "1.6", Extremity: "4", OccupationalBody: "8", OccupationalExtremity: "20"}.For(c)
	return w.Derive(`\mathrm{SAR_{lim}}`, w.SAR, w.Literal(limit))
}

var reportedSAR = rule.ReportedSAR("47 CFR §1.1310(b), (c)", sarLimit)
