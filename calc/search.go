package calc

import (
	"math"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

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

// excess is the highest share of a limit among changed sources. It only tells a search where to start.
func (a *assessor) excess(sources []rule.Source, together bool, change func(*rule.Source)) (highest float64) {
	changed := slices.Clone(sources)
	assessed := make([]*result.Transmitter, len(sources))
	for i := range changed {
		change(&changed[i])
		assessed[i] = a.transmitter(changed[i])
		best := basis(assessed[i], false)
		if best != nil {
			highest = max(highest, best.Ratio.Value())
		}
	}
	if !together {
		return highest
	}
	for _, sum := range a.sums(changed, assessed) {
		if sum.Total != nil {
			highest = max(highest, sum.Total.Value())
		}
	}
	return highest
}

// byInverseSquare is where a share of the limit at some distance falls to 1 in the far field.
func byInverseSquare(d quantity.Distance, share float64) quantity.Distance {
	return d * quantity.Distance(math.Sqrt(share))
}

// span is a range of distances, in steps, within which a greater one is never worse.
type span struct{ from, to, step quantity.Distance }

// spans cuts the distances from some floor where a result can become worse.
// They are whole millimetres while the product stays portable.
func (a *assessor) spans(floor, farStep quantity.Distance) (spans []span) {
	ends := append([]quantity.Distance{product.MobileDistance - quantity.Millimetre, furthest}, a.rules.Jumps...)
	slices.Sort(ends)
	for _, end := range ends {
		step := farStep
		if end < product.MobileDistance {
			step = quantity.Millimetre
		}
		from := step * quantity.Distance(math.Ceil(floor.In(step)))
		if from <= end {
			spans, floor = append(spans, span{from, end, step}), end+quantity.Millimetre
		}
	}
	return spans
}

// shortestPassing finds the shortest distance in some spans at which the sources pass, once moved there.
func (a *assessor) shortestPassing(spans []span, sources []rule.Source, together bool, moveTo func(quantity.Distance) func(*rule.Source)) (quantity.Distance, bool) {
	for _, s := range spans {
		at := func(n int) quantity.Distance { return s.from + s.step*quantity.Distance(n-1) }
		expected := 0.0
		if s.to == furthest {
			far := byInverseSquare(s.from, a.excess(sources, together, moveTo(s.from)))
			expected = math.Ceil((far - s.from).In(s.step)) + 1
		}
		n := leastNear(expected, 1, int((s.to-s.from)/s.step)+1, func(n int) bool { return a.passes(sources, together, moveTo(at(n))) })
		if n > 0 {
			return at(n), true
		}
	}
	return 0, false
}

// leastNear is least, in two trials where the expected number is right. Each trial assesses every transmitter.
func leastNear(expected float64, low, high int, passes func(int) bool) int {
	if expected > float64(low) && expected <= float64(high) && passes(int(expected)) && !passes(int(expected)-1) {
		return int(expected)
	}
	return least(low, high, passes)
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
		middle := (low + high) / 2
		if passes(middle) {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return high
}
