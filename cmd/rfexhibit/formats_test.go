package main

import (
	"archive/zip"
	"bytes"
	"crypto/rand"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

var oneRow = [][]string{{"Mode", "Frequency (MHz)", "EIRP (mW)", "Distance (cm)", "Power density (mW/cm2)"}, {"A", "2412", "100", "20", "0.0199"}}

func wantAudit(t *testing.T, path string, want status, words string) {
	t.Helper()
	var printed bytes.Buffer
	got := run(t.Context(), []string{"audit", path}, &printed, &printed)
	if got != want || !strings.Contains(printed.String(), words) {
		t.Errorf("%s: status %d, want %d and %q:\n%s", filepath.Base(path), got, want, words, &printed)
	}
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestOtherFormatsGetTheirOwnAdvice(t *testing.T) {
	_, err := exec.LookPath("soffice")
	if err != nil && os.Getenv("RFEXHIBIT_NEED_TOOLS") == "" {
		t.Skip("this test needs LibreOffice")
	}
	dir := t.TempDir()
	const text = "Mode,Power\nA,20\n"
	check(t, os.WriteFile(filepath.Join(dir, "t.txt"), []byte(text), 0o666))
	for format, words := range map[string]string{"doc": "save it as .docx", "odt": "save it as .docx", "rtf": "save it as .docx"} {
		check(t, exec.Command("soffice", "-env:UserInstallation=file://"+dir, "--headless", "--convert-to", format, "--outdir", dir, filepath.Join(dir, "t.txt")).Run())
		misnamed := filepath.Join(dir, format+".xlsx")
		check(t, os.Rename(filepath.Join(dir, "t."+format), misnamed))
		wantAudit(t, misnamed, 2, words)
	}
	check(t, os.WriteFile(filepath.Join(dir, "t.csv"), []byte(text), 0o666))
	for _, format := range []string{"xls", "ods"} {
		check(t, exec.Command("soffice", "-env:UserInstallation=file://"+dir, "--headless", "--convert-to", format, "--outdir", dir, filepath.Join(dir, "t.csv")).Run())
		wantAudit(t, filepath.Join(dir, "t."+format), 2, "(."+format+"); open it in Excel or LibreOffice")
	}
}

func TestAWorkbookWithAPassword(t *testing.T) {
	path := filepath.Join(t.TempDir(), "t.xlsx")
	check(t, excelize.NewFile().SaveAs(path, excelize.Options{Password: "secret"}))
	wantAudit(t, path, 2, "open it with its password")
}

func TestAWorkbookWithLargePictures(t *testing.T) {
	var small, large bytes.Buffer
	check(t, writeWorkbook(oneRow, &small))
	parts, err := zip.NewReader(bytes.NewReader(small.Bytes()), int64(small.Len()))
	check(t, err)
	book := zip.NewWriter(&large)
	for _, part := range parts.File {
		check(t, book.Copy(part))
	}
	photo, err := book.CreateHeader(&zip.FileHeader{Name: "xl/media/image1.jpeg"})
	check(t, err)
	_, err = io.CopyN(photo, rand.Reader, 40<<20)
	check(t, err)
	check(t, book.Close())
	path := filepath.Join(t.TempDir(), "t.xlsx")
	check(t, os.WriteFile(path, large.Bytes(), 0o666))
	wantAudit(t, path, 0, "The one result agrees")
}
