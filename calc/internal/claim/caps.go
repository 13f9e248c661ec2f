package claim

import (
	"math"
	"slices"
)

// RadioCaps are the limits on power, in mW, that radio standards commonly set. They are no limits on exposure.
var RadioCaps = []float64{10, 25, 100, 125, 200, 250, 500, 1000, 2000, 3000, 4000, 7000, 30_000, 100_000}

// IsRadioCap reports a power that equals one of them, also as it is rounded in dBm.
func IsRadioCap(mW float64) bool {
	const rounding = 0.008
	return slices.ContainsFunc(RadioCaps, func(limit float64) bool { return math.Abs(mW/limit-1) < rounding })
}
