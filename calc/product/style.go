package product

import (
	"cmp"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Style is the look of a lab's exhibits. An empty field keeps the default.
type Style struct {
	Font      string              // "sans" or "serif"; empty if there are FontFiles
	FontFiles []Attachment        // the regular, bold and italic files of one font
	Size      float64             // of the body text, in points
	Color     string              // as "#rrggbb"
	Margins   []quantity.Distance // top, right, bottom and left
	Header    string              // "box", "line" or "none"
	Cover     string              // "centered", "table" or "none"
	Footer    string
	Contents  *bool // nil: only in a long exhibit

	hasFooter bool // even an empty one
}

var styleKeys = []key[Style]{
	entry("font", asTyped(form{name: "texts", shape: OneOrList, examples: []string{"sans", "serif"}}),
		"`sans` (the default), `serif`, or up to four `.ttf` files of one font: regular, bold, italic and bold italic, in any order. Without a bold file, nothing is bold.",
		(*Style).readFont),
	entry("size", aTextSize, "The size of the body text, from 8 to 14 pt. Headings and tables follow it. Default: 9.8 pt.",
		func(s *Style, v float64) { s.Size = v }).called("Text size"),
	entry("color", aColor, "The color of headings and rules: `\"#1f4e79\"`, or a name such as `\"navy\"`. Default: black. The key may also be spelled `colour`.",
		func(s *Style, v string) { s.Color = v }).orSpelled("colour"),
	entry("margins", someMargins, "From 10 to 50 mm. One distance for all sides; or two, for top and bottom, then left and right; or four, for top, right, bottom and left.",
		func(s *Style, v []quantity.Distance) { s.Margins = v }),
	entry("header", oneOf("box", "line", "none"), "The top of each page: a ruled box (the default), one line, or nothing.",
		func(s *Style, v string) { s.Header = v }),
	entry("cover", aCover, "The cover page: centered text (the default), a table, or no cover.",
		func(s *Style, v string) { s.Cover = v }),
	entry("footer", aText, "Text for the foot of each page, such as a form number.",
		func(s *Style, v string) { s.Footer, s.hasFooter = v, true }).called("Footer text"),
	entry("contents", aFlag, "Whether there is a table of contents, with numbered sections and tables. Default: from eight pages.",
		func(s *Style, v bool) { s.Contents = &v }).called("Table of contents"),
}

// over fills what s leaves out from a profile's style.
func (s Style) over(shared Style) Style {
	if s.Font == "" && s.FontFiles == nil {
		s.Font, s.FontFiles = shared.Font, shared.FontFiles
	}
	if s.Margins == nil {
		s.Margins = shared.Margins
	}
	s.Size = cmp.Or(s.Size, shared.Size)
	s.Color = cmp.Or(s.Color, shared.Color)
	s.Header = cmp.Or(s.Header, shared.Header)
	s.Cover = cmp.Or(s.Cover, shared.Cover)
	if !s.hasFooter {
		s.Footer = shared.Footer
	}
	s.Contents = cmp.Or(s.Contents, shared.Contents)
	return s
}

func (s *Style) readFont(v value) {
	const stylesOfAFont = 4
	items := v.items()
	if len(items) > stylesOfAFont {
		v.errorf("bad-value", "a font has at most four files: regular, bold, italic and bold italic")
		return
	}
	for _, item := range items {
		name := strings.ToLower(item.text())
		isBuiltIn := name == "sans" || name == "sans-serif" || name == "serif"
		switch {
		case name == "":
		case isBuiltIn && len(items) == 1:
			s.Font = strings.TrimSuffix(name, "-serif")
		case filepath.Ext(name) == "":
			item.errorf("bad-value", `%s is not a font file; write "sans" (like Arial), "serif" (like Times New Roman), or the paths of the font's .ttf files`, quoted(item.Text))
		default:
			file := item.attachment()
			if file.Path != "" {
				s.FontFiles = append(s.FontFiles, file)
			}
		}
	}
}

var aCover = kind[string]{oneOf("centered", "table", "none").form, func(v value) string {
	if strings.EqualFold(strings.TrimSpace(v.Text), "centred") {
		return "centered"
	}
	return v.choice("centered", "table", "none")
}}

var aTextSize = kind[float64]{form{name: "size", examples: []string{"10 pt", "10.5"}}, func(v value) float64 {
	const smallest, largest = 8, 14
	text, ok := v.scalar()
	number := strings.TrimSpace(strings.TrimSuffix(strings.ToLower(strings.TrimSpace(text)), "pt"))
	size, err := strconv.ParseFloat(strings.Replace(number, ",", ".", 1), 64)
	isInRange := err == nil && size >= smallest && size <= largest
	if ok && !isInRange {
		v.errorf("bad-value", `found %s; write a size from %d to %d points, such as "10 pt"`, cmp.Or(quoted(text), "nothing"), smallest, largest)
		return 0
	}
	return size
}}

// colorNames are those of CSS that are dark enough for a heading.
var colorNames = map[string]string{
	"black": "#000000", "gray": "#808080", "grey": "#808080", "navy": "#000080", "blue": "#0000ff", "teal": "#008080",
	"green": "#008000", "olive": "#808000", "maroon": "#800000", "red": "#ff0000", "purple": "#800080",
}

var hexColor = lazy.Compile(`^#?([0-9a-f]{3}|[0-9a-f]{6})$`)

var aColor = kind[string]{form{name: "color", examples: []string{"#1f4e79", "navy"}}, func(v value) string {
	text, ok := v.scalar()
	name := strings.ToLower(strings.TrimSpace(text))
	digits := strings.TrimPrefix(name, "#")
	switch {
	case !ok:
		return ""
	case colorNames[name] != "":
		return colorNames[name]
	case !hexColor.MatchString(name):
		v.errorf("bad-value", `found %s; write a color as "#1f4e79", or one of %s`,
			cmp.Or(quoted(text), "nothing"), strings.Join(slices.Sorted(maps.Keys(colorNames)), ", "))
		return ""
	case len(digits) == 3:
		return string([]byte{'#', digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]})
	}
	return "#" + digits
}}

var aMargin = checked(quantityOf("distance", quantity.ParseDistance, aDistance.units, "20 mm", "1 in"), func(v value, d quantity.Distance) {
	const narrowest, widest = 10 * quantity.Millimetre, 50 * quantity.Millimetre
	if d < narrowest || d > widest {
		v.errorf("bad-value", "a margin must be from 10 to 50 mm, and this is %v", d)
	}
})

// someMargins gives all four, in the order of CSS.
var someMargins = kind[[]quantity.Distance]{several(aMargin).form, func(v value) []quantity.Distance {
	given := several(aMargin).read(v)
	count := len(v.items())
	switch {
	case len(given) != count || count == 0:
		return nil
	case count != 1 && count != 2 && count != 4:
		v.errorf("bad-value", "write one, two or four margins, not %d; four are top, right, bottom and left", count)
		return nil
	}
	return slices.Repeat(given, 4/count)
}}
