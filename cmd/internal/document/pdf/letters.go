package pdf

import (
	"math"
	"slices"
	"unicode"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"

	"github.com/rfexhibit/rfexhibit/cmd/internal/document/content"
	"github.com/rfexhibit/rfexhibit/cmd/internal/document/ruled"
)

// letter is a visible character, in the page's own coordinates, whose y grows upwards.
type letter struct {
	ruled.Char
	turns int // the direction of its text, in quarter turns
}

// run is what the characters of one piece of text have in common.
type run struct {
	matrix          structs.FPDF_FS_MATRIX
	size            float64
	turns           int
	isKept, isWhite bool
}

// letters leaves out slanted, huge and hidden text, which is a watermark or is not seen.
func (r *reader) letters(page requests.Page, shades []box) (letters []letter) {
	text := ask(r, r.FPDFText_LoadPage, requests.FPDFText_LoadPage{Page: page}).TextPage
	count := ask(r, r.FPDFText_CountChars, requests.FPDFText_CountChars{TextPage: text}).Count
	r.chars += count
	if r.chars > maxChars {
		r.err = tooMany("characters", maxChars)
	}
	var current run
	for i := 0; i < count && r.err == nil; i++ {
		char, isDrawn := r.character(text, i)
		if !isDrawn {
			continue
		}
		matrix := ask(r, r.FPDFText_GetMatrix, requests.FPDFText_GetMatrix{TextPage: text, Index: i}).Matrix
		if matrix != current.matrix {
			current = r.runAt(text, i, matrix)
		}
		if !current.isKept {
			continue
		}
		origin := ask(r, r.FPDFText_GetCharOrigin, requests.FPDFText_GetCharOrigin{TextPage: text, Index: i})
		if current.isWhite && !slices.ContainsFunc(shades, func(b box) bool { return b.holds(point{origin.X, origin.Y}) }) {
			continue
		}
		edges := ask(r, r.FPDFText_GetLooseCharBox, requests.FPDFText_GetLooseCharBox{TextPage: text, Index: i}).Rect
		width := edges.Right - edges.Left
		if current.turns%2 == 1 {
			width = edges.Top - edges.Bottom
		}
		letters = append(letters, letter{ruled.Char{Rune: char, X: origin.X, Y: origin.Y, Width: float64(width), Size: current.size}, current.turns})
	}
	ask(r, r.FPDFText_ClosePage, requests.FPDFText_ClosePage{TextPage: text})
	return letters
}

// character reports false for the spaces and line ends that PDFium adds.
func (r *reader) character(text references.FPDF_TEXTPAGE, index int) (rune, bool) {
	const hyphenAtLineEnd, otherHyphen = 2, 0xfffe
	char := rune(ask(r, r.FPDFText_GetUnicode, requests.FPDFText_GetUnicode{TextPage: text, Index: index}).Unicode)
	switch {
	case char == hyphenAtLineEnd, char == otherHyphen, char == '\u00ad':
		return '-', true
	case unicode.IsSpace(char):
		return ' ', !ask(r, r.FPDFText_IsGenerated, requests.FPDFText_IsGenerated{TextPage: text, Index: index}).IsGenerated
	case unicode.IsControl(char):
		return unicode.ReplacementChar, true
	}
	return content.Plain(char), true
}

func (r *reader) runAt(text references.FPDF_TEXTPAGE, index int, m structs.FPDF_FS_MATRIX) run {
	const largest, mostAskew = 40.0, 0.02 // in points; in quarter turns
	size := ask(r, r.FPDFText_GetFontSize, requests.FPDFText_GetFontSize{TextPage: text, Index: index}).FontSize
	size *= math.Abs(float64(m.A*m.D-m.B*m.C)) / math.Hypot(float64(m.A), float64(m.B))
	angle := math.Atan2(float64(m.B), float64(m.A)) / (math.Pi / 2)
	found := run{matrix: m, size: math.Abs(size), turns: (int(math.Round(angle)) + 4) % 4}
	found.isKept = math.Abs(angle-math.Round(angle)) <= mostAskew && found.size <= largest
	// Replacement text has no object and no colour, which is no fault.
	object, err := r.FPDFText_GetTextObject(&requests.FPDFText_GetTextObject{TextPage: text, Index: index})
	if err == nil {
		mode := ask(r, r.FPDFTextObj_GetTextRenderMode, requests.FPDFTextObj_GetTextRenderMode{PageObject: object.TextObject}).TextRenderMode
		found.isKept = found.isKept && mode != enums.FPDF_TEXTRENDERMODE_INVISIBLE
	}
	colour, err := r.FPDFText_GetFillColor(&requests.FPDFText_GetFillColor{TextPage: text, Index: index})
	if err == nil {
		found.isKept = found.isKept && colour.A > 0
		found.isWhite = isWhite(structs.FPDF_COLOR{R: colour.R, G: colour.G, B: colour.B, A: colour.A})
	}
	return found
}

func isWhite(c structs.FPDF_COLOR) bool {
	const almostWhite = 250
	return min(c.R, c.G, c.B) >= almostWhite
}

// upright turns a page so that most of its text is level, and leaves out the rest.
func upright(letters []letter, rules []ruled.Rule) (page ruled.Page) {
	var counts [4]int
	for _, l := range letters {
		counts[l.turns]++
	}
	turns := slices.Index(counts[:], slices.Max(counts[:]))
	turned := func(x, y float64) (float64, float64) {
		for range turns {
			x, y = y, -x
		}
		return x, -y
	}
	for _, l := range letters {
		if l.turns == turns {
			l.X, l.Y = turned(l.X, l.Y)
			page.Chars = append(page.Chars, l.Char)
		}
	}
	for _, rule := range rules {
		rule.X1, rule.Y1 = turned(rule.X1, rule.Y1)
		rule.X2, rule.Y2 = turned(rule.X2, rule.Y2)
		page.Rules = append(page.Rules, rule)
	}
	return page
}
