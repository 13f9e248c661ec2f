package report

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
	"github.com/rfexhibit/rfexhibit/report/internal/layout"
	"github.com/rfexhibit/rfexhibit/report/internal/pdf"
	"github.com/rfexhibit/rfexhibit/templates"
)

// manyBands is a product of four radios with some bands between them.
func manyBands(bands int) []byte {
	var b strings.Builder
	b.WriteString("[product]\nname = \"Router\"\ndistance = \"30 cm\"\n")
	for i := range bands {
		low := 600 + i*37%5200
		fmt.Fprintf(&b, "[[transmitter]]\nname = \"Band %d\"\nradio = \"Radio %d\"\nfrequency = \"%d-%d MHz\"\npower = \"%.1f ± 1.5 dBm\"\ngain = \"%.1f dBi\"\n",
			i+1, i%4+1, low, low+40, 10+float64(i*7%130)/10, float64(i*3%50)/10)
	}
	return []byte(b.String())
}

func BenchmarkStages(b *testing.B) {
	const path = "../examples/fyrefly.toml"
	fyrefly, err := os.ReadFile(path)
	if err != nil {
		b.Fatal(err)
	}
	b.Run("fyrefly", func(b *testing.B) { benchmarkStages(b, path, fyrefly) })
	b.Run("300", func(b *testing.B) { benchmarkStages(b, path, manyBands(300)) })
	b.Run("3000", func(b *testing.B) { benchmarkStages(b, path, manyBands(3000)) })
}

// stage times one stage, and returns its result for the next.
func stage[T any](b *testing.B, name string, run func() (T, error)) T {
	result, err := run()
	if err != nil {
		b.Fatal(err)
	}
	b.Run(name, func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			if _, err := run(); err != nil {
				b.Fatal(err)
			}
		}
	})
	return result
}

func benchmarkStages(b *testing.B, path string, file []byte) {
	p := stage(b, "read", func() (*product.Product, error) { return product.Parse(path, file) })
	r := stage(b, "assess", func() (*result.Product, error) { return calc.Assess(p) })
	assets := stage(b, "pictures", func() (*assets, error) { return gather(p, Options{}, readPicture) })
	markdown := stage(b, "word", func() ([]byte, error) { return templates.Markdown(r, "fcc", templates.Options{Links: assets.links}) })
	doc := stage(b, "parse", func() (*document.Document, error) { return document.Parse(markdown) })
	pages := stage(b, "layout", func() (*draw.Document, error) { return layout.Pages(doc, font.NewSet(font.Sans, nil), assets.picture) })
	stage(b, "write", func() ([]byte, error) { return pdf.Write(pages) })
}
