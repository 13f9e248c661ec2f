package editor

import (
	"bytes"
	"crypto/rand"
	"errors"
	"net/http"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
)

func hasExtension(name string, extensions ...string) bool {
	return slices.Contains(extensions, strings.ToLower(filepath.Ext(name)))
}

func isTable(name string) bool { return hasExtension(name, ".csv", ".tsv", ".xlsx") }

func isDocument(name string) bool { return hasExtension(name, ".pdf", ".docx") }

type uploaded struct {
	Name string `json:"name"`
}

// upload copies a dropped file into the folder, never over another. It takes no kind that can name further files.
func (e *Editor) upload(w http.ResponseWriter, r *http.Request) {
	answer(e, w, r, int64(input.Picture)<<20, func(data []byte) (uploaded, error) {
		name := r.URL.Query().Get("name")
		if !isTable(name) && !hasExtension(name, ".png", ".jpg", ".jpeg", ".ttf", ".ttc") {
			return uploaded{}, errors.New("the editor takes spreadsheets (XLSX, CSV, TSV), pictures (PNG, JPEG) and fonts (TTF, TTC); save the file as one of these")
		}
		e.busy.Lock()
		defer e.busy.Unlock()
		name, _, err := e.folder.copyIn(name, data)
		return uploaded{name}, err
	})
}

// copyIn numbers the name if the folder has a different file of that name.
func (f folder) copyIn(wanted string, data []byte) (name string, isNew bool, err error) {
	path, err := f.path(wanted)
	if err != nil {
		return "", false, err
	}
	old, err := input.Read(path, input.Picture)
	if err == nil && bytes.Equal(old, data) {
		return wanted, false, nil
	}
	name = f.freeName(files.Stem(wanted), filepath.Ext(wanted))
	return name, true, files.CreateAll([]files.File{{Path: filepath.Join(f.dir, name), Data: data}})
}

// droppedFile is a table or an exhibit that was dropped or pasted. It is only read, so it is never copied into the folder.
type droppedFile struct {
	ID   string `json:"id"`
	Name string `json:"name"`
	data []byte
}

const (
	maxDroppedMiB = 64
	keptDrops     = 4
)

func (e *Editor) drop(w http.ResponseWriter, r *http.Request) {
	answer(e, w, r, maxDroppedMiB<<20, func(data []byte) (droppedFile, error) {
		e.busy.Lock()
		defer e.busy.Unlock()
		file := droppedFile{rand.Text(), filepath.Base(r.URL.Query().Get("name")), data}
		e.dropped = append(slices.Clone(e.dropped[max(len(e.dropped)-keptDrops+1, 0):]), file)
		return file, nil
	})
}
