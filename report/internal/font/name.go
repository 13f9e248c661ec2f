package font

import (
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// FamilyName is what a word processor calls the font.
func (f *Face) FamilyName() string {
	name, _ := f.font.Name(nil, sfnt.NameIDFamily)
	return name
}

// Shape gives a character's outline, in pixels with y growing downwards, and its advance.
func (f *Face) Shape(r rune, size float64) (sfnt.Segments, float64) {
	pixels := fixed.Int26_6(size * 64)
	index, _ := f.font.GlyphIndex(nil, r)
	segments, _ := f.font.LoadGlyph(nil, index, pixels, nil)
	advance, _ := f.font.GlyphAdvance(nil, index, pixels, 0)
	return segments, float64(advance) / 64
}
