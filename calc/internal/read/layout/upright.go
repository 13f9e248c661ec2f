package layout

import (
	"slices"
	"strings"
	"unicode"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/sheet"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// bodyLength counts the rows before the next table.
func (f *finder) bodyLength(headings, rows []sheet.Row) int {
	previous := headings[len(headings)-1]
	for i, row := range rows {
		first, _, isHeading := f.headingAt(rows, i)
		if isHeading && !hasValues(row) {
			return first
		}
		standsApart := row.Number > previous.Number+1 || len(filled(previous)) == 1
		if i > 0 && standsApart && f.startsOtherData(rows[i:min(len(rows), i+lookAhead)]) {
			return i
		}
		previous = row
	}
	return len(rows)
}

// startsOtherData reports the start of a sideways table, or of a list such as one of instruments.
func (f *finder) startsOtherData(rows []sheet.Row) bool {
	row := rows[0]
	if len(filled(row)) < 2 {
		return false
	}
	namesColumn := func(text string) bool {
		h := f.heading(text)
		return !words.HasDigit(text) && !h.IsEmpty()
	}
	isList := !hasValues(row) && len(rows) > 1 && count(filled(row), namesColumn) >= 3
	return isList || f.runsDown(rows)
}

func count[T any](list []T, test func(T) bool) (n int) {
	for _, item := range list {
		if test(item) {
			n++
		}
	}
	return n
}

// readUpright adds the tables under a heading: one, or several that stand side by side.
func (f *finder) readUpright(b *builder, headings, body []sheet.Row) {
	width := 0
	for _, row := range slices.Concat(headings, body) {
		width = max(width, len(row.Cells))
	}
	t := &Table{Columns: f.columns(headings, width), Above: b.takeLines()}
	part := &Part{}
	for _, row := range body {
		if firstFilled(row) < 0 || slices.ContainsFunc(headings, func(heading sheet.Row) bool { return repeats(row, heading) }) {
			continue
		}
		if f.isLine(t, row) {
			b.addLine(row)
			continue
		}
		if b.waiting != nil {
			part = t.newPart(part, b.waiting)
			b.waiting = nil
		}
		if b.Separator == ',' && len(t.Rows) > 0 && len(row.Cells) > max(len(headings[0].Cells), len(body[0].Cells)) {
			t.Ragged = append(t.Ragged, row.Number)
		}
		cells := slices.Grow(row.Cells, width-len(row.Cells))[:width]
		t.Rows = append(t.Rows, Row{Cells: cells, At: Ref{Row: row.Number}, Part: part})
	}
	if len(t.Rows) > 0 && len(b.waiting) > 0 && b.waiting[0].Row == t.Rows[len(t.Rows)-1].At.Row+1 && isTitle(b.waiting[0]) {
		t.Unused = append(t.Unused, b.waiting[0])
	}
	for _, each := range t.sideBySide() {
		b.add(each)
	}
}

// newPart starts a section at a title. Lines without a title go on under the one before.
func (t *Table) newPart(before *Part, lines []Line) *Part {
	part := &Part{Title: titleAmong(lines), Lines: lines}
	if part.Title.Text == "" {
		part.Title, part.Lines = before.Title, slices.Concat(before.Lines, lines)
	}
	return part
}

func repeats(row, heading sheet.Row) bool {
	for x := range max(len(row.Cells), len(heading.Cells)) {
		if row.At(x).Text != heading.At(x).Text {
			return false
		}
	}
	return true
}

// packedRow matches a record whose cells have run together, as when it was pasted.
var packedRow = lazy.Compile(`^[^=]*?(?:[\s;|]+[-−]?\d[\d.,]*){3,}$`)

// isLine tells a title, a note or a label with its value from a record. A number under a power or a frequency makes a record.
func (f *finder) isLine(t *Table, row sheet.Row) bool {
	texts, first := filled(row), firstFilled(row)
	label := t.Columns[first]
	switch {
	case slices.ContainsFunc(row.Cells, func(cell sheet.Cell) bool { return cell.Fault != "" }):
		return false
	case len(texts) == 1 && !words.LooksNumeric(texts[0]):
		return !packedRow.MatchString(texts[0])
	case len(texts) == 1:
		namesBand := label.Unit.Dimension == printed.Frequency && strings.ContainsFunc(texts[0], unicode.IsLetter)
		return namesBand || label.Meets(words.Names) && !label.IsAboutAQuantity()
	case !hasValues(row):
		return words.StartsANote(texts[0]) && !strings.HasPrefix(texts[0], "#") && len(texts) == 2 || isLabelled(row)
	}
	return f.isLabelWithValue(t, row)
}

// isLabelWithValue reports a row such as "Antenna gain, 2, dBi". A number that may be a transmitter's power or frequency makes a record.
func (f *finder) isLabelWithValue(t *Table, row sheet.Row) bool {
	const mostCells = 3 // a label, a value and its unit
	texts := filled(row)
	if len(texts) > mostCells || count(row.Cells, holdsValue) != 1 || words.LooksNumeric(texts[0]) {
		return false
	}
	said := f.heading(texts[0])
	if !said.Says(words.Gain, words.Distance, words.Separation, words.Setting, words.Identity) || said.IsAboutAPower() {
		return false
	}
	at := slices.IndexFunc(row.Cells, holdsValue)
	column := t.Columns[at]
	inCell, _ := words.UnitIn(row.Cells[at].Text + " " + row.At(at+1).Text)
	hasOwnUnit := (said.Unit.Dimension|inCell.Dimension)&^(printed.Bare|printed.Power|column.Unit.Dimension) != 0
	if column.Unit.Dimension == printed.Gain && firstFilled(row) > 0 { // a further antenna of the row above
		return false
	}
	isPlainLabel := isLabelled(row) || said.Rest == "" && !words.HasDigit(texts[0]) && !column.IsAboutAPower()
	return hasOwnUnit || isPlainLabel || !column.IsAboutAPower() && !column.Says(words.Frequency)
}

// sideBySide splits a table at an empty column, if each side has its own powers and its own names or frequencies.
func (t *Table) sideBySide() []*Table {
	isWhole := func(columns []Column) bool {
		namesRows := func(c Column) bool { return c.Says(words.Frequency) || c.Meets(words.Names) && !c.IsAboutAQuantity() }
		return slices.ContainsFunc(columns, Column.IsAboutAPower) && slices.ContainsFunc(columns, namesRows)
	}
	for x, c := range t.Columns {
		isEmpty := c.Text == "" && !slices.ContainsFunc(t.Rows, func(row Row) bool { return row.Cells[x].Text != "" })
		if isEmpty && isWhole(t.Columns[:x]) && isWhole(t.Columns[x+1:]) {
			return append([]*Table{t.between(0, x)}, t.between(x+1, len(t.Columns)).sideBySide()...)
		}
	}
	return []*Table{t}
}

func (t *Table) between(from, to int) *Table {
	side := *t
	side.Columns, side.Rows = t.Columns[from:to], nil
	for _, row := range t.Rows {
		row.Cells = row.Cells[from:to]
		if firstFilled(sheet.Row{Cells: row.Cells}) >= 0 {
			side.Rows = append(side.Rows, row)
		}
	}
	return &side
}
