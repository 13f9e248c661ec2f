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
	given          func(*product.Transmitter, product.Condition) bool
	// serves reports whether a check rests on it, and shared whether one value stands for every condition.
	serves func(*result.Check) bool
	shared func(*product.Transmitter) bool
}

func isSAR(c *result.Check) bool { return c.Value.Unit() == "W/kg" }

var reportedFigures = []reportedFigure{
	{
		key: "sar", name: "SAR", use: "the FCC and ISED, under 20 cm, from 100 kHz to 6 GHz", fact: rule.OneSAR,
		given:  func(t *product.Transmitter, c product.Condition) bool { return t.SARIn(c) > 0 },
		serves: isSAR,
		shared: func(t *product.Transmitter) bool { return t.SARIn(product.Condition{}) > 0 },
	},
	{
		key: "power_density", name: "power density", use: "the FCC, under 20 cm, above 6 GHz", fact: rule.OneDensity,
		given:  func(t *product.Transmitter, c product.Condition) bool { return t.DensityIn(c) > 0 },
		serves: func(c *result.Check) bool { return !isSAR(c) },
		shared: func(t *product.Transmitter) bool { return t.DensityIn(product.Condition{}) > 0 },
	},
}

// reviewReported warns of a reported figure that no check used, or that served several conditions.
func (n *notes) reviewReported(r *result.Product, byInput [][]*result.Transmitter) {
	for _, figure := range reportedFigures {
		shared := map[*result.Assessment][]*product.Transmitter{}
		for i := range r.Input.Transmitters {
			input := &r.Input.Transmitters[i]
			if !slices.ContainsFunc(r.Input.Conditions, func(c product.Condition) bool { return figure.given(input, c) }) {
				continue
			}
			var uses []assessedIn
			for j, a := range r.Assessments {
				if byInput[j][i] != nil {
					uses = append(uses, assessedIn{a, byInput[j][i]})
				}
			}
			if uses == nil {
				continue
			}
			users, conditions := figure.users(uses)
			ignoredBy := figure.ignoredBy(uses)
			if conditions > 0 && ignoredBy != nil {
				n.add(input.Where(figure.key).Warn("unused-key", "the reported %s does not clear this transmitter for %s: it is used only for %s", figure.name, strings.Join(ignoredBy, ", "), figure.use))
			}
			switch {
			case conditions == 0:
				n.add(input.Where(figure.key).Warn("unused-key", "the reported %s is not used: it is used only for %s", figure.name, figure.use))
			case conditions > 1 && figure.shared(input):
				n.add(input.Where(figure.key).Warn("assumption", `one reported %s serves %d conditions, and is printed as that of each; give one for each, as in %s = { %q = "…" }`,
					figure.name, conditions, figure.key, users[0].Condition.Name))
				for _, a := range users {
					shared[a] = append(shared[a], input)
				}
			}
		}
		for a, transmitters := range shared {
			assume(a, figure.fact, transmitters)
		}
	}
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
		if f.isUsedBy(a.transmitter) {
			names[a.Condition.Name], users = true, append(users, a.Assessment)
		}
	}
	return users, len(names)
}

// ignoredBy lists the markets that ask for an evaluation of one transmitter, and do not take its value.
func (f reportedFigure) ignoredBy(uses []assessedIn) (markets []string) {
	for _, a := range uses {
		t := a.transmitter
		if t.Verdict == result.EvaluationRequired && f.given(t.Input, a.Condition) && !f.isUsedBy(t) {
			markets = append(markets, strings.ToUpper(a.Market))
		}
	}
	return slices.Compact(markets)
}

func (f reportedFigure) isUsedBy(t *result.Transmitter) bool {
	return slices.ContainsFunc(t.Checks, func(c *result.Check) bool { return c.Kind == result.ReportedKind && f.serves(c) })
}
