package templates

import (
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

func init() { kinds[result.FieldKind] = kind{nil, newFieldCalculation} }

// fieldCalculation compares the highest reading of each field with its limit.
type fieldCalculation struct {
	calculation
	Fields     []fieldRow
	LimitSteps []*result.Figure
	Estimate   bool // a miss does not show that the limit is exceeded
}

type fieldRow struct {
	Symbol              string // E or H
	Position, Mode      text
	Distance            quantity.Distance
	Frequency           quantity.Frequency // at which its limit is lowest
	Value, Limit, Ratio *result.Figure
}

func newFieldCalculation(c *check) any {
	view := fieldCalculation{calculation: newCalculation(c), Estimate: c.Miss != result.ExceedsLimit}
	add := func(symbol string, f *result.FieldCheck) {
		if f == nil {
			return
		}
		r := c.Transmitter.from.Readings[f.Reading]
		view.Fields = append(view.Fields, fieldRow{symbol, text(r.Position), text(r.Mode), r.Distance, f.Frequency.Rounded(), f.Value, f.Limit, f.Ratio})
		view.LimitSteps = append(view.LimitSteps, derivation([]*result.Figure{f.Limit})...)
	}
	add("E", c.Electric)
	add("H", c.Magnetic)
	return view
}
