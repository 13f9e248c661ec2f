package form

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/examples"
)

func applied(t *testing.T, text string, edits ...Edit) string {
	t.Helper()
	text, err := Apply(text, edits)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func TestFieldsAreWrittenAsTheManualWritesThem(t *testing.T) {
	for _, c := range []struct{ path, typed, want string }{
		{"product/name", ` A; "B" \ `, `name = "A; \"B\" \\"`},
		{"product/model", "A; B", `model = ["A", "B"]`},
		{"product/modular", "true", `modular = true`},
		{"report/issued", "2026-12-21", `issued = 2026-12-21`},
		{"report/issued", "2026-02-30", `issued = "2026-02-30"`},
		{"lab/address", "1 Road; rear\nTown", "address = \"\"\"\n1 Road; rear\nTown\"\"\""},
		{"fcc/also_show", "mpe", `also_show = ["mpe"]`},
		{"simultaneous/groups", "HSPA+ + BLE\nNFC", `groups = [["HSPA+", "BLE"], ["NFC"]]`},
		{"transmitter/0/sar", "At head = 1 W/kg; Body = 2 W/kg", `sar = { "At head" = "1 W/kg", Body = "2 W/kg" }`},
		{"transmitter/0/coil/turns", "60", `coil = { turns = 60 }`},
		{"columns", "S at R=20 cm = ignore", `"S at R=20 cm" = "ignore"`},
		{"radios", "LTE = LTE*; B*", `LTE = ["LTE*", "B*"]`},
	} {
		text := applied(t, "[transmitter]\n", Edit{"set", c.path, c.typed})
		if !strings.Contains(text, "\n"+c.want+"\n") || Read(text).Texts[c.path] != strings.TrimSpace(c.typed) {
			t.Errorf("%s = %q gives:\n%s\nwhich reads as %q", c.path, c.typed, text, Read(text).Texts[c.path])
		}
	}
}

func TestEveryKeyCanBeSetReadAndCleared(t *testing.T) {
	var visit func(text, prefix string, fields []Field)
	visit = func(text, prefix string, fields []Field) {
		for _, f := range fields {
			path := prefix + f.Name
			switch f.Control {
			case group:
				visit(text, path+"/", f.Fields)
			case entries:
				visit(applied(t, text, Edit{Action: "add", Path: path}), path+"/0/", f.Fields)
			default:
				filled := applied(t, text, Edit{"set", path, "a = b"})
				cleared := applied(t, filled, Edit{"set", path, ""})
				if Read(filled).Texts[path] != "a = b" || Read(cleared).Texts[path] != "" || f.Label == "" || f.Help == "" {
					t.Errorf("%+v:\n%s\ncleared:\n%s", f, filled, cleared)
				}
			}
		}
	}
	visit("", "", Fields())
}

func TestRetypingAnExampleChangesNoResult(t *testing.T) {
	names, _ := fs.Glob(examples.Files(), "*-*.toml")
	for _, name := range append(names, "gateway.toml", "charger.toml", "link.toml") {
		data, _ := fs.ReadFile(examples.Files(), name)
		text := string(data)
		for path, typed := range Read(text).Texts {
			text = applied(t, text, Edit{"set", path, typed})
		}
		if before, after := assessed(t, string(data)), assessed(t, text); before != after {
			t.Errorf("%s:\n%s\n%s", name, before, after)
		}
	}
}

func assessed(t *testing.T, text string) string {
	t.Helper()
	p, _ := product.Parse("../../../../examples/p.toml", []byte(text))
	r, err := calc.Assess(p)
	if err != nil {
		t.Fatal(err)
	}
	r.Warnings = nil // their lines may move
	data, _ := r.MarshalJSON()
	return string(data)
}

func TestProblemsStandAtTheirFields(t *testing.T) {
	const good = "[product]\nname = 'P'\ndistance = '1 m'\n[[transmitter]]\nname = 'A'\nfrequency = '125 kHz'\n"
	for want, text := range map[string]string{
		"transmitter/0/eirp":         good + "eirp = '1'",
		"transmitter/0/coil/current": good + "eirp = '1 mW'\ncoil = { turns = 1, current = '1', size = '1 cm' }",
		"transmitter/0/coil/size":    good + "eirp = '1 mW'\ncoil = { turns = 1, current = '1 A' }",
		"transmitter/0/gain":         strings.Replace(good, "125 kHz", "2 GHz", 1) + "power = '1 W'",
		"transmitter/1/frequency":    good + "eirp = '1 mW'\n[[transmitter]]\nname = 'B'\neirp = '1 mW'",
		"product/distance":           strings.Replace(good, "distance", "#", 1) + "eirp = '1 mW'",
		"product/name":               strings.Replace(good, "name = 'P'", "", 1) + "eirp = '1 mW'",
		"simultaneous/groups":        good + "eirp = '1 mW'\n[simultaneous]\ngroups = [\n['A', 'Z'],\n]",
	} {
		p, _ := product.Parse("p.toml", []byte(text))
		_, err := calc.Assess(p)
		faults, _ := err.(product.Diagnostics)
		if !slices.ContainsFunc(faults, func(d product.Diagnostic) bool { return !d.Warning && Read(text).FieldOf(d) == want }) {
			t.Errorf("none of these stands at %s:\n%v", want, err)
		}
	}
}

func TestAFigureForEachConditionIsTakenAsTyped(t *testing.T) {
	for _, typed := range []string{`A, left = 0,8 W/kg; B = 1 W/kg`, `A, left = 0,8 W/kg, B = 1 W/kg`, `{ "A, left" = "0,8 W/kg", B = "1 W/kg" }`} {
		if got := Read(applied(t, "[[transmitter]]", Edit{"set", "transmitter/0/sar", typed})).Texts["transmitter/0/sar"]; got != "A, left = 0,8 W/kg; B = 1 W/kg" {
			t.Errorf("%s reads as %s", typed, got)
		}
	}
}

func TestMessagesAreInTheFormsTerms(t *testing.T) {
	for message, want := range map[string]string{
		"add a [[report.instrument]] before filing":                    "add a row to “Instruments” before filing",
		"list them under [radios], not [elsewhere]":                    "list them under “Radios by name”, not [elsewhere]",
		"no client is given; add client under [product] before filing": "no client is given; fill it in before filing",
	} {
		if got := Reword(message); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

// The messages are the table reader's own, so that a change to their wording is seen here.
func TestADoubtfulColumnIsSentToTheList(t *testing.T) {
	dir := t.TempDir()
	err := os.WriteFile(filepath.Join(dir, "t.csv"), []byte("Mode,Frequency (MHz),Power,Knob\nA,2450,20,7\n"), 0o666)
	if err != nil {
		t.Fatal(err)
	}
	p, _ := product.Parse(filepath.Join(dir, "p.toml"), []byte("[product]\nname = 'P'\ndistance = '1 m'\npower_table = 't.csv'\n"))
	var got []string
	for _, d := range p.Diagnostics {
		got = append(got, Reword(d.Message))
	}
	want := []string{"the power has no unit; settle it in the list of columns", "it holds numbers, and its heading is not understood; settle it in the list of columns"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
