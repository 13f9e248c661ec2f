package editor

import (
	"bytes"
	"errors"
	"io/fs"
	"path/filepath"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/cmd/internal/editor/changes"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/report"
)

type buildRequest struct {
	Name, Text string
	Word       bool
}

// exhibits makes a text's exhibits without writing them.
func (e *Editor) exhibits(r buildRequest, o report.Options) (*result.Product, []report.Exhibit, error) {
	path, err := e.folder.productPath(r.Name)
	if err != nil {
		return nil, nil, err
	}
	p, _ := e.folder.parse(path, r.Text) // Assess returns its faults
	assessed, err := calc.Assess(p)
	if err != nil {
		return nil, nil, errHasErrors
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
	changes.Changes
}

// changes compares each exhibit's Markdown with that on disk.
func (e *Editor) changes(r buildRequest) (all []change, err error) {
	assessed, exhibits, err := e.exhibits(r, report.Options{NoPDF: true})
	for _, exhibit := range exhibits {
		path := e.outputs(assessed).Base(exhibit.Market) + ".md"
		name := files.Stem(path) + ".pdf"
		old, err := files.ReadMarkdown(path)
		switch {
		case errors.Is(err, fs.ErrNotExist):
			all = append(all, change{File: name, IsNew: true})
		case err != nil:
			return nil, files.Fault(path, "%v", err)
		default:
			all = append(all, change{File: name, Changes: changes.Between(old, string(exhibit.Markdown))})
		}
	}
	return all, err
}

type builtExhibit struct {
	File    string         `json:"file"`
	Verdict result.Verdict `json:"verdict"`
}

type buildReply struct {
	Exhibits []builtExhibit `json:"exhibits"`
	Warnings []problem      `json:"warnings"`
	Kept     []string       `json:"kept"` // the copies of earlier exhibits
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
	assessed, exhibits, err := e.exhibits(r, report.Options{Word: r.Word || e.hasWordFiles(r.Name)})
	if err != nil {
		return reply, err
	}
	outputs := e.outputs(assessed)
	outputs.Word = r.Word
	kept, err := superseded(outputs, assessed.Input, exhibits)
	if err != nil {
		return reply, err
	}
	warnings := slices.Concat(files.CleanUp(e.folder.dir), staleWordFiles(outputs, exhibits), outputs.OfOtherMarkets(assessed.Input), assessed.Warnings)
	err = files.ReplaceAll(e.folder.dir, append(kept, outputs.Files(exhibits)...), assessed.Input.Inputs)
	if err != nil {
		return reply, err
	}
	for _, f := range kept {
		reply.Kept = append(reply.Kept, filepath.ToSlash(e.folder.shorten(f.Path)))
	}
	e.built = map[string][]byte{}
	for _, exhibit := range exhibits {
		offer := func(extension string, data []byte) {
			name := filepath.Base(outputs.Base(exhibit.Market)) + extension
			e.built[name], reply.Exhibits = data, append(reply.Exhibits, builtExhibit{name, exhibit.Verdict})
		}
		offer(".pdf", exhibit.PDF)
		if r.Word {
			offer(".docx", exhibit.Word)
		}
	}
	for _, warning := range warnings {
		reply.Warnings = append(reply.Warnings, e.folder.problemOf(warning, assessed.Input.File, nil))
	}
	return reply, nil
}

func (e *Editor) hasWordFiles(name string) bool {
	outputs := files.Outputs{Folder: e.folder.dir, ProductFile: name}
	return slices.ContainsFunc(calc.Markets(), func(market string) bool { return files.Exists(outputs.Base(market) + ".docx") })
}

func staleWordFiles(outputs files.Outputs, exhibits []report.Exhibit) (warnings product.Diagnostics) {
	for _, exhibit := range exhibits {
		path := outputs.Base(exhibit.Market) + ".docx"
		old, err := files.ReadOutput(outputs.Folder, path)
		if !outputs.Word && err == nil && !bytes.Equal(old, exhibit.Word) {
			warnings = append(warnings, product.Place{File: path}.Warn("out-of-date", "it is from an earlier build, or was changed in Word; write the Word files again"))
		}
	}
	return warnings
}
