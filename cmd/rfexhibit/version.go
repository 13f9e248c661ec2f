package main

import (
	"fmt"
	"runtime/debug"

	"github.com/spf13/cobra"
)

// version is set by the release command. Without it, Go's own stamp is used.
var version string

func versionLine() string {
	info, ok := debug.ReadBuildInfo()
	if ok && version == "" {
		return "rfexhibit " + info.Main.Version
	}
	return "rfexhibit " + version
}

func versionCommand(c *console) *cobra.Command {
	return &cobra.Command{
		Use: "version", Short: "Print the version", Args: arguments(0, 0, "version takes no arguments"),
		Run: func(*cobra.Command, []string) { fmt.Fprintln(c.stdout, versionLine()) },
	}
}
