package working

import (
	"math"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Figure is one named number of a calculation: a given, or the result of a step.
type Figure struct {
	symbol   string // TeX
	unit     string
	value    float64
	decimals int
	rounding rounding
	scalable bool    // it is spelt in a unit that suits its size
	formula  Expr    // nil for a given
	same     *Figure // the operand that it merely picks, and so prints like
}

// Derive computes a figure from a formula. One that is only a rule's Literal keeps the rule's digits.
func Derive(symbol string, style Style, formula Expr) *Figure {
	f := &Figure{symbol: symbol, unit: style.unit, value: Value(formula), rounding: style.rounding, formula: formula, scalable: style.rounding != byRule}
	f.decimals = style.decimalsFor(f.value)
	c, isConstant := formula.(constant)
	if isConstant {
		f.formula = nil
		_, fraction, _ := strings.Cut(c.tex, ".")
		if c.tex != "" {
			f.decimals = len(fraction)
		}
	}
	for _, operand := range picksFrom(formula) {
		if operand.value == f.value && operand.rounding == f.rounding && operand.decimals >= f.decimals {
			f.same = operand
		}
	}
	if f.rounding == byRule {
		f.value = byRule.to(f.value, f.decimals)
	}
	return f
}

// picksFrom lists the figures of a formula that only picks one of them.
func picksFrom(formula Expr) []*Figure {
	o, isOperation := formula.(*operation)
	if isOperation && o.operator != greatest && o.operator != least {
		return nil
	}
	return operands(nil, formula)
}

// Given is a figure from the product file or a rule. It prints as it was typed.
func Given(symbol string, value float64, unit string) *Figure {
	f := &Figure{symbol: symbol, unit: unit, value: value}
	if strings.HasPrefix(unit, "dB") {
		f.decimals = 2
	}
	return f.asTyped()
}

// Declared is a given with the digits of its style, and more only if it was typed with more.
func Declared(symbol string, style Style, value float64) *Figure {
	return Derive(symbol, style, N(value)).asTyped()
}

func (f *Figure) asTyped() *Figure {
	const mostDigits = 7
	for most := decimalsOf(math.Abs(f.value), mostDigits); f.decimals < most && f.hasDigitsBeyond(0); {
		f.decimals++
	}
	return f
}

// MHz is a frequency in MHz, with the symbol f.
func MHz(f quantity.Frequency) *Figure { return Given("f", f.In(quantity.Megahertz), "MHz") }

// GHz is a frequency in GHz.
func GHz(f quantity.Frequency) *Figure {
	return Given(`f_{\text{GHz}}`, f.In(quantity.Gigahertz), "GHz")
}

// Millimetres is a distance in mm.
func Millimetres(symbol string, d quantity.Distance) *Figure {
	return Given(symbol, d.In(quantity.Millimetre), "mm")
}

// Centimetres is a distance in cm.
func Centimetres(symbol string, d quantity.Distance) *Figure {
	return Given(symbol, d.In(quantity.Centimetre), "cm")
}

// Metres is a distance in m.
func Metres(symbol string, d quantity.Distance) *Figure {
	return Given(symbol, d.In(quantity.Metre), "m")
}

// Quote repeats a figure under another symbol, as the given of another calculation.
func Quote(symbol string, f *Figure) *Figure {
	return &Figure{symbol: symbol, unit: f.unit, value: f.value, rounding: f.rounding, scalable: f.scalable, same: f}
}

// Value returns the unrounded value.
func (f *Figure) Value() float64 { return f.value }

// Unit returns the unit of Value and Number, which is empty for a ratio.
func (f *Figure) Unit() string { return f.unit }

// Symbol returns the figure's name in formulas, as TeX.
func (f *Figure) Symbol() string { return f.symbol }

// Operands returns the figures that f is computed from; a given has none.
func (f *Figure) Operands() []*Figure { return operands(nil, f.formula) }

// Operand finds the figure with a symbol among those that f is computed from. It panics if there is none.
func Operand(f *Figure, symbol string) *Figure {
	all := f.Operands()
	return all[slices.IndexFunc(all, func(operand *Figure) bool { return operand.symbol == symbol })]
}

func (f *Figure) eval(operand func(*Figure) float64) float64 { return operand(f) }

// Derived reports whether f is the result of a step, and not a given.
func (f *Figure) Derived() bool { return f.formula != nil }
