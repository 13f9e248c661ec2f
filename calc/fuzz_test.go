package calc_test

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/templates"
)

// namesAFile matches the keys that would have the fuzzer open files.
var namesAFile = regexp.MustCompile(`(?im)^.*(profile|power_table).*$`)

// Any product file gives located errors, or else finite numbers and an exhibit.
func FuzzProduct(f *testing.F) {
	paths, _ := filepath.Glob("../examples/*.toml")
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(string(data))
	}
	f.Fuzz(func(t *testing.T, text string) {
		r, err := tryAssess(namesAFile.ReplaceAllString(text, ""))
		if err != nil {
			if faults, located := errors.AsType[product.Diagnostics](err); !located || faults[0].File == "" {
				t.Fatalf("an error without a place: %v", err)
			}
			return
		}
		if _, err := r.MarshalJSON(); err != nil {
			t.Fatal(err)
		}
		for _, market := range r.Input.Markets {
			if _, err := templates.Markdown(r, market.ID, templates.Options{}); err != nil {
				t.Fatal(err)
			}
		}
	})
}
