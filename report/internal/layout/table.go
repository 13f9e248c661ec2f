package layout

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

// Measures of a table. The Word file shares the exported ones.
const (
	rowPadding        = 2.6
	SignatureHeight   = 36.0
	smallestTableSize = 6.5
	KeptRows          = 16 // a table up to this long stays on one page
)

// grid is a table whose measures are decided.
type grid struct {
	*layouter
	document.Table
	frame   frame
	columns []column
	padding float64
	rule    draw.Colour
	bars    *barScale
}

// newGrid takes smaller type before it breaks words.
func (l *layouter) newGrid(t document.Table, f frame) *grid {
	g := &grid{layouter: l, Table: t, rule: ruleGrey}
	f.align = document.Left
	if f.owner != nil {
		f.pictureHeight = CellPictureHeight
	}
	if t.Signatures {
		f.pictureHeight = SignatureHeight - f.size/2
	}
	width := f.width
	if t.Bars != nil {
		g.bars = newBarScale(t.Bars, f.width*barShare)
		width -= g.bars.width
	}
	scales := []float64{0.88, 0.8, 0.72}
	for scale := 0.64; scale*f.size >= smallestTableSize; scale -= 0.08 { // only larger text than the default goes on
		scales = append(scales, scale)
	}
	for _, scale := range scales {
		g.frame, g.padding = f, min(f.size*max(scale-0.45, 0.15), width/float64(len(t.Align))/8)
		g.frame.size *= scale
		g.columns = l.measureColumns(t, g.frame, g.padding)
		if shareWidth(g.columns, width) {
			break
		}
	}
	return g
}

func (l *layouter) table(t document.Table, f frame) []strip {
	g := l.newGrid(t, f.within(draw.Table))
	var strips []strip
	var heading *strip
	if t.Heading != nil {
		strips = g.row(t.Heading, -1)
		for i := range strips {
			strips[i].keep = true
		}
		if len(strips) == 1 {
			heading = new(strips[0])
			heading.items = draw.Own(slices.Clone(heading.items), nil) // it is read once
		}
	}
	for i, cells := range t.Rows {
		row := g.row(cells, i)
		for j := range row {
			row[j].repeat = heading
		}
		// No first or last row stands alone.
		row[len(row)-1].keep = (i == 0 || i == len(t.Rows)-2) && i < len(t.Rows)-1 && row[0].height < l.room/6
		strips = append(strips, row...)
	}
	if len(t.Rows) <= KeptRows && stack(strips).height < l.room*0.6 {
		keepTogether(strips)
	}
	return strips
}

// cellLines sets each cell of a row; index is −1 for the heading.
func (g *grid) cellLines(cells []document.Text, index int) [][]strip {
	lines := make([][]strip, len(cells))
	x, row, role := 0.0, g.frame.within(draw.Row), draw.Cell
	if index < 0 {
		role = draw.HeaderCell
	}
	for i, cell := range cells {
		f := g.cellFrame(row.within(role), cell, i, index < 0)
		lines[i] = shifted(g.lines(cell, f), x+g.padding)
		if len(lines[i]) == 0 {
			lines[i] = []strip{{}}
		}
		if len(lines[i][0].items) == 0 {
			lines[i][0].items = []draw.Item{{Mark: draw.Blank{}, Owner: f.owner}}
		}
		x += g.columns[i].width
	}
	return lines
}

// cellFrame lines figures up on their decimal points, as a block under a centred heading.
func (g *grid) cellFrame(f frame, cell document.Text, column int, isHeading bool) frame {
	c := g.columns[column]
	f.width, f.align = c.width-2*g.padding, g.Align[column]
	if isHeading {
		f.style = font.Bold
	}
	if f.align == document.Right && c.figures > 0 && c.figures <= f.width+fit {
		tail, isFigure := g.tail(cell, f)
		if isFigure && !isHeading {
			f.width -= c.tail - tail + (f.width-c.figures)/2
		} else {
			f.align = document.Centre
		}
	}
	return f
}

// row sets a row as one strip. Only a row too tall for any page comes in several.
func (g *grid) row(cells []document.Text, index int) []strip {
	lines := g.cellLines(cells, index)
	count, tallest := 1, 0.0
	for _, cell := range lines {
		height := 0.0
		for _, line := range cell {
			height += line.height
		}
		count, tallest = max(count, len(cell)), max(tallest, height)
	}
	step := count
	if tallest > g.room*0.75 || index < 0 && tallest > g.room*0.2 {
		step = 1
	}
	var strips []strip
	for from := 0; from < count; from += step {
		strips = append(strips, g.slice(lines, index, from, from+step, from+step >= count))
	}
	return strips
}

// slice sets some lines of a row, with its rules.
func (g *grid) slice(lines [][]strip, index, from, to int, last bool) strip {
	cells := make([]strip, len(lines))
	height := g.frame.size * leading
	for i, cell := range lines {
		cells[i] = stack(cell[min(from, len(cell)):min(to, len(cell))])
		height = max(height, cells[i].height)
	}
	if g.Signatures && index >= 0 {
		height = max(height, SignatureHeight)
	}
	above, s := 0.0, strip{height: height, isRow: true}
	if from == 0 {
		above, s.height = rowPadding, s.height+rowPadding
	}
	if last {
		s.height += rowPadding
	}
	width := g.frame.width
	if index < 0 {
		s.items = append(s.items, fill(0, 0, width, s.height, g.headingTint))
	}
	x := 0.0
	for i, cell := range cells {
		s.items = draw.Shifted(s.items, 0, above+(height-cell.height)/2, cell.items)
		s.items = append(s.items, fill(x, 0, hairline, s.height, g.rule))
		x += g.columns[i].width
	}
	if g.bars != nil {
		s.items = append(s.items, fill(x, 0, hairline, s.height, g.rule))
		s.items = draw.Shifted(s.items, x, 0, g.bar(index, s.height))
	}
	s.items = append(s.items, fill(width-hairline, 0, hairline, s.height, g.rule))
	if from == 0 {
		s.items = append(s.items, fill(0, 0, width, hairline, g.rule))
	}
	if last {
		s.items = append(s.items, fill(0, s.height, width, hairline, g.rule))
	}
	return s
}
