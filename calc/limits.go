package calc

import (
	"cmp"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/limit"
	"github.com/rfexhibit/rfexhibit/calc/internal/power"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Limits lists every limit and threshold that applies to a band at a distance,
// in each market. Those for extremities and for occupational exposure are
// listed only where they differ.
func Limits(band quantity.Band, distance quantity.Distance) []result.Limit {
	var all []result.Limit
	for _, market := range markets {
		for _, edition := range editionsOf(market) {
			all = append(all, limitsIn(market, edition, band, distance)...)
		}
	}
	return all
}

// probeOf is a transmitter to which every method applies.
func probeOf(band quantity.Band) *product.Transmitter {
	return &product.Transmitter{Band: band, Stated: product.EIRP, Levels: []quantity.Level{{Value: 1, Unit: quantity.Milliwatts}}}
}

var probedConditions = []product.Condition{{}, {Extremity: true}, {Occupational: true}, {Occupational: true, Extremity: true}}

func limitsIn(market rule.Market, edition rule.Edition, band quantity.Band, distance quantity.Distance) (limits []result.Limit) {
	probe := probeOf(band)
	rules, _ := market.Setup(&edition.Settings)
	a := assessor{rules: rules}
	for _, c := range probedConditions {
		assessed := a.whole(rule.Source{Input: probe, Condition: c, Distance: distance, IsSupposed: true, Power: power.Derive(probe, power.Window{})})
		for _, check := range assessed.Checks {
			limit := result.Limit{
				Market: market.ID, Edition: edition.Name, Occupational: c.Occupational, Extremity: c.Extremity,
				Method: check.Method, Clause: check.Clause, Frequency: check.Frequency, Limit: cmp.Or(check.Threshold, check.Limit),
				Hold: assessed.Hold, Unverified: check.Unverified,
			}
			if !slices.ContainsFunc(limits, func(l result.Limit) bool { return l.Method == limit.Method && l.Limit.Value() == limit.Limit.Value() }) {
				limits = append(limits, limit)
			}
		}
	}
	slices.SortStableFunc(limits, func(a, b result.Limit) int { return cmp.Compare(a.Method, b.Method) })
	return limits
}

func init() { limit.Register(limitsForTheReader) }

// limitsForTheReader lists the values that a lab may print as a limit, under any market's rules.
func limitsForTheReader(band quantity.Band, distance quantity.Distance) (limits []limit.Limit) {
	distance = max(distance, quantity.Millimetre) // the far field has no value at 0
	add := func(figures ...*result.Figure) {
		for _, f := range figures {
			if f != nil {
				unit := printed.MustUnit(f.Unit())
				limits = append(limits, limit.Limit{Dimension: unit.Dimension, Value: unit.ToBase(f.Value())})
			}
		}
	}
	probe := probeOf(band)
	probe.Readings = []product.Reading{{E: 1, H: 1}}
	for _, market := range markets {
		for _, edition := range editionsOf(market) {
			rules, _ := market.Setup(&edition.Settings)
			a := assessor{rules: rules}
			for _, c := range probedConditions {
				for _, check := range a.tryAll(rule.Source{Input: probe, Condition: c, Distance: distance, IsSupposed: true, Power: power.Derive(probe, power.Window{})}) {
					add(check.Limit, check.Threshold, check.FieldLimit)
					if check.Electric != nil && check.Magnetic != nil {
						add(check.Electric.Limit, check.Magnetic.Limit)
					}
				}
			}
		}
	}
	return limits
}
