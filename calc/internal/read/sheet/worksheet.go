package sheet

import (
	"cmp"
	"encoding/xml"
	"io"
	"math"
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

const noResult = "the cell's formula has no result that can be trusted, since the workbook was never calculated; open it in Excel, calculate it and save it, or type the value"

// grid is a worksheet while it is read. Its rows are in order, and none is empty.
type grid struct {
	*workbook
	Sheet
	row, column    int      // of the last cell, counted from 1
	cells          int      // that its rows hold
	merged, arrays []string // ranges, such as A2:A5
}

func (w *workbook) worksheet(name, part string) (Sheet, error) {
	decoder, err := w.open(part)
	if err != nil {
		return Sheet{}, err
	}
	g := &grid{workbook: w, Sheet: Sheet{Name: name}}
	for {
		start, err := nextElement(decoder)
		if err == io.EOF {
			break
		}
		if err == nil {
			err = g.readElement(decoder, start)
		}
		if err != nil {
			return Sheet{}, err
		}
	}
	for _, area := range g.arrays {
		err := g.eachCell(area, func(cell *Cell, _ Cell, _, _ int) { *cell = Cell{Text: "=", Fault: noResult} })
		if err != nil {
			return Sheet{}, err
		}
	}
	for _, area := range g.merged {
		err := g.eachCell(area, fillMerged)
		if err != nil {
			return Sheet{}, err
		}
	}
	return g.Sheet, nil
}

// fillMerged repeats a cell that is merged downwards, as one radio over its bands. What a merge hides does not count.
func fillMerged(cell *Cell, first Cell, down, across int) {
	switch {
	case across > 0:
		*cell = Cell{JoinsLeft: true}
	case down > 0:
		*cell = first
	}
}

func (g *grid) readElement(decoder *xml.Decoder, start xml.StartElement) error {
	var err error
	switch reference := attribute(start, "r"); start.Name.Local {
	case "row":
		g.row, g.column = g.row+1, 0
		if reference != "" {
			g.row, err = strconv.Atoi(reference)
		}
	case "c":
		g.column++
		if reference != "" {
			g.column, g.row, err = excelize.CellNameToCoordinates(reference)
		}
		if err == nil {
			err = g.readCell(decoder, start)
		}
	case "mergeCell":
		g.merged = append(g.merged, attribute(start, "ref"))
	}
	return err
}

func (g *grid) readCell(decoder *xml.Decoder, start xml.StartElement) error {
	c, err := readContent(decoder)
	if err != nil {
		return err
	}
	if c.fills != "" && (g.stale || c.runs == nil) {
		g.arrays = append(g.arrays, c.fills)
	}
	cell, err := g.cell(c, attribute(start, "t"), attribute(start, "s"))
	if err != nil || cell.Text == "" {
		return err
	}
	last := len(g.Rows) - 1
	if last >= 0 && g.row < g.Rows[last].Number {
		return errNotWorkbook
	}
	startsRow := last < 0 || g.row > g.Rows[last].Number
	overflow := g.overflow(startsRow)
	if overflow != nil {
		g.Overflow = cmp.Or(g.Overflow, overflow)
		if len(g.Beyond) < maxBeyond && !startsAsNumber(cell.Text) {
			g.Beyond = append(g.Beyond, cell.Text)
		}
		return g.room.take(0, len(cell.Text))
	}
	if startsRow {
		g.Rows, last = append(g.Rows, Row{Number: g.row}), last+1
	}
	row := &g.Rows[last]
	added := row.widen(g.column)
	row.Cells[g.column-1], g.cells = cell, g.cells+added
	return g.room.take(added, len(cell.Text))
}

// overflow names the limit that the present cell would pass, if any.
func (g *grid) overflow(startsRow bool) *Fault {
	switch {
	case g.column > maxColumns:
		return tooManyColumns(g.row)
	case startsRow && len(g.Rows) == maxRows:
		return tooManyRows(g.row)
	case g.cells > maxCells:
		return errTooManyCells
	}
	return nil
}

// cell gives the stored value, of the kind that the file says.
func (w *workbook) cell(c content, kind, styleNumber string) (Cell, error) {
	style, _ := strconv.Atoi(styleNumber) // a cell without a style has the first
	isStruck := style >= 0 && style < len(w.struck) && w.struck[style]
	text := c.text(isStruck && kind != "s")
	if isStruck && text == "" {
		return Cell{}, nil
	}
	emptyText := kind == "str" && c.hasValue
	if c.isFormula && (w.stale || text == "" && !emptyText) {
		return Cell{Text: "=", Fault: noResult}, nil
	}
	switch {
	case text == "":
		return Cell{}, nil
	case kind == "s":
		index, err := strconv.Atoi(text)
		if err != nil || index < 0 || index >= len(w.texts) {
			return Cell{}, errNotWorkbook
		}
		return textCell(w.texts[index].text(isStruck)), nil
	case kind == "e":
		return errorCell(text), nil
	case kind == "b" && (text == "1" || text == "true"):
		return Cell{Text: "TRUE"}, nil
	case kind == "b":
		return Cell{Text: "FALSE"}, nil
	case kind == "d":
		return Cell{Text: text, Fault: isDate}, nil
	case kind != "" && kind != "n":
		return textCell(text), nil
	}
	number, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsInf(number, 0) || math.IsNaN(number) {
		return textCell(text), nil
	}
	if style < 0 || style >= len(w.formats) {
		return Cell{Text: digits(number)}, nil
	}
	return w.formats[style].cell(number), nil
}

// eachCell visits the part of a range that lies in rows with content.
func (g *grid) eachCell(area string, visit func(cell *Cell, first Cell, down, across int)) error {
	from, to, isRange := strings.Cut(area, ":")
	if !isRange {
		to = from
	}
	left, top, fromErr := excelize.CellNameToCoordinates(from)
	right, bottom, toErr := excelize.CellNameToCoordinates(to)
	if fromErr != nil || toErr != nil || left > maxColumns {
		return nil
	}
	right = max(min(right, maxColumns), left)
	var first Cell
	for i := sort.Search(len(g.Rows), func(i int) bool { return g.Rows[i].Number >= top }); i < len(g.Rows) && g.Rows[i].Number <= bottom; i++ {
		row := &g.Rows[i]
		added := row.widen(right)
		if row.Number == top {
			first = row.Cells[left-1]
		}
		err := g.room.take(max(added, 1+(right-left)/8), len(first.Text))
		if err != nil {
			return err
		}
		for x := left; x <= right; x++ {
			visit(&row.Cells[x-1], first, row.Number-top, x-left)
		}
	}
	return nil
}

// widen gives a row at least some number of cells, and returns how many it added.
func (r *Row) widen(cells int) int {
	added := max(cells-len(r.Cells), 0)
	r.Cells = slices.Grow(r.Cells, added)[:len(r.Cells)+added]
	return added
}
