package document

import (
	"bytes"
	"slices"
	"strconv"

	extast "github.com/yuin/goldmark/extension/ast"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// maxColumns is as many as can be read across a page.
const maxColumns = 24

var alignments = map[extast.Alignment]Align{extast.AlignCenter: Centre, extast.AlignRight: Right}

func (c *converter) table(n *extast.Table) Table {
	var t Table
	if c.tableOptions != nil {
		t, c.tableOptions = *c.tableOptions, nil
	}
	for _, alignment := range n.Alignments {
		t.Align = append(t.Align, alignments[alignment])
	}
	if len(t.Align) > maxColumns {
		c.fail("the table has more than %d columns, which no page can hold; split it", maxColumns)
	}
	for row := n.FirstChild(); row != nil && c.err == nil; row = row.NextSibling() {
		var cells []Text
		for cell := row.FirstChild(); cell != nil; cell = cell.NextSibling() {
			c.see(cell)
			cells = append(cells, c.text(cell))
		}
		if c.cellsOnLine() > len(t.Align) { // Markdown drops the surplus in silence
			c.fail(`the row has more cells than the table has columns; write \| for a bar inside a cell`)
		}
		switch {
		case row.Kind() != extast.KindTableHeader:
			t.Rows = append(t.Rows, cells)
		case slices.ContainsFunc(cells, func(cell Text) bool { return len(cell) > 0 }):
			t.Heading = cells
		}
	}
	if t.Bars != nil {
		c.readBars(&t)
	}
	if t.Zones != nil {
		c.readZones(&t)
	}
	return t
}

// cellsOnLine counts the cells that the current line was written with.
func (c *converter) cellsOnLine() int {
	line, _, _ := bytes.Cut(c.source[bytes.LastIndexByte(c.source[:c.at], '\n')+1:], []byte("\n"))
	line = bytes.ReplaceAll(bytes.Trim(line, " \t>"), []byte(`\|`), []byte("x"))
	return 1 + bytes.Count(bytes.TrimSuffix(bytes.TrimPrefix(line, []byte("|")), []byte("|")), []byte("|"))
}

// readBars takes each row's share from the last column, so the picture cannot differ from the text.
func (c *converter) readBars(t *Table) {
	for _, row := range t.Rows {
		share, err := strconv.ParseFloat(row[len(row)-1].String(), 64)
		if err != nil || !(share >= 0) {
			share = -1
		}
		t.Bars = append(t.Bars, share)
	}
}

const maxZones = 4

// readZones takes each row's radius from the last column, likewise.
func (c *converter) readZones(t *Table) {
	if len(t.Rows) == 0 || len(t.Rows) > maxZones {
		c.fail("a table of zones takes from 1 to %d rows", maxZones)
	}
	for _, row := range t.Rows {
		radius, err := quantity.ParseDistance(row[len(row)-1].String())
		if err != nil || radius == 0 {
			c.fail(`each row of a table of zones must end in a distance, such as "20 cm"`)
		}
		t.Zones = append(t.Zones, radius)
	}
}
