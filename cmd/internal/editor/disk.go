package editor

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"

	"github.com/aymanbagabas/go-udiff"

	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
)

type fileRequest struct{ Name string }

// onDisk is a product file as it was last saved, by anyone.
type onDisk struct {
	Text  string `json:"text"`
	Stamp string `json:"stamp"` // of its bytes; empty if it is gone
	data  []byte
}

func digest(data []byte) string { return fmt.Sprintf("%.12x", sha256.Sum256(data)) }

// read also admits the files that the product names.
func (f folder) read(path string) (onDisk, error) {
	data, err := input.Read(path, input.Description)
	if err != nil {
		return onDisk{}, err
	}
	if f.parsed[path] != digest(data) {
		p, err := product.Parse(path, data)
		if errors.Is(err, product.ErrLabProfile) {
			return onDisk{}, err
		}
		for _, named := range p.Inputs {
			f.named[named] = true
		}
		f.parsed[path] = digest(data)
	}
	text, err := product.DecodeText(data)
	return onDisk{text, digest(data), data}, err
}

type opened struct {
	onDisk
	// Unsaved is work that an earlier page did not save, with the stamp of the file that it started from.
	Unsaved *onDisk `json:"unsaved"`
}

func (e *Editor) open(r fileRequest) (opened, error) {
	path, err := e.folder.productPath(r.Name)
	if err != nil {
		return opened{}, err
	}
	disk, err := e.folder.read(path)
	if err != nil {
		return opened{}, files.Fault(path, "%v", err)
	}
	return opened{disk, e.folder.unsaved(path, disk.Text)}, nil
}

type stamps struct {
	File   string `json:"file"`
	Inputs string `json:"inputs"`
}

// poll lets the page see that the file, or one that it names, was saved elsewhere.
func (e *Editor) poll(r fileRequest) (stamps, error) {
	path, err := e.folder.productPath(r.Name)
	if err != nil {
		return stamps{}, err
	}
	now := stamps{Inputs: stampOf(e.inputs[path])}
	data, err := input.Read(path, input.Description)
	if err == nil {
		now.File = digest(data)
	}
	return now, nil
}

// stampOf changes when any of a product's inputs does.
func stampOf(paths []string) string { return digest([]byte(files.State(paths))) }

type saveRequest struct {
	Name, Text string
	Stamp      string // of the file that the text started from
	// Keep resolves a conflict, for "mine" or "theirs". The other is kept in a copy.
	Keep string
}

type saveReply struct {
	onDisk
	Conflict string `json:"conflict"` // if nothing was saved: how the text differs from the file
	Copy     string `json:"copy"`
}

func (e *Editor) save(r saveRequest) (saveReply, error) {
	path, err := e.folder.productPath(r.Name)
	if err != nil {
		return saveReply{}, err
	}
	disk, err := e.folder.read(path)
	if err != nil && (r.Keep == "theirs" || !errors.Is(err, fs.ErrNotExist)) {
		return saveReply{}, files.Fault(path, "%v", err)
	}
	if disk.Stamp != "" && disk.Stamp != r.Stamp && disk.Text != r.Text {
		return saveReply{onDisk: disk, Conflict: udiff.Unified("on disk", "in the editor", disk.Text, r.Text)}, nil
	}
	mine := onDisk{Text: r.Text, data: likeFile(disk.data, disk.Text, r.Text)}
	mine.Stamp = digest(mine.data)
	reply, spare := saveReply{onDisk: mine}, disk
	if r.Keep == "theirs" {
		reply.onDisk, spare = disk, mine
	}
	err = e.folder.checkToSave(path, r.Text)
	if err != nil {
		return saveReply{}, err
	}
	written := []files.File{{Path: path, Data: reply.data}}
	if r.Keep != "" {
		reply.Copy = e.folder.freeName(r.Name, ".bak")
		written = append(written, files.File{Path: filepath.Join(e.folder.dir, reply.Copy), Data: spare.data})
	}
	err = files.ReplaceAll(e.folder.dir, written, nil)
	if err != nil {
		return saveReply{}, err
	}
	e.folder.parsed[path] = reply.Stamp // it names nothing new outside the folder
	e.folder.forgetUnsaved(path)
	return reply, nil
}

// checkToSave lets a file with errors be saved, but none that would widen what the editor may read.
func (f folder) checkToSave(path, text string) error {
	if len(text) > int(input.Description)<<20 {
		return fmt.Errorf("the text is larger than %d MiB, which is the limit; nothing was saved", input.Description)
	}
	var refused error
	_, err := product.ParseWithin(path, []byte(text), func(named string) error {
		err := f.admit(named)
		if err != nil {
			refused = fmt.Errorf("nothing was saved, because of %s: %w", named, err)
		}
		return err
	})
	if errors.Is(err, product.ErrLabProfile) {
		return errors.New("nothing was saved, because the text has only a lab's keys; add [product]")
	}
	return refused
}
