package input

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

var errLeadsOut = errors.New("it is a link to a place outside its folder; replace the link with a copy of the file, or remove it")

// Inside refuses a path that leads out of a folder, by its name or through a
// link. It is for the files that a user does not name one by one: templates and
// outputs. Neither the folder nor the file need exist yet.
func Inside(folder, path string) error {
	root, err := resolve(folder)
	if err != nil {
		return err
	}
	target, err := resolve(path)
	if err != nil {
		return err
	}
	relative, err := filepath.Rel(root, target)
	if err != nil || !filepath.IsLocal(relative) {
		return errLeadsOut
	}
	return nil
}

// resolve follows the links in as much of a path as exists.
func resolve(path string) (string, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	resolved, err := filepath.EvalSymlinks(path)
	if err == nil {
		return resolved, nil
	}
	info, err := os.Lstat(path)
	if err == nil && info.Mode()&fs.ModeSymlink != 0 {
		return "", errors.New("it is a link to a file that does not exist; remove it")
	}
	if filepath.Dir(path) == path {
		return path, nil
	}
	parent, err := resolve(filepath.Dir(path))
	return filepath.Join(parent, filepath.Base(path)), err
}
