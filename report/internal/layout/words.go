package layout

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

// word is what stands between two places where a line may break.
type word struct {
	parts     []part
	width     float64
	space     float64 // that follows it within a line
	isPicture bool    // it can shrink
	newLine   bool    // must follow it
}

// part is letters in one style, or the box of a formula or picture.
type part struct {
	letters string
	style   font.Style
	box     *draw.Box
}

func (w *word) add(box draw.Box) {
	w.parts, w.width = append(w.parts, part{box: &box}), w.width+box.Width
}

// units stay on the line of the number before them.
var units = func() map[string]bool {
	set := map[string]bool{}
	for unit := range strings.FieldsSeq("% Hz kHz MHz GHz mm cm m km µW mW W kW dB dBm dBW dBi dBd dBµV/m V/m A/m W/kg mW/cm² W/m² µs ms s min g CFR") {
		set[unit] = true
	}
	return set
}()

// glued reports whether the space between two stretches of text must not break.
func glued(before, after string) bool {
	last, _ := utf8.DecodeLastRuneInString(before)
	next, _, _ := strings.Cut(after, " ")
	return unicode.IsDigit(last) && units[strings.TrimRight(next, ".,;:)\n")] || strings.ContainsRune("≤≥±§", last) ||
		strings.HasSuffix(before, "CFR") && strings.HasPrefix(after, "§")
}

// WithFixedSpaces puts a no-break space wherever a line must not break.
func WithFixedSpaces(words string) string {
	var b strings.Builder
	for i, r := range words {
		if r == ' ' && glued(words[:i], words[i+1:]) {
			r = '\u00a0'
		}
		b.WriteRune(r)
	}
	return b.String()
}

func isIdeograph(r rune) bool { return r >= 0x2e80 && r < 0xa000 || r >= 0xf900 && r < 0xffe0 }

// partsBetween reports whether a line may break between two letters, as it may in Chinese and Japanese.
func partsBetween(before, after rune) bool {
	return (isIdeograph(before) || isIdeograph(after)) && !unicode.In(before, unicode.Ps, unicode.Pi) &&
		(unicode.IsLetter(after) || unicode.IsDigit(after) || unicode.Is(unicode.Ps, after))
}

func (l *layouter) words(text document.Text, f frame) []word {
	var words []word
	var current word
	end := func(space float64, newLine bool) {
		if len(current.parts) > 0 || newLine {
			current.space, current.newLine = space, newLine
			words, current = append(words, current), word{}
		}
	}
	for _, span := range text {
		if span.Formula != nil {
			current.add(span.Formula.Inline(l.fonts, f.size, f.width))
			continue
		}
		if span.Image != nil {
			current.add(l.inlineImage(*span.Image, f))
			current.isPicture = true
			continue
		}
		if span.HasPageFields {
			span.Words = l.withPageNumbers(span.Words)
		}
		style, start, previous := span.Style|f.style, 0, ' '
		take := func(to int) {
			letters := span.Words[start:to]
			if letters != "" {
				current.parts = append(current.parts, part{letters: letters, style: style})
				current.width += l.fonts.Width(style, letters) * f.size
			}
			start = to
		}
		for i, r := range span.Words {
			switch {
			case r == '\n', r == '\t', r == ' ' && !glued(span.Words[:i], span.Words[i+1:]):
				take(i)
				start++
				end(l.fonts.Glyph(style, ' ').Advance*f.size, r == '\n')
			case r > unicode.MaxASCII || previous > unicode.MaxASCII:
				if i > start && partsBetween(previous, r) {
					take(i)
					end(0, false)
				}
			}
			previous = r
		}
		take(len(span.Words))
	}
	end(0, false)
	return words
}

// shatter breaks a word that is wider than its frame wherever it must.
func (l *layouter) shatter(w word, f frame) []word {
	pieces := []word{{}}
	add := func(p part, width float64, mayBreak bool) {
		open := pieces[len(pieces)-1]
		if mayBreak && len(open.parts) > 0 && open.width+width > f.width {
			pieces = append(pieces, word{})
		}
		last := &pieces[len(pieces)-1]
		last.parts, last.width = append(last.parts, p), last.width+width
	}
	for _, p := range w.parts {
		if p.box != nil {
			add(p, p.box.Width, true)
		}
		for _, r := range p.letters {
			add(part{letters: string(r), style: p.style}, l.fonts.Glyph(p.style, r).Advance*f.size, !unicode.IsMark(r))
		}
	}
	last := &pieces[len(pieces)-1]
	last.space, last.newLine = w.space, w.newLine
	return pieces
}
