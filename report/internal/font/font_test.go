package font

import (
	"encoding/binary"
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
)

func outlineOf(t *testing.T, f *sfnt.Font, r rune) sfnt.Segments {
	t.Helper()
	index, err := f.GlyphIndex(nil, r)
	if err != nil || index == 0 {
		return nil
	}
	outline, err := f.LoadGlyph(nil, index, 2048, nil)
	if err != nil {
		t.Fatalf("%U: %v", r, err)
	}
	return outline
}

func parsed(t *testing.T, data []byte) *sfnt.Font {
	t.Helper()
	f, err := sfnt.Parse(data)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestSubsetKeepsEveryOutline(t *testing.T) {
	hinted, err := Load(saved(t, goregular.TTF))
	if err != nil {
		t.Fatal(err)
	}
	for face, data := range map[*Face][]byte{Sans[Regular](): liberationsansregular.TTF, hinted: goregular.TTF} {
		whole := parsed(t, data)
		var runes []rune
		for r := rune(' '); r < 0xffff; r++ {
			if len(outlineOf(t, whole, r)) > 0 {
				runes = append(runes, r)
			}
		}
		if len(runes) < 500 {
			t.Fatalf("only %d characters to compare", len(runes))
		}
		subset := parsed(t, face.Subset(runes))
		for _, r := range runes {
			if !reflect.DeepEqual(outlineOf(t, subset, r), outlineOf(t, whole, r)) {
				t.Errorf("%U has another outline", r)
			}
		}
	}
}

func TestSubsetHoldsOnlyWhatIsAsked(t *testing.T) {
	data := Sans[Regular]().Subset([]rune("≤AệЖ")) // ệ is composed of other glyphs
	subset := parsed(t, data)
	if !reflect.DeepEqual(outlineOf(t, subset, 'ệ'), outlineOf(t, parsed(t, liberationsansregular.TTF), 'ệ')) {
		t.Error("ệ has lost a part")
	}
	if outlineOf(t, subset, 'B') != nil || len(data) > len(liberationsansregular.TTF)/8 {
		t.Errorf("the subset has %d bytes, or a spare character", len(data))
	}
}

func saved(t *testing.T, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "font")
	if err := os.WriteFile(path, data, 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

// collection wraps a font as a .ttc whose tables are not aligned, as those of some CJK fonts are not.
func collection(font []byte) []byte {
	const header = "ttcf\x00\x01\x00\x00\x00\x00\x00\x01\x00\x00\x00\x11\x00"
	font = slices.Clone(font)
	for i := range int(binary.BigEndian.Uint16(font[4:])) {
		offset := font[headerSize+i*entrySize+8:]
		binary.BigEndian.PutUint32(offset, binary.BigEndian.Uint32(offset)+uint32(len(header)))
	}
	return append([]byte(header), font...)
}

func TestFallbackFromACollection(t *testing.T) {
	path := saved(t, collection(goregular.TTF))
	face, err := Load(path)
	if err != nil || !covers(path, 'Ǎ') || covers(path, '中') {
		t.Fatalf("the collection cannot be loaded or searched: %v", err)
	}
	const gopher = '\uf800' // a private character of the Go fonts
	set := NewSet(Sans, face)
	if runs := set.Runs(Bold, "a"+string(gopher)+"b"); set.Err() != nil || len(runs) != 3 || runs[1].Face != face || runs[0].Face != runs[2].Face {
		t.Errorf("runs %v, %v", runs, set.Err())
	}
}

func TestUnusableFontsAreRefused(t *testing.T) {
	restricted, _ := readTables(saved(t, goregular.TTF), embeddedTags)
	restricted.set("OS/2", 8, 2)
	for want, files := range map[string][][]byte{
		"not a TrueType font": {nil, []byte("ttcf"), []byte(strings.Repeat("text ", 99)), goregular.TTF[:5000]},
		"PostScript (CFF)":    {tables{"CFF ": make([]byte, 8)}.pack()},
		"forbids embedding":   {restricted.pack()},
	} {
		for _, data := range files {
			if _, err := Load(saved(t, data)); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%d bytes: %v, want %q", len(data), err, want)
			}
		}
	}
}

func TestUnprintableCharactersAreNamed(t *testing.T) {
	for _, r := range "😀אب\u0378" {
		set := NewSet(Sans, nil)
		set.Width(Regular, "a"+string(r))
		if missing, _ := errors.AsType[*MissingError](set.Err()); missing == nil || missing.Rune != r {
			t.Errorf("%U: %v", r, set.Err())
		}
	}
}

func TestAGlyphWithNoInkIsMissing(t *testing.T) {
	const gopher = '\uf800'
	blanked, _ := readTables(saved(t, goregular.TTF), embeddedTags)
	clear(blanked["loca"]) // every outline is now empty
	face, err := Load(saved(t, blanked.pack()))
	if err != nil || !face.Has(gopher) {
		t.Fatal(err)
	}
	if g := NewSet(Sans, face).Glyph(Regular, gopher); g.Face == face {
		t.Errorf("%U is set as a gap", gopher)
	}
}
