package examples

import (
	"errors"
	"flag"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/aymanbagabas/go-udiff"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/report"
)

var update = flag.Bool("update", false, "rewrite the examples' Markdown and images")

// These files guard wording and layout. The numbers in them are tested in calc.
func TestMarkdownIsCurrent(t *testing.T) {
	paths, _ := filepath.Glob("*.toml")
	markdown, _ := filepath.Glob("*.md")
	images, _ := filepath.Glob("images/*")
	spare := slices.Concat(markdown, images)
	for _, path := range paths {
		r, err := calc.AssessFile(path)
		if errors.Is(err, product.ErrLabProfile) {
			continue
		} else if err != nil {
			t.Fatal(err)
		}
		for _, warning := range r.Warnings {
			isPlanted := path == "tracker.toml" && warning.Code == "result-differs" && warning.Line == 6
			isLeftToFillIn := path == "starter.toml" && warning.Code == "blank"
			if warning.Code != "unverified" && !isPlanted && !isLeftToFillIn {
				t.Error(warning)
			}
		}
		exhibits, err := report.Build(r, report.Options{NoPDF: true})
		if err != nil {
			t.Fatal(err)
		}
		for _, e := range exhibits {
			files := maps.Clone(e.Images)
			files[strings.TrimSuffix(path, ".toml")+"-"+e.Market+".md"] = e.Markdown
			for name, data := range files {
				compare(t, name, data)
				spare = slices.DeleteFunc(spare, func(other string) bool { return filepath.ToSlash(other) == name })
			}
		}
	}
	if len(spare) > 0 {
		t.Errorf("no example makes %v", spare)
	}
}

func compare(t *testing.T, name string, want []byte) {
	if *update {
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o777), os.WriteFile(name, want, 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	if got, _ := os.ReadFile(name); string(got) != string(want) {
		t.Errorf("%s is out of date; run: go test ./examples -update\n%.3000s", name, udiff.Unified(name, name, string(got), string(want)))
	}
}
