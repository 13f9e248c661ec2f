package meaning

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/layout"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/sheet"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// Cell is a cell as a parser can read it: on one line, without footnote marks, and with the unit that its format shows.
type Cell struct {
	Text  string
	Fault string
	// IsList is set if it had several lines with a value each. Semicolons now separate them.
	IsList bool

	isNumber     bool
	number, step float64
	unit         *printed.Unit // nil for a bare number, as most are
}

// Remark is a warning about a cell, which matters if its column is an input.
type Remark struct {
	Row  int
	Text string
}

// cells holds what is known of a column before any heuristic has run.
type cells struct {
	list []Cell
	// records is how many of them are not a spreadsheet's own total, in the last row.
	records int
	texts   []string // those of the records that are not blank
	numeric bool     // most of them are numbers
	remark  *Remark  // the first
}

// readCells prepares the cells of each column.
func readCells(t *layout.Table, keys []words.Key) []*cells {
	all := make([]*cells, len(t.Columns))
	for x, column := range t.Columns {
		c := &cells{list: make([]Cell, len(t.Rows)), records: records(t)}
		numbers, others := 0, 0
		for _, row := range t.Rows {
			switch text := row.Cells[x].Text; {
			case words.IsPlainNumber(text) && text != "-", words.LooksNumeric(text):
				numbers++
			case !words.IsBlank(text):
				others++
			}
		}
		c.numeric = numbers > 0 && numbers >= others
		for y, row := range t.Rows {
			var remark string
			c.list[y], remark = clean(row.Cells[x], column.Heading, keys)
			if remark != "" && c.remark == nil {
				c.remark = &Remark{y, remark}
			}
		}
		all[x] = c
	}
	chooseDecimalMarks(t, all)
	for x, c := range all {
		c.parse(t, x)
	}
	return all
}

// records keeps a last row named Total from being evidence. It is still read.
func records(t *layout.Table) int {
	last := len(t.Rows) - 1
	if last > 1 && strings.EqualFold(t.Rows[last].Cells[0].Text, "total") {
		return last
	}
	return len(t.Rows)
}

func (c *cells) parse(t *layout.Table, x int) {
	for y := range c.list {
		cell := &c.list[y]
		if cell.Text == "" {
			continue
		}
		if y < c.records {
			c.texts = append(c.texts, cell.Text)
		}
		if cell.Fault != "" || !c.numeric && !words.LooksNumeric(cell.Text) {
			continue
		}
		f, isNumber := printed.Read(cell.Text, printed.NoUnit)
		cell.number, cell.step, cell.isNumber = f.Number, f.Step, isNumber
		if isNumber && f.Unit.Dimension != printed.Bare {
			cell.unit = new(f.Unit)
		}
		shown := t.Rows[y].Cells[x].Decimals
		if shown > 0 { // a workbook does not store the zeros that it shows
			cell.step = min(cell.step, math.Pow10(-shown))
		}
	}
}

func clean(raw sheet.Cell, h words.Heading, keys []words.Key) (cell Cell, remark string) {
	switch {
	case raw.Fault != "":
		return Cell{Text: raw.Text, Fault: raw.Fault}, ""
	case words.IsBlank(raw.Text):
		return Cell{}, ""
	case raw.Suffix != "" || raw.Share != "":
		return withFormat(raw, h, keys)
	case words.IsPlainNumber(raw.Text):
		return Cell{Text: raw.Text}, ""
	}
	cell.Text, cell.IsList = oneLine(raw.Text)
	if words.HasDigit(cell.Text) {
		cell.Text = inBrackets.ReplaceAllString(words.WithoutFootnote(strings.TrimSpace(strings.TrimSuffix(cell.Text, "->"))), "$1")
	}
	return cell, ""
}

// inBrackets needs a unit, since a spreadsheet may print a negative number in brackets.
var inBrackets = lazy.Compile(`^\((-?[\d.]+ ?(?:dB[imd]|m?W))\)$`)

var unfinished = lazy.Compile(`^[(（±+/~@]|(?:[-–~±+/(@;]|to)$`)

// oneLine never lets the digits of two lines join. They are two values, or one value in two units.
func oneLine(text string) (line string, isList bool) {
	lines := strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' })
	for i := range lines {
		lines[i] = strings.TrimSpace(lines[i])
	}
	lines = slices.DeleteFunc(lines, func(line string) bool { return line == "" })
	isValue := func(line string) bool { return words.LooksNumeric(line) && !unfinished.MatchString(line) }
	if len(lines) < 2 || !every(lines, isValue) {
		return strings.Join(lines, " "), false
	}
	first, _ := words.UnitIn(lines[0])
	second, _ := words.UnitIn(lines[1])
	if len(lines) == 2 && first.Dimension == second.Dimension && first.InDecibels() != second.InDecibels() {
		return strings.Join(lines, " / "), false
	}
	return strings.Join(lines, "; "), true
}

// withFormat adds to a stored number the unit that its format shows, if that unit suits the heading.
func withFormat(raw sheet.Cell, h words.Heading, keys []words.Key) (cell Cell, remark string) {
	spelling, shown := raw.Suffix, raw.Text+" "+raw.Suffix
	if raw.Share != "" {
		spelling, shown = "%", raw.Share
	}
	unit, _ := printed.UnitOf(spelling)
	isOpen := h.Unit.Dimension == printed.Bare && (unit.Dimension != printed.Share || !h.Says(words.Frequency, words.Power, words.Gain))
	isTolerance := unit.Dimension == printed.Share && h.Unit.Dimension == printed.Decibels && h.Says(words.TuneUp, words.Tolerance)
	switch {
	case raw.IsFraction && !h.Says(words.Duty): // half a decibel is no share
		return Cell{Text: raw.Text}, ""
	case strings.ContainsAny(spelling, "±+"):
		fault := fmt.Sprintf("the cell's format adds %q, which is not a part of its value; type it into the cell", spelling)
		return Cell{Text: raw.Text, Fault: fault}, ""
	case isOpen && words.IsUnit(spelling, keys), strings.EqualFold(spelling, h.Unit.Spelling):
		return Cell{Text: shown}, ""
	case unit.Dimension == h.Unit.Dimension, isTolerance:
		return Cell{Text: shown}, fmt.Sprintf("the cell's format says %s and its heading says %s; it is read as it shows, %s",
			spelling, h.Unit.Spelling, shown)
	}
	return Cell{Text: raw.Text}, fmt.Sprintf(
		"the cell's format adds %q, which is not a unit of this column, so the stored number %s is used; clear the format if that is right",
		spelling, raw.Text)
}

var (
	markedNumber = lazy.Compile(`[\d.,]*\d`)
	threePlaces  = lazy.Compile(`^[1-9]\d{0,2}[.,]\d{3}$`)
)

// chooseDecimalMarks uses the rest of a text file's table to read numbers such as 433,920.
// Where it shows decimal commas they are decimal, and it is 1.250 that has two
// readings. Where it shows decimal points, 2,412 MHz is 2412 MHz.
func chooseDecimalMarks(t *layout.Table, all []*cells) {
	hasComma := func(c *cells) bool {
		return c.numeric && slices.ContainsFunc(c.list, func(cell Cell) bool { return strings.Contains(cell.Text, ",") })
	}
	if t.Separator == 0 || t.Separator != ';' && !slices.ContainsFunc(all, hasComma) {
		return
	}
	eachNumber := func(change func(h words.Heading, number string) string) {
		for x, c := range all {
			h := t.Columns[x].Heading
			isName := h.Meets(words.Names) && !h.IsAboutAQuantity()
			for y, cell := range c.list {
				if c.numeric && !isName && strings.ContainsAny(cell.Text, ".,") {
					c.list[y].Text = markedNumber().ReplaceAllStringFunc(cell.Text, func(n string) string { return change(h, n) })
				}
			}
		}
	}
	var commas, points bool
	eachNumber(func(_ words.Heading, number string) string {
		if !threePlaces.MatchString(number) && strings.Count(number, ",")+strings.Count(number, ".") == 1 {
			commas, points = commas || strings.Contains(number, ","), points || strings.Contains(number, ".")
		}
		return number
	})
	eachNumber(func(h words.Heading, number string) string {
		switch {
		case !threePlaces.MatchString(number):
			return number
		case points && !commas && h.Unit.Name == "MHz":
			return strings.Replace(number, ",", "", 1)
		case commas && !points && strings.Contains(number, ","):
			return strings.Replace(number, ",", ".", 1)
		case commas || !points && t.Separator == ';':
			return strings.Replace(number, ".", ",", 1) // the parser refuses this form, and names both interpretations
		}
		return number
	})
}

// unit is the unit that most of the cells carry, if they do.
func (c *cells) unit() (printed.Unit, bool) {
	const sample = 50
	var first printed.Unit
	texts, alike := c.texts[:min(len(c.texts), sample)], 0
	for _, text := range texts {
		unit, found := words.UnitIn(text)
		if found && alike == 0 {
			first = unit
		}
		if found && unit.Dimension == first.Dimension {
			alike++
		}
	}
	return first, 2*alike > len(texts)
}

func every[T any](list []T, test func(T) bool) bool {
	return len(list) > 0 && !slices.ContainsFunc(list, func(item T) bool { return !test(item) })
}

func mostly[T any](list []T, test func(T) bool) bool {
	n := 0
	for _, item := range list {
		if test(item) {
			n++
		}
	}
	return n > 0 && 2*n >= len(list)
}
