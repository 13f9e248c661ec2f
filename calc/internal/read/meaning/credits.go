package meaning

import (
	"math"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// A duty cycle and a cable loss lower the exposure, so neither may be used twice.

// IsTimeAveraged reports a power whose heading says that the duty cycle is in it.
func (c Column) IsTimeAveraged() bool {
	return c.Says(words.Duty) && !c.Says(words.Without) || c.Says(words.TimeAveraged) && !c.Mapped
}

// IsAfterLoss reports a power or a gain whose heading says that the cable loss is in it.
func (c Column) IsAfterLoss() bool {
	if c.Is(GainKey) {
		return c.Says(words.Including, words.Loss) && !c.Says(words.Without, words.Array)
	}
	atTheAntenna := c.Says(words.Antenna) && (c.heading.Port == "" || strings.Contains(c.heading.Rest, "input")) && !c.Says(words.Each) && !c.Mapped
	return atTheAntenna || c.Says(words.Loss) && !c.Says(words.Without)
}

var dutyFactor = heuristic{
	"duty-factor", "A duty factor in dB is a credit if it leads from one power down to a time-averaged one.",
	func(t *Table) (found []Finding) {
		powers := t.Columns.Inputs(PowerKey)
		for _, c := range t.Columns.Inputs(AddedGainKey).Where(func(c Column) bool { return c.Says(words.Duty) }) {
			averaged, burst, leads := t.leadsUp(c, powers[:min(len(powers), mostSeries)])
			if leads && !burst.IsTimeAveraged() && averaged.Says(words.TimeAveraged, words.Average) && burst.Index < averaged.Index {
				found = append(found, c.is(input(DutyKey), "it leads from "+t.NameColumn(burst.Index)+" down to "+t.NameColumn(averaged.Index)))
			}
		}
		return found
	},
}

var averageBesideBurst = heuristic{
	"average-beside-burst", "Beside a burst power and a duty cycle, a time-averaged power is a result.",
	func(t *Table) (found []Finding) {
		powers, duties := t.Columns.Inputs(PowerKey), t.Columns.Inputs(DutyKey)
		bursts := powers.Where(func(c Column) bool { return !c.IsTimeAveraged() })
		if duties == nil || bursts == nil {
			return nil
		}
		e := t.evidence
		averages := cross(e.powers(PowerKey), []series{e.duty(duties[0])}, times)
		for _, c := range powers.unmapped().Where(func(c Column) bool { return c.Chains == 0 && c.heading.Port == "" }) {
			f, unchanged := e.best(c, averages), e.best(c, e.powers(PowerKey))
			use := result(claim.Power).spare(PowerKey)
			switch {
			case f.holds() && (c.IsTimeAveraged() || f.matched > unchanged.matched && !saysItsOwnPower(c)):
				found = append(found, c.is(use, "it follows from "+t.names(f)))
			case c.IsTimeAveraged():
				found = append(found, c.ask(WorseForVerdict, "this power does not follow from the burst power and the duty cycle",
					c.answer("It is a wrong result", use, ""), c.answer("It is an input", c.Use, "")))
			}
		}
		return found
	},
}

// highestPower is the input that is highest in the first sampled row.
func (t *Table) highestPower() (highest Column, found bool) {
	powers := t.Columns.Inputs(PowerKey)
	if powers == nil {
		powers = t.Columns.Inputs(EIRPKey, ERPKey)
	}
	top := 0.0
	for _, c := range powers {
		sum := 0.0
		for _, mW := range t.evidence.level(c).values {
			if !math.IsNaN(mW) {
				sum += mW
			}
		}
		if sum > top*(1+closely) {
			highest, top, found = c, sum, true
		}
	}
	return highest, found
}

// creditOrNone asks whether a duty cycle or a loss is still to be applied. Without evidence there is no credit.
func (t *Table) creditOrNone(c Column, factor series, text string) Finding {
	none, credit := c.answer("It is already included", leftOut("it may already be included"), ""), c.answer("Apply it", c.Use, "")
	in := t.evidence.inputs()
	if in.powers != nil {
		in.radiated = nil
	}
	without, with := in, in
	without.credits = nil
	for _, other := range in.credits {
		if len(other.columns) == 0 || other.columns[0] != c.Index && len(other.columns) == 1 {
			without.credits = append(without.credits, other)
		}
	}
	with.credits = cross(without.credits, []series{factor}, times)
	withCredit, withoutCredit := t.evidence.fitOfResults(with), t.evidence.fitOfResults(without)
	switch {
	case withCredit.beats(withoutCredit):
		return c.ask(Shown, text+"; the table's results apply it", credit, none)
	case withoutCredit.beats(withCredit):
		return c.is(none.Use, "the table's results do not apply it")
	}
	return c.ask(Worse, text, none, credit)
}

var dutyInPower = heuristic{
	"duty-in-power", "A power that is called average may already include the duty cycle.",
	func(t *Table) (found []Finding) {
		power, hasPower := t.highestPower()
		isAverage := hasPower && power.Says(words.Average, words.Net) && !power.Says(words.Burst) && !power.IsTimeAveraged() && !power.Mapped
		for _, c := range t.Columns.Inputs(DutyKey).unmapped() {
			if isAverage && !c.Unit.InDecibels() {
				text := t.NameColumn(power.Index) + " may already include this duty cycle"
				found = append(found, t.creditOrNone(c, t.evidence.duty(c), text))
			}
		}
		return found
	},
}

var bareDutyFactor = heuristic{
	"bare-duty-factor", "A duty factor without a unit may be a fraction of the time, or a correction in dB.",
	func(t *Table) (found []Finding) {
		for _, c := range t.Columns.Inputs(DutyKey).unmapped() {
			isShare := t.Columns.Has(func(other Column) bool { return other.IsTimeAveraged() && other.Claims(claim.Power) })
			if c.lacksUnit() && c.isIn(printed.Bare) && strings.Contains(strings.ToLower(c.heading.Text), "factor") && !isShare {
				found = append(found, t.creditOrNone(c, t.evidence.duty(c), "this factor has no unit, so it may be a correction in dB"))
			}
		}
		return found
	},
}

var lossInGain = heuristic{
	"loss-in-gain", "A loss gives no credit if it is that of the test cable, is given per length, or may be in a net gain or power.",
	func(t *Table) (found []Finding) {
		for _, c := range t.Columns.Inputs(LossKey).unmapped() {
			text := t.whyNoCredit(c)
			switch {
			case text == "":
			case c.Says(words.PerLength):
				found = append(found, c.ask(Worse, text,
					c.answer("Leave it out", leftOut("a loss per length"), "dB"), c.answer("It is the loss of the whole cable", c.Use, "dB")))
			case t.hasOnlyAMeterReading():
				found = append(found, c.ask(Worse, "this may be the loss of the test cable, which must be added to the reading",
					c.answer("Add it to the reading", input(ToleranceKey), "dB"), c.answer("It is the product's own loss", c.Use, "dB")))
			default:
				f := t.creditOrNone(c, t.evidence.loss(c), text).inUnit("dB")
				found = append(found, f)
			}
		}
		return found
	},
}

var notOfTheFeed = lazy.Compile(`(?i)\b(?:body|hand|head|space|air|wall|propagation|mismatch|polari[sz]ation|penetration)\b`)

func (t *Table) hasOnlyAMeterReading() bool {
	return every(t.Columns.Inputs(PowerKey), func(c Column) bool { return strings.Contains(strings.ToLower(c.heading.Text), "reading") })
}

// whyNoCredit says why a loss may give no credit, or "".
func (t *Table) whyNoCredit(c Column) string {
	powers, gains := t.Columns.Inputs(PowerKey), t.Columns.Inputs(GainKey)
	lower, higher, leads := t.leadsUp(c, powers[:min(len(powers), mostSeries)])
	isTestCable := leads && (lower.Index < higher.Index || lower.Says(words.Measured)) && !lower.Says(words.Antenna, words.Net, words.Loss)
	power, hasPower := t.highestPower()
	isNet := func(c Column) bool { return c.Says(words.Net, words.Total) || c.heading.Symbol == "system" }
	switch {
	case c.Says(words.PerLength):
		return "this loss is given per length, and not for the whole cable"
	case isTestCable, c.Says(words.Test, words.Measured), t.hasOnlyAMeterReading():
		return "this may be the loss of the test cable, which is already added to the power"
	case gains != nil && every(gains, isNet):
		return t.NameColumn(gains[0].Index) + " may already include this loss"
	case hasPower && power.Says(words.Net) && power.Is(PowerKey):
		return t.NameColumn(power.Index) + " may already include this loss"
	case notOfTheFeed.MatchString(c.heading.Text):
		return "this may not be a loss on the way to the antenna"
	case c.lacksUnit() && c.isIn(printed.Bare):
		return "this loss has no unit"
	}
	return ""
}
