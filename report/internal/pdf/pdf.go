// Package pdf writes laid-out pages as a PDF. It is the only package that knows gofpdf.
package pdf

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strconv"
	"time"
	"unicode/utf16"

	"github.com/jung-kurt/gofpdf"

	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/picture"
)

// stamp stands in for the clock, which would make equal input give different bytes.
var stamp = time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)

// Write returns the PDF of a document.
func Write(doc *draw.Document) (data []byte, err error) {
	defer func() {
		if fault := recover(); fault != nil { // gofpdf panics on a damaged font
			data, err = nil, fmt.Errorf("the PDF could not be written (%v); if fallback_font is set, name another font", fault)
		}
	}()
	f := gofpdf.NewCustom(&gofpdf.InitType{UnitStr: "pt", Size: gofpdf.SizeType{Wd: doc.Width, Ht: doc.Height}})
	f.SetCatalogSort(true)
	f.SetCreationDate(stamp)
	f.SetModificationDate(stamp)
	f.SetAutoPageBreak(false, 0)
	f.SetCreator("rfexhibit", false)
	if doc.Title != "" {
		f.SetTitle(doc.Title, true)
	}
	if doc.Author != "" {
		f.SetAuthor(doc.Author, true)
	}
	w := &writer{f: f, fonts: repertoire{}, images: map[*picture.Picture]string{}, widths: map[int]bool{}}
	for _, items := range doc.Pages {
		w.fonts.gather(items)
	}
	for _, anchor := range doc.Anchors {
		link := f.AddLink()
		f.SetLink(link, anchor.Y, anchor.Page+1)
		w.links = append(w.links, link)
	}
	anchors, level := doc.Anchors, -1
	for page, items := range doc.Pages {
		f.AddPage()
		w.items(0, 0, items)
		for ; len(anchors) > 0 && anchors[0].Page == page; anchors = anchors[1:] {
			level = min(anchors[0].Level, level+1) // an outline cannot skip a level
			w.bookmark(anchors[0], level)
		}
	}
	var out bytes.Buffer
	if err := f.Output(&out); err != nil {
		return nil, fmt.Errorf("the PDF could not be written: %w", err)
	}
	return out.Bytes(), nil
}

type writer struct {
	f      *gofpdf.Fpdf
	fonts  repertoire
	images map[*picture.Picture]string
	widths map[int]bool
	links  []int

	font embedding
	size float64
	grey draw.Grey
}

func (w *writer) items(x, y float64, items []draw.Item) {
	for _, item := range items {
		x, y := x+item.X, y+item.Y
		switch m := item.Mark.(type) {
		case draw.Text:
			w.text(x, y, m)
		case draw.Fill:
			w.shade(m.Grey)
			w.f.Rect(x, y, m.Width, m.Height, "F")
		case draw.Path:
			w.path(x, y, m)
		case draw.Image:
			w.image(x, y, m)
		case draw.Link:
			w.f.Link(x, y, m.Width, m.Height, w.links[m.Anchor])
		case draw.Group:
			w.f.RawWriteStr(fmt.Sprintf("/Span <</ActualText <%X>>> BDC", textString(m.Reading)))
			w.items(x, y, m.Items)
			w.f.RawWriteStr("EMC")
		}
	}
}

// textString encodes text that is not drawn, as PDF takes it: UTF-16 after a byte-order mark.
func textString(text string) []byte {
	data := []byte{0xfe, 0xff}
	for _, unit := range utf16.Encode([]rune(text)) {
		data = binary.BigEndian.AppendUint16(data, unit)
	}
	return data
}

func (w *writer) bookmark(anchor draw.Anchor, level int) {
	if !w.font.unicode { // gofpdf encodes a title only while such a font is current
		anchor.Title = string(textString(anchor.Title))
	}
	w.f.Bookmark(anchor.Title, level, anchor.Y)
}

// shade sets text and fills alike, which spares gofpdf a change of state round each text.
func (w *writer) shade(grey draw.Grey) {
	if g := int(grey); grey != w.grey {
		w.grey = grey
		w.f.SetFillColor(g, g, g)
		w.f.SetTextColor(g, g, g)
	}
}

func (w *writer) text(x, y float64, t draw.Text) {
	text, e := encode(t.Run)
	if e != w.font || t.Size != w.size {
		w.font, w.size = e, t.Size
		w.fonts.add(w.f, e)
		w.f.SetFont(e.family(), "", t.Size)
	}
	w.shade(t.Grey)
	w.f.Text(x, y, text)
}

func (w *writer) path(x, y float64, p draw.Path) {
	w.shade(p.Grey)
	for i, s := range p.Segments {
		switch {
		case i == 0:
			w.f.MoveTo(x+s[0].X, y+s[0].Y)
		case len(s) == 1:
			w.f.LineTo(x+s[0].X, y+s[0].Y)
		default:
			w.f.CurveBezierCubicTo(x+s[0].X, y+s[0].Y, x+s[1].X, y+s[1].Y, x+s[2].X, y+s[2].Y)
		}
	}
	w.f.ClosePath()
	w.f.DrawPath("F")
}

func (w *writer) image(x, y float64, image draw.Image) {
	name, known := w.images[image.Picture]
	if !known {
		// gofpdf orders images by their width, and those of equal width at random.
		width := image.Picture.Size().X
		for w.widths[width] {
			width++
		}
		data, format, err := image.Picture.Encode(width)
		w.f.SetError(err)
		name = strconv.Itoa(width)
		w.widths[width], w.images[image.Picture] = true, name
		w.f.RegisterImageOptionsReader(name, gofpdf.ImageOptions{ImageType: format}, bytes.NewReader(data))
	}
	w.f.ImageOptions(name, x, y, image.Width, image.Height, false, gofpdf.ImageOptions{}, 0, "")
}
