package font

import (
	"encoding/binary"
	"errors"
	"sync"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansbolditalic"
	"codeberg.org/go-fonts/liberation/liberationsansitalic"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-fonts/liberation/liberationserifbold"
	"codeberg.org/go-fonts/liberation/liberationserifbolditalic"
	"codeberg.org/go-fonts/liberation/liberationserifitalic"
	"codeberg.org/go-fonts/liberation/liberationserifregular"
	"golang.org/x/image/font/sfnt"
)

// Family gives the face of each style.
type Family [styles]func() *Face

// The built-in families.
var (
	Sans = Family{
		Regular:       embedded("LiberationSans", liberationsansregular.TTF),
		Bold:          embedded("LiberationSans-Bold", liberationsansbold.TTF),
		Italic:        embedded("LiberationSans-Italic", liberationsansitalic.TTF),
		Bold | Italic: embedded("LiberationSans-BoldItalic", liberationsansbolditalic.TTF),
	}
	Serif = Family{
		Regular:       embedded("LiberationSerif", liberationserifregular.TTF),
		Bold:          embedded("LiberationSerif-Bold", liberationserifbold.TTF),
		Italic:        embedded("LiberationSerif-Italic", liberationserifitalic.TTF),
		Bold | Italic: embedded("LiberationSerif-BoldItalic", liberationserifbolditalic.TTF),
	}
)

func embedded(name string, data []byte) func() *Face {
	return sync.OnceValue(func() *Face {
		parsed, err := sfnt.Parse(data)
		if err != nil {
			panic(err) // the font is part of the program
		}
		t, _ := split(func(offset, length uint32) ([]byte, error) { return data[offset:][:length], nil }, unhintedTags)
		return &Face{name, t.style(), t, parsed}
	})
}

// style reads macStyle, whose lowest two bits are those of Style.
func (t tables) style() Style {
	const macStyleAt = 44
	return Style(binary.BigEndian.Uint16(t["head"][macStyleAt:])) & (Bold | Italic)
}

// FamilyOf sorts some faces by their styles. A style that has no face takes the nearest one.
func FamilyOf(faces []*Face) (Family, error) {
	var given, family Family
	for _, face := range faces {
		if given[face.Style] != nil {
			return family, errors.New("two of the font files have the same style; name one regular, one bold, one italic and one bold italic file")
		}
		given[face.Style] = func() *Face { return face }
	}
	if given[Regular] == nil {
		return family, errors.New("the font files are all bold or italic; add the regular one")
	}
	for style := range Style(styles) {
		for _, nearest := range []Style{style, style & Bold, Regular} {
			if family[style] == nil {
				family[style] = given[nearest]
			}
		}
	}
	return family, nil
}
