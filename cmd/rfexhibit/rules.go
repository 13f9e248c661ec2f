package main

import (
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/cmd/internal/rulebook"
	"github.com/rfexhibit/rfexhibit/report"
)

func rulesCommand(c *console) *cobra.Command {
	var folder string
	command := &cobra.Command{
		Use:   "rules",
		Short: "Write out every limit and constant, to compare with the standards",
		Args:  arguments(0, 0, "rules takes no file; name a folder with -o"), ValidArgsFunction: cobra.NoFileCompletions,
		Run: func(*cobra.Command, []string) {
			c.do(folder, func(o *outcome) error { return writeRules(folder, o) })
		},
	}
	command.Flags().StringVarP(&folder, "output", "o", ".", "write rules.md and rules.pdf into `DIR`")
	return command
}

func writeRules(folder string, o *outcome) error {
	book, err := rulebook.New(versionLine())
	if err != nil {
		return err
	}
	markdownPath, pdfPath := filepath.Join(folder, "rules"+markdownExtension), filepath.Join(folder, "rules"+pdfExtension)
	old, _ := files.ReadOutput(folder, markdownPath)
	if len(old) > 0 && !rulebook.Wrote(old) {
		return files.Fault(markdownPath, "it exists and is another document, so it is not overwritten; name another folder with -o")
	}
	pdf, err := report.Render(markdownPath, book.Markdown)
	if err != nil {
		return err
	}
	err = files.ReplaceAll(folder, []files.File{{Path: markdownPath, Data: book.Markdown}, {Path: pdfPath, Data: pdf}}, nil)
	if err != nil {
		return err
	}
	o.disagrees = book.Disagreeing > 0
	fmt.Fprintf(&o.stdout, "%s, %s: %d parts, of which %d have unverified values; %d of %d check values agree\n",
		markdownPath, pdfPath, book.Provisions, book.Unverified, book.Checks-book.Disagreeing, book.Checks)
	return nil
}
