package report

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/image/font/gofont/goregular"

	"github.com/klippa-app/go-pdfium/responses"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
)

func buildFile(path string, o Options) []Exhibit { return must(Build(must(calc.AssessFile(path)), o)) }

func buildText(text string, o Options) ([]Exhibit, error) {
	return Build(must(calc.Assess(must(product.Parse("../examples/test.toml", []byte(text))))), o)
}

func wantInOrder(t *testing.T, text string, parts ...string) {
	t.Helper()
	rest := text
	for _, part := range parts {
		var found bool
		_, rest, found = strings.Cut(rest, part)
		if !found {
			t.Fatalf("%q is missing, or out of order, in:\n%s", part, text)
		}
	}
}

// The figures are those of the public filing for this product.
func TestFyrefly(t *testing.T) {
	pdf := buildFile("../examples/fyrefly.toml", Options{})[0].PDF
	got := read(t, pdf)
	if n := len(got.pages); n != 4 || len(pdf) > 150_000 {
		t.Fatalf("%d pages in %d bytes", n, len(pdf))
	}
	wantInOrder(t, got.pages[0], "Exhibit: RF Exposure – FCC", "FCC ID: 2AJF766260001", "7169001963-000", "Only complete copies")
	for i, page := range got.pages[1:] {
		wantInOrder(t, page, "Client Cognitive Systems Corp.", "Product fyrefly", "Standard(s)", fmt.Sprintf("Page %d of %d", i+2, len(got.pages)), "7169001963-000")
	}
	wantInOrder(t, got.text(), "Compliant.", "mobile device", "20 cm", "Z64-WL18DBMOD", "co-location", "P = 10^(P_dBm/10) = 10^(20.10/10) = 102.33 mW", "SAR test exclusion guidance",
		"95.6 mW", "1596 mW", "102.33 mW", "Maximum permissible exposure", "0.0268 mW/cm²", "1.0 mW/cm²", "Conclusion", "End of report")
	if i := strings.IndexAny(got.text(), `\${}|*`); i >= 0 {
		t.Errorf("raw TeX or Markdown shows: %.40s", got.text()[i:])
	}
	if got.title != "RF Exposure – FCC: fyrefly" || got.author != "Example Test Laboratory" || got.width != 612 {
		t.Errorf("title %q, author %q, width %v", got.title, got.author, got.width)
	}
}

func TestEveryExampleReadsBackAndRendersAlike(t *testing.T) {
	for _, path := range must(filepath.Glob("../examples/*.toml")) {
		r, err := calc.AssessFile(path)
		if errors.Is(err, product.ErrLabProfile) {
			continue
		}
		again := buildFile(path, Options{})
		for i, e := range must(Build(must(r, err), Options{})) {
			if !bytes.Equal(e.PDF, again[i].PDF) || !bytes.Equal(e.PDF, must(Render("../examples/any.md", e.Markdown))) {
				t.Errorf("%s, %s: the PDF differs between builds, or from that of its Markdown", path, e.Market)
			}
			got := read(t, e.PDF)
			if a4 := e.Market == "eu" || e.Market == "uk"; a4 != (got.width < 600) || len(got.bookmarks) < 4 {
				t.Errorf("%s, %s: width %v, with %d bookmarks", path, e.Market, got.width, len(got.bookmarks))
			}
			for _, b := range got.bookmarks {
				wantInOrder(t, got.pages[b.DestInfo.PageIndex], strings.Join(strings.Fields(b.Title), " "))
			}
		}
	}
}

const oneRadio = "[[transmitter]]\nname = '''%s'''\nfrequency = '2450 MHz'\neirp = '%s'\n"

func TestAFailureIsOnTheFirstBodyPage(t *testing.T) {
	for distance, want := range map[string]string{"20 cm": "Not compliant.", "5 mm": "Evaluation required."} {
		exhibits := must(buildText(fmt.Sprintf("[product]\nname = 'P'\ndistance = '%s'\n"+oneRadio, distance, "A", "10 W"), Options{Draft: true}))
		got := read(t, exhibits[0].PDF)
		wantInOrder(t, got.pages[1], want)
		for _, page := range got.pages {
			wantInOrder(t, page, "DRAFT")
		}
	}
}

func TestUsersTextComesOutAsTyped(t *testing.T) {
	for _, text := range []string{
		`a|b \| *c* _d_ **`, "$5 or $6 \\frac `e`", `<b>&amp; &#65; [f](g) ![h]`, "# i", "1. j", "- k", "--> {nb} {page} {{.L}} ~~m~~", "Ζεύς Жук Việt (n\\)", "---", "o\\", "“p”",
	} {
		file := fmt.Sprintf("[report]\nnumber = '''%[1]s'''\nnotes = '''%[1]s'''\n[lab]\nname = '''%[1]s'''\n[product]\nname = '''%[1]s'''\nclient = '''%[1]s'''\n"+
			"[[condition]]\nname = '''%[1]s'''\ndistance = '20 cm'\n", text) + fmt.Sprintf(oneRadio+oneRadio, text, "1 W", "B", "1 W")
		got := read(t, must(buildText(file, Options{}))[0].PDF)
		wantInOrder(t, got.text(), "Client "+text+" Product "+text+" ", "Summary of results", text+" MPE evaluation", "Pass",
			text+" + B", "Report file number: "+text, "MPE calculation: "+text+", ", "The product, "+text+", meets", "Notes "+text+" End of report")
		if got.author != text || got.title != "RF Exposure – FCC: "+text || !slices.ContainsFunc(got.bookmarks, func(b responses.GetBookmarksBookmark) bool { return b.Title == "Simultaneous transmission ("+text+")" }) {
			t.Errorf("%s: author %q, title %q, bookmarks %+v", text, got.author, got.title, got.bookmarks[0].Children)
		}
	}
}

// Extracted text would be right even if the glyph were missing.
func TestEachKindOfCharacterLeavesInk(t *testing.T) {
	var markdown string
	const characters = "Aé€µ×−≤≥πλ∑Жệ"
	for _, r := range characters {
		markdown += fmt.Sprintf("%s\n\n<!-- page-break -->\n\n", strings.Repeat(string(r), 20))
	}
	got, seen := read(t, must(Render("x.md", []byte(markdown)))), map[int]bool{0: true}
	for i, r := range []rune(characters) {
		if got.pages[i] != strings.Repeat(string(r), 20) || seen[got.inked[i]] {
			t.Errorf("%c reads as %q, and has no ink of its own: %d", r, got.pages[i], got.inked[i])
		}
		seen[got.inked[i]] = true
	}
}

func TestFallbackFontAndFiguresTravelWithTheMarkdown(t *testing.T) {
	dir := t.TempDir()
	const gopher = "\uf800" // a private character, which only the Go fonts have
	for name, data := range map[string][]byte{
		"go.ttf": goregular.TTF, "Front view.png": must(os.ReadFile("../examples/logo.png")),
		"p.toml": fmt.Appendf(nil, "[[report.figure]]\nfile = 'Front view.png'\ncaption = 'Antennas'\n[lab]\nfallback_font = 'go.ttf'\n"+
			"[product]\nname = 'P'\nclient = 'A%sB'\ndistance = '1 m'\n"+oneRadio, gopher, "A", "1 W"),
	} {
		if err := os.WriteFile(filepath.Join(dir, name), data, 0o666); err != nil {
			t.Fatal(err)
		}
	}
	out := filepath.Join(dir, "out")
	e := buildFile(filepath.Join(dir, "p.toml"), Options{Dir: out})[0]
	wantInOrder(t, string(e.Markdown), "fallback-font: ../go.ttf", "](images/front-view-")
	wantInOrder(t, read(t, e.PDF).text(), "Client A"+gopher+"B", "Figure 1: Antennas")
	for name, data := range e.Images {
		if err := errors.Join(os.MkdirAll(filepath.Join(out, "images"), 0o777), os.WriteFile(filepath.Join(out, name), data, 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	if !bytes.Equal(e.PDF, must(Render(filepath.Join(out, "p-fcc.md"), e.Markdown))) {
		t.Error("the Markdown renders to another PDF")
	}
}

func TestFaultsAreTracedToTheUsersFile(t *testing.T) {
	templates := t.TempDir()
	if err := os.WriteFile(filepath.Join(templates, "notes.md.tmpl"), []byte("## Notes\n\nSee [our site](https://example.com).\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	for want, c := range map[string]struct{ keys, templates string }{
		"test.toml:4: error: product.client: the character 😀 (U+1F600)": {keys: "client = 'A😀'"},
		"test.toml:5: error: lab.logo: ":                                {keys: "[lab]\nlogo = 'lab.toml'"},
		"test.toml:5: error: lab.fallback_font: ":                       {keys: "[lab]\nfallback_font = 'logo.png'"},
		"notes.md.tmpl:3: error: the PDF cannot show a link":            {templates: templates},
	} {
		_, err := buildText("[product]\nname = 'P'\ndistance = '1 m'\n"+c.keys+"\n"+fmt.Sprintf(oneRadio, "A", "1 W"), Options{Templates: c.templates})
		wantInOrder(t, fmt.Sprint(err), want)
	}
}

func TestMarkdownThatCannotBeDrawnIsRefused(t *testing.T) {
	for markdown, want := range map[string]string{
		"a\n\n    code":                "x.md:3: error: the PDF cannot show a code block",
		"a\nb <u>c</u>":                "x.md:2: error: the PDF cannot show the HTML tag <u>",
		"<div>a</div>":                 "x.md:1: error: the PDF cannot show HTML",
		"~~a~~":                        "struck-out",
		"[a]: b":                       "a link",
		"| a |\n|---|\n| b | c |":      "x.md:3: error: the row has more cells",
		"a\n\n$$\n\\int\n$$":           "x.md:3: error: in a formula",
		"$$\na":                        "does not close",
		"![](absent.png)":              "x.md:1: error: absent.png: there is no such picture",
		"<!-- rfexhibit format: 2 -->": "not format 2",
		"<!-- bars -->\n\ntext":        "a table must follow",
		"":                             "nothing to print",
	} {
		_, err := Render("x.md", []byte(markdown))
		wantInOrder(t, fmt.Sprint(err), want)
	}
}

// Any Markdown gives a PDF or a located error.
func FuzzRender(f *testing.F) {
	f.Add("<!-- cover -->\n# A\n<!-- header -->\n| a | b |\n|-|-|\n| c | d |\n\ne\n<!-- footer -->\nf\n<!-- body -->\n## G\n> 1. *h* $x^2$\n\n<!-- bars: L -->\n| i |\n|-:|\n| 0.5 |\n\n$$\n\\frac12\n$$\n---")
	f.Fuzz(func(t *testing.T, markdown string) {
		if strings.Contains(markdown, "![") || strings.Contains(markdown, "fallback-font") {
			return // the fuzzer is not to open files
		}
		pdf, err := Render("x.md", []byte(markdown))
		if _, located := errors.AsType[product.Diagnostics](err); !located && !bytes.HasPrefix(pdf, []byte("%PDF")) {
			t.Errorf("no PDF, and the error %v", err)
		}
	})
}

func TestEverySpellingOfAFormulaDrawsTheSame(t *testing.T) {
	const tex = `S = \frac{P\,G}{4 \pi R^2}`
	for dollars, github := range map[string]string{"$$\n" + tex + "\n$$\n": "```math\n" + tex + "\n```\n", "So $" + tex + "$.": "So $`" + tex + "`$."} {
		if !bytes.Equal(must(Render("x.md", []byte(dollars))), must(Render("x.md", []byte(github)))) {
			t.Errorf("%q is not drawn as %q", github, dollars)
		}
	}
}
