package calc

import (
	"slices"
	"time"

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
			if m.NeedsGain && s.Power.EIRP == nil && outside(m, s) == "" {
				n.addOnce("gain of "+s.Input.Name, s.Input.Where("gain").Errorf(
					`%q has no gain, which the %s method needs; add the antenna's peak gain, such as gain = "2 dBi"`, s.Input.Name, m.ID))
			}
		}
	}
}

// decibelNoise is the error of floating point in a level that passed through milliwatts.
const decibelNoise = 1e-9

func (n *notes) checkPower(t *product.Transmitter, p *result.Power, window time.Duration) {
	if p.Measured != nil && p.Measured.Value() > p.ConductedLevel.Value()+decibelNoise {
		w.Settle(p.Measured)
		n.add(t.Where("measured").Errorf("the measured power, %v, is above the tune-up maximum, %v; raise %s or tune_up to cover it", p.Measured, p.ConductedLevel, t.Stated))
	}
	if p.DutyRecapped {
		n.add(t.Where("duty_cycle").Warnf("the period is longer than the averaging time of %v, so the duty cycle is taken over that time", window))
	}
	if excess := power.Imbalance(t); excess > 0.1 {
		n.add(t.Where("gain").Warnf("the directional gain assumes equal power in each chain; with these powers the peak EIRP is %.1f dB higher, so consider giving each chain the highest", float64(excess)))
	}
	if t.RadiatedLimit != nil && p.Gain != nil {
		if allowed := power.ServiceGain(t, p); p.Gain.Value() > allowed.Value()+decibelNoise {
			n.add(t.Where("radiated_limit").Warnf("with a gain of %v the radiated power is over this limit, which allows %v; that is no exposure verdict, but the filing must meet it", p.Gain, allowed))
		}
	}
}

// review warns of what the signatory should know about an assessment.
func (n *notes) review(p *product.Product, rules rule.Market, a *result.Assessment) {
	unverified := func(clauses []string) {
		for _, clause := range clauses {
			at := p.Where(a.Market)
			at.Key, at.Source = "", ""
			n.add(at.Warnf("a verdict rests on a recalled figure that has not been compared with the published text; before filing, check %s", clause))
		}
	}
	for _, t := range a.Transmitters {
		if t.Basis != nil {
			unverified(t.Basis.Unverified)
		}
		for _, c := range t.Checks {
			n.reviewCheck(t, c)
		}
		for _, skipped := range t.Skipped {
			if slices.Contains(p.FCC.AlsoShow, string(skipped.Method)) && a.Market == "fcc" {
				n.add(p.Where("fcc.also_show").Warnf("%s does not apply to %q, so it is not shown for it", skipped.Method, t.Input.Name))
			}
		}
	}
	for _, sum := range a.Sums {
		if sum.Total == nil || sum.Exemption != nil {
			continue
		}
		for _, term := range sum.Terms {
			unverified(term.Unverified)
		}
		if rules.UnverifiedSum != nil {
			unverified(rules.UnverifiedSum(sum.Terms))
		}
	}
}

func (n *notes) reviewCheck(t *result.Transmitter, c *result.Check) {
	if c.NearField {
		n.add(t.Input.Where("frequency").Warnf("%v is inside λ/2π, %.3g m at %v: in this near field the far-field %s figure can be too low, so consider measuring the fields",
			t.Distance, rule.RadianSphere(t.Input.Band)/1000, t.Input.Band.Low, c.Method))
	}
	if c.Field != nil && c.Passed && c.Ratio.Value() > columnSpread {
		n.add(t.Input.Where("").Warnf("%q is within %.0f %% of its level in %s, whose columns are rounded separately; check the E, H and B levels too",
			t.Input.Name, 100*(1-columnSpread), c.Clause))
	}
}

// columnSpread is the share of the deciding EU level from which a field column can be the stricter.
const columnSpread = 0.92

// reviewSAR warns of a reported SAR that no check used, or that served two kinds of exposure.
func (n *notes) reviewSAR(r *result.Product) {
	for i, input := range r.Input.Transmitters {
		if input.SAR == 0 {
			continue
		}
		exposures := map[bool]bool{}
		for _, a := range r.Assessments {
			if rule.Find(a.Transmitters[i], result.ReportedSAR) != nil {
				exposures[a.Condition.Extremity] = true
			}
		}
		switch len(exposures) {
		case 0:
			n.add(input.Where("sar").Warnf("the reported SAR is not used: it counts only for the FCC and ISED, under 20 cm, from 100 kHz to 6 GHz"))
		case 2:
			n.add(input.Where("sar").Warnf("one reported SAR serves both 1-g and 10-g conditions; give the highest of them all"))
		}
	}
}
