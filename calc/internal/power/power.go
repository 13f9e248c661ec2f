// Package power derives the powers that the rules compare from what the user stated.
package power

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Symbols of the three time-averaged powers.
const (
	conducted = "P"
	eirp      = `\mathrm{EIRP}`
	erp       = `\mathrm{ERP}`
)

var dipole = w.N(float64(quantity.DipoleGain))

// Derive works from a transmitter's stated figures to its time-averaged powers.
func Derive(t *product.Transmitter, window Window) *result.Power {
	if len(t.Levels) == 0 {
		return &result.Power{Unknown: true}
	}
	p := &result.Power{Gain: arrayGain(t), Unknown: takenInNearField(t)}
	for _, gain := range t.Gains {
		p.Gains = append(p.Gains, w.Given("", gain.Value, string(gain.Unit)))
	}
	p.Duty, p.Window = dutyFactor(t.DutyCycle, window)
	p.DutyRecapped = p.Window > 0 && t.DutyCycle.Period() > p.Window
	if t.CableLoss > 0 {
		p.Loss = w.Given("L", float64(t.CableLoss), "dB")
	}
	symbol := map[product.Stated]string{product.Conducted: "P", product.ERP: "ERP"}[t.Stated]
	if symbol == "" {
		symbol = "EIRP"
	}
	stated := averaged(p, t.Levels, symbol)
	switch t.Stated {
	case product.Conducted:
		p.Conducted = stated
		weighGain(t, p)
		if p.Gain != nil {
			gain := w.Linear(netDecibels(p))
			p.EIRP = w.Derive(eirp, w.Milliwatts, w.Mul(stated, w.Derive("G", w.Factor, gain)))
			p.ERP = w.Derive(erp, w.Milliwatts, w.Mul(stated, w.Linear(w.Sub(netDecibels(p), dipole))))
		}
	case product.ERP:
		p.ERP, p.EIRP = stated, w.Derive(eirp, w.Milliwatts, w.Mul(stated, w.Linear(dipole)))
	default:
		p.EIRP = stated
	}
	if p.ERP == nil && p.EIRP != nil {
		p.ERP = w.Derive(erp, w.Milliwatts, w.Frac(p.EIRP, w.Linear(dipole)))
	}
	if p.Conducted == nil {
		workBack(p)
	}
	p.ConductedLevel = conductedLevel(t, p)
	if p.EIRP != nil {
		p.PeakEIRP = whileOn(p, p.EIRP, "EIRP")
	}
	if t.Measured != nil {
		p.Measured = measured(t.Measured)
	}
	return p
}

// workBack finds the conducted power behind a radiated one.
func workBack(p *result.Power) {
	p.GainAssumed = p.Gain == nil
	if p.GainAssumed && p.Loss == nil {
		p.Conducted = w.Derive(conducted, w.Milliwatts, p.EIRP)
		return
	}
	gain := w.Linear(netDecibels(p))
	p.Conducted = w.Derive(conducted, w.Milliwatts, w.Frac(p.EIRP, w.Derive("G", w.Factor, gain)))
}

// netDecibels is the gain from the transmitter's port to the air.
func netDecibels(p *result.Power) w.Expr {
	gain := w.N(0)
	if p.Gain != nil {
		gain = p.Gain
	}
	if p.Loss != nil {
		gain = w.Sub(gain, p.Loss)
	}
	return gain
}

// name is the symbol for a power, with any subscript.
func name(symbol, subscript string) string {
	switch {
	case symbol == "P" && subscript == "":
		return conducted
	case symbol == "P":
		return fmt.Sprintf(`P_{\text{%s}}`, subscript)
	case subscript == "":
		return fmt.Sprintf(`\mathrm{%s}`, symbol)
	}
	return fmt.Sprintf(`\mathrm{%s_{%s}}`, symbol, subscript)
}

// averaged adds the chains and applies the duty cycle. It fills in p's stated figures.
func averaged(p *result.Power, levels []quantity.Level, symbol string) *w.Figure {
	maximum := name(symbol, "")
	if p.Duty != nil {
		maximum = name(symbol, "max")
	}
	var chains []w.Expr
	areEqual := !slices.ContainsFunc(levels, func(l quantity.Level) bool { return l != levels[0] })
	for i, level := range levels {
		c := chain{level: level, symbol: symbol, result: maximum}
		switch {
		case len(levels) == 1:
		case areEqual:
			c.result = name(symbol, "chain")
		default:
			c.index = fmt.Sprint(",", i+1)
			c.result = name(symbol, fmt.Sprint(i+1))
		}
		p.Maximum = c.milliwatts()
		p.Stated, chains = append(p.Stated, c.stated), append(chains, p.Maximum)
		p.TuneUp, p.Level = append(p.TuneUp, cmp.Or(c.tuneUp, w.Given("T", 0, "dB"))), c.dBm
	}
	if len(chains) > 1 {
		total := w.Add(chains...)
		if areEqual { // one chain is worked for all
			total = w.Mul(w.N(float64(len(chains))), chains[0])
		}
		p.Maximum, p.Level = w.Derive(maximum, w.Milliwatts, total), nil
	}
	if p.Level == nil {
		p.Level = w.Derive(name(symbol, "dBm"), w.DBm, w.Decibels(p.Maximum))
	}
	if p.Duty == nil {
		return p.Maximum
	}
	return w.Derive(name(symbol, ""), w.Milliwatts, w.Mul(p.Maximum, p.Duty))
}

// ChainAboveMaximum finds a chain that was measured above its own tune-up maximum, counted from 1; else 0.
func ChainAboveMaximum(t *product.Transmitter) int {
	if len(t.Measured) < 2 || len(t.Measured) != len(t.Levels) {
		return 0
	}
	for i, level := range t.Levels {
		if !w.AtMost((&chain{level: t.Measured[i]}).milliwatts().Value(), (&chain{level: level}).milliwatts().Value()) {
			return i + 1
		}
	}
	return 0
}

func measured(levels []quantity.Level) *w.Figure {
	var p result.Power
	averaged(&p, levels, "P")
	return p.Level
}

// RadianSphere is λ/2π at the bottom of the band, inside which the reactive field dominates.
func RadianSphere(band quantity.Band) quantity.Distance { return band.Low.Wavelength() / (2 * math.Pi) }

// takenInNearField reports a field strength that says nothing of power. From 1 m,
// labs convert one even inside λ/2π, and regulators accept that for exemptions.
func takenInNearField(t *product.Transmitter) bool {
	return t.Stated == product.FieldStrength && t.Levels[0].At < min(RadianSphere(t.Band), quantity.Metre)
}

// Lowered returns p's three powers less some decibels, without their working.
func Lowered(p *result.Power, by quantity.Decibels) *result.Power {
	lowered := *p
	for _, f := range []**w.Figure{&lowered.Conducted, &lowered.EIRP, &lowered.ERP} {
		if *f != nil {
			*f = w.Derive((*f).Symbol(), w.Milliwatts, w.Frac(*f, w.N(by.Ratio())))
		}
	}
	return &lowered
}

func conductedLevel(t *product.Transmitter, p *result.Power) *w.Figure {
	if t.Stated == product.Conducted {
		return p.Level
	}
	return whileOn(p, p.Conducted, "P")
}

// whileOn is a time-averaged power without its credit for duty cycle, in dBm.
func whileOn(p *result.Power, averaged w.Expr, symbol string) *w.Figure {
	if p.Duty != nil {
		averaged = w.Frac(averaged, p.Duty)
	}
	return w.Derive(name(symbol, "dBm"), w.DBm, w.Decibels(averaged))
}

// ServiceGain is the highest antenna gain under the transmitter's radiated
// limit, which holds while it transmits and so gives no credit for duty cycle.
func ServiceGain(t *product.Transmitter, p *result.Power) *w.Figure {
	limit := w.Decibels(w.Derive(`P_{\text{cap}}`, w.Threshold, w.N(float64(t.RadiatedLimit.Power))))
	if t.RadiatedLimit.ERP {
		limit = w.Add(limit, dipole)
	}
	gain := w.Sub(limit, w.Bare(p.ConductedLevel))
	if p.Loss != nil {
		gain = w.Add(gain, w.Bare(p.Loss))
	}
	return w.Derive(`G_{\text{cap}}`, w.AllowedGain, gain)
}

// OfCoil raises the conducted power of a charger's coil to the power that it transfers, which its far field does not show.
// If that is not declared, a power that was worked back from a radiated one is not known.
func OfCoil(p *result.Power, t *product.Transmitter, transferred quantity.Power) {
	switch {
	case p.Unknown:
	case transferred == 0 && t.Stated != product.Conducted:
		p.OfCoil, p.Unknown = true, true
	case float64(transferred) > p.Conducted.Value():
		p.OfCoil, p.Conducted = true, w.Declared(conducted, w.Milliwatts, float64(transferred))
	}
}
