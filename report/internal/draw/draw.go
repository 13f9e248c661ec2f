// Package draw describes finished pages as marks at positions, in points, with
// y growing downwards. Layout makes them and package pdf writes them out.
package draw

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/report/internal/font"
	"github.com/rfexhibit/rfexhibit/report/internal/picture"
)

// Item is a mark at a position.
type Item struct {
	X, Y  float64
	Mark  Mark
	Owner *Element // nil for what is no part of the content, such as a rule or the footer
}

// Mark is one of Text, Fill, Path, Image, Link, Group and Blank.
type Mark interface{ mark() }

// Text starts at its position, on the baseline.
type Text struct {
	font.Run
	Size   float64
	Colour Colour
	Spaced bool // a space follows that is not drawn, at the end of a line
}

// Fill is a filled rectangle below and to the right of its position. Thin ones are rules.
type Fill struct {
	Width, Height float64
	Colour        Colour
}

// Point is an offset from an item's position.
type Point struct{ X, Y float64 }

// Path is a filled outline. After the first point, each segment is one
// point for a line or three for a Bézier curve.
type Path struct {
	Segments [][]Point
	Colour   Colour
}

// Image is a picture below and to the right of its position.
type Image struct {
	Picture       *picture.Picture
	Width, Height float64
}

// Link is an area that leads to one of the document's Anchors.
type Link struct {
	Width, Height float64
	Anchor        int
}

// Group holds the parts of a formula, which is copied and read aloud as its Linear text.
type Group struct {
	Items  []Item
	Linear string
}

// Blank keeps an empty cell's place in the reading order.
type Blank struct{}

func (Blank) mark() {}
func (Text) mark()  {}
func (Fill) mark()  {}
func (Path) mark()  {}
func (Image) mark() {}
func (Link) mark()  {}
func (Group) mark() {}

// Box is items around a baseline: Height above it and Depth below.
type Box struct {
	Width, Height, Depth float64
	Items                []Item
}

// Place puts another box's baseline at (x, y) in b, which grows to hold it.
func (b *Box) Place(x, y float64, other Box) {
	b.Items = Shifted(b.Items, x, y, other.Items)
	b.Width, b.Height, b.Depth = max(b.Width, x+other.Width), max(b.Height, other.Height-y), max(b.Depth, other.Depth+y)
}

// Append puts another box at the right of b.
func (b *Box) Append(other Box) { b.Place(b.Width, 0, other) }

// Shifted appends items to list, moved by (x, y).
func Shifted(list []Item, x, y float64, items []Item) []Item {
	list = slices.Grow(list, len(items))
	for _, item := range items {
		list = append(list, Item{item.X + x, item.Y + y, item.Mark, item.Owner})
	}
	return list
}

// Letters sets text on one line. The box has no height or depth.
func Letters(fonts *font.Set, style font.Style, size float64, colour Colour, text string) Box {
	var b Box
	for _, run := range fonts.Runs(style, text) {
		b.Items = append(b.Items, Item{X: b.Width, Mark: Text{Run: run, Size: size, Colour: colour}})
		b.Width += run.Width * size
	}
	return b
}

// Anchor is where a heading stands.
type Anchor struct {
	Title string
	Level int // 0 is outermost
	Page  int // counted from 0
	Y     float64
}

// Document is all that a PDF shows.
type Document struct {
	Width, Height           float64
	Title, Author, Language string
	Pages                   [][]Item
	Anchors                 []Anchor
}
