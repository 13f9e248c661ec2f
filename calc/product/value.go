package product

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/tomlfile"
)

// value is a TOML value or a table cell on its way into a product. Its methods
// report what is wrong with it and then return a zero.
type value struct {
	*tomlfile.Node
	reader *reader
	source *source
	key    string // as messages name it: "fcc.id", or a cell's row and column
	unit   string // from a table's heading
	cell   *Place // nil unless it is a table's
}

func (v value) place() Place {
	if v.cell != nil {
		return *v.cell
	}
	return v.source.place(v.Line, v.key)
}

func (v value) errorf(code, format string, args ...any) {
	if v.Kind == tomlfile.Broken { // reported as a syntax error
		v.reader.faults++
		return
	}
	v.reader.report(v.place().Fail(code, format, args...))
}

func (v value) warnf(code, format string, args ...any) {
	v.reader.report(v.place().Warn(code, format, args...))
}

func (v value) with(n *tomlfile.Node) value {
	v.Node = n
	return v
}

// items returns the members of a list, or the value itself.
func (v value) items() []value {
	if v.Kind != tomlfile.List {
		return []value{v}
	}
	items := make([]value, len(v.Children))
	for i, n := range v.Children {
		items[i] = v.with(n)
	}
	return items
}

func (v value) scalar() (string, bool) {
	if v.Kind != tomlfile.String && v.Kind != tomlfile.Bare {
		v.errorf("syntax", "it takes one value, not a list or a table")
		return "", false
	}
	return v.Text, true
}

func isControl(r rune) bool { return unicode.IsControl(r) && !unicode.IsSpace(r) }

// prose reads text that may hold paragraphs.
func (v value) prose() string {
	text, _ := v.scalar()
	i := strings.IndexFunc(text, isControl)
	if i >= 0 {
		v.errorf("bad-value", `it holds the control character %U; remove it, or use single quotes if the text has a \`, []rune(text[i:])[0])
		return ""
	}
	text = strings.Map(func(r rune) rune {
		if r == '\u200b' || r == '\ufeff' || r == '\u00ad' || r == '\u200e' || r == '\u2060' { // invisible, and pasted in unawares
			return -1
		}
		return r
	}, norm.NFC.String(text))
	if strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		v.reader.texts = append(v.reader.texts, userText{text, v.place()})
	}
	return strings.TrimSpace(text)
}

// text reads text that stands on one line.
func (v value) text() string { return strings.Join(strings.Fields(v.prose()), " ") }

// texts reads one text or a list of them.
func (v value) texts() []string {
	var texts []string
	for _, item := range v.items() {
		text := item.text()
		if text != "" {
			texts = append(texts, text)
		}
	}
	return texts
}

// address reads a text of several lines, or a list of lines.
func (v value) address() string {
	if v.Kind == tomlfile.List {
		return strings.Join(v.texts(), "\n")
	}
	return v.prose()
}

// reason reads a justification, which a yes or no is not.
func (v value) reason() string {
	text := v.prose()
	_, isFlag := flags[strings.ToLower(text)]
	if isFlag {
		v.errorf("bad-value", "%s is not a reason; write the sentence that the exhibit should give, or remove the key", text)
	}
	return text
}

func (v value) choice(choices ...string) string {
	text, ok := v.scalar()
	choice := strings.ToLower(strings.TrimSpace(norm.NFKC.String(text)))
	if ok && !slices.Contains(choices, choice) {
		v.errorf("bad-value", "%q is not one of %s%s", text, strings.Join(choices, ", "), suggest(choice, choices))
		return ""
	}
	return choice
}

var flags = map[string]bool{
	"true": true, "yes": true, "y": true, "1": true, "wahr": true, "vrai": true, "verdadero": true,
	"false": false, "no": false, "n": false, "0": false, "falsch": false, "faux": false, "falso": false,
}

func (v value) flag() bool {
	text, ok := v.scalar()
	flag, known := flags[strings.ToLower(strings.TrimSpace(text))]
	if ok && !known {
		v.errorf("bad-value", "found %q; write true or false", text)
	}
	return flag
}

func (v value) count() int {
	const most = 1_000_000
	text, ok := v.scalar()
	n, err := strconv.Atoi(strings.TrimSpace(norm.NFKC.String(text)))
	if ok && (err != nil || n < 1 || n > most) {
		v.errorf("bad-value", "found %s; write a whole number from 1 to %d", cmp.Or(quoted(text), "nothing"), most)
		return 0
	}
	return n
}

// attachment reads the path of a file or folder, which must exist.
func (v value) attachment() Attachment {
	text, _ := v.scalar()
	if strings.ContainsFunc(text, unicode.IsControl) {
		v.errorf("syntax", `inside double quotes a backslash starts an escape; put a Windows path in single quotes, as in 'C:\Lab\logo.png', or write / for \`)
		return Attachment{}
	}
	text = strings.TrimSpace(text)
	if text == "" {
		return Attachment{}
	}
	path := filepath.FromSlash(strings.ReplaceAll(text, `\`, "/"))
	relative := !filepath.IsAbs(path)
	if relative {
		path = filepath.Join(filepath.Dir(v.source.path), path)
	}
	err := v.reader.admit(path)
	if err != nil {
		v.errorf("file", "%v", err)
		return Attachment{}
	}
	v.reader.Inputs = append(v.reader.Inputs, path)
	_, err = os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) { // any other fault is found when it is read
		v.errorf("file", "%s: there is no such file; check its name and folder (a path is relative to the file that names it)", path)
		return Attachment{}
	}
	return Attachment{path, relative, v.place()}
}

// attachments reads one path or a list. The result is not nil, even if the list is empty.
func (v value) attachments() []Attachment {
	files := []Attachment{}
	for _, item := range v.items() {
		file := item.attachment()
		if file.Path != "" {
			files = append(files, file)
		}
	}
	return files
}

// measure reads a quantity, or nil after a fault.
func measure[Q any](v value, parse func(string) (Q, error)) *Q {
	text, ok := v.scalar()
	if !ok {
		return nil
	}
	q, text, err := printed.WithUnit(parse, text, v.unit)
	if err == nil && hasCapitalMega(text) {
		v.reader.capitalWatts = append(v.reader.capitalWatts, v.place())
	}
	if err != nil {
		v.errorf("bad-value", "cannot read %s: %v", cmp.Or(quoted(v.Text), "an empty value"), err)
		return nil
	}
	return &q
}

// maxChains is far above the largest antenna array that is listed element by element.
const maxChains = 256

// chains returns one value or those of a list. In a table's cell, semicolons part the list.
func (v value) chains() []value {
	items := v.items()
	if v.cell != nil {
		items = nil
		for _, part := range strings.SplitN(v.Text, ";", maxChains+1) {
			items = append(items, v.with(&tomlfile.Node{Line: v.Line, Text: part}))
		}
	}
	if len(items) == 0 || len(items) > maxChains {
		v.errorf("bad-value", "the list must hold from 1 to %d values", maxChains)
		return nil
	}
	return items
}

func quoted(text string) string {
	if text == "" {
		return ""
	}
	return `"` + printable(text, 80) + `"`
}
