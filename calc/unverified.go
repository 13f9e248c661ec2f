package calc

import (
	"slices"
	"strings"
	"sync"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// provisionIndex finds provisions by their ids and marks. One market may use another's.
type provisionIndex struct{ byID, byMark map[string]rule.Provision }

var indexOfProvisions = sync.OnceValue(func() provisionIndex {
	index := provisionIndex{map[string]rule.Provision{}, map[string]rule.Provision{}}
	all := rule.Common()
	for _, m := range markets {
		all = append(all, m.Provisions()...)
	}
	for _, p := range all {
		index.byID[p.ID()] = p
		for _, mark := range p.Marks {
			index.byMark[mark] = p
		}
	}
	return index
})

// marksOf lists what is unverified in the checks and sums that an assessment's verdict rests on.
func marksOf(rules rule.Procedure, a *result.Assessment) (marks []string) {
	add := func(more []string) {
		for _, mark := range more {
			if !slices.Contains(marks, mark) {
				marks = append(marks, mark)
			}
		}
	}
	for _, t := range a.Transmitters {
		measured := rule.Find(t, result.MeasuredField)
		for _, c := range t.Checks {
			liftsHold := c.Passed && (c == measured || c.Partial && measured == nil)
			if c == t.Basis || liftsHold {
				add(c.Unverified)
			}
		}
	}
	for _, sum := range a.Sums {
		if sum.Total == nil || sum.Exemption != nil {
			continue
		}
		for _, term := range sum.Terms {
			add(term.Unverified)
		}
		if rules.UnverifiedSum != nil {
			add(rules.UnverifiedSum(sum.Terms))
		}
	}
	return marks
}

// reviewUnverified gives one warning for a product, on all the unverified values that the lab has not checked.
func (n *notes) reviewUnverified(p *product.Product, marks []string) {
	var clauses []string
	for _, mark := range marks {
		provision, listed := indexOfProvisions().byMark[mark]
		if !listed {
			provision.Clause = mark
		}
		checked := listed && slices.Contains(p.Checked, provision.ID())
		if !checked && !slices.Contains(clauses, provision.Clause) {
			clauses = append(clauses, provision.Clause)
		}
	}
	if clauses == nil {
		return
	}
	at := p.Where(p.Markets[0].ID)
	at.Key, at.Source = "", ""
	n.add(at.Warn("unverified", `the verdict is based on unverified values of %s`, strings.Join(clauses, "; ")).
		Advise(`compare them once with the standards, using "rfexhibit rules"`))
}

// reviewChecked warns of ids that name no values of this release.
func (n *notes) reviewChecked(p *product.Product) {
	for _, id := range p.Checked {
		_, known := indexOfProvisions().byID[id]
		if !known {
			n.add(p.Where("lab.checked").Warn("unknown-name", `%q is not an id of this release: it is mistyped, or its values have changed`, id).
				Advise(`compare them again with "rfexhibit rules"`))
		}
	}
}
