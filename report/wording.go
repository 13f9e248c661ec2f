package report

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"

	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/templates"
)

// word writes a market's Markdown, and adds the pictures of the lab's templates to the images.
func (a *assets) word(r *result.Product, market string, o templates.Options) ([]byte, error) {
	o.Links = a.links
	markdown, err := templates.Markdown(r, market, o)
	if err != nil || o.Dir == "" {
		return markdown, err
	}
	doc, err := document.Parse(markdown)
	if err != nil {
		return markdown, nil // only the PDF needs it to parse, and reports the fault
	}
	lines := bytes.SplitAfter(markdown, []byte("\n"))
	for _, image := range doc.Pictures {
		if !a.isTemplatePicture(o.Dir, image.Path) {
			continue
		}
		path := filepath.Join(o.Dir, filepath.FromSlash(image.Path))
		err := a.album.admit(path)
		if err == nil {
			err = a.addImage(path)
		}
		if err != nil {
			fault := &document.Error{Line: image.Line, Err: fmt.Errorf("%s: %w", image.Path, err)}
			return nil, blame(fault, r.Input, o.Dir, markdown)
		}
		lines[image.Line-1] = relink(lines[image.Line-1], image.Written, a.links[path])
	}
	return bytes.Join(lines, nil), nil
}

// isTemplatePicture reports whether a picture is inside the templates' folder, and not beside the Markdown.
func (a *assets) isTemplatePicture(dir, name string) bool {
	_, err := os.Stat(a.resolve(name))
	if err == nil || a.images[name] != nil {
		return false
	}
	root, err := os.OpenRoot(dir)
	if err != nil {
		return false
	}
	defer root.Close()
	_, err = root.Stat(filepath.FromSlash(name))
	return err == nil
}

// relink changes the path of a picture, in each way that Markdown can write it.
func relink(line []byte, from, to string) []byte {
	for _, around := range []string{"](%s)", "](%s ", "](<%s>"} {
		line = bytes.ReplaceAll(line, fmt.Appendf(nil, around, from), fmt.Appendf(nil, around, to))
	}
	return line
}
