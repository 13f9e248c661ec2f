package calc

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// commonAssumptions are the assumptions of every market.
var commonAssumptions = []rule.Assumption{
	{
		Fact: rule.Uncorrelated, Key: "power", Otherwise: asCorrelated,
		Warning: "the chains of %q are taken as uncorrelated, and would not pass with correlated signals, as in beamforming",
		Answers: []product.Fix{
			{Label: "They are correlated", Table: "transmitter", Key: "correlated", Value: "true"},
			{Label: "They are not correlated", Table: "transmitter", Key: "correlated", Value: "false"},
		},
	},
	{
		Fact: rule.AntennaArray, Key: "gain", Otherwise: asAlternatives,
		Warning: "the gains of %q are taken as one array, but if they are alternative antennas, one of them would not pass; for alternatives, list them as a choice of antennas; for an array, give one power for each chain",
	},
	{
		Fact: rule.ToleranceOfPower, Key: "field_strength", Otherwise: asToleranceOfField,
		Warning: "the tolerance of %q is taken as per cent of the power, and would not pass as per cent of the field strength; give it in dB",
	},
	{
		Fact: rule.OwnDistance, Key: "distance", Otherwise: atTheProductsDistance,
		Warning: "%q passes at its own distance, but not at the shorter one given for the product or condition; remove the distance that is wrong, or give every transmitter its own distance",
	},
}

func asCorrelated(s rule.Source) (rule.Source, bool) {
	t := *s.Input
	if len(t.Levels) < 2 || len(t.Gains) == 0 || t.Correlated || t.Where("correlated") != t.Where("") {
		return s, false
	}
	t.Gains, t.Correlated = slices.Repeat(t.Gains, len(t.Levels)/len(t.Gains)), true
	s.Input = &t
	return s, true
}

// asAlternatives takes the worst antenna alone. Behind a radiated power that is the lowest gain, which needs the most conducted power.
func asAlternatives(s rule.Source) (rule.Source, bool) {
	t := *s.Input
	if len(t.Levels) != 1 || len(t.Gains) < 2 {
		return s, false
	}
	byGain := func(a, b quantity.Gain) int { return cmp.Compare(a.DBi(), b.DBi()) }
	worst := slices.MinFunc(t.Gains, byGain)
	if t.Stated == product.Conducted {
		worst = slices.MaxFunc(t.Gains, byGain)
	}
	t.Gains, t.Correlated = []quantity.Gain{worst}, false
	s.Input = &t
	return s, true
}

func asToleranceOfField(s rule.Source) (rule.Source, bool) {
	t := *s.Input
	if t.Stated != product.FieldStrength || t.Levels[0].Tolerance.Unit != quantity.Percent {
		return s, false
	}
	level := t.Levels[0]
	field := 1 + level.Tolerance.Value/100
	level.Tolerance.Value = 100 * (field*field - 1)
	t.Levels = []quantity.Level{level}
	s.Input = &t
	return s, true
}

func atTheProductsDistance(s rule.Source) (rule.Source, bool) {
	shared := s.Condition.Distance
	if shared == nil || s.Condition.Least || *shared >= s.Distance {
		return s, false
	}
	s.Distance = *shared
	return s, true
}

// weighAssumptions records each assumption on which a pass depends, and warns of it. Of any other it says nothing.
func (a *assessor) weighAssumptions(out *result.Assessment, n *notes) {
	for _, assumption := range slices.Concat(commonAssumptions, a.rules.Assumptions) {
		decided := a.decidedBy(assumption, out)
		assume(out, assumption.Fact, decided)
		warnOf(assumption, decided, n)
	}
	crowded := sharingAWindow(out)
	if crowded != nil {
		assume(out, rule.SeparateWindows, crowded)
		n.add(firstWithDuty(crowded).Where("duty_cycle").Warn("assumption",
			"%s have duty cycles, and are assumed not to transmit simultaneously; they would not pass if they transmitted within one averaging time; if that can happen, give each a radio of its own and say which radios transmit together",
			rule.QuotedNames(crowded)))
	}
}

// warnOf names only the first few, since a long table may have the same question in every row.
func warnOf(assumption rule.Assumption, decided []*product.Transmitter, n *notes) {
	const most = 5
	for i, t := range decided[:min(len(decided), most)] {
		d := t.Where(assumption.Key).Warn("assumption", assumption.Warning, t.Name)
		if i == most-1 && len(decided) > most {
			d.Message += fmt.Sprintf("; the same is true of %d more", len(decided)-most)
		}
		n.add(d.Offer(answersFor(t, assumption)...))
	}
}

// answersFor puts the answers into a [[fill]] if the transmitter is a row of a table.
func answersFor(t *product.Transmitter, assumption rule.Assumption) []product.Fix {
	answers := slices.Clone(assumption.Answers)
	for i := range answers {
		if t.Where("").Key != "transmitter" {
			answers[i].Table, answers[i].Rows = "fill", t.Name
		}
	}
	return answers
}

func assume(out *result.Assessment, fact result.Fact, of []*product.Transmitter) {
	if len(of) > 0 {
		out.Assumptions = append(out.Assumptions, result.Assumption{Fact: fact, Transmitters: of})
	}
}

// decidedBy lists the transmitters that pass, alone or in a sum, only as an assumption is now read.
func (a *assessor) decidedBy(assumption rule.Assumption, out *result.Assessment) (decided []*product.Transmitter) {
	sources, assessed := slices.Clone(a.sources), slices.Clone(out.Transmitters)
	var open []int
	for i, s := range a.sources {
		other, isOpen := assumption.Otherwise(s)
		if isOpen {
			other.Power = a.derive(other.Input)
			sources[i], assessed[i], open = other, a.transmitter(other), append(open, i)
		}
	}
	if open == nil {
		return nil
	}
	passed := map[string]bool{}
	for _, sum := range out.Sums {
		passed[sumKey(sum)] = sum.Verdict == result.Compliant
	}
	inLostSum := map[string]bool{}
	for _, sum := range a.sums(sources, assessed) {
		if sum.Verdict == result.Compliant || !passed[sumKey(sum)] {
			continue
		}
		for _, radio := range sum.Radios {
			inLostSum[radio] = true
		}
	}
	for _, i := range open {
		t := out.Transmitters[i]
		if t.Verdict == result.Compliant && (assessed[i].Verdict != result.Compliant || inLostSum[t.Input.Radio]) {
			decided = append(decided, t.Input)
		}
	}
	return decided
}
