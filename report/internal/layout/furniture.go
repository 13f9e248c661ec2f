package layout

import (
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

// furniture is what stands on every page of the body.
type furniture struct {
	height float64
	items  func() []draw.Item // for the layouter's present page
}

// repeated keeps room for the widest page numbers, and sets a part again only if it shows them.
func (l *layouter) repeated(set func() strip) furniture {
	const widestNumber = 9999
	l.page, l.pages = widestNumber, widestNumber
	l.showedNumbers = false
	widest := set()
	if !l.showedNumbers {
		return furniture{widest.height, func() []draw.Item { return widest.items }}
	}
	return furniture{widest.height, func() []draw.Item { return set().items }}
}

func (l *layouter) withPageNumbers(words string) string {
	l.showedNumbers = true
	return strings.NewReplacer("{page}", strconv.Itoa(l.page), "{pages}", strconv.Itoa(l.pages)).Replace(words)
}

func (l *layouter) header() strip {
	if l.doc.Style.LineHeader {
		return l.headerLine()
	}
	return l.headerBox()
}

// headerLine sets the blocks side by side, from the left margin to the right one, over a rule.
func (l *layouter) headerLine() (line strip) {
	const gap, aboveRule, rule, smallLogoHeight = 12.0, 3.0, 1.0, 26.0
	count := len(l.doc.Header)
	if count == 0 {
		return line
	}
	width := max((l.width-gap*float64(count-1))/float64(count), 1)
	cells := make([]strip, count)
	for i := range cells {
		f := frame{width: width, size: l.scaled(8.5), pictureHeight: smallLogoHeight, align: document.Centre}
		switch i {
		case 0:
			f.align = document.Left
		case count - 1:
			f.align = document.Right
		}
		cells[i] = stack(l.aside(l.doc.Header[i:i+1], f, smallLogoHeight))
		line.height = max(line.height, cells[i].height)
	}
	for i, cell := range cells {
		line.items = draw.Shifted(line.items, float64(i)*(width+gap), line.height-cell.height, cell.items)
	}
	line.items = append(line.items, fill(0, line.height+aboveRule, l.width, rule, l.accent))
	line.height += aboveRule + rule
	return line
}

// headerBox sets the ruled box: its table at the left, and all else in a cell at the right.
func (l *layouter) headerBox() (box strip) {
	const logoPadding = 6.0
	logoWidth, labelWidth, size := min(132, l.width/3), l.scaled(70), l.scaled(9)
	rows, side := document.HeaderBox(l.doc.Header)
	left := l.width
	if side != nil {
		left -= logoWidth
	}
	g := &grid{
		layouter: l, Table: document.Table{Align: make([]document.Align, 2)}, frame: frame{width: left, size: size},
		columns: []column{{width: labelWidth}, {width: left - labelWidth}}, padding: 5, rule: l.accent,
	}
	logo := stack(l.aside(side, frame{width: logoWidth - 2*logoPadding, size: size, align: document.Centre}, LogoHeight))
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
			box.items = append(box.items[:n-1], fill(labelWidth, box.height, hairline, short, l.accent))
		}
		box.height += short
	}
	box.items = draw.Shifted(box.items, left+logoPadding, (box.height-logo.height)/2, logo.items)
	box.items = append(box.items,
		fill(0, 0, l.width, hairline, l.accent), fill(0, box.height, l.width, hairline, l.accent),
		fill(0, 0, hairline, box.height, l.accent), fill(left-hairline, 0, hairline, box.height, l.accent), fill(l.width-hairline, 0, hairline, box.height, l.accent))
	return box
}

// aside sets blocks in which a picture is a logo.
func (l *layouter) aside(blocks []document.Block, f frame, height float64) (strips []strip) {
	for i, block := range blocks {
		image, isImage := block.(document.Image)
		if isImage {
			logo := l.image(image, f, min(f.width, 3.2*height), height)
			logo.after = f.size
			strips = append(strips, logo)
		} else {
			strips = append(strips, l.blocks(blocks[i:i+1], f)...)
		}
	}
	return strips
}

// footer sets the page number and the footer's last two blocks side by side, under a rule. Any others stand below them.
func (l *layouter) footer() (foot strip) {
	const size, gap, below, smallLogoHeight = 8.0, 12.0, 4.0, 20.0
	cells := l.doc.Footer
	if len(cells) == 0 && l.doc.PageNumbers == "" {
		return foot
	}
	// The page number takes a third, so that the first of two cells stands in the middle.
	more := cells[:max(len(cells)-2, 0)]
	cells = cells[len(more):]
	x, share := l.width/3, l.width*2/3/float64(len(cells))
	foot = stack(l.lines(plain(l.withPageNumbers(l.doc.PageNumbers)), frame{width: x, size: size, colour: darkGrey}))
	foot.items = append(draw.Shifted(nil, 0, below, foot.items), fill(0, 0, l.width, hairline, l.accent))
	for i := range cells {
		f := frame{width: share - gap, size: size, pictureHeight: smallLogoHeight, colour: darkGrey, align: document.Centre}
		if i == len(cells)-1 {
			f.width, f.align = share-gap/2, document.Right
		}
		cell := stack(l.aside(cells[i:i+1], f, smallLogoHeight))
		foot.items, foot.height = draw.Shifted(foot.items, x+gap/2, below, cell.items), max(foot.height, cell.height)
		x += share
	}
	foot.height += below
	rest := stack(l.aside(more, frame{width: l.width, size: size, pictureHeight: smallLogoHeight, colour: darkGrey, align: document.Centre}, smallLogoHeight))
	foot.items, foot.height = draw.Shifted(foot.items, 0, foot.height, rest.items), foot.height+rest.height
	return foot
}

// draftMark stands in the top margin, where it hides nothing.
func (l *layouter) draftMark() []draw.Item {
	if l.doc.Draft == "" {
		return nil
	}
	const height = 16.0
	size := min(10, (l.width-8)/l.fonts.Width(font.Bold, l.doc.Draft))
	words := draw.Letters(l.fonts, font.Bold, size, white, l.doc.Draft)
	top := l.top - height - 5
	return draw.Shifted([]draw.Item{fill(l.left, top, l.width, height, darkGrey)}, l.left+(l.width-words.Width)/2, top+height/2+0.35*size, words.Items)
}
