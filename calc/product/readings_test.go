package product

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func withReadings(t *testing.T, csv string) (*Product, error) {
	t.Helper()
	dir := t.TempDir()
	err := os.WriteFile(filepath.Join(dir, "r.csv"), []byte(csv), 0o666)
	if err != nil {
		t.Fatal(err)
	}
	return Parse(filepath.Join(dir, "p.toml"), []byte("[product]\nname = 'P'\ndistance = '20 cm'\n[[transmitter]]\nname = 'A'\nfrequency = '125 kHz'\nreadings = 'r.csv'"))
}

func TestTablesOfReadings(t *testing.T) {
	const want = "Top Full 200 2.1 0.31; A Full 150 1.2 0.11; "
	for _, csv := range []string{
		"position,mode,distance,e,h\nTop,Full,20 cm,2.1 V/m,0.31 A/m\nA,FULL,15 cm,1.2 V/m,0.11 A/m\nTotal,,35,3.3,0.42",
		"Charger readings\n\nNo.;Test mode;Test position;Distance (cm);E-Field (V/m);H-Field result (A/m);Limit (A/m);Result\n1;Full;Top;20;2,1;0,31;1,63;Pass\n2;;A;15;1,2;0,11;1,63;Pass",
		"Side\tLoad\tSeparation\tE\tH\n\t\t(mm)\t(V/m)\t(mA/m)\nTop\tFull\t200\t2.1\t310\nA\tFull\t150\t1.2\t110",
	} {
		p, err := withReadings(t, csv)
		if err != nil {
			t.Errorf("%q: %v", csv, err)
			continue
		}
		got := ""
		for _, r := range p.Transmitters[0].Readings {
			got += fmt.Sprintf("%s %s %g %g %.3g; ", r.Position, r.Mode, float64(r.Distance), float64(r.E), float64(r.H))
		}
		if got != want {
			t.Errorf("%q reads as %q", csv, got)
		}
	}
}

func TestReadingsByAxisAndSide(t *testing.T) {
	for csv, want := range map[string]string{
		// The three axes add as a vector: 0.3, 0.4 and 1.2 give 1.3.
		"Position,Distance (cm),Hx (A/m),Hy (A/m),Hz (A/m)\nTop,20,0.3,0.4,1.2":                           "Top 1.3; ",
		"Position,Axis,Distance (cm),H (A/m)\nTop,X,20,0.3\nTop,Y,20,0.4\nTop,Z,20,1.2":                   "Top 0.3; Top 0.4; Top 1.2; " + "Top 1.3; ",
		"Distance (cm),Top (A/m),Left (A/m),50 % limit (A/m)\n20,0.3,0.9,0.815":                           "Top 0.3; Left 0.9; ",
		"H-field (A/m)\nDistance (cm),Top,Left\n20,0.3,0.9":                                               "Top 0.3; Left 0.9; ",
		"Position,Distance (cm),H (A/m),Max. H (A/m)\nTop,20,0.3,0.9":                                     "Top 0.9; ",
		"Position,Distance (cm),H (dBµA/m)\nTop,20,100":                                                   "Top 0.1; ",
		"Position,Distance (cm),H (A/m)\nTop,20,0.3\n\nEmpty battery\nSide,Distance (cm),H (A/m)\nA,20,2": "Top 0.3; A 2; ",
	} {
		p, err := withReadings(t, csv)
		if err != nil {
			t.Errorf("%q: %v", csv, err)
			continue
		}
		got := ""
		for _, r := range p.Transmitters[0].Readings {
			got += fmt.Sprintf("%s %.3g; ", r.Position, float64(r.H))
		}
		if got != want {
			t.Errorf("%q reads as %q, want %q", csv, got, want)
		}
	}
}

func TestFaultsInTablesOfReadings(t *testing.T) {
	for csv, want := range map[string]string{
		"Distance (cm),E (V/m),H\n20,1,0.3":                 "r.csv:2: error: row 2, column C (H)",
		"Distance (cm),E (V/m),H (A/m)\n20,1,0.3\n,1,0.3":   "r.csv:3: error: row 3: the reading has no distance",
		"Distance (cm),H (A/m),Top\n20,0.3,0.9":             "its heading does not say",
		"Distance (cm),E (V/m),H (A/m)\n20,1,#DIV/0!":       "r.csv:2: error",
		"Frequency (kHz),Distance (cm),H (A/m)\n360,20,0.3": "outside",
		"Frequency (MHz),Power (dBm)\n2450,10":              "there are no readings",
	} {
		_, err := withReadings(t, csv)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error %v, want %q", csv, err, want)
		}
	}
}
