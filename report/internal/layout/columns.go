package layout

import (
	"regexp"
	"slices"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

// column is what a table's column needs, padding included, and what it gets.
type column struct {
	least, most float64 // without breaking a word; without wrapping
	tail        float64 // the widest text from the decimal point on, if figures are aligned on it
	figures     float64 // the width of the aligned figures
	width       float64
}

var figure = regexp.MustCompile(`^[−+-]?\d+((?:\.\d+)?(?: \S+)?)$`)

// tail measures a cell from its decimal point on, if the cell is a figure.
func (l *layouter) tail(cell document.Text, f frame) (float64, bool) {
	if len(cell) != 1 {
		return 0, false
	}
	m := figure.FindStringSubmatch(cell[0].Words)
	if m == nil {
		return 0, false
	}
	return l.fonts.Width(cell[0].Style|f.style, m[1]) * f.size, true
}

func (l *layouter) measureColumns(t document.Table, f frame, padding float64) []column {
	columns := make([]column, len(t.Align))
	bold := f
	bold.style = font.Bold
	for i := range columns {
		c, whole := &columns[i], 0.0
		if t.Heading != nil {
			c.least, c.most = l.extent(t.Heading[i], bold)
		}
		for _, row := range t.Rows {
			least, most := l.extent(row[i], f)
			c.least, c.most = max(c.least, least), max(c.most, most)
			if t.Align[i] != document.Right {
				continue
			}
			tail, isFigure := l.tail(row[i], f)
			if isFigure {
				c.tail, whole = max(c.tail, tail), max(whole, most-tail)
			}
		}
		c.figures = whole + c.tail
		c.least, c.most = max(c.least, c.figures, f.size)+2*padding, max(c.most, c.figures, f.size)+2*padding
		if t.Signatures {
			c.most = max(c.most, f.width/float64(len(columns)))
		}
	}
	return columns
}

// longWordShare is the share of a table's width from which a word is broken, not made room for.
const longWordShare = 0.26

// shareWidth gives each column its width, and reports whether ordinary words stay whole.
func shareWidth(columns []column, width float64) bool {
	least, most := 0.0, 0.0
	for _, c := range columns {
		most += c.most
	}
	if most <= width {
		for i, c := range columns {
			columns[i].width = c.most + (width-most)*c.most/most
		}
		return true
	}
	for i, c := range columns {
		columns[i].width = min(c.least, width*longWordShare)
		least += columns[i].width
	}
	if least > width {
		level(columns, 0, width, func(c column) float64 { return c.width })
		return false
	}
	// Short columns are served first, so that only long text wraps.
	level(columns, 1, width-least, func(c column) float64 { return c.most - c.width })
	return true
}

// level shares out room as water finds its level: no column gets more than it
// wants, and those that want more get alike. Each keeps a share of its present width.
func level(columns []column, kept, room float64, want func(column) float64) {
	wants := make([]float64, len(columns))
	for i, c := range columns {
		wants[i] = want(c)
	}
	ceiling := 0.0
	for i, smallest := range slices.Sorted(slices.Values(wants)) {
		ceiling = room / float64(len(wants)-i)
		if smallest > ceiling {
			break
		}
		room -= smallest
	}
	for i := range columns {
		columns[i].width = kept*columns[i].width + min(wants[i], ceiling)
	}
}
