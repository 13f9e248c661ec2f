package document

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/report"
)

func pick(r *rand.Rand, choices ...string) string { return choices[r.IntN(len(choices))] }

func randomProduct(r *rand.Rand) string {
	distance, strongest := pick(r, "20 cm", "35 cm", "2 m"), 36.0
	if r.IntN(3) == 0 {
		distance, strongest = pick(r, "5 mm", "12 mm", "25 mm", "10 cm"), 12
	}
	text := fmt.Sprintf("[product]\nname = 'P'\ndistance = '%s'\n%s\n%s\n", distance,
		pick(r, "", "", "", "population = 'occupational'"),
		pick(r, "[fcc]", "[fcc]\nprocedure = 'd01'", "[ised]", "[ised]\nissue = 5", "[ised]\ninterpolate_distance = true", "[eu]", "[uk]", "[au]"))
	for i := range 1 + r.IntN(4) {
		text += fmt.Sprintf("[[transmitter]]\nname = 'Radio %c'\nfrequency = '%s MHz'\n", 'A'+i,
			pick(r, "433.92", "699-716", "902-928", "1850-1910", "2402-2480", "5150-5250"))
		text += fmt.Sprintf(pick(r, "eirp = '%.1f dBm' # and no gain of %.1f dBi", "power = '%.2f dBm'\ngain = '%.1f dBi'\n"+pick(r, "", "tune_up = '1.5 dB'", "cable_loss = '1 dB'"))+"\n",
			strongest-25*r.Float64(), 8*r.Float64()-2)
		text += pick(r, "", "", "duty_cycle = '40 %'") + "\n"
	}
	return text
}

// rowsRatio is the ratio in the first row of the first table of results.
var rowsRatio = regexp.MustCompile(`(?m)^\| Transmitter \|.*\| Ratio \|.*\n.*\n(.*)`)

// spoilt lowers that ratio by a third. One that the rule rounds to 0 becomes 0.9.
func spoilt(markdown string) (changed, ratio string) {
	table := rowsRatio.FindStringSubmatch(markdown)
	column := strings.Count(table[0][:strings.Index(table[0], "| Ratio |")], "|") + 1
	cells := strings.Split(table[1], "|")
	ratio = strconv.FormatFloat(cmp.Or(must(strconv.ParseFloat(strings.TrimSpace(cells[column]), 64))*2/3, 0.9), 'f', 8, 64)
	cells[column] = " " + ratio + " "
	return strings.Replace(markdown, table[1], strings.Join(cells, "|"), 1), ratio
}

func TestOurOwnExhibitsAgree(t *testing.T) {
	const products, withPDF = 120, 8 // a PDF takes a hundred times as long
	r := rand.New(rand.NewPCG(22, 1))
	for i := range products {
		text := randomProduct(r)
		p, _ := product.Parse("p.toml", []byte(text))
		assessed := must(calc.Assess(p))
		e := must(report.Build(assessed, report.Options{Word: true, NoPDF: i >= withPDF}))[0]
		if !rowsRatio.Match(e.Markdown) { // no method applies
			continue
		}
		markdown, ratio := spoilt(string(e.Markdown))
		wantOnly(t, text, e.Word, e.Verdict)
		wantOnly(t, text, wordOf(t, assessed, markdown), e.Verdict, ratio)
		if i < withPDF {
			wantOnly(t, text, e.PDF, e.Verdict)
			wantOnly(t, text, must(report.Render("e.md", []byte(markdown))), e.Verdict, ratio)
		}
	}
}

// wordOf builds with a template that is the Markdown itself.
func wordOf(t *testing.T, r *result.Product, markdown string) []byte {
	dir := t.TempDir()
	template := "{{" + strconv.Quote(markdown) + "}}"
	err := os.WriteFile(filepath.Join(dir, "exhibit.md.tmpl"), []byte(template), 0o666)
	if err != nil {
		t.Fatal(err)
	}
	return must(report.Build(r, report.Options{Word: true, NoPDF: true, Templates: dir}))[0].Word
}

func wantOnly(t *testing.T, name string, exhibit []byte, verdict result.Verdict, disputed ...string) {
	t.Helper()
	o, err := parse(t, exhibit)
	if err != nil {
		t.Errorf("%v\n%s", err, name)
		return
	}
	var got []string
	for _, c := range o.Audit.Claims {
		if !c.Agrees {
			got = append(got, strings.Fields(c.Claimed.Text)[0])
		}
	}
	isOtherVerdict := o.Audit.Verdict != verdict && o.Audit.Verdict != result.Unknown
	if fmt.Sprint(got) != fmt.Sprint(disputed) || len(o.Audit.Claims) == 0 || isOtherVerdict {
		t.Errorf("%s, want %s; %v of %d differ, want %v\n%s\n%s", o.Audit.Verdict, verdict, got, len(o.Audit.Claims), disputed, name, o.CSV)
	}
}
