// Package changes says in words how two versions of an exhibit's Markdown differ.
package changes

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/aymanbagabas/go-udiff"

	"github.com/rfexhibit/rfexhibit/cmd/internal/lazy"
)

// exhibit is the text of an exhibit without its formulas, which only repeat its tables.
type exhibit struct {
	lines     []string
	sentences []string
	rows      []row
}

// row is known by its table's caption and its first cells.
type row struct {
	table, name     string
	headings, cells []string
}

var (
	formula    = lazy.Compile("(?ms)^[> ]*```math\n.*?```\n")
	inlineMath = lazy.Compile(`\\.|\$[^$]+\$|\*+`)
	picture    = lazy.Compile(`!\[.*?\]\((?:images/)?(.*?)\)`)
	texMarks   = strings.NewReplacer("*", "", "$", "", "`", "", `\text`, "", `\mathrm`, "", `\sqrt`, "√", `\times`, "×", "{", "", "}", "", "_", "", `\`, "")
	marks      = lazy.Compile(`^(?:[>#-]+ )+|^<!-- | -->$`)
)

func plain(markdown string) string {
	text := marks().ReplaceAllString(picture().ReplaceAllString(markdown, "picture $1"), "")
	text = inlineMath().ReplaceAllStringFunc(text, func(found string) string {
		if found[0] == '\\' {
			return found[1:]
		}
		return texMarks.Replace(found)
	})
	return strings.TrimSpace(strings.ReplaceAll(text, "<br>", ", "))
}

func read(markdown string) (e exhibit) {
	var caption string
	var headings []string
	for line := range strings.Lines(formula().ReplaceAllString(markdown, "")) {
		line = strings.TrimSpace(line)
		switch {
		case strings.Trim(line, "|-:> ") == "":
			if line == "" {
				caption, headings = "", nil
			} else if headings == nil {
				headings = []string{}
			}
			continue
		case strings.HasPrefix(line, "<!-- caption: "):
			caption = strings.TrimPrefix(plain(line), "caption: ")
		case !strings.HasPrefix(line, "|"):
			e.sentences = append(e.sentences, plain(line))
		case headings == nil:
			headings = cellsOf(line)
		default:
			e.addRow(caption, headings, cellsOf(line))
		}
		e.lines = append(e.lines, plain(line)+"\n")
	}
	return e
}

func cellsOf(line string) (cells []string) {
	for cell := range strings.SplitSeq(strings.TrimSuffix(line[1:], "|"), " | ") {
		cells = append(cells, plain(strings.TrimSpace(cell)))
	}
	return cells
}

func (e *exhibit) addRow(caption string, headings, cells []string) {
	name := cells[0]
	if len(headings) > 1 && len(cells) > 1 && headings[0] == "Condition" {
		name += ", " + cells[1]
	}
	e.rows = append(e.rows, row{caption, name, headings, cells})
}

var plainHeadings = map[string]string{
	"T": "Tune-up tolerance", "D": "Duty factor", "P (mW)": "Average power (mW)", "Exposure ratio ri": "Exposure ratio",
	"S (mW/cm²)": "Power density (mW/cm²)", "S (W/m²)": "Power density (W/m²)", "Rmin (cm)": "Calculated distance (cm)",
}

func (r row) heading(column int) string {
	if column < len(r.headings) {
		return cmp.Or(plainHeadings[r.headings[column]], r.headings[column])
	}
	return ""
}

// against lists the cells that differ, as in "Gain (dBi) 1.20 → 3.50".
func (r row) against(old row) (differences []string) {
	for i, cell := range r.cells {
		at := i
		if len(r.headings) > 0 {
			at = slices.Index(old.headings, r.headings[min(i, len(r.headings)-1)])
		}
		switch {
		case at < 0 || at >= len(old.cells):
			differences = append(differences, r.heading(i)+" "+cell+" (new)")
		case old.cells[at] != cell:
			differences = append(differences, strings.TrimSpace(r.heading(i)+" "+old.cells[at]+" → "+cell))
		}
	}
	return differences
}

// Changes is how an exhibit differs from an earlier one.
type Changes struct {
	// Verdict is empty unless it has changed.
	Verdict string `json:"verdict"`
	// Values has a line for each row of a table that has changed, such as a transmitter's.
	Values []string `json:"values"`
	// Added and Removed are sentences.
	Added   []string `json:"added"`
	Removed []string `json:"removed"`
	Diff    string   `json:"diff"`
}

var verdict = lazy.Compile(`(?m)^> \*\*(Compliant|Not compliant|Evaluation required)\.\*\*`)

// Between compares two versions. A change that is only in a formula shows in Diff alone.
func Between(before, after string) (c Changes) {
	old, now := read(before), read(after)
	was, is := verdict().FindStringSubmatch(before), verdict().FindStringSubmatch(after)
	if was != nil && is != nil && was[1] != is[1] {
		c.Verdict = was[1] + " → " + is[1]
	}
	if distancesIn(before) != distancesIn(after) {
		c.Values = []string{"Separation distance: " + distancesIn(before) + " → " + distancesIn(after)}
	}
	c.Values = append(c.Values, changedRows(old.rows, now.rows)...)
	c.Added, c.Removed = without(now.sentences, old.sentences), without(old.sentences, now.sentences)
	c.Diff = udiff.Unified("on disk", "new", strings.Join(old.lines, ""), strings.Join(now.lines, ""))
	if c.Diff == "" {
		c.Diff = udiff.Unified("on disk", "new", before, after)
	}
	return c
}

var distance = lazy.Compile(`at a separation distance of ([\d.]+ [cm]?m)`)

func distancesIn(markdown string) string {
	var all []string
	for _, found := range distance().FindAllStringSubmatch(markdown, -1) {
		all = append(all, found[1])
	}
	return cmp.Or(strings.Join(all, ", "), "–")
}

func without(all, others []string) (rest []string) {
	seen := map[string]bool{}
	for _, text := range others {
		seen[text] = true
	}
	for _, text := range all {
		if !seen[text] {
			seen[text], rest = true, append(rest, text)
		}
	}
	return rest
}

// changedRows says each change once, although a value stands in several tables.
func changedRows(old, now []row) (lines []string) {
	type key struct{ table, name string }
	earlier := map[key][]row{}
	for _, r := range old {
		earlier[key{r.table, r.name}] = append(earlier[key{r.table, r.name}], r)
	}
	var names []string
	changed := map[string][]string{}
	note := func(name string, differences ...string) {
		if changed[name] == nil && differences != nil {
			names = append(names, name)
		}
		changed[name] = append(changed[name], without(differences, changed[name])...)
	}
	// A transmitter's own values come before the summaries that follow from them.
	isOwn := func(r row) bool { return r.heading(0) == "Transmitter" }
	own := slices.DeleteFunc(slices.Clone(now), func(r row) bool { return !isOwn(r) })
	for _, r := range append(own, slices.DeleteFunc(slices.Clone(now), isOwn)...) {
		k := key{r.table, r.name}
		if len(earlier[k]) == 0 {
			note(r.name, fmt.Sprintf("added to “%s”", r.table))
			continue
		}
		note(r.name, r.against(earlier[k][0])...)
		earlier[k] = earlier[k][1:]
	}
	for _, r := range old {
		if len(earlier[key{r.table, r.name}]) > 0 {
			note(r.name, fmt.Sprintf("removed from “%s”", r.table))
		}
	}
	for _, name := range names {
		lines = append(lines, name+": "+strings.NewReplacer(" to “”", "", " from “”", "").Replace(strings.Join(changed[name], "; ")))
	}
	return lines
}
