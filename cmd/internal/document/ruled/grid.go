package ruled

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/rfexhibit/rfexhibit/cmd/internal/document/content"
)

// grid is some rules that cross, and the characters between them.
type grid struct {
	level, upright []line
	xs, ys         []float64 // the edges of its columns and rows
	merged         sets      // of its places, counted row by row
	chars          map[int][]Char
}

// findGrids lists a page's tables, the smallest first, so that one inside another gets its own characters.
func findGrids(rules []Rule) ([]*grid, error) {
	level, upright, err := sortRules(rules)
	if err != nil {
		return nil, err
	}
	var grids []*grid
	cells := 0
	for _, g := range crossing(level, upright) {
		g.xs, g.ys = edges(g.upright, g.level), edges(g.level, g.upright)
		if len(g.xs) < 3 || len(g.level) < 2 { // a frame round some text, or a sign
			continue
		}
		cells += len(g.xs) * len(g.ys)
		if cells > maxCells {
			return nil, fmt.Errorf("has more than %d cells, which is the limit", maxCells)
		}
		g.merge()
		grids = append(grids, g)
	}
	slices.SortStableFunc(grids, func(a, b *grid) int { return cmp.Compare(a.area(), b.area()) })
	return grids, nil
}

// crossing groups the lines that meet.
func crossing(level, upright []line) (grids []*grid) {
	met := newSets(len(level) + len(upright))
	for i, h := range level {
		for j, v := range upright {
			if h.reaches(v.at) && v.reaches(h.at) {
				met.join(i, len(level)+j)
			}
		}
	}
	bySet := map[int]*grid{}
	for i, l := range slices.Concat(level, upright) {
		g := bySet[met.find(i)]
		if g == nil {
			g = &grid{chars: map[int][]Char{}}
			bySet[met.find(i)], grids = g, append(grids, g)
		}
		if i < len(level) {
			g.level = append(g.level, l)
		} else {
			g.upright = append(g.upright, l)
		}
	}
	return grids
}

// edges are where some lines stand. A table with open sides ends where the lines across it end.
func edges(lines, across []line) (at []float64) {
	const narrowestCell = 6.0
	for _, l := range lines {
		at = append(at, l.at)
	}
	if at == nil || across == nil {
		return nil
	}
	at = slices.Compact(at)
	from := slices.MinFunc(across, func(a, b line) int { return cmp.Compare(a.from, b.from) }).from
	to := slices.MaxFunc(across, func(a, b line) int { return cmp.Compare(a.to, b.to) }).to
	if from < at[0]-narrowestCell {
		at = slices.Insert(at, 0, from)
	}
	if to > at[len(at)-1]+narrowestCell {
		at = append(at, to)
	}
	return at
}

func (g *grid) columns() int { return len(g.xs) - 1 }

func (g *grid) area() float64 {
	return (g.xs[g.columns()] - g.xs[0]) * (g.ys[len(g.ys)-1] - g.ys[0])
}

// merge joins the places that have no rule between them.
func (g *grid) merge() {
	level, upright := byPlace(g.level), byPlace(g.upright)
	isRuled := func(lines []line, along float64) bool {
		return slices.ContainsFunc(lines, func(l line) bool { return l.from <= along && along <= l.to })
	}
	columns := g.columns()
	g.merged = newSets(columns * (len(g.ys) - 1))
	for i := range g.merged {
		row, column := i/columns, i%columns
		if column > 0 && !isRuled(upright[g.xs[column]], (g.ys[row]+g.ys[row+1])/2) {
			g.merged.join(i, i-1)
		}
		if row > 0 && !isRuled(level[g.ys[row]], (g.xs[column]+g.xs[column+1])/2) {
			g.merged.join(i, i-columns)
		}
	}
}

func byPlace(lines []line) map[float64][]line {
	at := map[float64][]line{}
	for _, l := range lines {
		at[l.at] = append(at[l.at], l)
	}
	return at
}

func (g *grid) holds(c Char) bool {
	x, y := c.centre()
	return x > g.xs[0] && x < g.xs[g.columns()] && y > g.ys[0] && y < g.ys[len(g.ys)-1]
}

func (g *grid) add(c Char) {
	x, y := c.centre()
	column, _ := slices.BinarySearch(g.xs, x)
	row, _ := slices.BinarySearch(g.ys, y)
	cell := g.merged.find((row-1)*g.columns() + column - 1)
	g.chars[cell] = append(g.chars[cell], c)
}

// rows leaves out the rows and columns in which no text starts: a shifted rule makes such slivers. It is nil for an empty grid.
func (g *grid) rows(place string) (rows []content.Row) {
	columns := g.columns()
	widths := map[int]float64{}
	for i := range g.merged {
		cell := g.merged.find(i)
		widths[cell] = max(widths[cell], g.xs[i%columns+1]-g.xs[cell%columns])
	}
	cells, rowIsUsed, columnIsUsed := map[int]content.Cell{}, map[int]bool{}, map[int]bool{}
	for cell, chars := range g.chars {
		cells[cell] = cellOf(chars, widths[cell])
		if cells[cell].Text != "" {
			rowIsUsed[cell/columns] = true
		}
	}
	const sliver = 10.0
	for column := range columns {
		columnIsUsed[column] = g.xs[column+1]-g.xs[column] > sliver
	}
	for cell := range g.chars {
		columnIsUsed[cell%columns] = columnIsUsed[cell%columns] || cells[cell].Text != ""
	}
	for row := range len(g.ys) - 1 {
		if !rowIsUsed[row] {
			continue
		}
		r := content.Row{Place: place}
		for column := range columns {
			if columnIsUsed[column] {
				r.Cells = append(r.Cells, cells[g.merged.find(row*columns+column)])
			}
		}
		rows = append(rows, r)
	}
	return rows
}
