package layout

import (
	"cmp"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
)

// look is a document's style with its defaults filled in. Its measures are in points.
type look struct {
	top, right, bottom, left float64 // the margins
	size                     float64 // of the body text
	accent                   draw.Colour
	headingColour            draw.Colour
	headingTint              draw.Colour // behind a table's heading
}

const (
	point           = 25.4 / 72 * quantity.Millimetre
	lightestHeading = 0.6 // a lighter colour is hard to read on white
	accentTint      = 0.14
)

func lookOf(s document.Style) look {
	k := look{top: 42, right: 60, bottom: 38, left: 60, size: cmp.Or(s.Size, defaultSize), accent: s.Colour, headingTint: tint}
	if s.Margins != nil {
		k.top, k.right, k.bottom, k.left = s.Margins[0].In(point), s.Margins[1].In(point), s.Margins[2].In(point), s.Margins[3].In(point)
	}
	if s.Colour.Lightness() <= lightestHeading {
		k.headingColour = s.Colour
	}
	if s.Colour != black {
		k.headingTint = s.Colour.Tint(accentTint)
	}
	return k
}

// scaled makes a size of the default look follow the body text.
func (k look) scaled(size float64) float64 { return size * (k.size / defaultSize) }
