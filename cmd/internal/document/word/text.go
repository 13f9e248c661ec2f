package word

import (
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/cmd/internal/document/content"
)

// text gathers the words of a paragraph or cell, with a line for each of its paragraphs.
type text struct {
	strings.Builder
	inner []*element // the tables and text boxes inside it, which are blocks of their own
}

func (t *text) read(parent *element) {
	for _, e := range parent.children {
		switch e.name {
		case "del", "pPr", "tcPr":
		case "tbl", "txbxContent":
			t.inner = append(t.inner, e)
		case "r":
			t.run(e)
		case "sup":
			t.raised(e)
		case "den":
			t.WriteByte('/')
			t.read(e)
		case "p":
			t.read(e)
			t.WriteByte('\n')
		default:
			t.characters(e)
		}
	}
}

func (t *text) run(e *element) {
	isStruck := e.child("rPr", "strike").isOn() || e.child("rPr", "dstrike").isOn()
	position := e.child("rPr", "vertAlign")
	switch {
	case e.child("rPr", "vanish").isOn(), isStruck:
	case position != nil && position.value == "superscript":
		t.raised(e)
	default:
		t.read(e)
	}
}

func (t *text) raised(e *element) {
	var high text
	high.read(e)
	t.WriteString(content.Raise(high.String()))
}

func (t *text) characters(e *element) {
	switch e.name {
	case "t":
		t.WriteString(strings.Map(content.Plain, e.text))
	case "tab":
		t.WriteByte(' ')
	case "br", "cr":
		t.WriteByte('\n')
	case "noBreakHyphen":
		t.WriteByte('-')
	case "footnoteReference", "endnoteReference":
		t.WriteString(content.Raise("*"))
	case "sym":
		const symbolFont = 0xf000
		code, _ := strconv.ParseUint(e.value, 16, 16)
		t.WriteRune(content.Plain(rune(code) | symbolFont))
	default:
		t.read(e)
	}
}
