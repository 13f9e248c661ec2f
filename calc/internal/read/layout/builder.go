package layout

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/read/sheet"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// builder gathers a page from top to bottom, and gives each line to the table that it is about.
type builder struct {
	Page
	waiting []Line // since the last record
}

func (b *builder) addLine(row sheet.Row) {
	line := lineOf(row)
	if line.Text != "" {
		b.Lines, b.waiting = append(b.Lines, line), append(b.waiting, line)
	}
}

// takeLines returns the waiting lines, less the notes on the table before.
func (b *builder) takeLines() []Line {
	lines := b.waiting
	b.waiting = nil
	if len(b.Tables) == 0 {
		return lines
	}
	last, notes := b.Tables[len(b.Tables)-1], 0
	for notes < len(lines) && words.StartsANote(lines[notes].Text) {
		notes++
	}
	last.Below = append(last.Below, lines[:notes]...)
	return lines[notes:]
}

// add takes a table. One with the same headings as the table before continues it, as a new section.
func (b *builder) add(t *Table) {
	if len(b.Tables) == 0 {
		t.Top, b.Tables = t.Above, append(b.Tables, t)
		return
	}
	last := b.Tables[len(b.Tables)-1]
	sameHeading := func(a, b Column) bool { return a.Text == b.Text && a.Cell.Column == b.Cell.Column }
	if t.Sideways || last.Sideways || len(last.Rows) == 0 || !slices.EqualFunc(t.Columns, last.Columns, sameHeading) {
		t.Top, b.Tables = last.Top, append(b.Tables, t)
		return
	}
	if len(t.Rows) > 0 {
		continueSection(last.Rows[len(last.Rows)-1].Part, t)
	}
	last.Rows = append(last.Rows, t.Rows...)
	last.Unused, last.Ragged = append(last.Unused, t.Unused...), append(last.Ragged, t.Ragged...)
}

// continueSection makes the lines above a repeated heading the start of a section. Without any, the section goes on.
func continueSection(before *Part, t *Table) {
	first := t.Rows[0].Part
	first.Lines = slices.Concat(t.Above, first.Lines)
	if first.Title.Text == "" {
		first.Title = titleAmong(t.Above)
	}
	if first.Lines != nil {
		return
	}
	for i := 0; i < len(t.Rows) && t.Rows[i].Part == first; i++ {
		t.Rows[i].Part = before
	}
}

func (b *builder) finish() {
	if len(b.Tables) > 0 {
		last := b.Tables[len(b.Tables)-1]
		last.Below = append(last.Below, b.waiting...)
	}
	for _, t := range b.Tables {
		hasSections := slices.ContainsFunc(t.Rows, func(row Row) bool { return row.Part.Title.Text != "" })
		if hasSections && t.Rows[0].Part.Title.Text == "" { // the first section's title may stand above the heading
			t.Rows[0].Part.Title = titleAmong(t.Above)
		}
	}
}

const longestTitle = 80 // bytes

func isTitle(line Line) bool {
	return len(line.Cells) == 1 && len(line.Text) <= longestTitle && !words.StartsANote(line.Text)
}

// titleAmong is the last of some lines that is a title.
func titleAmong(lines []Line) Line {
	for _, line := range slices.Backward(lines) {
		if isTitle(line) {
			return line
		}
	}
	return Line{}
}

// Title is the title of a row's section, or else of its table.
func (t *Table) Title(row Row) string {
	if row.Part.Title.Text != "" {
		return row.Part.Title.Text
	}
	return titleAmong(t.Above).Text
}
