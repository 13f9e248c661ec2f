package font

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"os"

	"golang.org/x/image/font/sfnt"
)

const maxFontSize = 64 << 20

var errNotTrueType = errors.New("it is not a TrueType font; name a .ttf or .ttc file, since .otf outlines cannot be embedded")

// Load reads a TrueType font, or the first face of a collection.
func Load(path string) (*Face, error) {
	if info, err := os.Stat(path); err == nil && (info.Size() > maxFontSize || !info.Mode().IsRegular()) {
		return nil, fmt.Errorf("it is not a font file of at most %d MiB", maxFontSize>>20)
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	if bytes.HasPrefix(data, []byte("ttcf")) {
		data = firstFace(data)
	}
	parsed, err := sfnt.Parse(data)
	if err != nil {
		return nil, errNotTrueType
	}
	if err := checkEmbeddable(data); err != nil {
		return nil, err
	}
	digest := sha256.Sum256(data[:directorySize(data)]) // the directory holds each table's checksum
	return &Face{fmt.Sprintf("Fallback-%x", digest[:4]), data, parsed}, nil
}

// A font starts with a header and a directory of tables.
const headerSize, entrySize = 12, 16

func directorySize(font []byte) int {
	return headerSize + entrySize*int(binary.BigEndian.Uint16(font[4:]))
}

// firstFace makes a plain font of a collection by putting its first directory in front.
func firstFace(collection []byte) []byte {
	if len(collection) < 16 {
		return nil
	}
	start := int64(binary.BigEndian.Uint32(collection[12:]))
	if start+headerSize > int64(len(collection)) {
		return nil
	}
	size := directorySize(collection[start:])
	if start+int64(size) > int64(len(collection)) {
		return nil
	}
	font := append(bytes.Clone(collection[start:int(start)+size]), collection...)
	for entry := headerSize; entry < size; entry += entrySize {
		offset := font[entry+8:]
		binary.BigEndian.PutUint32(offset, binary.BigEndian.Uint32(offset)+uint32(size))
	}
	return font
}

// table returns a table of a font whose directory sfnt has parsed; nil if it is absent or cut off.
func table(font []byte, tag string) []byte {
	for entry := headerSize; entry < directorySize(font); entry += entrySize {
		offset, length := int64(binary.BigEndian.Uint32(font[entry+8:])), int64(binary.BigEndian.Uint32(font[entry+12:]))
		if string(font[entry:entry+4]) == tag && offset+length <= int64(len(font)) {
			return font[offset : offset+length]
		}
	}
	return nil
}

// checkEmbeddable refuses what gofpdf would only remark on, on standard output.
func checkEmbeddable(font []byte) error {
	if table(font, "glyf") == nil || table(font, "loca") == nil || !hasUnicodeMap(table(font, "cmap")) {
		return errNotTrueType
	}
	if os2 := table(font, "OS/2"); len(os2) >= 10 {
		const restricted, wholeOrBitmapOnly = 0x0002, 0x0300
		if rights := binary.BigEndian.Uint16(os2[8:]); rights == restricted || rights&wholeOrBitmapOnly != 0 {
			return errors.New("its licence forbids embedding it in a PDF; name another font")
		}
	}
	return nil
}

// hasUnicodeMap looks for a format 4 map from Unicode, the only kind that gofpdf reads.
func hasUnicodeMap(cmap []byte) bool {
	if len(cmap) < 4 {
		return false
	}
	for i := range min(int(binary.BigEndian.Uint16(cmap[2:])), (len(cmap)-4)/8) {
		record := cmap[4+8*i:]
		platform, encoding, offset := binary.BigEndian.Uint16(record), binary.BigEndian.Uint16(record[2:]), int64(binary.BigEndian.Uint32(record[4:]))
		if (platform == 0 || platform == 3 && encoding == 1) && offset+2 <= int64(len(cmap)) && binary.BigEndian.Uint16(cmap[offset:]) == 4 {
			return true
		}
	}
	return false
}
