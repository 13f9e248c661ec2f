// Package starter writes out an example as a new product file.
package starter

import (
	"bytes"
	"io/fs"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/examples"
)

// Names lists the examples.
func Names() (names []string) {
	all, _ := fs.Glob(examples.Files(), "*.toml")
	for _, name := range all {
		if name != ProfileName {
			names = append(names, files.Stem(name))
		}
	}
	return names
}

// About is the first sentence of an example's opening comment.
func About(name string) string {
	data, _ := fs.ReadFile(examples.Files(), name+".toml")
	line, _, _ := strings.Cut(string(data), "\n")
	sentence, _, _ := strings.Cut(strings.TrimPrefix(line, "# "), ". ")
	return strings.TrimSuffix(sentence, ".") + "."
}

// Write puts an example at path, without its identity and with the files that it names beside it. It never overwrites.
func Write(name, path string) (written []string, warnings product.Diagnostics, err error) {
	data, err := fs.ReadFile(examples.Files(), name+".toml")
	if err != nil {
		return nil, nil, err
	}
	text, err := withoutIdentity(string(data), HasProfileBeside(path))
	if err != nil {
		return nil, nil, err
	}
	wanted := []files.File{{Path: path, Data: []byte(text)}}
	for _, f := range namedBy(text) {
		f.Path = filepath.Join(filepath.Dir(path), f.Path)
		old, err := input.Read(f.Path, input.Picture)
		if err != nil {
			wanted = append(wanted, f)
		} else if !bytes.Equal(old, f.Data) {
			warnings = append(warnings, product.Place{File: f.Path}.Warn("file", "it already exists and is kept, so %s uses it in place of the example's own", path))
		}
	}
	for _, f := range wanted {
		written = append(written, f.Path)
	}
	return written, warnings, files.CreateAll(wanted)
}

// namedBy lists the examples' tables and pictures that a product file names outside its comments.
func namedBy(toml string) (named []files.File) {
	for line := range strings.Lines(toml) {
		setting, _, _ := strings.Cut(line, "#")
		_, value, _ := strings.Cut(setting, "=")
		name, _ := strconv.Unquote(strings.TrimSpace(value))
		data, err := fs.ReadFile(examples.Files(), name)
		if err == nil && name != ProfileName {
			named = append(named, files.File{Path: name, Data: data})
		}
	}
	return named
}
