package main

import (
	"fmt"
	"os"
)

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// maxExhibitSize is far above the Markdown or PDF of the largest product.
const maxExhibitSize = 256 << 20

func readLimited(path string) ([]byte, error) {
	if info, err := os.Stat(path); err == nil && (!info.Mode().IsRegular() || info.Size() > maxExhibitSize) {
		return nil, fmt.Errorf("it is not an ordinary file of at most %d MiB", maxExhibitSize>>20)
	}
	return os.ReadFile(path)
}
