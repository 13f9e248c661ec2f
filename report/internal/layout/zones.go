package layout

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
)

const (
	zoneRadius = 78.0 // of the widest
	zoneMargin = 10.0
	zoneLabels = 0.88 // times the size of type
)

// zones draws a table's distances as rings round an antenna, seen from above, each with a label at its right.
func (l *layouter) zones(t document.Table, f frame) strip {
	order := make([]int, len(t.Zones))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(t.Zones[b], t.Zones[a]) })
	f.size, f.align = f.size*zoneLabels, document.Left
	x, y := max(f.width/2-zoneRadius, zoneRadius), zoneMargin+zoneRadius
	labelsAt := x + zoneRadius + 3*zoneMargin
	f.width = max(f.width-labelsAt, 4*f.size)

	var rings, labels []draw.Item
	var said []string
	// A label stands level with the top of its ring or, if rings are close, below the label before.
	free := 0.0
	label := func(text document.Text, radius float64) {
		lines := stack(l.lines(text, f))
		level := max(y-radius, free+lines.height/2)
		reach := math.Sqrt(max(radius*radius-(y-level)*(y-level), 0))
		labels = append(labels, fill(x+reach, level-hairline/2, labelsAt-x-reach-3, hairline, black))
		labels, free = draw.Shifted(labels, labelsAt, level-lines.height/2, lines.items), level+lines.height/2
	}
	for depth, i := range order {
		radius, row := zoneRadius*float64(t.Zones[i]/t.Zones[order[0]]), t.Rows[i]
		rings = append(rings, disc(x, y, radius+hairline, black), disc(x, y, max(radius-hairline, 0), tint-draw.Grey(uint8(36*depth))))
		words := row[0].String() + ": " + row[len(row)-1].String()
		label(plain(words), radius)
		said = append(said, words)
	}
	label(plain(t.CentreLabel), 0)
	items := slices.Concat(rings, []draw.Item{disc(x, y, 2, black)}, labels)
	figure := f.figure(t.CentreLabel + "; " + strings.Join(said, "; "))
	return strip{items: draw.Own(items, figure), height: max(y+zoneRadius, free) + hairline, before: zoneMargin}
}

func disc(x, y, r float64, colour draw.Colour) draw.Item {
	k := 0.5523 * r // the handles of a quarter circle
	return draw.Item{X: x, Y: y, Mark: draw.Path{Colour: colour, Segments: [][]draw.Point{
		{{X: r}},
		{{X: r, Y: k}, {X: k, Y: r}, {Y: r}},
		{{X: -k, Y: r}, {X: -r, Y: k}, {X: -r}},
		{{X: -r, Y: -k}, {X: -k, Y: -r}, {Y: -r}},
		{{X: k, Y: -r}, {X: r, Y: -k}, {X: r}},
	}}}
}
