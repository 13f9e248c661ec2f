package working

import "math"

type rounding int

const (
	toNearest rounding = iota
	up                 // safe distances
	down               // allowed gains
	byRule             // the rule itself rounds, to a fixed place
)

// Style is a kind of figure: its unit in formulas, and the digits that its size gives it.
type Style struct {
	unit     string
	decimals func(size float64) int // negative for tens, hundreds and so on
	rounding rounding
}

// Styles for each kind of figure.
var (
	Milliwatts      = Style{"mW", powerDecimals, toNearest}
	Threshold       = Style{"mW", thresholdDecimals, toNearest}
	WholeMilliwatts = Style{"mW", fixed(0), byRule}
	WholeMillimetre = Style{"mm", fixed(0), byRule}
	OneDecimal      = Style{"", fixed(1), byRule}
	DensityFCC      = Style{"mW/cm²", significant(3), toNearest}
	DensitySI       = Style{"W/m²", significant(3), toNearest}
	Field           = Style{"V/m", significant(3), toNearest}
	MagneticField   = Style{"A/m", significant(3), toNearest}
	AmpereTurns     = Style{"ampere-turns", significant(3), toNearest}
	SAR             = Style{"W/kg", significant(3), toNearest}
	Ratio           = Style{"", significant(3), toNearest}
	Factor          = Style{"", significant(4), toNearest}
	DBm             = Style{"dBm", fixed(2), toNearest}
	DBi             = Style{"dBi", fixed(2), toNearest}
	Margin          = Style{"dB", fixed(1), toNearest}
	SafeCentimetres = Style{"cm", distanceDecimals(1), up}
	SafeMetres      = Style{"m", distanceDecimals(100), up}
	AllowedGain     = Style{"dBi", fixed(1), down}
	AllowedDBm      = Style{"dBm", fixed(2), down}
)

func fixed(decimals int) func(float64) int { return func(float64) int { return decimals } }

// significant keeps a whole number whole.
func significant(digits int) func(float64) int {
	return func(size float64) int { return max(decimalsOf(size, digits), 0) }
}

func decimalsOf(size float64, digits int) int {
	if size == 0 || math.IsInf(size, 0) || math.IsNaN(size) {
		return 0 // "0.000" would look like a small value that lost its digits
	}
	return digits - 1 - int(math.Floor(math.Log10(size)+noise))
}

// The sizes from which a figure takes a larger unit.
const (
	wattsFrom  = 10_000 // mW
	metresFrom = 200    // cm
)

// thresholdDecimals gives 95.6 mW, 1596 mW and 125 W.
func thresholdDecimals(mW float64) int {
	if mW < wattsFrom {
		return significant(3)(mW)
	}
	return decimalsOf(mW, 3)
}

// powerDecimals gives 102.33 mW, as labs print it, and otherwise the digits of a threshold.
func powerDecimals(mW float64) int {
	if mW >= 1 && mW < 1000 {
		return 2
	}
	return thresholdDecimals(mW)
}

// distanceDecimals gives 8.4 cm and 66.8 m, for a unit of some centimetres.
func distanceDecimals(centimetres float64) func(float64) int {
	return func(size float64) int {
		if size*centimetres < metresFrom {
			return 1 + int(math.Round(math.Log10(centimetres)))
		}
		return decimalsOf(size, 3)
	}
}

// slack is the part of the last digit that is put down to floating point.
const slack = 1e-9

func (r rounding) to(v float64, decimals int) float64 {
	scaled := v * math.Pow10(decimals)
	switch r {
	case up:
		scaled = math.Ceil(scaled - slack)
	case down:
		scaled = math.Floor(scaled + slack)
	default:
		scaled = math.Copysign(math.Floor(math.Abs(scaled)+0.5+slack), v)
	}
	if decimals < 0 {
		return scaled * math.Pow10(-decimals)
	}
	return scaled/math.Pow10(decimals) + 0 // the sum turns −0 into 0
}

// decimalsFor goes by the size as it prints, so that 999.996 and 1000 are spelt alike.
func (s Style) decimalsFor(v float64) int {
	return s.decimals(math.Abs(s.rounding.to(v, s.decimals(math.Abs(v)))))
}
