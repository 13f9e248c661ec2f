package product

import (
	"cmp"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Reading is the fields at one place, in one mode. A field that was not read is 0.
type Reading struct {
	Position, Mode string
	Distance       quantity.Distance
	E              quantity.ElectricField
	H              quantity.MagneticField
	InTesla        bool // H was read as a flux density
}

var aMagneticReading = kind[Reading]{anHField.form, func(v value) Reading {
	unit := v.Text
	if !strings.ContainsAny(norm.NFKC.String(unit), "tT/") {
		unit = v.unit
	}
	return Reading{H: orZero(anHField).read(v), InTesla: !strings.Contains(norm.NFKC.String(unit), "/")}
}}

var readingKeys = []key[Reading]{
	entry("position", aText, `Where the probe stood, such as "A" or "Top".`, func(r *Reading, v string) { r.Position = v }),
	entry("distance", orZero(aDistance), "From the product to the probe.", func(r *Reading, v quantity.Distance) { r.Distance = v }).required(),
	entry("e", orZero(anEField), "The rms electric field.", func(r *Reading, v quantity.ElectricField) { r.E = v }).called("E field"),
	entry("h", aMagneticReading, "The rms magnetic field, or flux density.", func(r *Reading, v Reading) { r.H, r.InTesla = v.H, v.InTesla }).called("H field"),
	entry("mode", aText, `How the product was running, such as "Full load".`, func(r *Reading, v string) { r.Mode = v }),
}

func (t *draft) readReading(table value) {
	var reading Reading
	places := readTable(table, readingKeys, &reading)
	t.addReading(reading, places, table.reader)
}

func (t *draft) addReading(reading Reading, places map[string]Place, r *reader) {
	given := func(key string) bool {
		_, found := places[key]
		return found
	}
	if !given("distance") {
		r.report(places[""].Fail("missing-key", `the reading has no distance; add how far from the product it was taken, such as "20 cm"`).
			Lacks("transmitter.reading.distance"))
	}
	if !given("e") && !given("h") {
		r.report(places[""].Fail("missing-key", "the reading has no field").
			Advise(`add e or h, such as h = "0.31 A/m"`).Lacks("transmitter.reading.h"))
	}
	reading.Position, reading.Mode = t.firstSpelling(reading.Position), t.firstSpelling(reading.Mode)
	t.Readings, r.readings = append(t.Readings, reading), r.readings+1
}

// firstSpelling keeps "TOP" from counting as another position, or mode, than "Top".
func (t *draft) firstSpelling(name string) string {
	folded := strings.TrimSuffix(foldName(name), ".")
	if t.spellings == nil {
		t.spellings = map[string]string{}
	}
	t.spellings[folded] = cmp.Or(t.spellings[folded], name)
	return t.spellings[folded]
}

// checkWithoutPower refuses the keys that would be lost on a transmitter known only by its readings.
func (r *reader) checkWithoutPower(t *draft) {
	for _, key := range []string{"tune_up", "measured", "gain", "cable_loss", "duty_cycle", "radiated_limit"} {
		if t.has(key) {
			r.report(t.Where(key).Fail("missing-key", "this applies only to a power, and readings are used as they are; add the transmitter's power, or remove the key"))
		}
	}
}
