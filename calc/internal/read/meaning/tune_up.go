package meaning

import (
	"math"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// Under "Tune-up", labs print a tolerance (±1), a nominal power with it (2±1), the maximum (3), or a factor (1.26).

var (
	onlyTolerance = lazy.Compile(`^(?:±|\+ ?/? ?[-−]|\+? ?[\d.]+ ?(?:dB)? ?/ ?[-−])`)
	withNominal   = lazy.Compile(`\d ?(?:dBm|m?W)? ?\(?(?:±|\+ ?/? ?[-−\d]|[~～])`)
)

var toleranceSigns = heuristic{
	"tolerance-signs", "Cells such as ±1 are tolerances, and cells such as 2±1 are powers.",
	func(t *Table) (found []Finding) {
		for _, c := range t.Columns {
			mayHoldIt := c.Role == Unknown || c.mayBe(PowerKey, EIRPKey, ERPKey, ToleranceKey, AddedGainKey)
			switch {
			case mayHoldIt && every(c.Texts(), onlyTolerance.MatchString):
				found = append(found, c.is(input(ToleranceKey), "its cells start with ±"))
			case c.Is(ToleranceKey) && mostly(c.Texts(), withNominal.MatchString) && !mostly(c.Texts(), onlyTolerance.MatchString):
				found = append(found, c.is(input(PowerKey), "its cells hold a power with its tolerance"))
			}
		}
		return found
	},
}

var tuneUpFactor = heuristic{
	"tune-up-factor", "A tune-up factor without a unit may be linear or in dB.",
	func(t *Table) (found []Finding) {
		for _, c := range t.Columns.unmapped() {
			isScaling := c.Role == Unknown && c.Says(words.Factor) && c.Says(words.TuneUp, words.Power) ||
				c.Role == Unknown && c.heading.Except(words.Factor).IsEmpty() && t.Columns.Inputs(MeasuredSARKey) != nil
			isFactor := c.Says(words.Factor, words.Numeric, words.Ratio) && c.Says(words.TuneUp, words.Tolerance) && !c.Says(words.Maximum)
			if !c.isIn(printed.Bare) || !isScaling && !isFactor || !c.allNumbers(func(f printed.Figure) bool { return f.Number >= 1 }) {
				continue
			}
			linear, decibels := c.answer("It is a factor", input(ToleranceKey), "numeric"), c.answer("It is in dB", input(ToleranceKey), "dB")
			asLinear, asDecibels := t.raises(c.in("numeric")), t.raises(c.in("dB"))
			const text = "the tune-up factor may be linear or in dB"
			switch {
			case c.Says(words.Numeric):
				found = append(found, c.is(linear.Use, "its heading says that it is linear").inUnit("numeric"))
			case asLinear.beats(asDecibels):
				found = append(found, c.ask(Shown, text+"; the table's results fit a linear one", linear, decibels))
			case asDecibels.beats(asLinear):
				found = append(found, c.ask(Shown, text+"; the table's results fit one in dB", decibels, linear))
			default:
				found = append(found, c.ask(Worse, text, linear, decibels))
			}
		}
		return found
	},
}

// raises is how well the table's other numbers fit its powers with a tolerance.
func (t *Table) raises(tolerance Column) fit {
	var raised []series
	for _, c := range t.Columns.Inputs(PowerKey) {
		raised = append(raised, t.evidence.tolerated(c, tolerance))
	}
	return t.evidence.fitOfPowers(raised)
}

var bareTuneUp = heuristic{
	"bare-tune-up", "Bare numbers under Tune-up are tolerances if they are small, and maximum powers if they lie at or above the other powers.",
	func(t *Table) (found []Finding) {
		for _, c := range t.Columns.Inputs(PowerKey, ToleranceKey).unmapped() {
			isBare := c.Texts() != nil && len(c.numbers()) == len(c.Texts()) && every(c.Texts(), words.IsPlainNumber)
			isOpen := c.Unit.Name == "dBm" || c.isIn(printed.Bare) || c.Unit.Name == "dB" && !t.IsOwn
			if c.Says(words.TuneUp, words.Tolerance) && isBare && isOpen && !c.Says(words.Factor) {
				found = append(found, t.toleranceOrMaximum(c)...)
			}
		}
		return found
	},
}

func (t *Table) toleranceOrMaximum(c Column) []Finding {
	others := t.Columns.Inputs(PowerKey, EIRPKey, ERPKey).except(c).Where(func(other Column) bool {
		return other.isIn(printed.Power) && (c.heading.Port == "" || other.heading.Port == c.heading.Port || !other.Says(words.TuneUp))
	})
	tolerance, maximum := c.is(input(ToleranceKey), "").inUnit("dB"), c.is(input(PowerKey), "").inUnit("dBm")
	because := func(f Finding, evidence string) []Finding {
		f.Evidence = evidence
		return []Finding{f}
	}
	if others == nil {
		if c.isIn(printed.Bare) && t.Columns.Inputs(FieldKey, PowerKey, EIRPKey, ERPKey).except(c) == nil {
			return []Finding{c.is(input(PowerKey), "no other column gives a power")}
		}
		return nil
	}
	upTo := func(most float64) bool {
		return c.allNumbers(func(f printed.Figure) bool { return f.Number >= 0 && f.Number <= most })
	}
	couldBeMaximum, isRepeated := t.compareWithPowers(c, others)
	saysPower := c.Says(words.Power, words.Maximum, words.Nominal, words.Including, words.Limit) || c.Unit.Name == "dBm" && !c.Says(words.Tolerance)
	switch {
	case c.Unit.Name == "dB" && upTo(widestStatedTolerance) && (!saysPower || c.Is(ToleranceKey)):
		return because(tolerance, "its numbers are small and in dB")
	case upTo(widestTolerance) && !couldBeMaximum:
		return because(tolerance, "its numbers are small, and below the power")
	case !(saysPower && couldBeMaximum && c.Says(words.Maximum)) && t.explainsAMaximum(c.in("dB"), others):
		return because(tolerance, "one power plus this gives another")
	case !upTo(widestStatedTolerance), couldBeMaximum && (!upTo(widestTolerance) || saysPower || isRepeated):
		return because(maximum, "its numbers are those of a maximum power")
	}
	return []Finding{c.ask(Worse, "this may be a tolerance, or the maximum power",
		c.answer("It is the maximum power", input(PowerKey), "dBm"), c.answer("It is a tolerance", input(ToleranceKey), "dB"))}
}

// compareWithPowers tries a column as dBm. A maximum is never far below another power of its row, and is often printed again.
func (t *Table) compareWithPowers(c Column, others Columns) (couldBeMaximum, isRepeated bool) {
	const mostBelow = 1 // dB
	couldBeMaximum, isRepeated = true, true
	for _, row := range t.evidence.rows {
		f, isFigure := c.Figure(row)
		if !isFigure {
			continue
		}
		lowest, repeated := math.Inf(1), false
		for _, other := range others {
			dBm := decibels(other.Level(row).Full)
			if !math.IsNaN(dBm) {
				lowest = min(lowest, dBm)
			}
			repeated = repeated || math.Abs(dBm-f.Number) < sameDecibels && other.Says(words.TuneUp, words.Maximum)
		}
		couldBeMaximum = couldBeMaximum && (f.Number > lowest-mostBelow || math.IsInf(lowest, 1))
		isRepeated = isRepeated && repeated
	}
	return couldBeMaximum, isRepeated
}

func decibels(ratio float64) float64 { return 10 * math.Log10(ratio) }

func (t *Table) explainsAMaximum(tolerance Column, powers Columns) bool {
	return powers.Has(func(nominal Column) bool {
		return powers.except(nominal).Has(func(top Column) bool { return t.addsUp(nominal, tolerance, top) })
	})
}

// addsUp reports whether a power and a tolerance give another power, and by more than the rounding.
func (t *Table) addsUp(nominal, tolerance, top Column) bool {
	e := t.evidence
	with, without := e.fit(top, e.tolerated(nominal, tolerance)), e.fit(top, e.level(nominal))
	return with.isMost() && with.digits >= 1 && with.matched > without.matched
}

var nominalPlusTolerance = heuristic{
	"nominal-plus-tolerance", "A power that is another plus the tolerance is the maximum, so the tolerance is not added to it again.",
	func(t *Table) (found []Finding) {
		tolerances := t.Columns.Inputs(ToleranceKey)
		if tolerances == nil || t.IsOwn {
			return nil
		}
		powers := t.Columns.Where(func(c Column) bool { return c.mayBe(PowerKey, EIRPKey, ERPKey) })
		powers = powers[:min(len(powers), mostSeries)]
		hasNominal := powers.Has(func(c Column) bool { return c.Says(words.Nominal) && !c.Says(words.Measured) })
		for _, nominal := range powers {
			for _, top := range powers.except(nominal) {
				isByChance := hasNominal && nominal.Says(words.Measured)
				if isByChance || !t.addsUp(nominal, tolerances[0], top) || powerKeyOf(nominal) != powerKeyOf(top) {
					continue
				}
				maximum := Columns{top}.have(IsMaximum, "it is "+t.NameColumn(nominal.Index)+" plus the tolerance")
				if top.isOpen {
					maximum.Use = &top.byUnit
				}
				found = append(found, maximum, Columns{nominal}.have(IsNominal, "with the tolerance it gives "+t.NameColumn(top.Index)))
			}
		}
		return found
	},
}

var toleranceUnit = heuristic{
	"tolerance-unit", "A tolerance under dBm, or without a unit beside a power in dBm, is in dB.",
	func(t *Table) (found []Finding) {
		besideDecibels := t.Columns.Inputs(PowerKey, EIRPKey, ERPKey, FieldKey).Has(func(c Column) bool { return c.Unit.InDecibels() })
		for _, c := range t.Columns.Inputs(ToleranceKey) {
			if c.Unit.Spelling == "dBm" || c.lacksUnit() && besideDecibels {
				found = append(found, c.hasUnit("dB", "the power is in decibels"))
			}
		}
		return found
	},
}
