package calc

import (
	"cmp"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/power"
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// editions are the sets of rules that Limits goes through.
var editions = []struct {
	market, name string
	settings     product.Product
}{
	{"fcc", "d04", product.Product{FCC: product.FCC{Procedure: "d04"}}},
	{"fcc", "d01", product.Product{FCC: product.FCC{Procedure: "d01"}}},
	{"ised", "Issue 6", product.Product{ISED: product.ISED{Issue: 6}}},
	{"ised", "Issue 5", product.Product{ISED: product.ISED{Issue: 5}}},
	{market: "eu"},
	{market: "uk"},
}

// Limits lists every limit and threshold that applies to a band at a distance,
// in each market. Those for extremities and for occupational exposure are
// listed only where they differ.
func Limits(band quantity.Band, distance quantity.Distance) []result.Limit {
	probe := &product.Transmitter{
		Band: band, Stated: product.EIRP, SAR: 1,
		Levels: []quantity.Level{{Value: 1, Unit: quantity.Milliwatts}},
	}
	var all []result.Limit
	for _, edition := range editions {
		rules, _ := markets[edition.market](&edition.settings)
		a := assessor{rules: rules}
		var limits []result.Limit
		for _, c := range []product.Condition{{}, {Extremity: true}, {Occupational: true}, {Occupational: true, Extremity: true}} {
			assessed := a.transmitter(rule.Source{Input: probe, Condition: c, Distance: distance, Power: power.Derive(probe, power.Window{})})
			for _, check := range assessed.Checks {
				limit := result.Limit{
					Market: edition.market, Edition: edition.name, Occupational: c.Occupational, Extremity: c.Extremity,
					Method: check.Method, Clause: check.Clause, Frequency: check.Frequency, Limit: check.Limit, Hold: assessed.Hold, Unverified: check.Unverified,
				}
				if check.Threshold != nil {
					limit.Limit = check.Threshold
				}
				if !slices.ContainsFunc(limits, func(l result.Limit) bool { return l.Method == limit.Method && l.Limit.Value() == limit.Limit.Value() }) {
					limits = append(limits, limit)
				}
			}
		}
		slices.SortStableFunc(limits, func(a, b result.Limit) int { return cmp.Compare(a.Method, b.Method) })
		all = append(all, limits...)
	}
	return all
}
