package sheet

import (
	"encoding/csv"
	"errors"
	"io"
	"strings"
)

// Delimited reads comma-, semicolon-, tab- or bar-separated text. It takes the
// separator under which one of the first lines scores highest as a heading, unless only another splits all lines evenly.
func Delimited(text string, score func(cells []string) int) (Sheet, error) {
	sheet, best := Sheet{Separator: ','}, 0
	lines := strings.SplitN(text, "\n", 101)
	for _, line := range lines[:min(len(lines), 100)] {
		for _, separator := range ",;\t|" {
			cells, _ := newReader(line[:min(len(line), 8192)], separator).Read()
			scored := score(cells)
			if scored > best {
				sheet.Separator, best = separator, scored
			}
		}
	}
	for _, separator := range ";\t" {
		if splitsEvenly(lines, separator) && !splitsEvenly(lines, sheet.Separator) {
			sheet.Separator = separator
		}
	}
	if strings.Count(text, string(sheet.Separator)) > maxCells {
		return sheet, errTooManyCells
	}
	reader := newReader(text, sheet.Separator)
	extraLines := 0 // that a spreadsheet does not show as rows
	if strings.HasPrefix(strings.ToLower(text), "sep=") {
		_, _ = reader.Read() // it has no quotes, and so no fault
		extraLines++
	}
	for {
		cells, err := reader.Read()
		if err == io.EOF {
			return sheet, nil
		}
		parse, isParse := errors.AsType[*csv.ParseError](err)
		if isParse {
			return sheet, &Fault{parse.StartLine - extraLines, parse.Err.Error() + "; save the table again from the spreadsheet"}
		}
		line, _ := reader.FieldPos(0)
		number := line - extraLines
		for _, cell := range cells {
			extraLines += strings.Count(cell, "\n")
			// A quote left open swallows the rows below it.
			_, below, found := strings.Cut(cell, "\n")
			if found && strings.Count(below, string(sheet.Separator)) >= max(best-1, 2) {
				return sheet, &Fault{number, "a quote opens in this row and does not close; remove it, or save the table again from the spreadsheet"}
			}
		}
		err = sheet.add(number, line, cells)
		if err != nil {
			return sheet, err
		}
	}
}

// splitsEvenly reports a separator that gives each line the same number of cells, as a spreadsheet writes them.
func splitsEvenly(lines []string, separator rune) bool {
	counts, filled := map[int]bool{}, 0
	for _, line := range lines[:min(len(lines), 100)] {
		if strings.TrimSpace(line) != "" {
			cells, _ := newReader(line[:min(len(line), 8192)], separator).Read()
			counts[len(cells)] = true
			filled++
		}
	}
	return filled > 1 && len(counts) == 1 && !counts[1]
}

func newReader(text string, separator rune) *csv.Reader {
	r := csv.NewReader(strings.NewReader(text))
	r.Comma, r.FieldsPerRecord, r.LazyQuotes, r.TrimLeadingSpace = separator, -1, true, separator != '\t'
	return r
}

func (s *Sheet) add(number, line int, texts []string) error {
	filled := 0
	for i, text := range texts {
		if strings.TrimSpace(text) != "" {
			filled = i + 1
		}
	}
	switch {
	case filled == 0:
		return nil
	case filled > maxColumns:
		return tooManyColumns(number)
	case len(s.Rows) == maxRows:
		return tooManyRows(number)
	}
	row := Row{Number: number, Line: line, Cells: make([]Cell, min(len(texts), maxColumns))}
	for i := range row.Cells {
		row.Cells[i] = textCell(texts[i])
	}
	s.Rows = append(s.Rows, row)
	return nil
}
