package finish

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/rfexhibit/rfexhibit/report/internal/draw"
)

// Tags builds the logical structure as the pages are drawn: PDF Reference 1.4, §9.6 and §9.7.
type Tags struct {
	nodes map[*draw.Element]*node
	roots []kid
	pages [][]*node // the owner of each stretch of marked content, by its id
}

type node struct {
	*draw.Element
	kids []kid
	ref  ref
}

// kid is an element, or else a stretch of marked content.
type kid struct {
	node     *node
	page, id int32
}

// AddPage starts the next page.
func (t *Tags) AddPage() { t.pages = append(t.pages, nil) }

// Begin gives the operator that opens a stretch of an element's content or, for nil, an artifact.
func (t *Tags) Begin(e *draw.Element) string {
	if e == nil {
		return "/Artifact BMC"
	}
	n, page := t.nodeOf(e), len(t.pages)-1
	id := len(t.pages[page])
	n.kids, t.pages[page] = append(n.kids, kid{page: int32(page), id: int32(id)}), append(t.pages[page], n)
	return "/" + string(e.Role) + " <</MCID " + strconv.Itoa(id) + ">> BDC"
}

// Keep gives an element without content its place.
func (t *Tags) Keep(e *draw.Element) {
	if e != nil {
		t.nodeOf(e)
	}
}

func (t *Tags) nodeOf(e *draw.Element) *node {
	if t.nodes[e] != nil {
		return t.nodes[e]
	}
	if t.nodes == nil {
		t.nodes = map[*draw.Element]*node{}
	}
	n, siblings := &node{Element: e}, &t.roots
	if e.Parent != nil {
		siblings = &t.nodeOf(e.Parent).kids
	}
	t.nodes[e], *siblings = n, append(*siblings, kid{node: n})
	return n
}

// addTo writes the tree, and gives its root.
func (t *Tags) addTo(f *file, pages []ref) ref {
	root := f.add(nil)
	kids := writeKids(f, t.roots, root, -1, pages)
	f.set(root, fmt.Sprintf("<</Type /StructTreeRoot /K [%s] /ParentTree %v /ParentTreeNextKey %d>>", kids, t.addParents(f), len(pages)))
	return root
}

func (n *node) addTo(f *file, parent ref, pages []ref) {
	n.ref = f.add(nil)
	n.groupKids()
	object := append(make([]byte, 0, 64), "<</S /"+string(n.Role)+" /P "+parent.String()...)
	page := int32(-1)
	first := slices.IndexFunc(n.kids, func(k kid) bool { return k.node == nil })
	if first >= 0 {
		page = n.kids[first].page
		object = append(object, " /Pg "+pages[page].String()...)
	}
	if n.Alt != "" {
		object = append(object, " /Alt "+Text(n.Alt)...)
	}
	if n.Language != "" {
		object = append(object, " /Lang "+Text(n.Language)...)
	}
	if n.Role == draw.HeaderCell {
		object = append(object, " /A <</O /Table /Scope /Column>>"...)
	}
	kids := writeKids(f, n.kids, n.ref, page, pages)
	f.objects[n.ref] = append(append(append(object, " /K ["...), kids...), "]>>"...)
}

// groupKids keeps within the longest array, by elements that mean nothing.
func (n *node) groupKids() {
	if len(n.kids) <= maxArray {
		return
	}
	var groups []kid
	for some := range slices.Chunk(n.kids, maxArray) {
		groups = append(groups, kid{node: &node{Element: &draw.Element{Role: "NonStruct"}, kids: some}})
	}
	n.kids = groups
}

// writeKids writes the elements among some kids, and gives the list of all. Content on the parent's own page needs only its id.
func writeKids(f *file, kids []kid, parent ref, page int32, pages []ref) (list []byte) {
	for _, k := range kids {
		switch {
		case k.node != nil:
			k.node.addTo(f, parent, pages)
			list = append(list, k.node.ref.String()...)
		case k.page == page:
			list = strconv.AppendInt(list, int64(k.id), 10)
		default:
			list = fmt.Appendf(list, "<</Type /MCR /Pg %v /MCID %d>>", pages[k.page], k.id)
		}
		list = append(list, ' ')
	}
	return list
}

// addParents writes the tree that leads from a page's content back to its elements.
func (t *Tags) addParents(f *file) ref {
	var leaves []ref
	first := 0
	for some := range slices.Chunk(t.pages, maxArray/2) {
		var numbers []byte
		for i, owners := range some {
			list := []byte("[")
			for _, owner := range owners {
				list = append(list, owner.ref.String()+" "...)
			}
			numbers = fmt.Appendf(numbers, "%d %v ", first+i, f.add(append(list, ']')))
		}
		leaves = append(leaves, f.add(fmt.Appendf(nil, "<</Limits [%d %d] /Nums [%s]>>", first, first+len(some)-1, numbers)))
		first += len(some)
	}
	return f.add(fmt.Appendf(nil, "<</Kids %v>>", leaves))
}
