package main

import (
	"os"

	"github.com/rfexhibit/rfexhibit/calc/input"
)

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// readOutput reads what an earlier run wrote into a folder.
func readOutput(folder, path string) ([]byte, error) {
	if err := input.Inside(folder, path); err != nil {
		return nil, err
	}
	return input.Read(path, input.Exhibit)
}
