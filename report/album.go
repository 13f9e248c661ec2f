package report

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"runtime"

	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/report/internal/picture"
)

// The limits on all the pictures of an exhibit.
const (
	maxPictures    = 250
	maxAlbumPixels = 1_000_000_000
	maxAlbumMiB    = 256
)

// album bounds the work that an exhibit's pictures ask for, before any is decoded.
type album struct {
	counted       map[string]bool
	pixels, bytes int64
}

// admit counts a picture from its header, once however often it is named.
func (a *album) admit(path string) error {
	path = filepath.Clean(path)
	if a.counted[path] {
		return nil
	}
	if a.counted == nil {
		a.counted = map[string]bool{}
	}
	a.counted[path] = true
	err := input.ReadParts(path, input.Picture, func(file *io.SectionReader) error {
		pixels, err := picture.Pixels(file)
		a.pixels, a.bytes = a.pixels+pixels, a.bytes+file.Size()
		return err
	})
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return errors.New("there is no such picture; keep the images folder beside the Markdown")
	case err != nil:
		return err
	case a.full():
		return fmt.Errorf("with this picture, all the pictures have more than %d files, %d million pixels or %d MiB, which are the limits; use fewer, or save them smaller",
			maxPictures, maxAlbumPixels/1_000_000, maxAlbumMiB)
	}
	return nil
}

func (a *album) full() bool {
	return len(a.counted) > maxPictures || a.pixels > maxAlbumPixels || a.bytes > maxAlbumMiB<<20
}

const largePicture = 16_000_000 // pixels

// readPicture also returns the file without its camera data.
func readPicture(path string) (*picture.Picture, []byte, error) {
	data, err := input.Read(path, input.Picture)
	if err != nil {
		return nil, nil, err
	}
	pixels, _ := picture.Pixels(bytes.NewReader(data))
	if pixels > largePicture {
		defer runtime.GC() // or the next one is decoded while this one's pixels still wait to be freed
	}
	return picture.Decode(data)
}
