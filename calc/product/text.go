package product

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/charset"
)

// DecodeText decodes a text file as Notepad or Excel saves it: UTF-8 or UTF-16,
// with or without a byte-order mark, Windows-1252, or an East Asian code page
// that the text gives away or names as encoding. Lines come back ending in \n.
func DecodeText(data []byte) (string, error) {
	decoded, err := charset.Decode(data, namedEncoding(data))
	return decoded.Text, err
}

var encodingLine = lazy.Compile(`(?im)^\s*encoding\s*=\s*["']([\w-]+)["']`)

// namedEncoding finds product.encoding before the file is decoded, since it holds for that file too.
func namedEncoding(data []byte) string {
	m := encodingLine().FindSubmatch(data)
	if m == nil {
		return ""
	}
	return charset.Name(string(m[1]))
}

func (v value) codePage() string {
	name := charset.Name(v.Text)
	if name != "" {
		return name
	}
	if strings.EqualFold(v.Text, "utf-8") { // is always recognised
		return ""
	}
	return v.choice(charset.Names()...)
}

// source is a decoded input file.
type source struct {
	path    string
	lines   []string
	assumed string // its code page, if that had to be assumed
	quoted  Place  // the last line that was quoted
}

func (s *source) place(line int, key string) Place {
	place := Place{File: s.path, Line: line, Key: key}
	if line < 1 || line > len(s.lines) {
		return place
	}
	if line != s.quoted.Line { // a row's cells ask in turn
		s.quoted = Place{Line: line, Source: s.lines[line-1]}
		if len(s.quoted.Source) > 160 || strings.ContainsFunc(s.quoted.Source, isControl) {
			s.quoted.Source = printable(s.quoted.Source, 160)
		}
	}
	place.Source = s.quoted.Source
	return place
}

func (r *reader) decode(path string, data []byte) (*source, string, bool) {
	format := input.FormatOf(data)
	if format != input.Text {
		r.report(Place{File: path}.Fail("file", "this is %s; %s", format, cmp.Or(format.Remedy(), useOf(format, path))))
		return nil, "", false
	}
	decoded, err := charset.Decode(data, r.encoding)
	if err != nil {
		r.report(Place{File: path, Line: 1}.Fail("encoding", "%v", err))
		return nil, "", false
	}
	return &source{path: path, lines: strings.Split(decoded.Text, "\n"), assumed: decoded.Assumed}, decoded.Text, true
}

// useOf says what to do with a file that rfexhibit reads, but not in this place.
func useOf(format input.Format, path string) string {
	name := filepath.Base(path)
	if format == input.Workbook {
		return fmt.Sprintf(`to write a product file for it, run "rfexhibit init --from %s"; to check its results, run "rfexhibit audit %[1]s"`, name)
	}
	return fmt.Sprintf(`to save its tables as CSV with a product file, run "rfexhibit init --from %s"; to check its results, run "rfexhibit audit %[1]s"`, name)
}

// warnOfEncoding quotes the file, so it waits until that is known to be of the right kind.
func (r *reader) warnOfEncoding(s *source) {
	if s.assumed == "" {
		return
	}
	line := slices.IndexFunc(s.lines, func(line string) bool { return utf8.RuneCountInString(line) != len(line) })
	r.report(s.place(line+1, "").Warn("encoding", "the file is not UTF-8 and was read as %s; if this line looks wrong, save the file as UTF-8, or name its code page in product.encoding", s.assumed))
}
