package font

import (
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"

	"golang.org/x/image/font/sfnt"

	"github.com/rfexhibit/rfexhibit/calc/input"
)

var (
	errNotTrueType = errors.New("it is not a TrueType font, or is damaged; name a .ttf or .ttc file")
	errPostScript  = errors.New("it has PostScript (CFF) outlines, as .otf files and Noto CJK do, and only TrueType outlines can be embedded; name another font")
)

// tables are the parts of a font, by their tags.
type tables map[string][]byte

// The tables that say which characters a font has, and all that a PDF needs.
var (
	coverageTags = []string{"cmap", "head", "hhea", "hmtx", "loca", "maxp", "post"}
	unhintedTags = []string{"OS/2", "cmap", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "name", "post"}
	// Hints double a subset's size. Only a user's font keeps them, since some Chinese ones fall apart without.
	embeddedTags = append([]string{"cvt ", "fpgm", "prep"}, unhintedTags...)
)

// Load reads a TrueType font, or the first face of a collection.
func Load(path string) (*Face, error) {
	t, err := readTables(path, embeddedTags)
	if err != nil {
		return nil, err
	}
	parsed, err := sfnt.Parse(t.pack())
	if err != nil {
		return nil, errNotTrueType
	}
	err = t.checkEmbeddable()
	if err != nil {
		return nil, err
	}
	digest := sha256.Sum256(slices.Concat(t["name"], t["head"]))
	return &Face{fmt.Sprintf("Fallback-%x", digest[:4]), t.style(), t, parsed}, nil
}

// A font starts with a header and a directory of tables.
const headerSize, entrySize = 12, 16

func readTables(path string, tags []string) (t tables, err error) {
	err = input.ReadParts(path, input.Font, func(file *io.SectionReader) error {
		t, err = split(func(offset, length uint32) ([]byte, error) {
			if int64(offset)+int64(length) > file.Size() {
				return nil, errNotTrueType
			}
			data := make([]byte, length)
			_, err := io.ReadFull(io.NewSectionReader(file, int64(offset), int64(length)), data)
			return data, err
		}, tags)
		return err
	})
	return t, err
}

// split reads some tables of a font, or of the first face of a collection.
func split(read func(offset, length uint32) ([]byte, error), tags []string) (tables, error) {
	var start uint32
	header, err := read(0, headerSize+4)
	if err == nil && string(header[:4]) == "ttcf" {
		start = binary.BigEndian.Uint32(header[headerSize:])
		header, err = read(start, headerSize)
	}
	if err != nil {
		return nil, err
	}
	directory, err := read(start+headerSize, entrySize*uint32(binary.BigEndian.Uint16(header[4:])))
	t := tables{}
	for entry := range slices.Chunk(directory, entrySize) {
		tag := string(entry[:4])
		if tag == "CFF " || tag == "CFF2" {
			return nil, errPostScript
		}
		if err == nil && slices.Contains(tags, tag) && t[tag] == nil {
			t[tag], err = read(binary.BigEndian.Uint32(entry[8:]), binary.BigEndian.Uint32(entry[12:]))
		}
	}
	return t, err
}

// checkEmbeddable refuses a font that lacks a part, or whose licence forbids a subset.
func (t tables) checkEmbeddable() error {
	if t["glyf"] == nil || t["loca"] == nil || t["name"] == nil || len(t["post"]) < 32 {
		return errNotTrueType
	}
	os2 := t["OS/2"]
	if len(os2) >= 10 {
		const restricted, wholeOrBitmapOnly = 0x0002, 0x0300
		rights := binary.BigEndian.Uint16(os2[8:])
		if rights == restricted || rights&wholeOrBitmapOnly != 0 {
			return errors.New("its licence forbids embedding it in a PDF; name another font")
		}
	}
	return nil
}
