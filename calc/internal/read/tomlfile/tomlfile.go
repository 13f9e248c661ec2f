// Package tomlfile reads TOML into a tree that knows the line of every value.
//
// BurntSushi/toml does the parsing. It gives no positions, and its cost grows
// with the square of nesting, so a scanner of ours runs first to find the lines
// and to enforce the limits.
package tomlfile

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/BurntSushi/toml"
)

// Kind is the type of a TOML value.
type Kind int

// The kinds of Node.
const (
	String Kind = iota
	Bare        // a number, date or boolean; Text is as it was typed
	List
	Table
	Broken // a value whose syntax error has been reported
)

// Node is one value.
type Node struct {
	Kind     Kind
	Key      string // empty for an item of a list
	Line     int
	Text     string
	Children []*Node // in file order
}

// Fault is a syntax error or an exceeded limit.
type Fault struct {
	Line    int
	Message string
}

// brokenMark stands in for a value that could not be parsed.
const brokenMark = "\ue000"

// reparseBudget bounds the bytes that are parsed again to find further faults.
const reparseBudget = 1 << 20

// Parse reads text whose lines end in \n. After a fault in a value it reads on,
// leaving a Broken node. The tree is nil if a fault could not be passed.
func Parse(text string) (*Node, []Fault) {
	var faults []Fault
	text = plainSpaces(text)
	for spent := 0; ; spent += len(text) {
		spots, fault := scan(text)
		if fault != nil {
			return nil, append(faults, *fault)
		}
		var values map[string]any
		_, err := toml.Decode(text, &values)
		if err == nil {
			return spots.node("", values, 1), faults
		}
		syntax, isSyntax := errors.AsType[toml.ParseError](err)
		if !isSyntax {
			return nil, append(faults, Fault{1, err.Error()})
		}
		lines := strings.Split(text, "\n")
		at := min(max(syntax.Position.Line, 1), len(lines))
		if len(faults) > 0 && faults[len(faults)-1].Line == at {
			return nil, faults
		}
		message, key := explain(lines[at-1], syntax.Message)
		faults = append(faults, Fault{at, message})
		if key == "" || spent > reparseBudget || len(faults) >= 50 {
			return nil, faults
		}
		lines[at-1] = key + ` = "` + brokenMark + `"`
		text = strings.Join(lines, "\n")
	}
}

var pastedSpaces = strings.NewReplacer("\u00a0", " ", "\u202f", " ", "\u3000", " ", "\u200b", "")

// plainSpaces mends the spaces of a word processor outside each line's quotes, where TOML takes only its own.
func plainSpaces(text string) string {
	if pastedSpaces.Replace(text) == text {
		return text
	}
	var b strings.Builder
	for line := range strings.Lines(text) {
		first, last := max(strings.IndexAny(line, `"'`), 0), strings.LastIndexAny(line, `"'`)+1
		b.WriteString(pastedSpaces.Replace(line[:first]) + line[first:last] + pastedSpaces.Replace(line[last:]))
	}
	return b.String()
}

// node joins a decoded value to its place.
func (s *spot) node(key string, value any, parentLine int) *Node {
	if s == nil {
		s = &spot{line: parentLine}
	}
	n := &Node{Key: key, Line: s.line}
	switch value := value.(type) {
	case string:
		n.Text = value
		if value == brokenMark {
			n.Kind = Broken
		}
	case map[string]any:
		n.Kind = Table
		for key, child := range value {
			n.Children = append(n.Children, s.children[key].node(key, child, s.line))
		}
		slices.SortFunc(n.Children, func(a, b *Node) int { return cmp.Or(a.Line-b.Line, cmp.Compare(a.Key, b.Key)) })
	case []map[string]any:
		addItems(n, s, value)
	case []any:
		addItems(n, s, value)
	default:
		n.Kind, n.Text = Bare, s.literal
	}
	return n
}

func addItems[T any](list *Node, s *spot, items []T) {
	list.Kind = List
	for i, item := range items {
		var at *spot
		if i < len(s.items) {
			at = s.items[i]
		}
		list.Children = append(list.Children, at.node("", item, s.line))
	}
}

func unquote(key string) string {
	text, err := strconv.Unquote(key)
	if err == nil && key[0] == '"' {
		return text
	}
	return strings.Trim(key, `'"`)
}
