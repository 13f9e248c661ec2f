package tomledit

import (
	"slices"
	"strings"
)

// Delete removes a key, table or entry, if it is there. A comment beside a key stays; one among a table's keys goes with the table.
func Delete(text string, path Path) (string, error) {
	root, err := Parse(text)
	if err != nil {
		return "", err
	}
	n := root.Find(path)
	if n == nil || n == root {
		return text, nil
	}
	return remove(text, n), nil
}

// remove takes out a node's pieces from the last to the first, so that their offsets hold.
func remove(text string, n *Node) string {
	pieces := n.pieces(true)
	slices.SortFunc(pieces, func(a, b *Node) int { return b.keyStart - a.keyStart })
	for _, piece := range pieces {
		switch {
		case piece.spelling == asSection:
			text = removeSection(text, piece)
		case piece.parent.holder().spelling == asValue:
			text = removeMember(text, piece)
		default:
			text = removeLine(text, piece)
		}
	}
	return text
}

// pieces lists the sections and pairs that spell a node. The pairs of a section go with it.
func (n *Node) pieces(withPairs bool) (pieces []*Node) {
	switch {
	case n.spelling == asValue && withPairs:
		return []*Node{n}
	case n.spelling == asValue:
		return nil
	case n.spelling == asSection:
		pieces, withPairs = []*Node{n}, false
	}
	for _, child := range n.Children {
		pieces = append(pieces, child.pieces(withPairs)...)
	}
	return pieces
}

func lineStart(text string, at int) int { return strings.LastIndex(text[:at], "\n") + 1 }

// removeSection also takes the blank line that would be left over.
func removeSection(text string, n *Node) string {
	before, after := text[:lineStart(text, n.start)], text[n.end:]
	if strings.HasSuffix(before, "\n\n") && (after == "" || after[0] == '\n') {
		before = before[:len(before)-1]
	}
	return before + after
}

func removeLine(text string, n *Node) string {
	after := strings.TrimLeft(text[n.end:], spaces)
	if strings.HasPrefix(after, "#") {
		return text[:n.keyStart] + after
	}
	return text[:lineStart(text, n.keyStart)] + strings.TrimPrefix(after, "\n")
}

// removeMember takes the comma after a member with it, or else one just before it.
func removeMember(text string, n *Node) string {
	p := &parser{text: text, at: n.end}
	p.skipLines()
	between := text[n.end:p.at]
	if p.sees(",") {
		p.expect(",")
		p.skip(spaces)
		return text[:n.keyStart] + strings.TrimLeft(between, spaces) + text[p.at:]
	}
	before := strings.TrimRight(text[:n.keyStart], spaces)
	return strings.TrimSuffix(before, ",") + text[n.end:]
}
