package editor_test

import (
	"io/fs"
	"path/filepath"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/examples"
	"github.com/rfexhibit/rfexhibit/report"
)

const sensor = `# Our sensor
[product]
name = "Sensor"   # as on the label
distance = '20 cm'

# The one radio
[[transmitter]]
name = "BLE"
frequency = "2450 MHz"
power = "10 dBm"  # from the data sheet
gain = "0 dBi"
`

// builds presses the button, and compares what is written and offered with the library's own exhibit.
func (u *user) builds(stem string) {
	u.Helper()
	u.click("#build")
	u.sees("dialog .built", stem+"-fcc.pdf")
	r, err := calc.AssessFile(filepath.Join(u.dir, stem+".toml"))
	if err != nil {
		u.Fatal(err)
	}
	want, err := report.Build(r, report.Options{})
	if err != nil {
		u.Fatal(err)
	}
	offered := u.page.MustEval(`async () => (await (await fetch(document.querySelector("dialog a[download]").href)).blob()).size`).Int()
	if u.read(stem+"-fcc.pdf") != string(want[0].PDF) || u.read(stem+"-fcc.md") != string(want[0].Markdown) || offered != len(want[0].PDF) {
		u.Error("the exhibit is not the one that build makes")
	}
	u.click(`dialog [data-answer=""]`)
}

func TestFromExampleToPDF(t *testing.T) {
	u := newUser(t, "")
	u.click("[data-example=starter]")
	u.fill("product/name", "Porch camera")
	logo, _ := fs.ReadFile(examples.Files(), "logo.png")
	u.drop(id("lab/logo"), "Our logo.png", logo)
	u.sees(id("lab/logo"), "Our logo.png")
	u.page.MustElement(`#pages image[href^="images/our-logo"]`)
	u.click("#ised")
	u.click("[data-tab=ised]")
	u.sees("#pages", "RSS-102")
	u.builds("starter")

	u.fill("transmitter/0/power", "40 dBm")
	u.sees("#verdict", "Exceeds the limit")
	u.sees("#remedies", "would pass with")
	u.page.MustElement(`tr.failing[data-row="transmitter/0"]`)
	u.click("#changes")
	u.sees("dialog .changes", "The verdict changes: Compliant → Not compliant")
	u.sees("dialog .changes li", "Maximum power (dBm) 19.00 → 40.00")
}

func TestASpreadsheetInTheFolderIsFollowed(t *testing.T) {
	const table = "Mode,Frequency (MHz),Power (dBm),Antenna Gain,Distance (cm),Power density (mW/cm2)\nWi-Fi,2437,20,3,20,0.0199\n"
	u := newUser(t, "")
	u.write("mpe.csv", strings.Replace(table, "0.0199", "0.0100", 1))
	u.page.MustReload().MustElement(`a[href$="mpe.csv"]`).MustClick()
	u.page.MustElement(`#column-D[aria-invalid=true]`).MustSelect("Antenna gain, in dBi")
	// 200 mW / (4π × 20²) is 0.0397.
	u.sees("#audit", "0.0397")
	u.click("#proceed")
	u.click("[data-answer=follow]")
	u.sees("#lab-table", "20.00 dBm")
	u.write("mpe.csv", strings.Replace(table, ",20,3", ",21.5,3", 1))
	u.sees("#lab-table", "21.50 dBm")
	u.builds("mpe")
	u.click("#build")
	u.sees("dialog .note b", "mpe.csv, row 2")
}

func TestAnErrorStandsAtItsField(t *testing.T) {
	u := newUser(t, sensor)
	u.fill("product/distance", "35")
	u.sees(id("product/distance:notes"), "has no unit")
	u.sees(".problems li", "Product, Distance from people: ")
	u.page.MustElement(id("product/distance") + "[aria-invalid=true]")
	u.sees("#stale", "Out of date")
	u.sees("#pages", "10.00 dBm")
	u.page.MustElement("#build:disabled")
	u.click(".unit")
	u.sees("#pages", "35 cm")
	u.sees(id("report/number:notes"), "No report number")
}

func TestASaveKeepsCommentsAndLineEnds(t *testing.T) {
	windows := strings.ReplaceAll(sensor, "\n", "\r\n")
	u := newUser(t, windows)
	u.page.MustElement(id("transmitter/0/power")).MustSelectAllText().MustType(input.Backspace)
	u.sees("#stale", "Out of date")
	u.fill("transmitter/0/power", "12 dBm")
	u.fill("product/name", "A slip")
	u.sees("#pages", "A slip")
	if u.page.MustEval(`() => dispatchEvent(new Event("beforeunload", { cancelable: true }))`).Bool() {
		t.Error("the page can be left unasked")
	}
	u.page.KeyActions().Press(input.ControlLeft).Type(input.KeyZ).MustDo()
	u.sees(id("product/name"), "Sensor")
	u.click("#save")
	u.sees("#state", "Saved")
	if got := u.read("p.toml"); got != strings.Replace(windows, "10 dBm", "12 dBm", 1) {
		t.Errorf("%q", got)
	}
}

func TestAConflictLosesNothing(t *testing.T) {
	mine, theirs := strings.Replace(sensor, `"Sensor"`, `"Mine"`, 1), strings.Replace(sensor, "0 dBi", "3 dBi", 1)
	for keep, want := range map[string][2]string{"mine": {mine, theirs}, "theirs": {theirs, mine}} {
		u := newUser(t, sensor)
		u.fill("product/name", "Mine")
		u.write("p.toml", theirs)
		u.click("#save")
		u.sees("dialog del", "3 dBi")
		u.click("[data-answer=" + keep + "]")
		u.sees("#notice", "p.toml.bak")
		u.sees("#state", "Saved")
		u.sees("#toml", want[0])
		if got := [2]string{u.read("p.toml"), u.read("p.toml.bak")}; got != want {
			t.Errorf("keeping %s gives %q", keep, got)
		}
		u.write("p.toml", sensor+"# later\n")
		u.sees("#toml", "# later")
	}
}

func TestHostileTextStaysText(t *testing.T) {
	const hostile = `</text><img src=x onerror="document.title=1"><script>&amp;`
	u := newUser(t, sensor)
	u.fill("product/name", hostile)
	u.fill("transmitter/0/name", hostile)
	u.fill("transmitter/0/power", "9 W")
	u.sees("#remedies", hostile)
	u.sees("#pages text", `onerror="document.title=1"><script>&amp;`)
	u.builds("p")
	u.drop("#lab-table", "t.csv", []byte("Mode,Frequency (MHz),EIRP (mW),<script>\n<img src=x>,915,1,2\n"))
	u.sees("#import td", "<script>")
	u.click(`dialog [data-answer=""]`)
	u.fill("transmitter/0/gain", hostile)
	u.sees(id("transmitter/0:notes"), "<img src=x")
	if n := len(u.page.MustElements(`body script, img[src=x], [onerror]`)); n > 0 {
		t.Errorf("%d elements were made of the text", n)
	}
}

func TestPastingFromExcel(t *testing.T) {
	u := newUser(t, sensor)
	u.fill("transmitter/0/radio", "Old radio")
	u.paste("transmitter/0/name", "B2\t\t1850-1910\t23\t\t2\r\nB4\t\t1710\t22 ± 1\t\t-1.5\r\n")
	u.sees(id("transmitter/1/power"), "22 ± 1 dBm")
	u.sees("#pages", "1850–1910")
	if radio := u.page.MustElement(id("transmitter/0/radio")).MustText(); radio != "" {
		t.Errorf("the new row keeps the radio %q", radio)
	}
	u.paste("transmitter/0/gain", "4\n5\n")
	u.sees(id("transmitter/1/gain"), "5 dBi")
	// Under a lab's own headings, the higher of two powers must count.
	u.paste("transmitter/0/name", "Mode\tFreq (MHz)\tPower (dBm)\tMax tune-up (dBm)\tGain (dBi)\nLoRa\t915\t19.2\t21\t0\n")
	u.click("[data-answer=add]")
	u.sees(id("transmitter/2/power"), "21 dBm")
}

func TestHasteLosesNothing(t *testing.T) {
	u := newUser(t, sensor+"[[transmitter]]\nname = 'Second'\n[ised]\nhvin = 'H1'\n")
	u.click(id("transmitter/0:remove"))
	u.sees(id("transmitter/0/name"), "Second")
	u.page.MustElement(id("transmitter/0:remove")).MustDoubleClick() // this sends only the second click of one
	u.click(id("report/signatory:add"))
	u.page.MustInsertText("Approved by")
	u.sees("#toml", `role = "Approved by"`)
	u.click("#ised")
	u.page.MustWait(`() => !document.getElementById("ised/hvin")`)
	u.click("#ised")
	u.sees(id("ised/hvin"), "H1")
	u.sees("#toml", "Second")
}

func TestAVerdictIsOutOfDateOnceTheProgramHasStopped(t *testing.T) {
	u := newUser(t, sensor)
	u.sees("#verdict", "Compliant")
	u.server.Close()
	u.sees("#stale", "has stopped")
	u.page.MustElement(".form[inert]")
}
