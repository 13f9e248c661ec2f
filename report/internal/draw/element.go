package draw

// Element is a part of a document's logical structure. Elements come in the order in which their marks are first drawn.
type Element struct {
	Role     Role
	Parent   *Element // nil for the document itself
	Alt      string   // what a figure shows
	Language string   // empty for its parent's
}

// Role is a kind of element, by its name in a tagged PDF.
type Role string

// The roles. Those of headings are "H1" to "H6".
const (
	Whole      Role = "Document"
	Paragraph  Role = "P"
	Quote      Role = "BlockQuote"
	List       Role = "L"
	ListItem   Role = "LI"
	Label      Role = "Lbl"
	ListBody   Role = "LBody"
	Table      Role = "Table"
	Row        Role = "TR"
	HeaderCell Role = "TH"
	Cell       Role = "TD"
	Figure     Role = "Figure"
	Formula    Role = "Formula"
	Contents   Role = "TOC"
	Entry      Role = "TOCI"
)

// Child makes an element inside e. Inside nothing, there is none.
func (e *Element) Child(role Role) *Element {
	if e == nil {
		return nil
	}
	return &Element{Role: role, Parent: e}
}

// Own gives items to an element, or for nil to none, and returns them.
func Own(items []Item, owner *Element) []Item {
	for i := range items {
		items[i].Owner = owner
	}
	return items
}
