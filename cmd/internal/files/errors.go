package files

import (
	"errors"
	"io/fs"
	"os"

	"github.com/rfexhibit/rfexhibit/calc/product"
)

// Fault is an error about a whole file.
func Fault(file, format string, args ...any) error {
	return product.Diagnostics{product.Place{File: file}.Fail("file", format, args...)}
}

// Cause drops the operation and paths from a file error, since its message names the file.
func Cause(err error) error {
	path, isPath := errors.AsType[*fs.PathError](err)
	if isPath {
		return path.Err
	}
	link, isLink := errors.AsType[*os.LinkError](err)
	if isLink {
		return link.Err
	}
	return err
}
