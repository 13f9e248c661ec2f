package product

import (
	"cmp"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// draft is a transmitter whose keys have been read but not yet checked against each other.
type draft struct {
	Transmitter
	tuneUp        quantity.Tolerance
	typedLevels   perCondition[[]quantity.Level]
	typedDistance perCondition[*quantity.Distance]
	typedSAR      perCondition[quantity.SAR]
	typedSAR10g   perCondition[quantity.SAR]
	typedDensity  perCondition[quantity.PowerDensity]
	spellings     map[string]string // of its readings' positions and modes
	readingsFile  Attachment
	faulty        bool

	downlink quantity.Band // if its band was named

	inTable      bool
	gainsOfPorts bool     // its gains come from a column for each chain
	names        []string // the cells that name its row
	modeRadio    string   // that it shares with the other rows of its mode
}

func (t *draft) has(key string) bool {
	_, found := t.places[key]
	return found
}

// fix offers one of the transmitter's keys.
func (t *draft) fix(label, key, value string) Fix {
	return Fix{Label: label, Table: "transmitter", Key: key, Value: value}
}

func (r *reader) readTransmitter(table value) {
	t := r.newDraft(func(t *draft) map[string]Place { return readTable(table, transmitterKeys, t) })
	r.drafts = append(r.drafts, t)
}

// newDraft reads a transmitter from TOML or from a table's row, and checks it.
func (r *reader) newDraft(read func(*draft) map[string]Place) *draft {
	t, before := &draft{}, r.faults
	t.places = read(t)
	r.checkRequired(t)
	switch {
	case r.faults > before:
	case t.Levels == nil:
		r.checkWithoutPower(t)
	default:
		r.checkPowers(t)
		r.checkAntennas(t)
		r.checkDuty(t)
	}
	t.faulty = r.faults > before
	return t
}

func (r *reader) checkRequired(t *draft) {
	at, name := t.Where(""), cmp.Or(quoted(t.Name), "the transmitter")
	if t.Name == "" {
		r.report(t.Where("name").Fail("missing-key", "the transmitter has no name").
			Advise(`add one, such as name = "Wi-Fi 2.4 GHz"`).Lacks("transmitter.name"))
	}
	switch {
	case t.has("frequency"), r.isForAudit:
	case t.inTable:
		r.report(at.Fail("missing-key", "%s has no frequency; fill in its cell, since an empty one does not repeat the one above", name).
			Advise("or give it in a [[fill]], such as rows = %s and frequency = \"902-928 MHz\"", name).Lacks("fill.frequency"))
	default:
		r.report(at.Fail("missing-key", "%s has no frequency", name).
			Advise(`add one, such as frequency = "2412-2462 MHz"`).Lacks("transmitter.frequency"))
	}
	given := slices.DeleteFunc(slices.Clone(powerKeys), func(key string) bool { return !t.has(key) })
	switch {
	case len(given) == 0 && !t.has("reading") && !t.has("readings"):
		r.report(at.Fail("missing-key", "%s has no power, EIRP, ERP, field strength or readings", name).
			Advise(`add one of power, eirp, erp and field_strength, such as power = "20 dBm"`).Lacks("transmitter.power"))
	case len(given) > 1:
		r.report(t.Where(given[1]).Fail("conflicting-keys", "%s has %s, which could disagree; keep only one of them", name, strings.Join(given, " and ")))
	}
}

func (r *reader) checkPowers(t *draft) {
	before := r.faults
	for _, levels := range t.typedLevels.values() {
		if len(levels) != len(t.Levels) {
			r.report(t.Where("power").Fail("conflicting-keys", "the conditions have different numbers of chains; give each condition one power for each chain"))
		}
		if r.faults == before {
			r.checkPower(t, levels)
		}
	}
	if slices.ContainsFunc(t.Measured, func(l quantity.Level) bool { return l.Tolerance.Value > 0 }) {
		r.report(t.Where("measured").Fail("bad-value", "a measured power has no tolerance; give only the measured value"))
	}
}

// checkPower also gives each level the tune-up tolerance.
func (r *reader) checkPower(t *draft, levels []quantity.Level) {
	at := t.Where(string(t.Stated))
	for i, level := range levels {
		if t.tuneUp.Value > 0 {
			if level.Tolerance.Value > 0 {
				r.report(t.Where("tune_up").Fail("conflicting-keys", "%s already has a tolerance; give it in one place only", t.Stated))
				return
			}
			levels[i].Tolerance = t.tuneUp
		}
		if level.Unit == quantity.DBm && level.Value >= 70 && (t.Stated == Conducted || level.Value >= 100) {
			r.report(at.Warn("unusual-value", "%g dBm is %.3g kW; did you mean %[1]g mW?", level.Value, quantity.Decibels(level.Value-60).Ratio()))
		}
		if level.Unit == quantity.DBm && level.Value < -90 {
			r.report(at.Warn("unusual-value", "%g dBm is very low for a transmitter; is it a receiver's sensitivity?", level.Value))
		}
		tolerance := levels[i].Tolerance
		if tolerance.Unit == quantity.DB && tolerance.Value > 6 {
			r.report(t.Where("tune_up").Warn("unusual-value", "a tolerance of %g dB is unusually wide; it is added to the power, so give the tolerance and not the maximum", tolerance.Value))
		}
	}
}

func (r *reader) checkAntennas(t *draft) {
	at, chains, antennas := t.Where("gain"), len(t.Levels), len(t.Gains)
	switch {
	case antennas > 1 && chains > 1 && antennas != chains:
		r.report(at.Fail("conflicting-keys", "there are %d powers and %d gains; give one gain for each chain", chains, antennas))
	case antennas > 1 && !t.has("correlated") && !t.gainsOfPorts:
		r.report(at.Fail("missing-key", "with a list of gains, say whether the signals are correlated").
			Lacks("transmitter.correlated").Offer(
			t.fix("Correlated: beamforming, or one signal on all antennas", "correlated", "true"),
			t.fix("Not correlated", "correlated", "false")))
	case t.Correlated && antennas == 1 && chains > 1:
		t.Gains = slices.Repeat(t.Gains, chains)
	}
	for _, gain := range t.Gains {
		if gain.Unit != quantity.Numeric && (gain.Value >= 50 || gain.Value <= -50) {
			r.report(at.Warn("unusual-value", "%g %s is an unusual gain; check the number and its unit", gain.Value, gain.Unit))
			break
		}
	}
	if t.CableLoss > 15 {
		r.report(t.Where("cable_loss").Warn("unusual-value", "%v is an unusually large loss; check the number", t.CableLoss))
	}
}

func (r *reader) warnOfIdleCorrelation(t *draft) {
	if t.Correlated && len(t.Gains) <= 1 {
		r.report(t.Where("correlated").Warn("unused-key", "it has no effect with one gain, which is taken as the gain of the whole array; list one gain for each antenna"))
	}
}

func (r *reader) checkDuty(t *draft) {
	if t.DutyCycle != nil && t.DutyCycle.On == t.DutyCycle.Of {
		t.DutyCycle = nil
	}
	if t.DutyCycle != nil && t.DutyReason == "" && !(t.inTable && r.warnedOfDuty) {
		r.warnedOfDuty = t.inTable // once is enough for a column
		r.report(t.Where("duty_cycle").Warn("duty-cycle",
			"a duty cycle under 100 %% may be used only if it is source-based; say what in the device enforces it").
			Advise("the key is duty_reason").Lacks("transmitter.duty_reason"))
	}
}

func warnOfTwentyMetres(v value, d quantity.Distance) {
	if d == 20*quantity.Metre {
		v.warnf("unusual-value", "20 m is a long way; did you mean 20 cm?")
	}
}

// likelyGigahertz are the Wi-Fi and Bluetooth bands as they read with the wrong unit, or with a point between thousands.
var likelyGigahertz = []quantity.Band{{Low: 2.4, High: 2.5}, {Low: 5.15, High: 5.925}, {Low: 5.925, High: 7.125}}

// chargerBand lies among them, and is in real use.
var chargerBand = quantity.Band{Low: 6.765, High: 6.795}

func warnOfShortWave(v value, band quantity.Band) {
	if slices.ContainsFunc(likelyGigahertz, band.Within) && !band.Within(chargerBand) {
		v.warnf("unusual-value", "%v is in the short-wave range, where the limits are far higher; did you mean GHz?", band)
	}
}
