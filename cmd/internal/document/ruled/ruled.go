// Package ruled finds the ruled tables and the paragraphs on pages, from where their characters and rules stand.
// All measures are in points, with y growing downwards.
package ruled

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/rfexhibit/rfexhibit/cmd/internal/document/content"
)

// Page is what is drawn on a page.
type Page struct {
	Chars []Char // in the order in which they are drawn
	Rules []Rule
}

// Char is a character that starts at X, on the baseline Y.
type Char struct {
	Rune              rune
	X, Y, Width, Size float64

	order int // among the page's visible characters
}

func (c Char) centre() (x, y float64) { return c.X + c.Width/2, c.Y - 0.3*c.Size }

// Rule is a straight line. One that is neither level nor upright is ignored.
type Rule struct{ X1, Y1, X2, Y2 float64 }

// Limits for one page, far above real use.
const (
	maxLines = 2000 // in each direction, once the pieces of a rule are joined
	maxCells = 50_000
)

// placed is a block and where it stands.
type placed struct {
	content.Block
	top     float64
	columns []float64 // the edges of a table's columns
}

// Document gathers the blocks of its pages.
type Document struct{ pages [][]*placed }

// Add reads the next page. The error says which limit it passes.
func (d *Document) Add(p Page) error {
	place := fmt.Sprint("page ", len(d.pages)+1)
	grids, err := findGrids(p.Rules)
	if err != nil {
		return fmt.Errorf("%s %w", place, err)
	}
	var loose []Char
	order := 0
	for _, c := range p.Chars {
		if math.IsNaN(c.X+c.Y+c.Width+c.Size) || c.Size <= 0 {
			continue
		}
		if c.Rune != ' ' {
			order++
		}
		c.order = order
		at := slices.IndexFunc(grids, func(g *grid) bool { return g.holds(c) })
		if at >= 0 {
			grids[at].add(c)
		} else {
			loose = append(loose, c)
		}
	}
	blocks := paragraphs(loose, place)
	for _, g := range grids {
		rows := g.rows(place)
		if rows != nil {
			blocks = append(blocks, &placed{content.Block{Place: place, Rows: rows}, g.ys[0], g.xs})
		}
	}
	slices.SortStableFunc(blocks, func(a, b *placed) int { return cmp.Compare(a.top, b.top) })
	d.pages = append(d.pages, blocks)
	return nil
}

// Blocks gives the blocks of all pages. A table that goes on over a page is one block.
func (d *Document) Blocks() (blocks []content.Block) {
	markRunning(d.pages)
	var all []*placed
	var last *placed // that is not running
	for _, page := range d.pages {
		isFirst := true
		for _, b := range page {
			switch {
			case b.IsRunning:
				all = append(all, b)
				continue
			case isFirst && last != nil && b.continues(last):
				last.Rows = append(last.Rows, withoutHeading(b.Rows, last.Rows)...)
			default:
				all, last = append(all, b), b
			}
			isFirst = false
		}
	}
	for _, b := range all {
		blocks = append(blocks, b.Block)
	}
	return blocks
}

func (b *placed) continues(table *placed) bool {
	hasItsColumns := b.Rows != nil && table.Rows != nil && len(b.Rows[0].Cells) == len(table.Rows[0].Cells)
	return hasItsColumns && slices.EqualFunc(b.columns, table.columns, func(x, y float64) bool { return math.Abs(x-y) <= snap })
}

// withoutHeading drops the rows that repeat the first ones of a table.
func withoutHeading(rows, table []content.Row) []content.Row {
	repeated := 0
	for repeated < min(len(rows), len(table)) && slices.Equal(rows[repeated].Cells, table[repeated].Cells) {
		repeated++
	}
	return rows[repeated:]
}
