package document

import (
	"slices"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/cmd/internal/document/content"
	"github.com/rfexhibit/rfexhibit/cmd/internal/lazy"
)

// table is one of a document's tables, with the lines that speak for it.
type table struct {
	index        int // among the blocks
	rows         []content.Row
	above, below []line
	isJoined     bool // words that may have broken at the end of a line are joined
	alone        *trial
}

// line is a paragraph, or a label with its value.
type line struct {
	index       int
	place, text string
}

// pickTables keeps the tables that hold powers. The table reader decides that, for each one by itself.
func (d *document) pickTables() {
	seen := map[string]bool{} // a header box stands on every page
	gains := d.gainsInDBi()
	for i, b := range d.blocks {
		if b.Rows == nil || b.IsRunning && seen[textOf(b.Rows)] || isOfTheRules(b.Rows) {
			continue
		}
		seen[textOf(b.Rows)] = true
		t := d.read(&table{index: i, rows: withGainUnit(b.Rows, gains), above: d.linesAbove(i), below: d.linesBelow(i)})
		read := t.alone.bare.Read.Table
		listsPowers := read != nil && read.HoldsAPower && !isLabelled(b.Rows) && powerUnit().MatchString(textOf(b.Rows))
		if t.alone.results() > 0 || listsPowers {
			d.tables = append(d.tables, t)
		}
	}
}

var (
	powerUnit    = lazy.Compile(`(?i)dBm|dBW|\b[mµu]?W\b|watt|V/m`)
	formulaInF   = lazy.Compile(`\d ?/ ?√?[fƒ]|[fƒ] ?/ ?\d|\d ?[×x*]? ?√?[fƒ][ᵃ⁰-⁹²\d]|\d ?√ ?[fƒ]`)
	uncertainty  = lazy.Compile(`(?i)uncertaint`)
	gainHeading  = lazy.Compile(`(?i)^(max\S* |peak )?(ant\S* )?gain$`)
	numberAndDBi = lazy.Compile(`(?i)(-?\d+(?:\.\d+)?) ?dBi`)
)

// isOfTheRules reports a table of limits, which has formulas of the frequency, or one of measurement uncertainties.
func isOfTheRules(rows []content.Row) bool {
	heading := textOf(rows[:1])
	return formulaInF().MatchString(textOf(rows[1:])) || uncertainty().MatchString(heading) && !powerUnit().MatchString(heading)
}

// gainsInDBi are the numbers that the document anywhere gives with that unit.
func (d *document) gainsInDBi() map[float64]bool {
	gains := map[float64]bool{}
	for _, b := range d.blocks {
		for _, m := range numberAndDBi().FindAllStringSubmatch(b.Text+textOf(b.Rows), -1) {
			gain, _ := strconv.ParseFloat(m[1], 64)
			gains[gain] = true
		}
	}
	return gains
}

// withGainUnit adds dBi to a heading that has no unit, if the document gives each of its numbers in dBi elsewhere.
func withGainUnit(rows []content.Row, gains map[float64]bool) []content.Row {
	column := slices.IndexFunc(rows[0].Cells, func(c content.Cell) bool { return gainHeading().MatchString(c.Text) })
	isNotGiven := func(row content.Row) bool {
		gain, err := strconv.ParseFloat(row.Cells[column].Text, 64)
		return err != nil || !gains[gain]
	}
	if column < 0 || slices.ContainsFunc(rows[1:], isNotGiven) {
		return rows
	}
	rows = slices.Clone(rows)
	rows[0].Cells = slices.Clone(rows[0].Cells)
	rows[0].Cells[column] = content.Cell{Text: rows[0].Cells[column].Text + " (dBi)"}
	return rows
}

// read tries a table with its broken words apart and joined, and keeps the interpretation that the table's own numbers fit better.
func (d *document) read(t *table) *table {
	t.alone = d.try([]*table{t}, stated{})
	mayBeBroken := slices.ContainsFunc(t.rows, func(row content.Row) bool {
		return slices.ContainsFunc(row.Cells, func(c content.Cell) bool { return c.Joined != "" })
	})
	if !mayBeBroken {
		return t
	}
	joined := *t
	joined.isJoined = true
	joined.alone = d.try([]*table{&joined}, stated{})
	if t.alone.isBetterThan(joined.alone) {
		return t
	}
	return &joined
}

// isLabelled reports a table of labels and values, such as a product's description.
func isLabelled(rows []content.Row) bool {
	const mostCells = 3 // a group, a label and a value
	wide, pairs := 0, 0
	for _, row := range rows {
		switch cells := len(filled(row)); {
		case cells > mostCells:
			wide++
		case cells <= 2:
			pairs++
		}
	}
	return pairs > len(rows)/2 && wide <= len(rows)/4
}

// filled lists a row's texts, each merged cell once.
func filled(row content.Row) (texts []string) {
	for _, cell := range slices.Compact(slices.Clone(row.Cells)) {
		if cell.Text != "" && cell.Text != ":" {
			texts = append(texts, cell.Text)
		}
	}
	return texts
}

func textOf(rows []content.Row) (text string) {
	var b strings.Builder
	for _, row := range rows {
		b.WriteString(strings.Join(filled(row), " ") + "\n")
	}
	return b.String()
}

var (
	sectionHeading = lazy.Compile(`^\d+(\.\d+)*\.? +\p{Lu}[^.:=]{0,60}$`)
	noteMark       = lazy.Compile(`(?i)^\*|^\(?(notes?|remarks?|anmerkung|hinweis)\b|^(注|备注|備註)|^\(?1[.)]`)
)

// A long paragraph quotes the rules, whose distances and powers are not the product's.
const (
	longestCaption = 160
	mostCaptions   = 6
)

// linesAbove goes back to the table or the numbered heading before.
func (d *document) linesAbove(index int) (lines []line) {
	for i, b := range slices.Backward(d.blocks[:index]) {
		if b.IsRunning {
			continue
		}
		if b.Rows != nil || len(lines) == mostCaptions || len(b.Text) > longestCaption {
			break
		}
		if sectionHeading().MatchString(b.Text) {
			_, title, _ := strings.Cut(b.Text, " ")
			lines = append(lines, line{i, b.Place, title})
			break
		}
		lines = append(lines, line{i, b.Place, b.Text})
	}
	slices.Reverse(lines)
	return lines
}

// linesBelow are a table's notes.
func (d *document) linesBelow(index int) (lines []line) {
	for i := index + 1; i < len(d.blocks) && len(lines) < 2*mostCaptions; i++ {
		b := d.blocks[i]
		switch {
		case b.IsRunning:
		case b.Rows != nil, lines == nil && !noteMark().MatchString(b.Text), lines != nil && isHeadingAfterNotes(b.Text):
			return lines
		case len(b.Text) <= 2*longestCaption:
			lines = append(lines, line{i, b.Place, b.Text})
		}
	}
	return lines
}

// isHeadingAfterNotes tells a numbered heading from a numbered note by its few words.
func isHeadingAfterNotes(text string) bool {
	const mostWords = 4
	return sectionHeading().MatchString(text) && len(strings.Fields(text)) <= mostWords
}
