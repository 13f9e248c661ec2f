package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/cmd/internal/advice"
)

// summarize prints what "check" shows of a product.
func summarize(w io.Writer, r *result.Product) {
	for _, a := range r.Assessments {
		fmt.Fprintf(w, "%s: %s\n", advice.Heading(a), a.Verdict)
		if a.Condition.Least && a.Verdict == result.Compliant {
			fmt.Fprintf(w, "  The minimum separation distance is %v.\n", a.Separation)
		}
		transmitterTable(a).print(w)
		if a.Sums != nil {
			fmt.Fprintln(w)
			sumTable(a).print(w)
		}
		printRemedies(w, r, a)
		fmt.Fprintln(w)
	}
	if len(r.Assessments) > 1 {
		fmt.Fprintln(w, "Side by side")
		sideBySide(r.Assessments).print(w)
		fmt.Fprintln(w)
	}
	printCounted(w, r.Input.Table)
	fmt.Fprintf(w, "%s: %s: %s\n", r.Input.File, r.Input.Name, r.Verdict)
}

// shown prints a figure that may be absent.
func shown(f *result.Figure) string {
	if f == nil {
		return ""
	}
	return f.String()
}

// nearest is the least distance that calculation can vouch for.
func nearest(minDistance, reactiveZone *result.Figure) string {
	if reactiveZone != nil {
		return reactiveZone.String() + " (λ/4)"
	}
	return shown(minDistance)
}

func transmitterTable(a *result.Assessment) table {
	rows := table{{"Transmitter", "Distance", "Method", "Result", "Limit", "Margin", "Min. distance", "Max. gain", "Verdict"}}
	for _, t := range a.Transmitters {
		basis, density := &result.Check{Method: "none applies"}, &result.Check{}
		if t.Basis != nil {
			basis = t.Basis
		}
		i := slices.IndexFunc(t.Checks, func(c *result.Check) bool { return c.MinDistance != nil && !c.Informative })
		if i >= 0 {
			density = t.Checks[i]
		}
		rows.add(t.Input.Name, t.Distance.String(), string(basis.Method), shown(basis.Value), shown(basis.Limit), shown(basis.Margin),
			nearest(density.MinDistance, density.ReactiveZone), shown(density.MaxGain), string(t.Verdict))
	}
	return rows
}

func sumTable(a *result.Assessment) table {
	rows := table{{"Together", "Sum (limit 1)", "Min. distance", "Verdict"}}
	for _, s := range a.Sums {
		total := shown(s.Total)
		if s.Exemption != nil {
			total = "exempt"
		} else if s.Total == nil {
			total = "no term for " + s.Lacking[0]
		}
		if s.StimulationH != nil {
			total += "; stimulation " + strings.TrimPrefix(shown(s.StimulationE)+", ", ", ") + shown(s.StimulationH)
		}
		rows.add(advice.Together(s), total, nearest(s.MinDistance, s.ReactiveZone), string(s.Verdict))
	}
	return rows
}

func printRemedies(w io.Writer, r *result.Product, a *result.Assessment) {
	if a.Verdict != result.Compliant {
		fmt.Fprintln(w)
	}
	for _, sentence := range advice.Remedies(r.Input, a) {
		fmt.Fprintln(w, " ", sentence)
	}
}

// sideBySide has a column for each market and condition.
func sideBySide(assessments []*result.Assessment) table {
	heading, last := []string{"Transmitter"}, []string{"Product"}
	var rows table
	rowOf := map[string]int{}
	for i, a := range assessments {
		heading, last = append(heading, advice.Heading(a)), append(last, string(a.Verdict))
		for _, t := range a.Transmitters {
			name := t.Input.Name
			_, seen := rowOf[name]
			if !seen {
				rowOf[name] = len(rows)
				rows.add(append([]string{name}, slices.Repeat([]string{"not sold"}, len(assessments))...)...)
			}
			rows[rowOf[name]][i+1] = string(t.Verdict)
		}
	}
	return slices.Concat(table{heading}, rows, table{last})
}
