package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/rfexhibit/rfexhibit/cmd/internal/document"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/cmd/internal/proposal"
	"github.com/rfexhibit/rfexhibit/cmd/internal/starter"
)

func initCommand(c *console) *cobra.Command {
	var example, from string
	var choices tableFlags
	names := starter.Names()
	command := &cobra.Command{
		Use:     "init [FILE]",
		Short:   "Write a commented product file to start from",
		Long:    "Write a commented product file to start from; by default, product.toml.\n\nThe examples are:\n  " + strings.Join(names, "\n  "),
		Example: "  rfexhibit init\n  rfexhibit init router.toml --example access-point\n  rfexhibit init router.toml --from mpe.xlsx",
		Args:    arguments(0, 1, "name at most one file"),
		RunE: func(command *cobra.Command, args []string) error {
			path := append(args, "product"+productExtension)[0]
			switch {
			case from != "" && command.Flags().Changed("example"):
				return errors.New("--from and --example do not go together; leave one out")
			case from == "" && choices.given():
				return errors.New(tableFlagNames + " go with --from")
			case from != "":
				err := choices.check()
				if err == nil {
					c.do(from, func(o *outcome) error { return writeAround(command.Context(), c, from, path, &choices, o) })
				}
				return err
			}
			name := strings.TrimSuffix(strings.ToLower(example), productExtension)
			if !slices.Contains(names, name) {
				return fmt.Errorf("there is no example %q; the examples are %s", example, strings.Join(names, ", "))
			}
			c.do(path, func(o *outcome) error { return writeExample(name, path, o) })
			return nil
		},
	}
	command.Flags().StringVar(&example, "example", "starter", "start from the example of this `NAME`")
	command.Flags().StringVar(&from, "from", "", "start from the lab's own `TABLE`: a CSV, TSV or XLSX file, or an exhibit as PDF or Word")
	choices.addTo(command)
	_ = command.RegisterFlagCompletionFunc("example", cobra.FixedCompletions(names, cobra.ShellCompDirectiveNoFileComp)) // the flag exists
	return command
}

func writeAround(ctx context.Context, c *console, table, path string, choices *tableFlags, o *outcome) error {
	o.hasNoProductFile = true
	opened, err := document.Open(ctx, table, choices.Choices, c.sayFirstPDFIsSlow)
	printColumns(&o.stdout, opened)
	if choices.explain {
		o.explain(opened.Locate(opened.Read.Explain()), false)
	}
	switch {
	case opened.CSV != nil:
		return writeWithCSV(opened, path, o)
	case err != nil:
		return err
	}
	return writeProposal(opened.Bare, path, o)
}

// writeWithCSV saves a document's tables beside the product file, so that no build depends on the document.
func writeWithCSV(opened *document.Opened, path string, o *outcome) error {
	table := filepath.Join(filepath.Dir(path), files.Stem(opened.Read.File)+".csv")
	_, err := os.Lstat(path)
	if err == nil {
		return files.CreateAll([]files.File{{Path: path}}) // for its refusal, before anything is written
	}
	err = files.CreateAll([]files.File{{Path: table, Data: opened.CSV}})
	if err != nil {
		return err
	}
	fmt.Fprintf(&o.stdout, "\n%s\nThe tables are saved as %s. Compare that file with the document: the product is read from it.\n", strings.Join(opened.Notes, "\n"), table)
	bare, err := proposal.Parse(table, opened.CSV, opened.Choices)
	if err != nil {
		fmt.Fprintf(&o.stdout, "Correct it, then run: rfexhibit init %s --from %s\n", path, table)
		return err
	}
	err = writeProposal(bare, path, o)
	o.diagnostics = append(o.diagnostics, opened.Quotes...)
	return err
}

func writeProposal(bare *proposal.Bare, path string, o *outcome) (err error) {
	p := proposal.Around(bare, path)
	o.diagnostics, err = p.Check(path)
	if err == nil {
		err = files.CreateAll([]files.File{{Path: path, Data: p.Text()}})
	}
	if err != nil {
		return err
	}
	o.hasNoProductFile = false
	printProposal(&o.stdout, p, path)
	return nil
}

func printProposal(w io.Writer, p *proposal.Proposal, path string) {
	var markets []string
	for _, m := range p.Markets {
		markets = append(markets, strings.TrimSpace(strings.ToUpper(m.ID)+" "+m.Edition))
	}
	fmt.Fprintf(w, "\nWrote %s, for %s.\n", path, strings.Join(markets, " and "))
	for _, radio := range p.Radios {
		fmt.Fprintf(w, "The rows named %s are taken as one radio, %s, so they are not added up.\n", radio.Label, radio.Key)
	}
	if p.Distance == "" {
		fmt.Fprintln(w, "The table does not give the distance from people: fill it in.")
	}
	if p.Gaps != nil {
		fmt.Fprintln(w, "Some rows have no frequency or no gain: fill these in under [[fill]].")
	}
	fmt.Fprintf(w, "Complete the marked lines, then run: rfexhibit build %s\n", path)
}

func writeExample(name, path string, o *outcome) error {
	written, warnings, err := starter.Write(name, path)
	if err != nil {
		return err
	}
	o.diagnostics = warnings
	for _, each := range written {
		fmt.Fprintln(&o.stdout, "Wrote", each)
	}
	fmt.Fprintf(&o.stdout, "Put in your product's values, then run: rfexhibit build %s\n", path)
	return nil
}
