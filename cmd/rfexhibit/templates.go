package main

import (
	"fmt"
	"io/fs"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/templates"
)

func templatesCommand(c *console) *cobra.Command {
	return &cobra.Command{
		Use:     "templates DIR",
		Short:   "Write out the built-in templates for a lab to edit",
		Example: "  rfexhibit templates wording\n  rfexhibit build product.toml --templates wording",
		Args:    arguments(1, 1, "name one folder"),
		Run: func(_ *cobra.Command, args []string) {
			c.do(args[0], func(o *outcome) error { return writeTemplates(args[0], o) })
		},
	}
}

func writeTemplates(dir string, o *outcome) error {
	entries, err := fs.ReadDir(templates.Files(), ".")
	if err != nil {
		return err
	}
	var all []files.File
	for _, entry := range entries {
		data, err := fs.ReadFile(templates.Files(), entry.Name())
		if err != nil {
			return err
		}
		all = append(all, files.File{Path: filepath.Join(dir, entry.Name()), Data: data})
	}
	err = files.CreateAll(all)
	if err != nil {
		return err
	}
	fmt.Fprintf(&o.stdout, "Wrote %d templates to %s. Keep those that you change, and delete the rest.\n", len(all), dir)
	return nil
}
