package main

import (
	"os"

	"golang.org/x/sys/windows"
)

// enableColour asks the console to act on escape codes, which older ones cannot.
func enableColour(terminal *os.File) bool {
	var mode uint32
	handle := windows.Handle(terminal.Fd())
	return windows.GetConsoleMode(handle, &mode) == nil &&
		windows.SetConsoleMode(handle, mode|windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING) == nil
}
