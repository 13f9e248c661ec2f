package calc

import (
	"math"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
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
