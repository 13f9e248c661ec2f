package advice

import (
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
)

func TestTheMostPracticalAdviceComesFirst(t *testing.T) {
	const head = "[product]\nname = 'P'\ndistance = '5 mm'\n[[transmitter]]\nname = 'BLE'\nfrequency = '2480 MHz'\n"
	const other = "[[transmitter]]\nname = 'B'\neirp = '0.01 mW'\n"
	for text, want := range map[string][]string{
		head + "eirp = '2 mW'\n" + other + "frequency = '13.56 MHz'": {`procedure = "d01"`, "less power", "under sar.", "at 20 cm, but the product would then not be portable"},
		head + "eirp = '2 mW'\n" + other + "frequency = '6.5 GHz'":   {"All together would pass with", "under power_density."},
		head + "eirp = '100 mW'":                                     {"BLE alone would pass with 15.7 dB less power", "under sar."},
	} {
		p, _ := product.Parse("p.toml", []byte(text))
		r, err := calc.Assess(p)
		if err != nil {
			t.Fatal(err)
		}
		got := Remedies(p, r.Assessments[0])
		if len(got) != len(want) {
			t.Fatalf("got %q, want %q", got, want)
		}
		for i := range want {
			if !strings.Contains(got[i], want[i]) {
				t.Errorf("sentence %d is %q, want %q", i+1, got[i], want[i])
			}
		}
	}
}
