package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/proposal"
)

// tableFlags say what a product file would say of a bare table.
type tableFlags struct {
	proposal.Choices
	columns []string
}

func (f *tableFlags) addTo(command *cobra.Command) {
	flags := command.Flags()
	flags.StringVar(&f.Distance, "distance", "", "the least `DISTANCE` from people, such as \"20 cm\" (default: the table's)")
	flags.StringVar(&f.Market, "market", "", "the `MARKET`: "+strings.Join(calc.Markets(), ", ")+" (default: the one that the table's results fit)")
	flags.StringVar(&f.Procedure, "procedure", "", "the FCC's `PROCEDURE`: d04 or d01 (default: likewise)")
	flags.StringArrayVar(&f.columns, "column", nil, "settle a column, as in \"Antenna Gain=gain (dBi)\"; `HEADING=MEANING` may be repeated")
}

func (f *tableFlags) given() bool { return f.Distance+f.Market+f.Procedure != "" || f.columns != nil }

func (f *tableFlags) check() error {
	f.Market, f.Procedure = strings.ToLower(f.Market), strings.ToLower(f.Procedure)
	switch {
	case f.Market != "" && !slices.Contains(calc.Markets(), f.Market):
		return fmt.Errorf("there is no market %q; --market takes %s", f.Market, strings.Join(calc.Markets(), ", "))
	case f.Procedure != "" && f.Procedure != "d01" && f.Procedure != "d04":
		return fmt.Errorf("there is no procedure %q; --procedure takes d04 or d01", f.Procedure)
	case f.Procedure != "" && f.Market != "" && f.Market != "fcc":
		return errors.New("--procedure is for the FCC alone; leave it out")
	}
	for _, column := range f.columns {
		at := strings.LastIndex(column, "=")
		if at < 0 {
			return fmt.Errorf(`--column takes a heading or letter, = and a meaning, as in "D=gain (dBi)", not %q`, column)
		}
		f.Columns = append(f.Columns, proposal.Line{Key: strings.Trim(column[:at], `" `), Value: strings.Trim(column[at+1:], `" `)})
	}
	return nil
}

// propose reads a bare table. If that fails, it shows how far the reading got.
func (f *tableFlags) propose(table, productFile string, reading io.Writer, o *outcome) (*proposal.Proposal, error) {
	p, err := proposal.Around(table, productFile, f.Choices)
	o.diagnostics = p.Warnings
	if err == nil {
		return p, nil
	}
	printReading(reading, p.Table)
	var flags []string
	if p.Table != nil {
		for _, c := range p.Table.Columns {
			if c.Guess != "" {
				flags = append(flags, fmt.Sprintf(`--column "%s=%s"`, c.Letter, c.Guess))
			}
		}
	}
	if flags != nil {
		fmt.Fprintf(reading, "Without a product file, settle each column in doubt by a flag, such as: %s\n", strings.Join(flags, " "))
	}
	return nil, err
}

// printReading shows what each column of a table was taken for.
func printReading(w io.Writer, t *product.Table) {
	if t == nil || t.Columns == nil {
		return
	}
	fmt.Fprintf(w, "How %s was read\n", t.File)
	rows := table{{"Column", "Heading", "Read as"}}
	for _, c := range t.Columns {
		rows.add(c.Letter, c.Heading, c.Meaning)
	}
	rows.print(w)
	printCounted(w, t)
	fmt.Fprintln(w)
}

func printCounted(w io.Writer, t *product.Table) {
	if t != nil && t.Counted != "" {
		fmt.Fprintf(w, "The power that counts in %s is that of %s.\n", t.File, t.Counted)
	}
}
