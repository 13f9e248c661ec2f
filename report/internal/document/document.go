// Package document reads an exhibit's Markdown into the blocks that a page can
// show. Whatever cannot be shown is an error; nothing is dropped.
//
// Comments that GitHub hides say which blocks form the cover, header box and
// footer, so the Markdown alone holds the whole PDF. docs/templates.md lists them.
package document

import (
	"fmt"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
	"github.com/rfexhibit/rfexhibit/report/internal/formula"
)

// Document is a parsed exhibit.
type Document struct {
	Paper         string // "letter" or "a4"
	Title, Author string
	Language      string // as a tag, such as "en"
	FallbackFont  Reference
	Pictures      []Image // all that the blocks name
	Draft         string  // the mark for every page
	Numbering     string  // a table's caption, with {number} and {caption}; if set, sections and tables are numbered wherever there are contents
	PageNumbers   string  // with {page} and {pages}
	Style         Style

	Cover, CoverFoot, Header, Footer, Body []Block
}

// Reference is a path, relative to the Markdown, and the line that names it.
type Reference struct {
	Path string
	Line int
}

// Block is one of the block types below.
type Block interface{ block() }

// The blocks.
type (
	Heading struct {
		Level int
		Text  Text
	}
	Paragraph struct {
		Text     Text
		Language string // empty for the document's
	}
	Formula struct{ *formula.Formula }
	Image   struct {
		Reference
		Alt     string
		Written string // the path as the Markdown spells it
	}
	Quote struct{ Blocks []Block }
	List  struct {
		Ordered bool
		Start   int
		Items   [][]Block
	}
	Table struct {
		Align   []Align
		Heading []Text // nil if every heading is empty
		Rows    [][]Text

		Caption    string
		Signatures bool      // rows are tall enough to sign in
		Bars       []float64 // each row's share of a limit, negative if it has none; nil for no bars
		LimitLabel string

		Zones       []quantity.Distance // each row's radius, to be drawn to scale; nil for no drawing
		CentreLabel string
	}
	Rule      struct{}
	PageBreak struct{}
	Contents  struct{ Title string }
)

func (Heading) block()   {}
func (Paragraph) block() {}
func (Formula) block()   {}
func (Image) block()     {}
func (Quote) block()     {}
func (List) block()      {}
func (Table) block()     {}
func (Rule) block()      {}
func (PageBreak) block() {}
func (Contents) block()  {}

// Align is the alignment of a column or paragraph.
type Align int

// The alignments.
const (
	Left Align = iota
	Centre
	Right
)

// Text is the content of a paragraph, heading or cell.
type Text []Span

// Span is words in one style, a formula or a picture. A "\n" in the words forces a new line.
type Span struct {
	Words   string
	Style   font.Style
	Formula *formula.Formula
	Image   *Image
	// HasPageFields is set if {page} and {pages} in the words stand for numbers.
	HasPageFields bool
}

func (t Text) String() string {
	var b strings.Builder
	for _, span := range t {
		b.WriteString(span.Words)
		if span.Formula != nil {
			b.WriteString(span.Formula.String())
		}
	}
	return b.String()
}

// Error is Markdown that cannot be drawn.
type Error struct {
	Line int
	Err  error
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %v", e.Line, e.Err) }
func (e *Error) Unwrap() error { return e.Err }
