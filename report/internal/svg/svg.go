// Package svg writes a laid-out page as SVG, for a browser that has Liberation Sans.
package svg

import (
	"fmt"
	"html"
	"math"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
	"github.com/rfexhibit/rfexhibit/report/internal/picture"
)

// Page returns one page of a document. Each picture is linked by the name that address gives it.
func Page(doc *draw.Document, items []draw.Item, address func(*picture.Picture) string) string {
	w := &writer{address: address}
	fmt.Fprintf(w, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %g %g" font-family="Liberation Sans, sans-serif">`, doc.Width, doc.Height)
	w.items(0, 0, items)
	w.WriteString("</svg>")
	return w.String()
}

type writer struct {
	strings.Builder
	address func(*picture.Picture) string
}

func (w *writer) items(x, y float64, items []draw.Item) {
	for _, item := range items {
		x, y := x+item.X, y+item.Y
		switch m := item.Mark.(type) {
		case draw.Text:
			w.text(x, y, m)
		case draw.Fill:
			w.box("rect", x, y, m.Width, m.Height)
			w.shade(m.Colour)
			w.WriteString("/>")
		case draw.Path:
			w.path(x, y, m)
		case draw.Image:
			w.box("image", x, y, m.Width, m.Height)
			fmt.Fprintf(w, ` href="%s"/>`, html.EscapeString(w.address(m.Picture)))
		case draw.Group:
			w.items(x, y, m.Items)
		}
	}
}

func points(v float64) string { return strconv.FormatFloat(math.Round(v*100)/100, 'f', -1, 64) }

func (w *writer) measure(name string, v float64) { w.WriteString(" " + name + `="` + points(v) + `"`) }

func (w *writer) box(element string, x, y, width, height float64) {
	w.WriteString("<" + element)
	w.measure("x", x)
	w.measure("y", y)
	w.measure("width", width)
	w.measure("height", height)
}

func (w *writer) shade(colour draw.Colour) {
	if colour != 0 {
		fmt.Fprintf(w, ` fill="#%06x"`, colour)
	}
}

func (w *writer) text(x, y float64, t draw.Text) {
	w.WriteString("<text")
	w.measure("x", x)
	w.measure("y", y)
	w.measure("font-size", t.Size)
	w.shade(t.Colour)
	if t.Face.Style&font.Bold != 0 {
		w.WriteString(` font-weight="bold"`)
	}
	if t.Face.Style&font.Italic != 0 {
		w.WriteString(` font-style="italic"`)
	}
	if strings.HasPrefix(t.Face.Name, "LiberationSerif") {
		w.WriteString(` font-family="Liberation Serif, Times New Roman, serif"`)
	}
	if !strings.HasPrefix(t.Face.Name, "LiberationSans") { // the browser picks a font of its own, with other widths
		w.measure("textLength", t.Width*t.Size)
	}
	w.WriteString(">" + html.EscapeString(t.Text) + "</text>")
}

func (w *writer) path(x, y float64, p draw.Path) {
	w.WriteString(`<path d="`)
	for i, segment := range p.Segments {
		switch {
		case i == 0:
			w.WriteString("M")
		case len(segment) == 1:
			w.WriteString("L")
		default:
			w.WriteString("C")
		}
		for _, point := range segment {
			w.WriteString(points(x+point.X) + " " + points(y+point.Y) + " ")
		}
	}
	w.WriteString(`Z"`)
	w.shade(p.Colour)
	w.WriteString("/>")
}
