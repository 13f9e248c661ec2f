package meaning

import (
	"cmp"
	"math"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// These heuristics weigh a radiated power or a field strength against a conducted power.

var measuredField = heuristic{
	"measured-field", "In a table with no power and no limit, a field strength is a measurement.",
	func(t *Table) (found []Finding) {
		if t.Columns.Has(func(c Column) bool { return c.mayBe(PowerKey, EIRPKey, ERPKey) || c.Claims(claim.Limit) }) {
			return nil
		}
		for _, c := range t.Columns.Where(func(c Column) bool { return c.Claims(claim.Field) }) {
			found = append(found, c.is(input(FieldKey), "no column gives a power"))
		}
		return found
	},
}

var fieldDistance = heuristic{
	"field-distance", "A field strength gives a power only with the distance at which it was measured.",
	func(t *Table) (found []Finding) {
		for _, c := range t.Columns.Inputs(FieldKey) {
			saysWhere := c.heading.At > 0 || strings.Contains(c.Unit.Spelling, "@") || t.Columns.Inputs(MeasuringDistanceKey) != nil ||
				every(t.evidence.rows, func(row int) bool { return c.Cell(row).Text == "" || !math.IsNaN(c.Field(row, 0).Full) })
			at3m := words.Unit{Unit: c.Unit.Unit, Spelling: cmp.Or(c.Unit.Spelling, "dBµV/m") + " @ 3 m"}
			switch {
			case saysWhere || c.heading.Key != "" || c.Mapped:
			case t.Columns.Inputs(EIRPKey, ERPKey, PowerKey) != nil:
				found = append(found, c.is(leftOut("a field strength without its distance; the power is taken from another column"), ""))
			default:
				found = append(found, c.is(unknown("it does not say at what distance the field was measured"), "").
					offering(Answer{"It was measured at 3 m", c.Use, &at3m}))
			}
		}
		return found
	},
}

var convertedField = heuristic{
	"converted-field", "A power that is the field strength converted at 3 m is an EIRP, and so are the powers beside it.",
	func(t *Table) (found []Finding) {
		const roughly = 0.04 // labs take 95.2 or 95.3 dB
		powers := t.Columns.Inputs(PowerKey).unmapped().Where(func(c Column) bool { return !c.Says(words.Conducted) })
		fields := t.Columns.Where(func(c Column) bool { return c.byUnit.Is(FieldKey) && !saysLimit(c) })
		for _, field := range fields[:min(len(fields), 1)] {
			eirp := t.evidence.series(func(row int) float64 { return field.Field(row, 3*quantity.Metre).Full })
			if powers.Has(func(c Column) bool { return t.evidence.fitWithin(c, eirp, roughly).isMost() }) {
				found = append(found, powers.are(input(EIRPKey), "it follows from "+t.NameColumn(field.Index)))
			}
		}
		return found
	},
}

func (t *Table) hasPowerAndGain() bool {
	hasCaption := !math.IsNaN(t.evidence.caption(printed.Gain).values[0])
	return t.Columns.Inputs(PowerKey) != nil && (t.Columns.Inputs(GainKey) != nil || hasCaption)
}

func saysNeitherEIRPNorERP(c Column) bool {
	return !c.Mapped && c.heading.Key == "" && c.Says(words.EIRP) == c.Says(words.ERP)
}

var radiatedOverWhat = heuristic{
	"radiated-over-what", "A radiated power that does not say whether it is ERP or EIRP may be either.",
	func(t *Table) (found []Finding) {
		const text = "the heading does not say whether this is ERP or EIRP"
		for _, c := range t.Columns.Inputs(ERPKey).Where(saysNeitherEIRPNorERP) {
			erp, eirp := c.answer("It is ERP", c.Use, ""), c.answer("It is EIRP", input(EIRPKey), "")
			own := t.evidence.level(c)
			switch {
			case t.hasPowerAndGain():
			case t.evidence.fitOfRadiated(own).beats(t.evidence.fitOfRadiated(own.scaled(quantity.DipoleGain.Ratio()))):
				found = append(found, c.ask(Shown, text+"; the table's results fit EIRP", eirp, erp))
			default:
				found = append(found, c.ask(Worse, text, eirp, erp))
			}
		}
		return found
	},
}

var radiatedBesideGain = heuristic{
	"radiated-beside-gain", "Beside a power and a gain, a radiated power is a result. If it is higher than they give, it may be the true one.",
	func(t *Table) (found []Finding) {
		if !t.hasPowerAndGain() {
			return nil
		}
		hasTuneUp := t.Columns.Inputs(ToleranceKey) != nil ||
			t.Columns.Inputs(PowerKey).Has(func(c Column) bool { return c.Says(words.TuneUp, words.Tolerance) })
		radiated := t.Columns.Inputs(EIRPKey, ERPKey, FieldKey).unmapped()
		for i, c := range radiated {
			isOnlyMaximum := c.Says(words.TuneUp, words.Tolerance) && !hasTuneUp
			if !isOnlyMaximum {
				found = append(found, t.resultOrInput(c, i < mostSeries))
			}
		}
		return found
	},
}

func (t *Table) resultOrInput(c Column, mayCalculate bool) Finding {
	const text = "this is higher than the conducted power and the gain give"
	asInput := c.answer("It is the true radiated power", c.Use, "")
	if c.Is(FieldKey) {
		return c.ask(AlwaysAsk, "the field strength shows a higher EIRP than the conducted power and the gain give",
			c.answer("Leave it out", leftOut("the power and the gain are used").spare(FieldKey), ""), asInput)
	}
	use := result(claim.Kind(c.Key)).spare(c.Key)
	if saysNeitherEIRPNorERP(c) && c.Is(ERPKey) {
		use.Claim = claim.Radiated
	}
	if mayCalculate {
		e := t.evidence
		in := e.inputs()
		in.radiated = nil
		f := e.follows(c.as(use), in)
		if f.holds() && !c.Says(words.Measured) {
			return c.is(use, "it follows from "+t.names(f))
		}
	}
	return c.ask(WorseForVerdict, text, c.answer("It is a wrong result", use, ""), asInput)
}
