package pdf

import (
	"errors"
	"fmt"

	"github.com/klippa-app/go-pdfium"
	pdfiumerrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"

	"github.com/rfexhibit/rfexhibit/cmd/internal/document/content"
	"github.com/rfexhibit/rfexhibit/cmd/internal/document/ruled"
)

// reader asks PDFium about one file. It keeps the first error, after which its answers are zero.
type reader struct {
	pdfium.Pdfium
	chars, segments int
	err             error
}

// ask takes one of PDFium's functions, each of which has a request and a response.
func ask[Request, Response any](r *reader, function func(*Request) (*Response, error), request Request) (response Response) {
	if r.err != nil {
		return response
	}
	given, err := function(&request)
	if err != nil {
		r.err = errDamaged
		return response
	}
	return *given
}

func extract(data []byte) ([]content.Block, error) {
	engine, err := start()
	if err != nil {
		return nil, fmt.Errorf("the reader for PDFs cannot be started: %w", err)
	}
	opened, err := engine.OpenDocument(&requests.OpenDocument{File: &data})
	switch {
	case errors.Is(err, pdfiumerrors.ErrPassword), errors.Is(err, pdfiumerrors.ErrSecurity):
		return nil, errPassword
	case err != nil:
		return nil, errDamaged
	}
	r := &reader{Pdfium: engine}
	pages := ask(r, r.FPDF_GetPageCount, requests.FPDF_GetPageCount{Document: opened.Document}).PageCount
	if pages > maxPages {
		return nil, tooMany("pages", maxPages)
	}
	var found ruled.Document
	for i := 0; i < pages && r.err == nil; i++ {
		err := found.Add(r.page(opened.Document, i))
		if err != nil {
			return nil, fmt.Errorf("%w; %s", err, fewerPages)
		}
	}
	return found.Blocks(), r.err
}

func (r *reader) page(document references.FPDF_DOCUMENT, index int) ruled.Page {
	loaded := ask(r, r.FPDF_LoadPage, requests.FPDF_LoadPage{Document: document, Index: index}).Page
	page := requests.Page{ByReference: &loaded}
	drawn := r.drawing(page)
	letters := r.letters(page, drawn.shades)
	ask(r, r.FPDF_ClosePage, requests.FPDF_ClosePage{Page: loaded})
	return upright(letters, drawn.rules)
}
