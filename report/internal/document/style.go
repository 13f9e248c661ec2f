package document

import (
	"slices"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
)

// Style is a lab's look. The zero value is the default one.
type Style struct {
	Serif      bool
	FontFiles  []Reference
	Size       float64 // of the body text, in points
	Colour     draw.Colour
	Margins    []quantity.Distance // top, right, bottom and left
	LineHeader bool                // the header is a line, not a box
	TableCover bool                // the cover is set from the top left, not centred
	Contents   *bool               // nil: only in a long exhibit
}

// style acts on a comment whose name starts with "style-".
func (c *converter) style(name, value string) {
	s := &c.doc.Style
	switch name {
	case "style-font":
		s.Serif = c.choice(name, value, "sans", "serif") == "serif"
	case "style-font-file":
		s.FontFiles = append(s.FontFiles, Reference{value, c.line()})
		if value == "" || len(s.FontFiles) > maxFontFiles {
			c.fail("a font takes from 1 to %d files, each named in a comment of its own", maxFontFiles)
		}
	case "style-size":
		s.Size = c.textSize(value)
	case "style-color":
		s.Colour = c.colour(value)
	case "style-margins":
		s.Margins = c.margins(value)
	case "style-header":
		s.LineHeader = c.choice(name, value, "box", "line", "none") == "line"
	case "style-cover":
		s.TableCover = c.choice(name, value, "centered", "table", "none") == "table"
	case "style-contents":
		s.Contents = new(c.choice(name, value, "true", "false") == "true")
	}
}

// The bounds within which a page can still be laid out.
const (
	maxFontFiles                  = 4
	smallestSize, largestSize     = 8, 14
	narrowestMargin, widestMargin = 10 * quantity.Millimetre, 50 * quantity.Millimetre
)

func (c *converter) choice(name, value string, choices ...string) string {
	if !slices.Contains(choices, value) {
		c.fail("%s must be one of %s, not %q", name, strings.Join(choices, ", "), value)
	}
	return value
}

func (c *converter) textSize(value string) float64 {
	size, err := strconv.ParseFloat(strings.TrimSuffix(value, " pt"), 64)
	isInRange := err == nil && size >= smallestSize && size <= largestSize
	if !isInRange {
		c.fail("style-size must be from %d pt to %d pt, not %q", smallestSize, largestSize, value)
	}
	return size
}

func (c *converter) colour(value string) draw.Colour {
	digits, hasSign := strings.CutPrefix(value, "#")
	rgb, err := strconv.ParseUint(digits, 16, 24)
	if !hasSign || len(digits) != 6 || err != nil {
		c.fail("style-color must be written as #1f4e79, not %q", value)
	}
	return draw.Colour(rgb)
}

func (c *converter) margins(value string) (margins []quantity.Distance) {
	const sides = 4
	texts := strings.Split(value, ",")
	for _, text := range texts {
		margin, err := quantity.ParseDistance(strings.TrimSpace(text))
		isInRange := err == nil && margin >= narrowestMargin && margin <= widestMargin
		if !isInRange || len(texts) != sides {
			c.fail("style-margins must be four distances from 10 mm to 50 mm, with commas between them, not %q", value)
		}
		margins = append(margins, margin)
	}
	return margins
}
