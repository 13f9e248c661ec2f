package layout

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/sheet"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// A sideways table has its headings down the side. A sheet of labels and values is one with a single record.

// label joins the words and units of a row that has values. It is empty for any other row.
func (f *finder) label(row sheet.Row) words.Heading {
	const mostParts = 4
	var parts []string
	hasValue := false
	for x, cell := range row.Cells {
		switch {
		case words.IsBlank(cell.Text), isRowNumber(row, x):
		case holdsValue(cell) && parts == nil:
			return words.Heading{}
		case holdsValue(cell):
			hasValue = true
		case len(parts) < mostParts && (!hasValue || words.IsUnit(cell.Text, nil)):
			parts = append(parts, cell.Text)
		}
	}
	if !hasValue {
		return words.Heading{}
	}
	return f.heading(strings.Join(parts, " "))
}

func isRowNumber(row sheet.Row, x int) bool {
	text, next := row.At(x).Text, row.At(x+1).Text
	return x == firstFilled(row) && len(text) <= 2 && words.IsPlainNumber(text) && next != "" && !words.LooksNumeric(next)
}

// runsDown reports whether the labels of some rows name several quantities, as the names of modes do not.
func (f *finder) runsDown(rows []sheet.Row) bool {
	const enough = 3
	var kinds []words.Set
	hasPower := false
	for _, row := range rows {
		label := f.label(row)
		kind := label.Only(words.Quantities)
		if hasValues(row) && kinds == nil && !label.IsAboutAQuantity() && label.IsEmpty() {
			return false
		}
		if !kind.IsEmpty() && !slices.Contains(kinds, kind) {
			kinds, hasPower = append(kinds, kind), hasPower || label.IsAboutAPower()
		}
	}
	return len(kinds) >= enough && hasPower
}

// readLoose finds the sideways tables among the rows that belong to no upright one. A label that comes again starts another.
func (f *finder) readLoose(b *builder, rows []sheet.Row) {
	start, lastValue, hasPower := 0, -1, false
	seen := map[string]bool{}
	for i, row := range rows {
		label := f.label(row)
		if !label.IsAboutAQuantity() {
			continue
		}
		unit, _ := words.UnitIn(row.Cells[slices.IndexFunc(row.Cells, holdsValue)].Text)
		key := label.Text + unit.Name
		isApart := i > lastValue+1 || lastValue >= 0 && row.Number > rows[lastValue].Number+1
		if seen[key] && hasPower && isApart {
			end := f.endOfBlock(rows, lastValue)
			f.readBlock(b, rows[start:end])
			start, seen, hasPower = end, map[string]bool{}, false
		}
		seen[key], lastValue, hasPower = true, i, hasPower || label.IsAboutAPower()
	}
	f.readBlock(b, rows[start:])
}

// endOfBlock takes in the rows of words, such as a verdict, that directly follow the last value.
func (f *finder) endOfBlock(rows []sheet.Row, lastValue int) int {
	end := lastValue + 1
	for end < len(rows) && rows[end].Number == rows[end-1].Number+1 && slices.ContainsFunc(filled(rows[end]), words.IsVerdict) {
		end++
	}
	return end
}

// readBlock adds some rows as one sideways table or, if they give no power, as lines.
func (f *finder) readBlock(b *builder, rows []sheet.Row) {
	valued := slices.DeleteFunc(slices.Clone(rows), func(row sheet.Row) bool { return !f.label(row).IsAboutAQuantity() })
	givesPower := func(row sheet.Row) bool {
		label := f.label(row)
		return label.IsAboutAPower() || label.Unit.Dimension == printed.Electric
	}
	if len(valued) < 2 || !slices.ContainsFunc(valued, givesPower) {
		for _, row := range rows {
			b.addLine(row)
		}
		return
	}
	for i, panels := range f.apart(valued, f.panelsOf(valued)) {
		if i > 0 {
			rows = valued // the lines are already on the page
		}
		f.readPanels(b, rows, valued, panels)
	}
}

func (f *finder) readPanels(b *builder, rows, valued []sheet.Row, panels []panel) {
	t := &Table{Sideways: true}
	part := &Part{}
	for _, x := range panels[0].values {
		t.Rows = append(t.Rows, Row{At: Ref{valued[0].Number, x}, Part: part})
	}
	for _, row := range rows {
		before := len(t.Columns)
		if row.Number >= valued[0].Number-mostHeadingRows || len(t.Rows) == 1 {
			f.addFields(t, panels, row)
		}
		if len(t.Columns) == before {
			b.addLine(row)
		} else if before == 0 {
			t.Above = b.takeLines()
		}
	}
	if t.Columns == nil {
		return
	}
	last := t.Columns[len(t.Columns)-1].Cell.Row
	within := count(b.waiting, func(line Line) bool { return line.Row < last })
	part.Lines, b.waiting = b.waiting[:within:within], b.waiting[within:]
	inheritWords(t.Columns)
	b.add(t)
}

// addFields makes a column of the table from each label in a row.
func (f *finder) addFields(t *Table, panels []panel, row sheet.Row) {
	for i, p := range panels {
		cells := make([]sheet.Cell, len(t.Rows))
		for j, x := range p.values[:min(len(p.values), len(cells))] {
			cells[j] = row.At(x)
			if cells[j].JoinsLeft && j > 0 { // one value for several bands
				cells[j] = cells[j-1]
			}
		}
		c := f.column(p.labelIn(row), Ref{row.Number, p.labels[0]})
		if i > 0 {
			c.across = p.values[0]
		}
		if !f.isField(&c, cells, len(t.Columns) == 0) {
			continue
		}
		t.Columns = append(t.Columns, c)
		for j := range t.Rows {
			t.Rows[j].Cells = append(t.Rows[j].Cells, cells[j])
		}
	}
}

// isField tells a part of the records from a line such as "Report no.: 1234". It heads the records' names "Mode".
func (f *finder) isField(c *Column, cells []sheet.Cell, isFirst bool) bool {
	texts := filled(sheet.Row{Cells: cells})
	hasValue := slices.ContainsFunc(cells, holdsValue)
	isOfReport := c.Says(words.Identity, words.Serial, words.Setting, words.Remark) && !c.IsAboutAQuantity()
	switch {
	case texts == nil:
		return false
	case len(cells) > 1 && isFirst && !c.IsAboutAQuantity() && !c.Meets(words.Names):
		c.Heading = f.heading("Mode")
		return true
	case len(cells) > 1:
		return true
	case hasValue:
		return !isOfReport && (c.Text != "" || !isFirst)
	}
	value := f.heading(texts[0])
	headsTheValues := value.Says(words.Result) && value.Rest == ""
	namesTheRecord := c.Says(words.Mode, words.Band, words.Modulation, words.Channel) || c.Key == "radio" || c.Key == "name" ||
		c.Symbol == "technology"
	lacksItsValue := c.IsAboutAQuantity() && (c.Unit.Dimension != printed.Bare || words.HasDigit(texts[0])) && !c.Says(words.Foreign)
	return !headsTheValues && !isOfReport && (namesTheRecord || lacksItsValue || words.IsVerdict(texts[0]))
}
