package main

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/examples"
)

func initCommand(c *console) *cobra.Command {
	var example, from string
	var choices tableFlags
	names := exampleNames()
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

func exampleNames() (names []string) {
	files, _ := fs.Glob(examples.Files(), "*"+productExtension)
	for _, name := range files {
		if name != "lab.toml" {
			names = append(names, stem(name))
		}
	}
	return names
}

func writeAround(table, path string, choices *tableFlags, o *outcome) error {
	p, err := choices.propose(table, path, &o.stdout, o)
	if err != nil {
		return err
	}
	if err := createAll([]file{{path, p.Text()}}); err != nil {
		return err
	}
	printReading(&o.stdout, p.Table)
	fmt.Fprintf(&o.stdout, "Wrote %s: %s.\n", path, rulesOf(p))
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
	data, err := fs.ReadFile(examples.Files(), name+productExtension)
	if err != nil {
		return err
	}
	files := []file{{path, data}}
	for _, f := range namedBy(data) {
		f.path = filepath.Join(filepath.Dir(path), f.path)
		if old, err := input.Read(f.path, input.Picture); err != nil {
			files = append(files, f)
		} else if !bytes.Equal(old, f.data) {
			o.warn(f.path, "it already exists and is kept, so %s uses it in place of the example's own", path)
		}
	}
	if err := createAll(files); err != nil {
		o.diagnostics = nil
		return err
	}
	for _, f := range files {
		fmt.Fprintln(&o.stdout, "Wrote", f.path)
	}
	fmt.Fprintf(&o.stdout, "Put in your product's figures, then run: rfexhibit build %s\n", path)
	return nil
}

// namedBy lists the examples' files that a TOML file names outside its comments, and those that they name.
func namedBy(toml []byte) (files []file) {
	for line := range strings.Lines(string(toml)) {
		setting, _, _ := strings.Cut(line, "#")
		_, value, _ := strings.Cut(setting, "=")
		name, _ := strconv.Unquote(strings.TrimSpace(value))
		if data, err := fs.ReadFile(examples.Files(), name); err == nil {
			files = append(files, file{name, data})
			if filepath.Ext(name) == productExtension {
				files = append(files, namedBy(data)...)
			}
		}
	}
	return files
}
