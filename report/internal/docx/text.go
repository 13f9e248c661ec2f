package docx

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
	"github.com/rfexhibit/rfexhibit/report/internal/formula"
	"github.com/rfexhibit/rfexhibit/report/internal/layout"
)

// styled is the bold and italic that each style has of itself.
var styled = map[string]font.Style{"Caption": font.Italic, "TableHeading": font.Bold}

func (p *part) text(text document.Text, f frame) string {
	var b strings.Builder
	for _, span := range text {
		letters := formula.Letters{Text: layout.WithFixedSpaces(span.Words), Style: span.Style}
		switch {
		case span.Formula != nil:
			b.WriteString(inline(span.Formula, f))
		case span.Image != nil:
			b.WriteString(p.picture(*span.Image, f.width, f.pictureHeight))
		case span.HasPageFields:
			b.WriteString(p.withPageFields(letters, f))
		default:
			b.WriteString(run(letters, f))
		}
	}
	return b.String()
}

// inline writes a symbol such as P or Rmin as text, which keeps the font and size of its line.
func inline(math *formula.Formula, f frame) string {
	all, isText := math.AsText()
	if !isText {
		return math.Office()
	}
	var b strings.Builder
	for _, letters := range all {
		b.WriteString(run(letters, f))
	}
	return b.String()
}

var positions = map[formula.Position]string{formula.Lowered: "subscript", formula.Raised: "superscript"}

func properties(letters formula.Letters, f frame) (markup string) {
	style := letters.Style &^ styled[f.style]
	if style&font.Bold != 0 {
		markup += "<w:b/>"
	}
	if style&font.Italic != 0 {
		markup += "<w:i/>"
	}
	if f.ownSize {
		markup += fmt.Sprintf(`<w:sz w:val="%d"/>`, halfPoints(f.size))
	}
	if letters.Position != formula.OnLine {
		markup += `<w:vertAlign w:val="` + positions[letters.Position] + `"/>`
	}
	if f.language != "" {
		markup += `<w:lang w:val="` + escape(f.language) + `"/>`
	}
	if markup == "" {
		return ""
	}
	return "<w:rPr>" + markup + "</w:rPr>"
}

func run(letters formula.Letters, f frame) string {
	if letters.Text == "" {
		return ""
	}
	var lines []string
	for line := range strings.SplitSeq(strings.ReplaceAll(letters.Text, "\t", " "), "\n") {
		lines = append(lines, `<w:t xml:space="preserve">`+escape(line)+"</w:t>")
	}
	return "<w:r>" + properties(letters, f) + strings.Join(lines, "<w:br/>") + "</w:r>"
}

func plain(words string, f frame) string { return run(formula.Letters{Text: words}, f) }

// A field is its start, the value that it had when it was written, and its end.
func fieldStart(instruction, properties string) string {
	return "<w:r>" + properties + `<w:fldChar w:fldCharType="begin"/></w:r>` +
		"<w:r>" + properties + `<w:instrText xml:space="preserve"> ` + escape(instruction) + ` </w:instrText></w:r>` +
		"<w:r>" + properties + `<w:fldChar w:fldCharType="separate"/></w:r>`
}

const fieldEnd = `<w:r><w:fldChar w:fldCharType="end"/></w:r>`

func field(instruction string, value int, style font.Style, f frame) string {
	letters := formula.Letters{Text: fmt.Sprint(value), Style: style}
	return fieldStart(instruction, properties(letters, f)) + run(letters, f) + fieldEnd
}

var wordsOrName = regexp.MustCompile(`\{[a-z]+\}|[^{]+|\{`)

// withValues writes words in which some names, in braces, stand for other markup.
func withValues(letters formula.Letters, f frame, values map[string]string) string {
	var b strings.Builder
	for _, each := range wordsOrName.FindAllString(letters.Text, -1) {
		value, isName := values[each]
		if !isName {
			value = run(formula.Letters{Text: each, Style: letters.Style}, f)
		}
		b.WriteString(value)
	}
	return b.String()
}

func (p *part) withPageFields(letters formula.Letters, f frame) string {
	return withValues(letters, f, map[string]string{
		"{page}":  field("PAGE", 1, letters.Style, f),
		"{pages}": field("NUMPAGES", p.plan.Pages, letters.Style, f),
	})
}
