package formula

import (
	"strings"

	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

// Line is one line of a displayed formula.
type Line struct {
	draw.Box
	Continues bool // it carries on the row above
}

// Display sets the formula as lines of equal width, no more than the given one.
// A row that is too wide is broken before its relations, then before its
// operations; if a piece is still too wide, the whole formula is scaled down.
func (f *Formula) Display(fonts *font.Set, size, width float64) []Line {
	s := setter{fonts: fonts, base: size, level: display}
	for {
		lines := f.lines(s, width)
		if lines[0].Width <= width+1e-6 {
			return lines
		}
		s.base *= min(width/lines[0].Width, 0.98)
	}
}

func (f *Formula) lines(s setter, width float64) []Line {
	column := 0.0
	for _, r := range f.rows {
		column = max(column, r.left.set(s).Width)
	}
	var lines []Line
	widest := 0.0
	for _, r := range f.rows {
		// An empty atom in front keeps the space that a leading relation has after the left side.
		right := r.right
		if r.left != nil {
			right = append(list{{nucleus: list{}}}, right...)
		}
		for i, part := range right.broken(s, width-column) {
			var box draw.Box
			linear := right[part.from:part.to].linear()
			if i == 0 {
				left := r.left.set(s)
				box.Place(column-left.Width, 0, left)
				linear = strings.TrimSpace(r.left.linear() + " " + linear)
			}
			box.Place(column+part.indent, 0, right.setRange(s, part.from, part.to))
			lines, widest = append(lines, Line{grouped(box, linear), i > 0}), max(widest, box.Width)
		}
	}
	for i := range lines {
		lines[i].Width = widest
	}
	return lines
}

// part is a range of atoms that makes one line.
type part struct {
	from, to int
	indent   float64
}

func (l list) broken(s setter, width float64) []part {
	if l.set(s).Width <= width {
		return []part{{0, len(l), 0}}
	}
	var parts []part
	for _, side := range l.split(0, len(l), relation) {
		line, used := part{from: side.from, to: side.from}, 0.0
		for _, term := range l.split(side.from, side.to, binary) {
			termWidth := l.setRange(s, term.from, term.to).Width
			if used+termWidth > width && line.to > line.from {
				parts = append(parts, line)
				line = part{from: term.from, indent: 1.2 * s.size()}
				used = line.indent
			}
			line.to, used = term.to, used+termWidth
		}
		parts = append(parts, line)
	}
	return parts
}

// split cuts a range before each atom of a class, other than at its very start.
func (l list) split(from, to int, before class) []part {
	parts := []part{{from: from}}
	for i := from + 2; i < to; i++ {
		if l.classAt(i) == before {
			parts[len(parts)-1].to = i
			parts = append(parts, part{from: i})
		}
	}
	parts[len(parts)-1].to = to
	return parts
}
