package product

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// The workbooks in testdata come from make_workbooks.py.
func TestOtherProgramsWorkbooks(t *testing.T) {
	for _, producer := range []string{"openpyxl", "xlsxwriter", "libreoffice"} {
		data := contents(t, "testdata/"+producer+".xlsx")
		for _, data := range []string{data, rewritten(t, data, prefixed)} {
			if got, _, err := loadTable(t, "t.xlsx", data); err != nil || got != twoBands {
				t.Errorf("%s: %v\n got %s\nwant %s", producer, err, got, twoBands)
			}
		}
	}
	for name, want := range map[string]string{
		"openpyxl-formula":   "row 3, column D (Power (dBm)): the cell's formula has no result",
		"xlsxwriter-formula": "row 3, column D (Power (dBm)): the cell's formula has no result",
		"xlsxwriter-array":   "row 3, column D (Power (dBm)): the cell's formula has no result",
		"libreoffice-error":  "row 3, column D (Power (dBm)): the cell holds the error #DIV/0!",
		"openpyxl-date":      "row 3, column F (Duty cycle): the spreadsheet has turned this cell into a date",
	} {
		data := contents(t, "testdata/"+name+".xlsx")
		for _, data := range []string{data, rewritten(t, data, prefixed)} {
			_, _, err := loadTable(t, "t.xlsx", data)
			wantMessage(t, err, want)
		}
	}
}

// prefixed writes elements as ClosedXML does.
func prefixed(xml string) string {
	return strings.Replace(regexp.MustCompile(`<(/?)(\w+[ />])`).ReplaceAllString(xml, "<${1}x:$2"), "xmlns=", "xmlns:x=", 1)
}

// rewritten changes the XML of a workbook's worksheets.
func rewritten(t *testing.T, book string, change func(string) string) string {
	t.Helper()
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	old, err := zip.NewReader(strings.NewReader(book), int64(len(book)))
	must(err)
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, file := range old.File {
		if !strings.HasPrefix(file.Name, "xl/worksheets/sheet") {
			must(archive.Copy(file))
			continue
		}
		from, err := file.Open()
		must(err)
		xml, err := io.ReadAll(from)
		must(err)
		to, err := archive.Create(file.Name)
		must(err)
		_, err = io.WriteString(to, change(string(xml)))
		must(err)
	}
	must(archive.Close())
	return out.String()
}

func TestCellsAsTheirXMLHasThem(t *testing.T) {
	book := contents(t, "testdata/libreoffice.xlsx")
	for cell, want := range map[string]string{
		`<c r="F2" t="str"><f>IF(SUM(G1:ZZ900000),1,"")</f><v></v></c>`:       "",
		`<c r="F2" t="inlineStr"><is><t>n/a</t><rPh><t>ナシ</t></rPh></is></c>`: "",
		`<c r="F2"><f>1/8</f><v></v></c>`:                                     "no result",
		`<c r="F2" t="str"><f>1/8</f></c>`:                                    "no result",
		`<c r="F2"><f t="shared" si="0"/></c>`:                                "no result",
		`<c r="XFD2"><v>1</v></c>`:                                            "more than 256 columns",
		`<c r="F2" t="s"><v>999</v></c>`:                                      "not a readable XLSX",
	} {
		got, _, err := loadTable(t, "t.xlsx", rewritten(t, book, func(xml string) string {
			return strings.Replace(xml, `</row><row r="3"`, cell+`</row><row r="3"`, 1)
		}))
		if want != "" {
			wantMessage(t, err, want)
		} else if err != nil || got != twoBands {
			t.Errorf("%s: %s, %v", cell, got, err)
		}
	}
}

func TestErrorValuesInAnyLanguage(t *testing.T) {
	const table = "Name;Radio;Frequency (MHz);EIRP (dBm)\nA;%s;900;20"
	for _, value := range []string{"#N/A", "#NV", "#WERT!", "#¡VALOR!", "#¿NOMBRE?", "#Н/Д", "#ДЕЛ/0!", "#NENÍ_K_DISPOZICI", "#N/D!", "#値!", "Err:502", "#####"} {
		_, _, err := loadTable(t, "t.csv", fmt.Sprintf(table, value))
		wantMessage(t, err, "row 2, column B (Radio): the cell holds the error "+value)
	}
	for _, name := range []string{"#1", "#ANT2", "Radio #2", "#A"} {
		if _, _, err := loadTable(t, "t.csv", fmt.Sprintf(table, name)); err != nil {
			t.Errorf("%s is refused: %v", name, err)
		}
	}
}

func withFormats(t *testing.T, formats map[string]string) string {
	return workbook(t, func(book *excelize.File, must func(error)) {
		for cell, code := range formats {
			style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &code})
			must(err)
			must(book.SetCellStyle("Sheet1", cell, cell, style))
		}
	})
}

// The transmitters that are read are the same or, for a date, refused; so the verdict cannot change.
func TestNoCellFormatChangesWhatIsRead(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	pick := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	section := func() string {
		return pick("", "", "[Red]", `"~"`, `\-`, "[$-804]", "_(", "* ") +
			pick("General", "0", "0.000", "#,##0", "#,##0,", `0.0,," W"`, "0.00E+00", "?/?", "# ??/??", "# ?/8", "0%", "000-00", `"high"`) +
			pick("", "", "_)", `" typ."`, `"%"`, `\*`, `"0"`, `" /8"`, `"e3"`, " €")
	}
	read := 0
	for range 150 {
		formats, dated := map[string]string{}, r.IntN(5) == 0
		for _, cell := range []string{"D5", "E4", "E5", "F4", "F5"} {
			formats[cell] = pick(section(), section()+";"+section(), "[>30]"+section()+";"+section(), section()+";;;@")
		}
		formats["G5"] = pick("0%", "0.00%", "?/?", "# ??/??", "[<1]0.0%;0", `0%" on"`)
		if dated {
			formats[pick("E4", "E5", "G5")] = pick("d/m", "yyyy", "h:mm", "[h]:mm", "mmm-yy")
		}
		got, _, err := loadTable(t, "t.xlsx", withFormats(t, formats))
		switch {
		case err != nil && dated:
			wantMessage(t, err, "has turned this cell into a date")
		case err != nil || got != twoBands:
			t.Fatalf("%q: %v\n got %s\nwant %s", formats, err, got, twoBands)
		default:
			read++
		}
	}
	if read < 100 {
		t.Errorf("only %d workbooks were read", read)
	}
}

func TestAFormatThatSaysMoreIsNotPassedOver(t *testing.T) {
	for code, want := range map[string]string{
		`0" mW"`:    "warning: row 5, column E (Power (dBm)): the cell's format says mW and its heading says dBm; it is read as it shows, 33 mW",
		`0"k"`:      `warning: row 5, column E (Power (dBm)): the cell's format adds "k"`,
		`0" ±1 dB"`: `error: row 5, column E (Power (dBm)): the cell's format adds "±1 dB"`,
	} {
		_, said, _ := loadTable(t, "t.xlsx", withFormats(t, map[string]string{"E5": code}))
		wantMessage(t, said, want)
	}
}

func contents(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestRaisedAndStruckTextIsNoPartOfANumber(t *testing.T) {
	raised, struck := &excelize.Font{VertAlign: "superscript"}, &excelize.Font{Strike: true}
	book := workbook(t, func(book *excelize.File, must func(error)) {
		must(book.SetCellRichText("Sheet1", "D5", []excelize.RichTextRun{{Text: "824.2"}, {Text: "1", Font: raised}}))
		must(book.SetCellRichText("Sheet1", "E5", []excelize.RichTextRun{{Text: "2", Font: struck}, {Text: "33"}}))
	})
	if got, _, err := loadTable(t, "t.xlsx", book); err != nil || got != twoBands {
		t.Errorf("%v\n got %s\nwant %s", err, got, twoBands)
	}
}

func TestEveryVisibleSheetIsRead(t *testing.T) {
	book := workbook(t, func(book *excelize.File, must func(error)) {
		for _, name := range []string{"Module 2", "Old", "Log"} {
			_, err := book.NewSheet(name)
			must(err)
		}
		for _, name := range []string{"Module 2", "Old"} {
			must(book.SetSheetRow(name, "A1", &[]string{"Name", "Frequency (MHz)", "EIRP (dBm)"}))
			must(book.SetSheetRow(name, "A2", &[]any{name, 2450, 20}))
		}
		must(book.SetSheetVisible("Old", false))
		must(book.SetCellValue("Log", "ZZ20000", 1)) // wider and longer than a table may be
	})
	for sheets, want := range map[string]string{"": "B2 GSM Module 2", `sheets = ["module 2"]`: "Module 2"} {
		p, err := Load(inFolder(t, "p.toml", head+"power_table = 't.xlsx'\n"+sheets, "t.xlsx", book))
		var names []string
		for _, each := range p.Transmitters {
			names = append(names, each.Name)
		}
		if got := strings.Join(names, " "); err != nil || got != want || p.Table.Unread != nil {
			t.Errorf("%s: %v, %q, want %q", sheets, err, got, want)
		}
	}
	_, err := Load(inFolder(t, "p.toml", head+"power_table = 't.xlsx'\nsheets = ['Modul 2']", "t.xlsx", book))
	wantMessage(t, err, "Module 2")
}
