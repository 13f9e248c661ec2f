package templates

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

func example(t *testing.T, name string, changes ...string) *result.Product {
	t.Helper()
	path := "../examples/" + name + ".toml"
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	p, _ := product.Parse(path, []byte(strings.NewReplacer(changes...).Replace(string(data))))
	r, err := calc.Assess(p)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func worded(t *testing.T, r *result.Product, market, dir string) string {
	t.Helper()
	markdown, err := Markdown(r, market, Options{Dir: dir})
	if err != nil {
		t.Fatal(err)
	}
	return string(markdown)
}

func folderWith(t *testing.T, name, text string) string {
	t.Helper()
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return dir
}

func TestOneBandsPowerChangesOnlyItsLines(t *testing.T) {
	before := strings.Split(worded(t, example(t, "gateway"), "fcc", ""), "\n")
	after := strings.Split(worded(t, example(t, "gateway", "15 ± 1.5", "9.87 ± 1.5"), "fcc", ""), "\n")
	if len(before) != len(after) {
		t.Fatalf("%d lines became %d", len(before), len(after))
	}
	var changed []string
	for i := range before {
		if before[i] != after[i] {
			changed = append(changed, strings.Split(after[i]+"||", "|")[1])
		}
	}
	if want := []string{" Wi-Fi U-NII-1 ", " Wi-Fi U-NII-1 "}; !slices.Equal(changed, want) {
		t.Errorf("changed the lines of %q", changed)
	}
}

func TestOnlyWorstCasesAreWorkedThrough(t *testing.T) {
	for detail, want := range map[string]int{"worst": 3, "all": 10} {
		if got := strings.Count(worded(t, example(t, "gateway", "\nnotes =", "\ndetail = '"+detail+"'\nnotes ="), "fcc", ""), "### MPE calculation"); got != want {
			t.Errorf("detail %s has %d calculations, want %d", detail, got, want)
		}
	}
}

func TestEmptyPartsLeaveNoTrace(t *testing.T) {
	markdown := worded(t, example(t, "starter", "\nnumber =", "\n#", "\nclient =", "\n#", "\nid =", "\n#", `name = "Example Test`, "#"), "fcc", "")
	if trace := regexp.MustCompile(`Client|Issued|file number|FCC ID|Revision|Notes|Figure|Authorization|Model|!\[|\*\*\*\*|<nil>|no value|\n\n\n`).FindString(markdown); trace != "" {
		t.Errorf("%q is in:\n%s", trace, markdown)
	}
}

func TestEachMarketHasItsOwnTerms(t *testing.T) {
	r := example(t, "four-markets")
	for market, c := range map[string]struct{ has, lacks string }{
		"fcc":  {`(?s)FCC ID: 2ZZZZ-AQ7.*mW/cm²`, `RSS|W/m²`},
		"ised": {`(?s)IC: 99999-AQ7.*HVIN: AQ-7.*PMN: .*FVIN: .*W/m².*CNR-102.*à au moins 20 cm`, `FCC|CFR|mW/cm²`},
		"eu":   {`(?s)paper: a4.*2014/53/EU.*1999/519/EC.*V/m`, `FCC|CFR|SI 2017|uncontrolled`},
		"uk":   {`(?s)paper: a4.*SI 2017/1206`, `FCC|CFR|2014/53`},
	} {
		markdown := worded(t, r, market, "")
		if stray := regexp.MustCompile(c.lacks + "|unverified").FindString(markdown); stray != "" || !regexp.MustCompile(c.has).MatchString(markdown) {
			t.Errorf("%s has %q, or lacks %s", market, stray, c.has)
		}
	}
}

func TestCopiesOfTheBuiltInTemplatesChangeNothing(t *testing.T) {
	dir, r := t.TempDir(), example(t, "four-markets")
	if err := os.CopyFS(dir, Files()); err != nil {
		t.Fatal(err)
	}
	for _, market := range r.Input.Markets {
		if worded(t, r, market.ID, dir) != worded(t, r, market.ID, "") {
			t.Errorf("%s differs", market.ID)
		}
	}
}

func TestOverrides(t *testing.T) {
	r := example(t, "gateway")
	own := worded(t, r, "fcc", folderWith(t, "conclusion.md.tmpl", "\ufeff## Opinion  \r\n{{if .Verdict}}\r\n{{.Product.Name}} is {{.Verdict}}.\r\n{{end}}\r\n"))
	if !strings.Contains(own, "\n## Opinion\nBuilding gateway is compliant.\n\n## Notes") || strings.Contains(own, "## Conclusion") {
		t.Errorf("the override is not used:\n%s", own)
	}
	if strings.Contains(worded(t, r, "fcc", folderWith(t, "notes.md.tmpl", "")), "## Notes") {
		t.Error("an empty template does not drop its section")
	}
	if !strings.Contains(worded(t, r, "fcc", ""), "## Conclusion") {
		t.Error("an override outlasts its exhibit")
	}
}

func TestTemplateFaultsNameFileAndLine(t *testing.T) {
	r := example(t, "gateway")
	for _, c := range []struct{ name, text, want string }{
		{"notes.md.tmpl", "a\n{{if .Lab}}\n{{.Lab.Nmae}}\n{{end}}", "notes.md.tmpl:3: error: at <.Lab.Nmae>: there is no Nmae here"},
		{"notes.md.tmpl", "{{/* a */}}\n\n{{shout .}}", `notes.md.tmpl:3: error: function "shout" not defined`},
		{"fcc-mpe.md.tmpl", "\n{{.Figures.Absent}}", "fcc-mpe.md.tmpl:2: error: at <.Figures.Absent>: there is no Absent here"},
		{"fcc-mpe.md.tmpl", `{{market "mpe" .}}`, "endless loop"},
		{"note.md.tmpl", "a", `note.md.tmpl:1: error: no section is named "note"`},
		{"kind-density.md.tmpl", "{{define \"density-results\"}}\na\n{{end}}\n\nLost words.", "kind-density.md.tmpl:5: error: these words are outside"},
		{"notes.md.tmpl.txt", "a", "the editor added .txt"},
	} {
		if _, err := Markdown(r, "fcc", Options{Dir: folderWith(t, c.name, c.text)}); !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("got %v\nwant %s", err, c.want)
		}
	}
}

// Names that the manual gives are promised, and whatever templates can reach here must be in it.
func TestManualListsEveryName(t *testing.T) {
	data, err := os.ReadFile("../docs/templates.md")
	if err != nil {
		t.Fatal(err)
	}
	names, _ := fs.Glob(Files(), "*")
	for i := range names {
		names[i] = strings.TrimSuffix(names[i], extension)
	}
	for name := range functions {
		names = append(names, name)
	}
	seen := map[reflect.Type]bool{}
	var visit func(reflect.Type)
	visit = func(t reflect.Type) {
		for t.Kind() == reflect.Pointer || t.Kind() == reflect.Slice {
			t = t.Elem()
		}
		if seen[t] || t.PkgPath() != reflect.TypeFor[exhibit]().PkgPath() {
			return
		}
		seen[t] = true
		for method := range reflect.PointerTo(t).Methods() {
			names = append(names, method.Name)
		}
		if t.Kind() != reflect.Struct {
			return
		}
		for field := range t.Fields() {
			if field.IsExported() && !field.Anonymous {
				names = append(names, field.Name)
				visit(field.Type)
			}
		}
	}
	visit(reflect.TypeFor[exhibit]())
	for _, name := range names {
		if !regexp.MustCompile("`" + name + "[` ]").Match(data) {
			t.Errorf("the manual lacks %s", name)
		}
	}
}

func TestATemplateThatNeverEndsGetsAnError(t *testing.T) {
	usual := timeFor
	defer func() { timeFor = usual }()
	for text, want := range map[string]string{
		"\n{{if true}}{{range 2000000000}}{{range 2000000000}}{{end}}{{end}}{{end}}":                                                  "notes.md.tmpl:2: error: the templates run for more than",
		`{{define "a"}}{{if lt (len .) 90}}{{template "a" print . "x"}}{{template "a" print . "x"}}{{end}}{{end}}{{template "a" ""}}`: "the templates run for more than",
		`{{$x := "x"}}{{range 99}}{{$x = print $x $x}}{{end}}`:                                                                        "notes.md.tmpl:1: error: ",
	} {
		timeFor = func(*result.Product) time.Duration { return 300 * time.Millisecond }
		_, err := Markdown(example(t, "fyrefly"), "fcc", Options{Dir: folderWith(t, "notes.md.tmpl", text)})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", text, err)
		}
	}
}
