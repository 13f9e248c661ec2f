package main

import (
	"cmp"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
)

// expandPatterns does for *.toml what the shells of Windows do not.
func expandPatterns(args []string) (paths []string) {
	for _, arg := range args {
		matches := matching(arg)
		if matches == nil {
			matches = []string{arg}
		}
		paths = append(paths, matches...)
	}
	return paths
}

// matching lists the files that a pattern names. A part of it that names something as it stands is no pattern.
func matching(pattern string) (paths []string) {
	if files.Exists(pattern) {
		return []string{pattern}
	}
	folder, name := filepath.Split(filepath.Clean(pattern))
	if name == "" || !strings.ContainsAny(pattern, "*?[") {
		return nil
	}
	for _, parent := range matching(cmp.Or(folder, ".")) {
		if files.Exists(filepath.Join(parent, name)) {
			paths = append(paths, filepath.Join(parent, name))
			continue
		}
		entries, _ := os.ReadDir(parent) // what cannot be listed holds no match
		for _, entry := range entries {
			if fits(name, entry.Name()) {
				paths = append(paths, filepath.Join(parent, entry.Name()))
			}
		}
	}
	return paths
}

// fits overlooks letter case, as Windows does, and takes a bracket both as itself and as a class.
func fits(pattern, name string) bool {
	pattern, name = strings.ToLower(pattern), strings.ToLower(name)
	asClass, _ := path.Match(pattern, name)
	asItself, _ := path.Match(strings.ReplaceAll(pattern, "[", `\[`), name)
	return asClass || asItself
}
