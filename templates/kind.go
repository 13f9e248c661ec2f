package templates

import (
	"fmt"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// kind is a family of methods that are worded alike. Its template file defines
// KIND-results and KIND-calculation, and each is given a view of its own.
type kind struct {
	results     func([]*check) any
	calculation func(*check) any
}

// kinds is filled by the file of each kind.
var kinds = map[result.Kind]kind{}

// part is a template to call, and its data.
type part struct {
	template string
	view     any
}

// Calculation is the check worked through, in the words of its kind.
func (c *check) Calculation() (part, error) {
	k, known := kinds[c.Kind]
	if !known {
		return part{}, fmt.Errorf("there is no wording for a check of the kind %q", c.Kind)
	}
	return part{string(c.Kind) + "-calculation", k.calculation(c)}, nil
}

// Tables has one table for each kind among the method's checks, unless its one check is worked through.
func (m *method) Tables() (tables []part) {
	if len(m.Checks) == 1 && len(m.Worked) == 1 {
		return nil
	}
	var order []result.Kind
	byKind := map[result.Kind][]*check{}
	for _, c := range m.Checks {
		if byKind[c.Kind] == nil {
			order = append(order, c.Kind)
		}
		byKind[c.Kind] = append(byKind[c.Kind], c)
	}
	for _, k := range order {
		if kinds[k].results != nil {
			tables = append(tables, part{string(k) + "-results", kinds[k].results(byKind[k])})
		}
	}
	return tables
}

// calculation is what every kind shows of a check.
type calculation struct {
	Condition *condition
	Name      text
	Band      quantity.Band
	Method    result.Method

	Frequency quantity.Frequency // the worst in the band
	IsRange   bool               // the band has more than one
	Distance  quantity.Distance  // as the rule takes it
	Actual    quantity.Distance
	Floored   bool // the rule raised the one to the other

	Value, Limit, Margin *result.Figure
	Passed               bool

	// Sequel is set if the check is the transmitter's best, and yet does not clear it.
	Sequel *transmitter
}

func newCalculation(c *check) calculation {
	t := c.Transmitter
	view := calculation{
		Condition: t.Condition, Name: t.Name, Band: t.Band, Method: c.Method,
		Frequency: c.Frequency.Rounded(), IsRange: t.Band.Low != t.Band.High, Distance: c.Distance, Actual: t.Distance, Floored: c.Floored(),
		Value: c.Value, Limit: c.Limit, Margin: c.Margin, Passed: c.Passed,
	}
	if c.Decides && t.Verdict != result.Compliant {
		view.Sequel = t
	}
	return view
}

// results is what every kind shows in its table. Each column has one unit.
type results struct {
	Condition *condition
	Method    result.Method
	Units     resultUnits
	Ranges    bool              // any band has more than one frequency
	Floor     quantity.Distance // the least that the rule takes, if any distance was raised to it; else 0
}

type resultUnits struct{ Frequency, Distance, Value string }

// resultRow is what every kind shows in a row, as numbers without their units.
type resultRow struct {
	Name                                             text
	Frequency, Distance, Value, Limit, Ratio, Margin string
	Passed                                           bool
}

func newResults(checks []*check) (results, []resultRow) {
	view := results{Condition: checks[0].Transmitter.Condition, Method: checks[0].Method}
	var bands []quantity.Band
	var distances []quantity.Distance
	var figures []*result.Figure
	for _, c := range checks {
		f, band := c.Frequency.Rounded(), c.Transmitter.Band
		bands, distances, figures = append(bands, quantity.Band{Low: f, High: f}), append(distances, c.Distance), append(figures, c.Value, c.Limit)
		view.Ranges = view.Ranges || band.Low != band.High
		if c.Floored() {
			view.Floor = c.Distance
		}
	}
	frequencyCells, frequencyUnit := bandColumn(bands)
	distanceCells, distanceUnit := distanceColumn(distances)
	figureCells, figureUnit := result.Column(figures)
	view.Units = resultUnits{frequencyUnit, distanceUnit, figureUnit}
	rows := make([]resultRow, len(checks))
	for i, c := range checks {
		rows[i] = resultRow{c.Transmitter.Name, frequencyCells[i], distanceCells[i], figureCells[2*i], figureCells[2*i+1], c.Ratio.Number(), c.Margin.Number(), c.Passed}
	}
	return view, rows
}
