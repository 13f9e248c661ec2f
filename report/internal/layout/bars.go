package layout

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

const (
	barShare   = 0.2 // of the table's width
	barPadding = 6.0
	barHeight  = 7.0
	withinGrey = draw.Colour(0x828282) // a bar over the limit is black
)

// barScale maps shares of a limit to a column of bars.
type barScale struct {
	width, top float64
}

func newBarScale(shares []float64, width float64) *barScale {
	return &barScale{width, min(max(slices.Max(append(shares[:len(shares):len(shares)], 0)), 1.15), 2)}
}

func (b *barScale) x(share float64) float64 {
	return barPadding + min(share, b.top)/b.top*(b.width-3*barPadding)
}

// bar draws a row's bar across the limit line, or in the heading that line's label.
func (g *grid) bar(index int, height float64) []draw.Item {
	b := g.bars
	if index < 0 {
		f := g.frame
		f.width, f.style, f.align = 2*min(b.width-b.x(1), b.x(1))-2, font.Bold, document.Centre
		f.owner = nil // the bars only repeat the last column
		label := stack(g.lines(plain(g.LimitLabel), f))
		return draw.Shifted(nil, b.x(1)-f.width/2, (height-label.height)/2, label.items)
	}
	var items []draw.Item
	share, y := g.Bars[index], (height-barHeight)/2
	if share >= 0 {
		colour := withinGrey
		if share > 1 {
			colour = black
		}
		items = append(items, fill(b.x(0), y, max(b.x(share)-b.x(0), 0.8), barHeight, colour))
		if share > b.top { // an arrowhead: the bar runs off the scale
			items = append(items, draw.Item{X: b.x(share), Y: y, Mark: draw.Path{Segments: [][]draw.Point{
				{{X: -0.3, Y: -2}}, {{X: barPadding, Y: barHeight / 2}}, {{X: -0.3, Y: barHeight + 2}},
			}}})
		}
	}
	return append(items, fill(b.x(1)-0.5, 0, 1, height, black))
}
