package pdf

import (
	"bytes"
	"math"
	"strconv"

	"github.com/jung-kurt/gofpdf"

	"github.com/rfexhibit/rfexhibit/report/internal/draw"
)

func (w *writer) draw(x, y float64, item draw.Item) {
	x, y = x+item.X, y+item.Y
	switch m := item.Mark.(type) {
	case draw.Text:
		w.text(x, y, m)
	case draw.Fill:
		w.shade(m.Colour)
		w.operate("", "re f", x, w.height-y, m.Width, -m.Height)
	case draw.Path:
		w.path(x, y, m)
	case draw.Image:
		w.image(x, y, m)
	case draw.Group:
		for _, part := range m.Items {
			w.draw(x, y, part)
		}
	}
}

// operate writes the commonest operators, for which gofpdf's own formatting takes most of a long exhibit's time.
func (w *writer) operate(before, after string, numbers ...float64) {
	w.line = append(w.line[:0], before...)
	for _, number := range numbers {
		w.line = append(appendPoints(w.line, number), ' ')
	}
	w.f.RawWriteStr(string(append(w.line, after...)))
}

func appendPoints(line []byte, points float64) []byte {
	hundredths := int64(math.Round(points * 100))
	if hundredths < 0 {
		line, hundredths = append(line, '-'), -hundredths
	}
	return append(strconv.AppendInt(line, hundredths/100, 10), '.', '0'+byte(hundredths/10%10), '0'+byte(hundredths%10))
}

func (w *writer) shade(colour draw.Colour) {
	if colour == w.colour {
		return
	}
	w.colour = colour
	r, g, b := colour.Parts()
	if r == g && g == b {
		w.operate("", "g", r)
	} else {
		w.operate("", "rg", r, g, b)
	}
}

func (w *writer) text(x, y float64, t draw.Text) {
	text := t.Text
	if t.Spaced && t.Face.Has(' ') {
		text += " "
	}
	name, glyphs := w.fonts.Encode(t.Face, text)
	w.shade(t.Colour)
	if name != w.font || t.Size != w.size {
		w.font, w.size = name, t.Size
		w.operate("BT "+string(name)+" ", "Tf ET", t.Size)
	}
	w.operate("BT ", "Td "+glyphs+" Tj ET", x, w.height-y)
}

func (w *writer) path(x, y float64, p draw.Path) {
	w.shade(p.Colour)
	for i, s := range p.Segments {
		switch {
		case i == 0:
			w.f.MoveTo(x+s[0].X, y+s[0].Y)
		case len(s) == 1:
			w.f.LineTo(x+s[0].X, y+s[0].Y)
		default:
			w.f.CurveBezierCubicTo(x+s[0].X, y+s[0].Y, x+s[1].X, y+s[1].Y, x+s[2].X, y+s[2].Y)
		}
	}
	w.f.ClosePath()
	w.f.DrawPath("F")
}

func (w *writer) image(x, y float64, image draw.Image) {
	name, known := w.images[image.Picture]
	if !known {
		// gofpdf orders images by their width, and those of equal width at random.
		width := image.Picture.Size().X
		for w.widths[width] {
			width++
		}
		data, format, err := image.Picture.Encode(width)
		w.f.SetError(err)
		name = strconv.Itoa(width)
		w.widths[width], w.images[image.Picture] = true, name
		w.f.RegisterImageOptionsReader(name, gofpdf.ImageOptions{ImageType: format}, bytes.NewReader(data))
	}
	w.f.ImageOptions(name, x, y, image.Width, image.Height, false, gofpdf.ImageOptions{}, 0, "")
}
