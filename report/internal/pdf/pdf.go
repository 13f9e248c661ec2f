// Package pdf writes laid-out pages as a PDF. It is the only package that knows
// gofpdf, which draws the pages; package finish then makes them an archival file.
package pdf

import (
	"bytes"
	"fmt"

	"github.com/jung-kurt/gofpdf"

	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/finish"
	"github.com/rfexhibit/rfexhibit/report/internal/picture"
)

// Write returns the PDF of a document.
func Write(doc *draw.Document) ([]byte, error) {
	f := gofpdf.NewCustom(&gofpdf.InitType{UnitStr: "pt", Size: gofpdf.SizeType{Wd: doc.Width, Ht: doc.Height}})
	f.SetCatalogSort(true)
	f.SetAutoPageBreak(false, 0)
	f.SetCompression(false) // it would make a megabyte of garbage for each page
	w := &writer{f: f, height: doc.Height, fonts: &finish.Fonts{}, tags: &finish.Tags{}, images: map[*picture.Picture]string{}, widths: map[int]bool{}}
	for _, anchor := range doc.Anchors {
		link := f.AddLink()
		f.SetLink(link, anchor.Y, anchor.Page+1)
		w.links = append(w.links, link)
	}
	anchors, level := doc.Anchors, -1
	for page, items := range doc.Pages {
		w.page(items)
		for ; len(anchors) > 0 && anchors[0].Page == page; anchors = anchors[1:] {
			level = min(anchors[0].Level, level+1) // an outline cannot skip a level
			f.Bookmark(string(finish.UTF16(anchors[0].Title)), level, anchors[0].Y)
		}
	}
	var drawn bytes.Buffer
	err := f.Output(&drawn)
	if err != nil {
		return nil, fmt.Errorf("the PDF could not be written: %w", err)
	}
	return finish.PDF(drawn.Bytes(), finish.Additions{Title: doc.Title, Author: doc.Author, Language: doc.Language, Fonts: w.fonts, Tags: w.tags})
}

type writer struct {
	f      *gofpdf.Fpdf
	height float64
	fonts  *finish.Fonts // apart from the writer, so that gofpdf's pages are freed before the finishing
	tags   *finish.Tags
	images map[*picture.Picture]string
	widths map[int]bool
	links  []int

	// The state of the page.
	font   finish.FontName
	size   float64
	colour draw.Colour
	owner  *draw.Element
	open   bool // a stretch of marked content is
	line   []byte
}

func (w *writer) page(items []draw.Item) {
	w.f.AddPage()
	w.tags.AddPage()
	w.font, w.colour = "", 0
	for _, item := range items {
		switch m := item.Mark.(type) {
		case draw.Blank:
			w.tags.Keep(item.Owner)
		case draw.Link:
			w.f.Link(item.X, item.Y, m.Width, m.Height, w.links[m.Anchor])
		case draw.Group:
			w.formula(item, m)
		default:
			w.begin(item.Owner)
			w.draw(0, 0, item)
		}
	}
	w.end()
}

// begin marks what follows as an element's, or as an artifact.
func (w *writer) begin(owner *draw.Element) {
	if w.open && owner == w.owner {
		return
	}
	w.end()
	w.owner, w.open = owner, true
	w.f.RawWriteStr(w.tags.Begin(owner))
}

func (w *writer) end() {
	if w.open {
		w.f.RawWriteStr("EMC")
	}
	w.open = false
}

func (w *writer) formula(item draw.Item, g draw.Group) {
	formula := item.Owner.Child(draw.Formula)
	if formula != nil {
		formula.Alt = g.Linear
	}
	w.begin(formula)
	w.f.RawWriteStr("/Span <</ActualText " + finish.Text(g.Linear) + ">> BDC")
	w.draw(0, 0, item)
	w.f.RawWriteStr("EMC")
}
