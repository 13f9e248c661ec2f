package ised

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// useFactor scales the table. The standard does not say that the two combine, so they do not.
func useFactor(c product.Condition) float64 {
	return rule.ByUse[float64]{Body: 1, Extremity: 2.5, OccupationalBody: 5, OccupationalExtremity: 5}.For(c)
}

func (i issue) sarExemptionMethod(interpolateDistance bool) rule.Method {
	return rule.Method{
		ID: result.SARExemption, Clause: i.sarExemption, NeedsGain: true,
		Range: quantity.Band{Low: 3 * quantity.Kilohertz, High: 6 * quantity.Gigahertz},
		Check: func(s rule.Source) *result.Check {
			look := lookup{i.sarTable, s.Distance, interpolateDistance, useFactor(s.Condition)}
			at, limit := rule.Lowest(s.Input.Band, tableFrequencies, look.limit)
			c := rule.Compare(rule.Greater(s.Power.Conducted, s.Power.EIRP), limit, at, s.Distance)
			if !look.confirmed(s.Input.Band) {
				c.Unverified = append(c.Unverified, i.cellsMark())
			}
			if look.factor != 1 {
				c.Unverified = append(c.Unverified, i.factorsMark())
			}
			return c
		},
		State: func(c product.Condition) result.Rule {
			stated := result.Rule{Figures: rule.Figures{"Factor": w.Given("", useFactor(c), "")}}
			for _, d := range tableDistances {
				stated.Columns = append(stated.Columns, w.Millimetres("", d))
			}
			for row, f := range tableFrequencies {
				printed := result.Row{Band: quantity.Band{Low: f, High: f}}
				for _, limit := range i.sarTable.limits[row] {
					printed.Cells = append(printed.Cells, w.InlineFormula(w.N(limit)))
				}
				stated.Rows = append(stated.Rows, printed)
			}
			return stated
		},
	}
}

// lookup reads the table at one distance.
type lookup struct {
	table               sarTable
	distance            quantity.Distance
	interpolateDistance bool
	factor              float64
}

// bracket finds the last entry at or below x, or else the first, and reports whether x lies above it.
func bracket[T ~float64](entries []T, x T) (index int, above bool) {
	index, exact := slices.BinarySearch(entries, x)
	if exact || index == 0 {
		return index, false
	}
	return index - 1, true
}

func (l lookup) limit(f quantity.Frequency) *w.Figure {
	row, between := bracket(tableFrequencies, f)
	if !between {
		return l.scaled(l.cell(row))
	}
	row = min(row, len(tableFrequencies)-2) // above the last row, the line through the last two goes on
	low, high := w.Derive("P_{1}", w.Threshold, l.cell(row)), w.Derive("P_{2}", w.Threshold, l.cell(row+1))
	return l.scaled(interpolate(low, high, w.Bare(w.MHz(f)),
		w.Given("f_{1}", float64(tableFrequencies[row]), ""), w.Given("f_{2}", float64(tableFrequencies[row+1]), "")))
}

// cell is a row's limit at the distance: that of the nearer column, unless interpolation is asked for.
func (l lookup) cell(row int) w.Expr {
	column, between := bracket(tableDistances, l.distance)
	limits := l.table.limits[row]
	if !between || !l.interpolateDistance || column == len(tableDistances)-1 {
		return w.N(limits[column])
	}
	return interpolate(w.N(limits[column]), w.N(limits[column+1]), w.Bare(w.Millimetres("d", l.distance)),
		w.N(float64(tableDistances[column])), w.N(float64(tableDistances[column+1])))
}

func interpolate(y1, y2, x, x1, x2 w.Expr) w.Expr {
	return w.Add(y1, w.Mul(w.Sub(y2, y1), w.Frac(w.Sub(x, x1), w.Sub(x2, x1))))
}

func (l lookup) scaled(limit w.Expr) *w.Figure {
	if l.factor != 1 {
		limit = w.Mul(w.N(l.factor), limit)
	}
	return w.Derive(`P_{\text{lim}}`, w.Threshold, limit)
}

// confirmed reports whether the limit is one confirmed cell, read straight off the table.
func (l lookup) confirmed(band quantity.Band) bool {
	row, column := slices.Index(tableFrequencies, band.Low), slices.Index(tableDistances, l.distance)
	return band.Low == band.High && row >= 0 && column >= 0 && column < l.table.confirmed[row]
}
