package input

import (
	"os"
	"path/filepath"
	"syscall"
	"testing"
)

func TestAFileThatIsHeldForDeletionIsRead(t *testing.T) {
	path := filepath.Join(t.TempDir(), "held.xlsx")
	err := os.WriteFile(path, []byte("cells"), 0o666)
	if err != nil {
		t.Fatal(err)
	}
	const deleteAccess = 0x10000
	name, _ := syscall.UTF16PtrFromString(path)
	held, err := syscall.CreateFile(name, syscall.GENERIC_READ|syscall.GENERIC_WRITE|deleteAccess, syscall.FILE_SHARE_READ, nil, syscall.OPEN_EXISTING, 0, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer syscall.CloseHandle(held)
	_, plainErr := os.ReadFile(path)
	data, err := Read(path, Description)
	if plainErr == nil || err != nil || string(data) != "cells" {
		t.Errorf("got %q and %v; without full sharing, %v", data, err, plainErr)
	}
}
