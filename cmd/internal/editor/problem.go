package editor

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/editor/form"
)

// problem is an error or warning as the page shows it.
type problem struct {
	Field   string `json:"field"` // the path of the field or table at which it stands, if any
	Line    int    `json:"line"`  // in the product file, or 0
	Place   string `json:"place"` // in another file, or empty
	Message string `json:"message"`
	Warning bool   `json:"warning"`
	Label   string `json:"label"` // of the field
	// Qualifies is set for a question, an assumption or another warning that must be read with the verdict.
	Qualifies bool          `json:"qualifies"`
	Fixes     []product.Fix `json:"fixes"`
}

func (p problem) String() string { return strings.TrimPrefix(p.Place+": "+p.Message, ": ") }

// aboutThePaperwork are the warnings that do not bear on the verdict.
var aboutThePaperwork = []string{"blank", "document-control", "calibration", "result-differs", "out-of-date"}

// problemOf also finds the field, if it is given the form's values.
func (f folder) problemOf(d product.Diagnostic, productFile string, values *form.Values) problem {
	p := problem{Message: form.InWords(f.shorten(d.Summary)), Warning: d.Warning, Fixes: d.Fixes()}
	p.Qualifies = d.Warning && !slices.Contains(aboutThePaperwork, d.Code)
	switch {
	case d.File == productFile && values != nil:
		p.Line, p.Field = d.Line, values.FieldOf(d)
		p.Label = form.LabelOf(p.Field)
	case d.File == productFile:
		p.Line = d.Line
	case d.Key != "":
		p.Place = f.shorten(d.File) + ", " + d.Key
	case d.Line > 0:
		p.Place = fmt.Sprintf("%s, line %d", f.shorten(d.File), d.Line)
	default:
		p.Place = f.shorten(d.File)
	}
	return p
}

var errHasErrors = errors.New("the product has errors; fix them first")

// faultsOf gives any error as diagnostics.
func faultsOf(err error, file string) product.Diagnostics {
	faults, located := errors.AsType[product.Diagnostics](err)
	if err != nil && !located {
		return product.Diagnostics{product.Place{File: file}.Fail("file", "%v", err)}
	}
	return faults
}
