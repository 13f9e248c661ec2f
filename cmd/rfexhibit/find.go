package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
)

const productExtension = ".toml"

// job is a product file to work on.
type job struct {
	path  string
	found bool  // in a folder or among other files, where a lab profile is no fault
	err   error // why it cannot be worked on
}

// wanted is the kind of file that a command looks for in a folder.
type wanted struct {
	fits func(name string) bool
	none string // the error for a folder without one
}

var (
	productFiles = wanted{files.IsProduct, `the folder holds no .toml file; "rfexhibit init" writes one`}
	auditable    = wanted{isAuditable, "the folder holds no PDF, Word, XLSX, CSV or product file"}
)

// isAuditable also takes the formats that get advice, so that no exhibit is left out in silence.
func isAuditable(name string) bool {
	extensions := []string{".pdf", ".docx", ".docm", ".doc", ".rtf", ".odt", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", ".csv", ".tsv"}
	return files.IsProduct(name) || slices.Contains(extensions, strings.ToLower(filepath.Ext(name)))
}

// findInputs lists the files that arguments name, each once, in a stable order.
func findInputs(args []string, kind wanted) []job {
	var inputs []job
	paths := expandPatterns(args)
	for _, path := range paths {
		info, err := os.Stat(path)
		if err == nil && info.IsDir() {
			inputs = append(inputs, inFolder(path, kind)...)
		} else {
			inputs = append(inputs, job{path: path, found: len(paths) > 1})
		}
	}
	seen := map[string]bool{}
	return slices.DeleteFunc(inputs, func(in job) bool {
		path := files.Absolute(in.path)
		repeated := seen[path]
		seen[path] = true
		return repeated
	})
}

// inFolder finds the wanted files in a folder and below it, less hidden ones and editors' lock files.
func inFolder(folder string, kind wanted) (inputs []job) {
	root := folder + string(filepath.Separator) // so that a link to a folder is followed
	_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		switch name := filepath.Base(path); {
		case err != nil:
			inputs = append(inputs, job{path: path, err: fmt.Errorf("cannot read this folder: %w", files.Cause(err))})
		case path == root:
		case strings.HasPrefix(name, "."), strings.HasPrefix(name, "~"):
			if entry.IsDir() {
				return fs.SkipDir
			}
		case entry.IsDir():
		case kind.fits(name):
			inputs = append(inputs, job{path: path, found: true})
		}
		return nil
	})
	if inputs == nil {
		return []job{{path: folder, err: errors.New(kind.none)}}
	}
	return inputs
}
