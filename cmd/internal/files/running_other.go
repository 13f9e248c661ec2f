//go:build !windows

package files

import (
	"errors"
	"syscall"
)

func isRunning(process int) bool { return !errors.Is(syscall.Kill(process, 0), syscall.ESRCH) }
