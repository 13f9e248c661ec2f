package tomledit

import (
	"errors"
	"slices"
	"strconv"
	"strings"
)

var errNoTable = errors.New("what should be a table there is written another way")

// Set gives a key a value, and makes the tables that it needs.
func Set(text string, path Path, v Value) (string, error) {
	root, err := Parse(text)
	if err != nil {
		return "", err
	}
	n, rest := root.descend(path)
	switch {
	case len(path) == 0, len(rest) > 0 && n.Kind != Table:
		return "", errNoTable
	case len(rest) == 0 && n.spelling == asValue:
		return text[:n.start] + string(v) + text[n.end:], nil
	case len(rest) == 0:
		return Set(remove(text, n), path, v)
	case len(rest) > 1:
		text, err = AddTable(text, path[:len(path)-1])
		if err != nil {
			return "", err
		}
		return Set(text, path, v)
	}
	return addPair(text, n, rest[0], v), nil
}

// AddTable makes an empty table, unless it is there.
func AddTable(text string, path Path) (string, error) {
	root, err := Parse(text)
	if err != nil {
		return "", err
	}
	n, rest := root.descend(path)
	switch {
	case n.Kind != Table:
		return "", errNoTable
	case len(rest) == 0:
		return text, nil
	case n.holder().spelling == asValue, n.entry() != root:
		return AddTable(addPair(text, n, rest[0], TableOf(nil)), path)
	}
	return addSection(text, len(text), "["+spell(append(n.keysBelow(nil), rest...))+"]"), nil
}

// Append adds an empty entry to a repeated table.
func Append(text string, path Path) (string, error) {
	root, err := Parse(text)
	if err != nil {
		return "", err
	}
	n, rest := root.descend(path)
	header := "[[" + spell(append(n.keysBelow(nil), rest...)) + "]]"
	switch {
	case len(path) == 0, len(rest) > 0 && n.Kind != Table:
		return "", errNoTable
	case len(rest) > 0 && n.holder().spelling == asValue:
		return Set(text, path, ListOf([]Value{TableOf(nil)}))
	case len(rest) > 0 && n.entry() == root:
		return addSection(text, len(text), header), nil
	case len(rest) > 0:
		return addSection(text, n.entry().extent(), header), nil
	case n.Kind != List:
		return "", errNoTable
	case n.spelling == asValue:
		return addMember(text, n, TableOf(nil)), nil
	}
	return addSection(text, pastRemarks(text, n.extent()), header), nil
}

// Repeat makes a single table the first entry of a repeated one, and leaves anything else as it is.
func Repeat(text string, path Path) (string, error) {
	root, err := Parse(text)
	if err != nil {
		return "", err
	}
	switch n := root.Find(path); {
	case n == nil || n.Kind != Table || n == root:
		return text, nil
	case n.spelling == asValue:
		return text[:n.start] + "[" + text[n.start:n.end] + "]" + text[n.end:], nil
	case n.spelling == asSection:
		closing := n.start + strings.Index(text[n.start:], "]")
		return text[:n.start] + "[" + text[n.start:closing] + "]" + text[closing:], nil
	}
	return "", errNoTable
}

// At is the path to an item of a list.
func (p Path) At(index int) Path { return p.To(strconv.Itoa(index)) }

// To is the path to a key of a table.
func (p Path) To(key string) Path { return append(slices.Clone(p), key) }

// addPair puts a pair after the last one of its table.
func addPair(text string, table *Node, key string, v Value) string {
	holder := table.holder()
	pair := Pair(append(table.keysBelow(holder), key), v)
	switch holder.spelling {
	case asValue:
		return addMember(text, holder, pair)
	case implied:
		return addSection(text, holder.extent(), "["+spell(holder.keysBelow(nil))+"]\n"+string(pair))
	}
	return endedLine(text[:holder.end]) + string(pair) + "\n" + text[holder.end:]
}

// addMember puts an item or pair last in its brackets.
func addMember(text string, n *Node, member Value) string {
	if len(n.Children) == 0 {
		if n.Kind == Table {
			member = " " + member + " "
		}
		return text[:n.start+1] + string(member) + text[n.start+1:]
	}
	last := 0
	for _, child := range n.Children {
		last = max(last, child.extent())
	}
	return text[:last] + ", " + string(member) + text[last:]
}

func addSection(text string, at int, lines string) string {
	before := endedLine(text[:at])
	if before != "" && !strings.HasSuffix(before, "\n\n") {
		before += "\n"
	}
	return before + lines + "\n" + text[at:]
}

func endedLine(text string) string {
	if text == "" || strings.HasSuffix(text, "\n") {
		return text
	}
	return text + "\n"
}

// pastRemarks passes the comments that close a section: those directly under it that lead to nothing else.
func pastRemarks(text string, at int) int {
	end := at
	for line := range strings.Lines(text[at:]) {
		switch words := strings.TrimSpace(line); {
		case words == "":
			return end
		case words[0] != '#':
			return at
		}
		end += len(line)
	}
	return end
}
