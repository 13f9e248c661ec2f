package editor

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
)

// folder is where the editor may read and write.
type folder struct {
	dir    string
	named  map[string]bool   // the paths that product files on disk name, which may lie elsewhere
	parsed map[string]string // the stamp of each product file when its paths went into named
}

// path gives the place of a file that lies directly in the folder.
func (f folder) path(name string) (string, error) {
	if !filepath.IsLocal(name) || strings.ContainsAny(name, `/\:*?"<>|`) || strings.HasPrefix(name, ".") {
		return "", fmt.Errorf(`%q cannot be the name of a file in this folder; leave out / \ : * ? " < > | and any dot at its start`, name)
	}
	path := filepath.Join(f.dir, name)
	return path, input.Inside(f.dir, path)
}

func (f folder) productPath(name string) (string, error) {
	if !files.IsProduct(name) {
		return "", fmt.Errorf("%q is not a product file; its name must end in .toml", name)
	}
	return f.path(name)
}

var errOutside = errors.New("the editor takes new files only from the product's folder; drop the file here, which copies it there")

// admit refuses a file outside the folder, unless a product file on disk names it.
func (f folder) admit(path string) error {
	if f.named[path] {
		return nil
	}
	// By its name first, since even to look at a network path sends the user's credentials there.
	relative, err := filepath.Rel(f.dir, path)
	if err != nil || !filepath.IsLocal(relative) || input.Inside(f.dir, path) != nil {
		return errOutside
	}
	return nil
}

// parse reads the page's text as the product file at path.
func (f folder) parse(path, text string) (*product.Product, error) {
	return product.ParseWithin(path, []byte(text), f.admit)
}

// freeName numbers a name until no file has it.
func (f folder) freeName(stem, extension string) string {
	name := stem + extension
	for n := 2; files.Exists(filepath.Join(f.dir, name)); n++ {
		name = fmt.Sprintf("%s-%d%s", stem, n, extension)
	}
	return name
}

// list names the visible files of one kind.
func (f folder) list(wanted func(name string) bool) ([]string, error) {
	entries, err := os.ReadDir(f.dir)
	var names []string
	for _, entry := range entries {
		name := entry.Name()
		if !entry.IsDir() && !strings.HasPrefix(name, ".") && !strings.HasPrefix(name, "~") && wanted(name) {
			names = append(names, name)
		}
	}
	return names, err
}

// shorten leaves the folder out of the paths in a message.
func (f folder) shorten(message string) string {
	return strings.ReplaceAll(message, f.dir+string(filepath.Separator), "")
}
