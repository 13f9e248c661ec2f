package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/cmd/internal/starter"
	"github.com/spf13/cobra"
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
				return errors.New("--distance, --market, --procedure and --column go with --from")
			case from != "":
				err := choices.check()
				if err == nil {
					c.do(from, func(o *outcome) error { return writeAround(from, path, &choices, o) })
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
	command.Flags().StringVar(&from, "from", "", "start from the lab's own `TABLE`: a CSV, TSV or XLSX file")
	choices.addTo(command)
	_ = command.RegisterFlagCompletionFunc("example", cobra.FixedCompletions(names, cobra.ShellCompDirectiveNoFileComp)) // the flag exists
	return command
}

func writeAround(table, path string, choices *tableFlags, o *outcome) error {
	p, err := choices.propose(table, path, &o.stdout, o)
	if err != nil {
		return err
	}
	err = files.CreateAll([]files.File{{Path: path, Data: p.Text()}})
	if err != nil {
		return err
	}
	printReading(&o.stdout, p.Table)
	fmt.Fprintf(&o.stdout, "Wrote %s: %s.\n", path, p.Rules())
	for _, radio := range p.Radios {
		fmt.Fprintf(&o.stdout, "The rows named %s are taken as one radio, %s, in which they take turns.\n", strings.Join(radio.Patterns, ", "), radio.Name)
	}
	if p.Distance == "" {
		fmt.Fprintln(&o.stdout, "The table does not give the distance from people: fill it in.")
	}
	fmt.Fprintf(&o.stdout, "Settle the marked lines, then run: rfexhibit build %s\n", path)
	return nil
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
	fmt.Fprintf(&o.stdout, "Put in your product's figures, then run: rfexhibit build %s\n", path)
	return nil
}
