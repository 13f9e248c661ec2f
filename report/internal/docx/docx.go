// Package docx writes an exhibit as a Word file (ECMA-376), with named styles, fields and equations.
//
// The layout of the PDF supplies the measures. Word breaks the lines and pages itself.
// Word refuses elements that are out of the schema's order, so keep the order in which they are written here.
package docx

import (
	"cmp"
	"fmt"
	"math"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
	"github.com/rfexhibit/rfexhibit/report/internal/layout"
	"github.com/rfexhibit/rfexhibit/report/internal/picture"
)

// Fonts are the names of the document's fonts, which are not embedded.
type Fonts struct {
	Text, Fallback string
	// Set measures the text.
	Set *font.Set
}

type writer struct {
	doc   *document.Document
	plan  *layout.Plan
	fonts Fonts

	parts    []*part
	media    []file
	pictures map[*picture.Picture]string // to its file
	lists    []list
	// How many of each have been written.
	headings, tables, drawings int
	hasListedHeadings          bool
	err                        error
}

// Write makes the Word file. Equal input gives equal bytes.
func Write(doc *document.Document, plan *layout.Plan, fonts Fonts) ([]byte, error) {
	w := &writer{doc: doc, plan: plan, fonts: fonts, pictures: map[*picture.Picture]string{}}
	main := w.newPart("document", "document")
	main.add("<w:body>")
	if len(doc.Cover)+len(doc.CoverFoot) > 0 {
		w.cover(main)
	}
	main.blocks(doc.Body, w.bodyFrame())
	main.endTable()
	main.add(w.section(main, w.header(), w.footer(), plan.Top), "</w:body>")
	if w.err != nil {
		return nil, w.err
	}
	return w.pack(main)
}

func (w *writer) bodyFrame() frame {
	return frame{style: "BodyText", width: w.plan.Width, size: w.plan.Size, pictureHeight: layout.MarkHeight, isBody: true}
}

func (w *writer) isNumbered() bool { return w.plan.HasContents && w.doc.Numbering != "" }

// section ends a section whose text starts at top, or lower if the header needs the room.
func (w *writer) section(main, header, footer *part, top float64) string {
	p := w.plan
	headerTop := p.Top
	if w.doc.Draft != "" {
		headerTop -= draftHeight + belowDraft
	}
	return fmt.Sprintf(`<w:sectPr><w:headerReference w:type="default" r:id="%s"/><w:footerReference w:type="default" r:id="%s"/>`+
		`<w:pgSz w:w="%d" w:h="%d"/>`+
		`<w:pgMar w:top="%d" w:right="%d" w:bottom="%d" w:left="%d" w:header="%d" w:footer="%d" w:gutter="0"/></w:sectPr>`,
		main.link("header", header.name), main.link("footer", footer.name),
		twips(p.Paper.X), twips(p.Paper.Y),
		twips(top), twips(p.Right), twips(p.Bottom), twips(p.Left), twips(headerTop), twips(p.Bottom))
}

func (w *writer) fail(err error) { w.err = cmp.Or(w.err, err) }

// Word's units, from points.
func twips(points float64) int      { return int(math.Round(points * 20)) }
func halfPoints(points float64) int { return int(math.Floor(points*2 + 0.25)) } // larger type would not fit its column
func emus(points float64) int       { return int(math.Round(points * 12700)) }
