package files

import (
	"os"
	"path/filepath"

	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/calc/product"
)

// Exists reports whether anything, even a broken link, has this path.
func Exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// ReadOutput reads what an earlier run wrote into a folder.
func ReadOutput(folder, path string) ([]byte, error) {
	err := input.Inside(folder, path)
	if err != nil {
		return nil, err
	}
	return input.Read(path, input.Exhibit)
}

// ReadMarkdown overlooks the line ends that Git gives a file on Windows.
func ReadMarkdown(path string) (string, error) {
	data, err := ReadOutput(filepath.Dir(path), path)
	if err != nil {
		return "", err
	}
	return product.DecodeText(data)
}
