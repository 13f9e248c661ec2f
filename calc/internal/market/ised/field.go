package ised

import (
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

func stimulation(e, h string) rule.Fields {
	return rule.Fields{E: rule.Between(0.003, nerveStimulationTop, rule.Flat(e)), H: rule.Between(0.003, nerveStimulationTop, rule.Flat(h))}
}

// The reference levels for fields: Safety Code 6 (2015), Tables 3 to 6.
var (
	uncontrolledFields = rule.FieldLevels{
		Stimulation: stimulation("83", "90"),
		Heating: rule.Fields{
			E: rule.Table{Rows: []rule.Row{
				{From: 1.1, To: 10, Level: rule.Falling(87, 0.5)},
				{From: 10, To: 20, Level: rule.Flat("27.46")},
				{From: 20, To: 48, Level: rule.Falling(58.07, 0.25)},
				{From: 48, To: 300, Level: rule.Flat("22.06")},
				{From: 300, To: 6000, Level: rule.Rising(3.142, 0.3417)},
				{From: 6000, To: 150_000, Level: rule.Flat("61.4")},
			}},
			H: rule.Table{Rows: []rule.Row{
				{From: 0.1, To: 10, Level: rule.Falling(0.73, 1)},
				{From: 10, To: 20, Level: rule.Flat("0.0728")},
				{From: 20, To: 48, Level: rule.Falling(0.154, 0.25)},
				{From: 48, To: 300, Level: rule.Flat("0.05852")},
				{From: 300, To: 6000, Level: rule.Rising(0.008335, 0.3417)},
				{From: 6000, To: 150_000, Level: rule.Flat("0.163")},
			}},
		},
	}
	controlledFields = rule.FieldLevels{
		Stimulation: stimulation("170", "180"),
		Heating: rule.Fields{
			E: rule.Table{Rows: []rule.Row{
				{From: 1.29, To: 10, Level: rule.Falling(193, 0.5)},
				{From: 10, To: 20, Level: rule.Flat("61.4")},
				{From: 20, To: 48, Level: rule.Falling(129.8, 0.25)},
				{From: 48, To: 100, Level: rule.Flat("49.33")},
				{From: 100, To: 6000, Level: rule.Rising(15.6, 0.25)},
				{From: 6000, To: 150_000, Level: rule.Flat("137")},
			}},
			H: rule.Table{Rows: []rule.Row{
				{From: 0.1, To: 10, Level: rule.Falling(1.6, 1)},
				{From: 10, To: 20, Level: rule.Flat("0.163")},
				{From: 20, To: 48, Level: rule.Falling(0.3444, 0.25)},
				{From: 48, To: 100, Level: rule.Flat("0.1309")},
				{From: 100, To: 6000, Level: rule.Rising(0.04138, 0.25)},
				{From: 6000, To: 150_000, Level: rule.Flat("0.364")},
			}},
		},
	}
)

// measured clears portable use only where nerve stimulation is assessed. Above that, it takes SAR.
func (i issue) measured() rule.Measured {
	m := rule.Measured{
		Range:  quantity.Band{Low: 0.003, High: 150_000},
		Public: uncontrolledFields, Workers: controlledFields, Miss: result.EvaluationRequired, CloseUpTo: nerveStimulationTop,
		Unverified: func(rule.Source) []string { return []string{i.fieldsMark()} },
	}
	m.Public.Clause, m.Workers.Clause = i.fields, i.fields
	return m
}

// hold asks for an assessment of nerve stimulation, unless the fields were measured or the coil is exempt.
func hold(s rule.Source, t *result.Transmitter) result.Reason {
	coil := rule.Find(t, result.CoilExemption)
	if s.Input.Band.Low > nerveStimulationTop || rule.Find(t, result.MeasuredField) != nil || coil != nil && coil.Passed {
		return ""
	}
	return result.NerveStimulation
}
