package rule

import (
	"time"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Market is all that shared code knows of a regulator.
type Market struct {
	// ID names its table in a product file, and its templates. Unless package
	// product declares keys for it, it is a country's two letters.
	ID string
	// Editions are its sets of rules, the usual one first. Optional: the default is one.
	Editions []Edition
	// Setup gives the procedure that a product asks for, and what is wrong or lacking in its table.
	Setup func(*product.Product) (Procedure, product.Diagnostics)
	// Provisions lists every limit and constant of all its editions.
	Provisions func() []Provision
	// CheckValues are published figures that its methods must reproduce.
	CheckValues []CheckValue
}

// Edition is one of a market's sets of rules, and the settings that choose it.
type Edition struct {
	Name     string
	Settings product.Product
	// Option is other settings that a filing may lawfully use, so that an audit does not dispute them. Optional.
	Option *product.Product
}

// Procedure is one regulator's rules, set up for one product. The optional parts may be nil.
type Procedure struct {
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
	// Assumptions are the assumptions that matter to this regulator alone. Optional.
	Assumptions []Assumption
	// Jumps are the distances beyond which a result can be worse than at a shorter one, besides that of mobile use. Optional.
	Jumps []quantity.Distance
	// Alternative is another procedure that a filing may follow. Optional.
	Alternative *Alternative
	// Hold gives a reason why a source's checks cannot clear it. Optional.
	Hold func(Source, *result.Transmitter) result.Reason
	// Criteria are what a source must meet besides a limit. Optional.
	Criteria func(Source, *result.Transmitter) []result.Criterion
	// Review warns of what this regulator's signatory should know. Optional.
	Review func(*result.Assessment) product.Diagnostics

	// Term is an assessed transmitter's share in a sum, or nil if it has none.
	Term func(Source, *result.Transmitter) *result.Term
	// TermBesideExemptions replaces a term in a sum that also holds exemptions. Optional.
	TermBesideExemptions func(Source, *result.Term) *result.Term
	// Together clears a combination without a sum of ratios. Optional.
	Together *JointExemption
	// UnverifiedSum names what is unverified in the way that these terms are added. Optional.
	UnverifiedSum func([]*result.Term) []string
	// SumClause names the rule under which these terms are added. Some of a sum's terms may be lacking.
	SumClause func(product.Condition, []*result.Term) string
}

// Alternative is a procedure, and the key that chooses it.
type Alternative struct {
	Setting string // as a line of TOML
	Procedure
}

// JointExemption is for very weak sources that transmit together.
type JointExemption struct {
	// Stronger reports whether a counts for more than b, of the same radio.
	Stronger func(a, b *result.Transmitter) bool
	// Exempt takes the strongest transmitter of each radio, and returns nil if they are not exempt.
	Exempt func(strongest []*result.Transmitter) *result.Exemption
}

// Method is one way to show compliance.
type Method struct {
	ID        result.Method
	Clause    string
	Range     quantity.Band
	NeedsGain bool
	Reported  bool // it takes a figure from an evaluation, and so does not rest on power
	// Key names the key of the product file that a reported method takes. Optional.
	Key string
	// NeedsWholeBand is set if it cannot clear a part of a band.
	NeedsWholeBand bool
	// Offered reports whether a source has what the method takes. If not, nothing is said of it. Optional.
	Offered func(Source) bool
	// Outside gives a reason, besides its range, why the method does not apply. Optional.
	Outside func(Source) result.Reason
	// Stands reports a miss that counts although the method could not clear the source. Optional.
	Stands func(Source) bool
	// Check applies the method.
	Check func(Source) *result.Check
	// State gives the method's formulas and tables.
	State func(product.Condition) result.Rule
}

// Takes reports whether the method is offered for a source.
func (m Method) Takes(s Source) bool { return m.Offered == nil || m.Offered(s) }

// Blank warns of an identifier that a market's table lacks.
func Blank(p *product.Product, table, key, what string) product.Diagnostic {
	at := p.Where(table + "." + key)
	at.Key, at.Source = "", ""
	return at.Warn("blank", "no %s is given", what).Advise("add %s under [%s] before filing", key, table).Lacks(table + "." + key)
}
