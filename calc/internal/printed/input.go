package printed

import (
	"errors"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// The table reader weighs inputs against each other, and so must read them as the product will.

// bareNumber matches a number with a power of ten, which as a duty cycle would be read without its heading's unit.
var bareNumber = lazy.Compile(`^[\d.,]+ ?(?:[eE]|[xX×*] ?10\^?)[-−⁻+]?[\d⁰¹²³⁴-⁹]+$`)

// WithUnit parses a cell, which takes its heading's unit if it has none. It also returns the text that it parsed.
func WithUnit[Q any](parse func(string) (Q, error), text, unit string) (Q, string, error) {
	isBare := unit != "" && (strings.Trim(text, "0123456789.-") == "" || bareNumber.MatchString(text))
	if !isBare {
		q, err := parse(text)
		if unit == "" || !errors.Is(err, quantity.ErrNoUnit) {
			return q, text, err
		}
	}
	text += " " + unit
	q, err := parse(text)
	return q, text, err
}

// WithTolerance raises a power in mW by a tolerance.
func WithTolerance(mW float64, t quantity.Tolerance) float64 {
	switch t.Unit {
	case quantity.DB:
		return mW * quantity.Decibels(t.Value).Ratio()
	case quantity.Percent:
		return mW * (1 + t.Value/100)
	}
	return mW + t.Value
}
