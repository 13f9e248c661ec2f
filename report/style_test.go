package report

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"

	"github.com/rfexhibit/rfexhibit/calc"
)

const signed = `[report]
number = "R-7"
[[report.revision]]
id = "B"
[[report.signatory]]
role = "Approved by"
signature = "signature.png"
[product]
name = "P"
distance = "20 cm"
[[transmitter]]
name = "A"
frequency = "2450 MHz"
eirp = "1 W"
[lab]
name = "Lab"
marks = ["mark.png"]
`

// labFolder holds a signed product with some more lines, and the pictures and fonts of a lab.
func labFolder(t *testing.T, more string) (dir, path string) {
	dir = t.TempDir()
	save(t, dir, "signature.png", must(os.ReadFile("../examples/logo.png")))
	save(t, dir, "mark.png", must(os.ReadFile("../examples/charger-positions.png")))
	save(t, dir, "regular.ttf", goregular.TTF)
	save(t, dir, "bold.ttf", gobold.TTF)
	return dir, save(t, dir, "p.toml", []byte(signed+more))
}

const ownStyle = `[lab.style]
font = ["bold.ttf", "regular.ttf"]
size = 12
colour = "#803300"
margins = "1 in"
header = "line"
cover = "table"
footer = "Form {page}"
contents = true
`

func styled(t *testing.T) []byte {
	_, path := labFolder(t, ownStyle)
	return buildFile(path, Options{})[0].PDF
}

// rendered makes the PDF again from what a build leaves in a folder.
func rendered(t *testing.T, dir string, e Exhibit) []byte {
	err := os.MkdirAll(filepath.Join(dir, "images"), 0o777)
	if err != nil {
		t.Fatal(err)
	}
	for name, data := range e.Images {
		save(t, dir, name, data)
	}
	return must(Render(filepath.Join(dir, "p.md"), e.Markdown))
}

func TestAStyleTravelsInTheMarkdown(t *testing.T) {
	dir, path := labFolder(t, ownStyle)
	e := buildFile(path, Options{})[0]
	if !bytes.Equal(e.PDF, rendered(t, dir, e)) {
		t.Error("the Markdown renders to another PDF")
	}
	got := read(t, e.PDF)
	wantInOrder(t, got.pages[0], "Product P", "Report file number R-7, revision B")
	wantInOrder(t, got.pages[1], "Contents", "1 RF Exposure")
	for _, page := range got.pages[1:] {
		wantInOrder(t, page, "Form {page}")
		wantInOrder(t, page, "R-7, revision B")
	}
	if len(e.Images) != 2 {
		t.Errorf("%d pictures, want the signature and the mark", len(e.Images))
	}
}

func TestEachStyleKeyChangesThePDF(t *testing.T) {
	seen := map[string]string{}
	for _, line := range []string{
		"", "font = 'serif'", "font = 'regular.ttf'", "size = 8", "size = 14", "color = 'navy'", "margins = '10 mm'", "margins = '50 mm'\nsize = 14",
		"header = 'line'", "header = 'none'", "cover = 'table'", "cover = 'none'", "footer = 'F'", "contents = true",
	} {
		_, path := labFolder(t, "[lab.style]\n"+line)
		pdf := string(buildFile(path, Options{})[0].PDF)
		other, isSeen := seen[pdf]
		if isSeen {
			t.Errorf("%q gives the same PDF as %q", line, other)
		}
		seen[pdf] = line
	}
}

func TestADraftIsNotSigned(t *testing.T) {
	_, path := labFolder(t, "")
	for _, isDraft := range []bool{false, true} {
		e := buildFile(path, Options{Draft: isDraft})[0]
		if strings.Contains(fmt.Sprint(string(e.Markdown), e.Images), "signature-") == isDraft {
			t.Errorf("draft: %v, but the signature is there: %v", isDraft, isDraft)
		}
	}
}

func TestFontFilesMustMakeAFamily(t *testing.T) {
	for files, want := range map[string]string{
		"'bold.ttf'": "add the regular one", "['regular.ttf', 'regular.ttf']": "the same style", "'mark.png'": "not a TrueType font",
	} {
		_, path := labFolder(t, "[lab.style]\nfont = "+files)
		_, err := Build(must(calc.AssessFile(path)), Options{})
		if !strings.Contains(fmt.Sprint(err), "p.toml:19") || !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s: got %v, want %q", files, err, want)
		}
	}
}

func TestBadStyleCommentsAreRefused(t *testing.T) {
	for _, comment := range []string{"font: mono", "size: 99 pt", "size: NaN", "color: red", "margins: 20 mm", "margins: 1 m, 1 m, 1 m, 1 m", "header: x", "cover: x", "contents: x", "font-file:", "font-file: absent.ttf"} {
		_, err := Render("x.md", []byte("Text\n\n<!-- style-"+comment+" -->\n"))
		if !strings.HasPrefix(fmt.Sprint(err), "x.md:3: error") {
			t.Errorf("%s: got %v", comment, err)
		}
	}
}

func TestATemplateHasPageNumbersAndItsOwnPictures(t *testing.T) {
	dir, path := labFolder(t, "templates = 'wording'")
	wording := filepath.Join(dir, "wording")
	err := os.Mkdir(wording, 0o777)
	if err != nil {
		t.Fatal(err)
	}
	save(t, wording, "our seal.png", must(os.ReadFile("../examples/logo.png")))
	save(t, wording, "header.md.tmpl", []byte("<!-- header -->\n\n| | |\n|---|---|\n| ![Seal](<our seal.png>) | Sheet {page}/{pages} |\n"))
	e := buildFile(path, Options{})[0]
	pages := read(t, e.PDF).pages
	for i, page := range pages[1:] {
		wantInOrder(t, page, fmt.Sprintf("Sheet %d/%d", i+2, len(pages)))
	}
	if !bytes.Contains(e.Markdown, []byte("images/our-seal-")) || !bytes.Equal(e.PDF, rendered(t, t.TempDir(), e)) {
		t.Errorf("the picture does not travel with the Markdown:\n%s", e.Markdown)
	}
}

func TestSignaturesNeverStandAlone(t *testing.T) {
	const signatures = "## Revisions\n\n| No. |\n|---|\n| 1 |\n| 2 |\n\n## Authorization\n\n<!-- signatures -->\n| Role | Signature |\n|---|---|\n| A | |\n| B | |\n\n---\n\nEnd\n"
	for lines := 20; lines < 45; lines++ {
		pages := read(t, must(Render("x.md", []byte("## Conclusion\n\n"+strings.Repeat("Text.\n\n", lines)+signatures)))).pages
		wantInOrder(t, pages[len(pages)-1], "Text.", "Authorization", "End")
	}
}

func TestASummaryWithoutACoverFitsTwoPages(t *testing.T) {
	got := read(t, buildFile("../examples/house-style.toml", Options{})[0].PDF)
	if len(got.pages) != 2 {
		t.Fatalf("%d pages", len(got.pages))
	}
	// 2 dBm + 1 dB is 2.00 mW, and Table B.2 of KDB 447498 D04 rounds the threshold to 3 mW.
	wantInOrder(t, got.text(), "Compliant.", "2ZZZZ-TS2", "Example Test Laboratory", "Bluetooth LE 2480 3.00 1.50 5 2.00 2.72 0.734 Exempt", "SAR evaluation is not required")
}
