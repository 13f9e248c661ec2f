package layout

import (
	"errors"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

// header sets the ruled box: its table at the left, and all else in a cell at the right.
func (l *layouter) header() (box strip) {
	const logoWidth, logoPadding, labelWidth = 132.0, 6.0, 70.0
	var rows [][]document.Text
	var side []document.Block
	for _, block := range l.doc.Header {
		table, isTable := block.(document.Table)
		if isTable && len(table.Align) == 2 {
			if table.Heading != nil {
				rows = append(rows, table.Heading)
			}
			rows = append(rows, table.Rows...)
		} else {
			side = append(side, block)
		}
	}
	left := l.width
	if side != nil {
		left -= logoWidth
	}
	g := &grid{
		layouter: l, Table: document.Table{Align: make([]document.Align, 2)}, frame: frame{width: left, size: 9},
		columns: []column{{width: labelWidth}, {width: left - labelWidth}}, padding: 5, rule: black,
	}
	logo := stack(l.aside(side, frame{width: logoWidth - 2*logoPadding, size: 9, align: document.Centre}, 40))
	var strips []strip
	for i, row := range rows {
		strips = append(strips, g.row(row, i)...)
	}
	box = stack(strips)
	if side == nil {
		return box
	}
	short := logo.height + 2*logoPadding - box.height
	if short > 0 {
		n := len(box.items)
		if n > 0 { // the last row grows, so its lower rule goes
			box.items = append(box.items[:n-1], fill(labelWidth, box.height, hairline, short, black))
		}
		box.height += short
	}
	box.items = draw.Shifted(box.items, left+logoPadding, (box.height-logo.height)/2, logo.items)
	box.items = append(box.items,
		fill(0, 0, l.width, hairline, black), fill(0, box.height, l.width, hairline, black),
		fill(0, 0, hairline, box.height, black), fill(left-hairline, 0, hairline, box.height, black), fill(l.width-hairline, 0, hairline, box.height, black))
	return box
}

// aside sets blocks in which a picture is a logo.
func (l *layouter) aside(blocks []document.Block, f frame, logoHeight float64) (strips []strip) {
	for i, block := range blocks {
		image, isImage := block.(document.Image)
		if isImage {
			logo := l.image(image, f, min(f.width, 3.2*logoHeight), logoHeight)
			logo.after = f.size
			strips = append(strips, logo)
		} else {
			strips = append(strips, l.blocks(blocks[i:i+1], f)...)
		}
	}
	return strips
}

// footer is the page number and the footer's blocks, side by side under a rule.
type footer struct {
	height float64
	on     func(page, pages int) []draw.Item
}

func (l *layouter) footer() footer {
	const size, gap, below = 8.0, 12.0, 4.0
	cells := l.doc.Footer
	if len(cells) == 0 && l.doc.PageNumbers == "" {
		return footer{on: func(int, int) []draw.Item { return nil }}
	}
	// The page number takes a third, so that the first of two cells stands in the middle.
	x, share := l.width/3, l.width*2/3/float64(len(cells))
	fixed := strip{items: []draw.Item{fill(0, 0, l.width, hairline, black)}}
	number := func(page, pages int) strip {
		label := strings.NewReplacer("{page}", strconv.Itoa(page), "{pages}", strconv.Itoa(pages)).Replace(l.doc.PageNumbers)
		return stack(l.lines(plain(label), frame{width: l.width / 3, size: size, colour: darkGrey}))
	}
	fixed.height = number(9999, 9999).height
	for i := range cells {
		f := frame{width: share - gap, size: size, colour: darkGrey, align: document.Centre}
		if i == len(cells)-1 {
			f.width, f.align = share-gap/2, document.Right
		}
		cell := stack(l.aside(cells[i:i+1], f, 20))
		fixed.items, fixed.height = draw.Shifted(fixed.items, x+gap/2, below, cell.items), max(fixed.height, cell.height)
		x += share
	}
	return footer{fixed.height + below, func(page, pages int) []draw.Item {
		return append(draw.Shifted(nil, 0, below, number(page, pages).items), fixed.items...)
	}}
}

// cover centres its blocks a little above the middle, in smaller type if they are many.
func (l *layouter) cover() []draw.Item {
	for size := 13.0; size > 5; size *= 0.9 {
		strips := l.aside(l.doc.Cover, frame{width: l.width, size: size, align: document.Centre, owner: l.whole}, 76)
		for i := range strips {
			if strips[i].heading != nil {
				strips[i].before, strips[i].after = 4.5*size, 2.6*size
				strips[i].items = append(strips[i].items, fill(l.width/2-40, strips[i].height+size, 80, 1.2, black))
			}
		}
		main := stack(strips)
		foot := stack(l.aside(l.doc.CoverFoot, frame{width: l.width, size: size * 0.66, colour: darkGrey, align: document.Centre, owner: l.whole}, 40))
		bottom := l.paper.Y - bottomMargin - 20 - foot.height
		spare := bottom - 20 - topMargin - main.height
		if spare >= 0 {
			return draw.Shifted(draw.Shifted(nil, sideMargin, topMargin+spare*0.38, main.items), sideMargin, bottom, foot.items)
		}
	}
	l.fail(errors.New("the cover does not fit on a page; shorten the product's name, or the lab's notice"))
	return nil
}

// draftMark stands in the top margin, where it hides nothing.
func (l *layouter) draftMark() []draw.Item {
	if l.doc.Draft == "" {
		return nil
	}
	const height = 16.0
	size := min(10, (l.width-8)/l.fonts.Width(font.Bold, l.doc.Draft))
	words := draw.Letters(l.fonts, font.Bold, size, white, l.doc.Draft)
	top := topMargin - height - 5
	return draw.Shifted([]draw.Item{fill(sideMargin, top, l.width, height, darkGrey)}, (l.paper.X-words.Width)/2, top+height/2+0.35*size, words.Items)
}
