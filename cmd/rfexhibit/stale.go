package main

import (
	"bytes"
	"errors"
	"io/fs"
	"path/filepath"
	"slices"

	"github.com/aymanbagabas/go-udiff"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/report"
)

// compare is "build --check": it prints how the Markdown on disk differs from a new build.
func (b *builder) compare(r *result.Product, exhibits []report.Exhibit, o *outcome) error {
	outOfDate := func(path string) {
		o.outOfDate = true
		o.warn(path, `it is missing or out of date; run "rfexhibit build" without --check`)
	}
	for _, e := range exhibits {
		path := b.base(r.Input.File, e.Market) + markdownExtension
		old, err := readMarkdown(path)
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return fault(path, "%v", err)
		}
		if old != string(e.Markdown) {
			outOfDate(path)
			o.stdout.WriteString(udiff.Unified(filepath.ToSlash(path), filepath.ToSlash(path), old, string(e.Markdown)))
		}
	}
	for _, image := range b.images(r, exhibits) {
		if old, _ := readOutput(b.folder(r.Input.File), image.path); !bytes.Equal(old, image.data) {
			outOfDate(image.path)
		}
	}
	if r.Verdict != result.Compliant {
		o.warn(r.Input.File, "the verdict is %s, so the exit status is at least 1", r.Verdict)
	}
	o.diagnostics = append(o.diagnostics, b.otherMarkets(r)...)
	return nil
}

// readMarkdown overlooks the line ends that Git gives a file on Windows.
func readMarkdown(path string) (string, error) {
	data, err := readOutput(filepath.Dir(path), path)
	if err != nil {
		return "", err
	}
	return product.DecodeText(data)
}

// leftBehind warns of the files from earlier builds that this one will contradict and not replace.
func (b *builder) leftBehind(r *result.Product, exhibits []report.Exhibit) (warnings product.Diagnostics) {
	for _, e := range exhibits {
		for _, extension := range []string{markdownExtension, pdfExtension} {
			base := b.base(r.Input.File, e.Market)
			if b.writes(extension) || !exists(base+extension) {
				continue
			}
			if old, _ := readMarkdown(base + markdownExtension); old != string(e.Markdown) {
				warnings = append(warnings, product.Place{File: base + extension}.Warnf("it is from an earlier build and may be out of date; build without --format to renew it"))
			}
		}
	}
	return append(warnings, b.otherMarkets(r)...)
}

func (b *builder) otherMarkets(r *result.Product) (warnings product.Diagnostics) {
	for _, market := range calc.Markets() {
		if slices.ContainsFunc(r.Input.Markets, func(m product.Market) bool { return m.ID == market }) {
			continue
		}
		for _, extension := range []string{markdownExtension, pdfExtension} {
			if path := b.base(r.Input.File, market) + extension; exists(path) {
				warnings = append(warnings, product.Place{File: path}.Warnf("%s has no [%s] table, so this exhibit was not renewed; remove it, or add the table", r.Input.File, market))
			}
		}
	}
	return warnings
}
