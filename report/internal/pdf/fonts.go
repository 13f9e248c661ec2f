package pdf

import (
	"bytes"
	"compress/zlib"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"sync"

	"github.com/jung-kurt/gofpdf"
	"golang.org/x/text/encoding/charmap"

	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

// embedding is a face as one of gofpdf's two kinds of font. A Unicode font costs
// gofpdf more than all the pages of an exhibit, so Western text takes an 8-bit one.
type embedding struct {
	face    *font.Face
	unicode bool
}

func (e embedding) family() string {
	if e.unicode {
		return e.face.Name + "-Unicode"
	}
	return e.face.Name
}

// The 8-bit encoding is Windows-1252, with the signs of formulas in its unused places.
var signs = map[rune]byte{'∑': 127, '−': 129, '≤': 141, '≥': 143, 'π': 144, 'λ': 157}

const signNames = "127 /summation 129 /minus 141 /lessequal 143 /greaterequal /pi 157 /lambda"

func eightBit(r rune) (byte, bool) {
	if code, ok := charmap.Windows1252.EncodeRune(r); ok {
		return code, r != '\u00ad' // a PDF reader takes the soft hyphen for another glyph
	}
	code, ok := signs[r]
	return code, ok
}

// encode returns text as gofpdf takes it, and the font that it needs.
func encode(run font.Run) (string, embedding) {
	codes := make([]byte, 0, len(run.Text))
	for _, r := range run.Text {
		code, ok := eightBit(r)
		if !ok {
			return run.Text, embedding{run.Face, true}
		}
		codes = append(codes, code)
	}
	return string(codes), embedding{run.Face, false}
}

// repertoire is the characters that a document needs of each font.
type repertoire map[embedding]map[rune]bool

func (all repertoire) gather(items []draw.Item) {
	for _, item := range items {
		switch m := item.Mark.(type) {
		case draw.Group:
			all.gather(m.Items)
		case draw.Text:
			_, e := encode(m.Run)
			if all[e] == nil {
				all[e] = map[rune]bool{}
			}
			for _, r := range m.Text {
				all[e][r] = true
			}
		}
	}
}

// add gives gofpdf a font, the first time that it is needed.
func (all repertoire) add(f *gofpdf.Fpdf, e embedding) {
	if all[e] == nil {
		return
	}
	runes := slices.Sorted(maps.Keys(all[e]))
	delete(all, e)
	subset := e.face.Subset(runes)
	if e.unicode {
		f.AddUTF8FontFromBytes(e.family(), "", subset)
		return
	}
	definition, err := json.Marshal(define(e.face, runes, subset))
	f.SetError(err)
	f.AddFontFromBytes(e.family(), "", definition, compress(subset))
}

// definition is an 8-bit font as gofpdf's makefont describes it.
type definition struct {
	Tp, Name, Diff, File string
	Desc                 gofpdf.FontDescType
	Cw                   [256]int
	OriginalSize         int
}

func define(face *font.Face, runes []rune, subset []byte) definition {
	// A tag of six capitals tells one subset from another when PDFs are joined.
	digest := sha256.Sum256(subset)
	for i := range digest {
		digest[i] = 'A' + digest[i]%26
	}
	m, name := face.Metrics(runes), fmt.Sprintf("%s+%s", digest[:6], face.Name)
	d := definition{Tp: "TrueType", Name: name, Diff: signNames, File: name + ".z", OriginalSize: len(subset)}
	d.Desc = gofpdf.FontDescType{
		Ascent: m.Ascent, Descent: m.Descent, CapHeight: m.CapHeight, ItalicAngle: m.ItalicAngle, StemV: 80, Flags: gofpdf.FontFlagNonsymbolic,
	}
	d.Desc.FontBBox.Xmin, d.Desc.FontBBox.Ymin, d.Desc.FontBBox.Xmax, d.Desc.FontBBox.Ymax = m.Left, m.Bottom, m.Right, m.Top
	if m.ItalicAngle != 0 {
		d.Desc.Flags |= gofpdf.FontFlagItalic
	}
	for r, width := range m.Widths {
		code, _ := eightBit(r)
		d.Cw[code] = width
	}
	return d
}

// compressors are shared, since each takes a megabyte.
var compressors = sync.Pool{New: func() any {
	w, _ := zlib.NewWriterLevel(nil, zlib.BestSpeed) // fails only for a bad level
	return w
}}

func compress(data []byte) []byte {
	var out bytes.Buffer
	w := compressors.Get().(*zlib.Writer)
	defer compressors.Put(w)
	w.Reset(&out)
	w.Write(data) // a bytes.Buffer cannot fail
	w.Close()
	return out.Bytes()
}
