package main

import (
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"testing"
)

func TestTheManualLinksOnlyToWhatIsPacked(t *testing.T) {
	t.Chdir("../..")
	pages, _ := filepath.Glob("docs/*.md")
	link := regexp.MustCompile(`(?:\]\(|src=")([^)"#:]+)[)"#]`)
	links := 0
	for _, page := range append(pages, "README.md") {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		for _, m := range link.FindAllSubmatch(text, -1) {
			links++
			target := path.Join(filepath.ToSlash(filepath.Dir(page)), string(m[1]))
			isPacked := slices.ContainsFunc(packed, func(pattern string) bool {
				fits, _ := path.Match(pattern, target)
				return fits
			})
			_, err := os.Stat(target)
			if err != nil || !isPacked {
				t.Errorf("%s links to %s, which is not in the archive", page, target)
			}
		}
	}
	if links < len(pages) {
		t.Errorf("only %d links were found", links)
	}
}
