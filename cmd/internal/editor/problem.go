package editor

import (
	"errors"
	"fmt"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
)

// problem is an error or warning as the page shows it.
type problem struct {
	Field   string        `json:"field"` // the path of the field or table at which it stands, if any
	Line    int           `json:"line"`  // in the product file, or 0
	Place   string        `json:"place"` // in another file, or empty
	Message string        `json:"message"`
	Warning bool          `json:"warning"`
	Fixes   []product.Fix `json:"fixes"`
}

func (p problem) String() string { return strings.TrimPrefix(p.Place+": "+p.Message, ": ") }

func (f folder) problemOf(d product.Diagnostic, productFile string) problem {
	p := problem{Message: f.shorten(d.Summary), Warning: d.Warning, Fixes: d.Fixes()}
	switch {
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

// faultsOf gives any error as diagnostics.
func faultsOf(err error, file string) product.Diagnostics {
	faults, located := errors.AsType[product.Diagnostics](err)
	if err != nil && !located {
		return product.Diagnostics{product.Place{File: file}.Fail("file", "%v", err)}
	}
	return faults
}
