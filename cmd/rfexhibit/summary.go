package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/result"
)

// summarize prints what "check" shows of a product.
func summarize(w io.Writer, r *result.Product) {
	for _, a := range r.Assessments {
		fmt.Fprintf(w, "%s: %s\n", heading(a), a.Verdict)
		if a.Condition.Least && a.Verdict == result.Compliant {
			fmt.Fprintf(w, "  The least distance is %v.\n", *a.Condition.Distance)
		}
		transmitterTable(a).print(w)
		if a.Sums != nil {
			fmt.Fprintln(w)
			sumTable(a).print(w)
		}
		printRemedies(w, a)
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

func heading(a *result.Assessment) string {
	if a.Condition.Name == "" {
		return strings.ToUpper(a.Market)
	}
	return fmt.Sprintf("%s (%s)", strings.ToUpper(a.Market), a.Condition.Name)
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
		if i := slices.IndexFunc(t.Checks, func(c *result.Check) bool { return c.MinDistance != nil && !c.Informative }); i >= 0 {
			density = t.Checks[i]
		}
		rows.add(t.Input.Name, t.Distance.String(), string(basis.Method), shown(basis.Value), shown(basis.Limit), shown(basis.Margin),
			nearest(density.MinDistance, density.ReactiveZone), shown(density.MaxGain), string(t.Verdict))
	}
	return rows
}

func together(s *result.Sum) string {
	const mostNames = 6
	if len(s.Radios) > mostNames {
		return fmt.Sprintf("%s + %d more", strings.Join(s.Radios[:mostNames-1], " + "), len(s.Radios)-mostNames+1)
	}
	return strings.Join(s.Radios, " + ")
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
		rows.add(together(s), total, nearest(s.MinDistance, s.ReactiveZone), string(s.Verdict))
	}
	return rows
}

func printRemedies(w io.Writer, a *result.Assessment) {
	if a.Verdict != result.Compliant {
		fmt.Fprintln(w)
	}
	for _, t := range a.Transmitters {
		switch ways := ways(t.Remedy); {
		case t.Hold != "":
			fmt.Fprintf(w, "  %s needs its own assessment of %s.\n", t.Input.Name, reason(t.Hold))
		case unmet(t) != nil && t.Verdict != result.ExceedsLimit:
			fmt.Fprintf(w, "  %s needs an inquiry to the regulator, since it misses these conditions: %s.\n", t.Input.Name, strings.Join(unmet(t), ", "))
		case ways != "":
			fmt.Fprintf(w, "  %s alone would pass %s.\n", t.Input.Name, ways)
		case t.Verdict != result.Compliant && t.Readings != nil:
			fmt.Fprintf(w, "  %s is not cleared by its readings.\n", t.Input.Name)
		case t.Verdict != result.Compliant:
			fmt.Fprintf(w, "  %s cannot be cleared by calculation at any power or distance.\n", t.Input.Name)
		}
	}
	if ways := ways(a.Remedy); ways != "" {
		fmt.Fprintf(w, "  All together would pass %s.\n", ways)
	}
}

func unmet(t *result.Transmitter) (ids []string) {
	for _, c := range t.Criteria {
		if !c.Met {
			ids = append(ids, c.ID)
		}
	}
	return ids
}

func ways(r result.Remedy) string {
	var ways []string
	if r.Level != nil {
		ways = append(ways, fmt.Sprintf("with %v less power (%v with tune-up)", r.Reduction, r.Level))
	} else if r.Reduction > 0 {
		ways = append(ways, fmt.Sprintf("with %v less power", r.Reduction))
	}
	if r.Distance > 0 {
		ways = append(ways, fmt.Sprintf("at %v", r.Distance))
	}
	return strings.Join(ways, ", or ")
}

// sideBySide has a column for each market and condition.
func sideBySide(assessments []*result.Assessment) table {
	rows := table{{"Transmitter"}}
	for _, t := range assessments[0].Transmitters {
		rows.add(t.Input.Name)
	}
	rows.add("Product")
	for _, a := range assessments {
		column := []string{heading(a)}
		for _, t := range a.Transmitters {
			column = append(column, string(t.Verdict))
		}
		for i, cell := range append(column, string(a.Verdict)) {
			rows[i] = append(rows[i], cell)
		}
	}
	return rows
}

func reason(r result.Reason) string { return strings.ReplaceAll(string(r), "-", " ") }
