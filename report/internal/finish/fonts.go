package finish

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

// Fonts numbers the characters of each face as they are drawn. A number is the character's glyph in the subset.
type Fonts struct{ used []*usedFont }

// FontName is a font's name in a page's content.
type FontName string

type usedFont struct {
	name    FontName
	face    *font.Face
	runes   []rune
	numbers map[rune]uint16

	tag     string
	program []byte // the stream of its subset
}

// Encode gives the font for some text, and the text as a string of its glyphs.
func (all *Fonts) Encode(face *font.Face, text string) (FontName, string) {
	at := slices.IndexFunc(all.used, func(u *usedFont) bool { return u.face == face })
	if at < 0 {
		at = len(all.used)
		all.used = append(all.used, &usedFont{name: FontName(fmt.Sprint("/F", at+1)), face: face, numbers: map[rune]uint16{}})
	}
	u, glyphs := all.used[at], append(make([]byte, 0, 2*len(text)+8), '(')
	for _, r := range text {
		number := u.numbers[r]
		if number == 0 {
			u.runes = append(u.runes, r)
			number = uint16(len(u.runes))
			u.numbers[r] = number
		}
		glyphs = appendEscaped(appendEscaped(glyphs, byte(number>>8)), byte(number))
	}
	return u.name, string(append(glyphs, ')'))
}

func appendEscaped(literal []byte, b byte) []byte {
	switch b {
	case '(', ')', '\\':
		return append(literal, '\\', b)
	case '\r':
		return append(literal, `\r`...)
	}
	return append(literal, b)
}

// cut makes each font's subset.
func (all *Fonts) cut() (err error) {
	defer func() {
		fault := recover()
		if fault != nil { // a damaged font leads out of its tables
			err = fmt.Errorf("a font is damaged (%v); name another as fallback_font under [lab]", fault)
		}
	}()
	for _, u := range all.used {
		subset := u.face.Subset(u.runes)
		u.tag, u.program = subsetTag(subset), packedStream(fmt.Sprint("/Length1 ", len(subset)), subset)
	}
	return nil
}

// addTo embeds the fonts, and gives their entries for the resources.
func (all *Fonts) addTo(f *file) (entries string) {
	for _, u := range all.used {
		entries += fmt.Sprintf("%s %v ", u.name, u.addTo(f))
	}
	return entries
}

func (u *usedFont) addTo(f *file) ref {
	const symbolic, italic = 4, 64
	m, flags := u.face.Metrics(u.runes), symbolic
	if m.ItalicAngle != 0 {
		flags |= italic
	}
	name := u.tag + "+" + u.face.Name
	descriptor := f.add(fmt.Appendf(nil,
		"<</Type /FontDescriptor /FontName /%s /Flags %d /FontBBox [%d %d %d %d] /ItalicAngle %d /Ascent %d /Descent %d /CapHeight %d /StemV 80 /FontFile2 %v /CIDSet %v>>",
		name, flags, m.Left, m.Bottom, m.Right, m.Top, m.ItalicAngle, m.Ascent, m.Descent, m.CapHeight,
		f.add(u.program), f.add(plainStream("", bitsSet(len(u.runes)+1)))))
	widths, first := "", 1
	for some := range slices.Chunk(m.Widths, maxArray) {
		widths, first = widths+fmt.Sprintf("%d %v ", first, some), first+len(some)
	}
	glyphs := f.add(fmt.Appendf(nil,
		"<</Type /Font /Subtype /CIDFontType2 /BaseFont /%s /CIDSystemInfo <</Registry (Adobe) /Ordering (Identity) /Supplement 0>> /FontDescriptor %v /W [%s] /CIDToGIDMap /Identity>>",
		name, descriptor, widths))
	return f.add(fmt.Appendf(nil, "<</Type /Font /Subtype /Type0 /BaseFont /%s /Encoding /Identity-H /DescendantFonts [%v] /ToUnicode %v>>",
		name, glyphs, f.add(plainStream("", toUnicode(u.runes)))))
}

// subsetTag is six capitals that tell one subset from another when PDFs are joined.
func subsetTag(subset []byte) string {
	digest := sha256.Sum256(subset)
	for i := range digest {
		digest[i] = 'A' + digest[i]%26
	}
	return string(digest[:6])
}

// bitsSet has its first n bits set.
func bitsSet(n int) []byte { return append(bytes.Repeat([]byte{0xff}, n/8), ^byte(0xff>>(n%8))) }

// toUnicode maps each glyph back to its character: PDF Reference 1.4, §5.9.
func toUnicode(runes []rune) []byte {
	const mostInABlock = 100
	var b strings.Builder
	b.WriteString("/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n" +
		"/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n")
	glyph := 0
	for block := range slices.Chunk(runes, mostInABlock) {
		fmt.Fprintf(&b, "%d beginbfchar\n", len(block))
		for _, r := range block {
			glyph++
			fmt.Fprintf(&b, "<%04X> <%04X>\n", glyph, r)
		}
		b.WriteString("endbfchar\n")
	}
	b.WriteString("endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend")
	return []byte(b.String())
}
