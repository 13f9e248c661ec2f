package main

import (
	"errors"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/cmd/internal/advice"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/cmd/internal/proposal"
)

// auditor holds the flags of "audit".
type auditor struct {
	tableFlags
	asJSON bool
}

func auditCommand(c *console) *cobra.Command {
	a := &auditor{}
	command := &cobra.Command{
		Use:   "audit FILE|TABLE",
		Short: "Compare a table's or an exhibit's own results with ours",
		Long: `Compare the results in a lab's table, or those under claimed in a product file,
with ours. Each result agrees, differs, or is not checked.

Exit status: 0 none differs; 1 some differ; 2 bad input, or nothing to compare.`,
		Example: "  rfexhibit audit mpe.xlsx\n  rfexhibit audit mpe.csv --distance \"20 cm\" --market ised\n  rfexhibit audit product.toml",
		Args:    arguments(1, 1, "name one product file or table"),
		RunE: func(_ *cobra.Command, args []string) error {
			if files.IsProduct(args[0]) && a.given() {
				return errors.New(tableFlagNames + " are for a bare table; a product file says these itself")
			}
			err := a.check()
			if err != nil {
				return err
			}
			c.do(args[0], func(o *outcome) error { return a.audit(args[0], o) })
			return nil
		},
	}
	command.Flags().BoolVar(&a.asJSON, "json", false, "print the JSON object of check, which holds the results")
	a.addTo(command)
	return command
}

func (a *auditor) audit(path string, o *outcome) error {
	var person io.Writer = &o.stdout
	if a.asJSON {
		person = io.Discard
	}
	read, r, err := a.compare(path, o)
	if r != nil {
		o.diagnostics = append(o.diagnostics, advice.AboutTheInput(r)...)
		o.disagrees = slices.ContainsFunc(r.Claims, func(c result.Claim) bool { return !c.Agrees })
		printAudit(person, r)
	}
	printReading(person, read.Table)
	if a.explain {
		o.explain(read, a.asJSON)
	}
	switch {
	case err != nil:
		return err
	case len(r.Claims) == 0 && r.Unchecked != nil:
		return errors.New("no result could be checked: " + r.Unchecked[0].Reason + flagFor(r.Unchecked[0].Needs, r))
	case len(r.Claims) == 0:
		return errors.New(`there is no result to compare; give the table a column such as "Power density (mW/cm²)", ` +
			`or a transmitter claimed = { power_density = "…" }`)
	case a.asJSON:
		return printJSON(&o.stdout, r)
	}
	return nil
}

// compare also returns the input as far as it was read.
func (a *auditor) compare(path string, o *outcome) (*product.Product, *result.Product, error) {
	if !files.IsProduct(path) {
		o.hasNoProductFile = true
		bare, err := proposal.Open(path, a.Choices)
		return bare.Read, bare.Audit, err
	}
	p, err := product.Load(path)
	if errors.Is(err, product.ErrLabProfile) {
		return p, nil, err
	}
	r, err := calc.Assess(p)
	return p, r, err
}
