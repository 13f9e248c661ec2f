package document

import (
	"strings"

	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

// AnnouncesTable reports whether the first of some blocks is followed by a table, with or without a caption.
func AnnouncesTable(blocks []Block) bool {
	for _, next := range blocks[1:min(len(blocks), 3)] {
		_, isTable := next.(Table)
		if isTable || !IsCaption(next) {
			return isTable
		}
	}
	return false
}

// BelongTogether reports whether a page should not turn between two blocks.
func BelongTogether(first, second Block) bool {
	switch first := first.(type) {
	case Image:
		return IsCaption(second)
	case Paragraph:
		_, isTable := second.(Table)
		if isTable || isLegend(first) || strings.HasSuffix(first.Text.String(), ":") {
			return true
		}
	}
	switch second := second.(type) {
	case Paragraph:
		return isLegend(second)
	case Formula, Quote, Rule: // a result, a verdict or the closing rule never opens a page
		return true
	}
	return false
}

// IsCaption reports whether a block is a paragraph wholly in italics.
func IsCaption(block Block) bool {
	p, isParagraph := block.(Paragraph)
	for _, span := range p.Text {
		if span.Formula == nil && span.Style&font.Italic == 0 {
			return false
		}
	}
	return isParagraph
}

// isLegend reports whether a paragraph only joins a formula to the list of its symbols.
func isLegend(p Paragraph) bool { return p.Text.String() == "where" }

// HeaderBox parts a header's blocks into the rows of its tables of two columns, and the rest.
func HeaderBox(header []Block) (rows [][]Text, side []Block) {
	for _, block := range header {
		table, isTable := block.(Table)
		if !isTable || len(table.Align) != 2 {
			side = append(side, block)
			continue
		}
		if table.Heading != nil {
			rows = append(rows, table.Heading)
		}
		rows = append(rows, table.Rows...)
	}
	return rows, side
}
