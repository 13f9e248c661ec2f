package templates

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// These give the cells of a column in one unit, which goes into its heading.

// none is the cell of a value that is not there.
const none = "–"

func bandColumn(bands []quantity.Band) (cells []string, unit string) {
	scale, unit := quantity.Megahertz, "MHz"
	switch {
	case !slices.ContainsFunc(bands, func(b quantity.Band) bool { return b.High >= quantity.Megahertz }):
		scale, unit = quantity.Kilohertz, "kHz"
	case !slices.ContainsFunc(bands, func(b quantity.Band) bool { return b.Low < 10*quantity.Gigahertz }):
		scale, unit = quantity.Gigahertz, "GHz"
	}
	for _, b := range bands {
		cell := grouped(b.Low.In(scale))
		if b.High != b.Low {
			cell += "–" + grouped(b.High.In(scale))
		}
		cells = append(cells, cell)
	}
	return cells, unit
}

// grouped parts the thousands of a long whole number.
func grouped(number float64) string {
	digits := decimal(number)
	if number < 100_000 || number != float64(int(number)) {
		return digits
	}
	return digits[:len(digits)-3] + "\u00a0" + digits[len(digits)-3:]
}

func distanceColumn(distances []quantity.Distance) (cells []string, unit string) {
	scale, unit := quantity.Millimetre, "mm"
	switch least := slices.Min(distances); {
	case least >= 2*quantity.Metre:
		scale, unit = quantity.Metre, "m"
	case least >= 10*quantity.Centimetre:
		scale, unit = quantity.Centimetre, "cm"
	}
	for _, d := range distances {
		cells = append(cells, decimal(d.In(scale)))
	}
	return cells, unit
}

// figureColumn takes one figure from each item. Where there is none, the cell is a dash.
func figureColumn[T any](items []T, figure func(T) *result.Figure) (cells []string, unit string) {
	figures := make([]*result.Figure, len(items))
	for i, item := range items {
		figures[i] = figure(item)
	}
	cells, unit = result.Column(figures)
	for i := range cells {
		cells[i] = cmp.Or(cells[i], none)
	}
	return cells, unit
}

func decimal(number float64) string { return strconv.FormatFloat(number, 'f', -1, 64) }
