package docx

import (
	"fmt"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
)

// headingStyle has its size, and the space before it, in sizes of the body text.
type headingStyle struct {
	ID, Name     string
	Size, Before float64
}

// headingStyles are by the Markdown's level, from 1.
var headingStyles = []headingStyle{
	{"Title", "Title", 1.7, 2}, {"Heading1", "heading 1", 1.32, 1.75}, {"Heading2", "heading 2", 1.08, 1.3},
	{"Heading3", "heading 3", 1, 1}, {"Heading4", "heading 4", 1, 1}, {"Heading5", "heading 5", 1, 1},
}

func (p *part) blocks(blocks []document.Block, f frame) {
	for i, block := range blocks {
		own := f
		isLast := i == len(blocks)-1
		own.keep = !isLast && (document.BelongTogether(block, blocks[i+1]) || document.AnnouncesTable(blocks[i:]) || signaturesFollow(blocks[i:]))
		own.keep = own.keep || isLast && f.keep
		_, followsImage := blocks[max(i-1, 0)].(document.Image)
		switch b := block.(type) {
		case document.Heading:
			p.heading(b, own)
		case document.Paragraph:
			own.language = b.Language
			if followsImage && document.IsCaption(b) {
				own.style, own.align = "Caption", document.Centre
			}
			p.paragraph(own, p.text(b.Text, own))
		case document.Formula:
			p.formula(b, own)
		case document.Table:
			p.table(b, f)
		case document.List:
			p.list(b, own)
		case document.Quote:
			own.width -= 2 * quoteIndent
			p.blocks(b.Blocks, own.styled("Verdict"))
		case document.Image:
			if !isLast && document.IsCaption(blocks[i+1]) {
				b.Alt = blocks[i+1].(document.Paragraph).Text.String()
			}
			p.image(b, own)
		case document.Rule:
			p.rule()
		case document.PageBreak:
			p.breaksPage = f.isBody
		case document.Contents:
			p.contents(b.Title)
		}
		f.list = 0 // only the first block of an item has its marker
	}
}

const quoteIndent = 9.0

// signaturesFollow keeps the signatures on a page with some text of the report.
func signaturesFollow(blocks []document.Block) bool {
	for _, block := range blocks[1:min(len(blocks), 4)] {
		table, isTable := block.(document.Table)
		if isTable && table.Signatures {
			return true
		}
	}
	return false
}

func (p *part) heading(h document.Heading, f frame) {
	switch {
	case f.style == "Cover":
		p.paragraph(f.styled("CoverTitle"), p.text(h.Text, f))
		return
	case !f.isBody || h.Text == nil:
		p.paragraph(f, p.text(h.Text, f))
		return
	}
	p.headings++
	start := fmt.Sprintf(`<w:bookmarkStart w:id="%d" w:name="%s"/>`, p.headings, bookmark(p.headings))
	p.paragraph(f.styled(headingStyles[h.Level-1].ID), start, p.text(h.Text, f), fmt.Sprintf(`<w:bookmarkEnd w:id="%d"/>`, p.headings))
}

func (p *part) formula(b document.Formula, f frame) {
	// LibreOffice sets every equation in this size, and breaks none.
	const fixedSize, keptLines = 12, 5
	lines := b.OfficeLines(p.fonts.Set, max(f.size, fixedSize), f.width)
	for i, line := range lines {
		own := f.styled("Formula")
		own.keep = f.keep || i < len(lines)-1 && len(lines) <= keptLines
		p.paragraph(own, "<m:oMathPara>", line, "</m:oMathPara>")
		f.list = 0
	}
}

// list is a definition of numbering.
type list struct {
	ID, Start       int
	Ordered         bool
	Indent, Hanging float64
}

func (p *part) list(l document.List, f frame) {
	const firstID = 2 // 1 is for the headings
	hanging := 1.7 * f.size
	if f.style == "Verdict" {
		f.left = max(f.left, quoteIndent)
	}
	f.left, f.width = f.left+hanging, f.width-hanging
	f.list = firstID + len(p.lists)
	p.lists = append(p.lists, list{f.list, l.Start, l.Ordered, f.left, hanging})
	if f.style == "BodyText" {
		f.style = "ListParagraph"
	}
	const keptItems = 6
	keepsLast := f.keep
	for i, item := range l.Items {
		isLast := i == len(l.Items)-1
		f.keep = isLast && keepsLast || !isLast && len(l.Items) <= keptItems
		if len(item) == 0 {
			p.paragraph(f)
		}
		p.blocks(item, f)
	}
}

func (p *part) rule() {
	p.add(`<w:p><w:pPr><w:pStyle w:val="Spacer"/><w:keepNext/>`,
		`<w:pBdr><w:bottom w:val="single" w:sz="4" w:space="0" w:color="969696"/></w:pBdr><w:spacing w:before="160"/></w:pPr></w:p>`)
	p.endsInTable = false
}
