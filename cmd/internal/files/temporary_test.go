package files

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
)

func TestOnlyWhatAKilledRunLeftIsRemoved(t *testing.T) {
	ended := exec.Command(os.Args[0], "-test.run=^$")
	if err := ended.Run(); err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	stays := map[string]bool{
		filepath.Join(dir, fmt.Sprintf(".rfexhibit-%d-A.tmp", ended.Process.Pid)): false,
		filepath.Join(dir, "images", ".rfexhibit-OLDRELEASE.tmp"):                 false,
		temporaryBeside(filepath.Join(dir, "p.pdf")):                              true,
		filepath.Join(dir, "mine.tmp"):                                            true,
	}
	for path := range stays {
		if err := CreateAll([]File{{Path: path}}); err != nil {
			t.Fatal(err)
		}
	}
	if first, second := CleanUp(dir), CleanUp(dir); len(first) != 1 || second != nil {
		t.Errorf("the warnings are %v, and then %v", first, second)
	}
	for path, want := range stays {
		if Exists(path) != want {
			t.Errorf("%s stays: %v", path, !want)
		}
	}
}

func TestAFileKeepsItsMode(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has no such modes")
	}
	path := filepath.Join(t.TempDir(), "p.toml")
	for _, mode := range []os.FileMode{0o664, 0o666, 0o600} {
		err := errors.Join(os.WriteFile(path, nil, 0o600), os.Chmod(path, mode), ReplaceAll(filepath.Dir(path), []File{{path, []byte("new")}}, nil))
		info, _ := os.Stat(path)
		if err != nil || info.Mode().Perm() != mode {
			t.Errorf("%v became %v: %v", mode, info.Mode(), err)
		}
	}
}
