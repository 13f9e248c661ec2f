// Package tomledit changes values in TOML text and leaves every other byte,
// comments included, as it was. Its text has lines that end in \n.
package tomledit

import (
	"strconv"
	"strings"
)

// Kind is the type of a value.
type Kind int

// The kinds of Node.
const (
	Scalar Kind = iota
	List        // also a repeated table
	Table
)

// spelling is how a node stands in the text.
type spelling int

const (
	asValue   spelling = iota // after an = or inside brackets
	asSection                 // under a [header] of its own, or the root
	dotted                    // only as the first parts of dotted keys
	implied                   // only as the first parts of headers; also a repeated table as a whole
)

// Node is one value.
type Node struct {
	Kind     Kind
	Key      string // empty for an item of a list
	Line     int
	Text     string // of a scalar, without its quotes
	Children []*Node

	parent   *Node
	spelling spelling
	// The offsets of its key, and of its value. A section's value runs from its header to the end of its last pair's line.
	keyStart, start, end int
}

// Path leads from the root to a value, by keys and by indexes written as digits.
type Path []string

// Child finds an item by its index, or a key: in its own letter case, or else in any. It is nil if there is none.
func (n *Node) Child(name string) *Node {
	if n == nil {
		return nil
	}
	if n.Kind == List {
		i, err := strconv.Atoi(name)
		if err != nil || i < 0 || i >= len(n.Children) {
			return nil
		}
		return n.Children[i]
	}
	found := n.exactly(name)
	for _, child := range n.Children {
		if found == nil && strings.EqualFold(child.Key, name) {
			found = child
		}
	}
	return found
}

func (n *Node) exactly(key string) *Node {
	for _, child := range n.Children {
		if child.Key == key {
			return child
		}
	}
	return nil
}

// Find follows a path. It is nil if there is no such value.
func (n *Node) Find(path Path) *Node {
	found, rest := n.descend(path)
	if len(rest) > 0 {
		return nil
	}
	return found
}

// descend follows as much of a path as exists.
func (n *Node) descend(path Path) (*Node, Path) {
	for len(path) > 0 && n.Child(path[0]) != nil {
		n, path = n.Child(path[0]), path[1:]
	}
	return n, path
}

func (n *Node) add(child *Node) *Node {
	child.parent, n.Children = n, append(n.Children, child)
	return child
}

// keysBelow lists the keys that lead to n from one of its ancestors, or from the root for nil.
func (n *Node) keysBelow(ancestor *Node) Path {
	if n == ancestor || n.parent == nil {
		return nil
	}
	keys := n.parent.keysBelow(ancestor)
	if n.parent.Kind == List {
		return keys
	}
	return append(keys, n.Key)
}

// holder is the section or inline table in which n's pairs stand.
func (n *Node) holder() *Node {
	for n.spelling == dotted {
		n = n.parent
	}
	return n
}

// entry is the entry of a repeated table that n is or lies in, or else the root.
func (n *Node) entry() *Node {
	for n.parent != nil && n.parent.Kind != List {
		n = n.parent
	}
	return n
}

// extent is where the last of a node and its sections ends.
func (n *Node) extent() int {
	end := n.end
	for _, child := range n.Children {
		end = max(end, child.extent())
	}
	return end
}
