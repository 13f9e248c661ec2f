package input

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestReadTakesRegularFilesUpToTheLimit(t *testing.T) {
	dir := t.TempDir()
	fits, over := filepath.Join(dir, "fits"), filepath.Join(dir, "over")
	must(t, os.WriteFile(fits, make([]byte, 1<<20), 0o666))
	must(t, os.WriteFile(over, make([]byte, 1<<20+1), 0o666))
	data, err := Read(fits, Template)
	if err != nil || len(data) != 1<<20 {
		t.Errorf("a file at the limit: %d bytes, %v", len(data), err)
	}
	for path, want := range map[string]string{over: "larger than 1 MiB", dir: "not an ordinary file", os.DevNull: "not an ordinary file"} {
		_, err := Read(path, Template)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %q", path, err, want)
		}
	}
	_, err = Read(filepath.Join(dir, "absent"), Template)
	if !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file: %v", err)
	}
}

func TestInside(t *testing.T) {
	root := t.TempDir()
	job := filepath.Join(root, "job")
	must(t, os.Mkdir(job, 0o777))
	must(t, os.WriteFile(filepath.Join(root, "private"), nil, 0o666))
	must(t, os.WriteFile(filepath.Join(job, "own"), nil, 0o666))
	for link, target := range map[string]string{"job/in": "own", "job/out": "../private", "job/images": "..", "job/dangling": "../absent", "alias": "job"} {
		if err := os.Symlink(target, filepath.Join(root, link)); err != nil {
			t.Skip("this system gives no links:", err)
		}
	}
	for name, inside := range map[string]bool{
		"own": true, "in": true, "new/deep/file": true,
		"out": false, "images/logo.png": false, "dangling": false, "../private": false, "../job2/file": false,
	} {
		for _, folder := range []string{job, filepath.Join(root, "alias")} {
			if err := Inside(folder, filepath.Join(folder, name)); (err == nil) != inside {
				t.Errorf("%s in %s: %v", name, folder, err)
			}
		}
	}
}
