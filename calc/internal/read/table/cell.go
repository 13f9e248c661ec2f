package table

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/sheet"
)

// isBlank reports a cell that is empty, or says that it has no value.
func isBlank(text string) bool {
	if strings.Trim(text, "-–—_/\\:`") == "" {
		return true
	}
	return len(text) <= 4 && (strings.EqualFold(text, "n/a") || strings.EqualFold(text, "na") || strings.EqualFold(text, "n.a."))
}

var lettered = lazy.Compile(`[\pL%°][\pL/²^]*(?:2\b)?`)

// looksNumeric reports a figure, with any unit, tolerance or range; "802.11b" and "2.4G" are none.
func looksNumeric(text string) bool {
	if len(text) > 200 || !strings.ContainsFunc(text, unicode.IsDigit) {
		return false
	}
	if !strings.ContainsFunc(text, unicode.IsLetter) {
		return true
	}
	if strings.IndexFunc(text, unicode.IsLetter) < strings.IndexFunc(text, unicode.IsDigit) { // as in "CH01" and "(W/m2)"
		return false
	}
	for _, word := range lettered().FindAllString(text, -1) {
		_, isUnit := printed.UnitOf(word)
		if !isUnit && !slices.Contains([]string{"e", "x", "to", "at", "s", "ms", "us", "µs", "min"}, strings.ToLower(word)) {
			return false
		}
	}
	return true
}

// unitIn finds the first unit in a cell, or in its format.
func unitIn(cell sheet.Cell) (printed.Unit, bool) {
	if cell.Share != "" && !cell.IsFraction {
		return printed.UnitOf("%")
	}
	if strings.Trim(cell.Text, "0123456789.,-") == "" {
		return printed.UnitOf(cell.Suffix)
	}
	if looksNumeric(cell.Text) {
		for _, word := range lettered().FindAllString(cell.Text, -1) {
			unit, known := printed.UnitOf(word)
			if known {
				return unit, true
			}
		}
	}
	return printed.Unit{}, false
}

// unitOfCells is the unit that most of a column's cells carry, if they do.
func (r *reader) unitOfCells(c *column) (printed.Unit, bool) {
	const sample = 50
	var first printed.Unit
	filled, alike := 0, 0
	for _, row := range r.rows {
		if isBlank(row.text(c)) {
			continue
		}
		unit, found := unitIn(row.at(c))
		if found && alike == 0 {
			first = unit
		}
		if found && unit.Dimension == first.Dimension {
			alike++
		}
		filled++
		if filled == sample {
			break
		}
	}
	return first, 2*alike > filled
}

var footnoteMark = lazy.Compile(`(?i) ?(?:[*†‡]+|\(?note ?\d*\)?|#\d)$`)

// cleanCells leaves in each cell of a column of figures what a parser can read.
func (r *reader) cleanCells(c *column) {
	for _, row := range r.rows {
		if c.index >= len(row.Cells) || row.Cells[c.index].Fault != "" {
			continue
		}
		cell := &row.Cells[c.index]
		if strings.ContainsAny(cell.Text, "*†‡#Nn") && !isBlank(cell.Text) {
			cell.Text = footnoteMark.ReplaceAllString(cell.Text, "")
		}
		cell.Text = r.withFormat(c, row.Number, cell)
	}
}

// withFormat adds to a stored number the unit that its format shows, if its column takes that unit.
func (r *reader) withFormat(c *column, row int, cell *sheet.Cell) string {
	unit, text := cell.Suffix, cell.Text+" "+cell.Suffix
	if cell.Share != "" {
		unit, text = "%", cell.Share
	}
	if unit == "" || cell.IsFraction && c.key != dutyKey { // half a decibel is no share
		return cell.Text
	}
	named, known := printed.UnitOf(unit)
	key := r.findKey(c.key)
	switch {
	case c.role == claimed && known && (c.unit.Dimension == printed.Bare || named.Dimension == c.unit.Dimension):
		return text
	case c.role == claimed:
		return cell.Text
	case strings.ContainsAny(unit, "±+"):
		cell.Fault = fmt.Sprintf("the cell's format adds %q, which is no part of its value; type it into the cell", unit)
		return cell.Text
	case key == nil && !known, key != nil && !key.TakesUnit(unit):
		r.warnOnce(c, row, "the cell's format adds %q, which is no unit of %s, so the stored number %s counts; clear the format if that is right", unit, c.key, cell.Text)
		return cell.Text
	case c.spelling != "" && !strings.EqualFold(unit, c.spelling):
		r.warnOnce(c, row, "the cell's format says %s and its heading says %s; it is read as it shows, %s", unit, c.spelling, text)
	}
	return text
}

var (
	markedNumber = lazy.Compile(`[\d.,]*\d`)
	threePlaces  = lazy.Compile(`^[1-9]\d{0,2}[.,]\d{3}$`)
)

// settleDecimalMarks uses the rest of a table to read numbers such as 433,920.
// Where it shows decimal commas they are decimal, and it is 1.250 that has two
// readings. Where it shows decimal points, 2,412 is 2412.
func (r *reader) settleDecimalMarks(figures []*column) {
	hasComma := func(row dataRow) bool {
		return slices.ContainsFunc(figures, func(c *column) bool { return strings.Contains(row.text(c), ",") })
	}
	if r.separator == 0 || r.separator != ';' && !slices.ContainsFunc(r.rows, hasComma) {
		return
	}
	eachNumber := func(change func(*column, string) string) {
		for _, row := range r.rows {
			for _, c := range figures {
				if strings.ContainsAny(row.text(c), ".,") {
					row.Cells[c.index].Text = markedNumber().ReplaceAllStringFunc(row.text(c), func(number string) string { return change(c, number) })
				}
			}
		}
	}
	var commas, points bool
	eachNumber(func(_ *column, number string) string {
		if !threePlaces.MatchString(number) && strings.Count(number, ",")+strings.Count(number, ".") == 1 {
			commas, points = commas || strings.Contains(number, ","), points || strings.Contains(number, ".")
		}
		return number
	})
	eachNumber(func(c *column, number string) string {
		switch {
		case !threePlaces.MatchString(number):
			return number
		case points && !commas && c.spelling == "MHz":
			return strings.Replace(number, ",", "", 1)
		case commas && !points && strings.Contains(number, ","):
			return strings.Replace(number, ",", ".", 1)
		case commas || !points && r.separator == ';':
			return strings.Replace(number, ".", ",", 1) // the parser refuses this form, naming both readings
		}
		return number
	})
}
