// Package files names, reads and writes what the command and the editor leave on disk. Nothing is ever half written.
package files

import (
	"bytes"
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"syscall"

	"github.com/rfexhibit/rfexhibit/calc/input"
)

// File is something to write.
type File struct {
	Path string
	Data []byte
}

// replacement is a file that waits, complete, beside the one that it will replace.
type replacement struct {
	name            string // as the user knows it
	path, temporary string
	old             []byte // nil if there was none
	mode            fs.FileMode
}

// renaming keeps two products from moving their shared logo into place at once, which Windows refuses.
var renaming sync.Mutex

// StopWriting waits until no product is partly replaced, and lets no other start. The program must then end.
func StopWriting() { renaming.Lock() }

// ReplaceAll writes all of the files into a folder or, failing that, leaves each as it was.
func ReplaceAll(folder string, files []File, inputs []string) error {
	var waiting []*replacement
	defer func() {
		for _, r := range waiting {
			if r.temporary != "" {
				os.Remove(r.temporary)
			}
		}
	}()
	for _, f := range files {
		r, err := prepare(folder, f, inputs)
		if err != nil {
			return cannotWrite(f.Path, err)
		}
		if r != nil {
			waiting = append(waiting, r)
		}
	}
	renaming.Lock()
	defer renaming.Unlock()
	for i, r := range waiting {
		err := os.Rename(r.temporary, r.path)
		if err != nil {
			failed := restore(waiting[:i])
			if failed != nil {
				return Fault(r.name, "cannot replace it (%v), nor put back the earlier %s, so the two disagree; build again", Cause(err), failed.name)
			}
			return cannotWrite(r.name, err)
		}
		r.temporary = ""
	}
	return nil
}

func cannotWrite(path string, err error) error {
	_, isSystem := errors.AsType[syscall.Errno](err)
	if isSystem {
		return Fault(path, "cannot write it: %v; close it in any viewer, and check the folder's permissions and free space; nothing was changed", Cause(err))
	}
	return Fault(path, "cannot write it: %v; nothing was changed", err)
}

// prepare returns nil if the file already holds its data.
func prepare(folder string, f File, inputs []string) (*replacement, error) {
	err := input.Inside(folder, f.Path)
	if err != nil {
		return nil, err
	}
	r := &replacement{name: f.Path, path: f.Path}
	info, err := os.Stat(f.Path)
	if err == nil {
		r.old, err = input.Read(f.Path, input.Exhibit)
		if err != nil || bytes.Equal(r.old, f.Data) {
			return nil, err
		}
		for _, path := range inputs {
			other, err := os.Stat(path)
			if err == nil && os.SameFile(info, other) {
				return nil, errors.New("it is one of the inputs; rename it, or choose another place with -o")
			}
		}
		r.mode = info.Mode().Perm()
		if r.mode&0o200 == 0 {
			return nil, errors.New("it is read-only; make it writable, or choose another place with -o")
		}
		target, err := filepath.EvalSymlinks(f.Path)
		if err == nil {
			r.path = target
		}
	}
	r.temporary = temporaryBeside(r.path)
	return r, create(File{r.temporary, f.Data}, r.mode, IsProduct(f.Path))
}

// restore undoes replacements, and returns one that it could not undo.
func restore(done []*replacement) (failed *replacement) {
	for _, r := range done {
		var err error
		if r.old == nil {
			err = os.Remove(r.path)
		} else {
			r.temporary = temporaryBeside(r.path)
			err = create(File{r.temporary, r.old}, r.mode, IsProduct(r.name))
			if err == nil {
				err = os.Rename(r.temporary, r.path)
			}
		}
		if err != nil {
			failed = r
		}
	}
	return failed
}

// create writes a new file whole, or not at all. Without a mode, it gets the usual one.
// A file that cannot be built again is synced, so that a power cut cannot leave it empty.
func create(f File, mode fs.FileMode, mustSync bool) error {
	err := os.MkdirAll(filepath.Dir(f.Path), 0o777)
	if err != nil {
		return err
	}
	out, err := os.OpenFile(f.Path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, cmp.Or(mode, 0o666))
	if err != nil {
		return err
	}
	if mode != 0 {
		_ = out.Chmod(mode) // undoes the umask; some file systems have no modes
	}
	_, err = out.Write(f.Data)
	if err == nil && mustSync {
		err = out.Sync()
	}
	err = errors.Join(err, out.Close())
	if err != nil {
		os.Remove(f.Path)
	}
	return err
}

// CreateAll writes new files, all or none, and never over one that exists.
func CreateAll(files []File) error {
	for _, f := range files {
		if Exists(f.Path) {
			return Fault(f.Path, "it already exists, and is never overwritten; choose another name, or remove it")
		}
	}
	for i, f := range files {
		err := create(f, 0, IsProduct(f.Path))
		if err != nil {
			for _, made := range files[:i] {
				os.Remove(made.Path)
			}
			return cannotWrite(f.Path, err)
		}
	}
	return nil
}
