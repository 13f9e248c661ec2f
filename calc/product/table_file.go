package product

import (
	"errors"
	"slices"
	"sort"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/sheet"
	labtable "github.com/rfexhibit/rfexhibit/calc/internal/read/table"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/tomlfile"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// tableFile is a CSV, TSV or XLSX file, as cells.
type tableFile struct {
	*source
	sheets []sheet.Sheet
}

// columnKeys describes some keys to the table reader.
func columnKeys[T any](keys []key[T]) (columns []words.Key) {
	for _, k := range keys {
		column := words.Key{Name: k.key, Headings: k.headings}
		if k.try != nil {
			column.TakesUnit = k.takesUnit
		}
		if k.isColumn() {
			columns = append(columns, column)
		}
	}
	return columns
}

func (r *reader) readAttached(file Attachment) ([]byte, bool) {
	data, err := input.ReadTable(file.Path)
	if err != nil {
		r.report(file.Place.Fail("file", "%s: %v", file.Path, err))
	}
	return data, err == nil
}

func (r *reader) readSheets(path string, data []byte, score func(headings []string) int) (f tableFile, ok bool) {
	var err error
	if input.FormatOf(data) == input.Workbook {
		f.source = &source{path: path}
		f.sheets, err = sheet.Workbook(data)
	} else {
		var text string
		f.source, text, ok = r.decode(path, data)
		if !ok {
			return f, false
		}
		f.sheets = make([]sheet.Sheet, 1)
		f.sheets[0], err = sheet.Delimited(text, score)
	}
	if err == nil {
		return f, true
	}
	at := Place{File: path, Line: 1}
	fault, isFault := errors.AsType[*sheet.Fault](err)
	if isFault {
		at.Line = fault.Row
	}
	r.report(at.Fail("table", "%v", err))
	return f, false
}

// pickSheets keeps the worksheets that product.sheets names.
func (r *reader) pickSheets(f *tableFile) bool {
	if r.sheets == nil {
		return true
	}
	var names []string
	for _, s := range f.sheets {
		names = append(names, s.Name)
	}
	before := r.faults
	for _, wanted := range r.sheets {
		isIt := func(name string) bool { return foldName(strings.TrimSpace(name)) == foldName(wanted) }
		if !slices.ContainsFunc(names, isIt) {
			r.report(r.Where("product.sheets").Fail("unknown-name", "the table has no visible worksheet named %q; its worksheets are: %s",
				wanted, printable(strings.Join(names, ", "), 200)))
		}
	}
	for i, s := range f.sheets {
		if !r.readsSheet(s.Name) {
			f.sheets[i] = sheet.Sheet{Name: s.Name} // so that the others keep their addresses
		}
	}
	return r.faults == before
}

func (r *reader) readsSheet(name string) bool {
	isWanted := func(wanted string) bool { return foldName(strings.TrimSpace(name)) == foldName(wanted) }
	return r.sheets == nil || slices.ContainsFunc(r.sheets, isWanted)
}

// at numbers a row as the spreadsheet does, and quotes the line on which it starts.
func (f tableFile) at(p labtable.Place) Place {
	line := 0
	if f.lines != nil {
		rows := f.sheets[0].Rows
		i := sort.Search(len(rows), func(i int) bool { return rows[i].Number >= p.Row })
		if i < len(rows) && rows[i].Number == p.Row {
			line = rows[i].Line
		}
	}
	place := f.place(line, p.Name)
	place.Line = p.Row
	return place
}

func (f tableFile) diagnostic(p labtable.Problem) Diagnostic {
	d := f.at(p.At).Fail(p.Code, "%s", p.Text)
	d.Warning = p.Warning
	for _, fix := range p.Fixes {
		d = d.Offer(Fix(fix))
	}
	return d
}

// reportProblems quotes nothing of a file that may be no table at all.
func (r *reader) reportProblems(f *tableFile, read *labtable.File) {
	if !read.HasTables() {
		f.source = &source{path: f.path}
	}
	r.warnOfEncoding(f.source)
	for _, p := range read.Problems {
		r.report(f.diagnostic(p))
	}
	if read.HasTables() {
		r.tables = append(r.tables, explained{f.path, read})
	}
}

// readCells gives each value of a row to its key, and returns where each stands. The row's own place is under "".
func readCells[T any](r *reader, f tableFile, row labtable.Place, values []labtable.Value, keys []key[T], into *T) map[string]Place {
	places := make(map[string]Place, len(values)+1)
	places[""] = f.at(row)
	for _, v := range values {
		at := f.at(v.At)
		cell := value{Node: &tomlfile.Node{Line: at.Line, Text: v.Text}, reader: r, source: f.source, key: at.Key, unit: v.Unit, cell: &at}
		places[v.Key] = at
		if v.Fault != "" {
			cell.errorf("table", "%s", v.Fault)
		} else {
			findKey(keys, v.Key).read(into, cell)
		}
	}
	return places
}

// readReadings takes a transmitter's readings from every sheet that has them.
func (r *reader) readReadings(t *draft) {
	file := t.readingsFile
	r.readingsFiles++
	if r.readingsFiles > maxReadingsFiles {
		r.report(file.Place.Fail("too-large", "there are more than %d tables of readings, which is the limit; split the product", maxReadingsFiles))
		return
	}
	data, ok := r.readAttached(file)
	if !ok {
		return
	}
	options := labtable.Options{Keys: columnKeys(readingKeys)}
	f, ok := r.readSheets(file.Path, data, options.Score)
	if !ok {
		return
	}
	read := labtable.ReadFields(f.sheets, options, t.Band)
	r.reportProblems(&f, read)
	for _, row := range read.Rows {
		if r.faults > maxFaults || r.readings > maxReadings {
			return
		}
		var reading Reading
		places := readCells(r, f, row.At, row.Values, readingKeys, &reading)
		t.addReading(reading, places, r)
	}
}
