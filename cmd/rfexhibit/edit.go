package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"time"

	"github.com/pkg/browser"
	"github.com/spf13/cobra"

	"github.com/rfexhibit/rfexhibit/cmd/internal/editor"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
)

func editCommand(c *console) *cobra.Command {
	var port uint16
	var noOpen bool
	command := &cobra.Command{
		Use:     "edit [FILE]",
		Short:   "Open the editor in the browser",
		Example: "  rfexhibit edit\n  rfexhibit edit product.toml",
		Args:    arguments(0, 1, "name at most one product file, spreadsheet or folder"), ValidArgsFunction: completeFiles(productExtension),
		Run: func(command *cobra.Command, args []string) {
			path := append(args, ".")[0]
			c.do(path, func(*outcome) error { return edit(command.Context(), c, path, port, !noOpen) })
		},
	}
	command.Flags().Uint16Var(&port, "port", 0, "listen on port `N` (default: any free one)")
	command.Flags().BoolVar(&noOpen, "no-open", false, "only print the address")
	return command
}

// edit serves until it is interrupted.
func edit(ctx context.Context, c *console, path string, port uint16, open bool) error {
	info, err := os.Stat(path)
	if err != nil {
		return errors.New(`there is no such file; check its name, or run "rfexhibit edit" alone to start a new one`)
	}
	dir, first := files.Absolute(path), ""
	if !info.IsDir() {
		dir, first = filepath.Dir(dir), filepath.Base(dir)
	}
	listener, err := net.Listen("tcp4", fmt.Sprint("127.0.0.1:", port))
	if err != nil {
		return files.Fault("--port", "cannot listen on port %d; name another, or leave the flag out", port)
	}
	handler := editor.New(dir, first, listener.Addr().String(), versionLine())
	server := &http.Server{Handler: handler, ReadHeaderTimeout: 10 * time.Second, ReadTimeout: time.Minute, MaxHeaderBytes: 64 << 10, ErrorLog: log.New(io.Discard, "", 0)}
	fmt.Fprintln(c.stdout, handler.Address())
	fmt.Fprintln(c.stderr, "The editor runs while this window is open. To end it, save your work and press Ctrl+C.")
	if open {
		go openBrowser(handler.Address(), c.stderr)
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	// A save or build in hand is finished first.
	patience, giveUp := context.WithTimeout(context.Background(), grace/2)
	defer giveUp()
	_ = server.Shutdown(patience) // after that time, to end is all that is left
	return nil
}

func openBrowser(address string, stderr io.Writer) {
	browser.Stdout, browser.Stderr = nil, nil
	err := browser.OpenURL(address)
	if err != nil {
		fmt.Fprintln(stderr, "No browser could be opened; paste the address above into one.")
	}
}

// afterDoubleClick gives the arguments of a run that Windows Explorer started, alone or with a file dropped on the program.
func afterDoubleClick(args []string) []string {
	if len(args) == 0 || len(args) == 1 && filepath.IsAbs(args[0]) {
		return append([]string{"edit"}, args...)
	}
	return args
}
