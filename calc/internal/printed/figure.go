// Package printed reads a figure as someone else printed it: a number, its
// unit, and the precision of its last digit. An input to an assessment is read
// by package quantity; this is for comparing figures with each other.
package printed

import (
	"math"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
)

// Figure is a printed number.
type Figure struct {
	Number float64
	Step   float64 // the worth of its last digit
	Unit   Unit
}

var (
	signs    = strings.NewReplacer("−", "-", "–", "-", "×", "x", "⁻", "^-")
	numbered = lazy.Compile(`^([+-]?) ?(\d{1,3}(?:,\d{3})+\.\d*|[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d+)?|\d*[.,]\d{3}(?: \d{1,3})+\b|\d*[.,]?\d+)(?:[eE]([+-]?\d+)| ?[xX*] ?10(?:\^([+-]?\d+)|(-\d+)))? ?(.*)$`)
)

// Read reads a number, which has the given unit unless it names another.
func Read(text string, unit Unit) (Figure, bool) {
	if strings.Trim(text, "0123456789.-") == "" { // as most are
		return figureOf(text, "", unit)
	}
	m := numbered.FindStringSubmatch(norm.NFKC.String(signs.Replace(text)))
	if m == nil {
		return Figure{}, false
	}
	if m[6] != "" {
		named, known := UnitOf(m[6])
		if !known {
			return Figure{}, false
		}
		unit = named
	}
	digits := strings.ReplaceAll(m[2], ",", ".")
	if strings.Contains(m[2], ".") {
		digits = strings.ReplaceAll(m[2], ",", "")
	}
	return figureOf(m[1]+strings.ReplaceAll(digits, " ", ""), m[3]+m[4]+m[5], unit)
}

func figureOf(digits, exponent string, unit Unit) (Figure, bool) {
	number, err := strconv.ParseFloat(digits, 64)
	power, _ := strconv.Atoi(exponent)
	_, decimals, _ := strings.Cut(digits, ".")
	f := Figure{number * math.Pow10(power), math.Pow10(power - len(decimals)), unit}
	return f, err == nil && math.Abs(f.Base()) < 1e30 && f.Step > 0 && f.Step < 1e30
}

// Base is the value in the base unit of its dimension.
func (f Figure) Base() float64 { return f.Unit.ToBase(f.Number) }

// Covers reports whether a value in the base unit lies within some steps of the last digit.
func (f Figure) Covers(base, steps float64) bool {
	return math.Abs(f.Unit.FromBase(base)-f.Number) <= steps*f.Step*(1+1e-9)
}

// Span gives the values that round to the figure, in the base unit. A whole
// number of decibels is taken to a tenth, since it is set and not rounded.
func (f Figure) Span() (low, high float64) {
	half := f.Step / 2
	if f.Unit.InDecibels() {
		half = min(half, 0.05)
	}
	return f.Unit.ToBase(f.Number - half), f.Unit.ToBase(f.Number + half)
}

// Format prints a value in the base unit as the figure would have it, with at least three digits.
func (f Figure) Format(base float64) string {
	number := f.Unit.FromBase(base)
	decimals := 2
	if !f.Unit.InDecibels() && number != 0 {
		decimals = max(2-int(math.Floor(math.Log10(math.Abs(number)))), 0)
	}
	return strings.TrimSpace(strconv.FormatFloat(number, 'f', decimals, 64) + " " + f.Unit.Name)
}

// Plain prints a number without the binary noise in its last places.
func Plain(number float64) string { return Rounded(number, 12) }

// Rounded prints a number to some significant digits, and without an exponent.
func Rounded(number float64, digits int) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(number, 'g', digits, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}
