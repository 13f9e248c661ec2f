package layout

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/sheet"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

const (
	mostHeadingRows = 4
	lookAhead       = 8 // rows in which a heading's first record is expected
)

// score is how much a row looks like the heading of an upright table.
type score struct {
	known      int // cells that name a quantity or a kind of name
	quantities int
	keys       int // cells that are a key's own heading
	numbers    int
}

// score also takes the units in the row below, which tell of headings in any language.
func (f *finder) score(row, below sheet.Row) (s score) {
	for x, cell := range row.Cells {
		if words.IsBlank(cell.Text) {
			continue
		}
		if holdsValue(cell) {
			s.numbers++
			continue
		}
		h := f.heading(cell.Text)
		_, overUnit := words.UnitIn(below.At(x).Text)
		isMapped := f.IsMapped != nil && (f.IsMapped(cell.Text) || f.IsMapped(sheet.ColumnName(x)) && holdsValue(below.At(x)))
		isQuantity := h.IsAboutAQuantity() || overUnit || isMapped || words.IsUnit(below.At(x).Text, nil)
		if h.Key != "" {
			s.keys++
		}
		if isQuantity {
			s.quantities++
		}
		if isQuantity || h.Key != "" || h.Meets(words.Names) {
			s.known++
		}
	}
	return s
}

// Score rates some cells as a heading, so that the separator of a text file can be found.
func (o Options) Score(texts []string) int {
	if len(texts) < 2 {
		return 0
	}
	f := finder{Options: o, headings: map[string]words.Heading{}}
	row := sheet.Row{}
	const most = 64
	for _, text := range texts[:min(len(texts), most)] {
		row.Cells = append(row.Cells, sheet.Cell{Text: strings.TrimSpace(text)})
	}
	s := f.score(row, sheet.Row{})
	if s.known == 1 && s.numbers == 0 { // and not a label with its value
		return 0
	}
	return s.known
}

// nextHeading finds the first heading of an upright table in some rows.
func (f *finder) nextHeading(rows []sheet.Row) (first, last int, found bool) {
	for i := range rows {
		first, last, found = f.headingAt(rows, i)
		if found {
			return first, last, true
		}
	}
	return 0, 0, false
}

// headingAt reports whether a row is a heading, and widens it to the rows above and below that belong to it.
func (f *finder) headingAt(rows []sheet.Row, at int) (first, last int, found bool) {
	row := rows[at]
	if !mostlyWords(row) || isLabelled(row) || isOfAList(row) || at+1 == len(rows) && at > 0 {
		return 0, 0, false
	}
	var below sheet.Row
	if at+1 < len(rows) {
		below = rows[at+1]
	}
	s := f.score(row, below)
	if s.known < 2 || s.quantities == 0 || s.numbers > 0 && s.quantities < 3 {
		return 0, 0, false
	}
	first, last = at, at
	for last+1 < len(rows) && last-first+1 < mostHeadingRows && f.continuesHeading(rows[last], rows[last+1]) {
		last++
	}
	body := rows[last+1 : min(len(rows), last+1+lookAhead)]
	if f.runsDown(rows[at:min(len(rows), at+lookAhead)]) || !f.hasRecords(body, s) {
		return 0, 0, false
	}
	for first > 0 && last-first+1 < mostHeadingRows && f.groupsHeading(rows[first-1], rows[first]) {
		first--
	}
	return first, last, true
}

// mostlyWords spares the rows of a long table from being read as headings.
func mostlyWords(row sheet.Row) bool {
	const wordsPerNumber = 3
	numbers, texts := 0, 0
	for _, cell := range row.Cells {
		switch {
		case words.IsBlank(cell.Text):
		case holdsValue(cell):
			numbers++
		default:
			texts++
		}
	}
	return texts >= max(2, wordsPerNumber*numbers) && len(filled(row)) > 1
}

// isLabelled reports a row of a title block, such as "Band:, 2.4G, Power class:, high".
func isLabelled(row sheet.Row) bool {
	texts := filled(row)
	endsInColon := func(text string) bool {
		return strings.HasSuffix(text, ":") || strings.HasSuffix(text, "：") || strings.HasSuffix(text, " =")
	}
	return len(texts) > 1 && endsInColon(texts[0]) && !endsInColon(texts[1])
}

// isOfAList reports a row such as "Parameter, Value, Unit" or "Power, 3, mW".
func isOfAList(row sheet.Row) bool {
	texts := filled(row)
	if len(texts) < 3 {
		return false
	}
	isItem := words.IsPlainNumber(texts[1]) && words.IsUnit(texts[2], nil)
	return isItem || strings.EqualFold(texts[1], "value") && strings.EqualFold(strings.TrimSuffix(texts[2], "s"), "unit")
}

// hasRecords reports whether values come before any other heading. A plain heading needs none, so that their lack can be reported.
func (f *finder) hasRecords(body []sheet.Row, heading score) bool {
	for i, row := range body {
		if hasValues(row) {
			return !isLabelled(row) || words.LooksNumeric(row.At(firstFilled(row)+2).Text)
		}
		if i+1 < len(body) && mostlyWords(row) && f.score(row, body[i+1]).quantities >= max(heading.quantities, 2) {
			return false
		}
	}
	return heading.quantities >= 3 || heading.keys >= 3
}

// continuesHeading reports a row of units, or of words such as Low and High, and no numbers.
func (f *finder) continuesHeading(above, row sheet.Row) bool {
	known, others, first := 0, 0, firstFilled(above)
	for x, cell := range row.Cells {
		if words.IsBlank(cell.Text) || cell.Text == above.At(x).Text {
			continue
		}
		if holdsValue(cell) {
			return false
		}
		h := f.heading(cell.Text)
		saysSomething := h.Unit.Dimension != printed.Bare || h.Port != "" || !h.Except(words.Verdict).IsEmpty()
		if words.IsUnit(cell.Text, f.Keys) || x > first && saysSomething {
			known++
		} else {
			others++
		}
	}
	return row.Number == above.Number+1 && known > 0 && known >= others
}

// groupsHeading reports a row such as "EIRP" over "dBm" and "mW", which a title is not.
func (f *finder) groupsHeading(row, below sheet.Row) bool {
	if row.Number != below.Number-1 || hasValues(row) || isLabelled(row) {
		return false
	}
	groups := words.Quantities.With(words.Names).With(words.SetOf(words.Measured, words.Conducted, words.Nominal))
	texts, known := filled(row), 0
	for _, text := range texts {
		if f.heading(text).Meets(groups) {
			known++
		}
	}
	own := f.score(below, sheet.Row{})
	switch {
	case own.keys >= 3 && own.keys == own.known && f.score(row, sheet.Row{}).keys == 0:
		return false
	case len(texts) == 1:
		return known == 1 && firstFilled(row) > firstFilled(below)
	}
	return 2*known > len(texts)
}

// columns makes one heading for each column out of the heading's rows.
func (f *finder) columns(headings []sheet.Row, width int) []Column {
	grid := make([][]string, len(headings))
	for y, row := range headings {
		grid[y] = append(row.Texts(), make([]string, width-len(row.Cells))...)
	}
	for y, row := range slices.Backward(headings) {
		for x := 1; x < width; x++ {
			isSpanned := row.At(x).JoinsLeft || y+1 < len(grid) && f.spansOver(grid[y+1][x-1], grid[y+1][x])
			if grid[y][x] == "" && isSpanned {
				grid[y][x] = grid[y][x-1]
			}
		}
	}
	columns := make([]Column, width)
	for x := range columns {
		var parts []string
		for _, row := range grid {
			parts = append(parts, row[x])
		}
		columns[x] = f.column(parts, Ref{headings[0].Number, x})
	}
	inheritWords(columns)
	return columns
}

func (f *finder) column(parts []string, at Ref) Column {
	c := Column{Cell: at}
	for _, part := range parts {
		if !words.IsBlank(part) && !slices.Contains(c.Parts, part) {
			c.Parts = append(c.Parts, part)
		}
	}
	c.Heading = f.heading(strings.Join(c.Parts, " "))
	return c
}

// inheritWords gives a heading that is only a unit the words before it, as "mW" beside "EIRP (dBm)".
func inheritWords(columns []Column) {
	for i := 1; i < len(columns); i++ {
		c, before := &columns[i], columns[i-1]
		if !words.IsUnit(c.Text, nil) {
			continue
		}
		isFactor := c.Unit.Dimension == printed.Bare && before.Unit.Dimension == printed.Gain
		if isFactor {
			c.Unit = words.UnitNamed("numeric")
		}
		if c.Unit.Dimension == before.Unit.Dimension || before.Unit.Dimension == printed.Bare {
			c.Set, c.Port, c.Rest = before.Except(words.Numeric), before.Port, before.Rest
		}
	}
}

// spansOver reports whether the heading over one cell also stands over the next, as a merged cell does in a text file.
func (f *finder) spansOver(left, right string) bool {
	if words.IsBlank(left) || words.IsBlank(right) {
		return false
	}
	subjects := words.Quantities.Except(words.Result, words.Limit, words.TuneUp, words.Tolerance)
	about := f.heading(right).Only(subjects.With(words.SetOf(words.Verdict, words.Remark, words.Mode, words.Modulation)))
	return about.IsEmpty() || about == f.heading(left).Only(subjects)
}
