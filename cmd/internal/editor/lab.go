package editor

import (
	"errors"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"

	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/editor/form"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/cmd/internal/starter"
	"github.com/rfexhibit/rfexhibit/cmd/internal/tomledit"
)

// inherited gives what a lab profile fills in, by the paths of the product's fields.
func (f folder) inherited(profile string) map[string]string {
	path := filepath.FromSlash(profile)
	if path == "" {
		return nil
	}
	if !filepath.IsAbs(path) {
		path = filepath.Join(f.dir, path)
	}
	if f.admit(path) != nil {
		return nil
	}
	data, _ := input.Read(path, input.Description) // the product's own errors report any fault
	text, _ := product.DecodeText(data)
	return form.Inherited(text)
}

type labRequest struct{ Name, Text string }

type changedText struct {
	Text string `json:"text"`
}

// saveLab moves a product's own values for the lab into the folder's profile.
func (e *Editor) saveLab(r labRequest) (reply changedText, err error) {
	path, err := e.folder.productPath(r.Name)
	if err != nil {
		return reply, err
	}
	values := form.Read(r.Text)
	switch {
	case values == nil:
		return reply, errHasErrors
	case values.Texts["lab/profile"] != "" && values.Texts["lab/profile"] != starter.ProfileName:
		return reply, errors.New("this product uses another lab profile; clear that field first, or change that file in a text editor")
	}
	err = e.folder.checkToSave(path, r.Text)
	if err != nil {
		return reply, err
	}
	profilePath := filepath.Join(e.folder.dir, starter.ProfileName)
	data, err := files.ReadOutput(e.folder.dir, profilePath)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return reply, files.Fault(profilePath, "%v", err)
	}
	old, err := product.DecodeText(data)
	if err != nil || data != nil && !isProfile(data) {
		return reply, errors.New(starter.ProfileName + " is not a lab profile; rename that file")
	}
	var profile string
	reply.Text, profile, err = form.MoveLab(r.Text, old, starter.ProfileName)
	if err != nil {
		return reply, err
	}
	if profile == "" {
		return reply, errors.New("fill in the lab's name first")
	}
	return reply, files.ReplaceAll(e.folder.dir, []files.File{{Path: profilePath, Data: likeFile(data, old, profile)}}, nil)
}

func isProfile(data []byte) bool {
	_, err := product.ParseWithin(starter.ProfileName, data, func(string) error { return errOutside })
	return errors.Is(err, product.ErrLabProfile)
}

// takeProfile copies a dropped profile into the folder, unless it names a file outside it.
func (e *Editor) takeProfile(w http.ResponseWriter, r *http.Request) {
	answer(e, w, r, int64(input.Description)<<20, func(data []byte) (uploaded, error) {
		e.busy.Lock()
		defer e.busy.Unlock()
		if !isProfile(data) {
			return uploaded{}, errors.New("that file is not a lab profile; to open a product, put its file into this folder")
		}
		name, isNew, err := e.folder.copyIn(starter.ProfileName, data)
		if err != nil || !isNew {
			return uploaded{name}, err
		}
		err = e.folder.checkToSave(filepath.Join(e.folder.dir, "product.toml"), "[product]\n[lab]\nprofile = "+tomledit.Quote(name))
		if err != nil {
			return uploaded{}, errors.Join(err, os.Remove(filepath.Join(e.folder.dir, name)))
		}
		return uploaded{name}, nil
	})
}
