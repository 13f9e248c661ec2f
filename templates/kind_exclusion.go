package templates

import "github.com/rfexhibit/rfexhibit/calc/result"

func init() { kinds[result.ExclusionKind] = kind{newExclusionResults, newExclusionCalculation} }

// exclusionCalculation compares a rounded figure with a numeric threshold.
type exclusionCalculation struct {
	calculation
	Steps []*result.Figure
}

func newExclusionCalculation(c *check) any {
	return exclusionCalculation{newCalculation(c), c.StepsTo(c.Value, c.Unrounded)}
}

type exclusionResults struct {
	results
	PowerUnit string
	Rows      []exclusionRow
}

type exclusionRow struct {
	resultRow
	Power, Unrounded string
}

func newExclusionResults(checks []*check) any {
	common, rows := newResults(checks)
	powers, unit := figureColumn(checks, func(c *check) *result.Figure { return c.Transmitter.Power.Conducted })
	view := exclusionResults{results: common, PowerUnit: unit}
	for i, c := range checks {
		view.Rows = append(view.Rows, exclusionRow{rows[i], powers[i], c.Unrounded.Number()})
	}
	return view
}
