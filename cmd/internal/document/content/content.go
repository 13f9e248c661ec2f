// Package content is what a PDF or Word file holds, as paragraphs and tables in their order.
package content

import (
	"strings"
	"unicode"
)

// Block is a paragraph or a table.
type Block struct {
	Place string // such as "page 4"
	Text  string // of a paragraph
	Rows  []Row  // of a table
	// IsRunning is set for a part of the header or footer of the pages.
	IsRunning bool
}

// Row has a cell for each column. A merged cell stands in each of its places.
type Row struct {
	Place string
	Cells []Cell
}

// Cell is the text in a cell.
type Cell struct {
	Text string
	// Joined is the text if a word or number broke where a line ends; empty if none can have.
	Joined string
	// IsOverprinted is set if other text was put on it, so that it cannot be read.
	IsOverprinted bool
}

// Raise writes raised text with raised characters, so that it never joins a number.
// Text that has none can only be a footnote mark.
func Raise(text string) string {
	plain, raised := []rune("0123456789+-−–"), []rune("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻")
	var b strings.Builder
	for _, r := range strings.TrimSpace(text) {
		at := 0
		for at < len(plain) && plain[at] != r {
			at++
		}
		if at == len(plain) {
			return "ᵃ"
		}
		b.WriteRune(raised[at])
	}
	return b.String()
}

// symbols are the signs of the Symbol font, which Word puts in the private use area.
var symbols = map[rune]rune{0x2d: '−', 0x6d: 'µ', 0x70: 'π', 0x6c: 'λ', 0xa3: '≤', 0xb1: '±', 0xb3: '≥', 0xb4: '×', 0xb7: '•', 0xd6: '√', 0x7e: '~'}

// Plain gives the character that a sign of the Symbol font stands for. Another private one becomes U+FFFD.
func Plain(r rune) rune {
	const symbolFont = 0xf000
	code := r - symbolFont
	switch {
	case !unicode.Is(unicode.Co, r):
		return r
	case symbols[code] != 0:
		return symbols[code]
	case code >= ' ' && code <= '?': // digits and punctuation are as in ASCII
		return code
	}
	return unicode.ReplacementChar
}

// JoinLines puts the lines of a cell into one text. Lines that each start with a number stay apart, as values of their own.
func JoinLines(lines []string) string {
	var b strings.Builder
	previous := ""
	for _, line := range lines {
		line = strings.Join(strings.Fields(line), " ")
		switch {
		case line == "":
			continue
		case previous == "":
		case endsInRangeSign(previous) && startsWithNumber(line):
		case startsWithNumber(previous) && startsWithNumber(line):
			b.WriteByte('\n')
		default:
			b.WriteByte(' ')
		}
		b.WriteString(line)
		previous = line
	}
	return b.String()
}

func endsInRangeSign(line string) bool {
	before := strings.TrimRight(line, "-–~～±")
	return before != line && before != ""
}

func startsWithNumber(line string) bool {
	line = strings.TrimLeft(line, "-−+")
	return line != "" && line[0] >= '0' && line[0] <= '9'
}
