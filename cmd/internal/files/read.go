package files

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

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

// State sums up the size and time of files, and of the templates in folders.
func State(paths []string) string {
	var b strings.Builder
	for _, path := range paths {
		switch info, err := os.Stat(path); {
		case err != nil:
			b.WriteString("absent\n")
		case info.IsDir():
			entries, _ := os.ReadDir(path)
			for _, entry := range entries {
				if strings.Contains(entry.Name(), ".tmpl") && !entry.IsDir() {
					b.WriteString(entry.Name() + State([]string{filepath.Join(path, entry.Name())}))
				}
			}
			b.WriteString("folder\n")
		default:
			fmt.Fprintln(&b, info.Size(), info.ModTime().UnixNano())
		}
	}
	return b.String()
}
