package sheet

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

const maxUnpacked = 16 << 20

var errNotWorkbook = errors.New("this is not a readable XLSX workbook; save it again as .xlsx, without a password, or as CSV")

// IsWorkbook reports whether data is a spreadsheet's own format and not text.
func IsWorkbook(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0"))
}

// Workbook reads the visible worksheets of an XLSX file.
func Workbook(data []byte) (sheets []Sheet, err error) {
	defer func() {
		if recover() != nil { // excelize can panic on a damaged file
			sheets, err = nil, errNotWorkbook
		}
	}()
	hasFormulas, err := inspect(data)
	if err != nil {
		return nil, err
	}
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxUnpacked, UnzipXMLSizeLimit: maxUnpacked})
	if err != nil || book.SheetCount == 0 {
		return nil, errNotWorkbook
	}
	defer book.Close()
	for _, name := range book.GetSheetList() {
		if visible, _ := book.GetSheetVisible(name); !visible {
			continue
		}
		sheet, err := worksheet(book, name, hasFormulas)
		if _, isFault := errors.AsType[*Fault](err); isFault {
			return nil, err
		} else if err != nil {
			return nil, errNotWorkbook
		}
		sheets = append(sheets, sheet)
	}
	return sheets, nil
}

var farCell = regexp.MustCompile(`<c [^>]*?\br="(?:[A-Z]{3}\d|[A-Z]+\d{6})`)

// inspect enforces the limits before excelize unpacks anything.
func inspect(data []byte) (hasFormulas bool, err error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return false, errNotWorkbook
	}
	room, cells := uint64(maxUnpacked), 0
	for _, file := range archive.File {
		if file.UncompressedSize64 > room {
			return false, fmt.Errorf("the workbook unpacks to more than %d MiB, which is the limit; copy the table into a new workbook", maxUnpacked>>20)
		}
		room -= file.UncompressedSize64
		part, err := file.Open()
		if err != nil {
			return false, errNotWorkbook
		}
		xml, err := io.ReadAll(part) // archive/zip stops at the declared size
		if err != nil {
			return false, errNotWorkbook
		}
		count := func(tag string) int { return bytes.Count(xml, []byte(tag)) }
		if cells += count("<c ") + count("<c>") + count("<c/"); cells > maxCells {
			return false, errTooManyCells
		}
		if count("<row") > maxRows {
			return false, tooManyRows(maxRows)
		}
		if farCell.Match(xml) && strings.Contains(file.Name, "worksheets/") {
			return false, errors.New("a worksheet has cells far to the right or far down; copy the table into a new workbook")
		}
		hasFormulas = hasFormulas || count("</f>") > 0
	}
	return hasFormulas, nil
}

func worksheet(book *excelize.File, name string, hasFormulas bool) (Sheet, error) {
	sheet := Sheet{Name: name}
	rows, err := book.GetRows(name, excelize.Options{RawCellValue: true})
	if err != nil {
		return sheet, err
	}
	shown, err := book.GetRows(name)
	if err != nil {
		return sheet, err
	}
	for y, row := range rows {
		for x, stored := range row {
			if stored == "" && hasFormulas && lacksResult(book, name, x, y) {
				row[x] = "#UNCALCULATED!"
			} else if y < len(shown) && x < len(shown[y]) {
				row[x] = cellText(stored, shown[y][x])
			}
		}
	}
	if err := fillMerged(book, name, rows); err != nil {
		return sheet, err
	}
	for y, row := range rows {
		if err := sheet.add(y+1, row); err != nil {
			return sheet, err
		}
	}
	return sheet, nil
}

// lacksResult tells a formula that was never calculated from an empty cell.
func lacksResult(book *excelize.File, sheet string, x, y int) bool {
	cell := ColumnName(x) + strconv.Itoa(y+1)
	if formula, _ := book.GetCellFormula(sheet, cell); formula == "" {
		return false
	}
	result, err := book.CalcCellValue(sheet, cell)
	return err != nil || result != ""
}

var shownNumber = regexp.MustCompile(`^[\s(+±-]*[\d.,]+(?:E[+-]?\d+)?\)?\s*`)

// cellText is a cell's full stored number, with whatever its format shows after
// it: the % of a percentage, or a unit. A number that Excel has made into a date
// thus keeps a tail that no unit matches.
func cellText(stored, shown string) string {
	number, err := strconv.ParseFloat(stored, 64)
	if err != nil || stored == shown && len(stored) < 16 {
		return stored
	}
	if shown == "TRUE" || shown == "FALSE" {
		return shown
	}
	tail := shownNumber.ReplaceAllString(shown, "")
	if strings.HasPrefix(tail, "%") {
		number *= 100
	}
	return strconv.FormatFloat(number, 'g', 15, 64) + " " + tail
}

// fillMerged repeats a cell that is merged downwards, as one radio over its bands.
func fillMerged(book *excelize.File, name string, rows [][]string) error {
	merged, err := book.GetMergeCells(name, true)
	for _, cells := range merged {
		x, top, _ := excelize.CellNameToCoordinates(cells.GetStartAxis())
		_, bottom, _ := excelize.CellNameToCoordinates(cells.GetEndAxis())
		if x < 1 || top < 1 || top > len(rows) || x > len(rows[top-1]) {
			continue
		}
		for y := top; y < min(bottom, len(rows)); y++ {
			if strings.Join(rows[y], "") != "" {
				rows[y] = append(rows[y], make([]string, max(x-len(rows[y]), 0))...)
				rows[y][x-1] = rows[top-1][x-1]
			}
		}
	}
	return err
}
