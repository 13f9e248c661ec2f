package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
)

// Place is a row or a cell.
type Place struct {
	Row  int
	Name string // as messages word it; empty for a whole file
}

// Problem is an error or a warning.
type Problem struct {
	Code    string
	Warning bool
	At      Place
	Text    string
	Fixes   []Fix
}

// Fix is a line for the product file.
type Fix struct{ Label, Table, Rows, Key, Value string }

func errorAt(at Place, format string, args ...any) Problem {
	return Problem{Code: "table", At: at, Text: fmt.Sprintf(format, args...)}
}

func warningAt(at Place, format string, args ...any) Problem {
	p := errorAt(at, format, args...)
	p.Warning = true
	return p
}

func questionAt(at Place, fixes []Fix, format string, args ...any) *Problem {
	return &Problem{Code: "question", Warning: true, At: at, Text: fmt.Sprintf(format, args...), Fixes: fixes}
}

func (f *File) fail(at Place, format string, args ...any) {
	f.Problems = append(f.Problems, errorAt(at, format, args...))
}

func (f *File) warn(at Place, format string, args ...any) {
	f.Problems = append(f.Problems, warningAt(at, format, args...))
}

func (f *File) failed() bool {
	return slices.ContainsFunc(f.Problems, func(p Problem) bool { return !p.Warning })
}

// quote writes a text as a TOML string.
func quote(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case r == '"', r == '\\':
			b.WriteString(`\` + string(r))
		case !strconv.IsPrint(r):
			fmt.Fprintf(&b, `\U%08X`, r)
		default:
			b.WriteRune(r)
		}
	}
	return `"` + b.String() + `"`
}

func quoteList(texts []string) string {
	quoted := make([]string, len(texts))
	for i, text := range texts {
		quoted[i] = quote(text)
	}
	return "[" + strings.Join(quoted, ", ") + "]"
}

func (s *source) headingPlace(column int) Place {
	c := s.Table.Table.Columns[column]
	return Place{c.Cell.Row, s.NameCell(c.Cell, c.Text)}
}

func (s *source) cellPlace(row, column int) Place {
	at := s.Ref(s.Rows[row], column)
	return Place{at.Row, s.NameCell(at, s.Columns[column].Heading().Text)}
}

func (s *source) rowPlace(row int) Place { return Place{s.Rows[row].At.Row, s.NameRow(s.Rows[row])} }

func (s *source) linePlace(row int) Place { return Place{row, s.OnSheet(fmt.Sprint("row ", row))} }

func (s *source) place() Place { return s.linePlace(s.Columns[0].Heading().Cell.Row) }

func (s *source) address(columns ...int) string {
	addresses := make([]string, len(columns))
	for i, column := range columns {
		addresses[i] = s.file.addresses[meaning.Place{Table: s.Table.Table, Column: column}]
	}
	return meaning.Together(addresses)
}

// mappingFix offers a line of [columns].
func (s *source) mappingFix(label, mapping string, columns ...int) Fix {
	return Fix{Label: label, Table: "columns", Key: s.address(columns...), Value: quote(mapping)}
}

func (s *source) fixesFor(answers []meaning.Answer, columns ...int) (fixes []Fix) {
	for _, a := range answers {
		m := s.Columns[columns[0]].Under(a)
		hasOtherUnit := func(column int) bool { return s.Columns[column].Under(a).Unit != m.Unit }
		if slices.ContainsFunc(columns, hasOtherUnit) {
			m.Unit.Spelling = ""
		}
		if a.Unit != nil && a.Unit.Spelling == "" {
			continue // no mapping can take a unit away
		}
		fixes = append(fixes, s.mappingFix(a.Label, m.Mapping(), columns...))
	}
	return fixes
}
