package files

import (
	"path/filepath"
	"strings"
)

const productExtension = ".toml"

// notepadExtension is what Notepad makes of a product file's name.
const notepadExtension = productExtension + ".txt"

// Stem is a file's name without its folder and extension.
func Stem(path string) string {
	name := filepath.Base(path)
	if strings.HasSuffix(strings.ToLower(name), notepadExtension) {
		return name[:len(name)-len(notepadExtension)]
	}
	return strings.TrimSuffix(name, filepath.Ext(name))
}

// IsProduct reports whether a name is that of a product file or lab profile.
func IsProduct(path string) bool {
	return strings.EqualFold(filepath.Ext(path), productExtension) || strings.HasSuffix(strings.ToLower(path), notepadExtension)
}

// Absolute is the full path or, if that cannot be had, the path as it is.
func Absolute(path string) string {
	full, err := filepath.Abs(path)
	if err == nil {
		return full
	}
	return path
}
