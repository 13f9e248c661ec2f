// Package formula typesets the part of TeX's mathematics that exhibits use.
// Whatever it accepts, KaTeX and GitHub accept too.
package formula

import (
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

// Formula is a parsed formula: one row, or the rows of an aligned block.
type Formula struct {
	rows []row
}

// row is what stands left and right of the alignment mark.
type row struct{ left, right list }

// list is a horizontal run of atoms.
type list []atom

// class decides the space around an atom.
type class int

const (
	ordinary class = iota
	binary
	relation
	opening
	closing
	punctuation
	operator
	spacing
)

type atom struct {
	class    class
	nucleus  node
	sub, sup list // nil if absent
}

// node is one of symbol, space, list, fraction, radical and fenced.
type node interface {
	set(setter) draw.Box
	linear() string
	office() string
}

type (
	symbol struct {
		text  string
		style font.Style
		large bool
	}
	space    float64 // in ems
	fraction struct{ above, below list }
	radical  struct{ under list }
	fenced   struct {
		open, shut string
		inside     list
	}
)

// Inline sets the formula within a line of text, no wider than width.
func (f *Formula) Inline(fonts *font.Set, size, width float64) draw.Box {
	all := f.joined()
	s := setter{fonts: fonts, base: size, level: text}
	box := all.set(s)
	if box.Width > width {
		s.base *= width / box.Width
		box = all.set(s)
	}
	return grouped(box, all.linear())
}

func grouped(box draw.Box, linear string) draw.Box {
	box.Items = []draw.Item{{Mark: draw.Group{Items: box.Items, Linear: linear}}}
	return box
}

func (f *Formula) joined() (all list) {
	for _, r := range f.rows {
		all = append(append(all, r.left...), r.right...)
	}
	return all
}

// String returns the formula as one line of plain text.
func (f *Formula) String() string { return f.joined().linear() }
