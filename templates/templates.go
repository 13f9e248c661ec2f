// Package templates words an assessment as the Markdown of an exhibit. All of
// an exhibit's prose is in the files of the folder wording, and a lab may replace
// any of them.
//
// The templates' names, data and functions are described in docs/templates.md
// and stay valid in later releases. Most programs want package report instead.
package templates

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"text/template"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

//go:embed wording/*.md.tmpl
var embedded embed.FS

// Files returns the built-in templates.
func Files() fs.FS {
	files, _ := fs.Sub(embedded, "wording") // the name is valid
	return files
}

// Options adjust the wording.
type Options struct {
	// Dir holds templates that replace the built-in ones of the same name. It may be empty.
	Dir string
	// Draft marks every page, whatever the product file says.
	Draft bool
	// Links gives, for the path of each picture or font, the path by which the Markdown names it.
	Links map[string]string
}

// Markdown returns the exhibit for one of a product's markets. A fault in a
// template is a [product.Diagnostics] that names its file and line.
func Markdown(r *result.Product, market string, o Options) ([]byte, error) {
	at := slices.IndexFunc(r.Input.Markets, func(m product.Market) bool { return m.ID == market })
	if at < 0 {
		return nil, fmt.Errorf("%s has no [%s] table", r.Input.File, market)
	}
	s, err := load(o.Dir, timeFor(r))
	if err != nil {
		return nil, err
	}
	depth := 0
	include := func(name string, data any) (string, error) {
		depth++
		defer func() { depth-- }()
		if depth > maxCalls {
			return "", errors.New("templates call each other in an endless loop")
		}
		return s.run(name, data)
	}
	s.Funcs(template.FuncMap{
		"include": include,
		"market":  func(name string, data any) (string, error) { return include(market+"-"+name, data) }, // "fcc-title" for "title"
		"show":    func(p part) (string, error) { return include(p.template, p.view) },
	})
	markdown, err := s.run("exhibit", newExhibit(r, r.Input.Markets[at], o))
	if err != nil {
		return nil, s.locate(err)
	}
	return []byte(tidy(markdown)), nil
}

const maxCalls = 20

// tidy leaves one blank line between blocks, so that templates need not count them.
func tidy(markdown string) string {
	var b strings.Builder
	b.Grow(len(markdown))
	wasBlank := false
	for line := range strings.Lines(strings.TrimSpace(markdown)) {
		if line != "\n" || !wasBlank {
			b.WriteString(line)
		}
		wasBlank = line == "\n"
	}
	b.WriteByte('\n')
	return b.String()
}
