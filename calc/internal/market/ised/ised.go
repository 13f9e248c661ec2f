// Package ised holds Canada's RF exposure rules: RSS-102, Issue 6 and Issue 5.
package ised

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// nerveStimulationTop is the highest frequency at which nerve stimulation needs its own assessment.
const nerveStimulationTop = 10 * quantity.Megahertz

// issue is what differs between the issues of RSS-102.
type issue struct {
	number                                        int
	sarTable                                      sarTable
	sarExemption, oneMilliwatt, eirp, levels, sum string // clauses
	estimate, fields                              string
}

var (
	issue6 = issue{
		number: 6, sarTable: issue6Table11,
		sarExemption: "RSS-102 Issue 6 §6.3, Table 11",
		oneMilliwatt: "RSS-102 Issue 6 §6.5",
		eirp:         "RSS-102 Issue 6 §6.6",
		levels:       "RSS-102 Issue 6 §5.3.2",
		sum:          "RSS-102 Issue 6 §8",
		estimate:     "RSS-102 Issue 6 §7.1.8",
		fields:       "RSS-102 Issue 6 §5.3",
	}
	issue5 = issue{
		number: 5, sarTable: issue5Table1,
		sarExemption: "RSS-102 Issue 5 §2.5.1, Table 1",
		oneMilliwatt: "ISED Notice 2021-DRS0005",
		eirp:         "RSS-102 Issue 5 §2.5.2",
		levels:       "RSS-102 Issue 5, Tables 4 and 6",
		sum:          "RSS-102 Issue 5",
		estimate:     "ISED Notice 2016-DRS001",
		fields:       "RSS-102 Issue 5, Tables 4 and 6",
	}
)

// Market is Canada.
var Market = rule.Market{
	ID: "ised", Setup: setup, Provisions: provisions, CheckValues: checkValues,
	Editions: []rule.Edition{
		edition("Issue 6", 6), edition("Issue 5", 5),
	},
}

func edition(name string, issue int) rule.Edition {
	return rule.Edition{
		Name: name, Settings: product.Product{ISED: product.ISED{Issue: issue}},
		Option: &product.Product{ISED: product.ISED{Issue: issue, InterpolateDistance: true}},
	}
}

// setup gives the rules of the product's issue of RSS-102.
func setup(p *product.Product) (rule.Procedure, product.Diagnostics) {
	var warnings product.Diagnostics
	if p.ISED.IC == "" {
		warnings = append(warnings, rule.Blank(p, "ised", "ic", "IC number"))
	}
	i := issue6
	if p.ISED.Issue == 5 {
		i = issue5
		warnings = append(warnings, p.Where("ised.issue").Warn("further-check", "since 2024-12-15 ISED takes new filings under Issue 6 only"))
	}
	measured := i.measured()
	rules := rule.Procedure{
		Near:          []rule.Method{i.reportedSAR(), measured.Near(), i.sarExemptionMethod(p.ISED.InterpolateDistance), i.oneMilliwattMethod()},
		Far:           []rule.Method{measured.Far(), i.eirpExemption(), i.referenceLevel()},
		Implant:       []rule.Method{i.reportedSAR(), i.implantExemption()},
		Portable:      portable,
		AveragingTime: referencePeriod,
		Hold:          hold,
		Jumps:         []quantity.Distance{product.MobileDistance}, // exactly 20 cm can still be portable use
		Term: func(s rule.Source, t *result.Transmitter) *result.Term {
			return withCoil(t, measured.Term(s, t, i.term(s, t)))
		},
		SumClause:     func(product.Condition, []*result.Term) string { return i.sum },
		UnverifiedSum: i.unverifiedSum,
	}
	if i.number == 6 {
		rules.Near, rules.Far = append(rules.Near, coilExemption), append(rules.Far, coilExemption)
	}
	for _, t := range p.Transmitters {
		if i.number == 5 && t.Coil != nil {
			warnings = append(warnings, t.Where("coil").Warn("unused-key", "Issue 5 has no exemption for coils; file under Issue 6"))
		}
	}
	return rules, warnings
}

// portable takes exactly 20 cm as the standard does for a portable product, and as labs do for any other.
func portable(s rule.Source) bool {
	c := s.Condition
	switch {
	case s.Distance != product.MobileDistance:
		return s.Distance < product.MobileDistance
	case c.CategoryInferred: // another transmitter's own distance must not change the rule for this one
		return c.Distance != nil && *c.Distance < product.MobileDistance
	}
	return c.Category == product.Portable
}

// unverifiedSum passes over only a sum without SAR under Issue 5, whose terms were read in sources.
func (i issue) unverifiedSum(terms []*result.Term) []string {
	if i.number == 5 && !rule.HasFields(terms) && !slices.ContainsFunc(terms, func(t *result.Term) bool { return t.SAR != nil }) {
		return nil
	}
	return []string{i.sumMark()}
}

// carriedOver marks a figure that was read for Issue 5 and only assumed to be the same in Issue 6.
func (i issue) carriedOver(mark string) []string {
	if i.number == 5 {
		return nil
	}
	return []string{mark}
}

// referencePeriod is that of Safety Code 6, Tables 5 and 6.
func referencePeriod(f quantity.Frequency, _ bool) time.Duration {
	minutes := min(6, 616_000/math.Pow(f.In(quantity.Megahertz), 1.2))
	return time.Duration(minutes * float64(time.Minute))
}

func sarLimit(c product.Condition) *w.Figure {
	limit := rule.ByUse[string]{Body: "1.6", Extremity: "4", OccupationalBody: "8", OccupationalExtremity: "20"}.For(c)
	return w.Derive(`\mathrm{SAR_{lim}}`, w.SAR, w.Literal(limit))
}

func (i issue) sarLimits() string { return fmt.Sprintf("RSS-102 Issue %d, SAR limits", i.number) }

func (i issue) reportedSAR() rule.Method {
	return rule.Marked(rule.ReportedSAR(i.sarLimits(), sarLimit), func(s rule.Source) []string {
		if s.Condition.Occupational {
			return []string{i.controlledMark()}
		}
		return nil
	})
}

func (i issue) oneMilliwattMethod() rule.Method {
	limit := func() *w.Figure { return w.Given(`P_{\text{lim}}`, 1, "mW") }
	return rule.Method{
		ID: result.OneMilliwatt, Clause: i.oneMilliwatt, NeedsGain: true, NeedsWholeBand: true,
		Range: quantity.Band{Low: 6 * quantity.Gigahertz, High: 30 * quantity.Gigahertz},
		Check: func(s rule.Source) *result.Check {
			c := rule.Compare(rule.Greater(s.Power.Conducted, s.Power.EIRP), limit(), s.Input.Band.Low, s.Distance)
			c.Unverified = i.carriedOver(i.oneMilliwattMark())
			return c
		},
		State: func(product.Condition) result.Rule { return result.Rule{Figures: rule.Figures{"Limit": limit()}} },
	}
}

func (i issue) implants() string {
	clause, _, _ := strings.Cut(i.sarExemption, ",")
	return clause
}

// implantExemption is 1 mW in place of the table. No exemption is known above 30 GHz.
func (i issue) implantExemption() rule.Method {
	m := i.oneMilliwattMethod()
	m.Clause = i.implants()
	m.Range.Low = 3 * quantity.Kilohertz
	compare := m.Check
	m.Check = func(s rule.Source) *result.Check {
		c := compare(s)
		c.Unverified = []string{i.implantMark()}
		return c
	}
	return m
}

// term is a transmitter's part of the total exposure ratio. An exempt transmitter still counts.
func (i issue) term(s rule.Source, t *result.Transmitter) *result.Term {
	if !t.Portable {
		return rule.TermOf(rule.Find(t, result.ReferenceLevel))
	}
	reported := rule.Find(t, result.ReportedSAR)
	if reported != nil {
		return rule.TermOf(reported)
	}
	c := rule.Find(t, result.SARExemption)
	if c != nil && c.Passed {
		limit := sarLimit(s.Condition)
		return rule.EstimatedSAR(c, estimatedSAR(limit, c.Value, c.Limit), limit, i.estimateMark())
	}
	c = rule.Find(t, result.OneMilliwatt)
	if c != nil && c.Passed {
		term := rule.TermOf(c)
		if s.Condition.Implant { // the tenth is for power density, so implants share their 1 mW
			return term
		}
		term.Ratio = w.Derive(c.Ratio.Symbol(), w.Ratio, milliwattShare(c.Value, c.Limit))
		return term
	}
	return nil
}

// estimatedSAR takes a quarter of the limit: Issue 5's 0.4 W/kg, scaled for the use as the exemption limit is.
func estimatedSAR(limit, power, threshold w.Expr) w.Expr {
	return w.Mul(w.N(0.25), limit, w.Frac(power, threshold))
}

func milliwattShare(power, threshold w.Expr) w.Expr { return w.Mul(w.N(0.1), w.Frac(power, threshold)) }
