package product

import (
	"path/filepath"
	"slices"
	"strings"
)

// ParseTable reads a table by itself, for calc.Audit. The settings are the text of a product file,
// which may give a distance, sheets, [columns] and [[fill]].
//
// Its rows may lack a frequency, a gain or a distance, so calc.Assess may refuse the product.
// The error is a Diagnostics.
func ParseTable(path string, table, settings []byte) (*Product, error) {
	settingsPath := path + ".toml"
	r := newReader(settingsPath, settings, func(string) error { return nil })
	r.isForAudit, r.Inputs = true, []string{path}
	root, ok := r.parseTOML(settingsPath, settings)
	if ok {
		readTable(root, keysOf(root.Node), r)
		r.Name = strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
		r.parseTable(path, table)
		r.resolve()
	}
	r.File = path
	r.Diagnostics = slices.DeleteFunc(r.Diagnostics, func(d Diagnostic) bool { return d.File == settingsPath && d.Warning })
	for i, d := range r.Diagnostics {
		if d.File == settingsPath {
			_, key, _ := strings.Cut(d.Key, ".")
			r.Diagnostics[i].Place = Place{File: path, Key: key}
		}
	}
	return r.Product, r.Diagnostics.Err()
}
