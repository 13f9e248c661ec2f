// Package rule holds what every regulator's rules are built from: the shape of
// a market, tables of limits, the band search and the far-field formula.
package rule

import (
	"time"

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
}

// Market is one regulator's rules, set up for one product. The optional parts may be nil.
type Market struct {
	// Near and Far are the methods for portable use and for any other, best first.
	Near, Far []Method
	// Implant are the methods for an implant. Optional: the default is Near.
	Implant []Method
	// Portable picks between Near and Far. Optional: the default is under 20 cm.
	Portable func(Source) bool
	// AlsoShow are methods to print whether or not they are in force.
	AlsoShow []Method
	// AveragingTime is the longest period over which a duty cycle counts.
	AveragingTime func(f quantity.Frequency, occupational bool) time.Duration
	// Doubts are the open facts that matter to this regulator alone. Optional.
	Doubts []Doubt
	// Hold gives a reason why no method can clear a source. Optional.
	Hold func(Source) result.Reason

	// Term is an assessed transmitter's share in a sum, or nil if it has none.
	Term func(Source, *result.Transmitter) *result.Term
	// TermBesideExemptions replaces a term in a sum that also holds exemptions. Optional.
	TermBesideExemptions func(Source, *result.Term) *result.Term
	// ExemptTogether clears a combination, given each radio's highest conducted power. Optional.
	ExemptTogether func(strongest []*result.Transmitter) *result.Exemption
	// UnverifiedSum names what is unverified in the way that these terms are added. Optional.
	UnverifiedSum func([]*result.Term) []string
	// SumClause names the rule under which these terms are added. Some of a sum's terms may be lacking.
	SumClause func(product.Condition, []*result.Term) string
}

// Method is one way to show compliance.
type Method struct {
	ID        result.Method
	Clause    string
	Range     quantity.Band
	NeedsGain bool
	Reported  bool // it takes a figure from an evaluation, and so does not rest on power
	// Outside gives a reason, besides its range, why the method does not apply. Optional.
	Outside func(Source) result.Reason
	// Check applies the method.
	Check func(Source) *result.Check
	// State gives the method's formulas and tables.
	State func(product.Condition) result.Rule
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
	if c.Method == result.ReportedSAR {
		term.SAR = c.Value
	}
	return term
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

// ReportedSAR compares the SAR from an existing evaluation with its limit.
func ReportedSAR(clause string, limit func(product.Condition) *w.Figure) Method {
	return Method{
		ID: result.ReportedSAR, Clause: clause, Reported: true, Range: quantity.Band{Low: 100 * quantity.Kilohertz, High: 6 * quantity.Gigahertz},
		Check: func(s Source) *result.Check {
			c := Compare(w.Given(`\mathrm{SAR}`, float64(s.Input.SAR), "W/kg"), limit(s.Condition), s.Input.Band.Low, s.Distance)
			c.Kind, c.Evaluation = result.ReportedKind, true
			return c
		},
		State: func(c product.Condition) result.Rule { return result.Rule{Figures: Figures{"Limit": limit(c)}} },
	}
}

// Figures are the constants and formulas of a rule, by the names that templates use.
type Figures = map[string]*w.Figure

// Unknown stands for a quantity in a formula that is stated and not computed.
func Unknown(symbol string) *w.Figure { return w.Given(symbol, 1, "") }
