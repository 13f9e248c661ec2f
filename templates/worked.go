package templates

import (
	"cmp"
	"math"
	"slices"
)

// mostWorked is about how many calculations an exhibit works through, unless it is asked for all.
const mostWorked = 10

// pickWorked marks each radio's worst transmitter or, of many radios, the worst few.
func (c *condition) pickWorked(conditions int) {
	worst := slices.Clone(c.Worst)
	slices.SortStableFunc(worst, func(a, b *transmitter) int {
		switch {
		case a.worse(b):
			return -1
		case b.worse(a):
			return 1
		}
		return 0
	})
	share := max(mostWorked/conditions, 1)
	if c.Index >= mostWorked {
		share = 0
	}
	for _, t := range worst[:min(len(worst), share)] {
		t.Worked = true
	}
}

// WorkedSums are the sums to work through: all of them, or of many the highest few.
func (c *condition) WorkedSums() []*sum {
	const most = 3
	if c.allDetail || len(c.Sums) <= most {
		return c.Sums
	}
	height := func(s *sum) float64 {
		switch {
		case s.Exemption != nil:
			return 0
		case s.Total == nil:
			return math.Inf(1)
		}
		return s.Total.Value()
	}
	highest := slices.Clone(c.Sums)
	slices.SortStableFunc(highest, func(a, b *sum) int { return cmp.Compare(height(b), height(a)) })
	highest = highest[:most]
	slices.SortFunc(highest, func(a, b *sum) int { return a.Number - b.Number })
	return highest
}
