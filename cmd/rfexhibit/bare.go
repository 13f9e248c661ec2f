package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/cmd/internal/proposal"
)

// tableFlags say what a product file would say of a bare table.
type tableFlags struct {
	proposal.Choices
	columns []string
	explain bool
}

func (f *tableFlags) addTo(command *cobra.Command) {
	flags := command.Flags()
	flags.StringVar(&f.Distance, "distance", "", "the minimum `DISTANCE` from people, such as \"20 cm\" (default: the table's)")
	flags.StringVar(&f.Market, "market", "", "the `MARKET`: "+strings.Join(calc.Markets(), ", ")+" (default: the one that the table's results fit)")
	flags.StringVar(&f.Procedure, "procedure", "", "the FCC's `PROCEDURE`: d04 or d01 (default: the one that the table's results fit)")
	flags.StringArrayVar(&f.columns, "column", nil, "map a column, as in \"Antenna Gain=gain (dBi)\"; `HEADING=MEANING` may be repeated")
	flags.StringVar(&f.Frequency, "frequency", "", "the `FREQUENCY`, range or band name of the rows that have none")
	flags.StringVar(&f.Gain, "gain", "", "the antenna `GAIN` of the rows that have none, such as \"2 dBi\"")
	flags.StringArrayVar(&f.Sheets, "sheet", nil, "read only this `WORKSHEET`; may be repeated")
	flags.BoolVar(&f.explain, "explain", false, explainHelp)
}

const tableFlagNames = "--distance, --market, --procedure, --frequency, --gain, --sheet and --column"

func (f *tableFlags) given() bool {
	return f.Distance+f.Market+f.Procedure+f.Frequency+f.Gain != "" || f.columns != nil || f.Sheets != nil
}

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
