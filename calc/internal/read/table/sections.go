package table

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/sheet"
)

// dataRow is a row below the heading, with the title that stands over it.
type dataRow struct {
	sheet.Row
	section    string
	sectionRow int
}

func (row dataRow) at(c *column) sheet.Cell {
	if c.index >= len(row.Cells) {
		return sheet.Cell{}
	}
	return row.Cells[c.index]
}

func (row dataRow) text(c *column) string { return row.at(c).Text }

// figure reads a cell that holds one number.
func (row dataRow) figure(c *column) (printed.Figure, bool) {
	f, isFigure := printed.Read(row.text(c), c.unit)
	shown := row.at(c).Decimals
	if isFigure && shown > 0 { // a workbook does not store the zeros that it shows
		f.Step = min(f.Step, math.Pow10(-shown))
	}
	return f, isFigure && f.Unit.Dimension != 0 && row.at(c).Fault == ""
}

const maxRows = 10_000

var noteRow = lazy.Compile(`(?i)^(?:[*†#(]|\d[.)] |notes?\b|remarks?\b|comments?\b|where\b|conclusion|result|注|备注|備註|備考)`)

const longestTitle = 80

// sortRows parts the transmitters from the titles, notes and repeated headings among them.
func (r *reader) sortRows(above, headings, body []sheet.Row) bool {
	var title sheet.Row
	titled, used := false, true
	unused := func() {
		if !used {
			r.warnf(title.Number, fmt.Sprintf("row %d", title.Number), "%q has no figures and no rows below it, so it is left out", loneText(title))
		}
	}
	for _, row := range body {
		lone := loneText(row)
		switch {
		case !slices.ContainsFunc(row.Cells, func(cell sheet.Cell) bool { return !isBlank(cell.Text) }):
		case slices.ContainsFunc(headings, func(heading sheet.Row) bool { return repeats(row, heading) }):
		case lone != "" && r.isTitle(row, lone):
			if len(lone) > longestTitle || noteRow.MatchString(lone) {
				continue
			}
			if title.Number != row.Number-1 { // one title may stand over another
				unused()
			}
			title, titled, used = row, true, false
		case r.separator == ',' && len(r.rows) > 0 && len(row.Cells) > max(len(headings[0].Cells), len(r.rows[0].Cells)):
			r.errorf(row.Number, "", "row %d has more cells than the heading; a decimal comma needs quotes round its cell, or semicolons between cells", row.Number)
		default:
			r.rows, used = append(r.rows, dataRow{row, loneText(title), title.Number}), true
		}
	}
	unused()
	if titled && len(above) > 0 { // the first section's title may stand above the heading
		for i := 0; i < len(r.rows) && r.rows[i].section == "" && r.rows[len(r.rows)-1].section != ""; i++ {
			r.rows[i].section = loneText(above[len(above)-1])
		}
	}
	switch {
	case len(r.rows) == 0:
		r.errorf(r.top, "", "the table has no rows below its heading; add one for each band")
	case len(r.rows) > maxRows:
		r.errorf(r.top, "", "there are more than %d transmitters, which is the limit; split the product", maxRows)
	}
	return len(r.rows) > 0 && len(r.rows) <= maxRows
}

func repeats(row, heading sheet.Row) bool {
	for i := range max(len(row.Cells), len(heading.Cells)) {
		c := &column{index: i}
		if (dataRow{Row: row}).text(c) != (dataRow{Row: heading}).text(c) {
			return false
		}
	}
	return true
}

// loneText is the text of a row that holds no other.
func loneText(row sheet.Row) (text string) {
	for _, cell := range row.Cells {
		switch {
		case isBlank(cell.Text):
		case text != "" && cell.Text != text, cell.Fault != "":
			return ""
		default:
			text = cell.Text
		}
	}
	return strings.Join(strings.Fields(text), " ")
}

// isTitle tells a title from the one figure of a row that is incomplete.
func (r *reader) isTitle(row sheet.Row, text string) bool {
	if !looksNumeric(text) {
		return true
	}
	c := r.columns[firstFilled(row)]
	namesBand := strings.ContainsFunc(text, unicode.IsLetter) && c.unit.Dimension == printed.Frequency
	return namesBand || classify(c.heading, c.unit.Dimension).role == naming || c.own != nil && c.own.TakesUnit == nil
}
