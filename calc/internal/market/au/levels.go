package au

import (
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

const levelsClause = "ARPANSA RPS S-1 (Rev. 1), with ICNIRP 2020 Table 5"

// nearFieldUpTo is the frequency up to which every place counts as near field, so that E and H must both be met.
const nearFieldUpTo = 30 * quantity.Megahertz

// The whole-body levels in W/m². They are below the local ones at every frequency.
var (
	publicDensity = rule.Table{Rows: []rule.Row{
		{From: nearFieldUpTo, To: 400, Level: rule.Flat("2")},
		{From: 400, To: 2000, Level: rule.PerMHz(200)},
		{From: 2000, To: 300_000, Level: rule.Flat("10")},
	}}
	workerDensity = rule.Table{Rows: []rule.Row{
		{From: nearFieldUpTo, To: 400, Level: rule.Flat("10")},
		{From: 400, To: 2000, Level: rule.PerMHz(40)},
		{From: 2000, To: 300_000, Level: rule.Flat("50")},
	}}
)

func densityFor(c product.Condition) rule.Table {
	if c.Occupational {
		return workerDensity
	}
	return publicDensity
}

var referenceLevel = rule.Method{
	ID: result.ReferenceLevel, Clause: levelsClause, Range: publicDensity.Range(), NeedsGain: true,
	Outside: func(s rule.Source) result.Reason {
		switch {
		case s.Input.Band.Low <= nearFieldUpTo:
			return result.OutsideBand
		case s.Distance < rule.ReactiveZone(s.Input.Band):
			return result.InNearField
		}
		return ""
	},
	Check: func(s rule.Source) *result.Check {
		c := rule.WattsPerM2.Check(s, densityFor(s.Condition))
		c.Unverified = []string{levelsMark}
		rule.MarkReactiveZone(c, s.Input.Band)
		return c
	},
	State: func(c product.Condition) result.Rule { return rule.WattsPerM2.State(c, densityFor(c)) },
}

const stimulationUpTo = 10 * quantity.Megahertz

func stimulation(e, h string) rule.Fields {
	return rule.Fields{E: rule.Between(0.1, stimulationUpTo, rule.Flat(e)), H: rule.Between(0.1, stimulationUpTo, rule.Flat(h))}
}

func wholeBody(low, middle, high rule.Level) rule.Table {
	return rule.Table{Rows: []rule.Row{{From: 0.1, To: nearFieldUpTo, Level: low}, {From: nearFieldUpTo, To: 400, Level: middle}, {From: 400, To: 2000, Level: high}}}
}

const fieldsClause = "ARPANSA RPS S-1 (Rev. 1), with ICNIRP 2020 Tables 5 and 8"

var measured = rule.Measured{
	Range: quantity.Band{Low: 0.1, High: 2000}, Miss: result.EvaluationRequired, CloseUpTo: nearFieldUpTo,
	Public: rule.FieldLevels{Clause: fieldsClause, Stimulation: stimulation("83", "21"), Heating: rule.Fields{
		E: wholeBody(rule.Falling(300, 0.7), rule.Flat("27.7"), rule.Rising(1.375, 0.5)),
		H: wholeBody(rule.Falling(2.2, 1), rule.Flat("0.073"), rule.Rising(0.0037, 0.5)),
	}},
	Workers: rule.FieldLevels{Clause: fieldsClause, Stimulation: stimulation("170", "80"), Heating: rule.Fields{
		E: wholeBody(rule.Falling(660, 0.7), rule.Flat("61"), rule.Rising(3, 0.5)),
		H: wholeBody(rule.Falling(4.9, 1), rule.Flat("0.16"), rule.Rising(0.008, 0.5)),
	}},
	Unverified: func(rule.Source) []string { return []string{levelsMark} },
}
