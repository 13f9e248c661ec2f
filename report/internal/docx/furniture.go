package docx

import (
	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/formula"
	"github.com/rfexhibit/rfexhibit/report/internal/layout"
)

const (
	draftHeight, belowDraft  = 16.0, 5.0
	belowHeader, aboveFooter = 10.0, 6.0
)

// cover is a section of its own, whose footer holds the foot of the cover.
func (w *writer) cover(main *part) {
	const coverLogoHeight = 76.0
	f := frame{style: "Cover", width: w.plan.Width, size: w.plan.CoverSize, pictureHeight: layout.MarkHeight, logoHeight: coverLogoHeight}
	header, footer := w.newHeader(), w.newPart("footer", "ftr")
	header.space(0)
	main.blocks(w.doc.Cover, f)
	f.style, f.logoHeight = "CoverFoot", layout.MarkHeight
	footer.blocks(w.doc.CoverFoot, f)
	footer.space(0)
	// It starts a little higher than in the PDF, so that other line heights cannot push it to a second page.
	top := w.plan.Top + 0.8*(w.plan.CoverTop-w.plan.Top)
	main.paragraph(frame{style: "Spacer", section: w.section(main, header, footer, top)})
}

func (w *writer) newHeader() *part {
	p := w.newPart("header", "hdr")
	if w.doc.Draft != "" {
		p.paragraph(frame{style: "DraftMark"}, plain(w.doc.Draft, frame{}))
	}
	return p
}

func (w *writer) header() *part {
	p := w.newHeader()
	switch {
	case len(w.doc.Header) == 0:
		p.space(0)
		return p
	case w.doc.Style.LineHeader:
		p.headerLine()
	default:
		p.headerBox()
	}
	p.space(belowHeader)
	return p
}

// headerLine sets the blocks side by side, from the left margin to the right one.
func (p *part) headerLine() {
	const smallLogoHeight = 26.0
	blocks := p.doc.Header
	widths := shares(p.plan.Width, len(blocks))
	p.openTable("HeaderLine", widths, 0, 0, false)
	p.add("<w:tr>")
	for i, width := range widths {
		f := frame{style: "Header", width: width, size: p.plan.Scaled(9), pictureHeight: smallLogoHeight, logoHeight: smallLogoHeight, align: document.Centre}
		switch i {
		case 0:
			f.align = document.Left
		case len(blocks) - 1:
			f.align = document.Right
		}
		p.cell(width, "", "bottom", func() { p.blocks(blocks[i:i+1], f) })
	}
	p.add("</w:tr>")
	p.closeTable()
}

func shares(width float64, count int) (widths []float64) {
	for range count {
		widths = append(widths, width/float64(count))
	}
	return widths
}

// headerBox has its table at the left, and all else in one cell at the right.
func (p *part) headerBox() {
	const padding = 5.0
	rows, side := document.HeaderBox(p.doc.Header)
	label, logo := p.plan.Scaled(70), min(132, p.plan.Width/3)
	widths := []float64{label, p.plan.Width - label}
	if side != nil {
		widths = []float64{label, p.plan.Width - label - logo, logo}
	}
	if rows == nil {
		rows = [][]document.Text{{nil, nil}}
	}
	f := frame{style: "Header", size: p.plan.Scaled(9), pictureHeight: layout.LogoHeight, logoHeight: layout.LogoHeight}
	p.openTable("HeaderBox", widths, padding, 0, false)
	for i, row := range rows {
		p.add("<w:tr>")
		for column, cell := range row {
			f.width, f.align = widths[column]-2*padding, document.Left
			p.cell(widths[column], "", "center", func() { p.paragraph(f, p.text(cell, f)) })
		}
		f.width, f.align = logo-2*padding, document.Centre
		if side != nil && i == 0 {
			p.cell(logo, `<w:vMerge w:val="restart"/>`, "center", func() { p.blocks(side, f) })
		} else if side != nil {
			p.cell(logo, "<w:vMerge/>", "center", func() {})
		}
		p.add("</w:tr>")
	}
	p.closeTable()
}

// footer sets the page number and the last two blocks side by side. Any others stand below them.
func (w *writer) footer() *part {
	const size, smallLogoHeight = 8.0, 20.0
	p := w.newPart("footer", "ftr")
	p.space(aboveFooter)
	if len(w.doc.Footer) == 0 && w.doc.PageNumbers == "" {
		return p
	}
	more := w.doc.Footer[:max(len(w.doc.Footer)-2, 0)]
	cells := w.doc.Footer[len(more):]
	widths := append([]float64{w.plan.Width / 3}, shares(w.plan.Width*2/3, max(len(cells), 1))...)
	f := frame{style: "Footer", size: size, pictureHeight: smallLogoHeight, logoHeight: smallLogoHeight}
	p.openTable("FooterLine", widths, 0, 0, false)
	p.add("<w:tr>")
	p.cell(widths[0], "", "top", func() { p.paragraph(f, p.withPageFields(formula.Letters{Text: w.doc.PageNumbers}, f)) })
	for i, width := range widths[1:] {
		f.width, f.align = width, document.Centre
		if i == len(cells)-1 {
			f.align = document.Right
		}
		p.cell(width, "", "top", func() { p.blocks(cells[i:min(i+1, len(cells))], f) })
	}
	p.add("</w:tr>")
	p.closeTable()
	f.width, f.align = w.plan.Width, document.Centre
	p.blocks(more, f)
	p.endTable()
	return p
}
