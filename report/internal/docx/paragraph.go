package docx

import (
	"fmt"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
)

// frame is the style and room in which blocks are written. Measures are in points.
type frame struct {
	style         string
	width, size   float64
	pictureHeight float64 // the most for a picture within a line
	logoHeight    float64 // if set, a picture that stands alone is a logo
	isBody        bool

	// These depart from the style.
	align       document.Align
	left, right float64
	before      float64
	ownSize     bool
	keep        bool // with the next paragraph
	list        int  // the ID of the list whose marker it has
	language    string
	section     string // that it ends
}

func (f frame) styled(style string) frame {
	f.style = style
	return f
}

var alignments = map[document.Align]string{document.Centre: "center", document.Right: "right"}

func (p *part) paragraph(f frame, content ...string) {
	if p.endsInTable && (f.style == "BodyText" || f.style == "ListParagraph") {
		f.before = 0.9 * f.size
	}
	p.add(`<w:p><w:pPr><w:pStyle w:val="`, f.style, `"/>`)
	if f.keep {
		p.add("<w:keepNext/>")
	}
	if p.breaksPage {
		p.add("<w:pageBreakBefore/>")
	}
	if f.list != 0 {
		p.add(fmt.Sprintf(`<w:numPr><w:ilvl w:val="0"/><w:numId w:val="%d"/></w:numPr>`, f.list))
	}
	if f.before > 0 {
		p.add(fmt.Sprintf(`<w:spacing w:before="%d"/>`, twips(f.before)))
	}
	if f.list == 0 && twips(f.left+f.right) > 0 {
		p.add(fmt.Sprintf(`<w:ind w:left="%d" w:right="%d"/>`, twips(f.left), twips(f.right)))
	}
	if f.align != document.Left {
		p.add(`<w:jc w:val="`, alignments[f.align], `"/>`)
	}
	p.add(f.section, "</w:pPr>")
	p.add(content...)
	p.add("</w:p>")
	p.endsInTable, p.breaksPage = false, false
}

// space leaves an empty stretch of the page.
func (p *part) space(height float64) { p.paragraph(frame{style: "Spacer", before: height}) }

// endTable writes the paragraph that Word needs after a table at the end of a cell or part, and between two tables.
func (p *part) endTable() {
	if p.endsInTable {
		p.space(0)
	}
}
