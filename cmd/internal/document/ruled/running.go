package ruled

import (
	"iter"
	"math"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/cmd/internal/lazy"
)

var pageNumber = lazy.Compile(`(?i)\b(page|seite|sheet)[ .:]*\d+|\d+ ?(of|von|/) ?\d+$|^[- ]*\d+[- ]*$|第 ?\d+`)

// markRunning marks the blocks at the top and bottom of a page that another page has in the same place.
func markRunning(pages [][]*placed) {
	type spot struct {
		text string
		top  int
	}
	const tolerance = 4.0
	spotOf := func(b *placed) spot { return spot{withoutPageNumbers(b), int(math.Round(b.top / tolerance))} }
	seen := map[spot]int{}
	for _, b := range slices.Concat(pages...) {
		seen[spotOf(b)]++
	}
	markEdge := func(inwards iter.Seq2[int, *placed]) {
		for _, b := range inwards {
			if seen[spotOf(b)] < max(2, len(pages)/2) {
				return
			}
			b.IsRunning = true
		}
	}
	for _, page := range pages {
		markEdge(slices.All(page))
		markEdge(slices.Backward(page))
	}
}

func withoutPageNumbers(b *placed) string {
	texts := []string{pageNumber().ReplaceAllString(b.Text, "#")}
	for _, row := range b.Rows {
		for _, cell := range row.Cells {
			isValue := !strings.ContainsAny(cell.Text, "/ ")
			if isValue {
				texts = append(texts, cell.Text)
			} else {
				texts = append(texts, pageNumber().ReplaceAllString(cell.Text, "#"))
			}
		}
	}
	return strings.Join(texts, "\t")
}
