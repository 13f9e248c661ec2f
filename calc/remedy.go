package calc

import (
	"math"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/power"
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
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
	tenths := least(1, mostReduction, func(tenths int) bool {
		return passes(func(s *rule.Source) { s.Power = power.Lowered(s.Power, quantity.Decibels(tenths)/10) })
	})
	nearest := furthest
	for _, s := range sources {
		nearest = min(nearest, s.Distance)
	}
	// Whole millimetres while the product stays portable, then whole centimetres.
	search := func(step, from, to quantity.Distance) quantity.Distance {
		return step * quantity.Distance(least(int(math.Ceil(from.In(step))), int(to.In(step)), func(steps int) bool {
			return passes(func(s *rule.Source) { s.Distance = max(s.Distance, step*quantity.Distance(steps)) })
		}))
	}
	distance := search(quantity.Millimetre, max(nearest, quantity.Millimetre), product.MobileDistance-quantity.Millimetre)
	if distance == 0 {
		distance = search(quantity.Centimetre, max(nearest, product.MobileDistance), furthest)
	}
	return result.Remedy{Reduction: quantity.Decibels(tenths) / 10, Distance: toThreeFigures(distance)}
}

// passes assesses changed sources, alone or with their sums.
func (a *assessor) passes(sources []rule.Source, together bool, change func(*rule.Source)) bool {
	changed := make([]rule.Source, len(sources))
	assessed := make([]*result.Transmitter, len(sources))
	for i, s := range sources {
		change(&s)
		changed[i], assessed[i] = s, a.transmitter(s)
		if assessed[i].Verdict != result.Compliant {
			return false
		}
	}
	return !together || !slices.ContainsFunc(a.sums(changed, assessed), func(sum *result.Sum) bool { return sum.Verdict != result.Compliant })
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

// least returns the least number from low to high that passes, or 0 if none is found.
// It doubles its stride from the bottom, since most remedies are small.
func least(low, high int, passes func(int) bool) int {
	if low > high || !passes(high) {
		return 0
	}
	for stride := 16; low+stride < high; stride *= 2 {
		if passes(low + stride) {
			high = low + stride
			break
		}
		low += stride + 1
	}
	for low < high {
		if middle := (low + high) / 2; passes(middle) {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return high
}
