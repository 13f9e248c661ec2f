package editor

import (
	"encoding/json"
	"os"
	"path/filepath"

	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
)

// Unsaved work is kept beside its product file, since the browser's own storage is lost with the editor's address.

func unsavedPath(path string) string {
	return filepath.Join(filepath.Dir(path), "."+filepath.Base(path)+".unsaved")
}

func (f folder) keepUnsaved(path string, work onDisk) error {
	data, err := json.Marshal(work)
	if err != nil {
		return err
	}
	return files.ReplaceAll(f.dir, []files.File{{Path: unsavedPath(path), Data: data}}, nil)
}

// unsaved is nil if there is no work but what was saved.
func (f folder) unsaved(path, saved string) *onDisk {
	var work onDisk
	data, err := files.ReadOutput(f.dir, unsavedPath(path))
	if err != nil || json.Unmarshal(data, &work) != nil || work.Text == saved {
		return nil
	}
	return &work
}

func (f folder) forgetUnsaved(path string) {
	_ = os.Remove(unsavedPath(path)) // if it stays, it is only offered once more
}

func (e *Editor) discard(r fileRequest) (struct{}, error) {
	path, err := e.folder.productPath(r.Name)
	if err == nil {
		e.folder.forgetUnsaved(path)
	}
	return struct{}{}, err
}
