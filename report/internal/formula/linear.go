package formula

import (
	"strings"
	"unicode"
)

// These methods write a formula on one line, as it is copied out of the PDF or read aloud.

func (s symbol) linear() string   { return s.text }
func (space) linear() string      { return " " }
func (f fraction) linear() string { return f.above.bracketed() + " / " + f.below.bracketed() }
func (r radical) linear() string  { return "√" + r.under.bracketed() }

func (f fenced) linear() string {
	return strings.Trim(f.open, ".") + f.inside.linear() + strings.Trim(f.shut, ".")
}

func (l list) linear() string {
	var b strings.Builder
	for i, a := range l {
		text := a.nucleus.linear()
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
	text := l.linear()
	if !strings.Contains(text, " ") && (len(l) == 1 || strings.Trim(text, "0123456789.") == "") {
		return text
	}
	return "(" + l.linear() + ")"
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
	text := strings.ReplaceAll(l.linear(), " ", "")
	switch {
	case text == "":
		return ""
	case strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '.' }):
		return sign + "(" + text + ")"
	}
	return sign + text
}
