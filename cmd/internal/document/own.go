package document

import (
	"cmp"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/cmd/internal/document/content"
	"github.com/rfexhibit/rfexhibit/cmd/internal/lazy"
)

// Our own exhibits head some columns with the symbols of their formulas, and repeat each value in several tables.
// So only their tables of results are audited, under headings that stand by themselves.

var (
	ownHeadings = lazy.Compile(`^Transmitter\tFrequency\(.Hz\)\tMaximumpower\(dBm\)\t.*\tRatio\t(.*\t)?Result$`)
	ownUse      = lazy.Compile(`The results are for [a-z ]+\.`)
	ownFailure  = lazy.Compile(`^(Not compliant|Evaluation required)\. `)
	ownUnit     = lazy.Compile(`\(.*\)$`)
)

// plainHeadings are by the heading without its unit and its spaces. An empty one is left out.
var plainHeadings = map[string]string{
	"Maximumpower": "Maximum conducted power", "S": "Power density", "E": "E-field strength", "Rmin": "Minimum safe distance",
	"Powercompared": "Calculation result", "P": "", "X,notrounded": "Calculated exclusion value", "X": "Calculated result",
	"ThresholdN": "Threshold", "Cableloss": "Cable loss", "Dutycycle": "Duty cycle", "Result": "",
}

func squeezed(c content.Cell) string { return strings.Join(strings.Fields(c.Text), "") }

func isOwn(b content.Block) bool {
	if len(b.Rows) < 2 {
		return false
	}
	var headings []string
	for _, c := range b.Rows[0].Cells {
		headings = append(headings, squeezed(c))
	}
	return ownHeadings().MatchString(strings.Join(headings, "\t"))
}

// pickOwnTables reports whether the document is one of our exhibits.
func (d *document) pickOwnTables() bool {
	for i, b := range d.blocks {
		isReported := isOwn(b) && strings.Contains(textOf(b.Rows[:1]), "Reported")
		switch {
		case ownFailure().MatchString(b.Text), isReported: // for reasons that the audited rows may not show
			d.lacksAPart = true
		case isOwn(b):
			use := d.ownUseAbove(i)
			d.isForOtherUse = d.isForOtherUse || use.text != usualUse
			d.tables = append(d.tables, d.read(&table{index: i, rows: inPlainWords(b.Rows), above: []line{use}}))
		}
	}
	return slices.ContainsFunc(d.blocks, isOwn)
}

const usualUse = "The results are for the general public."

// ownUseAbove gives each table a title, so that it does not take that of the one before.
func (d *document) ownUseAbove(index int) line {
	use := line{index, d.blocks[index].Place, usualUse}
	for _, b := range slices.Backward(d.blocks[:index]) {
		if b.Rows != nil && !b.IsRunning {
			break
		}
		use.text = cmp.Or(ownUse().FindString(b.Text), use.text)
	}
	return use
}

// inPlainWords also gives an EIRP, which stands among the conducted powers, a column of its own.
func inPlainWords(rows []content.Row) []content.Row {
	const power = 2
	isEIRP := func(row content.Row) bool { return strings.HasSuffix(row.Cells[power].Text, "EIRP") }
	hasEIRP := slices.ContainsFunc(rows, isEIRP)
	plain := make([]content.Row, len(rows))
	for column, heading := range rows[0].Cells {
		unit := ownUnit().FindString(squeezed(heading))
		name := strings.TrimSuffix(squeezed(heading), unit)
		words, isRenamed := plainHeadings[name]
		if isRenamed && words == "" {
			continue
		}
		plain[0].Cells = append(plain[0].Cells, content.Cell{Text: strings.TrimSpace(cmp.Or(words, name) + " " + unit)})
		for i, row := range rows[1:] {
			cell := row.Cells[column]
			if column == power && isEIRP(row) {
				cell = content.Cell{}
			}
			plain[i+1].Cells = append(plain[i+1].Cells, cell)
		}
	}
	for i, row := range rows {
		plain[i].Place = row.Place
		switch {
		case !hasEIRP:
		case i == 0:
			plain[i].Cells = append(plain[i].Cells, content.Cell{Text: "Maximum EIRP (dBm)"})
		case isEIRP(row):
			plain[i].Cells = append(plain[i].Cells, content.Cell{Text: strings.TrimSuffix(row.Cells[power].Text, "EIRP")})
		default:
			plain[i].Cells = append(plain[i].Cells, content.Cell{})
		}
	}
	return plain
}
