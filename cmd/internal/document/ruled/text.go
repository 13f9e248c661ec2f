package ruled

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rfexhibit/rfexhibit/cmd/internal/document/content"
	"github.com/rfexhibit/rfexhibit/cmd/internal/lazy"
)

// Measures in sizes of type.
const (
	sameLine   = 0.55 // between the baselines of one line's characters
	wordGap    = 0.19
	raisedBy   = 0.15
	raisedSize = 0.85
)

// textLine is the characters on one baseline, from the left.
type textLine struct {
	chars          []Char // without spaces
	baseline, size float64
	text           string
	endsInSpace    bool
}

func (l *textLine) left() float64 { return l.chars[0].X }

func (l *textLine) right() float64 {
	last := l.chars[len(l.chars)-1]
	return last.X + last.Width
}

// linesOf groups characters into lines. The largest character of a line gives its baseline.
func linesOf(chars []Char) (lines []*textLine) {
	chars = slices.Clone(chars)
	slices.SortStableFunc(chars, func(a, b Char) int { return cmp.Compare(a.Y, b.Y) })
	var l *textLine
	for _, c := range chars {
		if l == nil || c.Y-l.baseline > sameLine*max(l.size, c.Size) {
			l = &textLine{baseline: c.Y}
			lines = append(lines, l)
		}
		if c.Rune != ' ' && c.Size*raisedSize > l.size {
			l.baseline, l.size = c.Y, c.Size
		}
		l.chars = append(l.chars, c)
	}
	for _, l := range lines {
		l.spell()
	}
	return slices.DeleteFunc(lines, func(l *textLine) bool { return l.text == "" })
}

func (l *textLine) spell() {
	slices.SortStableFunc(l.chars, func(a, b Char) int { return cmp.Compare(a.X, b.X) })
	var text, raised strings.Builder
	lower := func() {
		text.WriteString(content.Raise(raised.String()))
		raised.Reset()
	}
	end := math.Inf(1)
	for _, c := range l.chars {
		if c.Rune == ' ' || c.X-end > wordGap*l.size {
			lower()
			text.WriteByte(' ')
		}
		isRaised := c.Size < raisedSize*l.size && l.baseline-c.Y > raisedBy*l.size
		if isRaised {
			raised.WriteRune(c.Rune)
		} else {
			lower()
			text.WriteRune(c.Rune)
		}
		end, l.endsInSpace = c.X+c.Width, c.Rune == ' '
	}
	lower()
	l.text = strings.Join(strings.Fields(text.String()), " ")
	l.chars = slices.DeleteFunc(l.chars, func(c Char) bool { return c.Rune == ' ' })
}

func cellOf(chars []Char, width float64) content.Cell {
	var apart, joined []string
	var cell content.Cell
	lines := linesOf(chars)
	for i, l := range lines {
		apart = append(apart, l.text)
		if i > 0 && mayHaveBroken(lines[i-1], l, width) {
			joined[len(joined)-1] += l.text
		} else {
			joined = append(joined, l.text)
		}
		cell.IsOverprinted = cell.IsOverprinted || l.isOverprinted()
	}
	cell.Text = content.JoinLines(apart)
	if len(joined) < len(apart) {
		cell.Joined = content.JoinLines(joined)
	}
	return cell
}

// mayHaveBroken reports a word or number that fills its cell, and may go on in the next line.
func mayHaveBroken(l, next *textLine, width float64) bool {
	const padding = 13.0 // of both sides, a little more than Word's
	isFull := l.right()-l.left()+next.chars[0].Width+padding > width
	if !isFull || l.endsInSpace || strings.Contains(l.text, " ") {
		return false
	}
	last, _ := utf8.DecodeLastRuneInString(l.text)
	first, _ := utf8.DecodeRuneInString(next.text)
	isInBrackets := strings.Count(l.text, "(") > strings.Count(l.text, ")")
	switch {
	case isInBrackets, first == ')':
		return true
	case unicode.IsLetter(last):
		return unicode.IsLower(first)
	}
	// The rest of a number is shorter than its start, and a number has one decimal point.
	isNumber := (unicode.IsDigit(last) || last == '.') && (unicode.IsDigit(first) || first == '.')
	return isNumber && len(next.text) < len(l.text) && strings.Count(l.text+next.text, ".") <= 1
}

// isOverprinted reports a number whose characters were not drawn in one go, as where a stamp turns 2 into 12.
func (l *textLine) isOverprinted() bool {
	if strings.ContainsFunc(l.text[:1], unicode.IsLetter) || !strings.ContainsAny(l.text, "0123456789") {
		return false
	}
	first, last := math.MaxInt, 0
	for _, c := range l.chars {
		first, last = min(first, c.order), max(last, c.order)
	}
	return last-first >= len(l.chars)
}

var listItem = lazy.Compile(`^(\d\d?[.)] |[•\x{fffd}]|Notes?\b)`)

// paragraphs joins each line that reaches the right edge of the text, and ends no sentence, to the next.
func paragraphs(chars []Char, place string) (blocks []*placed) {
	const widestLeading, raggedEdge = 1.9, 9.0 // in sizes of type
	lines := linesOf(chars)
	rightEdge := math.Inf(-1)
	for _, l := range lines {
		rightEdge = max(rightEdge, l.right())
	}
	for i, l := range lines {
		goesOn := false
		if i > 0 {
			above := lines[i-1]
			isLong := rightEdge-above.right() < raggedEdge*above.size && above.right()-above.left() > 25*above.size
			isClose := l.baseline-above.baseline < widestLeading*l.size && math.Abs(l.size-above.size) < 0.5
			goesOn = isLong && isClose && !listItem().MatchString(l.text) && !strings.ContainsAny(above.text[len(above.text)-1:], ".:;")
		}
		if goesOn {
			blocks[len(blocks)-1].Text += " " + l.text
		} else {
			blocks = append(blocks, &placed{Block: content.Block{Place: place, Text: l.text}, top: l.baseline})
		}
	}
	return blocks
}
