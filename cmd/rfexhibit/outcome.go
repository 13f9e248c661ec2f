package main

import (
	"bytes"
	"errors"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// status is an exit status. Over several files, the highest counts.
type status int

const (
	compliant status = iota
	notShown         // not shown compliant, or out of date
	badInput
)

// outcome is all that the work on one file has to say, held until its turn to be printed.
type outcome struct {
	stdout      bytes.Buffer
	diagnostics product.Diagnostics
	verdict     result.Verdict // empty unless a product was assessed
	outOfDate   bool
	disagrees   bool // with a claim, in an audit
	skipped     bool // a lab profile among products

	hasNoProductFile bool   // so fixes are given as flags
	aside            string // for standard error, where standard output is for a program
}

func (o *outcome) status() status {
	switch {
	case o.diagnostics.Err() != nil:
		return badInput
	case o.outOfDate, o.disagrees, o.verdict != "" && o.verdict != result.Compliant:
		return notShown
	}
	return compliant
}

// fail records an error, if there is one.
func (o *outcome) fail(file string, err error) {
	faults, located := errors.AsType[product.Diagnostics](err)
	if located {
		o.diagnostics = append(o.diagnostics, faults...)
	} else if err != nil {
		o.diagnostics = append(o.diagnostics, product.Place{File: file}.Fail("file", "%v", err))
	}
}

func (o *outcome) warn(code, file, format string, args ...any) {
	o.diagnostics = append(o.diagnostics, product.Place{File: file}.Warn(code, format, args...))
}

// assess returns an input as far as it could be read, and its assessment, or nil if the outcome says why there is none.
func (o *outcome) assess(in job, strict bool) (read *product.Product, r *result.Product) {
	if in.err != nil {
		o.fail(in.path, in.err)
		return read, nil
	}
	read, err := product.Load(in.path)
	isProfile := errors.Is(err, product.ErrLabProfile)
	o.skipped = in.found && isProfile
	if o.skipped {
		return read, nil
	}
	if !isProfile {
		r, err = calc.Assess(read)
	}
	if err != nil {
		o.fail(in.path, err)
		return read, nil
	}
	o.diagnostics = r.Warnings
	if strict {
		o.diagnostics = asErrors(r.Warnings)
	}
	if o.diagnostics.Err() != nil {
		return read, nil
	}
	o.verdict = r.Verdict
	return read, r
}

const strictHelp = "treat each warning as an error, except the warning on unverified values"

// asErrors spares the warning on unverified values, which is about the rules and not about the product.
func asErrors(warnings product.Diagnostics) product.Diagnostics {
	strict := slices.Clone(warnings)
	for i, d := range strict {
		strict[i].Warning = d.Code == "unverified"
	}
	return strict
}

const explainHelp = "print how each table and column was read, with the evidence"

func (o *outcome) explain(text string, besideJSON bool) {
	switch {
	case besideJSON:
		o.aside = text
	case text != "":
		o.stdout.WriteString("\n" + text)
	}
}
