package document

import (
	"regexp"
	"strings"

	"github.com/yuin/goldmark/ast"
	extast "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/util"
	"golang.org/x/text/unicode/norm"

	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

func (c *converter) text(parent ast.Node) Text { return c.spans(nil, parent, font.Regular) }

var lineBreakTag = regexp.MustCompile(`(?i)^<br ?/?>$`)

func (c *converter) spans(spans Text, parent ast.Node, style font.Style) Text {
	var raw []byte // goldmark splits text at signs, also inside an escape or entity
	add := func(span Span) {
		if len(raw) > 0 {
			spans, raw = append(spans, c.words(raw, style)...), nil
		}
		if span.Words != "" || span.Formula != nil || span.Image != nil {
			spans = append(spans, span)
		}
	}
	for n := parent.FirstChild(); n != nil && c.err == nil; n = n.NextSibling() {
		switch c.see(n); n := n.(type) {
		case *ast.Text:
			raw = append(raw, n.Segment.Value(c.source)...)
			if n.HardLineBreak() {
				raw = append(raw, '\n')
			} else if n.SoftLineBreak() {
				raw = append(raw, ' ')
			}
		case *ast.Emphasis:
			add(Span{})
			if n.Level == 1 {
				spans = c.spans(spans, n, style|font.Italic)
			} else {
				spans = c.spans(spans, n, style|font.Bold)
			}
		case *ast.CodeSpan:
			add(Span{Words: c.code(n), Style: style})
		case *inlineMath:
			c.at = n.tex.Start
			add(Span{Formula: c.formula(string(n.tex.Value(c.source)))})
		case *ast.RawHTML:
			tag := n.Segments.Value(c.source)
			if lineBreakTag.Match(tag) {
				add(Span{Words: "\n"})
			} else if !strings.HasPrefix(string(tag), "<!--") {
				c.cannotDraw("the HTML tag " + string(tag))
			}
		case *ast.Image:
			add(Span{Image: new(c.image(n))})
		case *extast.Strikethrough:
			c.cannotDraw("struck-out text")
		default:
			c.cannotDraw("a link")
		}
	}
	add(Span{})
	return spans
}

var escapeOrPageField = regexp.MustCompile(`\\.|\{pages?\}`)

// words gives each page field of the header and footer a span of its own. An escaped one is only text.
func (c *converter) words(raw []byte, style font.Style) (spans Text) {
	isOnEveryPage := c.region == &c.doc.Header || c.region == &c.doc.Footer
	start := 0
	add := func(end int, isField bool) {
		if end > start {
			spans = append(spans, Span{Words: unescape(raw[start:end]), Style: style, HasPageFields: isField})
		}
		start = end
	}
	if isOnEveryPage {
		for _, at := range escapeOrPageField.FindAllIndex(raw, -1) {
			if raw[at[0]] == '{' {
				add(at[0], false)
				add(at[1], true)
			}
		}
	}
	add(len(raw), false)
	return spans
}

// code is the text between backticks, where nothing is an escape but a table's \|.
func (c *converter) code(span *ast.CodeSpan) (words string) {
	for part := span.FirstChild(); part != nil; part = part.NextSibling() {
		line, isText := part.(*ast.Text)
		if isText {
			words += strings.ReplaceAll(string(line.Segment.Value(c.source)), "\n", " ")
		}
	}
	for around := span.Parent(); around != nil; around = around.Parent() {
		if around.Kind() == extast.KindTableCell {
			return strings.ReplaceAll(words, `\|`, "|")
		}
	}
	return words
}

var escapeOrEntity = regexp.MustCompile(`\\[!-/:-@\[-` + "`" + `{-~]|&#?\w+;`)

// unescape decodes both in one pass, so that \&amp; stays &amp;.
func unescape(raw []byte) string {
	if strings.ContainsAny(string(raw), `\&`) {
		raw = escapeOrEntity.ReplaceAllFunc(raw, func(match []byte) []byte {
			switch {
			case match[0] == '\\':
				return match[1:]
			case match[1] == '#':
				return util.ResolveNumericReferences(match)
			}
			return util.ResolveEntityNames(match)
		})
	}
	return degrees.Replace(norm.NFC.String(string(raw)))
}

// altOf is the plain words of a picture's text alternative.
func (c *converter) altOf(image *ast.Image) string {
	var raw []byte
	_ = ast.Walk(image, func(n ast.Node, entering bool) (ast.WalkStatus, error) { // it returns no error
		words, isText := n.(*ast.Text)
		if isText && entering {
			raw = append(raw, words.Segment.Value(c.source)...)
		}
		return ast.WalkContinue, nil
	})
	return unescape(raw)
}

// degrees are signs of East Asian keyboards that many fonts lack, or leave blank.
var degrees = strings.NewReplacer("℃", "°C", "℉", "°F")
