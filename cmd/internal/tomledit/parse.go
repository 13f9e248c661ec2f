package tomledit

import (
	"fmt"
	"strings"

	"github.com/BurntSushi/toml"
)

// Limits, far above any product file.
const (
	maxDepth = 16
	maxKeys  = 5000 // in one table, where each is sought among the others
)

// spaces holds those of a word processor too, which product files may have.
const spaces = " \t\u00a0\u202f\u3000\u200b"

// parser finds where each value stands. It takes any text for an unquoted value, so that such a slip can be edited away.
type parser struct {
	text          string
	at            int
	line, counted int // the line at the offset counted
	err           error
}

// Parse reads the structure of some text.
func Parse(text string) (*Node, error) {
	p := &parser{text: text, line: 1}
	root := &Node{Kind: Table, Line: 1, spelling: asSection}
	section := root
	for p.skipLines(); p.more(); p.skipLines() {
		if strings.HasPrefix(p.rest(), "[") {
			section = p.header(root)
		} else {
			p.pair(section, 0)
		}
		p.endLine()
		section.end = p.at
	}
	if p.err != nil {
		return nil, p.err
	}
	return root, nil
}

func (p *parser) rest() string { return p.text[p.at:] }
func (p *parser) more() bool   { return p.err == nil && p.at < len(p.text) }

func (p *parser) lineHere() int {
	p.line, p.counted = p.line+strings.Count(p.text[p.counted:p.at], "\n"), p.at
	return p.line
}

func (p *parser) fail(what string) {
	if p.err == nil {
		p.err = fmt.Errorf("line %d: %s", p.lineHere(), what)
	}
}

func (p *parser) skip(set string) { p.at = len(p.text) - len(strings.TrimLeft(p.rest(), set)) }

// sees reports whether sign comes next, past any spaces.
func (p *parser) sees(sign string) bool {
	return strings.HasPrefix(strings.TrimLeft(p.rest(), spaces), sign)
}

func (p *parser) expect(sign string) {
	p.skip(spaces)
	if !p.sees(sign) {
		p.fail(sign + " is missing")
		return
	}
	p.at += len(sign)
}

func (p *parser) until(stops string) string {
	start, length := p.at, strings.IndexAny(p.rest(), stops)
	if length < 0 {
		length = len(p.rest())
	}
	p.at += length
	return p.text[start:p.at]
}

// skipLines passes blank lines and comments.
func (p *parser) skipLines() {
	for p.skip(spaces + "\n"); p.sees("#"); p.skip(spaces + "\n") {
		p.until("\n")
	}
}

func (p *parser) endLine() {
	p.skip(spaces)
	if p.sees("#") {
		p.until("\n")
	}
	if p.sees("\n") {
		p.expect("\n")
	} else if p.more() {
		p.fail("there is text after the value")
	}
}

func (p *parser) key() (parts Path) {
	for p.err == nil {
		p.skip(spaces)
		part, isQuoted := p.quoted()
		if !isQuoted {
			part = p.until(spaces + "\n.=[]{},#\"'")
		}
		if part == "" && !isQuoted || len(parts) == maxDepth {
			p.fail("this is not a key")
		}
		parts = append(parts, part)
		if !p.sees(".") {
			break
		}
		p.expect(".")
	}
	return parts
}

// step finds or makes a table below another, in its last entry if it is repeated.
func (p *parser) step(table *Node, key string, as spelling) *Node {
	child := table.exactly(key)
	switch {
	case child == nil:
		return p.add(table, &Node{Kind: Table, Key: key, Line: p.lineHere(), spelling: as})
	case child.spelling == asValue:
		p.fail("a key is given twice")
	case child.Kind == List:
		return child.Children[len(child.Children)-1]
	}
	return child
}

func (p *parser) add(table, child *Node) *Node {
	if table.exactly(child.Key) != nil || len(table.Children) == maxKeys {
		p.fail("a key is given twice, or there are too many")
	}
	return table.add(child)
}

func (p *parser) header(root *Node) *Node {
	start, line := p.at, p.lineHere()
	repeated := p.sees("[[")
	p.expect("[")
	if repeated {
		p.expect("[")
	}
	keys, table := p.key(), root
	if p.err != nil {
		return root
	}
	for _, key := range keys[:len(keys)-1] {
		table = p.step(table, key, implied)
	}
	last := keys[len(keys)-1]
	section := table.exactly(last)
	if section == nil {
		section = p.add(table, &Node{Kind: Table, Key: last, Line: line, spelling: implied})
		if repeated {
			section.Kind = List
		}
	}
	if section.spelling != implied || repeated != (section.Kind == List) {
		p.fail("a table is given twice")
	}
	if repeated {
		p.expect("]")
		section = section.add(&Node{Kind: Table})
	}
	p.expect("]")
	section.spelling, section.Line, section.keyStart, section.start = asSection, line, start, start
	return section
}

func (p *parser) pair(table *Node, depth int) {
	start, line := p.at, p.lineHere()
	keys := p.key()
	p.expect("=")
	if p.err != nil {
		return
	}
	for _, key := range keys[:len(keys)-1] {
		table = p.step(table, key, dotted)
	}
	value := p.value(depth)
	value.Key, value.Line, value.keyStart = keys[len(keys)-1], line, start
	p.add(table, value)
}

func (p *parser) value(depth int) *Node {
	p.skip(spaces)
	n := &Node{Line: p.lineHere(), keyStart: p.at, start: p.at}
	text, isQuoted := p.quoted()
	switch {
	case depth == maxDepth:
		p.fail("brackets are nested too deep")
	case isQuoted:
		n.Text = text
	case p.sees("["):
		n.Kind = List
		p.members("[", "]", func() { n.add(p.value(depth + 1)) })
	case p.sees("{"):
		n.Kind = Table
		p.members("{", "}", func() { p.pair(n, depth+1) })
	default:
		n.Text = strings.TrimRight(p.until(",]}#\n"), spaces)
		p.at = n.start + len(n.Text)
		if n.Text == "" {
			p.fail("a value is missing")
		}
	}
	n.end = p.at
	return n
}

func (p *parser) members(opening, closing string, member func()) {
	p.expect(opening)
	for p.skipLines(); p.err == nil && !p.sees(closing); p.skipLines() {
		member()
		p.skipLines()
		if !p.sees(",") {
			break
		}
		p.expect(",")
	}
	p.expect(closing)
}

// quoted reads a string of any of TOML's four kinds, if one starts here.
func (p *parser) quoted() (text string, found bool) {
	start, quote := p.at, ""
	for _, each := range []string{`'`, `"`, "'''", `"""`} {
		if strings.HasPrefix(p.rest(), each) {
			quote = each
		}
	}
	if quote == "" {
		return "", false
	}
	p.at += len(quote)
	for p.more() && !strings.HasPrefix(p.rest(), quote) && (len(quote) == 3 || p.text[p.at] != '\n') {
		if quote[0] == '"' && p.text[p.at] == '\\' {
			p.at++
		}
		p.at = min(p.at+1, len(p.text))
	}
	if !strings.HasPrefix(p.rest(), quote) {
		p.fail("a quote does not close")
		return "", true
	}
	p.at += len(quote)
	if len(quote) == 3 {
		p.skip(quote[:1]) // the text may itself end in quotes
	}
	return unquote(p.text[start:p.at], quote), true
}

// unquote gives a string with a bad escape, such as a Windows path, as it was typed.
func unquote(literal, quote string) string {
	typed := literal[len(quote) : len(literal)-len(quote)]
	if len(quote) == 1 && !strings.Contains(typed, `\`) {
		return typed
	}
	var decoded struct{ Text string }
	_, err := toml.Decode("text = "+literal, &decoded)
	if err != nil {
		return typed
	}
	return decoded.Text
}
