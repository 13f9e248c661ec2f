package layout

import (
	"fmt"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

// paragraphGap is the space between blocks, in sizes of type.
const paragraphGap = 0.62

func (l *layouter) blocks(blocks []document.Block, f frame) []strip {
	var strips []strip
	for i, block := range blocks {
		var own []strip
		gap := paragraphGap * f.size
		switch b := block.(type) {
		case document.Heading:
			own, gap = l.heading(b, f), 0
		case document.Paragraph:
			_, captions := blocks[max(i-1, 0)].(document.Image)
			own = l.paragraph(b, f, captions)
			if document.AnnouncesTable(blocks[i:]) && len(own) <= keptParagraphLines {
				for j := range own {
					own[j].keep = true
				}
			}
		case document.Formula:
			own, gap = l.formula(b, f), 0.9*f.size
		case document.Table:
			own, gap = l.table(b, f), 0.9*f.size
			if b.Signatures {
				keepWithText(strips, l.room/2)
			}
			if b.Zones != nil {
				own = append(own, l.zones(b, f))
				keepTogether(own)
			}
			if i > 0 && document.IsCaption(blocks[i-1]) && b.Caption != "" && len(own) > 0 {
				strips[len(strips)-1].after, own[len(own)-1].after, gap = 0, gap, 0.25*f.size
			}
		case document.List:
			own = l.list(b, f)
		case document.Quote:
			own, gap = l.quote(b, f), 0.9*f.size
		case document.Image:
			if i+1 < len(blocks) && document.IsCaption(blocks[i+1]) {
				b.Alt = blocks[i+1].(document.Paragraph).Text.String()
			}
			own, gap = []strip{l.image(b, f.centred(), f.width, l.room*0.56)}, f.size
		case document.Rule:
			own, gap = []strip{{items: []draw.Item{fill(0, 0, f.width, hairline, ruleGrey)}, height: hairline, keep: true}}, 0.8*f.size
		case document.PageBreak:
			own = []strip{{pageBreak: true}}
		case document.Contents:
			own = []strip{{contents: &b.Title}}
		}
		if len(strips) > 0 && document.BelongTogether(blocks[i-1], block) {
			strips[len(strips)-1].keep = true
		}
		if len(own) > 0 {
			first, last := &own[0], &own[len(own)-1]
			first.before, last.after = max(first.before, gap), max(last.after, gap)
		}
		strips = append(strips, own...)
	}
	keepShortSections(strips, l.room*shortSection)
	return strips
}

// shortSection is the share of a page up to which a section is not split.
const shortSection = 0.36

func keepShortSections(strips []strip, most float64) {
	start, height := -1, 0.0
	for i := 0; i <= len(strips); i++ {
		if i < len(strips) && strips[i].heading == nil {
			height += strips[i].height + strips[i].before
			continue
		}
		if start >= 0 && height <= most {
			keepTogether(strips[start:i])
		}
		start, height = i, 0
	}
}

// keepWithText ties the signatures, which are to follow some strips, to the last lines of text before them.
// A page that holds only signatures and revisions could be attached to any report.
func keepWithText(strips []strip, most float64) {
	const wantedLines = 2
	lines, height := 0, 0.0
	for i := len(strips) - 1; i >= 0 && lines < wantedLines && height < most; i-- {
		s := &strips[i]
		s.keep, s.opensNoPage, height = true, true, height+s.height+s.before
		if s.heading == nil && !s.isRow {
			lines++
		}
	}
}

// headings gives each level's size, relative to the body, and the space above it.
var headings = [...]struct{ size, before float64 }{1: {1.7, 2}, 2: {1.32, 1.75}, 3: {1.08, 1.3}, 4: {1, 1}, 5: {1, 1}, 6: {1, 1}}

func (l *layouter) heading(h document.Heading, f frame) []strip {
	body := f.size
	f.size, f.style, f.colour = f.size*headings[h.Level].size, font.Bold, l.headingColour
	strips := l.lines(h.Text, f.within(draw.Role(fmt.Sprint("H", h.Level))))
	if len(strips) == 0 {
		return nil
	}
	if h.Level <= 2 && f.align == document.Left {
		strips = append(strips, strip{items: []draw.Item{fill(0, 0.5, f.width, 0.7, l.accent)}, height: 1.2})
	}
	// A heading is one strip, unless it is absurdly long.
	if len(strips) <= 8 {
		strips = []strip{stack(strips)}
	}
	strips[0].before = headings[h.Level].before * body
	strips[0].heading = &draw.Anchor{Title: h.Text.String(), Level: max(h.Level-2, 0)}
	strips[len(strips)-1].keep = true
	return strips
}

func (l *layouter) paragraph(p document.Paragraph, f frame, followsImage bool) []strip {
	if followsImage && document.IsCaption(p) {
		f.align = document.Centre
	}
	f = f.within(draw.Paragraph)
	if f.owner != nil {
		f.owner.Language = p.Language
	}
	strips := l.lines(p.Text, f)
	n := len(strips)
	if n > 1 {
		strips[0].keep, strips[n-2].keep = true, true // no first or last line stands alone
	}
	return strips
}

// The most lines that are kept on one page.
const (
	keptFormulaLines   = 5
	keptListLines      = 6
	keptParagraphLines = 8
)

func (l *layouter) formula(b document.Formula, f frame) []strip {
	f = f.within(draw.Paragraph)
	f.align = document.Centre
	lines := b.Display(l.fonts, f.size, f.width)
	strips := make([]strip, len(lines))
	for i, line := range lines {
		height, depth := max(line.Height, 0.8*f.size), max(line.Depth, 0.25*f.size)
		strips[i] = strip{items: draw.Own(draw.Shifted(nil, f.indent(line.Width), height, line.Items), f.owner), height: height + depth, before: 0.62 * f.size}
		if i > 0 {
			strips[i-1].keep = len(lines) <= keptFormulaLines || i == 1 || i == len(lines)-1 || line.Continues && len(lines) <= 3*keptFormulaLines
		}
	}
	return strips
}

func (l *layouter) list(list document.List, f frame) []strip {
	f = f.within(draw.List)
	indent := 1.7 * f.size
	if list.Ordered {
		indent = max(indent, l.fonts.Width(f.style, fmt.Sprint(list.Start+len(list.Items), ".  "))*f.size)
	}
	var strips []strip
	for i, item := range list.Items {
		marker := " •"
		if list.Ordered {
			marker = fmt.Sprint(list.Start+i, ".")
		}
		f := f.within(draw.ListItem)
		own := shifted(l.blocks(item, f.narrowed(indent).within(draw.ListBody)), indent)
		if len(own) == 0 {
			own = []strip{{height: leading * f.size}}
		}
		label := l.line([]word{{parts: []part{{letters: marker, style: f.style}}}}, frame{size: f.size, owner: f.owner.Child(draw.Label)})
		own[0].items = append(label.items, own[0].items...)
		own[0].before, own[len(own)-1].after = 0.2*f.size, 0.2*f.size
		strips = append(strips, own...)
	}
	if len(strips) <= keptListLines {
		keepTogether(strips)
	}
	return strips
}

func shifted(strips []strip, x float64) []strip {
	for i := range strips {
		strips[i].items = draw.Shifted(nil, x, 0, strips[i].items)
		repeat := strips[i].repeat
		if repeat != nil {
			strips[i].repeat = &shifted([]strip{*repeat}, x)[0]
		}
	}
	return strips
}

// quote sets blocks on a tint with a bar at their left. Exhibits use it for verdicts.
func (l *layouter) quote(q document.Quote, f frame) []strip {
	const bar, side, padding = 2.5, 9.0, 4.0
	strips := l.blocks(q.Blocks, f.narrowed(2*side).within(draw.Quote))
	for i := range strips {
		s, above, below := &strips[i], 0.0, padding
		if i == 0 {
			above = padding
		}
		if i < len(strips)-1 {
			below = max(s.after, strips[i+1].before)
		}
		s.height += above + below
		// Tints overlap a little, or a viewer shows a seam between them.
		ground := []draw.Item{fill(0, 0, f.width, s.height+0.3, tint), fill(0, 0, bar, s.height+0.3, l.accent)}
		s.items, s.before, s.after, s.repeat = draw.Shifted(ground, side, above, s.items), 0, 0, nil
	}
	if len(strips) <= 8 {
		keepTogether(strips)
	}
	return strips
}
