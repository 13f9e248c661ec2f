package main

import (
	"bytes"
	"errors"
	"io/fs"
	"path/filepath"

	"github.com/aymanbagabas/go-udiff"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/report"
)

// compare is "build --check": it prints how the Markdown on disk differs from a new build.
func (b *builder) compare(r *result.Product, exhibits []report.Exhibit, o *outcome) error {
	outOfDate := func(path string) {
		o.outOfDate = true
		o.warn("out-of-date", path, `it is missing or out of date; run "rfexhibit build" without --check`)
	}
	for _, e := range exhibits {
		path := b.base(r.Input.File, e.Market) + markdownExtension
		old, err := files.ReadMarkdown(path)
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return files.Fault(path, "%v", err)
		}
		if old != string(e.Markdown) {
			outOfDate(path)
			o.stdout.WriteString(udiff.Unified(filepath.ToSlash(path), filepath.ToSlash(path), old, string(e.Markdown)))
		}
	}
	for _, image := range b.outputs(r.Input.File).Images(exhibits) {
		old, _ := files.ReadOutput(b.folder(r.Input.File), image.Path)
		if !bytes.Equal(old, image.Data) {
			outOfDate(image.Path)
		}
	}
	if r.Verdict != result.Compliant {
		o.warn("verdict", r.Input.File, "the verdict is %s, so the exit status is 1, or 2 if there is also an error", r.Verdict)
	}
	o.diagnostics = append(o.diagnostics, b.outputs(r.Input.File).OfOtherMarkets(r.Input)...)
	return nil
}

// leftBehind warns of the files from earlier builds that this one will contradict and not replace.
func (b *builder) leftBehind(r *result.Product, exhibits []report.Exhibit) (warnings product.Diagnostics) {
	for _, e := range exhibits {
		for _, extension := range extensions {
			base := b.base(r.Input.File, e.Market)
			if b.writes(extension) || !files.Exists(base+extension) {
				continue
			}
			old, _ := files.ReadMarkdown(base + markdownExtension)
			if old != string(e.Markdown) {
				warnings = append(warnings, product.Place{File: base + extension}.Warn("out-of-date", "it is from an earlier build and may be out of date; %s to update it", renewal(extension)))
			}
		}
	}
	return append(warnings, b.outputs(r.Input.File).OfOtherMarkets(r.Input)...)
}

func renewal(extension string) string {
	if extension == wordExtension {
		return "build with --format md,pdf,docx"
	}
	return "build without --format"
}
