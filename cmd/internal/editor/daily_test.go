package editor_test

import (
	"bytes"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"
	"github.com/xuri/excelize/v2"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/examples"
	"github.com/rfexhibit/rfexhibit/report"
)

// These are the journeys of a lab's daily work.

func (u *user) newProduct(name string) {
	u.fill("new-name", name)
	u.click("#new")
	u.fill("product/distance", "20 cm")
	for path, text := range map[string]string{"name": "BLE", "frequency": "2450", "power": "10", "gain": "0"} {
		u.fill("transmitter/0/"+path, text)
	}
	u.sees("#verdict", "Compliant")
}

func TestASecondProductForTheSameLab(t *testing.T) {
	u := newUser(t, "")
	u.newProduct("First")
	u.answers(".links", "Lab")
	u.fill("lab/name", "Our Lab")
	u.fill("lab/address", "2 Own Street")
	logo, _ := fs.ReadFile(examples.Files(), "logo.png")
	u.drop(id("lab/logo"), "ours.png", logo)
	u.sees(id("lab/logo"), "ours.png")
	u.page.MustElement(id("lab:more")).MustClick()
	u.page.MustElement(id("lab/style/header")).MustSelect("One line")
	u.sees("#toml", `header = "line"`)
	u.click("#save-lab")
	u.sees("#notice", "Your lab is saved")
	u.builds("first")

	u.page.MustElement(".brand").MustClick()
	u.sees("#my-lab", "Our Lab")
	u.newProduct("Second")
	u.sees(id("lab/name")+".inherits", "Our Lab")
	u.builds("second")
	for _, want := range []string{"Our Lab", "2 Own Street", "images/ours-", "style-header: line"} {
		if !strings.Contains(u.read("second-fcc.md"), want) {
			t.Errorf("the second exhibit lacks %q", want)
		}
	}
}

func TestADroppedProfileIsTheLab(t *testing.T) {
	u := newUser(t, sensor)
	u.drop("section[aria-label=Lab]", "shared.toml", []byte("name = 'Dropped Lab'"))
	u.sees("#pages", "Dropped Lab")
}

func workbook(t *testing.T, sheets ...string) []byte {
	book := excelize.NewFile()
	var err error
	for _, sheet := range sheets {
		lines := strings.Split(sheet, "\n")
		_, err = book.NewSheet(lines[0])
		for i, line := range lines[1:] {
			cells := strings.Split(line, ",")
			if err == nil {
				err = book.SetSheetRow(lines[0], fmt.Sprint("A", i+1), &cells)
			}
		}
	}
	var data bytes.Buffer
	if err != nil || book.DeleteSheet("Sheet1") != nil || book.Write(&data) != nil {
		t.Fatal("the workbook cannot be made: ", err)
	}
	return data.Bytes()
}

func TestAWorkbookOfSeveralSheetsToAPDF(t *testing.T) {
	const headings = "\nMode,Frequency (MHz),Tune-up power (dBm),Gain (dBi),Distance (cm)\n"
	u := newUser(t, "")
	u.drop(".drop", "Tracker.xlsx", workbook(t,
		"Cover\nRF exposure of the tracker",
		"Results\nFCC ID: 2ZZZZ-T1"+headings+"LTE B2,1850,24,2,20\nLTE B12,699,24,1,20\nBLE,2402,5,0,20",
		"Old prototype"+headings+"LoRa,915,40,6,20"))
	u.sees("#audit", "exceeds the limit")
	u.click("#sheet-2")
	u.sees("#audit", "compliant")
	u.click("#proceed")
	u.page.MustElement("[data-answer=new]:disabled")
	u.answers("#questions", "Yes, they are one radio")
	u.click("[data-answer=new]")
	u.sees(id("transmitter/1/radio"), "Cellular")
	u.sees(id("fcc/id"), "2ZZZZ-T1")
	u.sees(id("product/distance"), "20 cm")
	u.builds("tracker")
	if text := u.read("tracker.toml"); strings.Contains(text, "LoRa") || strings.Contains(text, "power_table") {
		t.Error(text)
	}
	u.click("#build")
	u.click("[data-answer=word]")
	u.sees("dialog .built", "tracker-fcc.docx")
	if !strings.HasPrefix(u.read("tracker-fcc.docx"), "PK") {
		t.Error("there is no Word file")
	}
}

// 20 cm allows 5027 mW, and each of the two columns has 3162 mW.
func TestAQuestionIsAnsweredBesideTheVerdict(t *testing.T) {
	u := newUser(t, "")
	u.write("t.csv", "Mode,Frequency (MHz),Ant 1 (dBm),Ant 2 (dBm),Gain (dBi),Distance (cm)\n11n,2437,35,35,0,30\n")
	u.write("p.toml", "[product]\nname = 'P'\ndistance = '20 cm'\npower_table = 't.csv'\n")
	u.start("p.toml")
	u.sees("#verdict", "Exceeds the limit, with")
	u.answers("#qualifiers", "alternatives")
	u.sees("#verdict", "Compliant")
	u.sees("#toml", "[columns]")
}

func TestADistanceThatIsNotAssessedSaysWhy(t *testing.T) {
	u := newUser(t, sensor+"distance = '30 cm'\n")
	u.sees("#qualifiers", `"BLE" is assessed at 30 cm, not at 20 cm`)
}

func TestAPDFIsDroppedForAudit(t *testing.T) {
	p, _ := product.Parse("p.toml", []byte(strings.Replace(sensor, "10 dBm", "20 dBm", 1)+"[fcc]\nprocedure = 'd01'"))
	r, err := calc.Assess(p)
	if err != nil {
		t.Fatal(err)
	}
	exhibits, _ := report.Build(r, report.Options{NoPDF: true})
	spoilt, err := report.Render("e.md", bytes.ReplaceAll(exhibits[0].Markdown, []byte("| 20 | 0.0199 |"), []byte("| 20 | 0.0111 |")))
	if err != nil {
		t.Fatal(err)
	}
	u := newUser(t, "")
	u.drop(".drop", "damaged.pdf", spoilt[:500])
	u.page.Timeout(3*time.Minute).MustElementR("#notes", "damaged")
	u.page.MustElement(".brand").MustClick()
	u.drop(".ways .drop", "theirs.pdf", spoilt)
	u.sees("#audit h2", "1 result differs")
	u.sees("#audit td", "page ")
	u.sees("#audit td", "0.0199")
	if (proto.EmulationSetEmulatedMedia{Media: "print"}).Call(u.page) != nil || u.page.MustElement("#print").MustVisible() || !u.page.MustElement("#audit").MustVisible() {
		t.Error("the page cannot be printed by itself")
	}
}

func TestARevisionKeepsTheIssuedPDF(t *testing.T) {
	u := newUser(t, sensor+"[report]\nnumber = 'R-1'\nissued = 2020-01-02\n")
	u.builds("p")
	issued := u.read("p-fcc.pdf")
	u.builds("p")
	u.click("#revise")
	u.fill("revision-change", "A new antenna.")
	u.click("[data-answer=revise]")
	u.sees("#pages", "A new antenna.")
	u.fill("transmitter/0/gain", "3.5")
	u.builds("p")
	kept, _ := filepath.Glob(filepath.Join(u.dir, "superseded", "p-fcc-2020-01-02-*.pdf"))
	if len(kept) != 1 || u.read("superseded/"+filepath.Base(kept[0])) != issued || !strings.Contains(u.read("p-fcc.md"), "R-1, revision 1") {
		t.Errorf("these are kept: %q", kept)
	}

	u.click("#duplicate")
	u.fill("duplicate-name", "Sensor Pro")
	u.click("[data-answer=duplicate]")
	u.sees(".bar h1", "sensor-pro.toml")
	if text := u.read("sensor-pro.toml"); strings.Contains(text, "R-1") || strings.Contains(text, "revision") || !strings.Contains(text, "3.5 dBi") {
		t.Error(text)
	}
}

func TestWorkIsOfferedBackAfterTheProgramIsKilled(t *testing.T) {
	for answer, want := range map[string]string{"restore": "An hour's work", "discard": "Sensor"} {
		u := newUser(t, sensor)
		u.fill("product/name", "An hour's work")
		u.sees("#pages", "An hour's work")
		u.server.CloseClientConnections()
		u.server.Close() // the editor is told nothing, as in a kill
		u.start("p.toml")
		u.click("[data-answer=" + answer + "]")
		u.sees(id("product/name"), want)
		u.builds("p")
		left, _ := filepath.Glob(filepath.Join(u.dir, ".p.toml*"))
		if !strings.Contains(u.read("p.toml"), want) || left != nil {
			t.Errorf("after %s, %q are left, and the file is:\n%s", answer, left, u.read("p.toml"))
		}
	}
}

func TestPastingEqualsDropping(t *testing.T) {
	table := "Name\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\n"
	for i := range 300 {
		table += fmt.Sprintf("LTE B2 channel %d\t%d\t23\t2\n", i, 1850+i%60)
	}
	var texts []string
	for _, give := range []func(*user){
		func(u *user) { u.paste("transmitter/0/name", table) },
		func(u *user) { u.drop("#lab-table", "t.tsv", []byte(table)) },
	} {
		u := newUser(t, sensor)
		give(u)
		u.answers("#questions", "Yes, they are one radio")
		u.click("[data-answer=replace]")
		u.sees(id("transmitter/299/power"), "23 dBm")
		u.sees("#verdict", "Compliant")
		texts = append(texts, u.page.MustElement("#toml").MustProperty("value").Str())
	}
	if texts[0] != texts[1] {
		t.Errorf("pasted:\n%.500s\ndropped:\n%.500s", texts[0], texts[1])
	}
}

func TestTheGridIsLikeExcels(t *testing.T) {
	u := newUser(t, sensor+"[[transmitter]]\nname = 'B'\nfrequency = '915 MHz'\npower = '19 ± 1 dBm'\ngain = '0 dBi'\n")
	u.page.MustElement(id("transmitter/0/power")).MustClick()
	u.page.Keyboard.MustType(input.Enter, input.Digit2, input.Digit1, input.Enter)
	u.sees("#toml", `power = "21 dBm"`)
	u.sees("#notice", "included a tolerance")
	u.page.MustElement(id("transmitter/1/power")).MustClick()
	u.page.Keyboard.MustType(input.ArrowLeft, input.Digit5)
	u.sees("#toml", `frequency = "5 MHz"`)
	u.page.Keyboard.MustType(input.Escape)
	u.sees("#toml", "915 MHz")
	u.page.MustWait(`() => document.getElementById("pages").scrollTop > 0`) // the pages follow the row
}

func TestValuesByCondition(t *testing.T) {
	u := newUser(t, sensor+"[[condition]]\nname = 'Body'\ndistance = '5 mm'\n[[condition]]\nname = 'Desk'\n")
	u.sees("#verdict", "Evaluation required")
	u.click(id("transmitter/0/power:each"))
	u.sees(id("transmitter/0/power@1"), "10 dBm")
	u.fill("transmitter/0/power@0", "2")
	u.sees("#verdict", "Compliant")
	u.fill("condition/0/name", "On the belt")
	u.sees(".each", "On the belt")
	u.sees("#toml", `{ "On the belt" = "2 dBm", Desk = "10 dBm" }`)
}
