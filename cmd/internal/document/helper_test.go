package document

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/jung-kurt/gofpdf"

	"github.com/rfexhibit/rfexhibit/cmd/internal/document/pdf"
	"github.com/rfexhibit/rfexhibit/cmd/internal/proposal"
)

func TestMain(m *testing.M) {
	pdf.ServeIfChild()
	m.Run()
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// needs skips a test that lacks a program, except in CI.
func needs(t *testing.T, program string, args ...string) {
	t.Helper()
	err := exec.Command(program, args...).Run()
	if err != nil && os.Getenv("RFEXHIBIT_NEED_TOOLS") != "" {
		t.Fatalf("%s %v: %v", program, args, err)
	}
	if err != nil {
		t.Skipf("this test needs %s %v", program, args)
	}
}

func parse(t testing.TB, data []byte) (*Opened, error) {
	return Parse(t.Context(), "exhibit", data, proposal.Choices{}, func() {})
}

// found puts an audit into words: the verdict, how many results agree, and those that differ with their places.
func found(t testing.TB, data []byte) string {
	o, err := parse(t, data)
	if err != nil {
		return err.Error()
	}
	words := fmt.Sprint(o.Audit.Verdict, "; ", len(o.Audit.Claims)-len(o.Audit.Disputed()), " agree")
	for _, c := range o.Audit.Claims {
		if !c.Agrees {
			place, _, _ := strings.Cut(c.Place.Key, ",")
			words += "; " + strings.Fields(c.Claimed.Text)[0] + " differs in " + place
		}
	}
	return words
}

// drawn makes a PDF with gofpdf's own cells. Each page is lines of text, and rows whose cells have "|" between them.
func drawn(pages ...string) []byte { return written(draft(pages...)) }

func draft(pages ...string) *gofpdf.Fpdf {
	f := gofpdf.New("L", "pt", "A4", "")
	f.SetFont("Helvetica", "", 9)
	for _, page := range pages {
		f.AddPage()
		for line := range strings.SplitSeq(page, "\n") {
			cells, border := strings.Split(line, "|"), "1"
			if len(cells) == 1 {
				border = ""
			}
			for _, cell := range cells {
				f.CellFormat(110, 16, cell, border, 0, "L", false, 0, "")
			}
			f.Ln(-1)
		}
	}
	return f
}

func written(f *gofpdf.Fpdf) []byte {
	var out bytes.Buffer
	err := f.Output(&out)
	return must(out.Bytes(), err)
}
