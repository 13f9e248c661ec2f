package calc

import (
	"math"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/power"
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// How far a remedy is sought.
const (
	mostReduction = 1500 // tenths of a dB
	furthest      = 100_000 * quantity.Metre
)

// remedy finds a lower power, and a greater distance, at which the sources
// would pass. Each answer has been assessed in full, so it holds whichever
// method it comes under.
func (a *assessor) remedy(sources []rule.Source, together bool) result.Remedy {
	passes := func(change func(*rule.Source)) bool { return a.passes(sources, together, change) }
	expected := math.Ceil(100 * math.Log10(a.excess(sources, together, func(*rule.Source) {})))
	tenths := leastNear(expected, 1, mostReduction, func(tenths int) bool {
		return passes(func(s *rule.Source) { s.Power = power.Lowered(s.Power, quantity.Decibels(tenths)/10) })
	})
	nearest := furthest
	for _, s := range sources {
		nearest = min(nearest, s.Distance)
	}
	atLeast := func(d quantity.Distance) func(*rule.Source) {
		return func(s *rule.Source) { s.Distance = max(s.Distance, d) }
	}
	distance, _ := a.shortestPassing(a.spans(max(nearest, quantity.Millimetre), quantity.Centimetre), sources, together, atLeast)
	if slices.ContainsFunc(sources, func(s rule.Source) bool { return s.Power.OfCoil }) {
		tenths = 0 // its power is the charger's, which no transmitter's key lowers
	}
	return result.Remedy{Reduction: quantity.Decibels(tenths) / 10, Distance: toThreeFigures(distance)}
}

// toThreeFigures rounds a long distance up, as an exhibit's least distances are.
func toThreeFigures(d quantity.Distance) quantity.Distance {
	step := quantity.Centimetre
	for d >= 1000*step {
		step *= 10
	}
	if step == quantity.Centimetre {
		return d
	}
	return step * quantity.Distance(math.Ceil(d.In(step)))
}

func (a *assessor) transmitterRemedy(s rule.Source) result.Remedy {
	remedy := a.remedy([]rule.Source{s}, false)
	if remedy.Reduction > 0 {
		remedy.Level = w.Derive("", w.AllowedDBm, w.Sub(s.Power.Level, w.N(float64(remedy.Reduction))))
	}
	return remedy
}
