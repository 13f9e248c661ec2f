package report

import (
	"os"
	"time"

	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/report/internal/picture"
	"github.com/rfexhibit/rfexhibit/report/internal/svg"
	"github.com/rfexhibit/rfexhibit/templates"
)

// Previewer shows an exhibit again and again as its product changes, and decodes
// each picture only once. The zero value is ready to use, by one goroutine at a time.
type Previewer struct {
	decoded map[version]decodedPicture
}

// version is a file as it was when it was read.
type version struct {
	path     string
	size     int64
	modified time.Time
}

type decodedPicture struct {
	picture *picture.Picture
	data    []byte
}

// Pages gives the pages of one market's PDF as SVG, and the pictures that they link to by name.
func (v *Previewer) Pages(r *result.Product, market string) (pages []string, images map[string][]byte, err error) {
	p := r.Input
	assets, err := gather(p, Options{}, v.reader())
	if err != nil {
		return nil, nil, err
	}
	markdown, err := assets.word(r, market, templates.Options{Dir: p.Lab.Templates.Path})
	if err != nil {
		return nil, nil, err
	}
	doc, err := layOut(markdown, assets)
	if err != nil {
		return nil, nil, blame(err, p, p.Lab.Templates.Path, markdown)
	}
	for _, items := range doc.Pages {
		pages = append(pages, svg.Page(doc, items, assets.nameOf))
	}
	return pages, assets.images, nil
}

// reader reads the pictures of one preview. Those that it does not ask for are forgotten.
func (v *Previewer) reader() pictureReader {
	earlier := v.decoded
	v.decoded = map[version]decodedPicture{}
	return func(path string) (*picture.Picture, []byte, error) {
		info, err := os.Stat(path)
		if err != nil {
			return readPicture(path)
		}
		now := version{path, info.Size(), info.ModTime()}
		known, isKnown := earlier[now]
		if !isKnown {
			known.picture, known.data, err = readPicture(path)
		}
		if err == nil {
			v.decoded[now] = known
		}
		return known.picture, known.data, err
	}
}
