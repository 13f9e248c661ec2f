package docx

import (
	"encoding/xml"
	"fmt"
	"slices"
	"strings"
)

// part is the main document, a header or a footer, while it is written.
type part struct {
	*writer
	kind, name, root string
	content          strings.Builder
	links            []link
	endsInTable      bool
	breaksPage       bool // before the next paragraph
}

// link is a relationship to another file of the package.
type link struct{ Kind, Target string }

func (w *writer) newPart(kind, root string) *part {
	p := &part{writer: w, kind: kind, name: kind + ".xml", root: root}
	if len(w.parts) > 0 {
		p.name = fmt.Sprint(kind, len(w.parts), ".xml")
	}
	w.parts = append(w.parts, p)
	return p
}

func (p *part) add(markup ...string) {
	for _, each := range markup {
		p.content.WriteString(each)
	}
}

// link gives the ID of a relationship.
func (p *part) link(kind, target string) string {
	l := link{kind, target}
	if !slices.Contains(p.links, l) {
		p.links = append(p.links, l)
	}
	return linkID(slices.Index(p.links, l))
}

func linkID(index int) string { return fmt.Sprint("rId", index+1) }

const namespaces = ` xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"` +
	` xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"` +
	` xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"` +
	` xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"` +
	` xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"` +
	` xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture"`

func (p *part) bytes() []byte {
	return []byte(xml.Header + "<w:" + p.root + namespaces + ">" + p.content.String() + "</w:" + p.root + ">")
}

// escape makes text safe in an element or an attribute.
func escape(text string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(text))
	return b.String()
}
