package table

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/sheet"
)

// How far a heading is sought.
const topRows, leftColumns = 100, 64

// score is how much a row looks like a heading.
type score struct {
	known, own          int
	frequency, anyPower bool
}

func (o Options) score(cells []string) (s score) {
	for i, text := range cells[:min(len(cells), leftColumns)] {
		text = strings.TrimSpace(text)
		if text == "" || looksNumeric(text) {
			continue
		}
		h := readHeading(text, o.Keys)
		m := classify(h, h.unit.Dimension)
		at := slices.IndexFunc(o.Mappings, func(m Mapping) bool { return m.fitsHeading(text) || m.column == sheet.ColumnName(i) })
		if at >= 0 {
			m, h.concepts = o.Mappings[at].meaning, subjects
		}
		if h.own != nil {
			s.own++
		}
		if m.role != unknown && (h.own != nil || h.concepts.any(subjects|names|tuneUp)) {
			s.known++
		}
		s.frequency = s.frequency || m.key == frequencyKey || h.concepts.any(band|channel)
		s.anyPower = s.anyPower || slices.Contains([]string{powerKey, measuredKey, eirpKey, erpKey, fieldKey, chainKey}, m.key)
	}
	return s
}

// Score rates some cells as a heading, so that the separator of a text file can be found.
func (o Options) Score(cells []string) int {
	if len(cells) < 2 {
		return 0
	}
	return o.score(cells).known
}

// candidate is the row of a sheet that looks most like a heading.
type candidate struct {
	sheet.Sheet
	anchor int
	score
}

func (r *reader) bestRow(s sheet.Sheet) candidate {
	best := candidate{Sheet: s}
	const enough = 12 // rows of figures, below which only a repeated heading can follow
	figures := 0
	for i, row := range s.Rows[:min(len(s.Rows), topRows)] {
		score := r.score(row.Texts())
		if score.known+score.own > best.known+best.own && score.known >= 2 && (countNumeric(row) == 0 || score.known > 2) {
			best.anchor, best.score, figures = i, score, 0
		}
		if countNumeric(row) >= 2 && best.frequency && best.anyPower {
			figures++
		}
		if figures == enough {
			break
		}
	}
	return best
}

// rank prefers a sheet under the keys' own headings, and passes over one that is some other table.
func (c candidate) rank() int {
	switch {
	case c.own >= 3 && c.own == c.known:
		return 3
	case c.frequency && c.anyPower:
		return 2
	case c.known >= 2:
		return 1
	}
	return 0
}

// locate finds the sheet, its heading and the rows below.
func (r *reader) locate(sheets []sheet.Sheet) bool {
	var candidates []candidate
	for _, s := range sheets {
		candidates = append(candidates, r.bestRow(s))
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return b.rank() - a.rank() })
	switch {
	case len(candidates) == 0 || candidates[0].rank() == 0:
		r.errorf(1, "", "no heading row was found; the table needs a row for each transmitter, under headings such as Mode, Frequency (MHz), Power (dBm), Gain (dBi); if its headings run down the side, copy it and paste it transposed")
		return false
	case len(candidates) > 1 && candidates[1].rank() == candidates[0].rank():
		r.errorf(1, "", "the worksheets %q and %q both hold a power table; keep one, or hide the other", candidates[0].Name, candidates[1].Name)
		return false
	}
	found := candidates[0]
	r.Sheet, r.separator = found.Name, found.Separator
	first, last := r.headingRows(found)
	for _, row := range found.Rows[:first] { // a table with fewer columns above this one would be lost among the titles
		s := r.score(row.Texts())
		if s.own > 2 || s.frequency && s.anyPower && countNumeric(row) == 0 && !isLabelled(row) {
			r.errorf(row.Number, "", "the file holds two tables with different headings; merge them into one")
			return false
		}
	}
	r.top = found.Rows[first].Number
	r.joinHeadings(found.Rows[first:last+1], found.Rows[last+1:])
	r.applyMappings()
	return r.sortRows(found.Rows[:first], found.Rows[first:last+1], found.Rows[last+1:])
}

// isLabelled reports a row of a title block, such as "Band:, 2.4G, Power class:, high".
func isLabelled(row sheet.Row) bool {
	filled := slices.DeleteFunc(row.Texts(), func(text string) bool { return text == "" })
	return len(filled) < 2 || strings.HasSuffix(filled[0], ":")
}

func countNumeric(row sheet.Row) (n int) {
	for _, cell := range row.Cells {
		if looksNumeric(cell.Text) {
			n++
		}
	}
	return n
}

// headingRows widens the likeliest row to those above and below it that belong to the heading.
func (r *reader) headingRows(c candidate) (first, last int) {
	const most = 3
	first, last = c.anchor, c.anchor
	for last+1 < len(c.Rows) && last-first+1 < most && r.continuesHeading(c.Rows[last], c.Rows[last+1]) {
		last++
	}
	for first > 0 && last-first+1 < most && c.Rows[first-1].Number == c.Rows[first].Number-1 && r.groupsHeading(c.Rows[first-1], c.Rows[first]) {
		first--
	}
	return first, last
}

// continuesHeading reports a row of units, or of words such as Low and High, and no figures.
func (r *reader) continuesHeading(above, row sheet.Row) bool {
	known, filled, first := 0, 0, firstFilled(above)
	for i, cell := range row.Cells {
		if isBlank(cell.Text) || i < len(above.Cells) && cell.Text == above.Cells[i].Text {
			continue
		}
		if looksNumeric(cell.Text) || cell.Fault != "" {
			return false
		}
		filled++
		h := readHeading(cell.Text, r.Keys)
		isUnit := slices.ContainsFunc(r.Keys, func(k Key) bool { return k.TakesUnit != nil && k.TakesUnit(strings.Trim(cell.Text, "()[]")) })
		if isUnit || i > first && (h.unit.Dimension != printed.Bare || h.concepts.any(^(verdict|filler))) {
			known++
		}
	}
	return known > 0 && 2*known >= filled
}

func firstFilled(row sheet.Row) int {
	return slices.IndexFunc(row.Cells, func(cell sheet.Cell) bool { return cell.Text != "" })
}

// groupsHeading reports a row such as "EIRP" over "dBm" and "mW", which a title is not.
func (r *reader) groupsHeading(row, below sheet.Row) bool {
	own, filled, known := r.score(below.Texts()), 0, 0
	for _, cell := range row.Cells {
		if cell.Text == "" {
			continue
		}
		if looksNumeric(cell.Text) || strings.HasSuffix(cell.Text, ":") {
			return false
		}
		filled++
		if readHeading(cell.Text, r.Keys).concepts.any(subjects | names | tuneUp | measured | conducted | nominal) {
			known++
		}
	}
	switch {
	case own.own >= 3 && own.own == own.known && own.frequency && own.anyPower && r.score(row.Texts()).own == 0:
		return false
	case filled == 1:
		return known == 1 && firstFilled(row) > firstFilled(below)
	}
	return 2*known > filled
}

// joinHeadings makes one heading for each column out of its rows.
func (r *reader) joinHeadings(headings, body []sheet.Row) {
	width := 0
	for _, row := range slices.Concat(headings, body) {
		width = max(width, len(row.Cells))
	}
	grid := make([][]string, len(headings))
	for y, row := range headings {
		grid[y] = append(row.Texts(), make([]string, width-len(row.Cells))...)
	}
	for y := len(headings) - 1; y >= 0; y-- {
		for x := 1; x < width; x++ {
			merged := x < len(headings[y].Cells) && headings[y].Cells[x].JoinsLeft
			if grid[y][x] == "" && (merged || y+1 < len(grid) && r.spansOver(grid[y+1][x-1], grid[y+1][x])) {
				grid[y][x] = grid[y][x-1]
			}
		}
	}
	for x := range width {
		c := &column{index: x}
		for _, row := range grid {
			if !isBlank(row[x]) && !slices.Contains(c.parts, row[x]) {
				c.parts = append(c.parts, row[x])
			}
		}
		c.heading = readHeading(strings.Join(c.parts, " "), r.Keys)
		r.columns = append(r.columns, c)
	}
}

// spansOver reports whether the heading over one cell also stands over the next, as a merged cell does in a text file.
func (r *reader) spansOver(left, right string) bool {
	if isBlank(left) || isBlank(right) {
		return false
	}
	about := readHeading(right, r.Keys).concepts & (subjects | verdict | remark | mode | modulation)
	return about == 0 || about == readHeading(left, r.Keys).concepts&subjects
}
