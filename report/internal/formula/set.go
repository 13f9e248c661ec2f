package formula

import (
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

// level is TeX's style: it sets the size of type and how tightly it is packed.
type level int

const (
	display level = iota
	text
	script
	scriptScript
)

// Measures of Liberation Sans, in ems.
const (
	axis      = 0.33 // the middle of + and =
	thickness = 0.05 // of a fraction's rule
	capHeight = 0.69
)

type setter struct {
	fonts *font.Set
	base  float64 // the size of the surrounding text
	level level
}

func (s setter) size() float64 { return s.base * [...]float64{1, 1, 0.74, 0.6}[s.level] }

func (s setter) smaller() setter {
	s.level = min(s.level+1, scriptScript)
	return s
}

func (s setter) scripts() setter {
	s.level = min(max(s.level, text)+1, scriptScript)
	return s
}

func (w space) set(s setter) draw.Box { return draw.Box{Width: float64(w) * s.size()} }

func (y symbol) set(s setter) draw.Box {
	size := s.size()
	if y.large && s.level == display {
		size *= 1.6
	}
	box := draw.Letters(s.fonts, y.style, size, 0, y.text)
	overhang := 0.0
	for _, r := range y.text {
		g := s.fonts.Glyph(y.style, r)
		box.Height, box.Depth, overhang = max(box.Height, g.Top*size), max(box.Depth, g.Bottom*size), g.Right-g.Advance
	}
	if y.style&font.Italic != 0 { // a slanted letter would touch what follows
		box.Width += max(overhang, 0) * size
	}
	if y.large {
		return centred(box, s)
	}
	return box
}

// centred moves a box so that its middle is on the axis.
func centred(box draw.Box, s setter) (moved draw.Box) {
	moved.Place(0, (box.Height-box.Depth)/2-axis*s.size(), box)
	return moved
}

// classAt is an atom's class in its place: a sign with nothing before it is not an operation.
func (l list) classAt(i int) class {
	if l[i].class != binary {
		return l[i].class
	}
	for i--; i >= 0 && l[i].class == spacing; i-- {
	}
	if i >= 0 {
		_, isFenced := l[i].nucleus.(fenced)
		if isFenced || l[i].class == ordinary || l[i].class == closing {
			return binary
		}
	}
	return ordinary
}

// gap is the space before atom i, in ems.
func (l list) gap(i int, s setter) float64 {
	if i == 0 {
		return 0
	}
	switch before, after := l.classAt(i-1), l.classAt(i); {
	case before == operator && after != opening, after == operator && before == ordinary:
		return 0.167
	case s.level >= script && (before == binary || after == binary):
		return 0.08
	case s.level >= script:
		return 0
	case before == relation || after == relation:
		return 0.3
	case before == binary || after == binary:
		return 0.24
	case before == punctuation:
		return 0.1
	}
	return 0
}

// plain reports whether an atom is upright characters that can share a run of text.
func (a atom) plain() (string, bool) {
	y, isSymbol := a.nucleus.(symbol)
	return y.text, isSymbol && a.class == ordinary && y.style == font.Regular
}

func (l list) set(s setter) (box draw.Box) { return l.setRange(s, 0, len(l)) }

// setRange sets part of a list, with the spacing that it has in the whole.
func (l list) setRange(s setter, from, to int) (box draw.Box) {
	for i := from; i < to; i++ {
		box.Width += l.gap(i, s) * s.size()
		a := l[i]
		// The digits of a number make one piece of text, so that it can be searched for.
		for run, isPlain := a.plain(); isPlain && a.sub == nil && a.sup == nil && i+1 < to; i++ {
			more, alsoPlain := l[i+1].plain()
			if !alsoPlain {
				break
			}
			run += more
			a = atom{nucleus: symbol{text: run}, sub: l[i+1].sub, sup: l[i+1].sup}
		}
		box.Append(a.set(s))
	}
	return box
}

func (a atom) set(s setter) draw.Box {
	box := a.nucleus.set(s)
	if a.sub == nil && a.sup == nil {
		return box
	}
	size, sub, sup := s.size(), a.sub.set(s.scripts()), a.sup.set(s.scripts())
	y, isSymbol := a.nucleus.(symbol)
	if y.large && s.level == display {
		var stacked draw.Box
		width := max(box.Width, sub.Width, sup.Width)
		stacked.Place((width-box.Width)/2, 0, box)
		stacked.Place((width-sub.Width)/2, box.Depth+0.15*size+sub.Height, sub)
		stacked.Place((width-sup.Width)/2, -box.Height-0.15*size-sup.Depth, sup)
		return stacked
	}
	rise, drop, x := max(0.42*size, sup.Depth+0.24*size), 0.2*size, box.Width
	if !isSymbol {
		rise, drop = max(rise, box.Height-0.34*size), max(drop, box.Depth-0.1*size)
	}
	if a.sub != nil && a.sup != nil {
		drop = max(drop, sub.Height+sup.Depth+0.16*size-rise)
	}
	if a.sub != nil {
		tuck := 0.0
		if y.style&font.Italic != 0 {
			tuck = 0.05 * size
		}
		box.Place(x-tuck, drop, sub)
	}
	if a.sup != nil {
		box.Place(x+0.03*size, -rise, sup)
	}
	box.Width += 0.04 * size
	return box
}

func (f fraction) set(s setter) (box draw.Box) {
	size, above, below := s.size(), f.above.set(s.smaller()), f.below.set(s.smaller())
	clear, rise, drop := 0.1*size, 0.5*size, 0.3*size
	if s.level == display {
		clear, rise, drop = 0.17*size, 0.72*size, 0.68*size
	}
	margin, line, half := 0.1*size, -axis*size, thickness*size/2
	width := max(above.Width, below.Width) + 2*margin
	box.Place(margin+(width-above.Width)/2, min(-rise, line-half-clear-above.Depth), above)
	box.Items = append(box.Items, draw.Item{X: margin, Y: line - half, Mark: draw.Fill{Width: width, Height: 2 * half}})
	box.Place(margin+(width-below.Width)/2, max(drop, line+half+clear+below.Height), below)
	box.Width = width + 2*margin
	return box
}
