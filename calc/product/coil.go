package product

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Coil is a transmitter's inductive loop.
type Coil struct {
	Turns   int
	Current quantity.Current
	Size    quantity.Distance
}

var coilKeys = []key[Coil]{
	entry("turns", aCount, "Its number of turns.", func(c *Coil, v int) { c.Turns = v }).required(),
	entry("current", orZero(aCurrent), "The highest rms current in it.", func(c *Coil, v quantity.Current) { c.Current = v }).required(),
	entry("size", orZero(aDistance), "The outer diameter of a round coil, or the side of a square one.", func(c *Coil, v quantity.Distance) { c.Size = v }).required(),
}

func (t *draft) readCoil(table value) {
	t.Coil = &Coil{}
	readTable(table, coilKeys, t.Coil)
	requireKeys(table, coilKeys)
}

// Charger is what is declared of a wireless charger.
type Charger struct {
	CoilPower quantity.Power // with any tolerance; 0 if not given
	Contact   bool
	Coils     int
}

var chargerKeys = []key[Charger]{
	entry("coil_power", orZero(aPower).like("15 W"), "The maximum power that one coil transfers.", func(c *Charger, v quantity.Level) { c.CoilPower = highest(v) }),
	entry("contact", aFlag, "A device that is charged at full load touches the charger.", func(c *Charger, v bool) { c.Contact = v }),
	entry("coils", aCount, "How many coils it has. Default: 1.", func(c *Charger, v int) { c.Coils = v }),
}

// highest is a power with its tolerance.
func highest(l quantity.Level) quantity.Power {
	mW := printed.MustUnit(string(l.Unit)).ToBase(l.Value)
	return quantity.Power(printed.WithTolerance(mW, l.Tolerance))
}

func (r *reader) readCharger(table value) {
	r.Charger = &Charger{Coils: 1}
	places := readTable(table, chargerKeys, r.Charger)
	for _, key := range []string{"coil_power", "contact"} {
		_, given := places[key]
		if !given {
			r.report(table.place().Warn("missing-key", "%s is not given, so the FCC's condition on it is not met; add it", key).
				Lacks("charger." + key))
		}
	}
}

// inductiveTop is the highest frequency at which a charger's transmitter is taken for a coil without more ado.
const inductiveTop = 10 * quantity.Megahertz

// ChargingCoils lists the transmitters that transfer a charger's power: those
// up to 10 MHz or, if there are none, those with readings.
func (p *Product) ChargingCoils() []*Transmitter {
	var low, measured []*Transmitter
	for i := range p.Transmitters {
		switch t := &p.Transmitters[i]; {
		case p.Charger == nil:
		case t.Band.Low <= inductiveTop:
			low = append(low, t)
		case t.Readings != nil:
			measured = append(measured, t)
		}
	}
	if low == nil {
		return measured
	}
	return low
}

func (r *reader) checkCharger() {
	if r.Charger != nil && r.ChargingCoils() == nil && !slices.ContainsFunc(r.drafts, func(t *draft) bool { return t.faulty }) {
		r.report(r.Where("charger").Fail("missing-key", "no transmitter is the charger's coil; add one, with its frequency and its readings"))
	}
}
