package docx

import (
	"fmt"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
	"github.com/rfexhibit/rfexhibit/report/internal/formula"
	"github.com/rfexhibit/rfexhibit/report/internal/layout"
)

// slack is taken from the padding of a cell, since Word's letters are not quite as wide as ours.
const slack = 1.0

// table leaves out the bars, which only repeat a column and would not follow a change to it.
func (p *part) table(t document.Table, f frame) {
	if p.isNumbered() && t.Caption != "" && f.isBody {
		p.caption(t.Caption)
	} else if p.endsInTable || p.breaksPage {
		p.space(f.size)
	}
	g := p.plan.Grid(t, f.width, f.size)
	p.openTable("ExhibitTable", g.Widths, max(g.Padding-slack, 0), f.left, t.Heading != nil)
	cell := frame{size: g.Size, ownSize: halfPoints(g.Size) != halfPoints(0.88*p.plan.Size), pictureHeight: layout.CellPictureHeight}
	if t.Heading != nil {
		p.row(t.Heading, g, cell.styled("TableHeading"), "<w:tblHeader/>")
	}
	height := ""
	if t.Signatures {
		cell.pictureHeight = layout.SignatureHeight - f.size/2
		height = fmt.Sprintf(`<w:trHeight w:val="%d"/>`, twips(layout.SignatureHeight))
	}
	for i, cells := range t.Rows {
		isLast := i == len(t.Rows)-1
		cell.keep = !isLast && (len(t.Rows) <= layout.KeptRows || i == 0 || i == len(t.Rows)-2) || t.Zones != nil
		p.row(cells, g, cell.styled("TableText"), height)
	}
	if t.Heading == nil && t.Rows == nil { // Word refuses a table with no row
		p.row(make([]document.Text, len(t.Align)), g, cell.styled("TableText"), "")
	}
	p.closeTable()
	if t.Zones != nil {
		p.zones(t, f)
	}
}

func (p *part) caption(words string) {
	p.tables++
	f := frame{style: "Caption", keep: true}
	p.paragraph(f, withValues(formula.Letters{Text: p.doc.Numbering}, f, map[string]string{
		"{number}":  field(`SEQ Table \* ARABIC`, p.tables, font.Regular, f),
		"{caption}": plain(words, f),
	}))
}

func (p *part) row(cells []document.Text, g layout.Grid, f frame, properties string) {
	const mostLetters = 1000 // in a row that is kept on one page
	letters := 0
	for _, cell := range cells {
		letters += len(cell.String())
	}
	if letters <= mostLetters {
		properties = "<w:cantSplit/>" + properties
	}
	p.add("<w:tr><w:trPr>", properties, "</w:trPr>")
	for i, cell := range cells {
		f.width = max(g.Widths[i]-2*g.Padding, 1)
		f.align, f.right = g.Place(cell, i, f.style == "TableHeading")
		p.cell(g.Widths[i], "", "center", func() { p.paragraph(f, p.text(cell, f)) })
	}
	p.add("</w:tr>")
}

func (p *part) openTable(style string, widths []float64, padding, indent float64, hasHeading bool) {
	total, columns := 0, ""
	for _, width := range widths {
		total, columns = total+twips(width), columns+fmt.Sprintf(`<w:gridCol w:w="%d"/>`, twips(width))
	}
	// LibreOffice reads only the first of these attributes, and Word the second.
	look := `w:val="0600" w:firstRow="0"`
	if hasHeading {
		look = `w:val="0620" w:firstRow="1"`
	}
	p.add(fmt.Sprintf(`<w:tbl><w:tblPr><w:tblStyle w:val="%s"/><w:tblW w:w="%d" w:type="dxa"/><w:tblInd w:w="%d" w:type="dxa"/>`+
		`<w:tblLayout w:type="fixed"/><w:tblCellMar><w:left w:w="%[4]d" w:type="dxa"/><w:right w:w="%[4]d" w:type="dxa"/></w:tblCellMar>`+
		`<w:tblLook %s/></w:tblPr><w:tblGrid>%s</w:tblGrid>`, style, total, twips(indent), twips(padding), look, columns))
}

func (p *part) closeTable() {
	p.add("</w:tbl>")
	p.endsInTable = true
}

func (p *part) cell(width float64, merge, vertical string, fill func()) {
	p.add(fmt.Sprintf(`<w:tc><w:tcPr><w:tcW w:w="%d" w:type="dxa"/>%s<w:vAlign w:val="%s"/></w:tcPr>`, twips(width), merge, vertical))
	p.endsInTable = true // a cell needs a paragraph, even if it is empty
	fill()
	p.endTable()
	p.add("</w:tc>")
}
