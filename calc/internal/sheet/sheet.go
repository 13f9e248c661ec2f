// Package sheet reads the rows of a CSV, TSV or XLSX file as text.
package sheet

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"strings"
)

// Limits, far above real use.
const (
	maxRows    = 20_000
	maxColumns = 256
	maxCells   = 400_000
)

var errTooManyCells = &Fault{1, fmt.Sprintf("the file has more than %d cells, which is the limit; keep only the table in it", maxCells)}

// Sheet is one table of cells. Empty rows are left out.
type Sheet struct {
	Name      string // of a worksheet
	Separator rune   // of a text file
	Rows      []Row
}

// Row is a row of cells and its number, counted from 1.
type Row struct {
	Number int
	Cells  []string
}

// Fault is a row that cannot be read.
type Fault struct {
	Row     int
	Message string
}

func (f *Fault) Error() string { return f.Message }

// ColumnName returns the letters that a spreadsheet gives to column i, counted from 0.
func ColumnName(i int) string {
	if i < 26 {
		return string(rune('A' + i))
	}
	return ColumnName(i/26-1) + ColumnName(i%26)
}

func (s *Sheet) add(number int, cells []string) error {
	filled := 0
	for i := range cells {
		if cells[i] = strings.TrimSpace(cells[i]); cells[i] != "" {
			filled = i + 1
		}
	}
	switch {
	case filled == 0:
		return nil
	case filled > maxColumns:
		return &Fault{number, fmt.Sprintf("the row has more than %d columns, which is the limit; keep only the table in this file", maxColumns)}
	case len(s.Rows) == maxRows:
		return tooManyRows(number)
	}
	s.Rows = append(s.Rows, Row{number, cells[:min(len(cells), maxColumns)]})
	return nil
}

func tooManyRows(at int) error {
	return &Fault{at, fmt.Sprintf("the table has too many rows; the limit is %d transmitters, so split the product", maxRows/2)}
}

// Delimited reads comma-, semicolon-, tab- or bar-separated text. It takes the
// separator under which one of the first lines scores highest as a heading.
func Delimited(text string, score func(cells []string) int) (Sheet, error) {
	sheet, best := Sheet{Separator: ','}, 0
	lines := strings.SplitN(text, "\n", 101)
	for _, line := range lines[:min(len(lines), 100)] {
		for _, separator := range ",;\t|" {
			if cells, _ := newReader(line[:min(len(line), 8192)], separator).Read(); score(cells) > best {
				sheet.Separator, best = separator, score(cells)
			}
		}
	}
	if strings.Count(text, string(sheet.Separator)) > maxCells {
		return sheet, errTooManyCells
	}
	reader := newReader(text, sheet.Separator)
	for {
		cells, err := reader.Read()
		if err == io.EOF {
			return sheet, nil
		}
		if parse, isParse := errors.AsType[*csv.ParseError](err); isParse {
			return sheet, &Fault{parse.StartLine, parse.Err.Error() + "; save the table again from the spreadsheet"}
		}
		line, _ := reader.FieldPos(0)
		for _, cell := range cells {
			// A quote left open swallows the rows below it.
			if _, below, found := strings.Cut(cell, "\n"); found && strings.Count(below, string(sheet.Separator)) >= max(best-1, 2) {
				return sheet, &Fault{line, "a quote opens in this row and does not close; remove it, or save the table again from the spreadsheet"}
			}
		}
		if err := sheet.add(line, cells); err != nil {
			return sheet, err
		}
	}
}

func newReader(text string, separator rune) *csv.Reader {
	r := csv.NewReader(strings.NewReader(text))
	r.Comma, r.FieldsPerRecord, r.LazyQuotes, r.TrimLeadingSpace = separator, -1, true, separator != '\t'
	return r
}
