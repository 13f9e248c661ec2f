// Package layout finds the tables in some sheets, with their captions.
//
// A table may be upright (upright.go), or run down the page (sideways.go).
// Either way it comes out with a row for each record, so the later stages see one shape.
package layout

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/read/sheet"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// Options say which headings are expected.
type Options struct {
	Keys []words.Key
	// IsMapped reports a heading, or a column's letter, whose meaning the user has given.
	IsMapped func(headingOrLetter string) bool
}

// Page is what a sheet holds.
type Page struct {
	sheet.Sheet
	Tables []*Table
	Lines  []Line // all that stands outside the tables' rows
}

// Table is a table, with a row for each record.
type Table struct {
	Sheet     string // empty if the file has only one
	Separator rune   // of a text file
	Sideways  bool
	Columns   []Column
	Rows      []Row

	Top   []Line // above the sheet's first table
	Above []Line // between the table before and this one
	Below []Line // its notes
	// Unused are titles with no row under them.
	Unused []Line
	// Ragged are the rows of a text file that have more cells than the heading.
	Ragged []int
}

// Column is a heading, and where it stands.
type Column struct {
	words.Heading
	Parts []string // of a heading in several cells
	Cell  Ref
	// across is the sheet's column of a sideways value that does not stand with its record's others.
	across int
}

// Row is a record. It has a cell for each column.
type Row struct {
	Cells []sheet.Cell
	At    Ref
	Part  *Part
}

// Part is some rows that stand under one title.
type Part struct {
	Title Line // empty if the table has no sections
	Lines []Line
}

// Line is a row of a sheet that is no record: a title, a note, or a label with its value.
type Line struct {
	Row   int
	Text  string
	Cells []string
}

// Ref is the place of a cell. Its row is counted from 1, and its column from 0.
type Ref struct{ Row, Column int }

func (r Ref) String() string { return fmt.Sprint(sheet.ColumnName(r.Column), r.Row) }

// Find lays out each sheet.
func Find(sheets []sheet.Sheet, o Options) []Page {
	f := &finder{Options: o, headings: map[string]words.Heading{}}
	pages := make([]Page, len(sheets))
	for i, s := range sheets {
		pages[i] = f.page(s)
		for _, t := range pages[i].Tables {
			t.Separator = s.Separator
			if len(sheets) > 1 {
				t.Sheet = s.Name
			}
		}
	}
	return pages
}

// finder remembers the headings that it has read, since that is the slowest step.
type finder struct {
	Options
	headings map[string]words.Heading
}

func (f *finder) heading(text string) words.Heading {
	h, known := f.headings[text]
	if !known {
		h = words.Read(text, f.Keys)
		f.headings[text] = h
	}
	return h
}

// page walks down a sheet. The rows between upright tables hold sideways tables and lines of text.
func (f *finder) page(s sheet.Sheet) Page {
	p := &builder{Page: Page{Sheet: s}}
	for rows := s.Rows; len(rows) > 0; {
		first, last, found := f.nextHeading(rows)
		if !found {
			f.readLoose(p, rows)
			break
		}
		f.readLoose(p, rows[:first])
		end := last + 1 + f.bodyLength(rows[first:last+1], rows[last+1:])
		f.readUpright(p, rows[first:last+1], rows[last+1:end])
		rows = rows[end:]
	}
	p.finish()
	return p.Page
}

// Ref gives the place of a cell in its sheet.
func (t *Table) Ref(row Row, column int) Ref {
	c := t.Columns[column]
	if t.Sideways {
		return Ref{c.Cell.Row, max(c.across, row.At.Column)}
	}
	return Ref{row.At.Row, c.Cell.Column}
}

// OnSheet starts a place with the name of the sheet, if the file has several.
func (t *Table) OnSheet(place string) string {
	if t.Sheet == "" {
		return place
	}
	return fmt.Sprintf("sheet %q, %s", t.Sheet, place)
}

// NameCell words the place of a cell under a heading.
func (t *Table) NameCell(at Ref, heading string) string {
	if heading != "" {
		heading = " (" + heading + ")"
	}
	return t.OnSheet("row " + strconv.Itoa(at.Row) + ", column " + sheet.ColumnName(at.Column) + heading)
}

// NameRow words the place of a record.
func (t *Table) NameRow(row Row) string {
	if t.Sideways {
		return t.OnSheet(fmt.Sprintf("row %d, column %s", row.At.Row, sheet.ColumnName(row.At.Column)))
	}
	return t.OnSheet(fmt.Sprint("row ", row.At.Row))
}

// Letter is a column's letter or, in a sideways table, its row's number.
func (t *Table) Letter(column int) string {
	if t.Sideways {
		return fmt.Sprint(t.Columns[column].Cell.Row)
	}
	return sheet.ColumnName(t.Columns[column].Cell.Column)
}

// NameColumn words a column, as in "column C (Power (dBm))".
func (t *Table) NameColumn(column int) string {
	name := "column " + t.Letter(column)
	if t.Sideways {
		name = "row " + t.Letter(column)
	}
	if t.Columns[column].Text != "" {
		name += " (" + t.Columns[column].Text + ")"
	}
	return name
}

// filled lists a row's cells that are not blank. A text that is repeated across the row stands once.
func filled(row sheet.Row) (texts []string) {
	for _, cell := range row.Cells {
		if !words.IsBlank(cell.Text) {
			texts = append(texts, cell.Text)
		}
	}
	if len(texts) > 1 && !words.LooksNumeric(texts[0]) && !slices.ContainsFunc(texts, func(text string) bool { return text != texts[0] }) {
		return texts[:1]
	}
	return texts
}

func firstFilled(row sheet.Row) int {
	return slices.IndexFunc(row.Cells, func(cell sheet.Cell) bool { return !words.IsBlank(cell.Text) })
}

func holdsValue(cell sheet.Cell) bool { return cell.Fault != "" || words.LooksNumeric(cell.Text) }

func hasValues(row sheet.Row) bool { return slices.ContainsFunc(row.Cells, holdsValue) }

func lineOf(row sheet.Row) Line {
	cells := filled(row)
	return Line{Row: row.Number, Text: strings.Join(strings.Fields(strings.Join(cells, " ")), " "), Cells: cells}
}
