// Package font picks a face for each character and measures it.
//
// Liberation Sans and Serif are embedded, under the SIL Open Font License (OFL.txt). Other
// scripts come from a font that the user names or that the system has.
package font

import (
	"fmt"
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	xfont "golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// Style is a set of the flags Bold and Italic.
type Style int

// The styles.
const (
	Regular Style = 0
	Bold    Style = 1
	Italic  Style = 2

	styles = 4
)

// Face is one TrueType font. It is shared between documents and never changed.
type Face struct {
	Name   string
	Style  Style
	tables tables
	font   *sfnt.Font
}

// Has reports whether the face has a glyph for a character.
func (f *Face) Has(r rune) bool {
	index, err := f.font.GlyphIndex(nil, r)
	return err == nil && index != 0
}

// Glyph is a character's face and measures, in ems. Its ink runs from Left to
// Right, and from Top above the baseline to Bottom below it.
type Glyph struct {
	Face                              *Face
	Rune                              rune
	Advance, Left, Right, Top, Bottom float64
}

// MissingError is a character that cannot be printed.
type MissingError struct {
	Rune   rune
	Reason string
}

func (e *MissingError) Error() string {
	return fmt.Sprintf("the character %c (%U) cannot be printed: %s", e.Rune, e.Rune, e.Reason)
}

// Set is the fonts of one document. It is not safe for concurrent use.
type Set struct {
	family    Family
	fallbacks []*Face
	glyphs    [styles]map[rune]*Glyph
	ascii     [styles][utf8.RuneSelf]*Glyph // the commonest of them, which are sought for every letter
	buffer    sfnt.Buffer
	err       error
}

// NewSet returns a set that tries a family, then Sans, then fallback, which may be nil, and then the system's fonts.
func NewSet(family Family, fallback *Face) *Set {
	s := &Set{family: family}
	if fallback != nil {
		s.fallbacks = []*Face{fallback}
	}
	for style := range s.glyphs {
		s.glyphs[style] = map[rune]*Glyph{}
	}
	return s
}

// Err returns the first character that could not be found, as a *MissingError.
func (s *Set) Err() error { return s.err }

// Glyph measures a character. One that is missing is recorded for Err.
func (s *Set) Glyph(style Style, r rune) *Glyph {
	if r < utf8.RuneSelf && s.ascii[style][r] != nil {
		return s.ascii[style][r]
	}
	g := s.glyphs[style][r]
	if g == nil {
		var reason string
		g, reason = s.find(style, r)
		if g == nil {
			g = s.Glyph(style, '?')
			if s.err == nil {
				s.err = &MissingError{r, reason}
			}
		}
		s.glyphs[style][r] = g
	}
	if r < utf8.RuneSelf {
		s.ascii[style][r] = g
	}
	return g
}

// lookalikes stand in for characters that Liberation Sans lacks.
var lookalikes = map[rune]rune{'‐': '-', '‑': '-', '⋅': '·', '∗': '*', '⁃': '-'}

// shaped are scripts whose letters must be joined or reordered, which this layout does not do.
var shaped = []*unicode.RangeTable{
	unicode.Arabic, unicode.Hebrew, unicode.Syriac, unicode.Thaana, unicode.Nko, unicode.Bidi_Control,
	unicode.Devanagari, unicode.Bengali, unicode.Gurmukhi, unicode.Gujarati, unicode.Oriya, unicode.Tamil, unicode.Telugu,
	unicode.Kannada, unicode.Malayalam, unicode.Sinhala, unicode.Tibetan, unicode.Myanmar, unicode.Khmer, unicode.Mongolian,
}

func (s *Set) find(style Style, r rune) (*Glyph, string) {
	switch {
	case r > 0xffff:
		return nil, "the PDF cannot hold emoji or other characters above U+FFFF; write it another way"
	case unicode.In(r, shaped...):
		return nil, "right-to-left and joined scripts would come out wrong; write it in Latin letters"
	case unicode.IsControl(r) && !unicode.IsSpace(r):
		return nil, "it is a control character; remove it"
	case unicode.IsSpace(r):
		r = ' '
	case lookalikes[r] != 0:
		r = lookalikes[r]
	}
	for _, face := range append([]*Face{s.family[style](), Sans[style]()}, s.fallbacks...) {
		g := s.measure(face, r)
		if g != nil {
			return g, ""
		}
	}
	if s.err != nil { // the document has failed, and each search of the system is slow
		return nil, ""
	}
	face := system.find(r, func(face *Face) bool { return s.measure(face, r) != nil })
	if face != nil {
		s.fallbacks = append(s.fallbacks, face)
		return s.measure(face, r), ""
	}
	return nil, "no font has it; name a TrueType font that does, as fallback_font under [lab]"
}

// measure gives nil for a character that a face lacks, or has only as a blank.
func (s *Set) measure(face *Face, r rune) *Glyph {
	index, err := face.font.GlyphIndex(&s.buffer, r)
	if err != nil || index == 0 {
		return nil
	}
	em := fixed.Int26_6(face.font.UnitsPerEm())
	ink, advance, err := face.font.GlyphBounds(&s.buffer, index, em, xfont.HintingNone)
	isInvisible := unicode.In(r, unicode.Zs, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point)
	if err != nil || ink.Empty() && !isInvisible {
		return nil
	}
	ems := func(v fixed.Int26_6) float64 { return float64(v) / float64(em) }
	// A PDF holds widths in thousandths of an em.
	return &Glyph{face, r, math.Round(ems(advance)*1000) / 1000, ems(ink.Min.X), ems(ink.Max.X), -ems(ink.Min.Y), ems(ink.Max.Y)}
}

// Run is a stretch of text in one face, and its width in ems.
type Run struct {
	Face  *Face
	Text  string
	Width float64
}

// Runs splits text where the face changes.
func (s *Set) Runs(style Style, text string) []Run {
	var runs []Run
	var current Run
	var letters strings.Builder
	flush := func() {
		if letters.Len() > 0 {
			runs = append(runs, Run{current.Face, letters.String(), current.Width})
			letters.Reset()
		}
	}
	for _, r := range text {
		g := s.Glyph(style, r)
		if g.Face != current.Face {
			flush()
			current = Run{Face: g.Face}
		}
		letters.WriteRune(g.Rune)
		current.Width += g.Advance
	}
	flush()
	return runs
}

// Width returns the width of text in ems.
func (s *Set) Width(style Style, text string) (width float64) {
	for _, r := range text {
		width += s.Glyph(style, r).Advance
	}
	return width
}
