package product

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// twoBands is what each table in these tests holds.
const twoBands = "B2 Cell 1850–1910 MHz [{23.5 dBm 0 mm {0 }}] [{1.25 dBi}] <nil>; GSM Cell 824.2 MHz [{33 dBm 0 mm {0 }}] [{-1 dBi}] &{12.5 100 false}; "

func loadTable(t *testing.T, name, content string) (string, Diagnostics, error) {
	t.Helper()
	p, err := Load(inFolder(t, "p.toml", head+"power_table = \""+name+"\"", name, content))
	var b strings.Builder
	for _, tx := range p.Transmitters {
		fmt.Fprintf(&b, "%s %s %v %v %v %v; ", tx.Name, tx.Radio, tx.Band, tx.Levels, tx.Gains, tx.DutyCycle)
	}
	return b.String(), p.Diagnostics, err
}

func TestTextTables(t *testing.T) {
	for name, table := range map[string]string{
		"plain":        "name,radio,frequency,power,gain,duty_cycle\nB2,Cell,1850-1910 MHz,23.5 dBm,1.25 dBi,\nGSM,Cell,824.2 MHz,33 dBm,-1 dBi,12.5 %",
		"German Excel": "\ufeffsep=;\r\nTune-up, Rev. 3;;;;;\r\n;;;;;\r\nName;Radio;Frequency (MHz);Power (dBm);Gain (dBi);Duty cycle\r\nB2;Cell;1850-1910;23,5;1,250;\r\n;;;;;\r\nGSM;Cell;824,200;33;-1;12,5%\r\n",
		"tabs":         "Antenna gain [dBi]\tDuty\tTransmitter\tRadio\tPower / dBm\tFreq, MHz\n1.25\t-\tB2\tCell\t23.5\t1850 to 1910\n−1\t12.5%\tGSM\tCell\t33\t824.2\n",
		"unit row":     "Name,Radio,Frequency,Power,Gain,Duty cycle\n,,MHz,dBm,dBi,%\nB2,Cell,1850-1910,\"23,5\",1.25,100\nGSM,Cell,824.2,33,-1,12.5\n",
	} {
		if got, _, err := loadTable(t, "t.csv", table); err != nil || got != twoBands {
			t.Errorf("%s: %v\n got %s\nwant %s", name, err, got, twoBands)
		}
	}
}

func workbook(t testing.TB, change func(book *excelize.File, must func(error))) string {
	book := excelize.NewFile()
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	must(book.SetCellStr("Sheet1", "A1", "Tune-up table"))
	must(book.SetSheetRow("Sheet1", "B3", &[]string{"Name", "Radio", "Frequency (MHz)", "Power (dBm)", "Gain (dBi)", "Duty cycle"}))
	must(book.SetSheetRow("Sheet1", "B4", &[]any{"B2", "Cell", "1850-1910", 23.5, 1.25}))
	must(book.SetSheetRow("Sheet1", "B5", &[]any{"GSM", nil, 824.2, 33, -1, 0.125}))
	must(book.MergeCell("Sheet1", "C4", "C5"))
	const wholeNumber, wholePercent = 1, 9
	for cell, format := range map[string]int{"E4": wholeNumber, "G5": wholePercent} {
		style, err := book.NewStyle(&excelize.Style{NumFmt: format})
		must(err)
		must(book.SetCellStyle("Sheet1", cell, cell, style))
	}
	change(book, must)
	data, err := book.WriteToBuffer()
	must(err)
	return data.String()
}

func TestWorkbookGivesStoredNumbers(t *testing.T) {
	if got, _, err := loadTable(t, "t.xlsx", workbook(t, func(*excelize.File, func(error)) {})); err != nil || got != twoBands {
		t.Errorf("%v\n got %s\nwant %s", err, got, twoBands)
	}
}

func zipBomb(t *testing.T) string {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	part, err := archive.Create("xl/worksheets/sheet1.xml")
	if err == nil {
		_, err = part.Write(make([]byte, 17<<20))
	}
	if err != nil || archive.Close() != nil {
		t.Fatal(err)
	}
	return data.String()
}

func TestTableFaultsNameRowAndColumn(t *testing.T) {
	const heading = "Name,Frequency (MHz),Power (dBm),Gain (dBi)"
	uncalculated := workbook(t, func(book *excelize.File, must func(error)) { must(book.SetCellFormula("Sheet1", "G4", "1/8")) })
	for table, want := range map[string]string{
		heading + "\nA,900,20,1\nB,900,high,1":       `t.csv:3: error: row 3, column C (Power (dBm)): cannot read "high"`,
		heading + ",Cabel\nA,900,20,1,2":             `t.csv:1: error: row 1, column E (Cabel): it holds numbers, and its heading is not understood`,
		heading + "\nA,900,20,1\nB,900,20,5,1":       "t.csv:3: error: row 3 has more cells than the heading",
		heading + "\n\"A,900,20,1\nB,900,20,1":       "t.csv:2: error: a quote opens in this row",
		"Name;Frequency (MHz);Power (mW)\nA;9;1.250": "can mean 1.25 or 1250",
		"Name,Frequency,Power\nA,900,20":             `row 1, column C (Power): the conducted power has no unit`,
		heading:                                      "no rows below its heading",
		"a,b\n1,2":                                   "no heading row",
		uncalculated:                                 "t.csv:4: error: row 4, column G (Duty cycle): the cell's formula has no result",
		zipBomb(t):                                   "unpacks to more than 16 MiB",
		"PK\x03\x04 cut off":                         "not a readable XLSX",
		heading + strings.Repeat("\nA,1,1,1", 10001): "more than 10000 transmitters",
	} {
		_, _, err := loadTable(t, "t.csv", table)
		wantMessage(t, err, want)
	}
	_, warnings, _ := loadTable(t, "t.csv", heading+",Engineer\nA,900,20,1,New")
	wantMessage(t, warnings, "t.csv:1: warning: row 1, column E (Engineer): the heading is not understood")
}

// A table gives whole transmitters or says why not.
func FuzzTable(f *testing.F) {
	f.Add([]byte("Name;Frequency (MHz);Power (dBm);Gain\n;;;dBi\nA;433,920;\"1; 2\";3\n"))
	f.Add([]byte("Mode,Freq. (GHz),Tune-up,,Gain,Result\n,,dBm,mW,dBi,\nBT\nx,2.4,1±1,1.6,2,0.3\n,2.48,3,2,,Pass"))
	f.Add([]byte("name\teirp\tfrequency\nA\t1 W\t1-2 GHz"))
	f.Add([]byte(workbook(f, func(*excelize.File, func(error)) {})))
	f.Fuzz(func(t *testing.T, data []byte) {
		r := newReader("p.toml", nil, func(string) error { return nil })
		r.parseTable("t.csv", data)
		if r.faults == 0 && len(r.drafts) == 0 {
			t.Error("no transmitter and no error")
		}
		for _, d := range r.drafts {
			if !d.faulty && (d.Name == "" || d.Band.Low <= 0 || len(d.Levels) == 0) {
				t.Errorf("an incomplete transmitter is accepted: %+v", d)
			}
		}
	})
}
