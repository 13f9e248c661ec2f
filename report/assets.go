package report

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
	"github.com/rfexhibit/rfexhibit/report/internal/picture"
)

// assets are the pictures and font of an exhibit, by the names that its Markdown gives them.
type assets struct {
	dir      string            // of the Markdown
	links    map[string]string // from the product's paths to those names
	images   map[string][]byte
	pictures map[string]*picture.Picture
	fonts    map[string]*font.Face
}

func newAssets(dir string) *assets {
	return &assets{dir, map[string]string{}, map[string][]byte{}, map[string]*picture.Picture{}, map[string]*font.Face{}}
}

// gather reads and checks the files that a product attaches.
func gather(p *product.Product, dir string) (*assets, error) {
	a := newAssets(cmp.Or(dir, filepath.Dir(p.File)))
	var faults product.Diagnostics
	try := func(file product.Attachment, add func(product.Attachment) error) {
		if file.Path == "" {
			return
		}
		if err := add(file); err != nil {
			faults = append(faults, file.Place.Errorf("%s: %v", file.Path, err))
		}
	}
	try(p.Lab.Logo, a.addImage)
	for _, figure := range p.Report.Figures {
		try(figure.File, a.addImage)
	}
	try(p.Lab.FallbackFont, a.addFont)
	return a, faults.Err()
}

var notInName = regexp.MustCompile(`[^a-z0-9]+`)

func (a *assets) addImage(file product.Attachment) error {
	path := file.Path
	data, decoded, err := readPicture(path)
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
	a.links[path], a.images[name], a.pictures[name] = name, data, decoded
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
		if relative, err := filepath.Rel(from, name); err == nil {
			name = relative
		}
	}
	name = filepath.ToSlash(name)
	a.links[path], a.fonts[name] = name, face
	return nil
}

func (a *assets) resolve(name string) string {
	if name = filepath.FromSlash(name); filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(a.dir, name)
}

func (a *assets) picture(name string) (*picture.Picture, error) {
	if known := a.pictures[name]; known != nil {
		return known, nil
	}
	_, decoded, err := readPicture(a.resolve(name))
	return decoded, err
}

func (a *assets) font(name string) (*font.Face, error) {
	if known := a.fonts[name]; known != nil {
		return known, nil
	}
	return font.Load(a.resolve(name))
}

const maxPictureSize = 32 << 20

func readPicture(path string) ([]byte, *picture.Picture, error) {
	switch info, err := os.Stat(path); {
	case errors.Is(err, fs.ErrNotExist):
		return nil, nil, errors.New("there is no such picture; keep the images folder beside the Markdown")
	case err == nil && (!info.Mode().IsRegular() || info.Size() > maxPictureSize):
		return nil, nil, fmt.Errorf("it is not a picture file of at most %d MiB; save it smaller", maxPictureSize>>20)
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, nil, err
	}
	decoded, err := picture.Decode(data)
	return data, decoded, err
}
