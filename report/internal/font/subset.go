package font

import (
	"encoding/binary"
	"maps"
	"slices"

	"golang.org/x/image/font/sfnt"
)

// Subset returns a TrueType font that holds only some characters, given in order.
// Glyphs keep their numbers, and those that are not needed are left empty.
func (f *Face) Subset(runes []rune) []byte {
	var buffer sfnt.Buffer
	glyphs, kept := make([]uint16, len(runes)), map[uint16][]byte{}
	f.tables.keep(0, kept)
	for i, r := range runes {
		index, _ := f.font.GlyphIndex(&buffer, r) // layout has found it already
		glyphs[i] = uint16(index)
		f.tables.keep(glyphs[i], kept)
	}
	count := int(slices.Max(slices.Collect(maps.Keys(kept)))) + 1
	var outlines []byte
	offsets, metrics := make([]byte, 4*count+4), make([]byte, 4*count)
	for glyph := range count {
		if outline, needed := kept[uint16(glyph)]; needed {
			outlines = padded(append(outlines, outline...))
			copy(metrics[4*glyph:], f.tables.metrics(glyph))
		}
		binary.BigEndian.PutUint32(offsets[4*glyph+4:], uint32(len(outlines)))
	}
	t := maps.Clone(f.tables)
	t["glyf"], t["loca"], t["hmtx"] = outlines, offsets, metrics
	t.set("head", locaFormat, 1)
	t.set("hhea", metricsCount, uint16(count))
	t.set("maxp", glyphCount, uint16(count))
	t["post"] = slices.Concat([]byte{0, 3, 0, 0}, t["post"][4:32]) // version 3 has no glyph names
	if len(runes) <= maxSegments {
		t["cmap"] = characterMap(runes, glyphs)
	}
	return t.pack()
}

// Offsets of fields in the tables head, hhea and maxp.
const locaFormat, metricsCount, glyphCount = 50, 34, 4

func (t tables) get(tag string, offset int) int { return int(binary.BigEndian.Uint16(t[tag][offset:])) }

func (t tables) set(tag string, offset int, value uint16) {
	t[tag] = slices.Clone(t[tag])
	binary.BigEndian.PutUint16(t[tag][offset:], value)
}

// metrics is a glyph's advance and left bearing. The last glyphs may share one advance.
func (t tables) metrics(glyph int) []byte {
	full, all := t.get("hhea", metricsCount), t["hmtx"]
	if glyph < full {
		return all[4*glyph:][:4]
	}
	bearing := all[min(4*full+2*(glyph-full), len(all)):]
	return slices.Concat(all[4*full-4:][:2], bearing[:min(len(bearing), 2)])
}

func (t tables) outline(glyph int) []byte {
	if t.get("head", locaFormat) == 0 {
		return t["glyf"][2*t.get("loca", 2*glyph) : 2*t.get("loca", 2*glyph+2)]
	}
	return t["glyf"][binary.BigEndian.Uint32(t["loca"][4*glyph:]):binary.BigEndian.Uint32(t["loca"][4*glyph+4:])]
}

// keep adds a glyph's outline, and those of the glyphs that it is composed of.
func (t tables) keep(glyph uint16, kept map[uint16][]byte) {
	if _, done := kept[glyph]; done {
		return
	}
	outline := t.outline(int(glyph))
	kept[glyph] = outline
	const wordOffsets, oneScale, more, twoScales, matrix = 0x01, 0x08, 0x20, 0x40, 0x80
	composed := len(outline) > 0 && outline[0] >= 0x80
	for at := 10; composed; {
		flags := binary.BigEndian.Uint16(outline[at:])
		t.keep(binary.BigEndian.Uint16(outline[at+2:]), kept)
		at += 6
		for flag, size := range map[uint16]int{wordOffsets: 2, oneScale: 2, twoScales: 4, matrix: 8} {
			if flags&flag != 0 {
				at += size
			}
		}
		composed = flags&more != 0
	}
}

// maxSegments is about as many as the 16-bit length of a format 4 map allows.
const maxSegments = 8000

// characterMap makes a format 4 map for Windows Unicode, with a segment for each character.
func characterMap(runes []rune, glyphs []uint16) []byte {
	var codes, deltas []uint16
	for i, r := range runes {
		codes, deltas = append(codes, uint16(r)), append(deltas, glyphs[i]-uint16(r))
	}
	codes, deltas = append(codes, 0xffff), append(deltas, 1)
	n := uint16(len(codes))
	header := []uint16{0, 1, 3, 1, 0, 12, 4, 16 + 8*n, 0, 2 * n}
	return words(slices.Concat(header, searchHints(n, 2), codes, []uint16{0}, codes, deltas, make([]uint16, n)))
}
