package formula

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

const maxDepth = 32

// Parse reads a formula without its dollar signs.
func Parse(tex string) (*Formula, error) {
	body, aligned := strings.CutPrefix(strings.TrimSpace(tex), `\begin{aligned}`)
	if aligned {
		var closed bool
		body, closed = strings.CutSuffix(body, `\end{aligned}`)
		if !closed {
			return nil, errors.New(`\begin{aligned} needs \end{aligned}, at the end of the formula`)
		}
	}
	p := parser{rest: body}
	f := &Formula{}
	for p.err == nil {
		r := row{right: p.list()}
		if aligned && p.peek() == "&" {
			p.next()
			r.left, r.right = r.right, p.list()
		}
		if len(r.left)+len(r.right) > 0 {
			f.rows = append(f.rows, r)
		}
		if p.peek() == "" {
			break
		}
		if !aligned || p.peek() != `\\` {
			p.fail(`%s is out of place; check the braces, and use \\ and one & a row only inside \begin{aligned}`, p.peek())
		}
		p.next()
	}
	if len(f.rows) == 0 {
		p.fail("the formula is empty")
	}
	return f, p.err
}

type parser struct {
	rest    string
	depth   int
	upright bool
	bold    font.Style
	err     error
}

func (p *parser) fail(format string, args ...any) {
	if p.err == nil {
		p.err = fmt.Errorf(format, args...)
	}
	p.rest = ""
}

func isLetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

// peek returns the next character or command, past any spaces; "" at the end.
func (p *parser) peek() string {
	rest := strings.TrimLeftFunc(p.rest, unicode.IsSpace)
	after, isCommand := strings.CutPrefix(rest, `\`)
	name := len(after) - len(strings.TrimLeftFunc(after, isLetter))
	if isCommand && name > 0 {
		return rest[:1+name]
	}
	_, size := utf8.DecodeRuneInString(after)
	return rest[:len(rest)-len(after)+size]
}

func (p *parser) next() string {
	token := p.peek()
	p.rest = strings.TrimLeftFunc(p.rest, unicode.IsSpace)[len(token):]
	return token
}

func (p *parser) expect(token, fault string) {
	if p.peek() != token {
		p.fail("%s", fault)
	}
	p.next()
}

func (p *parser) list() list {
	atoms := list{}
	for {
		switch token := p.peek(); token {
		case "", "}", "&", `\\`, `\right`:
			return atoms
		case "^", "_":
			if len(atoms) == 0 {
				atoms = append(atoms, atom{nucleus: list{}})
			}
			p.next()
			script := &atoms[len(atoms)-1].sub
			if token == "^" {
				script = &atoms[len(atoms)-1].sup
			}
			if *script != nil {
				p.fail("a symbol has two of %s; group them in braces", token)
			}
			*script = p.argument()
		default:
			atoms = append(atoms, p.atom())
		}
	}
}

// argument reads a group in braces, or one symbol.
func (p *parser) argument() list {
	switch p.peek() {
	case "", "}", "&", `\\`, `\right`, "^", "_":
		p.fail("something is missing its argument; put it in braces")
		return list{}
	}
	a := p.atom()
	group, isGroup := a.nucleus.(list)
	if isGroup {
		return group
	}
	return list{a}
}

func (p *parser) atom() atom {
	p.depth++
	if p.depth > maxDepth {
		p.fail("the formula is nested more than %d deep", maxDepth)
	}
	defer func() { p.depth-- }()
	token := p.next()
	switch token {
	case "{":
		group := p.list()
		p.expect("}", "a { is not closed")
		return atom{nucleus: group}
	case `\frac`, `\dfrac`, `\tfrac`:
		return atom{nucleus: fraction{p.argument(), p.argument()}}
	case `\sqrt`:
		if p.peek() == "[" {
			p.fail("only square roots can be drawn; write another root as a power")
		}
		return atom{nucleus: radical{p.argument()}}
	case `\left`:
		f := fenced{open: p.delimiter(), inside: p.list()}
		p.expect(`\right`, `\left needs \right`)
		f.shut = p.delimiter()
		return atom{class: opening, nucleus: f}
	case `\text`, `\textrm`:
		return atom{nucleus: symbol{text: p.text()}}
	case `\textbf`:
		return atom{nucleus: symbol{text: p.text(), style: font.Bold}}
	case `\operatorname`:
		return atom{class: operator, nucleus: symbol{text: p.text()}}
	case `\mathrm`, `\mathbf`, `\mathit`:
		upright, bold := p.upright, p.bold
		p.upright, p.bold = token != `\mathit`, font.Regular
		if token == `\mathbf` {
			p.bold = font.Bold
		}
		styled := p.argument()
		p.upright, p.bold = upright, bold
		return atom{nucleus: styled}
	default:
		return p.symbol(token)
	}
}

func (p *parser) symbol(token string) atom {
	width, isSpace := spaces[token]
	if isSpace {
		return atom{class: spacing, nucleus: width}
	}
	known, isKnown := symbols[token]
	r, _ := utf8.DecodeRuneInString(token)
	if !isKnown && (strings.ContainsRune(`\$%#`, r) || r == utf8.RuneError || unicode.IsControl(r)) {
		p.fail(`%q cannot be drawn; the manual's page on templates lists what a formula may hold`, token)
	} else if !isKnown {
		known = character{token, ordinary}
	}
	s := symbol{text: known.text, style: p.bold, large: token == `\sum`}
	r, _ = utf8.DecodeRuneInString(s.text)
	if known.class == ordinary && !p.upright && (isLetter(r) || unicode.IsLower(r) && r != 'µ') {
		s.style |= font.Italic
	}
	return atom{class: known.class, nucleus: s}
}

func (p *parser) delimiter() string {
	token := p.next()
	if len(token) != 1 || !strings.Contains("()[]|.", token) {
		p.fail(`\left and \right take one of ( ) [ ] | and .`)
	}
	return token
}

// text reads the braces of \text, in which spaces count.
func (p *parser) text() string {
	p.expect("{", `\text needs its words in braces`)
	var words strings.Builder
	for escaped := false; p.rest != ""; {
		r, size := utf8.DecodeRuneInString(p.rest)
		p.rest = p.rest[size:]
		switch {
		case escaped && strings.ContainsRune(`{}%$&#_ `, r), !escaped && !strings.ContainsRune(`\{}%$&#_^`, r):
			words.WriteRune(r)
			escaped = false
		case !escaped && r == '\\':
			escaped = true
		case !escaped && r == '}':
			return words.String()
		default:
			p.fail(`%q cannot be used in \text; close the braces before it`, r)
		}
	}
	p.fail("a { is not closed")
	return ""
}
