package layout

import (
	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

// Plan is what the layout decided, for a word processor, which breaks lines and pages itself.
// Its measures are in points.
type Plan struct {
	Paper                              draw.Point
	Top, Right, Bottom, Left, Width    float64
	Size                               float64 // of the body text
	Accent, HeadingColour, HeadingTint draw.Colour
	CoverTop, CoverSize                float64
	// HasContents also turns on the document's numbering.
	HasContents bool
	// Anchors are the body's headings, in order.
	Anchors []draw.Anchor
	Pages   int

	l *layouter
}

// NewPlan fails where Pages does.
func NewPlan(doc *document.Document, fonts *font.Set, pictures Pictures) (*Plan, error) {
	l := newLayouter(doc, fonts, pictures)
	pages, err := l.layOut()
	if err != nil {
		return nil, err
	}
	return &Plan{
		Paper: l.paper, Top: l.top, Right: l.right, Bottom: l.bottom, Left: l.left, Width: l.width,
		Size: l.size, Accent: l.accent, HeadingColour: l.headingColour, HeadingTint: l.headingTint,
		CoverTop: l.coverTop, CoverSize: l.coverSize,
		HasContents: l.hasContents, Anchors: pages.Anchors, Pages: len(pages.Pages), l: l,
	}, nil
}

// Scaled makes a size of the default look follow the body text.
func (p *Plan) Scaled(size float64) float64 { return p.l.scaled(size) }

// Picture gives a picture as large as fits a width and height.
func (p *Plan) Picture(image document.Image, width, height float64) draw.Image {
	fitted, _ := p.l.fitted(image, width, height) // the layout has loaded it
	return fitted
}

// Zones draws a table's distances as rings. The box has no height above its baseline.
func (p *Plan) Zones(t document.Table, width float64) draw.Box {
	s := p.l.zones(t, frame{width: width, size: p.Size})
	return draw.Box{Width: width, Depth: s.height, Items: s.items}
}

// Grid is the measures of a table, without its bars.
type Grid struct {
	Size, Padding float64
	Widths        []float64

	g *grid
}

// Grid measures a table that stands in text of some size.
func (p *Plan) Grid(t document.Table, width, size float64) Grid {
	t.Bars = nil
	g := p.l.newGrid(t, frame{width: width, size: size, pictureHeight: CellPictureHeight})
	out := Grid{Size: g.frame.size, Padding: g.padding, g: g}
	for _, c := range g.columns {
		out.Widths = append(out.Widths, c.width)
	}
	return out
}

// Place gives a cell's alignment, and the space that it leaves at its right.
func (g Grid) Place(cell document.Text, column int, isHeading bool) (document.Align, float64) {
	f := g.g.cellFrame(g.g.frame, cell, column, isHeading)
	return f.align, g.Widths[column] - 2*g.Padding - f.width
}
