// Package input is the one way by which rfexhibit reads a file. It takes
// regular files only, up to a size, so that no input can hang a run or fill the
// memory. Its errors give a remedy and leave the caller to name the file.
package input

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// Limit is the greatest size of a file, in MiB.
type Limit int64

// The limits for each kind of file.
const (
	Template    Limit = 1
	Description Limit = 4 // a product file, lab profile or table
	Picture     Limit = 32
	Font        Limit = 64
	Exhibit     Limit = 256 // Markdown, PDF, Word or a workbook with its pictures
)

// missing is fs.ErrNotExist in words for the user.
type missing struct{}

func (missing) Error() string { return "there is no such file; check its name and folder" }
func (missing) Unwrap() error { return fs.ErrNotExist }

// Read returns the content of a file. For one that is missing, the error is [fs.ErrNotExist].
func Read(path string, limit Limit) ([]byte, error) {
	var data []byte
	err := ReadParts(path, limit, func(file *io.SectionReader) error {
		data = make([]byte, file.Size())
		_, err := io.ReadFull(file, data)
		return plainly(err)
	})
	if err != nil {
		return nil, err
	}
	return data, nil
}

// ReadParts lends an open file to read, for a large file of which little is needed.
func ReadParts(path string, limit Limit, read func(*io.SectionReader) error) error {
	info, err := os.Stat(path) // before it is opened, since opening a pipe waits for a writer
	switch {
	case err != nil:
		return plainly(err)
	case !info.Mode().IsRegular():
		return errors.New("it is not an ordinary file, but a folder, pipe or device; name a file")
	case info.Size() > int64(limit)<<20:
		return fmt.Errorf("the file is larger than %d MiB, which is the limit; split it, or save it smaller", limit)
	}
	file, err := open(path)
	if err != nil {
		return plainly(err)
	}
	defer file.Close()
	return read(io.NewSectionReader(file, 0, info.Size()))
}

// plainly drops the operation and path from a file error.
func plainly(err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return missing{}
	}
	path, isPath := errors.AsType[*fs.PathError](err)
	if isPath {
		return fmt.Errorf("cannot read it: %w", path.Err)
	}
	return err
}
