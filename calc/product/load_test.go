package product

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

const (
	head = "[product]\nname = \"Prüfling\"\ndistance = \"20 cm\"\n"
	// radio starts on line 4 after head, and a key added to it stands on line 9.
	radio = "[[transmitter]]\nname = \"BLE\"\nfrequency = \"2402–2480 MHz\"\npower = \"8 ± 1 dBm\"\ngain = \"2 dBi\"\n"
)

func parsed(t *testing.T, text string) *Product {
	t.Helper()
	p, err := Parse("p.toml", []byte(text))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return p
}

// inFolder writes files, given as name and content in turn, and returns the path of the first.
func inFolder(t *testing.T, files ...string) string {
	t.Helper()
	dir := t.TempDir()
	for i := 0; i < len(files); i += 2 {
		if err := os.WriteFile(filepath.Join(dir, files[i]), []byte(files[i+1]), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return filepath.Join(dir, files[0])
}

func wantMessage(t *testing.T, got error, want string) {
	t.Helper()
	if got == nil || !strings.Contains(got.Error(), want) {
		t.Errorf("got %v\nwant %q", got, want)
	}
}

func TestEncodingsAndLineEnds(t *testing.T) {
	for name, e := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "UTF-8 with a mark": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252,
		"UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16LE without a mark": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
	} {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			text, err := e.NewEncoder().String(strings.ReplaceAll(head+radio, "\n", lineEnd))
			if err != nil {
				t.Fatal(err)
			}
			p := parsed(t, text)
			if tx := p.Transmitters[0]; p.Name != "Prüfling" || tx.Band.High != 2480 || tx.Levels[0].Tolerance.Value != 1 || tx.Where("gain").Line != 8 {
				t.Errorf("%s, %q: read as %q, %+v", name, lineEnd, p.Name, tx)
			}
		}
	}
}

func TestLetterCaseAndNumbersAsText(t *testing.T) {
	p := parsed(t, "[Report]\nNUMBER = 2026.10\n\u00a0Paper\u00a0=\u3000\"Ａ４\"\u00a0\n[FCC]\nid = \"fcc id: 2abcd–x1\"\nProcedure = \"D01\"\n"+head+"model = [100, \"100-B\"]\n"+radio)
	got := strings.Join(append(p.Models, p.Report.Number, p.Report.Paper, p.FCC.ID, p.FCC.Procedure), " ")
	if want := "100 100-B 2026.10 a4 2ABCD-X1 d01"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestDates(t *testing.T) {
	for _, date := range []string{`2026-10-20`, `2026-10-20T09:00:00`, `"20 Oct 2026"`, `"October 20th, 2026"`, `"20.10.2026"`, `"10/20/2026"`, `"2026年10月20日"`} {
		if got := parsed(t, "[report]\nissued = "+date+"\n"+head+radio).Report.Issued.Format(time.DateOnly); got != "2026-10-20" {
			t.Errorf("%s is read as %s", date, got)
		}
	}
}

func TestErrorsNameLineKeyAndRemedy(t *testing.T) {
	other := strings.Replace(radio, "BLE", "Thread", 1)
	for text, want := range map[string]string{
		head + radio + `cable_los = "1 dB"`:                               "p.toml:9: error: transmitter.cable_los: unknown key; did you mean cable_loss?",
		head + radio + `client = "X"`:                                     "p.toml:9: error: transmitter.client: unknown key here; it belongs under [product]",
		head + radio + `Gain = "3 dBi"`:                                   "p.toml:9: error: transmitter.gain: the key is also on line 8",
		head + radio + "cable_loss = 1\n" + other:                         `p.toml:9: error: transmitter.cable_loss: cannot read "1": the number has no unit`,
		head + radio + "cable_loss = 1 dB":                                `p.toml:9: error: cable_loss: the value needs quotes; write cable_loss = "1 dB"`,
		head + radio + "antenna = “Chip”":                                 "p.toml:9: error: antenna: it has a curly quote",
		head + radio + `antenna = "Chip`:                                  "p.toml:9: error: antenna: the closing quote is missing",
		head + radio + "[lab]\nlogo = \"C:\\Users\\logo.png\"":            "p.toml:10: error: logo: inside double quotes a backslash",
		head + radio + "[lab]\nlogo = \"d:\\temp\\new.png\"":              "p.toml:10: error: lab.logo: inside double quotes a backslash",
		head + radio + "[lab]\nlogo = \"absent.png\"":                     "p.toml:10: error: lab.logo: absent.png: there is no such file",
		head + radio + `eirp = "1 W"`:                                     "p.toml:9: error: transmitter.eirp: \"BLE\" has power and eirp",
		head + radio + `tune_up = "1 dB"`:                                 "p.toml:9: error: transmitter.tune_up: power already has a tolerance",
		head + radio + "sar = nan":                                        "p.toml:9: error: transmitter.sar: cannot read",
		head + radio + radio:                                              `p.toml:10: error: transmitter.name: "BLE" also names the transmitter at p.toml line 5`,
		head + radio + "[[module]]\nname = \"M\"":                         "p.toml:9: error: module: the module M has no powers",
		head + radio + "[simultaneous]\ngroups = [[\"BLE\", \"BEL\"]]":    `p.toml:10: error: simultaneous.groups: no radio is named "BEL"`,
		head + radio + "[simultaneous]\nnever = false":                    "p.toml:10: error: simultaneous.never: false is not a reason",
		head + radio + "[fcc]\nid = \"2ABCD_X\"":                          `p.toml:10: error: fcc.id: "2ABCD_X" is not an FCC ID`,
		head + radio + "[ised]\nic = \"ABC\"":                             `p.toml:10: error: ised.ic: "ABC" is not an IC number`,
		head + radio + "[report]\nissued = \"01/02/2026\"":                "p.toml:10: error: report.issued: cannot read \"01/02/2026\": it could be 1 February or 2 January",
		head + "category = \"mobil\"\n" + radio:                           "p.toml:4: error: product.category: \"mobil\" is not one of portable, mobile, fixed; did you mean mobile?",
		head + "category = \"fixed\"\n" + radio + `distance = "5 mm"`:     "p.toml:10: error: transmitter.distance: a fixed product keeps at least 20 cm",
		head + strings.Replace(radio, `"2 dBi"`, `["2 dBi", "3 dBi"]`, 1): "p.toml:8: error: transmitter.gain: with a list of gains, say whether the signals are correlated",
		"[product]\nname = \"P\"\n" + radio:                               `p.toml:1: error: product: no distance from people is given for "BLE"`,
		"[product]\nname = \"\xc0\xed\xf2\xe5\xed\xed\xe0\"":              "a code page other than Windows-1252",
		head + radio + other + `radio = "ble."`:                           `p.toml:14: error: transmitter.radio: the radios "BLE" and "ble." differ only`,
		"format = 2\nnew = 1":                                             "p.toml:1: error: format: this release reads format 1, not format 2",
		head:                                                              "has no transmitter",
		"":                                                                "has no name",
		"PK\x03\x04\x00\x00":                                              "an Excel workbook",
	} {
		_, err := Parse("p.toml", []byte(text))
		wantMessage(t, err, want)
	}
}

func TestEveryFaultInOneRunInLineOrder(t *testing.T) {
	_, err := Parse("p.toml", []byte("[product]\nname = P\ndistance = 20\n"+radio+"gian = 1\n[fcc]\nprocedure = \"d02\""))
	faults, _ := errors.AsType[Diagnostics](err)
	var lines []int
	for _, d := range faults {
		lines = append(lines, d.Line)
	}
	if !slices.Equal(lines, []int{2, 3, 9, 11}) || faults[1].Source != "distance = 20" {
		t.Errorf("faults on lines %v:\n%v", lines, err)
	}
}

func TestWarningsOfLikelyTypingErrors(t *testing.T) {
	for text, want := range map[string]string{
		head + strings.Replace(radio, "8 ±", "100 ±", 1):    "p.toml:7: warning: transmitter.power: 100 dBm is",
		head + strings.Replace(radio, "2 dBi", "60 dBi", 1): "p.toml:8: warning: transmitter.gain: 60 dBi is an unusual gain",
		head + radio + `duty_cycle = "5 %"`:                 "p.toml:9: warning: transmitter.duty_cycle: a duty cycle under 100 %",
		head + radio + "[fcc]\nid = \"2A0CD-X\"":            "p.toml:10: warning: fcc.id: the grantee code 2A0CD is unusual",
		head + radio:                                        "no client is given",
	} {
		wantMessage(t, parsed(t, text).Diagnostics, want)
	}
}

func TestLimits(t *testing.T) {
	for text, want := range map[string]string{
		strings.Repeat("# filler\n", 500_000):                              "larger than 4 MiB",
		"a = " + strings.Repeat("{a = ", 4000) + strings.Repeat("}", 4000): "more than 16 deep",
		"a = " + strings.Repeat("[", 4000) + strings.Repeat("]", 4000):     "more than 16 deep",
		strings.Repeat("a.", 4000) + "a = 1":                               "more than 16 deep",
		"[" + strings.Repeat("a.", 4000) + "a]":                            "more than 16 deep",
		head + strings.Repeat("[[transmitter]]\n", 10_001):                 "more than 10000",
	} {
		_, err := Load(inFolder(t, "p.toml", text))
		wantMessage(t, err, want)
	}
}

func TestLabProfile(t *testing.T) {
	path := inFolder(t, "p.toml", "[lab]\nprofile = \"lab.toml\"\nnotice = \"Own\"\n"+head+radio, "lab.toml", "name = \"Lab\"\nnotice = \"Shared\"\nlogo = \"l.png\"", "l.png", "")
	p, err := Load(path)
	if err != nil {
		t.Fatal(err)
	}
	if dir := filepath.Dir(path); p.Lab.Name != "Lab" || p.Lab.Notice != "Own" || p.Lab.Logo.Path != filepath.Join(dir, "l.png") || len(p.Inputs) != 3 {
		t.Errorf("lab %+v, inputs %v", p.Lab, p.Inputs)
	}
	if _, err := Load(p.Inputs[1]); !errors.Is(err, ErrLabProfile) {
		t.Errorf("a profile as a product: %v", err)
	}
	_, err = Load(inFolder(t, "p.toml", "[lab]\nprofile = \"lab.toml\"\n"+head+radio, "lab.toml", "name = \"Lab\"\nadress = \"A\""))
	wantMessage(t, err, "lab.toml:2: error: adress: unknown key; did you mean address?")
}

func TestConditionsInheritFromTheProduct(t *testing.T) {
	c := parsed(t, head+"population = \"occupational\"\n"+radio+"[[condition]]\nname = \"Desk\"\n[[condition]]\nname = \"Hand\"\ndistance = \"5 mm\"\npopulation = \"general\"").Conditions
	if *c[0].Distance != 200 || !c[0].Occupational || c[0].Category != Mobile || *c[1].Distance != 5 || c[1].Occupational || c[1].Category != Portable {
		t.Errorf("conditions %+v", c)
	}
}

func TestWorkIsBounded(t *testing.T) {
	conditions := func(n int) string {
		var b strings.Builder
		for i := range n {
			fmt.Fprintf(&b, "[[condition]]\nname = 'c%d'\n", i)
		}
		return b.String()
	}
	groups := func(n int) string { return "[simultaneous]\ngroups = [" + strings.Repeat(`["BLE"],`, n) + "]\n" }
	figures := func(n int) string { return strings.Repeat("[[report.figure]]\nfile = 'load.go'\n", n) }
	parsed(t, head+radio+conditions(200)+groups(100)+figures(200))
	for text, want := range map[string]string{
		conditions(201):               "more than 200 conditions",
		conditions(200) + groups(101): "conditions, is more than 20000",
		figures(201):                  "more than 200 pictures",
	} {
		_, err := Parse("p.toml", []byte(head+radio+text))
		wantMessage(t, err, want)
	}
}

func TestAFileOfAnotherKindIsNotQuoted(t *testing.T) {
	for _, private := range []string{
		"KEY=secret", "secret = 'secret'", "name = 'x'\ntoken = secret", "name = secret\n[secret]", "root:secret:0:0", "[lab]\nsecret = 1", "secret \xe4\xf6",
	} {
		for _, key := range []string{"power_table", "[lab]\nprofile"} {
			p, err := Load(inFolder(t, "p.toml", head+key+" = 'private'\n"+radio, "private", private))
			if err == nil || strings.Contains(fmt.Sprintf("%#v", p.Diagnostics), "secret") {
				t.Errorf("%q as %s: %#v", private, key, p.Diagnostics)
			}
		}
	}
	_, err := Load(inFolder(t, "p.toml", "[lab]\nprofile = 'lab.toml'\n"+head+radio, "lab.toml", "name = Our Lab"))
	wantMessage(t, err, `lab.toml:1: error: name: the value needs quotes`)
}

func TestCapitalMW(t *testing.T) {
	inCapitals := strings.Replace(radio, "8 ± 1 dBm", "80 MW", 1)
	p := parsed(t, head+inCapitals)
	wantMessage(t, p.Diagnostics, `p.toml:7: warning: transmitter.power: "MW" is read as milliwatts`)
	if got := p.Transmitters[0].Levels[0].Value; got != 80 {
		t.Errorf("80 MW is read as %v mW", got)
	}
	for _, text := range []string{
		head + "category = 'fixed'\n" + inCapitals,
		head + inCapitals + "distance = '101 cm'",
		head + inCapitals + "[[condition]]\nname = 'Far'\ndistance = '2 m'",
		head + radio + "distance = '2 m'\nradiated_limit = '1MW EIRP'",
		head + "category = 'fixed'\npower_table = 't.csv'",
	} {
		_, err := Load(inFolder(t, "p.toml", text, "t.csv", "NAME,FREQUENCY (MHZ),EIRP (MW)\nA,3000,1"))
		wantMessage(t, err, "could be megawatts or milliwatts")
	}
	if got := parsed(t, head+radio+"distance = '2 m'\nsar = '1 MW/G'\nradiated_limit = '30 DBMW EIRP'").Diagnostics.Error(); strings.Contains(got, "MW") {
		t.Errorf("another unit is taken for megawatts: %s", got)
	}
}

func TestANamedEncodingHoldsForEveryFile(t *testing.T) {
	const beijing = "\xb1\xb1\xbe\xa9"
	p, err := Load(inFolder(t, "p.toml", "[product]\nname = '"+beijing+"'\nencoding = 'GB2312'\ndistance = '1 m'\npower_table = 't.csv'",
		"t.csv", "name,frequency,eirp\n"+beijing+",900 MHz,1 W"))
	if err != nil || p.Name != "北京" || p.Transmitters[0].Name != "北京" {
		t.Errorf("%+v, %v", p, err)
	}
}
