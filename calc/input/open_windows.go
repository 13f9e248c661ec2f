package input

import (
	"os"
	"syscall"
)

// open shares the file fully. Excel holds a workbook on OneDrive with the right to delete it, which os.Open does not allow.
func open(path string) (*os.File, error) {
	name, err := syscall.UTF16PtrFromString(path)
	if err != nil {
		return os.Open(path)
	}
	const sharing = syscall.FILE_SHARE_READ | syscall.FILE_SHARE_WRITE | syscall.FILE_SHARE_DELETE
	handle, err := syscall.CreateFile(name, syscall.GENERIC_READ, sharing, nil, syscall.OPEN_EXISTING, syscall.FILE_ATTRIBUTE_NORMAL, 0)
	if err != nil {
		return os.Open(path) // it also takes long paths, and gives the usual errors
	}
	return os.NewFile(uintptr(handle), path), nil
}
