package files

import (
	"crypto/rand"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"sync"

	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/lazy"
)

// A temporary file names its process, so that one which a killed run left can be told from one that is being written.

func temporaryBeside(path string) string {
	return filepath.Join(filepath.Dir(path), fmt.Sprintf(".rfexhibit-%d-%s.tmp", os.Getpid(), rand.Text()[:10]))
}

// temporaryName also matches those of earlier releases, which name no process.
var temporaryName = lazy.Compile(`^\.rfexhibit-(?:(\d{1,9})-)?\w+\.tmp$`)

// cleaned holds the folders that this run has looked through.
var cleaned sync.Map

// CleanUp removes the temporary files that a killed run left in a folder, and warns if there were any.
// It looks only once in each run, since a folder may hold thousands of exhibits.
func CleanUp(folder string) product.Diagnostics {
	_, isDone := cleaned.LoadOrStore(Absolute(folder), true)
	if isDone {
		return nil
	}
	removed := 0
	for _, dir := range []string{folder, filepath.Join(folder, "images"), filepath.Join(folder, "superseded")} {
		entries, _ := os.ReadDir(dir) // it need not exist
		for _, entry := range entries {
			path := filepath.Join(dir, entry.Name())
			if !isLeftOver(entry.Name()) || input.Inside(folder, path) != nil {
				continue
			}
			err := os.Remove(path)
			if err == nil {
				removed++
			}
		}
	}
	if removed == 0 {
		return nil
	}
	return product.Diagnostics{product.Place{File: folder}.Warn("out-of-date",
		"an earlier build was interrupted, so old and new exhibits may be mixed in this folder; its temporary files were removed (%d); build again any product that is not part of this build", removed)}
}

func isLeftOver(name string) bool {
	if filepath.Ext(name) != ".tmp" {
		return false
	}
	found := temporaryName().FindStringSubmatch(name)
	if found == nil {
		return false
	}
	id, _ := strconv.Atoi(found[1])
	return id == 0 || !isRunning(id)
}
