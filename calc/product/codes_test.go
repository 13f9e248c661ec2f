package product

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// Scripts depend on the codes, so none may be added, misspelt or lost without the manual.
func TestTheManualListsEveryCode(t *testing.T) {
	manual, err := os.ReadFile("../../docs/messages.md")
	if err != nil {
		t.Fatal(err)
	}
	used := map[string]bool{}
	for _, m := range regexp.MustCompile("(?m)^\\| `([a-z-]+)` \\|").FindAllSubmatch(manual, -1) {
		used[string(m[1])] = false
	}
	coded := regexp.MustCompile(`(?:\.(?:Fail|Warn|errorf|warnf|warn)\(|Code: +|Code, p.Warning = )"([a-z-]+)"`)
	err = filepath.WalkDir("../..", func(path string, _ fs.DirEntry, err error) error {
		isSource := strings.HasSuffix(path, ".go") && !strings.HasSuffix(path, "_test.go")
		if err != nil || !isSource || filepath.Base(path) == "diagnostic.go" {
			return err
		}
		source, err := os.ReadFile(path)
		for _, m := range coded.FindAllSubmatch(source, -1) {
			if _, listed := used[string(m[1])]; !listed {
				t.Errorf("%s uses the code %q, which the manual lacks", path, m[1])
			}
			used[string(m[1])] = true
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for code, isUsed := range used {
		if !isUsed {
			t.Errorf("the manual lists the code %q, which nothing uses", code)
		}
	}
}
