package font

import (
	"math"

	xfont "golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// Metrics are what a PDF states about a face, in thousandths of an em, with y growing upwards.
type Metrics struct {
	Ascent, Descent, CapHeight int
	Left, Bottom, Right, Top   int
	ItalicAngle                int
	Widths                     []int // of the characters, in their order
}

// Metrics measures the face and some of its characters.
func (f *Face) Metrics(runes []rune) Metrics {
	var buffer sfnt.Buffer
	em := fixed.Int26_6(f.font.UnitsPerEm())
	scaled := func(v fixed.Int26_6) int { return int(math.Round(float64(v) / float64(em) * 1000)) }
	// None of these can fail for a face that has been parsed, and characters that layout has measured.
	lines, _ := f.font.Metrics(&buffer, em, xfont.HintingNone)
	box, _ := f.font.Bounds(&buffer, em, xfont.HintingNone)
	m := Metrics{
		Ascent: scaled(lines.Ascent), Descent: -scaled(lines.Descent), CapHeight: scaled(lines.CapHeight),
		Left: scaled(box.Min.X), Bottom: -scaled(box.Max.Y), Right: scaled(box.Max.X), Top: -scaled(box.Min.Y),
		ItalicAngle: int(f.font.PostTable().ItalicAngle),
	}
	for _, r := range runes {
		index, _ := f.font.GlyphIndex(&buffer, r)
		advance, _ := f.font.GlyphAdvance(&buffer, index, em, xfont.HintingNone)
		m.Widths = append(m.Widths, scaled(advance))
	}
	return m
}
