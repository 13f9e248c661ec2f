package templates

import (
	"fmt"
	"reflect"
	"strings"
	"text/template"
	"unicode"
	"unicode/utf8"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

var functions = template.FuncMap{
	// These three are bound to an exhibit in Markdown.
	"market":  func(string, any) string { return "" },
	"include": func(string, any) string { return "" },
	"show":    func(part) string { return "" },

	"inFirstRelease": inFirstRelease,
	"capital":        capital,
	"contains":       func(whole, part fmt.Stringer) bool { return strings.Contains(whole.String(), part.String()) },
	"unsigned":       func(f *result.Figure) string { return strings.TrimPrefix(f.String(), "−") },
	"figures":        func(list ...*result.Figure) []*result.Figure { return list },
	"megahertz":      megahertz,
	"join":           join,
	"list":           list,
	"decimalComma":   func(v fmt.Stringer) string { return strings.ReplaceAll(v.String(), ".", ",") },
	"equation":       equation,
	"equations":      equations,
	"steps":          steps,
	"worked":         worked,
}

func capital(words string) string {
	first, size := utf8.DecodeRuneInString(words)
	return string(unicode.ToUpper(first)) + words[size:]
}

// megahertz prints a band as the tables of the rules do.
func megahertz(band quantity.Band) string {
	cells, _ := bandColumn([]quantity.Band{band, {Low: quantity.Megahertz, High: quantity.Megahertz}})
	return cells[0]
}

func printed(items any) ([]string, error) {
	v := reflect.ValueOf(items)
	if v.Kind() != reflect.Slice {
		return nil, fmt.Errorf("%v is not a list", items)
	}
	words := make([]string, v.Len())
	for i := range words {
		words[i] = fmt.Sprint(v.Index(i))
	}
	return words, nil
}

func join(separator string, items any) (string, error) {
	words, err := printed(items)
	return strings.Join(words, separator), err
}

// list writes "A, B and C".
func list(items any) (string, error) {
	words, err := printed(items)
	last := len(words) - 1
	if last > 0 {
		return strings.Join(words[:last], ", ") + " and " + words[last], nil
	}
	return strings.Join(words, ""), err
}

func rightSide(f *result.Figure) string {
	formula := f.Formula()
	if formula != "" {
		return formula
	}
	return f.Result()
}

// equation is a figure's formula in symbols, as TeX.
func equation(f *result.Figure) string { return f.Symbol() + " = " + rightSide(f) }

// equations displays formulas in symbols, aligned.
func equations(figures ...*result.Figure) string {
	var rows []string
	for _, f := range figures {
		rows = append(rows, f.Symbol()+" &= "+rightSide(f))
	}
	return aligned(rows)
}

// mostSymbols is the most operands whose symbols are worth printing before their numbers.
const mostSymbols = 8

// stages are a step's formula, its numbers and its result, less any that repeats another.
func stages(f *result.Figure) []string {
	formula, numbers, operands := f.Formula(), f.Substitution(), f.Operands()
	switch {
	case formula == "":
		return []string{f.Result()}
	case formula == numbers, len(operands) > mostSymbols:
		return []string{numbers, f.Result()}
	case len(operands) == 1 && formula == operands[0].Symbol():
		return []string{formula, f.Result()}
	}
	return []string{formula, numbers, f.Result()}
}

// steps displays a calculation, one step a line.
func steps(figures []*result.Figure) string {
	var rows []string
	for _, f := range figures {
		rows = append(rows, f.Symbol()+" &= "+strings.Join(stages(f), " = "))
	}
	return aligned(rows)
}

// worked displays one step with its formula, numbers and result each on a line.
func worked(f *result.Figure) string {
	var rows []string
	for _, stage := range stages(f) {
		rows = append(rows, "&= "+stage)
	}
	rows[0] = f.Symbol() + " " + rows[0]
	return aligned(rows)
}

func aligned(rows []string) string {
	if rows == nil {
		return ""
	}
	// In a fence, Markdown takes no backslash for its own.
	return "```math\n\\begin{aligned}\n" + strings.Join(rows, " \\\\\n") + "\n\\end{aligned}\n```"
}
