package document

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// The last of 60 densities is wrong: 10^2.09 / (4π × 25²) = 0.01566 leaves out the gain.
func TestOtherProducers(t *testing.T) {
	const python = "/usr/bin/python3" // the one that has Debian's packages
	needs(t, python, "-c", "import docx, reportlab")
	needs(t, "soffice", "--version")
	dir := t.TempDir()
	for _, command := range [][]string{
		{python, "testdata/produce.py", dir},
		{"soffice", "-env:UserInstallation=file://" + dir, "--headless", "--convert-to", "pdf", "--outdir", dir, dir + "/python-docx.docx"},
	} {
		printed, err := exec.Command(command[0], command[1:]...).CombinedOutput()
		if err != nil {
			t.Fatalf("%v\n%s", err, printed)
		}
	}
	for name, place := range map[string]string{"python-docx.docx": "table 1", "reportlab.pdf": "page 2", "python-docx.pdf": "page 2"} {
		want := "compliant; 119 agree; 0.01566 differs in " + place
		if got := found(t, must(os.ReadFile(filepath.Join(dir, name)))); got != want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, want)
		}
	}
}

// 20 dBm and 3 dBi give 0.0397 mW/cm² at 20 cm, and 40 dBm gives 3.97.
const (
	title    = "RF exposure evaluation under 47 CFR 1.1310 and 2.1091, for a mobile device\n"
	headings = "Mode|Frequency (MHz)|Power (dBm)|Gain (dBi)|Distance (cm)|S (mW/cm2)\n"
	weak     = "A|2412|20|3|20|0.0397\n"
	strong   = "B|2412|40|3|20|3.97\n"
	noGain   = "2 Results\nMode|Frequency (MHz)|Power (dBm)|Distance (cm)|S (mW/cm2)\nA|2412|20|20|0.0397\n"
)

func TestWhatADocumentGives(t *testing.T) {
	for _, c := range []struct {
		why, want string
		pages     []string
	}{
		{"one table", "compliant; 1 agree", []string{title + headings + weak}},
		{"it goes on without headings", "exceeds-limit; 2 agree", []string{title + headings + weak, strong}},
		{"a finding names its page", "compliant; 1 agree; 0.0199 differs in page 3", []string{title, headings + weak, "B|2437|20|3|20|0.0199"}},
		{"a second table", "exceeds-limit; 2 agree", []string{title + headings + weak, "Another radio\n" + headings + strong}},
		{"the gain is in the text", "compliant; 1 agree", []string{title + "The antenna has a gain of 3 dBi.", noGain}},
		{"two gains fit nothing", "unknown; 0 agree", []string{title + "Antenna gain: 5 dBi\nAntenna gain: 8 dBi", noGain}},
		{"of two gains, one fits", "compliant; 1 agree", []string{title + "Antenna gain: 3 dBi\nAntenna gain: 8 dBi", noGain}},
		{"a table of limits holds no power", "compliant; 1 agree", []string{title + "Frequency (MHz)|Limit (mW/cm2)\n300-1500|f/1500", "Results\n" + headings + weak}},
		{"prose is quoted", "P = 20 dBm, so S", []string{title + "P = 20 dBm, so S = 0.0397 mW/cm2"}},
		{"a scan", "probably a scan", []string{"", "2"}},
		{"too many pages", "more than 1000 pages", make([]string, 1001)},
	} {
		if got := found(t, drawn(c.pages...)); !strings.Contains(got, c.want) {
			t.Errorf("%s:\n got %s\nwant %s", c.why, got, c.want)
		}
	}
}

func TestFilesThatCannotBeOpened(t *testing.T) {
	locked := draft(title + headings + weak)
	locked.SetProtection(0, "secret", "")
	whole := drawn(title + headings + weak)
	for want, data := range map[string][]byte{
		"has a password": written(locked), "is damaged": whole[:len(whole)/3],
	} {
		if got := found(t, data); !strings.Contains(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestTheCSVHoldsTheTableAndWhatTheTextStates(t *testing.T) {
	o := must(parse(t, drawn(title+"The antenna has a gain of 3 dBi.", noGain)))
	for _, want := range []string{"Antenna gain: 3 dBi", "A,2412,20,20,0.0397"} {
		if !bytes.Contains(o.CSV, []byte(want)) {
			t.Errorf("it lacks %q:\n%s", want, o.CSV)
		}
	}
	if !slices.ContainsFunc(o.Notes, func(note string) bool { return strings.HasSuffix(note, "3 dBi” (page 1).") }) {
		t.Errorf("no note gives the gain's page: %q", o.Notes)
	}
}

func BenchmarkTenPages(b *testing.B) {
	var pages []string
	for i := range 10 {
		text := strings.Repeat(fmt.Sprintln("Section", i, "of this report describes the equipment and the procedure that was followed to assess it."), 20)
		pages = append(pages, title+text+headings+strings.Repeat(fmt.Sprint("Radio ", i, weak), 6))
	}
	data := drawn(pages...)
	found(b, data) // the first use compiles PDFium
	for b.Loop() {
		if got := found(b, data); got != "compliant; 60 agree" {
			b.Fatal(got)
		}
	}
}
