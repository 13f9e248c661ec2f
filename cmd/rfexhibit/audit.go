package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/cmd/internal/advice"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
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
with ours, and name the slip that explains each one that differs.

Exit status: 0 all agree; 1 some do not; 2 bad input, or nothing to compare.`,
		Example: "  rfexhibit audit mpe.xlsx\n  rfexhibit audit mpe.csv --distance \"20 cm\" --market ised\n  rfexhibit audit product.toml",
		Args:    arguments(1, 1, "name one product file or table"),
		RunE: func(_ *cobra.Command, args []string) error {
			if files.IsProduct(args[0]) && a.given() {
				return errors.New("--distance, --market, --procedure and --column are for a bare table; a product file says these itself")
			}
			err := a.check()
			if err != nil {
				return err
			}
			c.do(args[0], func(o *outcome) error { return a.audit(args[0], o) })
			return nil
		},
	}
	command.Flags().BoolVar(&a.asJSON, "json", false, "print the JSON object of check, which holds the claims")
	a.addTo(command)
	return command
}

func (a *auditor) audit(path string, o *outcome) error {
	var person io.Writer = &o.stdout
	if a.asJSON {
		person = io.Discard
	}
	r, rules, err := a.assess(path, person, o)
	if err != nil {
		return err
	}
	printReading(person, r.Input.Table)
	if r.Claims == nil {
		return errors.New(`there is no result to compare; give the table a column such as "Power density (mW/cm²)", or a transmitter claimed = { power_density = "…" }`)
	}
	o.diagnostics = append(o.diagnostics, aboutTheInput(r)...)
	o.disagrees = slices.ContainsFunc(r.Claims, func(c result.Claim) bool { return !c.Agrees })
	if a.asJSON {
		return printJSON(&o.stdout, r)
	}
	printAudit(person, r)
	fmt.Fprintf(person, "By our figures (%s): %s\n", rules, r.Verdict)
	return nil
}

// assess also says in words under which rules it did so.
func (a *auditor) assess(path string, person io.Writer, o *outcome) (*result.Product, string, error) {
	if files.IsProduct(path) {
		p, err := product.Load(path)
		if errors.Is(err, product.ErrLabProfile) {
			return nil, "", err
		}
		r, err := calc.Assess(p)
		if err != nil {
			printReading(person, p.Table)
			return nil, "", err
		}
		var rules []string
		for _, assessment := range r.Assessments {
			rules = append(rules, advice.Heading(assessment))
		}
		return r, strings.Join(rules, ", "), nil
	}
	imagined := path + productExtension
	p, err := a.propose(path, imagined, person, o)
	if err != nil {
		return nil, "", err
	}
	if p.Distance == "" {
		printReading(person, p.Table)
		return nil, "", errors.New(`the table does not say at what distance it holds; give one, such as --distance "20 cm"`)
	}
	o.diagnostics = nil // the assessment gives them again
	r, err := calc.Assess(p.Product())
	faults, located := errors.AsType[product.Diagnostics](err)
	if located {
		printReading(person, p.Table)
		return nil, "", slices.DeleteFunc(faults, func(d product.Diagnostic) bool { return d.Warning && d.File == imagined })
	}
	r.Input.File, r.Warnings = path, slices.DeleteFunc(r.Warnings, func(d product.Diagnostic) bool { return d.File == imagined })
	return r, p.Rules() + ", each row by itself", nil
}

// aboutTheInput leaves out the warnings that the audit's own table repeats, and those about filing.
func aboutTheInput(r *result.Product) product.Diagnostics {
	return slices.DeleteFunc(slices.Clone(r.Warnings), func(d product.Diagnostic) bool {
		return d.Code == "result-differs" || d.Code == "blank"
	})
}

func printAudit(w io.Writer, r *result.Product) {
	disputed := r.Disputed()
	switch agreeing := len(r.Claims) - len(disputed); {
	case len(r.Claims) == 1 && agreeing == 1:
		fmt.Fprintln(w, "The one result agrees with ours.")
	case len(disputed) == 0:
		fmt.Fprintf(w, "All %d results agree with ours.\n", agreeing)
	default:
		fmt.Fprintf(w, "%d of %d results agree with ours. These do not, worst first:\n", agreeing, len(r.Claims))
	}
	if len(disputed) == 0 {
		return
	}
	rows := table{{"Line", "Transmitter", "Column", "Claimed", "Ours", "Errs", "Verdict", "Cause"}}
	if r.Input.Table != nil {
		rows[0][0] = "Row"
	}
	for _, c := range disputed {
		side, verdict := "safe side", "stands"
		switch {
		case c.Recomputed.Text == "":
			side, verdict = "", ""
		case c.Unsafe:
			side = "UNSAFE side"
		}
		if c.ChangesVerdict {
			verdict = "CHANGES"
		}
		cause := c.Cause
		if cause == "" && c.Claimed.Number != nil {
			cause = "no common slip gives it"
		}
		rows.add(fmt.Sprint(c.Place.Line), c.Transmitter.Name, c.Column, c.Claimed.Text, cmp.Or(c.Recomputed.Text, "none"), side, verdict, cause)
	}
	rows.print(w)
	fmt.Fprintln(w)
}
