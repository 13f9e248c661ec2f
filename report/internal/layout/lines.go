package layout

import (
	"cmp"
	"strings"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

// fit is the error of floating point that a width is forgiven.
const fit = 1e-6

// lines breaks text into lines, each a strip.
func (l *layouter) lines(text document.Text, f frame) []strip {
	var strips []strip
	var line []word
	width := 0.0
	flush := func() { strips, line, width = append(strips, l.line(line, f)), line[:0], 0 }
	for _, whole := range l.words(text, f) {
		pieces := []word{whole}
		if whole.width > f.width+fit {
			pieces = l.shatter(whole, f)
		}
		for _, w := range pieces {
			if len(line) > 0 && width+w.width > f.width+fit {
				flush()
			}
			line, width = append(line, w), width+w.width+w.space
			if w.newLine {
				flush()
			}
		}
	}
	if len(line) > 0 {
		flush()
	}
	return strips
}

// line sets words, joining those of one style into one piece of text.
func (l *layouter) line(words []word, f frame) strip {
	var box draw.Box
	var letters strings.Builder
	var style font.Style
	flush := func() {
		box.Append(draw.Letters(l.fonts, style, f.size, f.colour, letters.String()))
		letters.Reset()
	}
	for i, w := range words {
		for _, p := range w.parts {
			if p.box != nil || p.style != style {
				flush()
			}
			style = p.style
			if p.box != nil {
				box.Append(*p.box)
			}
			letters.WriteString(p.letters)
		}
		if w.space > 0 && i < len(words)-1 {
			letters.WriteByte(' ')
		}
	}
	flush()
	if len(box.Items) > 0 && (words[len(words)-1].space > 0 || words[len(words)-1].newLine) {
		spaceAfter(&box.Items[len(box.Items)-1])
	}
	ascent, descent := max(f.size*(leading/2+0.33), box.Height+1), max(f.size*(leading/2-0.33), box.Depth+1)
	items := draw.Shifted(box.Items[:0], f.indent(box.Width), ascent, box.Items)
	for i := range items {
		items[i].Owner = cmp.Or(items[i].Owner, f.owner) // a picture has its own
	}
	return strip{items: items, height: ascent + descent}
}

// spaceAfter keeps the last word of a line from being read as one with the next.
func spaceAfter(last *draw.Item) {
	text, isText := last.Mark.(draw.Text)
	if isText {
		text.Spaced = true
		last.Mark = text
	}
}

// extent is the width of text's longest word, and of its longest line if nothing wraps.
func (l *layouter) extent(text document.Text, f frame) (least, most float64) {
	line := 0.0
	for _, w := range l.words(text, f) {
		narrowest := w.width
		if w.isPicture {
			narrowest = min(w.width, narrowestPicture)
		}
		least, most = max(least, narrowest), max(most, line+w.width)
		line += w.width + w.space
		if w.newLine {
			line = 0
		}
	}
	return least, most
}

func plain(words string) document.Text { return document.Text{{Words: words}} }
