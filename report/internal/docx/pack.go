package docx

import (
	"archive/zip"
	"bytes"
	"cmp"
	_ "embed"
	"encoding/xml"
	"fmt"
	"strings"
	"sync"
	"text/template"
	"time"

	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/layout"
)

var (
	//go:embed package.xml.tmpl
	packageText string
	//go:embed styles.xml.tmpl
	stylesText string
)

var fixedParts = sync.OnceValue(func() *template.Template {
	functions := template.FuncMap{
		"escape": escape, "twips": twips, "halfPoints": halfPoints, "linkID": linkID, "hex": hex,
		"times": func(a, b float64) float64 { return a * b },
		"plus":  func(a, b int) int { return a + b },
	}
	return template.Must(template.New("").Funcs(functions).Parse(packageText + stylesText))
})

func hex(c draw.Colour) string { return fmt.Sprintf("%06X", uint32(c)) }

type file struct {
	name string
	data []byte
}

// settings is what the templates of the fixed parts are given.
type settings struct {
	*layout.Plan
	Document   *document.Document
	Fonts      Fonts
	Language   string
	IsNumbered bool
	Headings   []headingStyle
	Lists      []list
	Furniture  []link // the headers and footers
	Links      []link // of one part
}

func (w *writer) pack(main *part) ([]byte, error) {
	s := settings{
		Plan: w.plan, Document: w.doc, Fonts: w.fonts, Language: cmp.Or(w.doc.Language, "en"),
		IsNumbered: w.isNumbered(), Headings: headingStyles, Lists: w.lists,
	}
	for _, p := range w.parts[1:] {
		s.Furniture = append(s.Furniture, link{p.kind, p.name})
	}
	files := []file{w.filled("[Content_Types].xml", "types", s), w.filled("_rels/.rels", "root", s), w.filled("docProps/core.xml", "properties", s)}
	for _, kind := range []string{"styles", "numbering", "settings"} {
		main.link(kind, kind+".xml")
		files = append(files, w.filled("word/"+kind+".xml", kind, s))
	}
	for _, p := range w.parts {
		files = append(files, file{"word/" + p.name, p.bytes()})
		if p.links != nil {
			s.Links = p.links
			files = append(files, w.filled("word/_rels/"+p.name+".rels", "links", s))
		}
	}
	data := w.zipped(append(files, w.media...))
	return data, w.err
}

// filled runs a template, whose line ends and indentation are only for its reader.
func (w *writer) filled(path, name string, s settings) file {
	var text strings.Builder
	w.fail(fixedParts().ExecuteTemplate(&text, name, s))
	data := []byte(xml.Header)
	for line := range strings.Lines(text.String()) {
		data = append(data, strings.TrimSpace(line)...)
	}
	return file{path, data}
}

func (w *writer) zipped(files []file) []byte {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	earliest := time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC)
	for _, f := range files {
		entry, err := archive.CreateHeader(&zip.FileHeader{Name: f.name, Method: zip.Deflate, Modified: earliest})
		if err == nil {
			_, err = entry.Write(f.data)
		}
		w.fail(err)
	}
	w.fail(archive.Close())
	return out.Bytes()
}
