package report_test

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/report"
)

// frozen holds files as format 1 was released. They must open in every later release, so never edit them.
const frozen = "testdata/format1"

func TestFormat1ProductsKeepTheirVerdicts(t *testing.T) {
	verdicts := map[string]result.Verdict{
		"access-point": result.Compliant, "cellular-module": result.Compliant, "four-markets": result.Compliant, "fyrefly": result.Compliant,
		"gateway": result.Compliant, "key-fob": result.Compliant, "needs-sar": result.EvaluationRequired, "nfc-reader": result.Compliant,
		"starter": result.Compliant, "vhf-mobile": result.Compliant, "wearable": result.Compliant,
		"australia": result.Compliant, "charger": result.Compliant, "door-reader": result.Compliant, "handset": result.Compliant, "implant": result.Compliant,
		"link": result.Compliant, "settled-columns": result.Compliant, "tracker": result.Compliant, "typed-readings": result.Compliant,
		"sideways": result.Compliant, "house-style": result.Compliant, "by-condition": result.Compliant, "worksheets": result.Compliant,
	}
	paths, _ := filepath.Glob(filepath.Join(frozen, "*.toml"))
	const profiles = 2
	if len(paths) != len(verdicts)+profiles {
		t.Errorf("%d product files are frozen, but %d have their verdict here", len(paths)-profiles, len(verdicts))
	}
	for name, want := range verdicts {
		r, err := calc.AssessFile(filepath.Join(frozen, name+".toml"))
		if err != nil {
			t.Fatal(err)
		}
		exhibits, err := report.Build(r, report.Options{Templates: filepath.Join(frozen, "templates")})
		if err != nil {
			t.Fatal(err)
		}
		for _, e := range exhibits {
			if e.Verdict != want || !bytes.Contains(e.Markdown, []byte("## Opinion of Example Test Laboratory\n\n"+r.Input.Name+" is "+string(want))) {
				t.Errorf("%s, %s: %s, want %s, in the lab's own words", name, e.Market, e.Verdict, want)
			}
		}
	}
}

// Each figure is worked out apart from the code, from its file, and rests on the keys that the file is frozen for.
func TestFormat1KeysStillCount(t *testing.T) {
	for name, want := range map[string][]string{
		"australia":       {"ARPANSA RPS S-1", "0.397", "host"},              // 199.5 mW / (4π × 0.2² m²)
		"charger":         {"0.312", "200-0417", "1.4.2", "seen from above"}, // the highest H, an instrument, a version and a caption
		"door-reader":     {"6.00", "itself keeps"},                          // 60 turns × 0.1 A
		"handset":         {"0.550", "0.900"},                                // 0.64/1.6 + 1.5/10, and 0.96/1.6 + 3/10
		"house-style":     {"2.72", "CR2032", "Examplex", "None at all.", "EX-26-0115-F", "Form RF-12", "#1f4e79", "![Signature]"},
		"by-condition":    {"25.12", "125.89", "7 mm", "25 cm", "W/kg"}, // 14 and 21 dBm
		"implant":         {"implant", "0.500 mW"},
		"link":            {"95 cm", "AN-17P"},                                        // √(112.2 W / (4π × 1 mW/cm²)) is 94.5 cm
		"settled-columns": {"0.0398", "0.0814"},                                       // 2 × 50.1 mW × 2.0 / 5027 cm²; and the worse Wi-Fi row plus BLE
		"sideways":        {"0.0397", "0.0792", "0.466"},                              // 23 and 26 dBm over 5027 cm²; 699 MHz / 1500
		"tracker":         {"0.0952", "0.182"},                                        // 478.6 mW / 5027 cm²; and three radios, not seven rows
		"worksheets":      {"199.53", "Form RF-7", "#000080", "style-contents: true"}, // 23 dBm
		"typed-readings":  {"0.398", "Polling"},                                       // 0.5 µT / µ₀
	} {
		r, err := calc.AssessFile(filepath.Join(frozen, name+".toml"))
		if err != nil {
			t.Fatal(err)
		}
		exhibits, err := report.Build(r, report.Options{})
		if err != nil {
			t.Fatal(err)
		}
		for _, e := range exhibits {
			for _, text := range want {
				if !bytes.Contains(e.Markdown, []byte(text)) {
					t.Errorf("%s, %s: the exhibit lacks %q", name, e.Market, text)
				}
			}
		}
	}
}

func TestFormat1ClaimsAreStillAudited(t *testing.T) {
	for name, want := range map[string][2]int{"settled-columns": {4, 0}, "tracker": {35, 1}} {
		r, err := calc.AssessFile(filepath.Join(frozen, name+".toml"))
		if err != nil {
			t.Fatal(err)
		}
		got := [2]int{len(r.Claims), len(r.Disputed())}
		if got != want {
			t.Errorf("%s: %v claims and disputes, want %v", name, got, want)
		}
	}
}

func TestFormat1MarkdownStillRenders(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(frozen, "*.md"))
	if len(paths) < 5 {
		t.Fatalf("only %d exhibits are frozen", len(paths))
	}
	for _, path := range paths {
		markdown, err := os.ReadFile(path)
		if err == nil {
			_, err = report.Render(path, markdown)
		}
		if err != nil {
			t.Error(err)
		}
	}
}
