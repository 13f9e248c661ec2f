package editor

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/cmd/internal/lazy"
	"github.com/rfexhibit/rfexhibit/report"
)

var aDate = lazy.Compile(`\d{4}-\d\d-\d\d`)

// wasIssued errs towards yes: any date in the earlier exhibit counts, and so does one whose Markdown is gone.
func wasIssued(markdown string, p *product.Product) bool {
	isIssuedNow := !p.Report.Issued.IsZero() || p.Report.Revisions != nil
	return !strings.Contains(markdown, "\n<!-- draft: ") && (isIssuedNow || markdown == "" || aDate().MatchString(markdown))
}

var (
	issueDate = lazy.Compile(`Issued: (\d{4}-\d\d-\d\d)`)
	revision  = lazy.Compile(`, revision (\w{1,20})`)
)

// versionOf is an exhibit's issue date and revision, or else the day on which it was written.
func versionOf(markdown string, written time.Time) string {
	version := written.Format(time.DateOnly)
	date, id := issueDate().FindStringSubmatch(markdown), revision().FindStringSubmatch(markdown)
	if date != nil {
		version = date[1]
	}
	if id != nil {
		version += "-revision-" + id[1]
	}
	return version
}

// superseded makes copies of the issued PDFs and Word files that a build will replace with different ones.
func superseded(outputs files.Outputs, p *product.Product, exhibits []report.Exhibit) (copies []files.File, err error) {
	for _, exhibit := range exhibits {
		base := outputs.Base(exhibit.Market)
		markdown, _ := files.ReadMarkdown(base + ".md")
		if !wasIssued(markdown, p) {
			continue
		}
		for _, next := range []files.File{{Path: base + ".pdf", Data: exhibit.PDF}, {Path: base + ".docx", Data: exhibit.Word}} {
			info, err := os.Stat(next.Path)
			if err != nil || !outputs.Word && filepath.Ext(next.Path) == ".docx" {
				continue
			}
			old, err := files.ReadOutput(outputs.Folder, next.Path)
			if err != nil {
				return nil, files.Fault(next.Path, "%v", err)
			}
			if !bytes.Equal(old, next.Data) {
				// The digest keeps two versions of one day apart.
				name := fmt.Sprintf("%s-%s-%.8s%s", filepath.Base(base), versionOf(markdown, info.ModTime()), digest(old), filepath.Ext(next.Path))
				copies = append(copies, files.File{Path: filepath.Join(outputs.Folder, "superseded", name), Data: old})
			}
		}
	}
	return copies, nil
}
