package calc

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// searchOf gives where the search for a condition's minimum separation distance starts, and its step.
func searchOf(c product.Condition) (floor, step quantity.Distance) {
	if c.Category == product.Portable && !c.CategoryInferred {
		return 0, quantity.Millimetre
	}
	return product.MobileDistance, quantity.Centimetre
}

// moveTo sets the distance of a source that has none of its own.
func moveTo(s *rule.Source, d *quantity.Distance) {
	s.Condition.Distance = d
	s.Distance = s.Input.Separation(s.Condition)
}

func (a *assessor) setDistance(d quantity.Distance) {
	a.condition.Distance = &d
	for i := range a.sources {
		moveTo(&a.sources[i], &d)
	}
}

// leastDistance finds where everything passes, sums included, and one step less does not.
func (a *assessor) leastDistance() (quantity.Distance, bool) {
	floor, step := searchOf(a.condition)
	d, found := a.shortestPassing(a.spans(floor, step), a.sources, true, func(d quantity.Distance) func(*rule.Source) {
		return func(s *rule.Source) { moveTo(s, &d) }
	})
	return max(d, floor), found
}

// findDistance calculates the distance of a condition that asks for the minimum.
func (a *assessor) findDistance(p *product.Product, n *notes) *result.Zones {
	d, found := a.leastDistance()
	a.setDistance(d)
	at := p.Where("product.distance")
	switch {
	case !found:
		n.add(at.Warn("distance", "the product does not pass in [%s] at any distance, so its exhibit shows it at %v; the conclusion says what is needed", a.market, d))
		return nil
	case a.condition.Category == product.Portable && !a.condition.CategoryInferred && d >= product.MobileDistance:
		n.add(at.Warn("distance", "a portable product is used within %v, but in [%s] it passes only from %v; check the category", product.MobileDistance, a.market, d))
		return nil
	case a.condition.Category == product.Portable, slices.ContainsFunc(a.sources, func(s rule.Source) bool { return s.Input.Distance != nil }):
		return nil
	}
	return a.zones(p, d)
}

// zones adds the other population's distance, unless both are only the floor.
func (a *assessor) zones(p *product.Product, own quantity.Distance) *result.Zones {
	flipped := *p
	c := a.condition
	c.Occupational = !c.Occupational
	flipped.Conditions = []product.Condition{c}
	b := newAssessor(&flipped, a.market, a.rules, c, derivePowers(&flipped, a.rules))
	// Nobody has declared that use, so whatever the market doubts of it is read the safe way.
	for i := range b.sources {
		for _, assumption := range a.rules.Assumptions {
			safer, open := assumption.Otherwise(b.sources[i])
			if open {
				b.sources[i] = safer
			}
		}
	}
	other, found := b.leastDistance()
	switch {
	case !found || max(own, other) == product.MobileDistance:
		return nil
	case c.Occupational:
		return &result.Zones{Public: own, Occupational: other}
	}
	return &result.Zones{Public: other, Occupational: own}
}
