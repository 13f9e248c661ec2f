package templates

import (
	"cmp"

	"github.com/rfexhibit/rfexhibit/calc/result"
)

func init() { kinds[result.DensityKind] = kind{newDensityResults, newDensityCalculation} }

// densityCalculation compares a far-field power density with its limit.
type densityCalculation struct {
	calculation
	LimitSteps, FieldSteps, DistanceSteps []*result.Figure

	FieldLimit   *result.Figure // nil unless the market gives the electric field too
	ReactiveZone *result.Figure // λ/4, if the least distance is inside it
	NearField    bool
	Estimate     bool // a miss does not show that the limit is exceeded
}

func newDensityCalculation(c *check) any {
	return densityCalculation{
		newCalculation(c), c.LimitSteps(), c.StepsTo(c.Field, c.FieldLimit), c.StepsTo(c.MinDistance),
		c.FieldLimit, c.ReactiveZone, c.NearField, c.Miss == "",
	}
}

type densityResults struct {
	results
	LeastUnit string
	Rows      []densityRow

	Fields, NearField, Reactive bool // any row has it
}

type densityRow struct {
	resultRow
	Field, FieldLimit, Least string
	Estimate                 bool
}

func newDensityResults(checks []*check) any {
	common, rows := newResults(checks)
	least, unit := figureColumn(checks, func(c *check) *result.Figure { return cmp.Or(c.ReactiveZone, c.MinDistance) })
	fields, _ := figureColumn(checks, func(c *check) *result.Figure { return c.Field })
	limits, _ := figureColumn(checks, func(c *check) *result.Figure { return c.FieldLimit })
	view := densityResults{results: common, LeastUnit: unit}
	for i, c := range checks {
		view.Rows = append(view.Rows, densityRow{rows[i], fields[i], limits[i], least[i], c.Miss == ""})
		view.Fields, view.NearField, view.Reactive = view.Fields || c.Field != nil, view.NearField || c.NearField, view.Reactive || c.ReactiveZone != nil
	}
	return view
}
