package files

import (
	"maps"
	"path/filepath"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/report"
)

// Outputs says where a product's exhibits go, and in which formats.
type Outputs struct {
	Folder, ProductFile string
	Markdown, PDF, Word bool
}

// Base is the path of an exhibit, less its extension.
func (o Outputs) Base(market string) string {
	return filepath.Join(o.Folder, Stem(o.ProductFile)+"-"+market)
}

// Files lists what to write. The Markdown comes last, since a viewer is likelier to hold the others open.
func (o Outputs) Files(exhibits []report.Exhibit) []File {
	var documents, markdown []File
	for _, e := range exhibits {
		if o.PDF {
			documents = append(documents, File{o.Base(e.Market) + ".pdf", e.PDF})
		}
		if o.Word {
			documents = append(documents, File{o.Base(e.Market) + ".docx", e.Word})
		}
		if o.Markdown {
			markdown = append(markdown, File{o.Base(e.Market) + ".md", e.Markdown})
		}
	}
	if markdown == nil {
		return documents
	}
	return slices.Concat(documents, o.Images(exhibits), markdown)
}

// Images are the pictures that a product's Markdown names, which all its markets share.
func (o Outputs) Images(exhibits []report.Exhibit) (files []File) {
	images := exhibits[0].Images
	for _, name := range slices.Sorted(maps.Keys(images)) {
		files = append(files, File{filepath.Join(o.Folder, filepath.FromSlash(name)), images[name]})
	}
	return files
}

// OfOtherMarkets warns of the exhibits on disk for markets that a product no longer has.
func (o Outputs) OfOtherMarkets(p *product.Product) (warnings product.Diagnostics) {
	for _, market := range calc.Markets() {
		if slices.ContainsFunc(p.Markets, func(m product.Market) bool { return m.ID == market }) {
			continue
		}
		for _, path := range []string{o.Base(market) + ".md", o.Base(market) + ".pdf", o.Base(market) + ".docx"} {
			if Exists(path) {
				warnings = append(warnings, product.Place{File: path}.Warn("out-of-date", "%s has no [%s] table, so this exhibit was not built again; remove it, or add the table", p.File, market))
			}
		}
	}
	return warnings
}
