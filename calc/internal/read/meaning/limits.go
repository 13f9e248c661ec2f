package meaning

import (
	"math"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/bands"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// These heuristics show that a column is a limit, and not the transmitter's own power.

const ofARadioStandard = "a radio standard's limit"

// useOfLimit leaves out a limit in dBm, unless it is said to be on exposure.
func useOfLimit(c Column) Use {
	if c.Unit.InDecibels() && !c.Says(words.Exemption, words.Threshold, words.SAR, words.Exposure) {
		return leftOut(ofARadioStandard)
	}
	return c.Use
}

// excess gives how far a column lies above the highest other power of each sampled row, in dB.
func (t *Table) excess(c Column) (list []float64) {
	others := t.Columns.Inputs(PowerKey, EIRPKey, ERPKey).except(c)
	alike := others.Where(func(other Column) bool { return powerKeyOf(other) == powerKeyOf(c) })
	if alike != nil {
		others = alike
	}
	above := combine(t.evidence.level(c), t.evidence.across(others, math.Max), over).apply(decibels)
	return slices.DeleteFunc(above.values[:], func(dB float64) bool { return math.IsNaN(dB) || math.IsInf(dB, 0) })
}

// tracksAPower reports a column that stays within a tolerance above another power, as a tune-up maximum does.
func (t *Table) tracksAPower(c Column) bool {
	return every(t.excess(c), func(dB float64) bool { return dB >= -sameDecibels && dB <= widestStatedTolerance })
}

var ruleLimit = heuristic{
	"rule-limit", "A column that equals a limit of the rules at each row's frequency is that limit.",
	func(t *Table) (found []Finding) {
		candidates := t.Columns.Where(func(c Column) bool {
			isCalledALimit := c.isOpen && c.Claims(claim.Limit, claim.Threshold)
			isPlainPower := c.Is(PowerKey) && !c.Mapped && c.heading.Key == "" && !saysItsOwnPower(c) && !c.Says(words.Conducted) &&
				!c.Unit.InDecibels() && len(t.Columns.Inputs(PowerKey, EIRPKey, ERPKey)) > 1 && t.isFarAbove(c)
			return c.IsNumeric() && (isCalledALimit || isPlainPower || c.Role == Unknown && c.isIn(printed.Bare))
		})
		for _, c := range candidates[:min(len(candidates), mostSeries)] {
			use, equals := result(claim.Limit), false
			switch {
			case c.Role == Unknown:
				equals = t.equalsALimit(c, printed.Bare, closely, false) || t.equalsALimit(c, printed.Density, closely, true)
			case c.Role == Input:
				use, equals = result(claim.Threshold), t.equalsALimit(c, printed.Power, closely/10, true)
			case c.Unit.InDecibels() || c.Says(words.Maximum):
				use, equals = c.Use, t.equalsALimit(c, printed.Power, closely/2, true) && !t.tracksAPower(c)
			default:
				use, equals = c.Use, t.equalsALimit(c, printed.Power, loosely, false)
			}
			if equals && (c.Role != Unknown || t.Columns.Has(func(other Column) bool { return other.Role == Result })) {
				found = append(found, c.is(use, "it equals a limit of the rules"))
			}
		}
		return found
	},
}

// equalsALimit compares most rows with the rules. A round limit, such as 100 mW, can equal a power by chance.
func (t *Table) equalsALimit(c Column, dimension printed.Dimension, tolerance float64, mustBeUneven bool) bool {
	return mostly(t.evidence.rows, func(row int) bool {
		f, isFigure := c.Figure(row)
		low, high := f.Span()
		return isFigure && slices.ContainsFunc(t.evidence.ruleLimits(row, dimension), func(limit float64) bool {
			isEven := limit == math.Trunc(limit)
			return limit >= low*(1-tolerance) && limit <= high*(1+tolerance) && !(isEven && mustBeUneven)
		})
	})
}

func (t *Table) isFarAbove(c Column) bool {
	return slices.ContainsFunc(t.excess(c), func(dB float64) bool { return dB >= farAbove })
}

var radioLimit = heuristic{
	"radio-limit", "A plain Limit is not the transmitter's power if it repeats one value for each band, or lies far above the power.",
	func(t *Table) (found []Finding) {
		for _, c := range t.Columns {
			isLimit := c.Claims(claim.Limit, claim.Threshold) || c.Role == LeftOut && c.Why == ofARadioStandard
			if !c.isOpen || !isLimit || !c.IsNumeric() {
				continue
			}
			isPlain := !c.Says(words.Maximum, words.HighEnd, words.Nominal, words.Measured, words.Allowed) && c.heading.Rest == ""
			isOfPower := c.Says(words.Power, words.Conducted) && c.isIn(printed.Power)
			switch {
			case c.isIn(printed.Power) && t.isFarAbove(c) && (isPlain || c.allNumbers(isRadioCap) || !c.Unit.InDecibels()):
				found = append(found, c.is(useOfLimit(c), "it lies far above the power"))
			case !isPlain || !t.repeatsForEachBand(c) || t.keepsOneOffset(c):
			case !isOfPower || c.allNumbers(isRadioCap) && !t.liesJustAbove(c):
				found = append(found, c.is(useOfLimit(c), "it repeats one value for each band"))
			}
		}
		return found
	},
}

func isRadioCap(f printed.Figure) bool { return claim.IsRadioCap(f.Base()) }

func (t *Table) liesJustAbove(c Column) bool {
	return every(t.excess(c), func(dB float64) bool { return dB <= widestTolerance })
}

// keepsOneOffset reports a column whose different values all lie the same few dB above the power.
func (t *Table) keepsOneOffset(c Column) bool {
	return c.isIn(printed.Power) && t.evidence.level(c).distinct() > 1 && t.liesJustAbove(c)
}

func (t *Table) repeatsForEachBand(c Column) bool {
	e := t.evidence
	for i, row := range e.rows {
		for _, other := range e.rows[:i] {
			isFilled := c.Cell(row).Text != "" && c.Cell(other).Text != ""
			differs := isFilled && c.Cell(row).Text != c.Cell(other).Text
			if differs && bands.Near(e.band(row), e.band(other)) && !c.allNumbers(isRadioCap) {
				return false
			}
		}
	}
	return true
}

var verdictOfRadioLimit = heuristic{
	"verdict-of-radio-limit", "A verdict or a margin beside a radio standard's limit, with no result on exposure, is about that limit.",
	func(t *Table) (found []Finding) {
		hasCap := t.Columns.Has(func(c Column) bool { return c.Role == LeftOut && c.Why == ofARadioStandard })
		hasExposure := t.Columns.Has(func(c Column) bool {
			return c.Role == Result && !c.Claims(claim.Verdict, claim.Margin) && !(c.Claims(claim.Limit) && c.isIn(printed.Power))
		})
		for _, c := range t.Columns.unmapped() {
			if hasCap && !hasExposure && c.Role == Result && !c.isOpen {
				found = append(found, c.is(leftOut(ofARadioStandard+", or its result"), "the table has no result on exposure"))
			}
		}
		return found
	},
}
