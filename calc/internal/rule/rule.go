// Package rule holds what every regulator's rules are built from: the shape of
// a market, tables of limits, the band search and the far-field formula.
package rule

import (
	"slices"

	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Source is one transmitter in one condition of use.
type Source struct {
	Input     *product.Transmitter
	Condition product.Condition
	Distance  quantity.Distance
	Power     *result.Power
	// IsPart is set if the input's band is only a part of the transmitter's.
	IsPart bool
	// IsSupposed gives it every reported value that it lacks, at a negligible level, to find out which would help.
	IsSupposed bool
}

// Compare makes a check of a value against its limit, of the commonest kind. A value equal to the limit passes.
func Compare(value, limit *w.Figure, f quantity.Frequency, d quantity.Distance) *result.Check {
	return &result.Check{
		Kind: result.ThresholdKind, Frequency: f, Distance: d, Value: value, Limit: limit,
		Ratio:  Ratio(value, limit),
		Passed: w.AtMost(value.Value(), limit.Value()),
	}
}

// Ratio is a value's share of its limit.
func Ratio(value, limit *w.Figure) *w.Figure {
	return w.Derive(`\text{ratio}`, w.Ratio, w.Frac(value, limit))
}

// Greater is the higher of conducted power and a radiated power.
func Greater(conducted, radiated *w.Figure) *w.Figure {
	return w.Derive(`P_{\text{eff}}`, w.Milliwatts, w.Max(conducted, radiated))
}

// Find returns the check by a method that bears on the verdict, or nil.
func Find(t *result.Transmitter, method result.Method) *result.Check {
	for _, c := range t.Checks {
		if c.Method == method && !c.Informative {
			return c
		}
	}
	return nil
}

// TermOf is the term that is simply a check's ratio; nil for a nil check.
func TermOf(c *result.Check) *result.Term {
	if c == nil {
		return nil
	}
	term := &result.Term{Check: c, Ratio: c.Ratio, Unverified: c.Unverified}
	if c.Value.Unit() == sarUnit {
		term.SAR = c.Value
	}
	return term
}

// SARLimit is what the SAR of a term is divided by.
func SARLimit(t *result.Term) *w.Figure {
	both := t.Ratio.Operands()
	return both[slices.IndexFunc(both, func(f *w.Figure) bool { return f != t.SAR })]
}

// CountSARs counts the terms that are a reported or estimated SAR.
func CountSARs(terms []*result.Term) (n int) {
	for _, t := range terms {
		if t.SAR != nil {
			n++
		}
	}
	return n
}

// EstimatedSAR is the term of an exempt transmitter whose SAR is estimated.
func EstimatedSAR(c *result.Check, estimate w.Expr, limit *w.Figure, unverified string) *result.Term {
	sar := w.Derive(`\mathrm{SAR_{est}}`, w.SAR, estimate)
	return &result.Term{Check: c, SAR: sar, Ratio: Ratio(sar, limit), Unverified: append([]string{unverified}, c.Unverified...)}
}

// Figures are the constants and formulas of a rule, by the names that templates use.
type Figures = map[string]*w.Figure

// Unknown stands for a quantity in a formula that is stated and not computed.
func Unknown(symbol string) *w.Figure { return w.Given(symbol, 1, "") }
