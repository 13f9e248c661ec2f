package meaning

import "github.com/rfexhibit/rfexhibit/calc/quantity"

// The tolerances of the heuristics.
const (
	// A value fits a printed number within this share of it, beyond half its last digit.
	closely   = 0.01
	halfDigit = 0.5
	// A limit fits more loosely, since labs take it at another channel of the band.
	loosely = 0.05

	// enoughDigits must match, over the different values of a column, so that a fit is not by chance.
	enoughDigits = 1.4
	// sampleRows bounds the search, which is cubic in the columns.
	sampleRows = 8
	mostSeries = 10 // of one kind

	// widestTolerance is the most, in dB, that a bare number is taken for a tolerance.
	widestTolerance = 3
	// widestStatedTolerance is the same for a number in dB.
	widestStatedTolerance = 6
	// farAbove is how far a limit lies above a power, in dB, that cannot be its tune-up maximum.
	farAbove = 10
	// sameDecibels is the rounding of a sum of levels.
	sameDecibels = 0.06
)

// The distances at which labs calculate, unless they say otherwise.
const (
	Portable = 5 * quantity.Millimetre
	Mobile   = 20 * quantity.Centimetre
)
