package formula

import (
	"strings"
	"unicode"
)

// The readings below are a formula on one line, as it is copied out of the PDF or read aloud.

func (s symbol) reading() string   { return s.text }
func (space) reading() string      { return " " }
func (f fraction) reading() string { return f.above.bracketed() + " / " + f.below.bracketed() }
func (r radical) reading() string  { return "√" + r.under.bracketed() }

func (f fenced) reading() string {
	return strings.Trim(f.open, ".") + f.inside.reading() + strings.Trim(f.shut, ".")
}

func (l list) reading() string {
	var b strings.Builder
	for i, a := range l {
		text := a.nucleus.reading()
		_, isFraction := a.nucleus.(fraction)
		if isFraction && (a.sup != nil || i+1 < len(l) && l[i+1].class != relation) {
			text = "(" + text + ")"
		}
		class := l.classAt(i)
		if class == binary || class == relation || class == operator && i > 0 {
			b.WriteString(" ")
		}
		b.WriteString(text + a.scripts(text))
		if class == binary || class == relation {
			b.WriteString(" ")
		}
	}
	return strings.Join(strings.Fields(b.String()), " ")
}

func (l list) bracketed() string {
	text := l.reading()
	if !strings.Contains(text, " ") && (len(l) == 1 || strings.Trim(text, "0123456789.") == "") {
		return text
	}
	return "(" + l.reading() + ")"
}

// scripts spells a subscript and an exponent as they are typed on one line.
func (a atom) scripts(nucleus string) string {
	sub, sup := marked("_", a.sub), marked("^", a.sup)
	switch {
	case a.class == operator: // log10
		sub = strings.TrimPrefix(sub, "_")
	case sup == "^2" && strings.HasSuffix(nucleus, "m"): // as the text spells a unit, so that one search finds both
		sup = "²"
	}
	return sub + sup
}

func marked(sign string, l list) string {
	text := strings.ReplaceAll(l.reading(), " ", "")
	switch {
	case text == "":
		return ""
	case strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '.' }):
		return sign + "(" + text + ")"
	}
	return sign + text
}
