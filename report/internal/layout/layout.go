// Package layout decides every line break, column width and page break of an
// exhibit, as data, before anything is written.
package layout

import (
	"cmp"
	"errors"
	"slices"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
	"github.com/rfexhibit/rfexhibit/report/internal/picture"
)

// Measures of the page, in points.
const (
	defaultSize = 9.8
	leading     = 1.36 // times the size of type
	hairline    = 0.5
	belowHeader = 16.0
	aboveFooter = 12.0
)

// Shades.
const (
	black    draw.Colour = 0
	darkGrey draw.Colour = 0x464646
	ruleGrey draw.Colour = 0x969696
	tint     draw.Colour = 0xeeeeee
	white    draw.Colour = 0xffffff
)

var papers = map[string]draw.Point{"letter": {X: 612, Y: 792}, "a4": {X: 595.28, Y: 841.89}}

// Pictures gives a picture that the document names, and the same one each time.
type Pictures func(path string) (*picture.Picture, error)

type layouter struct {
	doc   *document.Document
	whole *draw.Element
	fonts *font.Set
	load  Pictures
	look
	paper draw.Point
	width float64 // between the margins
	room  float64 // the height of the body on a page
	err   error

	// For the page fields of the header and footer.
	page, pages   int
	showedNumbers bool

	// For a Plan.
	coverTop, coverSize float64
	hasContents         bool
}

func (l *layouter) fail(err error) {
	if l.err == nil {
		l.err = err
	}
}

// Pages lays out a document. The error is a *document.Error, a
// *font.MissingError, or says which part does not fit.
func Pages(doc *document.Document, fonts *font.Set, pictures Pictures) (*draw.Document, error) {
	return newLayouter(doc, fonts, pictures).layOut()
}

func newLayouter(doc *document.Document, fonts *font.Set, pictures Pictures) *layouter {
	return &layouter{doc: doc, whole: &draw.Element{Role: draw.Whole}, fonts: fonts, load: pictures, look: lookOf(doc.Style), paper: papers[doc.Paper]}
}

func (l *layouter) layOut() (*draw.Document, error) {
	doc := l.doc
	l.width, l.room = l.paper.X-l.left-l.right, l.paper.Y/2
	out := &draw.Document{Width: l.paper.X, Height: l.paper.Y, Title: doc.Title, Author: doc.Author, Language: cmp.Or(doc.Language, "en")}
	if len(doc.Cover)+len(doc.CoverFoot) > 0 {
		out.Pages = append(out.Pages, l.cover())
	}
	covers := len(out.Pages)

	header, footer := l.repeated(l.header), l.repeated(l.footer)
	top := l.top + header.height
	if header.height > 0 {
		top += belowHeader
	}
	l.room = l.paper.Y - l.bottom - footer.height - aboveFooter - top
	if l.room < l.paper.Y/3 {
		return nil, errors.New("the header box and footer leave no room on the page; shorten the client, product, standards or report number")
	}
	body, anchors := l.body(covers)
	for i := range anchors {
		anchors[i].Y += top
	}
	out.Anchors = anchors
	for i, items := range body {
		l.page, l.pages = covers+i+1, covers+len(body)
		head, foot := header.items(), footer.items()
		page := draw.Shifted(make([]draw.Item, 0, len(head)+len(items)+len(foot)), l.left, l.top, head)
		page = draw.Shifted(page, l.left, top, items)
		page = draw.Shifted(page, l.left, l.paper.Y-l.bottom-footer.height, foot)
		out.Pages, body[i] = append(out.Pages, page), nil
	}
	for i := range out.Pages {
		out.Pages[i] = append(out.Pages[i], l.draftMark()...)
	}
	l.fail(l.fonts.Err())
	if l.err != nil {
		return nil, l.err
	}
	return out, nil
}

// body paginates the body, with a table of contents if it is long or the style asks for one.
func (l *layouter) body(covers int) ([][]draw.Item, []draw.Anchor) {
	strips := l.blocks(l.doc.Body, l.bodyFrame())
	pages, anchors := paginate(strips, l.room, covers)
	isLong := covers+len(pages) >= pagesWantingContents
	wantsContents := *cmp.Or(l.doc.Style.Contents, &isLong)
	if !wantsContents {
		return pages, anchors
	}
	l.hasContents = slices.ContainsFunc(strips, func(s strip) bool { return s.contents != nil })
	if l.doc.Numbering != "" && l.hasContents {
		strips = l.blocks(numbered(l.doc.Body, l.doc.Numbering), l.bodyFrame())
		_, anchors = paginate(strips, l.room, covers)
	}
	// The contents are as tall whatever their page numbers, so the second pass is final.
	_, anchors = paginate(l.withContents(strips, anchors), l.room, covers)
	return paginate(l.withContents(strips, anchors), l.room, covers)
}

func (l *layouter) bodyFrame() frame {
	return frame{width: l.width, size: l.size, pictureHeight: MarkHeight, owner: l.whole}
}

// frame is the width and type in which blocks are set.
type frame struct {
	width, size   float64
	pictureHeight float64 // the most for a picture within a line
	style         font.Style
	colour        draw.Colour
	align         document.Align
	owner         *draw.Element // of what is set; nil outside the content
}

// within is the frame for a new element inside f's.
func (f frame) within(role draw.Role) frame {
	f.owner = f.owner.Child(role)
	return f
}

func (f frame) centred() frame {
	f.align = document.Centre
	return f
}

func (f frame) narrowed(by float64) frame {
	f.width -= by
	return f
}

// indent is where something of a width starts.
func (f frame) indent(width float64) float64 {
	return max(f.width-width, 0) * float64(f.align) / 2
}

func fill(x, y, width, height float64, colour draw.Colour) draw.Item {
	return draw.Item{X: x, Y: y, Mark: draw.Fill{Width: width, Height: height, Colour: colour}}
}
