package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var licenceFile = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents|ofl)`)

// licences joins those of Go, of the embedded font, and of every module in the program.
func (t target) licences() ([]byte, error) {
	goroot, err := t.goCommand("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	modules, err := t.goCommand("list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}", command)
	if err != nil {
		return nil, err
	}
	parts := slices.Compact(slices.Sorted(strings.SplitSeq(modules, "\n")))
	var all bytes.Buffer
	for _, part := range append(parts, "Go\t"+goroot, "Liberation fonts\treport/internal/font") {
		name, dir, isModule := strings.Cut(part, "\t")
		if !isModule {
			continue
		}
		entries, _ := os.ReadDir(dir)
		entries = slices.DeleteFunc(entries, func(e os.DirEntry) bool { return e.IsDir() || !licenceFile.MatchString(e.Name()) })
		if len(entries) == 0 {
			return nil, fmt.Errorf("%s has no licence file in %s", name, dir)
		}
		for _, entry := range entries {
			text, err := os.ReadFile(filepath.Join(dir, entry.Name()))
			if err != nil {
				return nil, err
			}
			fmt.Fprintf(&all, "======== %s: %s\n\n%s\n", name, entry.Name(), text)
		}
	}
	all.WriteString(pdfiumNotice)
	return all.Bytes(), nil
}

// go-pdfium embeds PDFium without its licence file.
const pdfiumNotice = `======== PDFium, which is embedded in go-pdfium

PDFium is copyright The PDFium Authors, under a three-clause BSD licence and the Apache License 2.0.
Those licences, and those of the libraries inside it, such as FreeType, are with its source:
https://pdfium.googlesource.com/pdfium/
`
