package layout

import "github.com/rfexhibit/rfexhibit/report/internal/draw"

// strip is a slice of the page that is never split: a line, a row or a picture.
// Its items are placed from its top left corner.
type strip struct {
	items         []draw.Item
	height        float64
	before, after float64 // space that it wants; neighbours share the greater
	keep          bool    // with the next strip
	opensNoPage   bool    // though it is a heading
	isRow         bool    // of a table
	pageBreak     bool
	repeat        *strip       // a table's heading, for when this strip opens a page
	heading       *draw.Anchor // on the first line of a heading
	contents      *string      // the title of a table of contents that may go here
}

func (s strip) shows() bool { return !s.pageBreak && s.contents == nil }

// stack joins strips into one.
func stack(strips []strip) (all strip) {
	for i, s := range strips {
		if i > 0 {
			all.height += max(strips[i-1].after, s.before)
		}
		all.items = draw.Shifted(all.items, 0, all.height, s.items)
		all.height += s.height
	}
	return all
}

func keepTogether(strips []strip) {
	for i := 0; i < len(strips)-1; i++ {
		strips[i].keep = true
	}
}

// paginate fills pages of a height. The anchors count pages from firstPage.
func paginate(strips []strip, height float64, firstPage int) (pages [][]draw.Item, anchors []draw.Anchor) {
	var page []draw.Item
	y, after := 0.0, 0.0
	turn := func() {
		if y > 0 {
			pages, page, y = append(pages, page), nil, 0
		}
	}
	place := func(s *strip) {
		page = draw.Shifted(page, 0, y, s.items)
		y, after = y+s.height, s.after
	}
	for i := range strips {
		s := &strips[i]
		if s.pageBreak {
			turn()
		}
		if !s.shows() {
			continue
		}
		need := s.height
		opensSection := i > 0 && s.heading != nil && strips[i-1].heading == nil && !s.opensNoPage
		if i == 0 || !strips[i-1].keep || opensSection {
			need = keptHeight(strips[i:], height)
		}
		if y+max(after, s.before)+need > height {
			turn()
		}
		if y > 0 {
			y += max(after, s.before)
		} else if s.repeat != nil {
			place(s.repeat)
		}
		if s.heading != nil {
			anchor := *s.heading
			anchor.Page, anchor.Y = firstPage+len(pages), y
			anchors = append(anchors, anchor)
		}
		place(s)
	}
	if y > 0 || len(pages) == 0 {
		pages = append(pages, page)
	}
	return pages, anchors
}

// keptHeight is the height of the strips that stay with the first, up to a page.
func keptHeight(strips []strip, page float64) float64 {
	height := strips[0].height
	for i := 1; i < len(strips) && strips[i-1].keep && height < page; i++ {
		height += max(strips[i-1].after, strips[i].before) + strips[i].height
	}
	return min(height, page)
}
