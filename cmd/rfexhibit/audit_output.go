package main

import (
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/cmd/internal/advice"
	"github.com/rfexhibit/rfexhibit/cmd/internal/document"
)

// printAudit is for a reviewer in a hurry: the conclusion, then what differs, then what is not checked.
func printAudit(w io.Writer, r *result.Product, notes []string) {
	fmt.Fprintln(w, advice.Counts(r))
	fmt.Fprint(w, advice.Verdict(r))
	if r.Verdict == result.Unknown {
		for _, lack := range r.Audit.Lacks {
			if flags[lack] != "" {
				fmt.Fprintf(w, " Give %s.", flags[lack])
			}
		}
	}
	fmt.Fprintln(w)
	for _, sentence := range append(notes, advice.Assumed(r)...) {
		fmt.Fprintln(w, sentence)
	}
	fmt.Fprintln(w)
	printDiffering(w, r)
	printUnchecked(w, r)
}

var flags = map[string]string{
	"frequency": `--frequency, such as --frequency "902-928 MHz"`,
	"gain":      `--gain, such as --gain "2 dBi"`,
	"distance":  `--distance, such as --distance "20 cm"`,
	"market":    "--market, such as --market fcc",
}

// flagFor names the flag that would let a bare table's result be checked.
func flagFor(needs string, r *result.Product) string {
	if r.Audit == nil || flags[needs] == "" {
		return ""
	}
	return "; give " + flags[needs]
}

func printDiffering(w io.Writer, r *result.Product) {
	disputed := r.Disputed()
	if disputed == nil {
		return
	}
	fmt.Fprintln(w, "Results that differ, worst first")
	rows := table{{"Line", "Transmitter", "Column", "Printed", "Ours", "Error is", "Changes verdict", "Likely cause"}}
	switch {
	case disputed[0].Place.Line == 0:
		rows[0][0] = "Where"
	case r.Input.Table != nil:
		rows[0][0] = "Row"
	}
	for _, c := range disputed {
		side, verdict := "on the safe side", "no"
		if c.Unsafe {
			side = "UNSAFE"
		}
		if c.ChangesVerdict {
			verdict = "YES"
		}
		rows.add(advice.Where(c), c.Transmitter.Name, c.Column, c.Claimed.Text, c.Recomputed.Text, side, verdict, advice.Cause(c))
	}
	rows.print(w)
	fmt.Fprintln(w)
}

func printUnchecked(w io.Writer, r *result.Product) {
	groups := advice.Unchecked(r)
	if groups == nil {
		return
	}
	fmt.Fprintln(w, "Not checked")
	rows := table{{"Column", "Results", "Reason"}}
	for _, g := range groups {
		rows.add(g.Column, fmt.Sprint(g.Count), g.Reason+flagFor(g.Needs, r))
	}
	rows.print(w)
	fmt.Fprintln(w)
}

// printColumns shows in brief what each column of a table was taken for.
func printColumns(w io.Writer, opened *document.Opened) {
	t := opened.Read.Table
	if t == nil || t.Columns == nil {
		return
	}
	fmt.Fprintf(w, "How %s was read (--explain shows the evidence)\n", t.File)
	rows, last := table{{"Table", "Column", "Heading", "Read as"}}, ""
	for _, c := range t.Columns {
		name := c.Table
		if name == last {
			name = ""
		}
		if !strings.ContainsFunc(c.Letter, unicode.IsLetter) { // as in a sideways table
			rows[0][1] = "Row"
		}
		rows.add(opened.Locate(name), c.Letter, c.Heading, c.Meaning)
		last = c.Table
	}
	rows.print(w)
	var counted strings.Builder
	printCounted(&counted, t)
	fmt.Fprint(w, opened.Locate(counted.String()))
}

func printCounted(w io.Writer, t *product.Table) {
	if t != nil && t.Counted != "" {
		fmt.Fprintf(w, "The power in %s is taken from %s.\n", t.File, t.Counted)
	}
}
