package calc_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc"
)

// design is a random product, in a form that a test can change.
type design struct {
	settings string
	mm       float64
	bands    []band
	metric   bool // write it in other units
}

type band struct {
	name, radio, key     string
	low, high, dBm, dBi  float64
	duty, loss, sar, own float64 // own is its own distance; each is 0 for none
	chains               int

	// What was measured or evaluated; each is 0 for none.
	sar10g, density, field, turns float64
}

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

// between returns a number of two decimals, as people type them.
func between(r *rand.Rand, low, high float64) float64 {
	return math.Round((low+r.Float64()*(high-low))*100) / 100
}

// everyMarket has settings for those that take any, and a bare table for the rest.
var everyMarket = func() (tables string) {
	for _, id := range calc.Markets() {
		if id != "fcc" && id != "ised" {
			tables += "[" + id + "]; "
		}
	}
	return tables + "[ised]; interpolate_distance = %v; issue = %d; [fcc]; procedure = %s; [simultaneous]; antenna_spacing = %d mm"
}()

func randomDesign(r *rand.Rand) design {
	d := design{
		settings: pick(r, "", "", extremity, occupational, "ground_reflection = true; ") +
			fmt.Sprintf(everyMarket, r.IntN(2) == 0, 5+r.IntN(2), pick(r, "d01", "d04"), pick(r, 10, 30)),
		mm: randomDistance(r),
	}
	for i := range 1 + r.IntN(4) {
		d.bands = append(d.bands, randomBand(r, i))
	}
	return d
}

func randomDistance(r *rand.Rand) float64 {
	return pick(r, 5, 50, 200, 200, 400, between(r, 0.1, 60), between(r, 50, 450), between(r, 200, 9000))
}

func randomBand(r *rand.Rand, i int) band {
	b := band{
		name: fmt.Sprint("T", i), radio: fmt.Sprint("R", r.IntN(3)), key: pick(r, "power", "power", "power", "eirp", "erp"),
		low: pick(r, 13.56, 100, 300, 433.92, 1500, 2402, 5800, between(r, 0.1, 400), between(r, 300, 6500), between(r, 300, 6500), between(r, 6000, 110_000)),
		dBm: pick(r, between(r, -25, 5), between(r, -5, 25), between(r, 15, 45)), dBi: between(r, -6, 9),
		duty: pick(r, 0, 0, between(r, 1, 50)), loss: pick(r, 0, 0, 0, between(r, 0, 3)), sar: pick(r, 0, 0, 0, 0, between(r, 0.01, 2)),
		own: pick(r, 0, 0, 0, 0, randomDistance(r)), chains: pick(r, 1, 1, 1, 2),
	}
	b.high = b.low + pick(r, 0, between(r, 0, b.low/8))
	return b
}

// randomMeasuredDesign also has readings, coils and every kind of reported value.
func randomMeasuredDesign(r *rand.Rand) design {
	d := randomDesign(r)
	for i := range d.bands {
		b := &d.bands[i]
		b.sar10g, b.density = pick(r, 0, 0, between(r, 0.01, 2.5)), pick(r, 0, 0, between(r, 0.1, 12))
		switch r.IntN(5) {
		case 0:
			b.low, b.field = pick(r, 0.02, 0.125, 6.78, 13.56), pick(r, between(r, 0.01, 0.1), between(r, 0.1, 3))
			b.high = b.low
		case 1:
			b.low, b.high, b.turns = 0.125, 0.134, float64(1+r.IntN(60))
		case 2:
			b.low, b.high = 5925, 7125
		}
	}
	return d
}

func (b band) measurements() (keys string) {
	if b.sar10g > 0 {
		keys += fmt.Sprintf("; sar_10g = %v W/kg", b.sar10g)
	}
	if b.density > 0 {
		keys += fmt.Sprintf("; power_density = %v W/m2", b.density)
	}
	if b.turns > 0 {
		keys += fmt.Sprintf("; coil.turns = %v; coil.current = 0.2 A; coil.size = 4 cm", b.turns)
	}
	if b.field > 0 {
		keys += fmt.Sprintf("; [[transmitter.reading]]; distance = 0 mm; e = %v V/m; h = %v A/m", 20*b.field, b.field)
	}
	return keys
}

func (d design) changed(change func(*band)) design {
	d.bands = slices.Clone(d.bands)
	change(&d.bands[0])
	return d
}

func (d design) distance(mm float64) string {
	if d.metric {
		return fmt.Sprintf("distance = %.14g m; ", mm/1000)
	}
	return fmt.Sprintf("distance = %v mm; ", mm)
}

func (d design) String() string {
	var b strings.Builder
	b.WriteString(file(d.distance(d.mm) + d.settings))
	for _, t := range d.bands {
		frequency, power, gain := fmt.Sprintf("%.14g-%.14g MHz", t.low, t.high), fmt.Sprint(t.dBm, " dBm"), fmt.Sprint(t.dBi, " dBi")
		if d.metric {
			frequency = fmt.Sprintf("%.14g to %.14g GHz", t.low/1000, t.high/1000)
			power, gain = fmt.Sprintf("%.15g W", math.Pow(10, t.dBm/10-3)), fmt.Sprintf("%.14g dBd", t.dBi-2.15)
		}
		if t.chains > 1 && t.key == "power" {
			power, gain = fmt.Sprintf("[%q, %[1]q]", power), fmt.Sprintf(`[%q, "1 dBi"]; correlated = true`, gain)
		}
		keys := fmt.Sprintf("[[transmitter]]; name = %s; radio = %s; frequency = %s; %s = %s; gain = %s; tune_up = 1 dB; radiated_limit = 7 W ERP; ",
			t.name, t.radio, frequency, t.key, power, gain)
		if t.duty > 0 {
			keys += fmt.Sprintf("duty_cycle = %v %%; ", t.duty)
		}
		if t.sar > 0 {
			keys += fmt.Sprintf("sar = %v W/kg; ", t.sar)
		}
		if t.own > 0 {
			keys += d.distance(t.own)
		}
		b.WriteString(toml(keys + fmt.Sprintf("cable_loss = %v dB", t.loss) + t.measurements()))
	}
	return b.String()
}
