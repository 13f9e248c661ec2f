// Package sheet reads the rows of a CSV, TSV or XLSX file as text.
package sheet

import (
	"fmt"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
)

// Limits, far above real use.
const (
	maxRows     = 20_000
	maxColumns  = 256
	maxCells    = 400_000   // of one sheet
	maxAllCells = 2_000_000 // that are kept of a workbook
	maxText     = 32 << 20  // bytes in all cells, which may share one long text
	maxBeyond   = 2000      // texts that are kept from beyond a sheet's limits
)

var (
	errTooManyCells = &Fault{1, fmt.Sprintf("the table has more than %d cells, which is the limit; keep only the table in it", maxCells)}
	errTooLarge     = &Fault{1, fmt.Sprintf(
		"the workbook has more than %d cells or %d MiB of text, which are the limits; copy the table into a new workbook", maxAllCells, maxText>>20)}
)

// room counts what a workbook's sheets have used of the limits.
type room struct{ cells, text int }

func (r *room) take(cells, text int) error {
	r.cells, r.text = r.cells+cells, r.text+text
	if r.cells > maxAllCells || r.text > maxText {
		return errTooLarge
	}
	return nil
}

// Sheet is one grid of cells. Empty rows are left out.
type Sheet struct {
	Name      string // of a worksheet
	Separator rune   // of a text file
	Rows      []Row

	// Overflow is set if a worksheet passes a limit. That is an error only if it holds a table that is needed.
	Overflow *Fault
	// Beyond are the words in the cells that did not fit.
	Beyond []string
}

// Row is a row of cells and its number, as a spreadsheet shows it.
type Row struct {
	Number int
	Line   int // on which it starts, in a text file
	Cells  []Cell
}

// At returns a cell, which is empty if the row does not reach it.
func (r Row) At(column int) Cell {
	if column >= len(r.Cells) {
		return Cell{}
	}
	return r.Cells[column]
}

// Texts returns the text of each cell.
func (r Row) Texts() []string {
	texts := make([]string, len(r.Cells))
	for i, cell := range r.Cells {
		texts[i] = cell.Text
	}
	return texts
}

// Cell is a stored value, and what a workbook's format says of it.
type Cell struct {
	Text  string
	Fault string // why the cell has no value to rely on

	Suffix     string // what the format prints after a number, which may be its unit
	Share      string // the number in per cent, if the format shows it as a share of 1
	Decimals   int    // that the format shows
	IsFraction bool   // that format is a fraction, such as 1/8
	JoinsLeft  bool   // it is merged with the cell to its left
}

// errorValue matches #N/A, #WERT!, #¡VALOR!, #Н/Д and their like in any language, LibreOffice's Err:502, and a column too narrow for its number.
var errorValue = lazy.Compile(`^(?:#(?:NV|YOK|BRAK|SAKNAS|PUUTTUU|HIÁNYZIK)|#\p{Lu}+[/_][\p{Lu}/_]+|#[¡¿]?\p{L}[\p{L}/_. ]*0?[!?！？]|(?:Err|Fehler|Erreur|Errore|Erro|Fout|Ошибка|错误|錯誤|エラー|오류) ?: ?\d{3}|###+)$`)

func textCell(text string) Cell {
	text = strings.TrimSpace(text)
	if len(text) < 40 && strings.ContainsAny(text, "#:") && errorValue.MatchString(text) {
		return errorCell(text)
	}
	text, fault := withoutMarks(text)
	return Cell{Text: text, Fault: fault}
}

func errorCell(text string) Cell {
	return Cell{Text: text, Fault: fmt.Sprintf("the cell holds the error %.40s, so its formula has no result; fix it in the spreadsheet, and save the table again", text)}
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

func tooManyColumns(at int) *Fault {
	return &Fault{at, fmt.Sprintf("the row has more than %d columns, which is the limit; keep only the table in this file", maxColumns)}
}

func tooManyRows(at int) *Fault {
	return &Fault{at, fmt.Sprintf("the table has too many rows; the limit is %d transmitters, so split the product", maxRows/2)}
}
