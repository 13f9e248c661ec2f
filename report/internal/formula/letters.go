package formula

import "github.com/rfexhibit/rfexhibit/report/internal/font"

// Position is where letters stand against the baseline.
type Position int

// The positions.
const (
	OnLine Position = iota
	Lowered
	Raised
)

// Letters are a part of a formula that ordinary text can show.
type Letters struct {
	Text     string
	Style    font.Style
	Position Position
}

// AsText spells a formula in ordinary text. It reports false if it has a fraction, a root or a script within a script.
func (f *Formula) AsText() ([]Letters, bool) { return f.joined().asText(OnLine) }

func (l list) asText(at Position) (all []Letters, ok bool) {
	ok = true
	add := func(part list, at Position) {
		letters, isText := part.asText(at)
		all, ok = append(all, letters...), ok && isText
	}
	l = l.merged()
	for i, a := range l {
		switch n := a.nucleus.(type) {
		case symbol:
			class := l.classAt(i)
			if at == OnLine && i > 0 && (class == binary || class == relation) {
				n.text = " " + n.text + " "
			}
			all = append(all, Letters{n.text, n.style, at})
		case space:
			all = append(all, Letters{Text: n.text(), Position: at})
		case list:
			add(n, at)
		default:
			return nil, false
		}
		hasScript := a.sub != nil || a.sup != nil
		if hasScript && at != OnLine || a.sub != nil && a.sup != nil {
			return nil, false
		}
		add(a.sub, Lowered)
		add(a.sup, Raised)
	}
	return all, ok
}
