package audit

import (
	"fmt"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/product"
)

// nameCauses prefers the error that explains the most rows of a column. It names none if another fits as well.
func nameCauses(findings [][]finding, transmitters []product.Transmitter) {
	type causeKey struct {
		columnKey
		cause string
	}
	rows := map[causeKey]int{}
	for _, row := range findings {
		for _, f := range row {
			for _, s := range f.mistakes {
				rows[causeKey{columnKey{f.Table, f.Column}, s.cause}]++
			}
		}
	}
	for i, row := range findings {
		for j := range row {
			f, most := &row[j], 0
			for _, s := range f.mistakes {
				explained := rows[causeKey{columnKey{f.Table, f.Column}, s.cause}]
				if explained == most {
					f.cause = ""
				}
				if explained > most {
					f.cause, most = s.cause, explained
				}
			}
			if f.outcome == differs && f.mistakes == nil {
				f.cause = fromAnotherRow(*f, findings, transmitters, i)
			}
		}
		findSwaps(row)
	}
}

// findSwaps finds two results of a row that each hold the other's value.
func findSwaps(row []finding) {
	holds := func(f, other finding) bool {
		isAlike := f.Figure.Unit.Dimension == other.Figure.Unit.Dimension
		return f.outcome == differs && other.ours.value != 0 && isAlike && agree(f.Claim, other.ours)
	}
	for i, f := range row {
		for j, other := range row {
			if i != j && holds(f, other) && holds(other, f) {
				row[i].cause = fmt.Sprintf("swapped with the column %q", other.Column)
			}
		}
	}
}

// fromAnotherRow finds a nearby transmitter whose value a result holds.
func fromAnotherRow(f finding, findings [][]finding, transmitters []product.Transmitter, at int) string {
	const closely = 0.005
	for _, i := range []int{at - 1, at + 1, at - 2, at + 2, at - 3, at + 3} {
		if i < 0 || i >= len(findings) || f.Kind == claim.Verdict {
			continue
		}
		for _, other := range findings[i] {
			fits := f.Figure.Covers(other.ours.value, 0.5) || apart(f.Figure, other.ours.value) <= closely
			if other.Column == f.Column && other.ours.value != 0 && fits {
				return fmt.Sprintf("it is the value of another row, %q", transmitters[i].Name)
			}
		}
	}
	return ""
}
