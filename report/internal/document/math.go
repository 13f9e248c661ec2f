package document

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// These parsers keep goldmark from reading the _, * and \\ of a formula as Markdown.

var (
	kindInlineMath  = ast.NewNodeKind("InlineMath")
	kindDisplayMath = ast.NewNodeKind("DisplayMath")
)

type inlineMath struct {
	ast.BaseInline
	tex text.Segment
}

func (*inlineMath) Kind() ast.NodeKind              { return kindInlineMath }
func (n *inlineMath) Dump(source []byte, level int) { ast.DumpHelper(n, source, level, nil, nil) }

type inlineMathParser struct{}

func (inlineMathParser) Trigger() []byte { return []byte{'$'} }

// Parse takes $…$ on one line. As on GitHub, a space inside either sign makes them plain dollars.
func (inlineMathParser) Parse(_ ast.Node, reader text.Reader, _ parser.Context) ast.Node {
	line, segment := reader.PeekLine()
	tex, isQuoted := bytes.CutPrefix(line, []byte("$`"))
	if isQuoted { // GitHub's form for a formula that Markdown must not touch
		end := bytes.Index(tex, []byte("`$"))
		if end > 0 {
			reader.Advance(end + 4)
			return &inlineMath{tex: text.NewSegment(segment.Start+2, segment.Start+2+end)}
		}
	}
	signs := 1
	if bytes.HasPrefix(line, []byte("$$")) {
		signs = 2
	}
	for i := signs; i < len(line); i++ {
		switch {
		case line[i] == '\\':
			i++
		case !bytes.HasPrefix(line[i:], line[:signs]):
		case i == signs, signs == 1 && (line[1] == ' ' || line[i-1] == ' '):
			return nil
		default:
			reader.Advance(i + signs)
			return &inlineMath{tex: text.NewSegment(segment.Start+signs, segment.Start+i)}
		}
	}
	return nil
}

type displayMath struct {
	ast.BaseBlock
	closed bool
}

func (*displayMath) Kind() ast.NodeKind              { return kindDisplayMath }
func (*displayMath) IsRaw() bool                     { return true }
func (n *displayMath) Dump(source []byte, level int) { ast.DumpHelper(n, source, level, nil, nil) }

type displayMathParser struct{}

func (displayMathParser) Trigger() []byte                             { return []byte{'$'} }
func (displayMathParser) CanInterruptParagraph() bool                 { return true }
func (displayMathParser) CanAcceptIndentedLine() bool                 { return false }
func (displayMathParser) Close(ast.Node, text.Reader, parser.Context) {}

func (displayMathParser) Open(_ ast.Node, reader text.Reader, _ parser.Context) (ast.Node, parser.State) {
	line, segment := reader.PeekLine()
	rest, opens := bytes.CutPrefix(bytes.TrimSpace(line), []byte("$$"))
	closes := bytes.HasSuffix(rest, []byte("$$"))
	if !opens || !closes && bytes.Contains(rest, []byte("$$")) {
		return nil, parser.NoChildren
	}
	node := &displayMath{closed: closes}
	node.Lines().Append(segment)
	reader.AdvanceToEOL()
	return node, parser.NoChildren
}

func (displayMathParser) Continue(node ast.Node, reader text.Reader, _ parser.Context) parser.State {
	math := node.(*displayMath)
	line, segment := reader.PeekLine()
	if math.closed || len(bytes.TrimSpace(line)) == 0 {
		return parser.Close
	}
	math.closed = bytes.HasSuffix(bytes.TrimSpace(line), []byte("$$"))
	math.Lines().Append(segment)
	reader.AdvanceToEOL()
	return parser.Continue | parser.NoChildren
}
