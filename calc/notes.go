package calc

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/power"
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// notes gathers the errors and warnings that only the rules can find, each once.
type notes struct {
	product.Diagnostics
	seen map[string]bool
}

func (n *notes) add(d product.Diagnostic) { n.addOnce(d.String(), d) }

func (n *notes) addOnce(key string, d product.Diagnostic) {
	if !n.seen[key] {
		n.seen[key], n.Diagnostics = true, append(n.Diagnostics, d)
	}
}

func (n *notes) checkGains(a *assessor) {
	for _, s := range a.sources {
		for _, m := range slices.Concat(a.methods(s), a.rules.AlsoShow) {
			if m.NeedsGain && m.Takes(s) && s.Power.EIRP == nil && outside(m, s) == "" {
				n.addOnce("gain of "+s.Input.Name, s.Input.Where("gain").Fail("missing-key",
					`%q has no gain, which the %s method needs`, s.Input.Name, abbreviations.Replace(string(m.ID))).
					Advise(`add the antenna's peak gain, such as gain = "2 dBi"`).Lacks("transmitter.gain"))
			}
		}
	}
}

var abbreviations = strings.NewReplacer("sar", "SAR", "mpe", "MPE", "eirp", "EIRP")

// decibelNoise is the error of floating point in a level that passed through milliwatts.
const decibelNoise = 1e-9

func (n *notes) checkPower(t *product.Transmitter, p *result.Power) {
	if p.Measured != nil && p.Measured.Value() > p.ConductedLevel.Value()+decibelNoise {
		w.ShowSide(p.Measured, p.ConductedLevel)
		n.add(t.Where("measured").Fail("conflicting-keys", "the measured power, %v, is above the tune-up maximum, %v; raise %s or tune_up to cover it", p.Measured, p.ConductedLevel, t.Stated))
	}
	chain := power.ChainAboveMaximum(t)
	if chain > 0 {
		n.add(t.Where("measured").Warn("unusual-value", "chain %d was measured above its own tune-up maximum; raise its power or tune_up to cover it", chain))
	}
	if p.DutyRecapped {
		n.add(t.Where("duty_cycle").Warn("duty-cycle", "the period is longer than the averaging time of %v, so the duty cycle is taken over that time", p.Window))
	}
	if p.Unknown && p.OfCoil {
		n.add(t.Where(string(t.Stated)).Warn("near-field", "the far field of a coil does not show the power in it, so %q cannot be exempt", t.Name).
			Advise("add coil_power under [charger]").Lacks("charger.coil_power"))
	}
	if p.Unknown && !p.OfCoil && t.Readings == nil {
		n.add(t.Where("field_strength").Warn("near-field",
			"%v is in the near field, where a field strength gives no power, so %q cannot pass by calculation; give its conducted power, or its electric and magnetic fields at the distance of use",
			t.Levels[0].At, t.Name).Advise("each goes under [[transmitter.reading]]"))
	}
	if t.RadiatedLimit != nil && p.Gain != nil {
		allowed := power.ServiceGain(t, p)
		if p.Gain.Value() > allowed.Value()+decibelNoise {
			n.add(t.Where("radiated_limit").Warn("radiated-limit", "with a gain of %v the radiated power is over this limit, which allows %v; this does not affect the exposure verdict, but the filing must meet that limit", p.Gain, allowed))
		}
	}
}

// review warns of what the signatory should know about an assessment.
func (n *notes) review(rules rule.Procedure, a *result.Assessment) {
	for _, t := range a.Transmitters {
		for _, c := range t.Checks {
			n.reviewCheck(t, c)
		}
		n.reviewReadings(t)
	}
	if rules.Review != nil {
		for _, warning := range rules.Review(a) {
			n.add(warning)
		}
	}
}

func (n *notes) reviewCheck(t *result.Transmitter, c *result.Check) {
	if c.NearField && t.Readings == nil {
		n.add(t.Input.Where("frequency").Warn("near-field", "%v is inside λ/2π, %.3g m at %v: in this near field the far-field %s value can be too low, so consider measuring the fields",
			t.Distance, power.RadianSphere(t.Input.Band)/1000, t.Input.Band.Low, c.Method))
	}
}

// reviewReadings warns of readings that cannot serve, and of a place where a field was not read.
func (n *notes) reviewReadings(t *result.Transmitter) {
	at := t.Input.Where("")
	for _, skipped := range t.Skipped {
		switch skipped.Reason {
		case result.FieldMissing:
			n.add(at.Warn("readings", "the readings of %q cannot show compliance: both the electric and the magnetic field are needed, at %v or closer", t.Input.Name, t.Distance))
			return
		case result.ReadTooFar:
			n.add(at.Warn("readings", "the readings of %q cannot show compliance: every position needs a reading at %v or closer", t.Input.Name, t.Distance))
			return
		}
	}
	type place struct{ position, mode string }
	hasE, hasH := map[place]bool{}, map[place]bool{}
	for _, r := range t.Input.Readings {
		here, within := place{r.Position, r.Mode}, r.Distance <= t.Distance
		hasE[here], hasH[here] = hasE[here] || within && r.E > 0, hasH[here] || within && r.H > 0
	}
	for _, r := range t.Input.Readings {
		here := place{r.Position, r.Mode}
		if t.Verdict == result.Compliant && !(hasE[here] && hasH[here]) {
			n.add(at.Warn("readings", "%q has no electric or no magnetic reading at %v or closer for %q, so the verdict assumes that this field is no higher there; add the reading",
				t.Input.Name, t.Distance, strings.Trim(r.Position+", "+r.Mode, ", ")))
			return
		}
	}
}
