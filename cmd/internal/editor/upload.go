package editor

import (
	"bytes"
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
		path, err := e.folder.path(name)
		if err != nil {
			return uploaded{}, err
		}
		old, err := input.Read(path, input.Picture)
		if err == nil && bytes.Equal(old, data) {
			return uploaded{name}, nil
		}
		name = e.folder.freeName(files.Stem(name), filepath.Ext(name))
		return uploaded{name}, files.CreateAll([]files.File{{Path: filepath.Join(e.folder.dir, name), Data: data}})
	})
}
