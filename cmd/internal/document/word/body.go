package word

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/cmd/internal/document/content"
)

// body gathers blocks. A Word file has no fixed pages, so a place is told by the number of a table.
type body struct {
	blocks        []content.Block
	tables, cells int
	isTooLarge    bool
}

func (b *body) read(parent *element) {
	for _, e := range parent.children {
		switch {
		case b.isTooLarge, e.name == "del":
		case e.name == "p":
			b.paragraph(e)
		case e.name == "tbl":
			b.table(e)
		default:
			b.read(e)
		}
	}
}

func (b *body) paragraph(e *element) {
	place := "the text before table 1"
	if b.tables > 0 {
		place = fmt.Sprint("the text after table ", b.tables)
	}
	var t text
	t.read(e)
	for line := range strings.Lines(t.String()) {
		line = strings.Join(strings.Fields(line), " ")
		if line != "" {
			b.blocks = append(b.blocks, content.Block{Place: place, Text: line})
		}
	}
	for _, inner := range t.inner {
		b.read(&element{children: []*element{inner}})
	}
}

func (b *body) table(e *element) {
	b.tables++
	block := content.Block{Place: fmt.Sprint("table ", b.tables)}
	var above []content.Cell
	var inner []*element
	width := 0
	for _, row := range descendants(e, "tr") {
		if row.child("trPr", "del") != nil {
			continue
		}
		above = b.row(row, above, &inner)
		block.Rows, width = append(block.Rows, content.Row{Place: block.Place, Cells: above}), max(width, len(above))
	}
	b.cells += width * len(block.Rows)
	b.isTooLarge = b.isTooLarge || b.cells > maxCells
	if b.isTooLarge {
		return
	}
	for i, row := range block.Rows {
		block.Rows[i].Cells = append(row.Cells, make([]content.Cell, width-len(row.Cells))...)
	}
	if width == 1 { // a frame round some text
		for _, row := range descendants(e, "tr") {
			b.read(row)
		}
		return
	}
	if width > 0 {
		b.blocks = append(b.blocks, block)
	}
	b.read(&element{children: inner})
}

func (b *body) row(row *element, above []content.Cell, inner *[]*element) []content.Cell {
	cells := make([]content.Cell, count(row.child("trPr", "gridBefore"), 0))
	for _, e := range descendants(row, "tc") {
		var t text
		t.read(e)
		*inner = append(*inner, t.inner...)
		cell := content.Cell{Text: content.JoinLines(strings.Split(t.String(), "\n"))}
		if continues(e.child("tcPr", "vMerge")) && len(cells) < len(above) {
			cell = above[len(cells)]
		} else if continues(e.child("tcPr", "hMerge")) && len(cells) > 0 {
			cell = cells[len(cells)-1]
		}
		for range max(count(e.child("tcPr", "gridSpan"), 1), 1) {
			cells = append(cells, cell)
		}
		if len(cells) > maxColumns {
			b.isTooLarge = true
			return nil
		}
	}
	return cells
}

func continues(merge *element) bool { return merge != nil && merge.value != "restart" }

func count(property *element, otherwise int) int {
	if property == nil {
		return otherwise
	}
	n, _ := strconv.Atoi(property.value)
	return min(max(n, 0), maxColumns+1)
}

// descendants finds the outermost elements of a name, also inside a content control.
func descendants(parent *element, name string) (found []*element) {
	for _, e := range parent.children {
		switch e.name {
		case name:
			found = append(found, e)
		case "sdt", "sdtContent", "customXml":
			found = append(found, descendants(e, name)...)
		}
	}
	return found
}
