package main

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/report"
	"github.com/rfexhibit/rfexhibit/templates"
)

const (
	markdownExtension = ".md"
	pdfExtension      = ".pdf"
	wordExtension     = ".docx"
	formatChoices     = "--format takes md, pdf and docx, with commas between them"
)

var extensions = []string{markdownExtension, pdfExtension, wordExtension}

// builder holds the flags of "build".
type builder struct {
	dir, templates      string
	formats             []string
	draft, watch, check bool
	strict              bool
}

func buildCommand(c *console) *cobra.Command {
	b := &builder{}
	command := &cobra.Command{
		Use:     "build FILE|DIR...",
		Short:   "Write each product's exhibits, as Markdown, PDF or Word",
		Example: "  rfexhibit build product.toml\n  rfexhibit build products -o exhibits",
		Args:    arguments(1, math.MaxInt, wantProducts), ValidArgsFunction: completeFiles(productExtension),
		RunE: func(command *cobra.Command, args []string) error {
			err := b.checkFlags()
			if err != nil {
				return err
			}
			ctx := command.Context()
			go templates.Prepare() // on a spare core, while the first product is read; it saves a tenth of one exhibit's time
			if b.watch {
				b.keepBuilding(ctx, c, args)
				return nil
			}
			inputs, count := b.withoutClashes(findInputs(args, productFiles)), c.stdout
			if b.check {
				count = c.stderr // standard output is a patch
			}
			c.conclude(count, inputs, c.batch(ctx, inputs, b.build))
			return nil
		},
	}
	flags := command.Flags()
	flags.StringVarP(&b.dir, "output", "o", "", "write into `DIR` (default: beside each product file)")
	flags.StringSliceVar(&b.formats, "format", []string{"md", "pdf"}, "write these `formats`: md, pdf or docx (Word)")
	flags.StringVar(&b.templates, "templates", "", "take templates from `DIR`, in place of the lab's own")
	flags.BoolVar(&b.draft, "draft", false, "mark every page as a draft")
	flags.BoolVar(&b.watch, "watch", false, "build again on each save, until Ctrl+C")
	flags.BoolVar(&b.check, "check", false, "write nothing; show a diff and exit 1 if the Markdown on disk is out of date")
	flags.BoolVar(&b.strict, "strict", false, strictHelp)
	return command
}

func (b *builder) checkFlags() error {
	for i, format := range b.formats {
		b.formats[i] = strings.ToLower(strings.TrimSpace(format))
		if !slices.Contains(extensions, "."+b.formats[i]) {
			return fmt.Errorf("there is no format %q; %s", format, formatChoices)
		}
	}
	b.formats = slices.Compact(slices.Sorted(slices.Values(b.formats)))
	switch extension := strings.ToLower(filepath.Ext(b.dir)); {
	case len(b.formats) == 0:
		return errors.New(formatChoices)
	case b.check && b.watch:
		return errors.New("--check and --watch do not go together; leave one out")
	case slices.Contains(extensions, extension):
		return fmt.Errorf("-o names a folder, not a file such as %s; exhibits are named after the product file", b.dir)
	}
	return nil
}

func (b *builder) writes(extension string) bool { return slices.Contains(b.formats, extension[1:]) }

func (b *builder) folder(productFile string) string { return cmp.Or(b.dir, filepath.Dir(productFile)) }

func (b *builder) outputs(productFile string) files.Outputs {
	return files.Outputs{
		Folder: b.folder(productFile), ProductFile: productFile,
		Markdown: b.writes(markdownExtension), PDF: b.writes(pdfExtension), Word: b.writes(wordExtension),
	}
}

func (b *builder) base(productFile, market string) string { return b.outputs(productFile).Base(market) }

func (b *builder) build(in job, o *outcome) error {
	_, r := o.assess(in, b.strict)
	if r == nil {
		return nil
	}
	exhibits, err := report.Build(r, report.Options{
		Dir: b.folder(in.path), Templates: b.templates, Draft: b.draft,
		NoPDF: b.check || !b.writes(pdfExtension), Word: !b.check && b.writes(wordExtension),
	})
	if err != nil {
		return err
	}
	if b.check {
		return b.compare(r, exhibits, o)
	}
	stale := append(files.CleanUp(b.folder(in.path)), b.leftBehind(r, exhibits)...)
	err = files.ReplaceAll(b.folder(in.path), b.outputs(in.path).Files(exhibits), r.Input.Inputs)
	if err != nil {
		return err
	}
	o.diagnostics = append(o.diagnostics, stale...)
	for _, e := range exhibits {
		var paths []string
		for _, format := range b.formats {
			paths = append(paths, b.base(in.path, e.Market)+"."+format)
		}
		fmt.Fprintf(&o.stdout, "%s: %s\n", strings.Join(paths, ", "), e.Verdict)
	}
	return nil
}
