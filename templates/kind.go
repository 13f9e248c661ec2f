package templates

import (
	"fmt"
	"strconv"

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

// Tables has one table for each kind among the method's checks, unless its one check is only for information, and is worked through.
func (m *method) Tables() (tables []part) {
	if m.Informative && len(m.Checks) == 1 && len(m.Worked) == 1 {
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
	IsPart    bool // the band is a part of the transmitter's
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
		Condition: t.Condition, Name: t.Name, Band: c.Band(), IsPart: c.Part != nil, Method: c.Method,
		Frequency: c.Frequency.Rounded(), IsRange: c.Band().Low != c.Band().High, Distance: c.Distance, Actual: t.Distance, Floored: c.Floored(),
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

	Gains, Losses, Duties bool // any row has one
}

type resultUnits struct{ Frequency, Distance, Value string }

// resultRow is what every kind shows in a row, as numbers without their units.
type resultRow struct {
	Name                                             text
	Frequency, Distance, Value, Limit, Ratio, Margin string
	Part                                             *quantity.Band // nil if it is for the whole band
	Level, Gain, Loss, Duty                          string         // in dBm, dBi, dB and %
	Passed                                           bool
	Exemption                                        bool // the limit is the threshold of an exemption
	Exceeds                                          bool // a miss shows that the limit is exceeded
	Complies                                         bool // the transmitter does

	Table *results
}

func newResultRow(c *check, table *results) resultRow {
	t, p := c.Transmitter, c.Transmitter.Power
	row := resultRow{
		Name: t.Name, Part: c.Part, Ratio: c.Ratio.Number(), Margin: c.Margin.Number(), Level: none, Gain: none, Loss: none, Duty: dutyPercent(p),
		Passed: c.Passed, Exemption: !c.Evaluation, Exceeds: c.Miss == result.ExceedsLimit,
		Complies: t.Verdict == result.Compliant, Table: table,
	}
	switch {
	case p.Unknown:
	case p.GainAssumed:
		row.Level = p.PeakEIRP.Number() + " EIRP"
	default:
		row.Level = p.ConductedLevel.Number()
	}
	if p.Gain != nil {
		row.Gain, table.Gains = p.Gain.Number(), true
	}
	if p.Loss != nil && !p.GainAssumed {
		row.Loss, table.Losses = p.Loss.Number(), true
	}
	table.Duties = table.Duties || p.Duty != nil
	return row
}

// dutyPercent has the digits of the printed duty factor.
func dutyPercent(p *result.Power) string {
	if p.Duty == nil {
		return "100"
	}
	const digits = 6 // more than any duty factor prints, and fewer than floating point spoils
	factor, _ := strconv.ParseFloat(p.Duty.Number(), 64)
	percent, _ := strconv.ParseFloat(strconv.FormatFloat(100*factor, 'g', digits, 64), 64)
	return decimal(percent)
}

func newResults(checks []*check) (results, []resultRow) {
	view := results{Condition: checks[0].Transmitter.Condition, Method: checks[0].Method}
	var bands []quantity.Band
	var distances []quantity.Distance
	var figures []*result.Figure
	for _, c := range checks {
		f, band := c.Frequency.Rounded(), c.Band()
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
		row := newResultRow(c, &view)
		row.Frequency, row.Distance, row.Value, row.Limit = frequencyCells[i], distanceCells[i], figureCells[2*i], figureCells[2*i+1]
		rows[i] = row
	}
	return view, rows
}
