package font

import (
	"encoding/binary"
	"maps"
	"slices"

	"golang.org/x/image/font/sfnt"
)

// Subset returns a TrueType font that holds only some characters, each once.
// The first is glyph 1, and so on; the parts of composed glyphs follow them.
func (f *Face) Subset(runes []rune) []byte {
	var buffer sfnt.Buffer
	originals, parts := []int{0}, map[int]int{}
	for _, r := range runes {
		index, _ := f.font.GlyphIndex(&buffer, r) // layout has found it already
		originals = append(originals, int(index))
	}
	renumber := func(original int) int {
		if parts[original] == 0 {
			parts[original], originals = len(originals), append(originals, original)
		}
		return parts[original]
	}
	keepsHints := f.tables["fpgm"] != nil
	var outlines, metrics []byte
	offsets := make([]byte, 4)
	for i := 0; i < len(originals); i++ { // the list grows
		outline := f.tables.outline(originals[i])
		if isComposed(outline) {
			outline = renumbered(outline, renumber, keepsHints)
		} else if len(outline) > 0 {
			outline = trimmed(outline, keepsHints)
		}
		outlines = padded(append(outlines, outline...))
		offsets = binary.BigEndian.AppendUint32(offsets, uint32(len(outlines)))
		metrics = padded(append(metrics, f.tables.metrics(originals[i])...))
	}
	t := maps.Clone(f.tables)
	t["glyf"], t["loca"], t["hmtx"], t["cmap"] = outlines, offsets, metrics, characterMap(runes)
	t.set("head", locaFormat, 1)
	t.set("hhea", metricsCount, uint16(len(originals)))
	t.set("maxp", glyphCount, uint16(len(originals)))
	t["post"] = slices.Concat([]byte{0, 3, 0, 0}, t["post"][4:32]) // version 3 has no glyph names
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

// maxSegments is about as many as the 16-bit length of a format 4 map allows.
const maxSegments = 8000

// characterMap makes a format 4 map for Windows Unicode, with a segment for
// each character. A PDF names glyphs by number, so any beyond the most are left out.
func characterMap(runes []rune) []byte {
	glyphs := map[rune]uint16{}
	for i, r := range runes[:min(len(runes), maxSegments)] {
		glyphs[r] = uint16(i + 1)
	}
	glyphs[0xffff] = 0 // the segment that ends every map
	var codes, deltas []uint16
	for _, r := range slices.Sorted(maps.Keys(glyphs)) {
		codes, deltas = append(codes, uint16(r)), append(deltas, glyphs[r]-uint16(r))
	}
	n := uint16(len(codes))
	header := []uint16{0, 1, 3, 1, 0, 12, 4, 16 + 8*n, 0, 2 * n}
	return words(slices.Concat(header, searchHints(n, 2), codes, []uint16{0}, codes, deltas, make([]uint16, n)))
}
