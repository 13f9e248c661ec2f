// Package pdf reads the paragraphs and ruled tables of a PDF, with PDFium.
//
// PDFs are strangers' files. PDFium runs as WebAssembly with no file system and
// bounded memory, in a child process that is ended if it takes too long.
package pdf

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"sync"
	"time"

	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/cmd/internal/document/content"
)

// Limits, far above real use.
const (
	maxPages     = 1000
	maxChars     = 2_000_000
	maxSegments  = 2_000_000 // of all paths, with each object as one
	maxMemoryMiB = 512
	maxTime      = time.Minute
	maxFirstTime = 3 * time.Minute // while PDFium is being compiled
)

// childFlag is the only argument of the child process.
const childFlag = "--read-pdf-from-standard-input"

// answer is what the child prints.
type answer struct {
	Blocks []content.Block
	Error  string
}

// ServeIfChild does the work of a child process and exits, if this is one. A program that calls Read must call it first.
func ServeIfChild() {
	if len(os.Args) != 2 || os.Args[1] != childFlag {
		return
	}
	time.AfterFunc(maxFirstTime, func() { os.Exit(1) }) // in case the parent is gone
	var a answer
	data, err := io.ReadAll(io.LimitReader(os.Stdin, int64(input.Exhibit)<<20))
	if err == nil {
		a.Blocks, err = extract(data)
	}
	if err != nil {
		a.Error = err.Error()
	}
	err = json.NewEncoder(os.Stdout).Encode(a)
	if err != nil {
		os.Exit(1)
	}
	os.Exit(0)
}

// firstRead lets one process compile PDFium for all, since that takes much memory.
var firstRead sync.Mutex

// Read gives the blocks of a PDF. The error is for the user.
func Read(ctx context.Context, data []byte) ([]content.Block, error) {
	limit := maxTime
	if !IsPrepared() {
		firstRead.Lock()
		if IsPrepared() {
			firstRead.Unlock()
		} else {
			defer firstRead.Unlock()
			limit = maxFirstTime
		}
	}
	return readWithin(ctx, data, limit)
}

func readWithin(ctx context.Context, data []byte, limit time.Duration) ([]content.Block, error) {
	program, err := os.Executable()
	if err != nil {
		return nil, fmt.Errorf("the reader for PDFs cannot be started: %w", err)
	}
	ctx, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	child := exec.CommandContext(ctx, program, childFlag)
	child.Stdin = bytes.NewReader(data)
	printed, err := child.Output()
	var a answer
	switch {
	case errors.Is(ctx.Err(), context.DeadlineExceeded):
		return nil, fmt.Errorf("reading it takes longer than %v, which is the limit; %s", limit, fewerPages)
	case ctx.Err() != nil:
		return nil, errors.New("reading it was interrupted")
	case err != nil || json.Unmarshal(printed, &a) != nil:
		return nil, errDamaged
	case a.Error != "":
		return nil, errors.New(a.Error)
	}
	return a.Blocks, nil
}

const fewerPages = "print only the pages with the calculation to a new PDF"

var (
	errDamaged  = fmt.Errorf("the PDF is damaged, or needs more than %d MiB of memory; open it in a PDF viewer, and %s", maxMemoryMiB, fewerPages)
	errPassword = errors.New("the PDF has a password; open it in a PDF viewer, and print it to a new PDF without one")
)

func tooMany(what string, limit int) error {
	return fmt.Errorf("the PDF has more than %d %s, which is the limit; %s", limit, what, fewerPages)
}
