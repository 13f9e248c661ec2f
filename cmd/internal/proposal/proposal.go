// Package proposal writes a product file around a lab's table. It takes from
// the table what that tells of distance, market and radios, and marks the rest.
package proposal

import (
	"bytes"
	_ "embed"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"text/template"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/cmd/internal/tomledit"
)

// Choices are what the user has settled. Each may be empty.
type Choices struct {
	Distance, Market, Procedure string
	Columns                     []Line // of [columns]
}

// Line is a key and its value.
type Line struct{ Key, Value string }

// Proposal is a product file that is still to be written.
type Proposal struct {
	Table *product.Table // nil if the file holds no table
	// Warnings are those about the table.
	Warnings product.Diagnostics

	// Distance is empty if neither the user nor the table gives one.
	Distance, Market, Procedure string
	// OtherMarkets are those for which the table has columns of their own.
	OtherMarkets []string
	Radios       []Radio

	path, name, tablePath string
	read                  *product.Product // nil if it lacked a distance
	columns               []Line
	ownDistances          bool // the table gives some row another distance
	confirmed             bool // the user or the table's results point to the market and procedure
}

// Around reads a table for a product file at path, which need not exist. The error is a product.Diagnostics.
func Around(table, path string, c Choices) (*Proposal, error) {
	relative, err := filepath.Rel(files.Absolute(filepath.Dir(path)), files.Absolute(table))
	if err != nil {
		relative = files.Absolute(table)
	}
	name := filepath.Base(table)
	p := &Proposal{
		Distance: c.Distance, Market: c.Market, Procedure: c.Procedure, confirmed: c.Procedure != "",
		path: path, name: strings.TrimSuffix(name, filepath.Ext(name)), tablePath: filepath.ToSlash(relative), columns: c.Columns,
	}
	read, err := product.Parse(path, p.write("bare"))
	p.Table = read.Table
	if err == nil {
		p.read = read
	}
	var faults product.Diagnostics
	for _, d := range read.Diagnostics {
		lacksDistance := p.Distance == "" && d.Missing == "product.distance"
		switch {
		case d.File != path && d.Warning:
			p.Warnings = append(p.Warnings, d)
		case d.File != path:
			faults = append(faults, d)
		case !d.Warning && !lacksDistance:
			d.Place = product.Place{File: table, Key: strings.TrimPrefix(d.Key, "product.")}
			faults = append(faults, d)
		}
	}
	if faults != nil {
		return p, faults
	}
	if p.Distance == "" && p.Table.Distance > 0 {
		p.Distance = p.Table.Distance.String()
	}
	p.findRules(read)
	distance, _ := quantity.ParseDistance(p.Distance)
	p.ownDistances = slices.ContainsFunc(read.Transmitters, func(t product.Transmitter) bool { return t.Distance != nil && *t.Distance != distance })
	p.Radios = proposeRadios(read.Transmitters)
	return p, nil
}

func quoteAll(texts []string) string {
	quoted := make([]string, len(texts))
	for i, text := range texts {
		quoted[i] = tomledit.Quote(text)
	}
	return strings.Join(quoted, ", ")
}

//go:embed product.toml.tmpl
var productTemplate string

var layout = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{"quote": tomledit.Quote, "quoteAll": quoteAll}).Parse(productTemplate))
})

// view is what the template is given.
type view struct {
	*Proposal
	Name, TablePath string
	Columns         []Line
	Confirmed       bool
}

func (p *Proposal) write(name string) []byte {
	var b bytes.Buffer
	err := layout().ExecuteTemplate(&b, name, view{p, p.name, p.tablePath, p.columns, p.confirmed})
	if err != nil {
		panic(err) // the template is ours, and a buffer takes anything
	}
	return b.Bytes()
}

// Text is the product file for the user to complete.
func (p *Proposal) Text() []byte { return p.write("full") }

// Product is the table under the proposed rules and distance, with each row assessed by itself.
func (p *Proposal) Product() *product.Product {
	if p.read == nil {
		read, _ := product.Parse(p.path, p.write("bare")) // its faults are reported when it is assessed
		return read
	}
	p.read.Markets, p.read.FCC.Procedure = []product.Market{{ID: p.Market}}, p.Procedure
	for _, id := range p.OtherMarkets {
		p.read.Markets = append(p.read.Markets, product.Market{ID: id})
	}
	return p.read
}
