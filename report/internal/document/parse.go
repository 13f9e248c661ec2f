package document

import (
	"bytes"
	"fmt"
	"net/url"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	extast "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"github.com/rfexhibit/rfexhibit/report/internal/formula"
)

var markdown = parser.NewParser(
	parser.WithBlockParsers(append(parser.DefaultBlockParsers(), util.Prioritized(displayMathParser{}, 50))...),
	// Struck-out text is parsed only so that it is refused: GitHub would show it struck out.
	parser.WithInlineParsers(append(parser.DefaultInlineParsers(),
		util.Prioritized(inlineMathParser{}, 50), util.Prioritized(extension.NewStrikethroughParser(), 500))...),
	parser.WithParagraphTransformers(append(parser.DefaultParagraphTransformers(),
		util.Prioritized(extension.NewTableParagraphTransformer(), 200))...),
)

const maxNesting = 8

// Parse reads Markdown in UTF-8. Its error is an *Error.
func Parse(source []byte) (*Document, error) {
	c := &converter{source: source, doc: &Document{Paper: "letter"}}
	c.region = &c.doc.Body
	context := parser.NewContext()
	root := markdown.Parse(text.NewReader(source), parser.WithContext(context))
	for n := root.FirstChild(); n != nil && c.err == nil; n = n.NextSibling() {
		block := c.block(n, 0)
		if block != nil {
			*c.region = append(*c.region, block)
		}
	}
	for _, reference := range context.References() {
		c.at = max(bytes.Index(source, []byte("["+string(reference.Label())+"]:")), 0)
		c.cannotDraw("a link")
	}
	if c.tableOptions != nil {
		c.fail("a table must follow this comment")
	}
	if len(c.doc.Cover)+len(c.doc.Body) == 0 {
		c.fail("there is nothing to print; is this an exhibit's Markdown?")
	}
	if c.err != nil {
		return nil, c.err
	}
	return c.doc, nil
}

// converter turns goldmark's tree into a Document, stopping at the first fault.
type converter struct {
	source       []byte
	doc          *Document
	region       *[]Block
	tableOptions *Table // from a comment, for the table that follows
	nextLanguage string // likewise, for the next paragraph
	at           int    // the offset last seen, for errors
	err          *Error
}

func (c *converter) line() int { return 1 + bytes.Count(c.source[:c.at], []byte("\n")) }

func (c *converter) fail(format string, args ...any) {
	if c.err == nil {
		c.err = &Error{c.line(), fmt.Errorf(format, args...)}
	}
}

func (c *converter) cannotDraw(what string) {
	c.fail(`the PDF cannot show %s; write it as plain text, with \ before any sign that Markdown would read`, what)
}

func (c *converter) see(n ast.Node) {
	at := n.Pos()
	if n.Type() == ast.TypeBlock && n.Lines().Len() > 0 {
		c.at = n.Lines().At(0).Start
	} else if at >= 0 && at <= len(c.source) {
		c.at = at
	}
}

func (c *converter) blocks(parent ast.Node, depth int) (blocks []Block) {
	for n := parent.FirstChild(); n != nil && c.err == nil; n = n.NextSibling() {
		block := c.block(n, depth)
		if block != nil {
			blocks = append(blocks, block)
		}
	}
	return blocks
}

func (c *converter) block(n ast.Node, depth int) Block {
	if c.tableOptions != nil && n.Kind() != extast.KindTable && n.Kind() != ast.KindHTMLBlock {
		c.fail("a table must follow this comment")
	}
	c.see(n)
	if depth > maxNesting {
		c.fail("lists and quotes are nested more than %d deep", maxNesting)
		return nil
	}
	switch n := n.(type) {
	case *ast.Heading:
		return Heading{n.Level, c.text(n)}
	case *ast.Paragraph, *ast.TextBlock:
		image, isImage := n.FirstChild().(*ast.Image)
		if isImage && n.ChildCount() == 1 {
			return c.image(image)
		}
		paragraph := Paragraph{c.text(n), c.nextLanguage}
		c.nextLanguage = ""
		return paragraph
	case *ast.Blockquote:
		return Quote{c.blocks(n, depth+1)}
	case *ast.List:
		list := List{Ordered: n.IsOrdered(), Start: n.Start}
		for item := n.FirstChild(); item != nil; item = item.NextSibling() {
			list.Items = append(list.Items, c.blocks(item, depth+1))
		}
		return list
	case *ast.ThematicBreak:
		return Rule{}
	case *extast.Table:
		return c.table(n)
	case *displayMath:
		if !n.closed {
			c.fail("the formula that opens here does not close; end it with $$, before any blank line")
			return nil
		}
		tex := strings.TrimSpace(string(n.Lines().Value(c.source)))
		return Formula{c.formula(tex[2 : len(tex)-2])}
	case *ast.HTMLBlock:
		html := n.Lines().Value(c.source)
		if n.HasClosure() {
			html = append(html[:len(html):len(html)], n.ClosureLine.Value(c.source)...)
		}
		return c.comment(string(html), depth)
	case *ast.FencedCodeBlock:
		if string(n.Language(c.source)) == "math" {
			return Formula{c.formula(string(n.Lines().Value(c.source)))}
		}
		c.cannotDraw("a code block")
	case *ast.CodeBlock:
		c.cannotDraw("a code block or an indented line")
	default:
		c.cannotDraw("a link or the like")
	}
	return nil
}

func (c *converter) formula(tex string) *formula.Formula {
	f, err := formula.Parse(tex)
	if err != nil {
		c.fail("in a formula: %v", err)
	}
	return f
}

func (c *converter) image(n *ast.Image) Image {
	path := unescape(n.Destination)
	decoded, err := url.PathUnescape(path)
	if err == nil {
		path = decoded
	}
	if strings.Contains(path, "://") {
		c.fail("a picture must be a file beside the Markdown, not a web address")
	}
	named := Reference{path, c.line()}
	image := Image{named, c.altOf(n), string(n.Destination)}
	c.doc.Pictures = append(c.doc.Pictures, image)
	return image
}
