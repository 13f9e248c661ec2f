package calc

import (
	"math"
	"testing"
)

func TestAnExpectationChangesOnlyTheNumberOfTrials(t *testing.T) {
	const low, high = 20, 500
	for _, answer := range []int{low, low + 1, 77, high, high + 1} {
		want := answer
		if answer > high {
			want = 0
		}
		for _, expected := range []float64{math.NaN(), math.Inf(1), math.Inf(-1), 0, low, 76, 77, 78, high, high + 1} {
			trials := 0
			got := leastNear(expected, low, high, func(n int) bool {
				trials++
				return n >= answer
			})
			if got != want || answer == 77 && expected == 77 && trials != 2 {
				t.Errorf("expecting %v for %d: %d in %d trials", expected, answer, got, trials)
			}
		}
	}
}
