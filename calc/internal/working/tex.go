package working

import (
	"math"
	"strconv"
	"strings"
)

// Formula returns the step that gives f, in symbols, as TeX. It is empty for a given.
func (f *Figure) Formula() string { return tex(f.formula, texWriter{}) }

// Substitution returns the same step with numbers put in. They have the digits that it takes to give the printed result.
func (f *Figure) Substitution() string {
	if f.formula == nil {
		return ""
	}
	return tex(f.formula, texWriter{numbers: true, guards: f.guardDigits()})
}

// Result returns the printed value and its unit as TeX. Where the figure is
// spelt in another unit than its formula gives, it is an equation of the two.
func (f *Figure) Result() string {
	result := tex(f, texWriter{numbers: true})
	s := f.scale()
	if s.exponent != 0 {
		result += " = " + digitsIn(f.printed(), f.places(), s.exponent) + unitTeX(s.unit)
	}
	return result
}

// InlineFormula returns e in symbols as TeX, with its fractions on one line.
func InlineFormula(e Expr) string { return tex(e, texWriter{inline: true}) }

func tex(e Expr, w texWriter) string {
	if e == nil {
		return ""
	}
	e.write(&w)
	return w.String()
}

type texWriter struct {
	strings.Builder
	numbers bool // figures print as values, not as symbols
	bare    bool // and without their units
	inline  bool // fractions take a slash
	guards  guards
}

// precedence is how tightly an expression holds together without brackets.
type precedence int

const (
	ofSum precedence = iota
	ofProduct
	ofFraction
	ofAtom
)

func (constant) precedence() precedence { return ofAtom }
func (*Figure) precedence() precedence  { return ofAtom }

func (o *operation) precedence() precedence {
	switch o.operator {
	case add, subtract:
		return ofSum
	case multiply, juxtapose, slash:
		return ofProduct
	case fraction, power:
		return ofFraction
	case unitless:
		return o.args[0].precedence()
	}
	return ofAtom
}

func (c constant) text() string {
	if c.tex != "" {
		return c.tex
	}
	return strconv.FormatFloat(c.value, 'f', -1, 64)
}

func (c constant) write(w *texWriter) { w.WriteString(c.text()) }

func (f *Figure) write(w *texWriter) {
	if !w.numbers {
		w.WriteString(f.symbol)
		return
	}
	more := w.guards[f.value]
	for more > 0 && !f.hasDigitsBeyond(more-1) { // an equal operand asked for them
		more--
	}
	value, decimals := f.guarded(more), f.places()+more
	if f.isVast() {
		exponent := int(math.Floor(math.Log10(value) + noise))
		w.WriteString(digitsIn(value, decimals, exponent) + ` \times 10^{` + strconv.Itoa(exponent) + "}")
	} else {
		w.WriteString(digitsIn(value, decimals, 0))
	}
	if !w.bare {
		w.WriteString(unitTeX(f.unit))
	}
}

// isVast reports a power that a formula shows with a power of ten, since zeros would pass for digits.
func (f *Figure) isVast() bool { return f.scalable && f.unit == "mW" && f.printed() >= wattsFrom }

func unitTeX(unit string) string {
	if unit == "" {
		return ""
	}
	unit, squared := strings.CutSuffix(unit, "²")
	tex := `\ \text{` + strings.Replace(unit, "µ", `}\mu\text{`, 1) + `}`
	if squared {
		tex += "^2"
	}
	return tex
}

var functionNames = map[operator]string{greatest: `\max`, least: `\min`}

func (o *operation) write(w *texWriter) {
	first := o.args[0]
	switch o.operator {
	case add:
		w.join(o.args, " + ", ofSum)
	case subtract:
		first.write(w)
		w.WriteString(" - ")
		w.operand(o.args[1], ofProduct, true)
	case multiply:
		w.join(o.args, ` \times `, ofProduct)
	case juxtapose:
		w.juxtapose(o.args)
	case slash:
		w.join(o.args, "/", ofFraction)
	case fraction:
		if w.inline {
			w.operand(first, ofProduct, false)
			w.WriteString("/")
			w.operand(o.args[1], ofFraction, true)
			return
		}
		w.enclose(`\frac{`, first, "}")
		w.enclose("{", o.args[1], "}")
	case power:
		f, isFigure := first.(*Figure)
		if isFigure && w.numbers && (!w.bare && f.unit != "" || f.isVast()) {
			w.enclose("(", f, ")")
		} else {
			w.operand(first, ofAtom, true)
		}
		w.enclose("^{", o.args[1], "}")
	case root:
		w.enclose(`\sqrt{`, first, "}")
	case logarithm:
		w.enclose(`\log_{10}\left(`, first, `\right)`)
	case greatest, least:
		w.enclose(functionNames[o.operator]+"(", first, `,\ `)
		w.enclose("", o.args[1], ")")
	case nearest:
		w.enclose(`\text{round}(`, first, ")")
	case unitless:
		was := w.bare
		w.bare = true
		first.write(w)
		w.bare = was
	}
}

func (w *texWriter) enclose(before string, e Expr, after string) {
	w.WriteString(before)
	e.write(w)
	w.WriteString(after)
}

func (w *texWriter) join(args []Expr, separator string, within precedence) {
	for i, arg := range args {
		if i > 0 {
			w.WriteString(separator)
		}
		w.operand(arg, within, i > 0)
	}
}

// juxtapose writes factors side by side, with × only where two numbers would meet.
func (w *texWriter) juxtapose(factors []Expr) {
	for i, factor := range factors {
		o, _ := factor.(*operation)
		switch {
		case i == 0:
		case w.numbers && factor != Pi && (o == nil || o.operator != logarithm):
			w.WriteString(` \times `)
		default:
			w.WriteString(" ")
		}
		w.operand(factor, ofProduct, i > 0)
	}
}

// operand writes e, in brackets if it is loose, or negative after an operator.
func (w *texWriter) operand(e Expr, within precedence, afterOperator bool) {
	f, isFigure := e.(*Figure)
	if e.precedence() < within || isFigure && afterOperator && w.numbers && f.printed() < 0 {
		w.enclose(`\left(`, e, `\right)`)
		return
	}
	e.write(w)
}
