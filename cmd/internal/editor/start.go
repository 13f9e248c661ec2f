package editor

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/editor/form"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/cmd/internal/lazy"
	"github.com/rfexhibit/rfexhibit/cmd/internal/starter"
)

type described struct {
	Name  string `json:"name"`
	About string `json:"about"`
}

type startReply struct {
	Folder   string      `json:"folder"`
	First    string      `json:"first"`
	Products []described `json:"products"`
	Tables   []string    `json:"tables"`
	// Documents are the PDFs and Word files, less our own exhibits.
	Documents []string `json:"documents"`
	// Lab is the name in the folder's profile, if it has one.
	Lab      string        `json:"lab"`
	HasLab   bool          `json:"hasLab"`
	Examples []described   `json:"examples"`
	Form     []form.Field  `json:"form"`
	Meanings []form.Choice `json:"meanings"`
}

func (e *Editor) start(struct{}) (startReply, error) {
	reply := startReply{Folder: e.folder.dir, First: e.first, Form: form.Fields(), Meanings: form.ColumnMeanings()}
	for _, name := range starter.Names() {
		reply.Examples = append(reply.Examples, described{name, starter.About(name)})
	}
	reply.Tables, _ = e.folder.list(isTable) // any error comes again below
	reply.Documents, _ = e.folder.list(func(name string) bool {
		return isDocument(name) && !files.Exists(filepath.Join(e.folder.dir, files.Stem(name)+".md"))
	})
	profile := e.folder.inherited(starter.ProfileName)
	reply.Lab, reply.HasLab = profile["lab/name"], len(profile) > 0
	names, err := e.folder.list(files.IsProduct)
	for _, name := range names {
		about, isProduct := e.productName(name)
		if files.Exists(unsavedPath(filepath.Join(e.folder.dir, name))) {
			about += " (has unsaved work)"
		}
		if isProduct {
			reply.Products = append(reply.Products, described{name, about})
		}
	}
	return reply, err
}

// productName reads none of the files that a product names.
func (e *Editor) productName(name string) (string, bool) {
	path, err := e.folder.productPath(name)
	if err != nil {
		return "", false
	}
	data, _ := files.ReadOutput(e.folder.dir, path) // a fault is shown when it is opened
	p, err := product.ParseWithin(path, data, func(string) error { return errOutside })
	return p.Name, !errors.Is(err, product.ErrLabProfile)
}

var notInAFileName = lazy.Compile(`[^\pL\pN]+`)

// newProduct finds a free name and place for the file of a product.
func (f folder) newProduct(product string) (name, path string) {
	const longest = 60
	stem := strings.Trim(notInAFileName().ReplaceAllString(fmt.Sprintf("%.*s", longest, strings.ToLower(product)), "-"), "-")
	if stem == "" || stem+".toml" == starter.ProfileName || !filepath.IsLocal(stem+".toml") { // Windows reserves names such as "con"
		stem = strings.Trim("product-"+stem, "-")
	}
	name = f.freeName(stem, ".toml")
	return name, filepath.Join(f.dir, name)
}

// newRequest asks for a blank product, for an example, or for a duplicate of a product file.
type newRequest struct{ Product, Example, Original string }

type created struct {
	Name     string   `json:"name"`
	Warnings []string `json:"warnings"`
}

func (e *Editor) create(r newRequest) (created, error) {
	r.Product = strings.TrimSpace(r.Product)
	name, path := e.folder.newProduct(cmp.Or(r.Product, r.Example))
	if r.Example != "" {
		return e.fromExample(r.Example, name, path)
	}
	text := starter.Blank(r.Product, starter.HasProfileBeside(path)) + "\n[fcc]\n\n[[transmitter]]\n"
	if r.Original != "" {
		original, err := e.open(fileRequest{r.Original})
		if err == nil {
			text, err = starter.Duplicate(original.Text, r.Product)
		}
		if err != nil {
			return created{}, err
		}
	}
	return created{Name: name}, files.CreateAll([]files.File{{Path: path, Data: []byte(text)}})
}

func (e *Editor) fromExample(example, name, path string) (created, error) {
	if !slices.Contains(starter.Names(), example) {
		return created{}, fmt.Errorf("there is no example %q", example)
	}
	_, warnings, err := starter.Write(example, path)
	reply := created{Name: name}
	for _, warning := range warnings {
		reply.Warnings = append(reply.Warnings, e.folder.problemOf(warning, path, nil).String())
	}
	return reply, err
}
