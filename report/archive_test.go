package report

import (
	"bytes"
	"cmp"
	"compress/zlib"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/image/font/gofont/goregular"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
)

// These tests have other programs judge the PDF. CI installs them, and sets this variable so that none is skipped.
const needTools = "RFEXHIBIT_NEED_TOOLS"

func needs(t *testing.T, what string, missing error) {
	t.Helper()
	if missing != nil && os.Getenv(needTools) != "" {
		t.Fatalf("%s is missing: %v", what, missing)
	}
	if missing != nil {
		t.Skipf("this test needs %s: %v", what, missing)
	}
}

func save(t *testing.T, dir, name string, data []byte) string {
	t.Helper()
	path := filepath.Join(dir, name)
	err := os.WriteFile(path, data, 0o666)
	if err != nil {
		t.Fatal(err)
	}
	return path
}

// awkward is a draft with all that PDF/A is strict about: transparency, a palette, a photograph, a further font, links and markup in the properties.
func awkward(t *testing.T) []byte {
	dir := t.TempDir()
	var clear, palette, photo bytes.Buffer
	area := image.Rect(0, 0, 40, 30)
	err := errors.Join(png.Encode(&clear, image.NewNRGBA(area)), jpeg.Encode(&photo, image.NewGray(area), nil),
		png.Encode(&palette, image.NewPaletted(area, color.Palette{color.Black, color.White})))
	if err != nil {
		t.Fatal(err)
	}
	text := "[lab]\nname = 'A & <B> (Жук)'\nfallback_font = 'go.ttf'\n[product]\nname = '\uf800 ệ \"25 ℃\" )'\ndistance = '1 m'\n[report]\ndetail = 'all'\n"
	for name, data := range map[string][]byte{"a.png": clear.Bytes(), "b.png": palette.Bytes(), "c.jpg": photo.Bytes()} {
		text += fmt.Sprintf("[[report.figure]]\nfile = '%s'\n", save(t, dir, name, data))
	}
	for i := range 12 {
		text += fmt.Sprintf(oneRadio, fmt.Sprint("/Parent /Count 0 ", i), "1 W")
	}
	save(t, dir, "go.ttf", goregular.TTF)
	return buildFile(save(t, dir, "p.toml", []byte(text)), Options{Draft: true})[0].PDF
}

func TestPreflightConfirmsPDFA(t *testing.T) {
	_, err := exec.LookPath("java")
	needs(t, "Java", err)
	var jars []string
	for _, name := range []string{"preflight", "pdfbox2", "fontbox2", "xmpbox", "commons-logging", "javax.activation", "jaxb-api"} {
		jars = append(jars, "/usr/share/java/"+name+".jar")
		_, err := os.Stat(jars[len(jars)-1])
		needs(t, "Apache PDFBox Preflight", err)
	}
	dir := t.TempDir()
	pdfs := []string{save(t, dir, "awkward.pdf", awkward(t)), save(t, dir, "styled.pdf", styled(t)), save(t, dir, "bare.pdf", must(Render("x.md", []byte("a"))))}
	for _, path := range must(filepath.Glob("../examples/*.toml")) {
		r, err := calc.AssessFile(path)
		if errors.Is(err, product.ErrLabProfile) {
			continue
		}
		for _, e := range must(Build(must(r, err), Options{})) {
			pdfs = append(pdfs, save(t, dir, filepath.Base(path)+"-"+e.Market+".pdf", e.PDF))
		}
	}
	// One file is spoilt, to see that the validator can say no.
	spoilt := save(t, dir, "spoilt.pdf", bytes.Replace(must(os.ReadFile(pdfs[0])), []byte("/OutputIntents"), []byte("/OutputIntentz"), 1))
	command := exec.Command("java", "-cp", strings.Join(jars, ":"), "org.apache.pdfbox.preflight.Validator_A1b", "batch", dir)
	said, _ := command.CombinedOutput() // its words decide
	for _, path := range append(pdfs, spoilt) {
		_, verdict, _ := strings.Cut(string(said), "The file "+filepath.Base(path)+" is ")
		if !strings.HasPrefix(verdict, map[bool]string{true: "not a valid PDF/A-1b", false: "a valid PDF/A-1b"}[path == spoilt]) {
			t.Errorf("%s is %.600s", filepath.Base(path), cmp.Or(verdict, string(said)))
		}
	}
}

func structureOf(t *testing.T, pdf []byte) string {
	t.Helper()
	_, err := exec.LookPath("pdfinfo")
	needs(t, "pdfinfo", err)
	said := must(exec.Command("pdfinfo", "-struct-text", save(t, t.TempDir(), "x.pdf", pdf)).CombinedOutput())
	return strings.NewReplacer(" (block)", "", ": /Scope /Column", "").Replace(strings.Join(strings.Fields(string(said)), " "))
}

func TestTheStructureIsInReadingOrder(t *testing.T) {
	const markdown = "<!-- header -->\n\nAbove\n\n<!-- footer -->\n\nBelow\n\n<!-- body -->\n\n## Head\n\nOne $x$ two<br>three\n\n- a\n\n> b\n\n" +
		"| c | d |\n|---|---|\n| | e |\n\n![Logo](logo.png)\n"
	const want = `Document H2 "Head" P "One " Formula "x" " two three" L LI Lbl " •" LBody P "a" BlockQuote P "b" Table TR TH "c" TH "d" TR TD TD "e" Figure ""`
	if got := structureOf(t, must(Render("../examples/x.md", []byte(markdown)))); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	long := structureOf(t, must(Render("x.md", []byte("| head |\n|---|\n"+strings.Repeat("| row |\n", 200)))))
	if strings.Count(long, "TH") != 1 || strings.Count(long, `TR TD "row"`) != 200 {
		t.Errorf("a table over several pages reads as %.500s", long)
	}
}

func TestLanguageAndAlternativesAreGiven(t *testing.T) {
	got := read(t, must(Render("../examples/x.md", []byte("<!-- language: fr-CA -->\n\n$10^{x/10}$\n\n![Logo](logo.png)\n\n![](logo.png)\n\n*The front*"))))
	if want := "fr-CA: 10^(x/10), Logo, The front"; got.language+": "+strings.Join(got.alternatives, ", ") != want {
		t.Errorf("%s: %q, want %s", got.language, got.alternatives, want)
	}
}

func TestAParagraphHasItsOwnLanguage(t *testing.T) {
	got := read(t, must(Render("x.md", []byte("> One\n>\n> <!-- paragraph-language: fr-CA -->\n> Deux\n\nThree"))))
	if strings.Join(got.languages, " ") != "fr-CA" || got.language != "en" || got.text() != "One Deux Three" {
		t.Errorf("%q in %s, with parts in %q", got.text(), got.language, got.languages)
	}
}

// checkFont has fontTools verify every table's checksum and read every table, and adds up the whole file.
const checkFont = `
import struct, sys
from fontTools.ttLib import TTFont
data = open(sys.argv[1], "rb").read()
font = TTFont(sys.argv[1], checkChecksums=2, lazy=False)
for tag in font.keys(): font[tag]
assert sum(struct.unpack(">%dI" % (len(data) // 4), data)) % 2**32 == 0xB1B0AFBA
assert struct.unpack(">H", font.reader["cmap"][14:16])[0] == len(font.reader["cmap"]) - 12
for code, name in font.getBestCmap().items():
    assert chr(code).isspace() or len(font["glyf"][name].getCoordinates(font["glyf"])[0]) > 0
`

func TestFontToolsAcceptsEachFont(t *testing.T) {
	const python = "/usr/bin/python3" // the one that Debian's packages serve
	needs(t, "fontTools", exec.Command(python, "-c", "import fontTools").Run())
	pdf := awkward(t)
	starts := regexp.MustCompile(`/Length1 [^>]*>>\nstream\n`).FindAllIndex(pdf, -1)
	tagged := regexp.MustCompile(`/FontName /[A-Z]{6}\+`).FindAll(pdf, -1)
	if len(starts) < 4 || len(tagged) != len(starts) {
		t.Fatalf("%d fonts, %d with a subset's tag", len(starts), len(tagged))
	}
	for i, start := range starts {
		font := must(io.ReadAll(must(zlib.NewReader(bytes.NewReader(pdf[start[1]:])))))
		said, err := exec.Command(python, "-c", checkFont, save(t, t.TempDir(), "f.ttf", font)).CombinedOutput()
		if err != nil || len(said) > 0 {
			t.Errorf("font %d: %v\n%s", i, err, said)
		}
	}
}
