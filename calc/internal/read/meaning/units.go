package meaning

import (
	"math"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// The arithmetic supplies a unit or a role that a heading leaves open. It never changes one that is stated.

// pickUnit gives the one unit under which the table's numbers fit best, or "".
func pickUnit(units []string, try func(unit string) fit) string {
	fits := make([]fit, len(units))
	for i, unit := range units {
		fits[i] = try(unit)
	}
	for i, unit := range units {
		others := slices.Delete(slices.Clone(fits), i, i+1)
		if every(others, fits[i].beats) {
			return unit
		}
	}
	return ""
}

// shownIn proposes the unit that the arithmetic picks. A warning says so if another would be worse.
func shownIn(c Column, use Use, picked string, units []string) Finding {
	answers := []Answer{c.answer("The unit is "+picked, use, picked)}
	for _, unit := range units {
		if unit != picked {
			answers = append(answers, c.answer("The unit is "+unit, use, unit))
		}
	}
	return c.ask(Shown, "the heading does not say what the unit of the "+keyInWords(use.Key)+" is; the table's numbers fit "+picked, answers...)
}

// unitOnly keeps a finding from confirming a column's use as well.
func unitOnly(f Finding) Finding {
	f.Use = nil
	return f
}

var powerUnits = []string{"dBm", "mW", "W"}

func (t *Table) pickPowerUnit(c Column, key string) string {
	e := t.evidence
	return pickUnit(powerUnits, func(unit string) fit {
		power := e.level(c.as(input(key)).in(unit))
		if key == PowerKey {
			return e.fitOfPowers([]series{power})
		}
		return e.fitOfRadiated(power).better(e.follows(c.in(unit), e.inputs()))
	})
}

var powerUnit = heuristic{
	"power-unit", "A power without a unit takes the one that the table's numbers fit. A tune-up power close to a power in dBm is in dBm.",
	func(t *Table) (found []Finding) {
		powers := t.Columns.Inputs(PowerKey, EIRPKey, ERPKey)
		unitless := powers.Where(func(c Column) bool { return c.lacksUnit() || c.Unit.Name == "dB" })
		for _, c := range unitless[:min(len(unitless), mostSeries)] {
			isOfTuneUp := c.Unit.Name == "dB" || c.Says(words.TuneUp, words.Tolerance, words.Nominal)
			if isOfTuneUp && t.liesCloseToAPower(c.in("dBm")) {
				found = append(found, c.hasUnit("dBm", "it lies close to a power in dBm in every row"))
				continue
			}
			unit := t.pickPowerUnit(c, c.Key)
			switch {
			case unit == "":
			case c.Unit.Name == "dB" && unit == "dBm":
				found = append(found, c.hasUnit(unit, "the table's numbers fit dBm"))
			case c.Unit.Name != "dB":
				found = append(found, unitOnly(shownIn(c, c.Use, unit, powerUnits)))
			}
		}
		return found
	},
}

func (t *Table) liesCloseToAPower(c Column) bool {
	others := t.Columns.Inputs(PowerKey).except(c).Where(func(other Column) bool { return other.Unit.Name == "dBm" })
	return every(t.evidence.rows, func(row int) bool {
		return c.Cell(row).Text == "" || others.Has(func(other Column) bool {
			return math.Abs(decibels(c.Level(row).Full/other.Level(row).Full)) <= widestTolerance
		})
	})
}

var gainUnits = []string{"dBi", "numeric"}

func (t *Table) pickGainUnit(c Column) string {
	if slices.ContainsFunc(c.numbers(), func(f printed.Figure) bool { return f.Number <= 0 }) && c.Is(GainKey) {
		return "dBi" // no factor is zero or less
	}
	return pickUnit(gainUnits, func(unit string) fit {
		return t.evidence.fitOfGains(t.evidence.level(c.as(input(GainKey)).in(unit)))
	})
}

var gainUnit = heuristic{
	"gain-unit", "A gain without a unit, or with both dBi and linear in its heading, takes the unit that the table's numbers fit.",
	func(t *Table) (found []Finding) {
		gains := t.Columns.Inputs(GainKey)
		for _, c := range gains[:min(len(gains), mostSeries)] {
			saysBoth := c.Unit.Name == "dBi" && c.Says(words.Numeric) && !c.Mapped && every(c.Texts(), words.IsPlainNumber)
			if c.Unit.Name == "dB" {
				found = append(found, t.gainInDecibels(c))
			}
			if !saysBoth && !c.lacksUnit() {
				continue
			}
			picked := t.pickGainUnit(c)
			switch {
			case picked == "dBi" && !c.allNumbers(func(f printed.Figure) bool { return f.Number > 0 }):
				found = append(found, c.hasUnit(picked, "a factor cannot be zero or less"))
			case picked != "":
				found = append(found, unitOnly(shownIn(c, c.Use, picked, gainUnits)))
			case saysBoth:
				found = append(found, unitOnly(c.ask(Worse, "the heading says that the gain is both linear and in dBi",
					c.answer("The unit is dBi", c.Use, "dBi"), c.answer("It is a linear factor", c.Use, "numeric"))))
			}
		}
		return found
	},
}

func (t *Table) gainInDecibels(c Column) Finding {
	isAdded := c.Says(words.Array, words.MIMO) && !c.Says(words.Total, words.Directional)
	if isAdded || t.evidence.fitOfGains(t.evidence.level(c.in("dBi"))).holds() {
		return c.hasUnit("dBi", "it is not relative to a dipole")
	}
	return unitOnly(c.ask(AlwaysAsk, "a gain in dB is read as dBi",
		c.answer("The unit is dBi", c.Use, "dBi"), c.answer("The unit is dBd", c.Use, "dBd")))
}

var distanceUnit = heuristic{
	"distance-unit", "A distance without a unit takes the one that the table's results fit.",
	func(t *Table) (found []Finding) {
		units := []string{"cm", "mm", "m"}
		for _, c := range t.Columns.Inputs(DistanceKey).Where(Column.lacksUnit) {
			picked := pickUnit(units, func(unit string) fit { return t.evidence.fitOfDistance(c.in(unit)) })
			if picked != "" && len(found) < mostSeries {
				found = append(found, unitOnly(shownIn(c, c.Use, picked, units)))
			}
		}
		return found
	},
}

func (t *Table) notUnderstood() Columns {
	columns := t.Columns.Where(func(c Column) bool { return c.Role == Unknown && c.IsNumeric() && c.isIn(printed.Bare|printed.Gain) })
	return columns[:min(len(columns), mostSeries)]
}

var sameInAnotherUnit = heuristic{
	"same-in-another-unit", "A column that is not understood, and that repeats a gain or a power in another unit, is that gain or power.",
	func(t *Table) (found []Finding) {
		inputs := t.Columns.Inputs(GainKey, PowerKey, EIRPKey, ERPKey).Where(func(c Column) bool { return c.isIn(printed.Gain | printed.Power) })
		for _, c := range t.notUnderstood() {
			found = append(found, t.repeats(c, inputs[:min(len(inputs), mostSeries)])...)
		}
		return found
	},
}

func (t *Table) repeats(c Column, inputs Columns) []Finding {
	for _, other := range inputs {
		units := powerUnits
		if other.Is(GainKey) {
			units = gainUnits
		}
		for _, unit := range units {
			if unit != other.Unit.Name && t.evidence.fit(c.in(unit), t.evidence.level(other)).holds() {
				return []Finding{c.is(input(other.Key), "it is "+t.NameColumn(other.Index)+" in another unit").inUnit(unit)}
			}
		}
	}
	return nil
}

var missingInput = heuristic{
	"missing-input", "If a table lacks a gain or a power, a column that is not understood is that input if the results follow from it.",
	func(t *Table) []Finding {
		lacksPower := t.Columns.Inputs(PowerKey, EIRPKey, ERPKey, FieldKey) == nil
		lacksGain := t.Columns.Inputs(GainKey, EIRPKey, ERPKey, FieldKey) == nil
		for _, c := range t.notUnderstood() {
			key, unit, units := GainKey, "", gainUnits
			switch {
			case lacksPower:
				key, unit, units = PowerKey, t.pickPowerUnit(c, PowerKey), powerUnits
			case lacksGain && !t.evidence.fitOfGains(t.evidence.constant(1)).holds():
				unit = t.pickGainUnit(c)
			}
			if unit != "" {
				return []Finding{shownIn(c, input(key), unit, units)}
			}
		}
		return nil
	},
}
