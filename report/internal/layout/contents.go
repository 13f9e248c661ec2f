package layout

import (
	"slices"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

const (
	pagesWantingContents = 8
	mostEntries          = 24 // beyond this, only the outermost headings are listed
)

// withContents returns the strips with a table of contents where the document allows one.
func (l *layouter) withContents(strips []strip, anchors []draw.Anchor) []strip {
	at := slices.IndexFunc(strips, func(s strip) bool { return s.contents != nil })
	if at < 0 {
		return strips
	}
	above := 0
	for _, s := range strips[:at] {
		if s.heading != nil {
			above++
		}
	}
	f := l.bodyFrame()
	level := 3
	if above == 0 {
		level = 2
	}
	contents := l.heading(document.Heading{Level: level, Text: plain(*strips[at].contents)}, f)
	for i := range contents {
		contents[i].heading, contents[i].after = nil, 3
	}
	f = f.within(draw.Contents)
	for i := above; i < len(anchors); i++ {
		if anchors[i].Level < ContentsDepth(len(anchors)-above) {
			contents = append(contents, l.entry(anchors[i], i, f.within(draw.Entry)))
		}
	}
	if stack(contents).height < l.room/2 {
		keepTogether(contents)
	}
	return slices.Concat(strips[:at], contents, strips[at+1:])
}

// entry is a heading's title, a row of dots and its page number, all one link.
func (l *layouter) entry(anchor draw.Anchor, index int, f frame) strip {
	const numberWidth, longest = 30.0, 3
	indent := 1.4 * f.size * float64(anchor.Level)
	lines := l.lines(plain(anchor.Title), f.narrowed(indent+numberWidth))
	s := stack(shifted(lines[:min(len(lines), longest)], indent))
	if len(s.items) == 0 {
		return s
	}
	last := s.items[len(s.items)-1]
	text := last.Mark.(draw.Text)
	spaceAfter(&s.items[len(s.items)-1])
	number := draw.Letters(l.fonts, font.Regular, f.size, black, strconv.Itoa(anchor.Page+1))
	room := f.width - numberWidth/2 - 6 - last.X - text.Width*text.Size - 4
	dots := draw.Letters(l.fonts, font.Regular, f.size, ruleGrey, strings.Repeat(" .", max(int(room/(l.fonts.Width(font.Regular, " .")*f.size)), 0)))
	s.items = draw.Shifted(s.items, f.width-numberWidth/2-6-dots.Width, last.Y, dots.Items)
	s.items = draw.Shifted(s.items, f.width-number.Width, last.Y, draw.Own(number.Items, f.owner))
	s.items = append(s.items, draw.Item{Mark: draw.Link{Width: f.width, Height: s.height, Anchor: index}})
	return s
}

// ContentsDepth is how many levels the contents list, for some number of headings.
func ContentsDepth(headings int) int {
	if headings > mostEntries {
		return 1
	}
	return 2
}
