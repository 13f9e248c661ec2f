//go:build !windows

package input

import "os"

func open(path string) (*os.File, error) { return os.Open(path) }
