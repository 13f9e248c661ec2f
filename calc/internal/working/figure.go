package working

import (
	"math"
	"strconv"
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
	untied   bool      // it has been given a digit to settle a tie
	formula  Expr      // nil for a given
	also     []Expr    // other printed routes to the same value
	against  []*Figure // limits whose side the printed value must show
	same     *Figure   // the operand that it merely picks, and so prints like
}

// Style is the unit of a figure and the digits that it starts with.
type Style struct {
	unit        string
	decimals    int
	least, most int // significant digits, which take priority over decimals
	rounding    rounding
}

// Styles for each kind of figure.
var (
	Milliwatts      = Style{"mW", 0, 5, 5, toNearest}
	Converted       = Style{"mW", 0, 4, 4, toNearest} // a digit short of its source, so it seldom costs that one more
	Threshold       = Style{"mW", 0, 3, 3, toNearest}
	WholeMilliwatts = Style{"mW", 0, 0, 15, byRule}
	WholeMillimetre = Style{"mm", 0, 0, 15, byRule}
	OneDecimal      = Style{"", 1, 0, 15, byRule}
	DensityFCC      = Style{"mW/cm²", 3, 2, 4, toNearest}
	DensitySI       = Style{"W/m²", 3, 2, 4, toNearest}
	Field           = Style{"V/m", 2, 3, 4, toNearest}
	WeakField       = Style{"V/m", 0, 4, 4, toNearest}
	SAR             = Style{"W/kg", 3, 2, 4, toNearest}
	Ratio           = Style{"", 3, 2, 4, toNearest}
	Factor          = Style{"", 0, 4, 4, toNearest}
	Fraction        = Style{"", 0, 3, 3, toNearest}
	DBm             = Style{"dBm", 2, 0, 15, toNearest}
	DBi             = Style{"dBi", 2, 0, 15, toNearest}
	Margin          = Style{"dB", 1, 0, 15, toNearest}
	SafeCentimetres = Style{"cm", 1, 0, 15, up}
	SafeMetres      = Style{"m", 3, 0, 15, up}
	AllowedGain     = Style{"dBi", 1, 0, 15, down}
	AllowedDBm      = Style{"dBm", 2, 0, 15, down}
)

func (s Style) decimalsFor(v float64) int {
	if v == 0 && s.least > 0 {
		return 0 // "0.000" would look like a small value that lost its digits
	}
	if v == 0 || math.IsInf(v, 0) || math.IsNaN(v) {
		return s.decimals
	}
	whole := int(math.Floor(math.Log10(math.Abs(v))+noise)) + 1
	decimals := min(s.decimals, s.most-whole)
	if s.least > 0 {
		decimals = max(decimals, s.least-whole)
	}
	return max(decimals, 0)
}

// Derive computes a figure from a formula.
func Derive(symbol string, style Style, formula Expr) *Figure {
	f := &Figure{symbol: symbol, unit: style.unit, value: Value(formula), rounding: style.rounding, formula: formula}
	f.decimals = style.decimalsFor(f.value)
	if c, isConstant := formula.(constant); isConstant {
		_, fraction, _ := strings.Cut(c.text(), ".")
		f.formula, f.decimals = nil, len(fraction)
	}
	for _, operand := range picksFrom(formula) {
		if operand.value == f.value && operand.rounding == f.rounding {
			f.same = operand
		}
	}
	if f.rounding == byRule {
		f.value = halfUp(f.value, f.decimals)
	}
	return f
}

// picksFrom lists the figures of a formula that only picks one of them.
func picksFrom(formula Expr) []*Figure {
	if o, isOperation := formula.(*operation); isOperation && o.operator != greatest && o.operator != least {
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
	for most := (Style{least: 7}).decimalsFor(value); f.decimals < most && !f.exact(); {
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

// Quote repeats a figure as the given of another calculation, whose need for
// digits then cannot change how the original prints.
func Quote(symbol string, f *Figure) *Figure {
	return &Figure{symbol: symbol, unit: f.unit, value: f.value, decimals: f.places()}
}

// Also records that f must recompute by a second printed route too.
func Also(f *Figure, route Expr) { f.also = append(f.also, route) }

// Against records that f must print on its true side of limit.
func Against(f, limit *Figure) { f.against = append(f.against, limit) }

// Value returns the unrounded value.
func (f *Figure) Value() float64 { return f.value }

// Unit returns the unit, which is empty for a ratio.
func (f *Figure) Unit() string { return f.unit }

// Symbol returns the figure's name in formulas, as TeX.
func (f *Figure) Symbol() string { return f.symbol }

// Number returns the value with the digits that the exhibit prints.
func (f *Figure) Number() string {
	return strings.Replace(strconv.FormatFloat(f.printed(), 'f', f.places(), 64), "-", "−", 1)
}

// String returns the printed value and its unit.
func (f *Figure) String() string { return strings.TrimSpace(f.Number() + " " + f.unit) }

// Operands returns the figures that f is computed from; a given has none.
func (f *Figure) Operands() []*Figure { return operands(nil, f.formula) }

func (f *Figure) eval(operand func(*Figure) float64) float64 { return operand(f) }

// Derived reports whether f is the result of a step, and not a given.
func (f *Figure) Derived() bool { return f.formula != nil }
