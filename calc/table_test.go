package calc_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// tryTable assesses a table. The settings start inside [product], and more may follow as TOML.
func tryTable(t *testing.T, settings, table string, more ...string) (*result.Product, error) {
	t.Helper()
	dir := t.TempDir()
	for name, text := range map[string]string{"p.toml": file("power_table = t.csv; "+settings) + strings.Join(more, "\n"), "t.csv": table} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return calc.AssessFile(filepath.Join(dir, "p.toml"))
}

func assessTable(t *testing.T, settings, table string, more ...string) *result.Product {
	t.Helper()
	r, err := tryTable(t, settings, table, more...)
	if err != nil {
		t.Fatalf("%v\n%s", err, table)
	}
	return r
}

// firstRow puts what was read of the first transmitter into words, to four digits.
func firstRow(r *result.Product) string {
	t := r.Assessments[0].Transmitters[0]
	words := fmt.Sprintf("%s; %v; %v; %.4g mW", t.Input.Name, t.Input.Band, t.Distance, t.Power.Conducted.Value())
	if t.Power.EIRP != nil {
		words += fmt.Sprintf("; %.4g mW", t.Power.EIRP.Value())
	}
	return words
}

// The tables are made up, in the manner of labs' reports. Their results were calculated apart, and are right.
func TestLabsTables(t *testing.T) {
	tables, err := txtar.ParseFile("testdata/tables.txtar")
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range tables.Files {
		lines := strings.SplitN(string(f.Data), "\n", 3)
		settings, want := lines[0], lines[1]
		r, err := tryTable(t, settings, lines[2])
		if refusal, refused := strings.CutPrefix(want, "refused: "); refused {
			if err == nil || !strings.Contains(err.Error(), refusal) {
				t.Errorf("%s: %v, want %q", f.Name, err, refusal)
			}
			continue
		}
		if err != nil {
			t.Errorf("%s: %v", f.Name, err)
			continue
		}
		if got := fmt.Sprintf("%s; %d claims", firstRow(r), len(r.Claims)); got != want || r.Disputed() != nil {
			t.Errorf("%s:\n got %s\nwant %s\n%v", f.Name, got, want, r.Warnings)
		}
	}
}

func TestOneRunNamesEveryUnclearColumn(t *testing.T) {
	const table = "Mode,Frequency (MHz),Power,Gain,Knob\nA,2450,20,3,7"
	_, err := tryTable(t, at20cm, table)
	faults, _ := err.(product.Diagnostics)
	var offered []string
	for _, d := range faults {
		for _, fix := range d.Fixes() {
			offered = append(offered, fix.Key+" = "+fix.Value)
		}
	}
	for _, line := range []string{`Power = "power (dBm)"`, `Power = "power (mW)"`, `Gain = "gain (dBi)"`, `Gain = "gain (numeric)"`, `Knob = "ignore"`} {
		if !slices.Contains(offered, line) {
			t.Errorf("no %s in %q", line, offered)
		}
	}
	r := assessTable(t, at20cm, table, "[columns]", `power = "power (mW)"`, `D = "Gain (numeric)"`, `"Knob" = "name"`)
	if got, want := firstRow(r), "7 A; 2450 MHz; 20 cm; 20 mW; 60 mW"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	for line, want := range map[string]string{
		`Gian = "gain (dBi)"`: "the table has no column with this heading", `Gain = "gain (mW)"`: `"mW" is not a unit of gain`, `Gain = "boost"`: "not a meaning that a column can have",
	} {
		if _, err := tryTable(t, at20cm, table, "[columns]", line); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %q", line, err, want)
		}
	}
}

func TestColumnsOfChainsAreAdded(t *testing.T) {
	r := assessTable(t, at20cm, "Mode,Frequency (MHz),Ant 1 (dBm),Ant 2 (dBm),Gain (dBi)\nA,2450,20,17,0", "[columns]", `C = "chain (dBm)"`, `D = "chain"`)
	if counted := r.Input.Table.Counted; counted != "column C (Ant 1 (dBm)) plus column D (Ant 2 (dBm))" {
		t.Errorf("the power is said to be that of %s", counted)
	}
	wantFigure(t, "conducted power", r.Assessments[0].Transmitters[0].Power.Conducted, 150.119)
}

func TestALabsProfileMapsItsColumns(t *testing.T) {
	profile := filepath.Join(t.TempDir(), "lab.toml")
	if err := os.WriteFile(profile, []byte("name = 'Lab'\n[columns]\nGain = 'gain (dBd)'\nPout = 'power (W)'\nElsewhere = 'ignore'"), 0o666); err != nil {
		t.Fatal(err)
	}
	r := assessTable(t, at20cm, "Mode,Frequency (MHz),Pout,Gain\nA,2450,20,0", "[columns]", `Pout = "power (dBm)"`, "[lab]", fmt.Sprintf("profile = '%s'", profile))
	if got, want := firstRow(r), "A; 2450 MHz; 20 cm; 100 mW; 164.1 mW"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestRadiosOfRows(t *testing.T) {
	const table = `Mode,Antenna,Frequency (MHz),EIRP (dBm)
802.11b,1,2412,20
,2,2412,20
11n MIMO,1,2412,20
,2,2412,20
Wi-Fi,1,2437,20
,1,5200,20
LTE B2,1,1850,20
lte b4,1,1710,20`
	radiosOf := func(r *result.Product) string {
		var radios []string
		for _, t := range r.Input.Transmitters {
			radios = append(radios, t.Radio)
		}
		return strings.Join(radios, "; ")
	}
	r := assessTable(t, at20cm, table)
	want := "802.11b; 802.11b; 11n MIMO antenna 1; 11n MIMO antenna 2; Wi-Fi antenna 1 2437 MHz; Wi-Fi antenna 1 5200 MHz; LTE B2 antenna 1; lte b4 antenna 1"
	if got := radiosOf(r); got != want || !strings.Contains(r.Warnings.Error(), "7 radios, and their exposure ratios are added") {
		t.Errorf("got %s\nwant %s\n%v", got, want, r.Warnings)
	}
	r = assessTable(t, at20cm, table, "[radios]", `LTE = ["LTE*", "GSM*"]`, `WLAN = ["802.11b", "*mimo*", "Wi-Fi"]`)
	warnings := r.Warnings.Error()
	if got := radiosOf(r); got != strings.Repeat("WLAN; ", 6)+"LTE; LTE" || strings.Contains(warnings, "ratios are added") || !strings.Contains(warnings, `"GSM*" matches no transmitter`) {
		t.Errorf("got %s\n%v", got, warnings)
	}
	if _, err := tryTable(t, at20cm, table, "[radios]", `A = "*b*"`, `B = "LTE*"`); err == nil || !strings.Contains(err.Error(), `both "A" and "B"`) {
		t.Errorf("a row in two radios: %v", err)
	}
}

func TestWarningsOfWhatATableLeavesOpen(t *testing.T) {
	const heading = "Name,Frequency (MHz),Power (dBm),Gain (dBi)"
	for table, want := range map[string]string{
		heading + ",Tune-up (dB)\nA,2450,20,0,2\nB,2450,20,0,":                                         "no tolerance is added",
		"Mode,Frequency (MHz),Average (dBm),Tune-up (dBm),Gain (dBi)\nb,2412,16,16±1,2\n,2437,16.5,,2": "is used without it",
		heading + ",Duty cycle (%)\nA,2450,20,0,0.5":                                                   "each is read as per cent",
		heading + "\nA,2450,20,0\nB\nC,2450,20,0":                                                      `"B" has no values`,
		heading + "\nA,2450,20,0\nB":                                                                   `"B" has no values`,
		heading + ",Limit (mW/cm2)\nA,2450,20,0,#REF!":                                                 "this result is not checked",
		"Mode,Frequency (MHz),Power (dBm),Gain (dB)\nA,900,20,3":                                       "read as dBi",
	} {
		if got := assessTable(t, at20cm, table).Warnings.Error(); !strings.Contains(got, want) {
			t.Errorf("no warning of %q for\n%s\n%s", want, table, got)
		}
	}
}
