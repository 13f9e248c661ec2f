package main

import (
	"fmt"
	"io"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// table is text in columns, headings first. A column with nothing under its heading is left out.
type table [][]string

func (t *table) add(cells ...string) { *t = append(*t, cells) }

func (t table) print(w io.Writer) {
	widths, used := make([]int, len(t[0])), make([]bool, len(t[0]))
	for row, cells := range t {
		for i, cell := range cells {
			widths[i], used[i] = max(widths[i], columns(cell)), used[i] || row > 0 && cell != ""
		}
	}
	for _, cells := range t {
		var line strings.Builder
		for i, cell := range cells {
			if used[i] {
				line.WriteString("  " + cell + strings.Repeat(" ", widths[i]-columns(cell)))
			}
		}
		fmt.Fprintln(w, strings.TrimRight(line.String(), " "))
	}
}

// columns is the width of text on a terminal, which text/tabwriter gets wrong for Chinese.
func columns(text string) (n int) {
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case kind == width.EastAsianWide, kind == width.EastAsianFullwidth:
			n += 2
		case !unicode.Is(unicode.Mn, r):
			n++
		}
	}
	return n
}
