package report

import (
	"cmp"
	"path/filepath"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/docx"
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
	doc, fonts, err := open(markdown, assets)
	if err != nil {
		return nil, err
	}
	return layout.Pages(doc, fonts.Set, assets.picture)
}

func renderWord(markdown []byte, assets *assets) ([]byte, error) {
	doc, fonts, err := open(markdown, assets)
	if err != nil {
		return nil, err
	}
	plan, err := layout.NewPlan(doc, fonts.Set, assets.picture)
	if err != nil {
		return nil, err
	}
	return docx.Write(doc, plan, fonts)
}

// open parses an exhibit, and finds the pictures and fonts that it names.
func open(markdown []byte, assets *assets) (doc *document.Document, fonts docx.Fonts, err error) {
	doc, err = document.Parse(markdown)
	if err != nil {
		return nil, fonts, err
	}
	err = assets.admit(doc.Pictures)
	if err != nil {
		return nil, fonts, err
	}
	family, err := assets.family(doc.Style)
	if err != nil {
		return nil, fonts, err
	}
	fallback, err := assets.font(doc.FallbackFont)
	if err != nil {
		return nil, fonts, err
	}
	// Arial and Times New Roman have the widths of the built-in fonts, and Word has them.
	fonts = docx.Fonts{Text: "Arial", Set: font.NewSet(family, fallback)}
	if doc.Style.FontFiles != nil {
		fonts.Text = cmp.Or(family[font.Regular]().FamilyName(), fonts.Text)
	} else if doc.Style.Serif {
		fonts.Text = "Times New Roman"
	}
	if fallback != nil {
		fonts.Fallback = fallback.FamilyName()
	}
	return doc, fonts, nil
}
