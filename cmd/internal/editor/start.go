package editor

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/editor/form"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/cmd/internal/proposal"
	"github.com/rfexhibit/rfexhibit/cmd/internal/starter"
)

type described struct {
	Name  string `json:"name"`
	About string `json:"about"`
}

type startReply struct {
	Folder   string        `json:"folder"`
	First    string        `json:"first"`
	Products []described   `json:"products"`
	Tables   []string      `json:"tables"`
	Examples []described   `json:"examples"`
	Form     []form.Field  `json:"form"`
	Meanings []form.Choice `json:"meanings"`
}

func (e *Editor) start(struct{}) (startReply, error) {
	reply := startReply{Folder: e.folder.dir, First: e.first, Form: form.Fields(), Meanings: form.ColumnMeanings()}
	for _, name := range starter.Names() {
		reply.Examples = append(reply.Examples, described{name, starter.About(name)})
	}
	reply.Tables, _ = e.folder.list(isTable) // any error comes again below
	names, err := e.folder.list(files.IsProduct)
	for _, name := range names {
		about, isProduct := e.productName(name)
		if isProduct {
			reply.Products = append(reply.Products, described{name, about})
		}
	}
	return reply, err
}

// productName reads none of the files that a product names.
func (e *Editor) productName(name string) (string, bool) {
	path, err := e.folder.productPath(name)
	if err != nil {
		return "", false
	}
	data, _ := files.ReadOutput(e.folder.dir, path) // a fault is shown when it is opened
	p, err := product.ParseWithin(path, data, func(string) error { return errOutside })
	return p.Name, !errors.Is(err, product.ErrLabProfile)
}

// newProduct finds the name and place of a new product file.
func (e *Editor) newProduct(wanted, otherwise string) (name, path string, err error) {
	stem := cmp.Or(strings.TrimSuffix(strings.TrimSpace(wanted), ".toml"), otherwise)
	_, err = e.folder.path(stem + ".toml")
	name = e.folder.freeName(stem, ".toml")
	return name, filepath.Join(e.folder.dir, name), err
}

type exampleRequest struct{ Example, Name string }

type created struct {
	Name     string   `json:"name"`
	Warnings []string `json:"warnings"`
}

func (e *Editor) fromExample(r exampleRequest) (created, error) {
	if !slices.Contains(starter.Names(), r.Example) {
		return created{}, fmt.Errorf("there is no example %q", r.Example)
	}
	name, path, err := e.newProduct(r.Name, r.Example)
	if err != nil {
		return created{}, err
	}
	_, warnings, err := starter.Write(r.Example, path)
	reply := created{Name: name}
	for _, warning := range warnings {
		reply.Warnings = append(reply.Warnings, e.folder.problemOf(warning, path).String())
	}
	return reply, err
}

type tableRequest struct {
	Table            string
	Distance, Market string
	Columns          []proposal.Line
	// Create asks for the product file to be written, under Name or else the table's.
	Create bool
	Name   string
}

type tableReply struct {
	Table    *tableView `json:"table"`
	Distance string     `json:"distance"`
	// IsWhole is set if a product can be made of it.
	IsWhole  bool       `json:"isWhole"`
	Problems []problem  `json:"problems"`
	Audit    *auditView `json:"audit"` // nil until the table can be read
	Created  string     `json:"created"`
}

// fromTable is "audit" and "init --from" for a bare table.
func (e *Editor) fromTable(r tableRequest) (reply tableReply, err error) {
	table, err := e.folder.path(r.Table)
	if err != nil {
		return reply, err
	}
	if !isTable(r.Table) || r.Market != "" && !slices.Contains(calc.Markets(), r.Market) {
		return reply, errors.New("that is no spreadsheet, or no market; save the table as XLSX or CSV")
	}
	name, path, err := e.newProduct(r.Name, files.Stem(r.Table))
	if err != nil {
		return reply, err
	}
	bare, err := proposal.Open(table, proposal.Choices{Distance: r.Distance, Market: r.Market, Columns: r.Columns})
	reply.Table = newTableView(bare.Read.Table, nil)
	var p *proposal.Proposal
	var faults product.Diagnostics
	if err == nil {
		p = proposal.Around(bare, path)
		faults, err = p.Check(path)
		reply.Audit, reply.Distance, reply.IsWhole = newAuditView(bare.Audit), p.Distance, err == nil && p.Distance != ""
	}
	for _, d := range append(faultsOf(err, table), faults...) {
		reply.Problems = append(reply.Problems, e.folder.problemOf(d, path))
	}
	if !r.Create || !reply.IsWhole {
		return reply, nil
	}
	reply.Created = name
	return reply, files.CreateAll([]files.File{{Path: path, Data: p.Text()}})
}
