package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/spf13/cobra"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/advice"
	"github.com/rfexhibit/rfexhibit/cmd/internal/document"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/cmd/internal/proposal"
)

// auditor holds the flags of "audit".
type auditor struct {
	tableFlags
	asJSON bool

	ctx  context.Context
	slow func()
}

func auditCommand(c *console) *cobra.Command {
	a := &auditor{}
	command := &cobra.Command{
		Use:   "audit FILE|FOLDER...",
		Short: "Compare a table's or an exhibit's own results with ours",
		Long: `Compare the results in an exhibit (PDF or Word), in a lab's table (CSV or XLSX),
or under claimed in a product file, with ours. Each result agrees, differs,
or is not checked. A folder gets one line for each such file in it.

Exit status: 0 none differs; 1 some differ; 2 bad input, or nothing to compare.`,
		Example: "  rfexhibit audit exhibit.pdf\n  rfexhibit audit mpe.csv --distance \"20 cm\" --market ised\n  rfexhibit audit archive/",
		Args:    arguments(1, math.MaxInt, "name an exhibit, a table, a product file or a folder"),
		RunE: func(command *cobra.Command, args []string) error {
			if slices.ContainsFunc(args, files.IsProduct) && a.given() {
				return errors.New(tableFlagNames + " are only for a table or an exhibit; a product file has keys for these")
			}
			err := a.check()
			if err == nil {
				a.run(command.Context(), c, findInputs(args, auditable))
			}
			return err
		},
	}
	command.Flags().BoolVar(&a.asJSON, "json", false, "print the JSON object of check, which holds the results")
	a.addTo(command)
	return command
}

func (a *auditor) run(ctx context.Context, c *console, inputs []job) {
	a.ctx, a.slow = ctx, c.sayFirstPDFIsSlow
	if len(inputs) == 1 && !inputs[0].found && inputs[0].err == nil {
		c.do(inputs[0].path, func(o *outcome) error { return a.one(inputs[0].path, o) })
		return
	}
	t := c.batch(ctx, inputs, a.among)
	summary := c.stdout
	if a.asJSON {
		summary = c.stderr
	}
	fmt.Fprintln(summary, t.ofAudits())
}

// one prints the whole audit of a file.
func (a *auditor) one(path string, o *outcome) error {
	var person io.Writer = &o.stdout
	if a.asJSON {
		person = io.Discard
	}
	opened, err := a.compare(path, o)
	r := opened.Audit
	if r != nil {
		o.diagnostics = append(o.diagnostics, advice.AboutTheInput(r)...)
		printAudit(person, r, opened.Notes)
	}
	printColumns(person, opened)
	if a.explain {
		o.explain(opened.Locate(opened.Read.Explain()), a.asJSON)
	}
	if err == nil && len(r.Claims) == 0 {
		o.diagnostics, err = append(o.diagnostics, opened.Quotes...), nothingToCompare(opened)
	}
	if err != nil || !a.asJSON {
		return err
	}
	return printJSON(&o.stdout, r)
}

// among prints one line for a file, or its first error.
func (a *auditor) among(in job, o *outcome) error {
	if in.err != nil {
		return in.err
	}
	opened, err := a.compare(in.path, o)
	o.skipped = errors.Is(err, product.ErrLabProfile)
	faults, isLocated := errors.AsType[product.Diagnostics](err)
	switch r := opened.Audit; {
	case o.skipped:
		return nil
	case isLocated:
		return slices.DeleteFunc(faults, func(d product.Diagnostic) bool { return d.Warning })[:1]
	case err != nil:
		return err
	case len(r.Claims) == 0 && files.IsProduct(in.path): // it makes an exhibit, and has none to compare
		o.skipped = true
		return nil
	case len(r.Claims) == 0:
		return nothingToCompare(opened)
	case a.asJSON:
		return printJSON(&o.stdout, r)
	}
	fmt.Fprintf(&o.stdout, "%s: %s\n", in.path, advice.InBrief(opened.Audit))
	return nil
}

func nothingToCompare(opened *document.Opened) error {
	r := opened.Audit
	switch {
	case r.Unchecked != nil:
		return errors.New("no result could be checked: " + r.Unchecked[0].Reason + flagFor(r.Unchecked[0].Needs, r))
	case opened.CSV != nil:
		return errors.New("its tables hold powers but no result, and a calculation in the text is not read; " +
			`run "rfexhibit init --from" to assess the powers`)
	}
	return errors.New(`there is no result to compare; give the table a column such as "Power density (mW/cm²)", ` +
		`or add claimed = { power_density = "…" } to a transmitter`)
}

// compare also returns the input as far as it was read.
func (a *auditor) compare(path string, o *outcome) (opened *document.Opened, err error) {
	if files.IsProduct(path) {
		opened = &document.Opened{Bare: &proposal.Bare{}}
		opened.Read, err = product.Load(path)
		if !errors.Is(err, product.ErrLabProfile) {
			opened.Audit, err = calc.Assess(opened.Read)
		}
	} else {
		o.hasNoProductFile = true
		opened, err = document.Open(a.ctx, path, a.Choices, a.slow)
	}
	if opened.Audit != nil {
		o.disagrees = opened.Audit.Disputed() != nil
	}
	return opened, err
}
