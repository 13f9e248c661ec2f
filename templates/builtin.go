package templates

import (
	"io/fs"
	"slices"
	"strings"
	"sync"
	"text/template/parse"
)

// An exhibit needs about half of the built-in files, and to parse them is its
// longest stage. So each is parsed when it is first needed.

type builtInFile struct {
	name  string
	calls []string                      // the templates that it calls by {{template}}
	trees func() map[string]*parse.Tree // its own template, and those that it defines
}

type library struct {
	files  []*builtInFile
	byName map[string]*builtInFile // by the name of each template in it
}

var builtIn = sync.OnceValue(newLibrary)

func newLibrary() library {
	l := library{byName: map[string]*builtInFile{}}
	files := Files()
	paths, _ := fs.Glob(files, "*"+extension)
	for _, path := range paths {
		data, _ := fs.ReadFile(files, path)
		name, text := strings.TrimSuffix(path, extension), string(data)
		f := &builtInFile{name, namesAfter(`template "`, text), sync.OnceValue(func() map[string]*parse.Tree { return parseBuiltIn(name, text) })}
		for _, defined := range append(namesAfter(`define "`, text), name) {
			l.byName[defined] = f
		}
		l.files = append(l.files, f)
	}
	return l
}

func namesAfter(opening, text string) (names []string) {
	for _, rest := range strings.Split(text, opening)[1:] {
		name, _, _ := strings.Cut(rest, `"`)
		names = append(names, name)
	}
	return names
}

func parseBuiltIn(name, text string) map[string]*parse.Tree {
	tree, trees := parse.New(name), map[string]*parse.Tree{}
	tree.Mode = parse.SkipFuncCheck // a test loads these files as a lab's, which checks them
	_, err := tree.Parse(prepare(text), "", "", trees)
	if err != nil {
		panic(err) // the file is part of the program
	}
	return trees
}

// neededFor lists the files of a template and of all that it calls.
func (l library) neededFor(name string) (needed []*builtInFile) {
	for names := []string{name}; len(names) > 0; names = names[1:] {
		f := l.byName[names[0]]
		if f != nil && !slices.Contains(needed, f) {
			needed, names = append(needed, f), append(names, f.calls...)
		}
	}
	return needed
}

// Prepare does the work that the first exhibit of a program would begin with.
// It is never needed: a program may run it on a spare core while it reads a product.
func Prepare() {
	for _, f := range builtIn().neededFor("exhibit") {
		f.trees()
	}
}
