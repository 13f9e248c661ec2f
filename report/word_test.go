package report

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// Word itself is not tried. python-docx, pandoc and LibreOffice read the files in its place.

var onlyWord = Options{NoPDF: true, Word: true}

func output(t *testing.T, program string, args ...string) string {
	t.Helper()
	_, err := exec.LookPath(program)
	needs(t, program, err)
	printed, err := exec.Command(program, args...).Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", program, err, printed)
	}
	return strings.ReplaceAll(string(printed), "\u00a0", " ")
}

func byPythonDocx(t *testing.T, word []byte) string {
	t.Helper()
	const python = "/usr/bin/python3" // the one that has Debian's packages
	needs(t, "python-docx", exec.Command(python, "-c", "import docx").Run())
	return output(t, python, "-X", "utf8", "testdata/read_word.py", save(t, t.TempDir(), "e.docx", word))
}

func wantWellFormed(t *testing.T, word []byte) {
	t.Helper()
	for _, part := range must(zip.NewReader(bytes.NewReader(word), int64(len(word)))).File {
		if strings.Contains(part.Name, "/media/") {
			continue
		}
		decoder := xml.NewDecoder(must(part.Open()))
		var err error
		for err == nil {
			_, err = decoder.Token()
		}
		if err != io.EOF {
			t.Fatalf("%s: %v", part.Name, err)
		}
	}
}

func TestWordIsTheSameEachTime(t *testing.T) {
	first, second := buildFile("../examples/link.toml", onlyWord)[0], buildFile("../examples/link.toml", onlyWord)[0]
	wantWellFormed(t, first.Word)
	if !bytes.Equal(first.Word, second.Word) || buildFile("../examples/link.toml", Options{})[0].Word != nil {
		t.Error("two builds differ, or a Word file was made unasked")
	}
}

func TestWordHasNamedStylesAndTheHeaderBox(t *testing.T) {
	wantInOrder(t, byPythonDocx(t, buildFile("../examples/fyrefly.toml", onlyWord)[0].Word),
		"title: RF Exposure – FCC: fyrefly", "font: Arial 19",
		"header table: Client | Cognitive Systems Corp. |", "Cover Title: Exhibit: RF Exposure – FCC",
		"Heading 1: RF Exposure – FCC", "Verdict: Compliant. The product meets", "Heading 2: MPE calculation",
		"repeated row: Transmitter | Frequency (MHz)", "row: DTS | 2412 | 20.10 | 1.20 | 20 | 0.0268 | 1.0", "pictures: 1")
}

func TestWordHasTheLabsStyle(t *testing.T) {
	_, path := labFolder(t, ownStyle)
	wantInOrder(t, byPythonDocx(t, buildFile(path, onlyWord)[0].Word),
		"font: Go 24", "heading colour: 803300", "left margin: 72.0", "TOC Heading: Contents", "Caption: Table 1:", "pictures: 2")
	wantInOrder(t, byPythonDocx(t, buildFile(path, Options{NoPDF: true, Word: true, Draft: true})[0].Word),
		"header Draft Mark: DRAFT", "header Draft Mark: DRAFT", "pictures: 1") // the mark, and no signature
}

func TestUsersTextStaysTextInWord(t *testing.T) {
	const name = `</w:t><w:br/> & "{page}" $x$ {number}`
	text := fmt.Sprintf("[product]\nname = '%s'\ndistance = '1 m'\n[[transmitter]]\nname = '%[1]s'\nfrequency = '1 GHz'\neirp = '1 W'", name)
	word := must(buildText(text, onlyWord))[0].Word
	wantWellFormed(t, word)
	wantInOrder(t, byPythonDocx(t, word), "title: RF Exposure – FCC: "+name, "Product | "+name, "Cover: "+name, "row: "+name)
}

var (
	decimalNumber = regexp.MustCompile(`\d+\.\d+`)
	hiddenOrPath  = regexp.MustCompile(`(?s)<!-- cover -->.*<!-- body -->|<!--.*?-->|!\[.*?\]\(.*?\)`)
)

func TestPandocFindsEveryNumberAndEquation(t *testing.T) {
	for _, name := range []string{"fyrefly", "gateway", "cellular-module", "charger"} {
		e := buildFile("../examples/"+name+".toml", onlyWord)[0]
		got := output(t, "pandoc", "-t", "markdown", "--wrap=none", save(t, t.TempDir(), "e.docx", e.Word))
		found := decimalNumber.FindAllString(got, -1)
		for _, number := range decimalNumber.FindAllString(hiddenOrPath.ReplaceAllString(string(e.Markdown), ""), -1) {
			at := slices.Index(found, number)
			if at < 0 {
				t.Fatalf("%s: %s is missing, or out of its order:\n%s", name, number, got)
			}
			found = found[at+1:]
		}
		if name == "fyrefly" {
			wantInOrder(t, got, `$$X = \frac{P}{d} \times \sqrt{f_{\text{GHz}}} \leq N$$`, `\frac{\text{EIRP}}{4\pi R^{2}}`)
		}
	}
}

func TestLibreOfficeDrawsEveryPage(t *testing.T) {
	dir := t.TempDir()
	word := buildFile("../examples/four-markets.toml", Options{NoPDF: true, Word: true, Draft: true})[1].Word
	output(t, "soffice", "-env:UserInstallation=file://"+filepath.ToSlash(dir), "--headless", "--convert-to", "pdf", "--outdir", dir, save(t, dir, "e.docx", word))
	var drawn readBack
	for page := range strings.SplitSeq(strings.TrimSuffix(output(t, "pdftotext", "-layout", filepath.Join(dir, "e.pdf"), "-"), "\f"), "\f") {
		drawn.pages = append(drawn.pages, strings.Join(strings.Fields(page), " "))
	}
	for i, page := range drawn.pages[1:] {
		for _, words := range []string{"DRAFT", "Client Example Instruments Ltd.", fmt.Sprintf("Page %d of %d", i+2, len(drawn.pages))} {
			if !strings.Contains(page, words) {
				t.Errorf("page %d lacks %q", i+2, words)
			}
		}
	}
	if strings.Contains(drawn.text(), "¿") || !strings.Contains(drawn.text(), "0.02619") {
		t.Error("an equation is marked as faulty, or is missing")
	}
	conclusion := slices.IndexFunc(drawn.pages, func(page string) bool { return strings.Contains(page, "7 Conclusion The product") })
	if !regexp.MustCompile(fmt.Sprintf(`7 Conclusion[. ]+%d `, conclusion+1)).MatchString(drawn.pages[1]) {
		t.Errorf("the conclusion is on page %d, but the contents are: %s", conclusion+1, drawn.pages[1])
	}
}

func FuzzWord(f *testing.F) {
	f.Add("> - a\n>   1. $x_1^2$\n>\n> | a |\n> |--|\n\n<!-- page-break -->\n<!-- contents: C -->\n# \n\n---\n\n$$\\left(\\frac{}{}\\right.$$")
	f.Add("<!-- header -->\n\n| a |\n|--|\n\n<!-- footer -->\n\n- {page}\n\n<!-- body -->\n\n| | |\n|--|--|")
	f.Fuzz(func(t *testing.T, markdown string) {
		if strings.Contains(markdown, "![") || strings.Contains(markdown, "font") {
			return // the fuzzer is not to open files
		}
		word, err := renderWord([]byte("<!-- rfexhibit format: 1 -->\n"+markdown), newAssets(t.TempDir()))
		if err == nil {
			wantWellFormed(t, word)
		}
	})
}
