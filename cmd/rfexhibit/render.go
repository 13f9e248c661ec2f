package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/report"
)

func renderCommand(c *console) *cobra.Command {
	var output string
	command := &cobra.Command{
		Use:     "render FILE.md",
		Short:   "Make the PDF of an exhibit's Markdown",
		Example: "  rfexhibit render product-fcc.md -o filed.pdf",
		Args:    arguments(1, 1, "name one Markdown file"), ValidArgsFunction: completeFiles(markdownExtension),
		Run: func(_ *cobra.Command, args []string) {
			c.do(args[0], func(o *outcome) error { return render(args[0], output, o) })
		},
	}
	command.Flags().StringVarP(&output, "output", "o", "", "write `FILE.pdf` (default: beside the Markdown)")
	return command
}

func render(path, output string, o *outcome) error {
	if strings.EqualFold(filepath.Ext(path), productExtension) {
		return fmt.Errorf("render takes an exhibit's Markdown; for a product file, run: rfexhibit build %s", path)
	}
	markdown, err := input.Read(path, input.Exhibit)
	if err != nil {
		return err
	}
	if output == "" {
		output = filepath.Dir(path)
	}
	info, err := os.Stat(output)
	if err == nil && info.IsDir() {
		output = filepath.Join(output, files.Stem(path)+pdfExtension)
	}
	old, _ := files.ReadOutput(filepath.Dir(output), output)
	if len(old) > 0 && !bytes.HasPrefix(old, []byte("%PDF")) && !strings.EqualFold(filepath.Ext(output), pdfExtension) {
		return files.Fault(output, "it exists and is not a PDF, so it is not overwritten; give -o a name that ends in .pdf")
	}
	pdf, err := report.Render(path, markdown)
	if err != nil {
		return err
	}
	err = files.ReplaceAll(filepath.Dir(output), []files.File{{Path: output, Data: pdf}}, []string{path})
	if err != nil {
		return err
	}
	fmt.Fprintln(&o.stdout, output)
	return nil
}
