package product

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/sheet"
	labtable "github.com/rfexhibit/rfexhibit/calc/internal/read/table"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/tomlfile"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Table says how a power table was read.
type Table struct {
	File    string
	Columns []Column
	// Counted says which power of the rows counted, such as "column E (Max power (dBm))".
	Counted string
	// Distance is the least that the table gives, or that its results are for; 0 if it does not say.
	Distance quantity.Distance
}

// Column is a column of a power table, and in words what it was taken for.
type Column struct {
	Letter, Heading, Meaning string
	// Guess is the likeliest value for [columns], if the column is in doubt.
	Guess string
}

// mapping is a line of [columns].
type mapping struct {
	labtable.Mapping
	at     Place
	shared bool // it is the lab's, for every product
}

// tableKeys describes the transmitter's keys to the table reader.
func tableKeys() (keys []labtable.Key) {
	for _, k := range transmitterKeys {
		column := labtable.Key{Name: k.key, Headings: k.headings}
		if k.try != nil {
			column.TakesUnit = k.takesUnit
		}
		if k.isColumn() {
			keys = append(keys, column)
		}
	}
	return keys
}

// entries lists the lines of a table whose keys the user chooses.
func (v value) entries() (lines []value) {
	if v.Kind != tomlfile.Table {
		v.errorf("syntax", "it must be a table: write [%s] once, on a line of its own, with its keys below", v.key)
		return nil
	}
	for _, n := range v.Children {
		line := v.with(n)
		line.key += "." + n.Key
		lines = append(lines, line)
	}
	return lines
}

func (r *reader) readColumns(v value) {
	for _, line := range v.entries() {
		before := r.faults
		text := line.text()
		m, err := labtable.ParseMapping(line.Key, text, tableKeys())
		if err != nil && r.faults == before {
			line.errorf("bad-value", "%v", err)
		}
		if err == nil {
			r.mappings = append(r.mappings, mapping{m, line.place(), v.source.path != r.File})
		}
	}
}

func (r *reader) readPowerTable() {
	data, err := input.Read(r.powerTable.Path, input.Description)
	if err != nil {
		r.report(r.powerTable.Place.Fail("file", "%s: %v", r.powerTable.Path, err))
		return
	}
	r.parseTable(r.powerTable.Path, data)
}

func (r *reader) parseTable(path string, data []byte) {
	options := labtable.Options{Keys: tableKeys(), Distance: r.defaults.Distance, Close: r.closeDistance()}
	for _, m := range r.mappings {
		options.Mappings = append(options.Mappings, m.Mapping)
	}
	s, sheets, ok := r.readSheets(path, data, options.Score)
	if !ok {
		return
	}
	read := labtable.Read(sheets, options)
	if read.Columns == nil { // it may be no table at all, so nothing of it is quoted
		s = &source{path: path}
	}
	r.warnOfEncoding(s)
	r.Table = &Table{File: path, Counted: read.Counted, Distance: read.Distance}
	for _, c := range read.Columns {
		r.Table.Columns = append(r.Table.Columns, Column(c))
	}
	for _, i := range read.Unused {
		if !r.mappings[i].shared {
			r.report(r.mappings[i].at.Fail("unknown-name", "the table has no column with this heading or letter; copy the heading from %s, or remove the line", path))
		}
	}
	for _, fault := range read.Faults {
		at := s.place(fault.Row, fault.Cell)
		d := at.Fail("table", "%s", fault.Message)
		d.Warning = fault.Warning
		r.report(d)
	}
	for _, row := range read.Rows {
		if r.faults > maxFaults {
			return
		}
		r.addTransmitter(func(t *draft) map[string]Place { return r.readRow(s, row, t) })
	}
}

func (r *reader) readSheets(path string, data []byte, score func(headings []string) int) (s *source, sheets []sheet.Sheet, ok bool) {
	var err error
	if sheet.IsWorkbook(data) {
		s = &source{path: path}
		sheets, err = sheet.Workbook(data)
	} else {
		var text string
		s, text, ok = r.decode(path, data)
		if !ok {
			return nil, nil, false
		}
		sheets = make([]sheet.Sheet, 1)
		sheets[0], err = sheet.Delimited(text, score)
	}
	if err == nil {
		return s, sheets, true
	}
	at := Place{File: path, Line: 1}
	fault, isFault := errors.AsType[*sheet.Fault](err)
	if isFault {
		at.Line = fault.Row
	}
	r.report(at.Fail("table", "%v", err))
	return nil, nil, false
}

func (r *reader) readRow(s *source, row labtable.Row, t *draft) map[string]Place {
	places := make(map[string]Place, len(row.Values)+1)
	places[""] = s.place(row.Number, fmt.Sprintf("row %d", row.Number))
	for _, v := range row.Values {
		cell := value{Node: &tomlfile.Node{Line: row.Number, Text: v.Text}, reader: r, source: s, key: v.Cell, unit: v.Unit, isCell: true}
		places[v.Key] = cell.place()
		if v.Fault != "" {
			cell.errorf("table", "%s", v.Fault)
		} else {
			findKey(transmitterKeys, v.Key).read(t, cell)
		}
	}
	t.inTable, t.names, t.Claims = true, row.Names, slices.Clip(row.Claims)
	t.IsMaximum = row.IsMaximum
	t.modeRadio = strings.Map(dropControl, row.Radio)
	for i := range t.Claims {
		t.Claims[i].File = s.path
	}
	return places
}

func dropControl(r rune) rune {
	if isControl(r) {
		return -1
	}
	return r
}
