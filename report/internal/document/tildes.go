package document

import (
	"github.com/yuin/goldmark/ast"
	extast "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// tildes finds ~~struck-out~~ text, only so that it is refused: GitHub would show it struck out.
type tildes struct{}

func (tildes) Trigger() []byte { return []byte("~") }

func (t tildes) Parse(_ ast.Node, reader text.Reader, context parser.Context) ast.Node {
	const longest = 2
	before := reader.PrecendingCharacter()
	if before == '~' {
		return nil
	}
	line, at := reader.PeekLine()
	run := parser.ScanDelimiter(line, before, 1, t)
	if run == nil || run.Length > longest {
		return nil
	}
	run.Segment = at.WithStop(at.Start + run.Length)
	reader.Advance(run.Length)
	context.PushDelimiter(run)
	return run
}

func (tildes) IsDelimiter(b byte) bool                             { return b == '~' }
func (tildes) CanOpenCloser(opener, closer *parser.Delimiter) bool { return opener.Char == closer.Char }
func (tildes) OnMatch(int) ast.Node                                { return extast.NewStrikethrough() }
