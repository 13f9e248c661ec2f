package form

import (
	"fmt"
	"io/fs"
	"regexp"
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
		{"transmitter/0/power", "1 mW; 2 mW", `power = ["1 mW", "2 mW"]`},
		{"transmitter/0/power", "Body = 1 mW; 2 mW; Desk = 3 mW; 4 mW", `power = { Body = ["1 mW", "2 mW"], Desk = ["3 mW", "4 mW"] }`},
		{"transmitter/0/distance", "Back = 5 mm; Edge = 20 mm", `distance = { Back = "5 mm", Edge = "20 mm" }`},
		{"transmitter/0/coil/turns", "60", `coil = { turns = 60 }`},
		{"columns", "S at R=20 cm = ignore", `"S at R=20 cm" = "ignore"`},
		{"radios", "LTE = LTE*; B*", `LTE = ["LTE*", "B*"]`},
	} {
		text := applied(t, "[transmitter]\n", Edit{Action: "set", Path: c.path, Text: c.typed})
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
				filled := applied(t, text, Edit{Action: "set", Path: path, Text: "a = b"})
				cleared := applied(t, filled, Edit{Action: "set", Path: path, Text: ""})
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
			text = applied(t, text, Edit{Action: "set", Path: path, Text: typed})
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
		if got := Read(applied(t, "[[transmitter]]", Edit{Action: "set", Path: "transmitter/0/sar", Text: typed})).Texts["transmitter/0/sar"]; got != "A, left = 0,8 W/kg; B = 1 W/kg" {
			t.Errorf("%s reads as %s", typed, got)
		}
	}
}

func TestAFixIsWrittenWhereItsProblemStands(t *testing.T) {
	const radio = "[[transmitter]]\nname = '%s'\nfrequency = '2 GHz'\npower = '1 W'\ngain = %s\n"
	text := "[product]\nname = 'P'\ndistance = '1 m'\n" + fmt.Sprintf(radio, "A", "'0 dBi'") + fmt.Sprintf(radio, "B", "['0 dBi', '0 dBi']")
	p, _ := product.Parse("p.toml", []byte(text))
	d := p.Diagnostics[0]
	if len(d.Fixes()) != 2 {
		t.Fatalf("%v offers %v", d, d.Fixes())
	}
	for i, want := range []bool{true, false} {
		fixed := applied(t, text, Edit{Action: "fix", Path: Read(text).FieldOf(d), Fix: d.Fixes()[i]})
		p, err := product.Parse("p.toml", []byte(fixed))
		if err != nil || p.Transmitters[1].Correlated != want {
			t.Errorf("%v after\n%s", err, fixed)
		}
	}
}

func TestAKeyKeepsItsOtherSpelling(t *testing.T) {
	text := applied(t, "[lab.style]\ncolour = \"red\"\n", Edit{Action: "set", Path: "lab/style/color", Text: "navy"})
	if text != "[lab.style]\ncolour = \"navy\"\n" || Read(text).Texts["lab/style/color"] != "navy" {
		t.Errorf("got %q", text)
	}
}

func TestTheManualsSpellingIsTakenToo(t *testing.T) {
	text := applied(t, "", Edit{Action: "set", Path: "radios", Text: `"Wi-Fi" = ["802.11*", "WLAN*"]`})
	if got := Read(text).Texts["radios"]; got != "Wi-Fi = 802.11*; WLAN*" {
		t.Errorf("it reads as %s", got)
	}
}

func TestValuesFollowTheirCondition(t *testing.T) {
	const conditions = "[[condition]]\nname = 'Body'\n[[condition]]\nname = 'Desk'\n[[transmitter]]\n"
	text := applied(t, conditions, Edit{Action: "set", Path: "transmitter/0/power", Each: []string{"1 mW; 2 mW", "3 mW; 4 mW"}})
	rename := func(name string) Edit { return Edit{Action: "set", Path: "condition/0/name", Text: name} }
	for want, edits := range map[string][]Edit{
		"Body = 1 mW; 2 mW; Desk = 3 mW; 4 mW":    nil,
		"On lap = 1 mW; 2 mW; Desk = 3 mW; 4 mW":  {rename("On lap")},
		"Later = 1 mW; 2 mW; Desk = 3 mW; 4 mW":   {rename(""), rename("Later")},
		"Desktop = 1 mW; 2 mW; Desk = 3 mW; 4 mW": {rename("Desk"), rename("Desktop")},
		"3 mW; 4 mW": {{Action: "remove", Path: "condition/0"}},
	} {
		if got := Read(applied(t, text, edits...)).Texts["transmitter/0/power"]; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestALabMovesIntoItsProfile(t *testing.T) {
	const own = "[lab]\nname = 'New'\naccreditation = ''\n[lab.style]\ncolor = 'navy'\ncontents = true\n"
	for _, old := range []string{"", "name = 'Old'\n[style]\ncolour = 'red'\n", "[lab]\nname = 'Old'\n"} {
		text, profile, err := MoveLab(own, old, "lab.toml")
		got := fmt.Sprint(Read(text).Texts, Inherited(profile))
		if err != nil || got != "map[lab/accreditation: lab/profile:lab.toml] map[lab/name:New lab/style/color:navy lab/style/contents:true]" {
			t.Errorf("%v: %s\n%s", err, got, profile)
		}
	}
}

func TestTheFormSpeaksOfNoKey(t *testing.T) {
	ofTheFile := regexp.MustCompile("TOML|`|\\[\\w|\\{|[a-z]_[a-z]|\\bkeys?\\b")
	var visit func(fields []Field)
	visit = func(fields []Field) {
		for _, f := range fields {
			if ofTheFile.MatchString(f.Label + " " + f.Help) {
				t.Errorf("%s: %s", f.Label, f.Help)
			}
			for _, c := range f.Choices {
				if choiceLabels[f.Name][c.Value] == "" && !slices.Contains([]string{"", "true", "false"}, c.Value) && f.Name != "markets" && f.Name != "format" {
					t.Errorf("%s: %q has no label", f.Name, c.Value)
				}
			}
			visit(f.Fields)
		}
	}
	visit(Fields())
	const message = `"tune_up" in my_sar.csv would pass with procedure = "d01" under [fcc]; give sar_10g or sar`
	if got := InWords(message); got != `"tune_up" in my_sar.csv would pass with “Procedure” set to “KDB 447498 D01 v06” under “FCC”; give “Reported SAR over 10 g” or “Reported SAR”` {
		t.Error(got)
	}
}
