package templates

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"text/template"
	"text/template/parse"
	"time"
	"unicode"

	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/calc/product"
)

const extension = ".md.tmpl"

// set is the templates of one exhibit.
type set struct {
	*template.Template
	overrides map[string]override // by name
	// builtInTrees are shared with other sets, and so are never changed.
	builtInTrees map[*parse.Tree]bool
}

type override struct{ path, text string }

// load returns the built-in templates with those in dir laid over them.
func load(dir string, timeLimit time.Duration) (*set, error) {
	s := &set{Template: template.New("").Option("missingkey=error").Funcs(functions)}
	if dir == "" {
		return s, nil
	}
	s.add(builtIn().files)
	s.builtInTrees = map[*parse.Tree]bool{}
	for _, t := range s.Templates() {
		s.builtInTrees[t.Tree] = true
	}
	var names []string
	var err error
	s.overrides, names, err = readOverrides(dir)
	if err != nil {
		return nil, err
	}
	for _, name := range names {
		o := s.overrides[name]
		if builtIn().byName[name] == nil && !s.mentions(name) {
			return nil, fault(product.Place{File: o.path, Line: 1}, `no section is named %q, so this file would be ignored; give it one of the names that "rfexhibit templates" writes`, name)
		}
		// text/template would pass over an empty template, but a lab empties one to drop its section.
		text := emptyDefinition.ReplaceAllString(prepare(o.text), `$1{{""}}$2`) + `{{""}}`
		parsed, err := s.New(name).Parse(text)
		if err != nil {
			return nil, s.locate(err)
		}
		stray := firstWords(parsed.Root)
		if strings.HasPrefix(name, "kind-") && stray >= 0 {
			at := product.Place{File: o.path, Line: 1 + strings.Count(text[:stray], "\n")}
			return nil, fault(at, "these words are outside every {{define}}, so they would never be printed; move them above its {{end}}")
		}
	}
	err = s.limit(timeLimit)
	if err != nil {
		return nil, err
	}
	return s, s.guard()
}

// firstWords is the offset of the first words that a file has outside its definitions, or -1.
func firstWords(root *parse.ListNode) int {
	for _, node := range root.Nodes {
		words, isText := node.(*parse.TextNode)
		if !isText {
			continue
		}
		at := bytes.IndexFunc(words.Text, func(r rune) bool { return !unicode.IsSpace(r) })
		if at >= 0 {
			return int(words.Pos) + at
		}
	}
	return -1
}

// add takes built-in files that are not in the set yet.
func (s *set) add(files []*builtInFile) {
	files = slices.DeleteFunc(slices.Clone(files), func(f *builtInFile) bool { return s.Lookup(f.name) != nil })
	for _, f := range slices.Backward(files) { // Prepare may be at work from the other end
		for name, tree := range f.trees() {
			template.Must(s.AddParseTree(name, tree))
		}
	}
}

func readOverrides(dir string) (overrides map[string]override, names []string, err error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, nil, fault(product.Place{File: dir}, "cannot read this folder of templates: %v", errors.Unwrap(err))
	}
	overrides = map[string]override{}
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name())
		name, isTemplate := strings.CutSuffix(entry.Name(), extension)
		if strings.HasSuffix(name, extension+".txt") {
			return nil, nil, fault(product.Place{File: path}, "the editor added .txt to this template's name; remove it")
		}
		if !isTemplate || strings.HasPrefix(name, ".") {
			continue
		}
		text, err := readTemplate(dir, path)
		if err != nil {
			return nil, nil, fault(product.Place{File: path, Line: 1}, "%v", err)
		}
		overrides[name], names = override{path, text}, append(names, name)
	}
	if names == nil {
		return nil, nil, fault(product.Place{File: dir}, `the folder holds no *%s file; "rfexhibit templates" writes them`, extension)
	}
	return overrides, names, nil
}

func readTemplate(dir, path string) (string, error) {
	err := input.Inside(dir, path)
	if err != nil {
		return "", err
	}
	data, err := input.Read(path, input.Template)
	if err != nil {
		return "", err
	}
	return product.DecodeText(data)
}

func fault(at product.Place, format string, args ...any) error {
	return product.Diagnostics{at.Fail("template", format, args...)}
}

var emptyDefinition = regexp.MustCompile(`(\{\{-?\s*define [^}]*\}\})(\s*\{\{-?\s*end\b)`)

// prepare makes a line that holds only a comment or a controlling action leave
// no line in the output. The line end moves inside the action, which keeps line
// numbers true.
func prepare(source string) string {
	var b strings.Builder
	b.Grow(len(source))
	for line := range strings.Lines(source) {
		if strings.HasSuffix(line, " \n") || strings.HasSuffix(line, "\t\n") {
			line = strings.TrimRight(line, " \t\n") + "\n" // unseen spaces would be a line break in Markdown
		}
		action := strings.TrimSpace(line)
		inner, opens := strings.CutPrefix(action, "{{")
		inner, closes := strings.CutSuffix(inner, "}}")
		word, _, _ := strings.Cut(inner, " ")
		switch {
		case !opens || !closes || strings.Contains(inner, "}}") || strings.HasSuffix(inner, " -"):
			b.WriteString(line)
		case strings.HasPrefix(inner, "/*") && strings.HasSuffix(inner, "*/"):
			b.WriteString("{{/*\n*/}}")
		case slices.Contains([]string{"if", "else", "end", "range", "with", "define"}, word), strings.HasPrefix(word, "$") && strings.Contains(inner, "= "):
			b.WriteString(strings.TrimSuffix(action, "}}"))
			b.WriteString("\n}}")
		default:
			b.WriteString(line)
		}
	}
	return b.String()
}

type output struct{ strings.Builder }

func (o *output) Write(p []byte) (int, error) {
	if o.Len() > maxOutput {
		return 0, errTooMuch
	}
	return o.Builder.Write(p)
}

func (s *set) run(name string, data any) (string, error) {
	if s.Lookup(name) == nil {
		s.add(builtIn().neededFor(name))
	}
	var out output
	err := s.ExecuteTemplate(&out, name, data)
	return out.String(), err
}

var (
	position     = regexp.MustCompile(`template: ([^:\s]+):(\d+)(?::\d+)?: (?:executing "[^"]*" )?`)
	missingField = regexp.MustCompile(`can't evaluate field (\w+) in type \S+|map has no entry for key "(\w+)"`)
)

// locate names the file and line of the innermost template in an error.
func (s *set) locate(err error) error {
	located, isLocated := errors.AsType[product.Diagnostics](err)
	if isLocated {
		return located
	}
	message := err.Error()
	all := position.FindAllStringSubmatchIndex(message, -1)
	if all == nil {
		return err
	}
	m := all[len(all)-1]
	name := message[m[2]:m[3]]
	at := product.Place{File: name + extension + " (built in)"}
	at.Line, _ = strconv.Atoi(message[m[4]:m[5]])
	o, isOverride := s.overrides[name]
	if isOverride {
		lines := strings.Split(o.text, "\n")
		at.File, at.Source = o.path, lines[min(max(at.Line, 1), len(lines))-1]
	}
	return fault(at, "%s", missingField.ReplaceAllString(message[m[1]:], "there is no $1$2 here; the manual's page on templates lists the data"))
}

// Origin finds the line of a template in dir that wrote a line of Markdown, by their common beginning.
func Origin(dir, markdownLine string) (product.Place, bool) {
	overrides, names, _ := readOverrides(dir)
	var best product.Place
	longest := 2
	for _, name := range names {
		for i, line := range strings.Split(overrides[name].text, "\n") {
			literal, _, _ := strings.Cut(line, "{{")
			if len(literal) > longest && strings.HasPrefix(markdownLine, literal) {
				best, longest = product.Place{File: overrides[name].path, Line: i + 1, Source: line}, len(literal)
			}
		}
	}
	return best, best.File != ""
}
