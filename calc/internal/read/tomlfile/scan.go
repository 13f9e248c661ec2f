package tomlfile

import (
	"fmt"
	"strings"
)

// Limits, far above real use.
const (
	MaxDepth  = 16     // nested tables and lists, and parts of a dotted key
	MaxItems  = 10_000 // in one list or repeated table
	maxValues = 200_000
	maxKey    = 200 // bytes
)

// spot is where a value stands. Spots form the same tree as the values.
type spot struct {
	line     int
	literal  string
	children map[string]*spot
	items    []*spot
}

// scanner walks TOML loosely: on bad syntax it moves on and leaves the complaint to the parser.
type scanner struct {
	text   string
	at     int
	line   int
	values int
	fault  *Fault
}

func scan(text string) (*spot, *Fault) {
	s := scanner{text: text, line: 1}
	root := &spot{line: 1}
	table, depth := root, 0
	for s.skip("\n"); s.more(); s.skip("\n") {
		if s.sees("[") {
			repeated := s.sees("[[")
			s.take("[")
			s.take("[")
			table, depth = s.key(root, 0)
			if repeated {
				table = s.item(table)
			}
		} else {
			s.pair(table, depth)
		}
		for s.more() && s.text[s.at] != '\n' {
			s.at++
		}
	}
	return root, s.fault
}

func (s *scanner) more() bool { return s.fault == nil && s.at < len(s.text) }

func (s *scanner) refuse(format string, limit int) {
	if s.fault == nil {
		s.fault = &Fault{s.line, fmt.Sprintf(format, limit)}
	}
}

func (s *scanner) sees(prefix string) bool { return strings.HasPrefix(s.text[s.at:], prefix) }

// take passes prefix, if it comes next.
func (s *scanner) take(prefix string) {
	if s.sees(prefix) {
		s.at += len(prefix)
	}
}

// skip passes spaces, comments and the bytes in also.
func (s *scanner) skip(also string) {
	for s.more() {
		switch c := s.text[s.at]; {
		case c == '#':
			s.until("\n")
		case c == ' ' || c == '\t' || strings.IndexByte(also, c) >= 0:
			s.step()
		default:
			return
		}
	}
}

func (s *scanner) step() {
	if s.text[s.at] == '\n' {
		s.line++
	}
	s.at++
}

func (s *scanner) until(stops string) string {
	start := s.at
	i := strings.IndexAny(s.text[start:], stops)
	if i >= 0 {
		s.at += i
	} else {
		s.at = len(s.text)
	}
	return s.text[start:s.at]
}

func (s *scanner) newSpot() *spot {
	s.values++
	if s.values > maxValues {
		s.refuse("the file holds more than %d values, which is the limit; split it", maxValues)
	}
	return &spot{line: s.line}
}

func (s *scanner) item(list *spot) *spot {
	if len(list.items) == MaxItems {
		s.refuse("a list or repeated table, such as [[transmitter]], has more than %d entries, which is the limit; split the product", MaxItems)
	}
	item := s.newSpot()
	list.items = append(list.items, item)
	return item
}

// key reads a dotted key below table, and returns its spot and depth.
func (s *scanner) key(table *spot, depth int) (*spot, int) {
	for {
		s.skip("")
		name := s.quoted()
		if name == "" {
			name = s.until(" \t\n.=]},#\"'")
		}
		if len(name) > maxKey {
			s.refuse("a key is longer than %d characters, which is the limit; is this a product file?", maxKey)
		}
		depth++
		if depth > MaxDepth {
			s.refuse("keys or tables are nested more than %d deep, which is the limit; write each key plainly under its [table]", MaxDepth)
		}
		if len(table.items) > 0 {
			table = table.items[len(table.items)-1]
		}
		if table.children == nil {
			table.children = map[string]*spot{}
		}
		name = unquote(name)
		if table.children[name] == nil {
			table.children[name] = s.newSpot()
		}
		table = table.children[name]
		s.skip("")
		if s.fault != nil || !s.sees(".") {
			return table, depth
		}
		s.take(".")
	}
}

func (s *scanner) pair(table *spot, depth int) {
	at, depth := s.key(table, depth)
	if s.sees("=") {
		s.take("=")
		s.value(at, depth)
	}
}

func (s *scanner) value(at *spot, depth int) {
	if depth > MaxDepth {
		s.refuse("lists or tables are nested more than %d deep, which is the limit; remove the extra brackets", MaxDepth)
		return
	}
	s.skip("")
	switch {
	case s.sees("["):
		s.members("[", "]", func() { s.value(s.item(at), depth+1) })
	case s.sees("{"):
		s.members("{", "}", func() { s.pair(at, depth) })
	case s.sees(`"`) || s.sees("'"):
		s.quoted()
	default:
		at.literal = strings.TrimSpace(s.until(",]}#\n"))
	}
}

func (s *scanner) members(opening, closing string, member func()) {
	s.take(opening)
	for s.skip(",\n"); s.more() && !s.sees(closing); s.skip(",\n") {
		before := s.at
		member()
		if s.at == before {
			return
		}
	}
	s.take(closing)
}

// quoted passes a string of any of TOML's four kinds and returns it, quotes included.
func (s *scanner) quoted() string {
	start := s.at
	for _, quote := range []string{`"""`, `'''`, `"`, `'`} {
		if !s.sees(quote) {
			continue
		}
		s.take(quote)
		for s.more() && !s.sees(quote) && (len(quote) == 3 || !s.sees("\n")) {
			if quote[0] == '"' {
				s.take(`\`)
			}
			if s.more() {
				s.step()
			}
		}
		s.take(quote)
		for len(quote) == 3 && s.sees(quote[:1]) { // the text may itself end in quotes
			s.step()
		}
		break
	}
	return s.text[start:s.at]
}
