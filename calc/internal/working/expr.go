// Package working is the arithmetic that an exhibit shows. A rule is written
// once, as an expression; that expression gives the value, the printed formula
// and the printed numbers, so the three cannot disagree.
package working

import (
	"math"
	"strconv"
)

// Expr is a formula over figures and constants.
type Expr interface {
	// eval computes the expression, reading each figure through operand.
	eval(operand func(*Figure) float64) float64
	write(w *texWriter)
	precedence() precedence
}

type operator int

const (
	add operator = iota
	subtract
	multiply
	juxtapose
	fraction
	slash
	power
	root
	logarithm
	greatest
	least
	nearest
	unitless
)

type operation struct {
	operator operator
	args     []Expr
}

type constant struct {
	value float64
	tex   string // empty: the shortest decimal
}

// Pi is π, at full precision as on a calculator.
var Pi Expr = constant{math.Pi, `\pi`}

// N is a constant of a formula.
func N(value float64) Expr { return constant{value: value} }

// Literal is a constant that its rule prints with trailing zeros, such as "3.0".
func Literal(text string) Expr {
	value, err := strconv.ParseFloat(text, 64)
	if err != nil {
		panic(err) // a mistake in a rule's source, never in a user's file
	}
	return constant{value, text}
}

// Add is the sum of its terms.
func Add(terms ...Expr) Expr { return chain(add, terms) }

// Sub is a − b.
func Sub(a, b Expr) Expr { return &operation{subtract, []Expr{a, b}} }

// Mul is the product of its factors, written with ×.
func Mul(factors ...Expr) Expr { return chain(multiply, factors) }

// Times is a product whose symbols are written side by side, as in 4πR².
func Times(factors ...Expr) Expr { return chain(juxtapose, factors) }

// Frac is a built-up fraction.
func Frac(a, b Expr) Expr { return &operation{fraction, []Expr{a, b}} }

// Over is a fraction on one line, for exponents.
func Over(a, b Expr) Expr { return &operation{slash, []Expr{a, b}} }

// Pow is base raised to exponent.
func Pow(base, exponent Expr) Expr { return &operation{power, []Expr{base, Bare(exponent)}} }

// Square is x².
func Square(x Expr) Expr { return Pow(x, N(2)) }

// Sqrt is the square root.
func Sqrt(x Expr) Expr { return &operation{root, []Expr{x}} }

// Log is the logarithm to base 10.
func Log(x Expr) Expr { return &operation{logarithm, []Expr{Bare(x)}} }

// Max is the greater of a and b.
func Max(a, b Expr) Expr { return &operation{greatest, []Expr{a, b}} }

// Min is the lesser of a and b.
func Min(a, b Expr) Expr { return &operation{least, []Expr{a, b}} }

// Round is the nearest whole number, halves rounding up.
func Round(x Expr) Expr { return &operation{nearest, []Expr{x}} }

// Bare prints the figures of x without units, as empirical formulas take them.
func Bare(x Expr) Expr { return &operation{unitless, []Expr{x}} }

// Linear turns decibels into a power ratio.
func Linear(decibels Expr) Expr { return Pow(N(10), Over(decibels, N(10))) }

// Decibels turns a power ratio into decibels.
func Decibels(ratio Expr) Expr { return Times(N(10), Log(ratio)) }

func chain(op operator, args []Expr) Expr {
	if len(args) == 1 {
		return args[0]
	}
	return &operation{op, args}
}

// Value computes e from unrounded figures.
func Value(e Expr) float64 { return e.eval((*Figure).Value) }

func (c constant) eval(func(*Figure) float64) float64 { return c.value }

func (o *operation) eval(operand func(*Figure) float64) float64 {
	v := o.args[0].eval(operand)
	switch o.operator {
	case root:
		return math.Sqrt(v)
	case logarithm:
		return math.Log10(v)
	case nearest:
		return byRule.to(v, 0)
	}
	for _, arg := range o.args[1:] {
		switch next := arg.eval(operand); o.operator {
		case add:
			v += next
		case subtract:
			v -= next
		case multiply, juxtapose:
			v *= next
		case fraction, slash:
			v /= next
		case power:
			v = math.Pow(v, next)
		case greatest:
			v = max(v, next)
		case least:
			v = min(v, next)
		}
	}
	return v
}

// operands appends the figures that e reads directly.
func operands(list []*Figure, e Expr) []*Figure {
	switch e := e.(type) {
	case *Figure:
		return append(list, e)
	case *operation:
		for _, arg := range e.args {
			list = operands(list, arg)
		}
	}
	return list
}

// noise is the relative error of floating point below which two values are
// equal. Without it, 1 mW reached by way of decibels could miss a 1 mW limit.
const noise = 1e-12

// AtMost reports whether a ≤ b. It is false if either is NaN.
func AtMost(a, b float64) bool { return a <= b+math.Abs(b)*noise }
