// Package report makes exhibits from an assessment.
//
// An exhibit is made in phases, each handing a value to the next:
//
//	product file  →  calc       assesses it
//	assessment    →  templates  words it as Markdown
//	Markdown      →  report     parses it, lays out pages, and writes the PDF or Word file
//
// The PDF is made from the Markdown alone, with the pictures and fonts that it
// names, so nothing can change in it without showing in a diff. Equal input
// gives equal bytes. [Build] does it all in one call; it reads files but writes none.
package report

import (
	"cmp"
	"errors"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
	"github.com/rfexhibit/rfexhibit/templates"
)

// Options adjust how exhibits are made. The zero value is ready to use.
type Options struct {
	// Dir is the folder in which the Markdown will be kept; by default, the
	// product file's. The Markdown names font files relative to it.
	Dir string
	// Templates is a folder of templates to use in place of the lab's own.
	Templates string
	// Draft marks every page as a draft.
	Draft bool
	// NoPDF leaves out the PDF.
	NoPDF bool
	// Word also makes a Word file.
	Word bool
}

// Exhibit is the exhibit for one market.
type Exhibit struct {
	Market   string // the name of its table, such as "fcc"
	Verdict  result.Verdict
	Markdown []byte
	PDF      []byte
	Word     []byte // a .docx file, if the options ask for one
	// Images are the files that the Markdown names, by their paths from its
	// folder. Each name holds a digest, so a changed picture shows in a diff.
	Images map[string][]byte
}

// Build makes the exhibit for each of a product's markets. A fault in the input,
// a picture or a template is a [product.Diagnostics].
func Build(r *result.Product, o Options) ([]Exhibit, error) {
	p := r.Input
	assets, err := gather(p, o, readPicture)
	if err != nil {
		return nil, err
	}
	wording := templates.Options{Dir: cmp.Or(o.Templates, p.Lab.Templates.Path), Draft: o.Draft}
	var exhibits []Exhibit
	for _, market := range p.Markets {
		e := Exhibit{Market: market.ID, Verdict: r.VerdictIn(market.ID), Images: assets.images}
		e.Markdown, err = assets.word(r, market.ID, wording)
		if err != nil {
			return nil, err
		}
		if !o.NoPDF {
			e.PDF, err = render(e.Markdown, assets)
		}
		if o.Word && err == nil {
			e.Word, err = renderWord(e.Markdown, assets)
		}
		if err != nil {
			return nil, blame(err, p, wording.Dir, e.Markdown)
		}
		exhibits = append(exhibits, e)
	}
	return exhibits, nil
}

// blame traces a fault in generated Markdown back to the file that the user can fix.
func blame(err error, p *product.Product, templateDir string, markdown []byte) error {
	missing, isMissing := errors.AsType[*font.MissingError](err)
	if isMissing {
		at, found := p.WhereCharacter(missing.Rune)
		if found {
			return product.Diagnostics{at.Fail("markdown", "%v", missing)}
		}
	}
	at, err := place(err, cmp.Or(templateDir, p.File), markdown)
	if at.Line > 0 {
		origin, found := templates.Origin(templateDir, at.Source)
		if found {
			at = origin
		} else {
			at.Line = 0 // a line of the Markdown, which is not on disk
		}
	}
	return product.Diagnostics{at.Fail("markdown", "%v", err)}
}

// place finds the line of Markdown that an error is about, and returns the error without it.
func place(err error, file string, markdown []byte) (product.Place, error) {
	at := product.Place{File: file}
	fault, isFault := errors.AsType[*document.Error](err)
	missing, isMissing := errors.AsType[*font.MissingError](err)
	if isFault {
		at.Line, err = fault.Line, fault.Err
	} else if isMissing {
		before, _, found := strings.Cut(string(markdown), string(missing.Rune))
		if found {
			at.Line = 1 + strings.Count(before, "\n")
		}
	}
	if at.Line > 0 {
		at.Source = strings.SplitN(string(markdown), "\n", at.Line+1)[at.Line-1]
	}
	return at, err
}
