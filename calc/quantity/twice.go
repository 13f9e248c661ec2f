package quantity

import (
	"errors"
	"math"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
)

// span is what a printed figure may stand for, given its rounding.
type span struct{ low, high float64 }

func (s span) meets(other span) bool {
	const noise = 1e-9
	return s.low <= other.high+noise*math.Abs(other.high) && other.low <= s.high+noise*math.Abs(s.high)
}

// spanOf gives the span of a figure, in the terms into which convert puts it.
func spanOf(text string, units map[string]scale, convert func(float64, Unit) float64) (span, Unit, error) {
	r, err := read(text)
	if err != nil {
		return span{}, "", err
	}
	var ends [2]float64
	var unit Unit
	for i, side := range []float64{-0.5, 0.5} {
		end := r
		end.value += side * r.step
		if strings.HasPrefix(r.unit, "db") { // a whole number of decibels is set, not rounded
			end.value = r.value + side*min(r.step, 0.1)
		}
		var value float64
		value, unit, err = end.in(units)
		ends[i] = convert(value, unit)
	}
	return span{ends[0], ends[1]}, unit, err
}

var secondFigure = lazy.Compile(`^([^(/=]+?) ?(?:\(=? ?([^()]+)\)|(?:/|=|≈|\bor\b) ?(.+))$`)

// twice splits a figure that is printed again in another unit, such as "6 dBm / 3.98 mW".
func twice(text string) (first, second string, found bool) {
	if !strings.ContainsAny(text, "(/=≈o") {
		return "", "", false
	}
	m := secondFigure.FindStringSubmatch(text)
	if m == nil || toleranceMark.MatchString(text[1:]) {
		return "", "", false
	}
	first, second = m[1], m[2]+m[3]
	return first, second, strings.ContainsAny(second, "0123456789")
}

// inDecibels picks the figure in dB from two spellings of one figure, which must agree.
func inDecibels(first, second string, units map[string]scale, ratio func(float64, Unit) float64) (string, error) {
	firstSpan, firstUnit, firstErr := spanOf(first, units, ratio)
	secondSpan, secondUnit, secondErr := spanOf(second, units, ratio)
	switch {
	case firstErr != nil:
		return "", firstErr
	case secondErr != nil:
		return "", secondErr
	case firstUnit == secondUnit:
		return "", errors.New("it holds two values, so keep one, or write those of several chains as a list")
	case !firstSpan.meets(secondSpan):
		return "", errors.New("its two values disagree, so keep the right one")
	case strings.HasPrefix(string(firstUnit), "dB"):
		return first, nil
	}
	return second, nil
}

// peakMark is a word that says no more than its key does: the highest value is always meant.
var peakMark = lazy.Compile(`^(?:≤|<=|max(?:imum)?\b\.?:?|peak\b:?) ?| ?\(?\b(?:max(?:imum)?\.?|peak)\)?$`)

func withoutPeakMark(text string) string {
	if !strings.ContainsAny(text, "≤<a") {
		return text
	}
	return peakMark.ReplaceAllString(text, "")
}

func onePower(text string) (string, error) {
	text = withoutPeakMark(text)
	first, second, found := twice(text)
	if !found {
		return text, nil
	}
	return inDecibels(first, second, powerUnits, func(value float64, unit Unit) float64 {
		return float64(Level{Value: value, Unit: unit}.milliwatts())
	})
}

var numericFirst = lazy.Compile(`^(numeric|numerical|linear)(?: gain)? ?[:=]? ?(.+)$`)

func oneGain(text string) (string, error) {
	text = withoutPeakMark(text)
	first, second, found := twice(text)
	if !found {
		return numericFirst.ReplaceAllString(text, "$2 $1"), nil
	}
	// Beside a gain in dB, a bare number can only be the numeric gain.
	figures := []string{numericFirst.ReplaceAllString(first, "$2 $1"), numericFirst.ReplaceAllString(second, "$2 $1")}
	for i, figure := range figures {
		_, _, err := measure(figure, gainUnits)
		if errors.Is(err, ErrNoUnit) {
			figures[i] += " numeric"
		}
	}
	return inDecibels(figures[0], figures[1], gainUnits, func(value float64, unit Unit) float64 {
		switch unit {
		case DBi:
			return Decibels(value).Ratio()
		case DBd:
			return (Decibels(value) + DipoleGain).Ratio()
		}
		return value
	})
}

// oneDistance takes the shorter of two spellings, as in "20 cm (8 in)".
func oneDistance(text string) (string, error) {
	first, second, found := twice(text)
	if !found {
		return text, nil
	}
	asIs := func(mm float64, _ Unit) float64 { return mm }
	firstSpan, _, firstErr := spanOf(first, distanceUnits, asIs)
	secondSpan, _, secondErr := spanOf(second, distanceUnits, asIs)
	switch {
	case firstErr != nil:
		return "", firstErr
	case secondErr != nil:
		return "", secondErr
	case !firstSpan.meets(secondSpan):
		return "", errors.New("its two values disagree, so keep the right one")
	case secondSpan.low+secondSpan.high < firstSpan.low+firstSpan.high:
		return second, nil
	}
	return first, nil
}
