package calc_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// byMarket lists each market's transmitters with their EIRP, and its sums.
func byMarket(r *result.Product) string {
	var markets []string
	for _, a := range r.Assessments {
		var items []string
		for _, t := range a.Transmitters {
			items = append(items, fmt.Sprintf("%s %.0f", t.Input.Name, t.Power.EIRP.Value()))
		}
		for _, sum := range a.Sums {
			items = append(items, strings.Join(sum.Radios, "+"))
		}
		markets = append(markets, a.Market+": "+strings.Join(items, "; "))
	}
	return strings.Join(markets, " | ")
}

const (
	twoMarkets = "distance = 20 cm; [fcc]; [eu]"
	weak       = "frequency = 2440 MHz; power = 10 mW"
)

func TestEachMarketHasItsOwnTransmitters(t *testing.T) {
	const tx = weak + "; gain = 0 dBi"
	for _, c := range []struct{ why, text, want string }{
		{"one band for each", file(twoMarkets, tx+`; markets = ["fcc"]`, tx+"; markets = EU", tx),
			"fcc: A 10; C 10; A+C | eu: B 10; C 10; B+C"},
		{"a group loses a radio", file(twoMarkets+`; [simultaneous]; groups = [["A", "B"], ["A", "C"]]`, tx, tx+"; markets = eu", tx),
			"fcc: A 10; C 10; A+C | eu: A 10; B 10; C 10; A+B; A+C"},
		{"one name twice", file(twoMarkets, tx+"; markets = fcc") + toml("[[transmitter]]; name = A; markets = eu; gain = 10 dBi; "+weak),
			"fcc: A 10 | eu: A 100"},
		{"antennas", file(twoMarkets, weak) + toml("[[antenna]]; name = Rod; gain = 0 dBi; [[antenna]]; name = Panel; gain = 10 dBi; markets = fcc"),
			"fcc: A, Rod 10; A, Panel 100 | eu: A, Rod 10"},
	} {
		if got := byMarket(assessText(t, c.text)); got != c.want {
			t.Errorf("%s: %s, want %s", c.why, got, c.want)
		}
	}
}

func TestMarketsInATable(t *testing.T) {
	const heading = "Name,Frequency (MHz),Power (dBm),Gain (dBi),Markets\n"
	for _, c := range []struct{ rows, want, warning string }{
		{"X,915,20,0,US/Canada\nX,868,10,0,CE\n", "fcc: X 100 | eu: X 10", ""},
		{"X,915,20,0,All\nY,2440,10,0,\n", "fcc: X 100; Y 10; X+Y | eu: X 100; Y 10; X+Y", ""},
		{"X,915,20,0,\"FCC, Eruope\"\n", "fcc: X 100 | eu: X 100", `"eruope", so this row is assessed for every market`},
		{"X,915,20,0,not EU\n", "fcc: X 100 | eu: X 100", `"not eu"`},
		{"X,915,20,0,\nY,2440,10,0,AU\n", "fcc: X 100 | eu: X 100", `no exhibit has "Y"`},
	} {
		r := assessTable(t, twoMarkets, heading+c.rows)
		if got := byMarket(r); got != c.want {
			t.Errorf("%q: %s, want %s", c.rows, got, c.want)
		}
		if !strings.Contains(r.Warnings.Error(), c.warning) {
			t.Errorf("%q: no warning has %s:\n%v", c.rows, c.warning, r.Warnings)
		}
	}
}

// 100 mW at 20 cm is 0.0199 mW/cm². At 868 MHz the EU's level is 0.434 mW/cm², and the FCC's 0.579.
func TestAResultIsComparedInItsOwnMarket(t *testing.T) {
	const table = "Name,Frequency (MHz),Power (dBm),Gain (dBi),Markets,Power density (mW/cm2),Limit (mW/cm2)\n" +
		"X,915,20,0,FCC,0.0199,0.61\nY,868,20,0,EU,0.0199,"
	for limit, want := range map[string]int{"0.434": 0, "0.579": 1} {
		if got := len(assessTable(t, twoMarkets, table+limit).Disputed()); got != want {
			t.Errorf("limit %s: %d results differ, want %d", limit, got, want)
		}
	}
}

func TestMarketsThatAreRefused(t *testing.T) {
	const tx = weak + "; gain = 0 dBi"
	for want, text := range map[string]string{
		"no transmitter is sold in the market eu": file(twoMarkets, tx+"; markets = fcc"),
		`no market is named "ec"`:                 file(twoMarkets, tx+`; markets = ["fcc", "ec"]`),
		"the list is empty":                       file(twoMarkets, tx+"; markets = []"),
		"also names the transmitter":              file(twoMarkets, tx) + toml("[[transmitter]]; name = A; markets = eu; "+tx),
		"in the market eu":                        file(twoMarkets, weak) + toml("[[antenna]]; name = Rod; gain = 0 dBi; markets = fcc"),
	} {
		_, err := tryAssess(text)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestEveryMarketCanBeNamed(t *testing.T) {
	if !slices.Equal(calc.Markets(), words.Markets) {
		t.Errorf("the reader knows %v, but the markets are %v", words.Markets, calc.Markets())
	}
}
