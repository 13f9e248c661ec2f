package layout

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/read/sheet"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// panel is the columns of a sideways table that belong together: labels, units, and a value for each record.
// A second panel gives the same values in another unit, or further labels and values.
type panel struct{ labels, units, values []int }

type columnKind int

const (
	empty columnKind = iota
	ofWords
	ofUnits
	ofValues
)

// kindOf says what a sheet's column holds in some rows.
func (f *finder) kindOf(rows []sheet.Row, x int) columnKind {
	var texts, units, values int
	for _, row := range rows {
		switch cell := row.At(x); {
		case words.IsBlank(cell.Text), isRowNumber(row, x):
		case holdsValue(cell) && !strings.Contains(strings.TrimLeft(cell.Text, "<>= "), "="): // which is a step of working
			values++
		case words.IsUnit(cell.Text, f.Keys):
			units++
		default:
			texts++
		}
	}
	switch {
	case values > 0 && 2*values >= texts+units:
		return ofValues
	case units > 0 && 2*units >= texts:
		return ofUnits
	case texts > 0:
		return ofWords
	}
	return empty
}

// panelsOf sorts the columns of a sideways table. There is at least one panel, with a label and a value.
func (f *finder) panelsOf(rows []sheet.Row) []panel {
	width := 0
	for _, row := range rows {
		width = max(width, len(row.Cells))
	}
	panels := []panel{{}}
	for x := range width {
		p, kind := &panels[len(panels)-1], f.kindOf(rows, x)
		hasEnded := p.values != nil && p.units != nil && slices.Max(p.units) > slices.Max(p.values)
		isSparse := p.values != nil && 2*count(rows, func(row sheet.Row) bool { return holdsValue(row.At(x)) }) < len(rows) &&
			!f.givesARadio(rows, panels[0], x)
		switch {
		case kind == empty:
		case p.labels == nil, kind == ofWords && p.values == nil:
			p.labels = append(p.labels, x)
		case kind == ofWords:
			panels = append(panels, panel{labels: []int{x}})
		case kind == ofUnits:
			p.units = append(p.units, x)
		case hasEnded && !repeatsUnits(rows, slices.Max(p.units), x+1), isSparse && len(p.values) == 1:
			panels = append(panels, panel{labels: panels[0].labels, values: []int{x}})
		default:
			p.values = append(p.values, x)
		}
	}
	if panels[0].values == nil {
		panels[0].values = []int{slices.IndexFunc(rows[0].Cells, holdsValue)}
	}
	return slices.DeleteFunc(panels, func(p panel) bool { return p.values == nil }) // a column of remarks
}

// givesARadio reports a column with both a frequency and a power, under the labels of a panel.
func (f *finder) givesARadio(rows []sheet.Row, p panel, x int) bool {
	var hasFrequency, hasPower bool
	for _, row := range rows {
		label := f.heading(strings.Join(p.labelIn(row), " "))
		hasFrequency = hasFrequency || holdsValue(row.At(x)) && label.Says(words.Frequency)
		hasPower = hasPower || holdsValue(row.At(x)) && label.IsAboutAPower()
	}
	return hasFrequency && hasPower
}

// apart splits panels into tables. A panel starts one if it has labels of its own for a whole radio.
func (f *finder) apart(rows []sheet.Row, panels []panel) (tables [][]panel) {
	for i, p := range panels {
		hasOwnLabels := !slices.Equal(p.labels, panels[0].labels)
		if i == 0 || hasOwnLabels && f.givesARadio(rows, p, p.values[0]) && f.givesARadio(rows, panels[0], panels[0].values[0]) {
			tables = append(tables, nil)
		}
		tables[len(tables)-1] = append(tables[len(tables)-1], p)
	}
	return tables
}

// repeatsUnits reports two columns with the same units, which then belong to two records.
func repeatsUnits(rows []sheet.Row, left, right int) bool {
	return !slices.ContainsFunc(rows, func(row sheet.Row) bool { return row.At(left).Text != row.At(right).Text })
}

// labelIn lists the parts of a row's heading. A symbol or a formula beside a label in words is none.
func (p panel) labelIn(row sheet.Row) (parts []string) {
	const longestSymbol = 5
	for _, x := range p.labels {
		text := row.At(x).Text
		isSymbol := len([]rune(text)) <= longestSymbol && !words.IsUnit(text, nil) || strings.ContainsAny(text, "=×*√")
		hasWords := slices.ContainsFunc(p.labels, func(other int) bool { return other != x && len(row.At(other).Text) > len(text) })
		if !words.IsBlank(text) && !(isSymbol && hasWords && !words.Concepts(text).Says(words.EIRP, words.ERP, words.Limit, words.Gain)) {
			parts = append(parts, text)
		}
	}
	for _, x := range p.units {
		unit := strings.Trim(row.At(x).Text, "()[] ")
		if !words.IsBlank(unit) && !words.Concepts(unit).Says(words.Remark) && !strings.EqualFold(strings.TrimSuffix(unit, "s"), "unit") {
			parts = append(parts, "("+unit+")")
		}
	}
	if len(parts) > 0 && strings.HasSuffix(parts[0], "=") { // as in "G =", which the words after its value explain
		parts[0] = strings.TrimSpace(strings.TrimSuffix(parts[0], "="))
		texts := filled(row)
		last := texts[len(texts)-1]
		if len([]rune(parts[0])) <= longestSymbol && !words.LooksNumeric(last) && !words.IsUnit(last, nil) {
			explanation, _, _ := strings.Cut(last, ";")
			parts = append(parts, explanation)
		}
	}
	if len(parts) == 1 && len(p.units) > 0 && !words.IsBlank(row.At(p.units[0]).Text) {
		parts[0] = strings.Trim(parts[0], "()")
	}
	return parts
}
