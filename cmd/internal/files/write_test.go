package files

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// A rename that fails halfway, as it does on Windows for a file that is open, must undo the earlier ones.
func TestAFailedReplacementIsUndone(t *testing.T) {
	dir := t.TempDir()
	old, added, blocked := filepath.Join(dir, "old"), filepath.Join(dir, "added"), filepath.Join(dir, "blocked")
	if err := os.WriteFile(old, []byte("earlier"), 0o666); err != nil {
		t.Fatal(err)
	}
	// The last file's folder is made only after the one before it has been prepared, and then stands in its way.
	err := ReplaceAll(dir, []File{{old, []byte("new")}, {added, []byte("new")}, {blocked, []byte("new")}, {filepath.Join(blocked, "inside"), []byte("new")}}, nil)
	if err == nil || !strings.Contains(err.Error(), "nothing was changed") {
		t.Fatalf("error %v", err)
	}
	left, _ := filepath.Glob(filepath.Join(dir, "*"))
	if data, _ := os.ReadFile(old); string(data) != "earlier" || len(left) != 2 || Exists(added) {
		t.Errorf("the old file holds %q, and the folder %v", data, left)
	}
}
