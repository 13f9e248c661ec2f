package formula

import (
	"encoding/xml"
	"slices"
	"strings"
	"unicode"

	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

// Office writes the formula as Office Math (ECMA-376 Part 1, §22.1), with the prefix m.
func (f *Formula) Office() string { return element("oMath", f.joined().office()) }

// OfficeLines is Office for a displayed formula, broken as Display breaks it.
func (f *Formula) OfficeLines(fonts *font.Set, size, width float64) (lines []string) {
	s := setter{fonts: fonts, base: size, level: display}
	for _, r := range f.rows {
		all := slices.Concat(r.left, r.right)
		parts := all.broken(s, width)
		// A name alone on a line reads badly.
		if len(parts) > 1 && parts[0].to <= len(r.left) {
			parts = parts[1:]
			parts[0].from = 0
		}
		for _, part := range parts {
			lines = append(lines, element("oMath", all[part.from:part.to].office()))
		}
	}
	return lines
}

func element(name string, content ...string) string {
	return "<m:" + name + ">" + strings.Join(content, "") + "</m:" + name + ">"
}

func (l list) office() string {
	var b strings.Builder
	l = l.merged()
	for i, a := range l {
		y, isSymbol := a.nucleus.(symbol)
		base := a.nucleus.office()
		// LibreOffice cannot show a sign that lacks an operand, unless it is text.
		isOperation := a.class == binary || a.class == relation
		if isSymbol && isOperation && i > 0 && i < len(l)-1 && l.classAt(i) == a.class && y.text != ":" {
			base = run("", y.text)
		} else if isSymbol && a.class == relation {
			base = symbol{text: y.text + " "}.office()
		}
		switch {
		case a.sub != nil && a.sup != nil:
			base = element("sSubSup", element("e", base), element("sub", a.sub.office()), element("sup", a.sup.office()))
		case a.sub != nil:
			base = element("sSub", element("e", base), element("sub", a.sub.office()))
		case a.sup != nil:
			base = element("sSup", element("e", base), element("sup", a.sup.office()))
		}
		b.WriteString(base)
	}
	if len(l) == 0 {
		return symbol{text: "\u200b"}.office() // or Word shows an empty box
	}
	return b.String()
}

// merged joins upright characters, so that a number is one run, and so is a unit with the space before it.
func (l list) merged() (out list) {
	for _, a := range l {
		text, isPlain := a.plain()
		if isPlain && len(out) > 0 {
			last := &out[len(out)-1]
			before, follows := last.plain()
			gap, isSpace := last.nucleus.(space)
			if isSpace {
				before, follows = gap.text(), true
			}
			if follows && last.sub == nil && last.sup == nil {
				*last = atom{nucleus: symbol{text: before + text}, sub: a.sub, sup: a.sup}
				continue
			}
		}
		out = append(out, a)
	}
	return out
}

func run(properties, text string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text))
	const mathFont = `<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>`
	if properties != "" {
		properties = element("rPr", properties)
	}
	return element("r", properties, mathFont, `<m:t xml:space="preserve">`, escaped.String(), "</m:t>")
}

func (y symbol) office() string {
	isNumber := y.text != "" && unicode.IsDigit(rune(y.text[0])) && strings.Trim(y.text, "0123456789.") == ""
	switch {
	case y.style == font.Bold|font.Italic:
		return run(`<m:sty m:val="bi"/>`, y.text)
	case y.style == font.Bold:
		return run(`<m:sty m:val="b"/>`, y.text)
	case y.style == font.Italic, isNumber:
		return run("", y.text)
	}
	return run("<m:nor/>", y.text)
}

func (w space) office() string { return symbol{text: w.text()}.office() }

func (w space) text() string { return strings.Repeat(" ", max(int(4*w), 1)) }

func (f fraction) office() string {
	return element("f", element("num", f.above.office()), element("den", f.below.office()))
}

func (r radical) office() string {
	return element("rad", element("radPr", `<m:degHide m:val="1"/>`), "<m:deg/>", element("e", r.under.office()))
}

func (f fenced) office() string {
	marks := `<m:begChr m:val="` + strings.Trim(f.open, ".") + `"/><m:endChr m:val="` + strings.Trim(f.shut, ".") + `"/>`
	return element("d", element("dPr", marks), element("e", f.inside.office()))
}
