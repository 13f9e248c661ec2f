package templates

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// measurements is the record of a test, which is the same in every condition.
type measurements struct {
	First, Last  string // the days of the test
	Uncertainty  text
	Instruments  []instrument
	Transmitters []measuredTransmitter
}

type instrument struct {
	Name, Model, Serial text
	CalibrationDue      string
}

type measuredTransmitter struct {
	Name    text
	Band    quantity.Band
	Tables  []readingsTable
	InTesla bool // any magnetic field was read as a flux density
}

// readingsTable has a row for each mode and distance, and a column for each position.
type readingsTable struct {
	Field, Unit string
	Positions   []text
	Modes       bool // any row has one
	Rows        []*readingsRow
}

type readingsRow struct {
	Mode     text
	Distance quantity.Distance
	Cells    []readingCell
}

type readingCell struct {
	Value   string // empty where nothing was read
	Highest bool
}

func newMeasurements(from product.Report, transmitters []*transmitter) *measurements {
	m := &measurements{First: date(from.FirstTested), Last: date(from.LastTested), Uncertainty: text(from.Uncertainty)}
	for _, i := range from.Instruments {
		m.Instruments = append(m.Instruments, instrument{text(i.Name), text(i.Model), text(i.Serial), date(i.CalibrationDue)})
	}
	for _, t := range transmitters {
		if t.from.Readings == nil {
			continue
		}
		electric := pivot("Electric", t.from.Readings, func(r result.Reading) *result.Figure { return r.E })
		magnetic := pivot("Magnetic", t.from.Readings, func(r result.Reading) *result.Figure { return r.H })
		inTesla := slices.ContainsFunc(t.from.Input.Readings, func(r product.Reading) bool { return r.InTesla })
		m.Transmitters = append(m.Transmitters, measuredTransmitter{t.Name, t.Band, append(electric, magnetic...), inTesla})
	}
	if m.First == "" && m.Uncertainty == "" && m.Instruments == nil && m.Transmitters == nil {
		return nil
	}
	return m
}

// mostPositions is how many columns of readings fit across a page.
const mostPositions = 7

// pivot lays out the readings of one field, in as many tables as its positions need.
func pivot(field string, readings []result.Reading, figure func(result.Reading) *result.Figure) (tables []readingsTable) {
	readings = slices.DeleteFunc(slices.Clone(readings), func(r result.Reading) bool { return figure(r) == nil })
	values, unit := figureColumn(readings, figure)
	highest := 0.0
	for _, r := range readings {
		highest = max(highest, figure(r).Value())
	}
	type rowKey struct {
		table, repeat int
		mode          string
		distance      quantity.Distance
	}
	type place struct {
		position, mode string
		distance       quantity.Distance
	}
	columns, rows, repeats := map[string]int{}, map[rowKey]*readingsRow{}, map[place]int{}
	for i, r := range readings {
		column, known := columns[r.Position]
		if !known {
			column = len(columns)
			columns[r.Position] = column
			if column%mostPositions == 0 {
				tables = append(tables, readingsTable{Field: field, Unit: unit})
			}
			tables[len(tables)-1].Positions = append(tables[len(tables)-1].Positions, text(r.Position))
		}
		here := place{r.Position, r.Mode, r.Distance}
		key := rowKey{column / mostPositions, repeats[here], r.Mode, r.Distance}
		repeats[here]++ // a second reading of one place gets a row of its own
		table := &tables[key.table]
		if rows[key] == nil {
			rows[key] = &readingsRow{text(r.Mode), r.Distance, make([]readingCell, mostPositions)}
			table.Rows, table.Modes = append(table.Rows, rows[key]), table.Modes || r.Mode != ""
		}
		rows[key].Cells[column%mostPositions] = readingCell{values[i], figure(r).Value() == highest}
	}
	for _, table := range tables {
		for _, row := range table.Rows {
			row.Cells = row.Cells[:len(table.Positions)]
		}
	}
	return tables
}
