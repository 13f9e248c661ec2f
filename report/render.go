package report

import (
	"path/filepath"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
	"github.com/rfexhibit/rfexhibit/report/internal/layout"
	"github.com/rfexhibit/rfexhibit/report/internal/pdf"
)

// Render makes the PDF of an exhibit's Markdown: the very PDF that [Build] made
// with it. The path says where the Markdown is kept, for messages and for
// finding the files that it names. The error is a [product.Diagnostics].
func Render(path string, markdown []byte) ([]byte, error) {
	text, err := product.DecodeText(markdown)
	if err != nil {
		return nil, product.Diagnostics{product.Place{File: path, Line: 1}.Fail("markdown", "%v", err)}
	}
	data, err := render([]byte(text), newAssets(filepath.Dir(path)))
	if err != nil {
		at, err := place(err, path, []byte(text))
		return nil, product.Diagnostics{at.Fail("markdown", "%v", err)}
	}
	return data, nil
}

func render(markdown []byte, assets *assets) ([]byte, error) {
	pages, err := layOut(markdown, assets)
	if err != nil {
		return nil, err
	}
	return pdf.Write(pages)
}

func layOut(markdown []byte, assets *assets) (*draw.Document, error) {
	doc, err := document.Parse(markdown)
	if err != nil {
		return nil, err
	}
	err = assets.admit(doc.Pictures)
	if err != nil {
		return nil, err
	}
	family, err := assets.family(doc.Style)
	if err != nil {
		return nil, err
	}
	fallback, err := assets.font(doc.FallbackFont)
	if err != nil {
		return nil, err
	}
	return layout.Pages(doc, font.NewSet(family, fallback), assets.picture)
}
