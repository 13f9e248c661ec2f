package product

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/calc/internal/sheet"
	"github.com/rfexhibit/rfexhibit/calc/internal/tomlfile"
)

// powerTable is a sheet whose rows are transmitters.
type powerTable struct {
	*reader
	sheet.Sheet
	source  *source
	heading int // index into Rows
	columns []column
}

func (r *reader) readPowerTable() {
	data, err := input.Read(r.powerTable.Path, input.Description)
	if err != nil {
		r.report(r.powerTable.Place.Errorf("%s: %v", r.powerTable.Path, err))
		return
	}
	r.parseTable(r.powerTable.Path, data)
}

func (r *reader) parseTable(path string, data []byte) {
	table := powerTable{reader: r, source: &source{path: path}}
	sheets, err := table.sheets(data)
	if err == nil && sheets != nil {
		err = table.findHeading(sheets)
	}
	if fault, isFault := errors.AsType[*sheet.Fault](err); isFault {
		r.report(table.source.place(fault.Row, "").Errorf("%v", err))
	} else if err != nil {
		r.report(Place{File: path, Line: 1}.Errorf("%v", err))
	} else if sheets != nil {
		r.warnOfEncoding(table.source)
		table.read()
	}
}

func (t *powerTable) sheets(data []byte) ([]sheet.Sheet, error) {
	if sheet.IsWorkbook(data) {
		sheets, err := sheet.Workbook(data)
		return append([]sheet.Sheet{}, sheets...), err
	}
	source, text, ok := t.decode(t.source.path, data)
	if !ok {
		return nil, nil
	}
	t.source = source
	one, err := sheet.Delimited(text, countKeys)
	return []sheet.Sheet{one}, err
}

// findHeading takes the row that names the most keys. Rows above it are titles.
func (t *powerTable) findHeading(sheets []sheet.Sheet) error {
	for _, s := range sheets {
		heading, most := -1, 1
		for i, row := range s.Rows[:min(len(s.Rows), 100)] {
			if count := countKeys(row.Texts()); count > most {
				heading, most = i, count
			}
		}
		switch {
		case heading < 0:
			continue
		case t.Rows != nil:
			return fmt.Errorf("the worksheets %q and %q both hold a power table; keep one, or hide the other", t.Sheet.Name, s.Name)
		}
		t.Sheet, t.heading = s, heading
		// A table with fewer columns above this one would be lost among the titles.
		for _, row := range s.Rows[:heading] {
			if countKeys(row.Texts()) > 2 {
				return &sheet.Fault{Row: row.Number, Message: "the file holds two tables with different headings; merge them into one"}
			}
		}
	}
	if t.Rows == nil {
		return errors.New("no heading row was found; the columns must be named after transmitter keys, such as Name, Frequency (MHz), Power (dBm), Gain (dBi)")
	}
	return nil
}

func (t *powerTable) cell(row sheet.Row, i int) value {
	key := fmt.Sprintf("row %d, column %s", row.Number, sheet.ColumnName(i))
	if i < len(t.columns) && t.columns[i].heading != "" {
		key += " (" + t.columns[i].heading + ")"
	}
	return value{Node: &tomlfile.Node{Line: row.Number, Text: row.Cells[i].Text}, reader: t.reader, source: t.source, key: key, isCell: true}
}

func (t *powerTable) read() {
	heading, rows := t.Rows[t.heading], t.Rows[t.heading+1:]
	if !t.readColumns(heading) {
		return
	}
	if len(rows) > 0 && t.readUnitRow(rows[0]) {
		rows = rows[1:]
	}
	rows = slices.DeleteFunc(rows, func(row sheet.Row) bool { return slices.Equal(row.Cells, heading.Cells) })
	switch at := t.source.place(heading.Number, ""); {
	case len(rows) == 0:
		t.report(at.Errorf("the table has no rows below its heading; add one for each band"))
		return
	case len(rows) > tomlfile.MaxItems:
		t.report(at.Errorf("there are more than %d transmitters, which is the limit; split the product", tomlfile.MaxItems))
		return
	}
	t.settleDecimalMarks(rows)
	for _, row := range rows {
		if t.faults > maxFaults {
			return
		}
		if t.Separator == ',' && len(row.Cells) > max(len(heading.Cells), len(rows[0].Cells)) {
			t.report(t.source.place(row.Number, "").Errorf("row %d has more cells than the heading; a decimal comma needs quotes round its cell, or semicolons between cells", row.Number))
			continue
		}
		t.addTransmitter(func(d *draft) map[string]Place { return t.readRow(row, d) })
	}
}

func (t *powerTable) readColumns(heading sheet.Row) bool {
	before := t.faults
	for i, text := range heading.Texts() {
		c := readHeading(text)
		twin := slices.IndexFunc(t.columns, func(other column) bool { return other.key == c.key })
		t.columns = append(t.columns, c)
		switch cell := t.cell(heading, i); {
		case text == "":
		case c.remark:
			cell.warnf("this column is not a transmitter key, so the exhibit leaves it out; to print it, name it source")
		case c.key == nil:
			cell.errorf("unknown column %q%s", text, c.remedy())
		case twin >= 0:
			cell.errorf("column %s also gives %s; keep one", sheet.ColumnName(twin), c.key.key)
		}
	}
	return t.faults == before
}

// readUnitRow takes units from the row under the heading, if that is what it holds.
func (t *powerTable) readUnitRow(row sheet.Row) bool {
	columns := slices.Clone(t.columns)
	for i, text := range row.Texts() {
		if isBlank(text) || i < len(columns) && text == columns[i].heading {
			continue
		}
		unit := strings.Trim(text, "()[]")
		if i >= len(columns) || columns[i].key == nil || columns[i].unit != "" || !takesUnit(columns[i].key.key, unit) {
			return false
		}
		columns[i].unit = unit
	}
	t.columns = columns
	return true
}

func isBlank(cell string) bool {
	return slices.Contains([]string{"", "-", "–", "—", "n/a"}, strings.ToLower(cell))
}

func (t *powerTable) readRow(row sheet.Row, d *draft) map[string]Place {
	places := map[string]Place{"": t.source.place(row.Number, fmt.Sprintf("row %d", row.Number))}
	for i, text := range row.Texts() {
		switch cell := t.cell(row, i); {
		case text == "", i < len(t.columns) && t.columns[i].remark:
		case i >= len(t.columns) || t.columns[i].key == nil:
			cell.errorf("%s stands in a column without a heading; name the column, or clear the cell", quoted(text))
		case row.Cells[i].Fault != "":
			places[t.columns[i].key.key] = cell.place()
			cell.errorf("%s", row.Cells[i].Fault)
		case isBlank(text):
		default:
			cell.unit, places[t.columns[i].key.key] = t.columns[i].unit, cell.place()
			cell.Text = withFormat(cell, row.Cells[i], t.columns[i])
			t.columns[i].key.read(d, cell)
		}
	}
	return places
}

// withFormat adds to a stored number the unit that its format shows, if its column takes that unit.
func withFormat(v value, cell sheet.Cell, c column) string {
	unit, text := cell.Suffix, cell.Text+" "+cell.Suffix
	if cell.Share != "" {
		unit, text = "%", cell.Share
	}
	switch {
	case unit == "" || c.key.try == nil:
		return cell.Text
	case cell.IsFraction && c.key.key != "duty_cycle": // half a decibel is no share
		return cell.Text
	case strings.ContainsAny(unit, "±+"):
		v.errorf("the cell's format adds %q, which is no part of its value; type it into the cell", unit)
		return cell.Text
	case !takesUnit(c.key.key, unit):
		v.warnf("the cell's format adds %q, which is no unit of %s, so the stored number %s counts; clear the format if that is right", unit, c.key.key, cell.Text)
		return cell.Text
	case c.unit != "" && !strings.EqualFold(unit, c.unit):
		v.warnf("the cell's format says %s and its heading says %s; it is read as it shows, %s", unit, c.unit, text)
	}
	return text
}

var (
	markedNumber = regexp.MustCompile(`[\d.,]*\d`)
	threePlaces  = regexp.MustCompile(`^[1-9]\d{0,2}[.,]\d{3}$`)
)

// settleDecimalMarks uses the rest of a text table to read numbers such as
// 433,920. Where the table shows decimal commas they are decimal, and it is
// 1.250 that has two readings.
func (t *powerTable) settleDecimalMarks(rows []sheet.Row) {
	eachNumber := func(change func(string) string) {
		for _, row := range rows {
			for i, c := range t.columns[:min(len(t.columns), len(row.Cells))] {
				if c.key != nil && c.key.try != nil && strings.ContainsAny(row.Cells[i].Text, ".,") {
					row.Cells[i].Text = markedNumber.ReplaceAllStringFunc(row.Cells[i].Text, change)
				}
			}
		}
	}
	var commas, points bool
	eachNumber(func(number string) string {
		if !threePlaces.MatchString(number) && strings.Count(number, ",")+strings.Count(number, ".") == 1 {
			commas, points = commas || strings.Contains(number, ","), points || strings.Contains(number, ".")
		}
		return number
	})
	if t.Separator == 0 || !commas && (points || t.Separator != ';') {
		return
	}
	eachNumber(func(number string) string {
		switch {
		case !threePlaces.MatchString(number):
			return number
		case commas && !points && strings.Contains(number, ","):
			return strings.Replace(number, ",", ".", 1)
		}
		return strings.Replace(number, ".", ",", 1) // the parser refuses this form, naming both readings
	})
}
