package templates

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// assessed reads a product file whose lines are parted by semicolons, and whose values need no quotes.
func assessed(t *testing.T, lines string) *result.Product {
	t.Helper()
	text := regexp.MustCompile(`(?m) = ([^\[\n].*)$`).ReplaceAllString(strings.ReplaceAll(lines, "; ", "\n"), ` = "$1"`)
	text = strings.NewReplacer(`"true"`, "true", `"false"`, "false").Replace(text)
	p, problems := product.Parse("testdata/p.toml", []byte(text))
	r, err := calc.Assess(p)
	if err != nil {
		t.Fatal(err, problems, "\n", lines)
	}
	return r
}

const (
	mobile   = "[product]; name = P; distance = 20 cm; "
	portable = "[product]; name = P; distance = 5 mm; "
	radio    = "[[transmitter]]; name = A; frequency = 2450 MHz; gain = 0 dBi; "

	threeRadios = radio + "power = 1 W; [[transmitter]]; name = B; frequency = 915 MHz; eirp = 10 mW; [[transmitter]]; name = C; frequency = 5800 MHz; eirp = 1 W"
)

func TestWordingSaysOnlyWhatHolds(t *testing.T) {
	for _, c := range []struct{ name, market, file, has, lacks string }{
		{"a pass names no failed exemption", "fcc", mobile + radio + "power = 25 dBm", `The limit is met`, `not met|1 mW exemption`},
		{"mobile use", "fcc", mobile + radio + "power = 25 dBm", `§2.1091 for mobile use`, `§2.1093`},
		{"no tolerance", "fcc", mobile + radio + "power = 25 dBm", `(?i)no tune-up tolerance (is|was) declared`, `with tune-up`},
		{"one radio has no chart", "fcc", mobile + radio + "power = 25 dBm", `gives 0.0629 mW/cm² against a limit of 1.0`, `bars:`},
		{"kept by the user", "fcc", mobile + radio + "power = 25 dBm", `must state a separation distance of at least \*\*20 cm`, `itself keeps`},
		{"kept by the case", "fcc", portable + "distance_by = enclosure; " + radio + "power = 2 mW", `itself keeps the distance of 5 mm`, `must state|Keep the`},
		{"5 mm is not kept by the product unless declared", "fcc", portable + radio + "power = 2 mW", `at least 5 mm from the body`, `itself keeps`},
		{"an exempt product", "fcc", portable + radio + "power = 2 mW", `SAR evaluation is not required`, `Pass`},
		{"an evaluated product is not exempt", "fcc", portable + radio + "power = 200 mW; sar = 1 W/kg", `\| Pass \|`, `not required|Exempt`},
		{"a worker's distance", "fcc", mobile + "population = occupational; " + radio + "power = 10 W",
			`(?s)does not cover members of the public.*20 cm from trained workers.\n> That distance is not for members of the public`, `all persons`},
		{"the floor is our choice", "fcc", "[product]; name = P; distance = 0 mm; " + radio + "power = 2 mW", `this assessment uses the threshold at 5 mm`, `(?i)the rule uses`},
		{"the floor is the guidance's", "fcc", "[fcc]; procedure = d01; [product]; name = P; distance = 0 mm; " + radio + "power = 2 mW", `the rule uses 5 mm`, `(?i)this assessment uses`},
		{"within ISED's table", "ised", "[ised]; " + portable + radio + "power = 1 mW", `Exempt`, `continues the line`},
		{"above ISED's table", "ised", "[ised]; " + portable + "[[transmitter]]; name = A; frequency = 5745-5825 MHz; eirp = 0.5 mW",
			`no threshold above 5800 MHz; for higher frequencies, this assessment continues the line`, `Not exempt`},
		{"French has no English names", "ised", "[ised]; [product]; name = P; [[condition]]; name = Held; distance = 10 mm; [[condition]]; name = Worn; distance = 15 mm; " + radio + "power = 1 mW",
			`Ses antennes doivent rester à au moins 15 mm du corps`, `(?s)Cet appareil.*(Held|Worn|10 mm).*## Values`},
		// 20 W × 13.6 % / (4π × 0.2² m²)
		{"ISED's cover sheet", "ised", "[ised]; ic = 12345-AB; " + mobile + radio + "power = 20 W; duty_cycle = 13.6 %",
			`(?s)\| 12345 \| 12345-AB \| N/V.*\| No \| General public \| 13.6 \| 0.2 \| 5.41 W/m² \| Calculated`, `Controlled use`},
		{"a duty cycle without grounds", "fcc", mobile + radio + "power = 1 W; duty_cycle = 25 %", `(?s)source-based.*No grounds were given`, `Grounds for`},
		{"averaging time", "fcc", mobile + "population = occupational; " + radio + "power = 1 W", `\| 30–300 \|.* \| 6 \|\n`, `\| 30 \|\n`},
		{"equal chains", "fcc", mobile + radio + `power = ["20 dBm", "20 dBm", "20 dBm"]`, `= 3 \\times 100.00\\ \\text\{mW\} = 300.00`, `P_\{\\text\{2`},
		{"no zeros pass for digits", "fcc", "[product]; name = P; distance = 1 m; [[transmitter]]; name = A; frequency = 5 GHz; power = 27 dBm; gain = 23.5 dBi", `= 112\\ \\text\{W\}`, `112\d00`},
		{"no heading without a calculation", "fcc", portable + radio + "power = 0.5 mW", `For A, the power of 0.500 mW is within`, `### Calculation`},
		{"a short least distance", "fcc", "[product]; name = P; category = portable; distance = least; " + radio + "power = 1 mW", `Conclusion`, `itself keeps`},
		{"a miss", "fcc", mobile + radio + "power = 10 W", `1.99 mW/cm² is above the limit of 1.0 mW/cm² by 3.0 dB`, `−3.0|manual`},
		{"large units", "fcc", mobile + radio + "eirp = 2.8 kW", `2.80\\ \\text\{kW\}|2.80 kW`, `472.\d cm|2800000 mW`},
		// 10 × log10(4π × 20² × 1.0 / 200) = 14.0 dBi, but 2 W EIRP allows only 10.0 dBi.
		{"a module", "fcc", mobile + radio + "power = 200 mW; radiated_limit = 2 W EIRP", `(?s)manufacturer of a host.*\| A \| 2450 \| 10.0 \|`, `\| 14.0 \|\n\n\w+ manual`},
		{"a host keeps the greatest distance", "fcc", mobile + radio + "power = 200 mW; radiated_limit = 2 W EIRP; " + farRadio, `may be used at least 50 cm`, `least 20 cm`},
		{"so does the French text", "ised", "[ised]; " + mobile + radio + "power = 200 mW; " + farRadio, `au moins 50 cm`, `moins 20 cm`},
		{"the EU's manual has the peak power", "eu", "[eu]; " + mobile + radio + "power = 100 mW; duty_cycle = 10 %", `\| 2450 \| 20.00 \|`, `FCC`},
		{"radios kept apart", "fcc", mobile + `[simultaneous]; groups = [["A", "B"], ["B", "C"]]; ` + threeRadios, `declared to do so only in the combinations`, `A \+ C`},
		{"radios all together", "fcc", mobile + `[simultaneous]; groups = [["A", "B", "C"]]; ` + threeRadios, `A \+ B \+ C`, `declared to do so`},
		{"an address is no link", "fcc", mobile + "client = https://example.com/a_b and www.example.com; " + radio + "power = 1 mW", `https\\://example.com/a\\_b and www\\.example`, `https://`},
	} {
		markdown := worded(t, assessed(t, strings.ReplaceAll(c.file, "gain = 0 dBi; eirp", "eirp")), c.market, "")
		stray := regexp.MustCompile(c.lacks).FindString(markdown)
		if stray != "" || !regexp.MustCompile(c.has).MatchString(markdown) {
			t.Errorf("%s: has %q, or lacks %s:\n%s", c.name, stray, c.has, markdown)
		}
	}
}

func TestManyRadiosAreNotAllWorkedThrough(t *testing.T) {
	var radios string
	for i := range 30 {
		radios += fmt.Sprintf("; [[transmitter]]; name = R%d; frequency = 2450 MHz; eirp = %d mW", i, 10+i)
	}
	markdown := worded(t, assessed(t, mobile+radios), "fcc", "")
	if strings.Count(markdown, "### MPE calculation") != mostWorked || !strings.Contains(markdown, "### MPE calculation: R29") {
		t.Errorf("the worst ten are not the ones worked through:\n%s", markdown)
	}
}

func firstReleaseTemplates(t *testing.T) string {
	t.Helper()
	archive, err := txtar.ParseFile("testdata/first-release.txtar")
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	for _, f := range archive.Files {
		err := os.WriteFile(filepath.Join(dir, f.Name), f.Data, 0o666)
		if err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func TestFirstReleaseTemplatesWordEveryExample(t *testing.T) {
	dir := firstReleaseTemplates(t)
	paths, _ := filepath.Glob("../examples/*.toml")
	for _, path := range paths {
		if filepath.Base(path) == "lab.toml" {
			continue
		}
		r, err := calc.AssessFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, a := range r.Assessments {
			markdown := worded(t, r, a.Market, dir)
			passes := strings.Contains(markdown, "**Compliant.**")
			if passes != (r.VerdictIn(a.Market) == result.Compliant) || strings.Contains(markdown, "<nil>") {
				t.Errorf("%s, %s:\n%s", path, a.Market, markdown)
			}
		}
	}
}

func TestFirstReleaseTemplatesDoNotGuessALaterReason(t *testing.T) {
	r := assessed(t, "[product]; name = P; distance = 30 cm; [[transmitter]]; name = A; frequency = 40.68 MHz; power = 5 W; gain = -40 dBi")
	if markdown := worded(t, r, "fcc", firstReleaseTemplates(t)); !strings.Contains(markdown, "such a low gain") {
		t.Errorf("the reason is misstated:\n%s", markdown)
	}
}

const coil = "[[transmitter]]; name = Coil; frequency = 125 kHz; "

func reading(position, mode, h string) string {
	return "[[transmitter.reading]]; position = " + position + "; mode = " + mode + "; distance = 20 cm; e = 1 V/m; h = " + h + "; "
}

func TestReadingsAreWordedAlikeByAnyTemplates(t *testing.T) {
	const charger = "[charger]; coil_power = 20 W; contact = true; "
	lf := "[[transmitter]]; name = LF; frequency = 20 kHz; " + reading("A", "On", "4 A/m")
	for _, c := range []struct{ name, market, file, has, lacks string }{
		{"by position and mode", "fcc", mobile + coil + reading("A", "Full", "0.1 A/m") + reading("B", "Idle", "0.3 A/m") + reading("A", "Full", "0.2 A/m"),
			`\| Full \| 20 cm \| 0.100 \| – \|\n\| Idle \| 20 cm \| – \| \*\*0.300\*\* \|\n\| Full \| 20 cm \| 0.200 \| – \|`, `Transmitter power|power density`},
		{"a missed condition", "fcc", mobile + charger + coil + reading("A", "Full", "0.9 A/m"),
			`(?s)\| 20 W \| \*\*Not met.*inquiry to the FCC, since it does not meet conditions 2 and 5`, `needs measurement|\*\*Compliant`},
		{"stimulation alone fails", "eu", "[eu]; " + mobile + coil + reading("A", "On", "2 A/m") + lf, `but one for nerve stimulation is`, `0.117 is above 1`},
		{"a coil and its power", "ised", "[ised]; " + portable + coil + "eirp = 1 mW; [transmitter.coil]; turns = 60; current = 0.1 A; size = 4 cm",
			`(?s)SAR exemption is met.*6.00 ampere-turns, the coil is within the threshold of 11.5`, `needs its own`},
	} {
		for _, dir := range []string{"", firstReleaseTemplates(t)} {
			markdown := worded(t, assessed(t, c.file), c.market, dir)
			stray := regexp.MustCompile(c.lacks).FindString(markdown)
			if stray != "" || !regexp.MustCompile(c.has).MatchString(markdown) {
				t.Errorf("%s: has %q, or lacks %s:\n%s", c.name, stray, c.has, markdown)
			}
		}
	}
}

const farRadio = "[[transmitter]]; name = B; frequency = 915 MHz; eirp = 1 W; distance = 50 cm"
