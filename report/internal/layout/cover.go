package layout

import (
	"errors"
	"slices"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
)

// cover sets the cover page, in smaller type if its blocks are many.
func (l *layouter) cover() []draw.Item {
	const gap, coverLogoHeight = 20.0, 76.0
	f := frame{width: l.width, size: l.scaled(13), pictureHeight: MarkHeight, align: document.Centre, owner: l.whole}
	spareAbove := 0.38 // a little above the middle
	if l.doc.Style.TableCover {
		f.size, f.align, spareAbove = l.scaled(12), document.Left, 0.04
	}
	for ; f.size > 5; f.size *= 0.9 {
		main := stack(l.withRoomForTitles(l.aside(l.doc.Cover, f, coverLogoHeight), f))
		small := f
		small.size, small.colour = f.size*0.66, darkGrey
		foot := stack(l.aside(l.doc.CoverFoot, small, MarkHeight))
		bottom := l.paper.Y - l.bottom - gap - foot.height
		spare := bottom - gap - l.top - main.height
		if spare >= 0 {
			l.coverTop, l.coverSize = l.top+spare*spareAbove, f.size
			return draw.Shifted(draw.Shifted(nil, l.left, l.coverTop, main.items), l.left, bottom, foot.items)
		}
	}
	l.fail(errors.New("the cover does not fit on a page; shorten the product's name, or the lab's notice"))
	return nil
}

// withRoomForTitles spaces the headings and pictures out, and puts a short rule under a centred one.
func (l *layouter) withRoomForTitles(strips []strip, f frame) []strip {
	for i := range strips {
		s := &strips[i]
		if slices.ContainsFunc(s.items, isImage) {
			s.before = 2 * f.size
		}
		if s.heading == nil {
			continue
		}
		s.before, s.after = 4.5*f.size, 2.6*f.size
		if f.align == document.Centre {
			s.items = append(s.items, fill(l.width/2-40, s.height+f.size, 80, 1.2, l.accent))
		}
	}
	return strips
}
