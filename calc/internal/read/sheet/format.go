package sheet

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
	"github.com/xuri/nfp"
)

const isDate = "the spreadsheet has turned this cell into a date or a time, as it does with 1/8; format the cell as text and type the value again"

// format is what a number format says of the meaning of a number. It never changes the number.
type format struct{ sections []section }

// section is the part of a format for some numbers: positive, negative or zero, or those that meet its condition.
type section struct {
	operator string
	operand  float64

	suffix                  string // the text after the digits
	decimals                int
	percent, fraction, date bool
	scaled                  bool // it shows thousands, so its suffix is not the stored number's unit
}

// formatsOf lists the format of each of a workbook's styles.
func formatsOf(book *excelize.File) []*format {
	if book.Styles == nil || book.Styles.CellXfs == nil {
		return nil
	}
	codes := map[int]string{}
	if book.Styles.NumFmts != nil {
		for _, custom := range book.Styles.NumFmts.NumFmt {
			codes[custom.NumFmtID] = custom.FormatCode
		}
	}
	var formats []*format
	parsed := map[int]*format{}
	for _, style := range book.Styles.CellXfs.Xf {
		id := 0
		if style.NumFmtID != nil {
			id = *style.NumFmtID
		}
		code, isCustom := codes[id]
		if !isCustom {
			code = builtIn(id)
		}
		if parsed[id] == nil {
			parsed[id] = parseFormat(code)
		}
		formats = append(formats, parsed[id])
	}
	return formats
}

// struckStyles says of each style whether its font is struck out.
func struckStyles(book *excelize.File) (struck []bool) {
	if book.Styles == nil || book.Styles.CellXfs == nil || book.Styles.Fonts == nil {
		return nil
	}
	fonts := book.Styles.Fonts.Font
	for _, style := range book.Styles.CellXfs.Xf {
		isStruck := false
		if style.FontID != nil && *style.FontID >= 0 && *style.FontID < len(fonts) {
			strike := fonts[*style.FontID].Strike
			isStruck = strike != nil && (strike.Val == nil || *strike.Val)
		}
		struck = append(struck, isStruck)
	}
	return struck
}

// builtIn gives a format of the same kind as one of ECMA-376 §18.8.30, the Asian and Thai ones included.
func builtIn(id int) string {
	switch {
	case id == 2, id == 4, id == 39, id == 40:
		return "0.00"
	case id == 9, id == 10, id == 67, id == 68:
		return "0%"
	case id == 12, id == 13, id == 69, id == 70:
		return "# ?/?"
	case id >= 14 && id <= 22, id >= 27 && id <= 36, id >= 45 && id <= 47, id >= 50 && id <= 58, id >= 71 && id <= 81:
		return "yyyy-mm-dd"
	}
	return "General"
}

const longestFormat = 1024 // Excel allows 255 characters

func parseFormat(code string) *format {
	f := &format{}
	parser := nfp.NumberFormatParser()
	for _, part := range parser.Parse(code[:min(len(code), longestFormat)]) {
		if part.Type != nfp.TokenSectionText {
			f.sections = append(f.sections, parseSection(part.Items))
		}
	}
	return f
}

func parseSection(tokens []nfp.Token) section {
	var s section
	for i, token := range tokens {
		if token.TType == nfp.TokenTypeZeroPlaceHolder && i > 0 && tokens[i-1].TType == nfp.TokenTypeDecimalPoint {
			s.decimals = len(token.TValue)
		}
		switch token.TType {
		case nfp.TokenTypeCondition:
			s.operator = token.Parts[0].Token.TValue
			s.operand, _ = strconv.ParseFloat(token.Parts[1].Token.TValue, 64)
		case nfp.TokenTypeZeroPlaceHolder, nfp.TokenTypeHashPlaceHolder, nfp.TokenTypeDigitalPlaceHolder, nfp.TokenTypeDenominator, nfp.TokenTypeGeneral:
			s.suffix, s.scaled = "", false
		case nfp.TokenTypeThousandsSeparator:
			s.scaled = true
		case nfp.TokenTypePercent:
			s.percent = true
		case nfp.TokenTypeFraction:
			s.fraction = true
		case nfp.TokenTypeDateTimes, nfp.TokenTypeElapsedDateTimes:
			s.date = true
		case nfp.TokenTypeLiteral:
			s.scaled = s.scaled || s.suffix == "" && strings.HasPrefix(token.TValue, ",")
			s.suffix += token.TValue
		}
	}
	s.suffix = strings.Trim(s.suffix, " \u00a0()[]")
	return s
}

func (s section) admits(number float64) bool {
	return s.operator == "" ||
		strings.Contains(s.operator, "<") && number < s.operand ||
		strings.Contains(s.operator, ">") && number > s.operand ||
		strings.Contains(s.operator, "=") && number == s.operand
}

func (f *format) sectionFor(number float64) section {
	switch {
	case slices.ContainsFunc(f.sections, func(s section) bool { return s.operator != "" }):
		i := slices.IndexFunc(f.sections, func(s section) bool { return s.admits(number) })
		if i >= 0 {
			return f.sections[i]
		}
	case number < 0 && len(f.sections) > 1:
		return f.sections[1]
	case number == 0 && len(f.sections) > 2:
		return f.sections[2]
	case len(f.sections) > 0:
		return f.sections[0]
	}
	return section{}
}

// earliestTypedDate is 1 January 1930. A whole number below it was typed as a number, whatever its format.
const earliestTypedDate = 10959

func (f *format) cell(number float64) Cell {
	cell := Cell{Text: digits(number)}
	switch s := f.sectionFor(number); {
	case s.date && (number >= earliestTypedDate || number != math.Trunc(number)):
		cell.Fault = isDate
	case s.date:
	case s.percent:
		cell.Share = digits(100*number) + " %"
	case s.fraction && number <= 1:
		cell.Share, cell.IsFraction = digits(100*number)+" %", true
	case !s.scaled:
		cell.Suffix, cell.Decimals = s.suffix, s.decimals
	}
	return cell
}

// digits drops the binary noise in the last places of a stored number, as a spreadsheet does.
func digits(number float64) string { return strconv.FormatFloat(number, 'g', 15, 64) }
