package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"

	"golang.org/x/term"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
)

// console prints outcomes and keeps the exit status.
type console struct {
	stdout, stderr io.Writer
	screen         io.Writer // stderr unescaped, for our own colours and progress line
	terminal       bool      // stderr is one
	colour         bool
	progressWidth  int // of the progress line on the screen
	status         status
	saidSlow       sync.Once
}

func newConsole(stdout, stderr io.Writer) *console {
	c := &console{stdout: escaping{stdout}, stderr: escaping{stderr}, screen: stderr}
	file, isFile := stderr.(*os.File)
	if isFile && term.IsTerminal(int(file.Fd())) {
		c.terminal = true
		c.colour = os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && enableColour(file)
	}
	return c
}

func (c *console) print(o *outcome) {
	c.status = max(c.status, o.status())
	c.clearProgress()
	for _, d := range o.diagnostics {
		c.diagnose(d, o.hasNoProductFile)
	}
	fmt.Fprint(c.stderr, o.aside)
	_, err := o.stdout.WriteTo(c.stdout)
	if err != nil {
		c.diagnose(product.Place{File: "standard output"}.Fail("file", "%v", files.Cause(err)), false)
		c.status = badInput
	}
}

// do prints the outcome of work on one file.
func (c *console) do(file string, work func(*outcome) error) {
	c.print(attempt(file, work))
}

// attempt keeps a defect of ours from stopping the other files, or from ending in a status that reads as a verdict.
func attempt(file string, work func(*outcome) error) (o *outcome) {
	o = &outcome{}
	defer func() {
		defect := recover()
		if defect != nil {
			o.fail(file, fmt.Errorf("rfexhibit has a defect (%v); please report it, with this file", defect))
		}
	}()
	o.fail(file, work(o))
	return o
}

func (c *console) diagnose(d product.Diagnostic, asFlags bool) {
	message := escapeControls(d.String())
	if c.colour {
		label, colour := " error:", "\x1b[1;31m"
		if d.Warning {
			label, colour = " warning:", "\x1b[1;33m"
		}
		message = strings.Replace(message, label, colour+label+"\x1b[0m", 1)
	}
	source := strings.TrimSpace(d.Source)
	if source != "" {
		message += fmt.Sprintf("\n%5d | %s", d.Line, escapeControls(source))
	}
	for _, fix := range d.Fixes() {
		line := fixLine(fix)
		if asFlags {
			line = fixFlag(fix)
		}
		message += "\n  fix | " + escapeControls(line)
	}
	fmt.Fprintln(c.screen, message)
}

func (c *console) showProgress(done, all int) {
	if c.terminal && all > 1 {
		c.progressWidth, _ = fmt.Fprintf(c.screen, "\r%d of %d files", done, all)
	}
}

// clearProgress uses spaces, which work on every console.
func (c *console) clearProgress() {
	if c.progressWidth > 0 {
		fmt.Fprintf(c.screen, "\r%*s\r", c.progressWidth, "")
		c.progressWidth = 0
	}
}

// sayFirstPDFIsSlow may be called by several workers.
func (c *console) sayFirstPDFIsSlow() {
	c.saidSlow.Do(func() {
		fmt.Fprintln(c.stderr, "The first PDF takes some seconds longer, because the PDF reader is being prepared for this computer.")
	})
}
