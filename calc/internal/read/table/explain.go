package table

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/read/layout"
	m "github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
)

// Explain accounts for every number: each table and column with its evidence and its cells, and each line outside them.
func (f *File) Explain() string {
	var b strings.Builder
	used := map[string]bool{}
	for _, s := range f.sources {
		s.explain(&b, used)
	}
	for i := range f.pages {
		f.explainLines(&b, &f.pages[i])
	}
	if len(used) > 0 {
		b.WriteString("The rules of reading that were used\n")
	}
	docs := m.Heuristics()
	for _, name := range slices.Sorted(maps.Keys(used)) {
		fmt.Fprintf(&b, "  %s: %s\n", name, docs[name])
	}
	return b.String()
}

func (s *source) explain(b *strings.Builder, used map[string]bool) {
	shape := "a transmitter in each row"
	if s.Sideways {
		shape = "sideways"
	}
	fmt.Fprintf(b, "The table at %s: %s, with %s", s.place().Name, shape, counted(len(s.Rows), "row"))
	if s.status != readable {
		fmt.Fprintf(b, "; not read: %s", s.why)
	}
	b.WriteString("\n")
	for _, c := range s.Columns {
		if c.Heading().Text != "" || c.Texts() != nil {
			s.explainColumn(b, c, used)
		}
	}
	for _, row := range slices.Sorted(maps.Keys(s.rowUse)) {
		fmt.Fprintf(b, "  %s: %s\n", s.NameRow(s.Rows[row]), s.rowUse[row])
	}
	b.WriteString("\n")
}

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

func (s *source) explainColumn(b *strings.Builder, c m.Column, used map[string]bool) {
	fmt.Fprintf(b, "  %s: %s\n", s.NameColumn(c.Index), s.describe(c))
	for i, f := range s.Findings[c.Index] {
		mark := "      "
		if s.Decided(c.Index, i) {
			mark = "    → "
		}
		var said []string
		if f.Use != nil {
			said = append(said, f.Use.String())
		}
		if f.Unit != nil {
			said = append(said, "in "+f.Unit.Spelling)
		}
		if f.Evidence != "" {
			said = append(said, "("+f.Evidence+")")
		}
		fmt.Fprintf(b, "%s%s: %s\n", mark, f.Heuristic, strings.Join(said, " "))
		used[f.Heuristic] = true
	}
	b.WriteString("      cells:")
	for i, row := range s.Rows {
		if i > 0 {
			b.WriteString(" |")
		}
		b.WriteString(" " + oneLine(row.Cells[c.Index].Text))
	}
	b.WriteString("\n")
}

// explainLines lists the titles, notes and other data of a sheet, with the values that they give.
func (f *File) explainLines(b *strings.Builder, page *layout.Page) {
	const mostOfOtherData = 20
	lines := page.Lines
	if page.Tables == nil {
		lines = lines[:min(len(lines), mostOfOtherData)]
	}
	if lines == nil {
		return
	}
	b.WriteString("Lines outside the tables\n")
	for _, line := range lines {
		fmt.Fprintf(b, "  %s: %s\n", f.linePlace(page, line.Row).Name, line.Text)
		for _, c := range line.Captions() {
			if page.Tables != nil {
				fmt.Fprintf(b, "      gives %s to the rows that lack such a value\n", c.Text)
			}
		}
	}
	if len(lines) < len(page.Lines) {
		fmt.Fprintf(b, "  and %s of other data\n", counted(len(page.Lines)-len(lines), "more line"))
	}
	b.WriteString("\n")
}
