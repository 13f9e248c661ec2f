package files

import (
	"errors"
	"syscall"
)

// isRunning asks for the exit code, since a process that has ended can still be opened for a while.
func isRunning(process int) bool {
	const queryLimitedInformation, stillActive = 0x1000, 259
	handle, err := syscall.OpenProcess(queryLimitedInformation, false, uint32(process))
	if err != nil {
		return errors.Is(err, syscall.ERROR_ACCESS_DENIED)
	}
	defer syscall.CloseHandle(handle)
	var code uint32
	err = syscall.GetExitCodeProcess(handle, &code)
	return err != nil || code == stillActive
}
