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

// assets are the pictures and fonts of an exhibit, by the names that its Markdown gives them.
type assets struct {
	dir      string            // of the Markdown
	links    map[string]string // from the product's paths to those names
	images   map[string][]byte
	album    album
	read     pictureReader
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
func gather(p *product.Product, o Options, read pictureReader) (*assets, error) {
	a := newAssets(cmp.Or(o.Dir, filepath.Dir(p.File)))
	a.read = read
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
	pictures := picturesOf(p, o.Draft || p.Report.Draft)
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
		try(file, func(file product.Attachment) error { return a.addImage(file.Path) })
	}
	try(p.Lab.FallbackFont, a.addFont)
	for _, file := range p.Style.FontFiles {
		try(file, a.addFont)
	}
	if faults == nil && p.Style.FontFiles != nil {
		try(p.Style.FontFiles[0], func(product.Attachment) error { return a.checkFamily(p.Style.FontFiles) })
	}
	return a, faults.Err()
}

// picturesOf leaves the signatures out of a draft, which nobody has approved.
func picturesOf(p *product.Product, isDraft bool) []product.Attachment {
	pictures := append([]product.Attachment{p.Lab.Logo}, p.Marks...)
	for _, figure := range p.Report.Figures {
		pictures = append(pictures, figure.File)
	}
	for _, signatory := range p.Report.Signatories {
		if !isDraft {
			pictures = append(pictures, signatory.Signature)
		}
	}
	return pictures
}

func (a *assets) checkFamily(files []product.Attachment) error {
	var faces []*font.Face
	for _, file := range files {
		faces = append(faces, a.fonts[a.links[file.Path]])
	}
	_, err := font.FamilyOf(faces)
	return err
}

var notInName = regexp.MustCompile(`[^a-z0-9]+`)

func (a *assets) addImage(path string) error {
	if a.links[path] != "" {
		return nil
	}
	decoded, data, err := a.read(path)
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
func (a *assets) admit(pictures []document.Image) error {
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

func (a *assets) font(named document.Reference) (*font.Face, error) {
	known := a.fonts[named.Path]
	if known != nil || named.Path == "" {
		return known, nil
	}
	face, err := font.Load(a.resolve(named.Path))
	if err != nil {
		return nil, &document.Error{Line: named.Line, Err: fmt.Errorf("%s: %w", named.Path, err)}
	}
	return face, nil
}

func (a *assets) family(style document.Style) (font.Family, error) {
	switch {
	case style.FontFiles == nil && style.Serif:
		return font.Serif, nil
	case style.FontFiles == nil:
		return font.Sans, nil
	}
	var faces []*font.Face
	for _, named := range style.FontFiles {
		face, err := a.font(named)
		if err != nil {
			return font.Family{}, err
		}
		faces = append(faces, face)
	}
	family, err := font.FamilyOf(faces)
	if err != nil {
		return family, &document.Error{Line: style.FontFiles[0].Line, Err: err}
	}
	return family, nil
}
