package templates

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// text is a user's plain text. However a template prints it, it comes out
// escaped, so that Markdown shows it as it was typed.
type text string

func texts(list []string) []text {
	converted := make([]text, len(list))
	for i, s := range list {
		converted[i] = text(s)
	}
	return converted
}

// String is the text on one line, as a table cell or a heading needs it.
func (t text) String() string { return t.joined(" ", "<br>") }

// Lines keeps each line of the text, as an address needs it.
func (t text) Lines() string { return t.joined("<br>", "<br>") }

// Paragraphs is the text as paragraphs of its own.
func (t text) Paragraphs() string { return t.joined("\n", "\n\n") }

// Sentence is the text on one line, with a full stop if it has none.
func (t text) Sentence() string {
	last, _ := utf8.DecodeLastRuneInString(string(t))
	if unicode.Is(unicode.Sentence_Terminal, last) {
		return t.String()
	}
	return (t + ".").String()
}

func (t text) joined(betweenLines, betweenParagraphs string) string {
	var b strings.Builder
	separator := betweenLines
	for line := range strings.Lines(string(t)) {
		line = strings.Join(strings.Fields(line), " ")
		if line == "" {
			separator = betweenParagraphs
			continue
		}
		if b.Len() > 0 {
			b.WriteString(separator)
		}
		b.WriteString(escape(line))
		separator = betweenLines
	}
	return b.String()
}

var (
	signs = strings.NewReplacer(`\`, `\\`, "*", `\*`, "_", `\_`, "`", "\\`", "[", `\[`, "]", `\]`,
		"<", `\<`, ">", `\>`, "|", `\|`, "$", `\$`, "~", `\~`, "#", `\#`)
	entity     = regexp.MustCompile(`&(\\#)?\w+;`)
	webAddress = regexp.MustCompile(`(\w)(://)|\b([wW]{3})(\.)`)
	blockMark  = regexp.MustCompile(`^(\d*)([-+=:]|[.)](?: |$))`)
)

func escape(line string) string {
	line = signs.Replace(line)
	// GitHub would make a link of an address, with our backslashes in it.
	if strings.Contains(line, "://") || strings.Contains(line, "w.") || strings.Contains(line, "W.") {
		line = webAddress.ReplaceAllString(line, `$1$3\$2$4`)
	}
	line = strings.ReplaceAll(line, "{page", `\{page`) // in the header and footer it would be a page field
	if strings.Contains(line, "&") {
		line = entity.ReplaceAllString(line, `\$0`)
	}
	// What would open a list or underline a heading matters only at the start of a line.
	m := blockMark.FindStringSubmatch(line)
	if m != nil && (m[1] == "") != strings.ContainsAny(m[2], ".)") {
		return m[1] + `\` + line[len(m[1]):]
	}
	return line
}
