package editor

import (
	"errors"
	"io/fs"
	"path/filepath"

	"github.com/aymanbagabas/go-udiff"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/report"
)

type buildRequest struct{ Name, Text string }

// exhibits makes a text's exhibits without writing them.
func (e *Editor) exhibits(r buildRequest, o report.Options) (*result.Product, []report.Exhibit, error) {
	path, err := e.folder.productPath(r.Name)
	if err != nil {
		return nil, nil, err
	}
	p, _ := e.folder.parse(path, r.Text) // Assess returns its faults
	assessed, err := calc.Assess(p)
	if err != nil {
		return nil, nil, errors.New("the product has errors; fix them first")
	}
	exhibits, err := report.Build(assessed, o)
	return assessed, exhibits, err
}

func (e *Editor) outputs(r *result.Product) files.Outputs {
	return files.Outputs{Folder: e.folder.dir, ProductFile: r.Input.File, Markdown: true, PDF: true}
}

type change struct {
	File  string `json:"file"`
	IsNew bool   `json:"isNew"`
	Diff  string `json:"diff"`
}

// changes compares each exhibit's Markdown with that on disk.
func (e *Editor) changes(r buildRequest) (changes []change, err error) {
	assessed, exhibits, err := e.exhibits(r, report.Options{NoPDF: true})
	for _, exhibit := range exhibits {
		path := e.outputs(assessed).Base(exhibit.Market) + ".md"
		old, err := files.ReadMarkdown(path)
		switch {
		case errors.Is(err, fs.ErrNotExist):
			changes = append(changes, change{File: filepath.Base(path), IsNew: true})
		case err != nil:
			return nil, files.Fault(path, "%v", err)
		default:
			changes = append(changes, change{File: filepath.Base(path), Diff: udiff.Unified("on disk", "new", old, string(exhibit.Markdown))})
		}
	}
	return changes, err
}

type builtExhibit struct {
	File    string         `json:"file"`
	Verdict result.Verdict `json:"verdict"`
}

type buildReply struct {
	Exhibits []builtExhibit `json:"exhibits"`
	Warnings []problem      `json:"warnings"`
}

// build writes what "rfexhibit build" would, and so only for the text that is on disk.
func (e *Editor) build(r buildRequest) (reply buildReply, err error) {
	disk, err := e.open(fileRequest{r.Name})
	if err != nil {
		return reply, err
	}
	if disk.Text != r.Text {
		return reply, errors.New("the file on disk is not the one in the editor; save it, and build again")
	}
	assessed, exhibits, err := e.exhibits(r, report.Options{})
	if err != nil {
		return reply, err
	}
	outputs := e.outputs(assessed)
	err = files.ReplaceAll(e.folder.dir, outputs.Files(exhibits), assessed.Input.Inputs)
	if err != nil {
		return reply, err
	}
	e.built = map[string][]byte{}
	for _, exhibit := range exhibits {
		name := filepath.Base(outputs.Base(exhibit.Market)) + ".pdf"
		e.built[name], reply.Exhibits = exhibit.PDF, append(reply.Exhibits, builtExhibit{name, exhibit.Verdict})
	}
	for _, warning := range append(outputs.OfOtherMarkets(assessed.Input), assessed.Warnings...) {
		reply.Warnings = append(reply.Warnings, e.folder.problemOf(warning, assessed.Input.File))
	}
	return reply, nil
}
