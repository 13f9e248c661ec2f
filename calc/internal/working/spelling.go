package working

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// scale is a unit in which a figure is spelt, as a power of ten of its unit in formulas.
type scale struct {
	unit     string
	exponent int
}

// scales lists the units of each kind that has several, smallest first.
var scales = map[string][]scale{
	"mW": {{"mW", 0}, {"W", 3}, {"kW", 6}, {"MW", 9}, {"GW", 12}},
	"cm": {{"cm", 0}, {"m", 2}},
	"m":  {{"cm", -2}, {"m", 0}},
}

// scale is the unit that suits the figure's size.
func (f *Figure) scale() scale {
	choices, size := scales[f.unit], math.Abs(f.printed())
	switch {
	case !f.scalable || choices == nil:
		return scale{f.unit, 0}
	case f.unit != "mW" && size*math.Pow10(-choices[0].exponent) < metresFrom, f.unit == "mW" && size < wattsFrom:
		return choices[0]
	}
	suits := choices[1]
	for _, s := range choices[2:] {
		if size >= math.Pow10(s.exponent) {
			suits = s
		}
	}
	return suits
}

// digitsIn prints a value with some decimals, in a unit of 10 to some power.
func digitsIn(value float64, decimals, exponent int) string {
	return strconv.FormatFloat(value*math.Pow10(-exponent), 'f', max(decimals+exponent, 0), 64)
}

func (f *Figure) numberIn(s scale) string {
	return strings.Replace(digitsIn(f.printed(), f.places(), s.exponent), "-", "−", 1)
}

// Number returns the value in the figure's Unit, with the digits that the exhibit prints.
func (f *Figure) Number() string { return f.numberIn(scale{f.unit, 0}) }

// String returns the printed value, in a unit that suits its size.
func (f *Figure) String() string {
	s := f.scale()
	return strings.TrimSpace(f.numberIn(s) + " " + s.unit)
}

// Column prints figures of one kind in one unit: the smallest of theirs in which
// none has more than five whole digits. A nil figure gives an empty text.
func Column(figures []*Figure) (numbers []string, unit string) {
	var used []scale
	largest := 0.0
	for _, f := range figures {
		if f != nil {
			used, largest = append(used, f.scale()), max(largest, math.Abs(f.printed()))
		}
	}
	numbers = make([]string, len(figures))
	if used == nil {
		return numbers, ""
	}
	slices.SortFunc(used, func(a, b scale) int { return a.exponent - b.exponent })
	shared := used[len(used)-1]
	at := slices.IndexFunc(used, func(s scale) bool { return largest < math.Pow10(s.exponent+5) })
	if at >= 0 {
		shared = used[at]
	}
	for i, f := range figures {
		if f != nil {
			numbers[i] = f.numberIn(shared)
		}
	}
	return numbers, shared.unit
}
