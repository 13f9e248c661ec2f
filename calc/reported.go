package calc

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// reportedFigure is a kind of figure that a product file takes from an evaluation.
type reportedFigure struct {
	key, name, use string
	fact           result.Fact
	in             func(*product.Transmitter, product.Condition) float64 // 0 if it is not given
	unit           string
}

var reportedFigures = []reportedFigure{
	{
		key: "sar", name: "SAR", use: "the FCC and ISED, under 20 cm, from 100 kHz to 6 GHz; other markets need sar_10g", fact: rule.OneSAR, unit: "W/kg",
		in: func(t *product.Transmitter, c product.Condition) float64 { return float64(t.SARIn(c)) },
	},
	{
		key: "sar_10g", name: "SAR over 10 g", fact: rule.OneSAR, unit: "W/kg",
		use: "the EU, the UK and Australia, under 20 cm, above 10 MHz and within their range for SAR; and for extremities in other markets",
		in:  func(t *product.Transmitter, c product.Condition) float64 { return float64(t.SAR10gIn(c)) },
	},
	{
		key: "power_density", name: "power density", use: "the FCC, under 20 cm, above 6 GHz", fact: rule.OneDensity, unit: "mW/cm²",
		in: func(t *product.Transmitter, c product.Condition) float64 { return float64(t.DensityIn(c)) },
	},
}

// reviewReported warns of a reported value that no check used, or that served several conditions or antennas.
func (n *notes) reviewReported(r *result.Product, byInput [][]*result.Transmitter) {
	for _, figure := range reportedFigures {
		shared := map[*result.Assessment][]*product.Transmitter{}
		for i := range r.Input.Transmitters {
			input := &r.Input.Transmitters[i]
			var uses []assessedIn
			for j, a := range r.Assessments {
				if byInput[j][i] != nil && figure.in(input, a.Condition) > 0 {
					uses = append(uses, assessedIn{a, byInput[j][i]})
				}
			}
			for _, a := range n.reviewUses(figure, input, uses) {
				shared[a] = append(shared[a], input)
			}
		}
		for _, a := range r.Assessments {
			assume(a, figure.fact, shared[a])
			n.reviewAntennas(figure, a)
		}
	}
}

// reviewUses returns the assessments in which one value stands for several conditions.
func (n *notes) reviewUses(figure reportedFigure, input *product.Transmitter, uses []assessedIn) []*result.Assessment {
	if uses == nil {
		return nil
	}
	at := input.Where(figure.key)
	users, conditions := figure.users(uses)
	ignoredBy := figure.ignoredBy(uses)
	switch {
	case conditions == 0:
		n.add(at.Warn("unused-key", "the reported %s is not used: it is only for %s", figure.name, figure.use))
	case ignoredBy != nil:
		n.add(at.Warn("unused-key", "the reported %s cannot be used for this transmitter in %s: it is only for %s", figure.name, strings.Join(ignoredBy, ", "), figure.use))
	}
	isOneForAll := figure.in(input, product.Condition{}) > 0
	if conditions < 2 || !isOneForAll {
		return nil
	}
	n.add(at.Warn("assumption", `one reported %s is used for %d conditions, and is printed for each of them; give a value for each, as in %s = { %q = "…" }`,
		figure.name, conditions, figure.key, users[0].Condition.Name))
	return users
}

// reviewAntennas warns where one value stands for a transmitter with each of several antennas.
func (n *notes) reviewAntennas(figure reportedFigure, a *result.Assessment) {
	options := map[string]int{}
	var served []*product.Transmitter
	for _, t := range a.Transmitters {
		if t.Input.Option != nil && figure.isUsedBy(assessedIn{a, t}) {
			options[t.Input.Option.Transmitter]++
			served = append(served, t.Input)
		}
	}
	served = slices.DeleteFunc(served, func(t *product.Transmitter) bool { return options[t.Option.Transmitter] < 2 })
	for _, t := range served {
		n.add(t.Where(figure.key).Warn("assumption", "one reported %s is used for %d antennas of %q, and is printed for each of them", figure.name, options[t.Option.Transmitter], t.Option.Transmitter).
			Advise("make sure that it is the highest, or give each antenna a transmitter of its own, with its gain and %s", figure.key))
	}
	assume(a, rule.OneForAntennas, served)
}

// assessedIn is one transmitter in one assessment.
type assessedIn struct {
	*result.Assessment
	transmitter *result.Transmitter
}

// users lists the assessments that take the value of one transmitter, and counts their conditions.
func (f reportedFigure) users(uses []assessedIn) (users []*result.Assessment, conditions int) {
	names := map[string]bool{}
	for _, a := range uses {
		if f.isUsedBy(a) {
			names[a.Condition.Name], users = true, append(users, a.Assessment)
		}
	}
	return users, len(names)
}

// ignoredBy lists the markets that ask for an evaluation of one transmitter, and do not take its value.
func (f reportedFigure) ignoredBy(uses []assessedIn) (markets []string) {
	for _, a := range uses {
		if a.transmitter.Verdict == result.EvaluationRequired && !f.isUsedBy(a) {
			markets = append(markets, strings.ToUpper(a.Market))
		}
	}
	return slices.Compact(markets)
}

// isUsedBy tells the two keys for SAR apart by their values. If those are equal, both are used.
func (f reportedFigure) isUsedBy(a assessedIn) bool {
	given := f.in(a.transmitter.Input, a.Condition)
	return given > 0 && slices.ContainsFunc(a.transmitter.Checks, func(c *result.Check) bool {
		isOfItsKind := c.Kind == result.ReportedKind && c.Value.Unit() == f.unit
		return isOfItsKind && (c.Method != result.ReportedSAR || c.Value.Value() == given)
	})
}
