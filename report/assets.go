package report

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/report/internal/document"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
	"github.com/rfexhibit/rfexhibit/report/internal/picture"
)

// assets are the pictures and font of an exhibit, by the names that its Markdown gives them.
type assets struct {
	dir      string            // of the Markdown
	links    map[string]string // from the product's paths to those names
	images   map[string][]byte
	album    album
	pictures map[string]*picture.Picture // by the path that the name leads to
	fonts    map[string]*font.Face
}

func newAssets(dir string) *assets {
	return &assets{
		dir: dir, links: map[string]string{}, images: map[string][]byte{},
		pictures: map[string]*picture.Picture{}, fonts: map[string]*font.Face{},
	}
}

// pictureReader gives a picture, and its file without camera data.
type pictureReader func(path string) (*picture.Picture, []byte, error)

// gather reads and checks the files that a product attaches.
func gather(p *product.Product, dir string, read pictureReader) (*assets, error) {
	a := newAssets(cmp.Or(dir, filepath.Dir(p.File)))
	var faults product.Diagnostics
	try := func(file product.Attachment, add func(product.Attachment) error) {
		if file.Path == "" {
			return
		}
		err := add(file)
		if err != nil {
			faults = append(faults, file.Place.Fail("file", "%s: %v", file.Path, err))
		}
	}
	pictures := []product.Attachment{p.Lab.Logo}
	for _, figure := range p.Report.Figures {
		pictures = append(pictures, figure.File)
	}
	for _, file := range pictures {
		try(file, func(file product.Attachment) error { return a.album.admit(file.Path) })
		if a.album.full() {
			break
		}
	}
	if faults != nil {
		return nil, faults.Err()
	}
	for _, file := range pictures {
		try(file, func(file product.Attachment) error { return a.addImage(file.Path, read) })
	}
	try(p.Lab.FallbackFont, a.addFont)
	return a, faults.Err()
}

var notInName = regexp.MustCompile(`[^a-z0-9]+`)

func (a *assets) addImage(path string, read pictureReader) error {
	if a.links[path] != "" {
		return nil
	}
	decoded, data, err := read(path)
	if err != nil {
		return err
	}
	extension := ".jpg"
	if data[1] == 'P' {
		extension = ".png"
	}
	stem := notInName.ReplaceAllString(strings.ToLower(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))), "-")
	digest := sha256.Sum256(data)
	name := fmt.Sprintf("images/%s-%x%s", cmp.Or(strings.Trim(stem, "-"), "picture"), digest[:5], extension)
	a.links[path], a.images[name], a.pictures[a.resolve(name)] = name, data, decoded
	return nil
}

// addFont names the font where it lies: it may be large, and its licence may forbid a copy.
func (a *assets) addFont(file product.Attachment) error {
	path := file.Path
	face, err := font.Load(path)
	if err != nil {
		return err
	}
	name := path
	if file.Relative {
		from, _ := filepath.Abs(a.dir)
		name, _ = filepath.Abs(path)
		relative, err := filepath.Rel(from, name)
		if err == nil {
			name = relative
		}
	}
	name = filepath.ToSlash(name)
	a.links[path], a.fonts[name] = name, face
	return nil
}

func (a *assets) resolve(name string) string {
	name = filepath.FromSlash(name)
	if filepath.IsAbs(name) {
		return filepath.Clean(name)
	}
	return filepath.Join(a.dir, name)
}

// admit checks the limits on the pictures that a document names and that are not yet read.
func (a *assets) admit(pictures []document.Reference) error {
	for _, named := range pictures {
		path := a.resolve(named.Path)
		if a.pictures[path] != nil {
			continue
		}
		err := a.album.admit(path)
		if err != nil {
			return &document.Error{Line: named.Line, Err: fmt.Errorf("%s: %w", named.Path, err)}
		}
	}
	return nil
}

func (a *assets) picture(name string) (*picture.Picture, error) {
	path := a.resolve(name)
	if a.pictures[path] != nil {
		return a.pictures[path], nil
	}
	decoded, _, err := readPicture(path)
	a.pictures[path] = decoded
	return decoded, err
}

// nameOf finds a picture among the images; it is empty for one that a template names itself.
func (a *assets) nameOf(p *picture.Picture) string {
	for name := range a.images {
		if a.pictures[a.resolve(name)] == p {
			return name
		}
	}
	return ""
}

func (a *assets) font(name string) (*font.Face, error) {
	known := a.fonts[name]
	if known != nil {
		return known, nil
	}
	return font.Load(a.resolve(name))
}
