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
	for name, want := range map[string]result.Verdict{
		"access-point": result.Compliant, "cellular-module": result.Compliant, "four-markets": result.Compliant, "fyrefly": result.Compliant,
		"gateway": result.Compliant, "key-fob": result.Compliant, "needs-sar": result.EvaluationRequired, "nfc-reader": result.Compliant,
		"starter": result.Compliant, "vhf-mobile": result.Compliant, "wearable": result.Compliant,
	} {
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

func TestFormat1MarkdownStillRenders(t *testing.T) {
	for _, name := range []string{"fyrefly-fcc.md", "gateway-fcc.md"} {
		path := filepath.Join(frozen, name)
		markdown, err := os.ReadFile(path)
		if err == nil {
			_, err = report.Render(path, markdown)
		}
		if err != nil {
			t.Error(err)
		}
	}
}
