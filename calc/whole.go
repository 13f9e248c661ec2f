package calc

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// isWhole is false for a product that a program built or changed into something
// that Load would never return, and that would pass for want of figures.
func isWhole(p *product.Product) bool {
	whole := len(p.Transmitters) > 0 && len(p.Conditions) > 0 && len(p.Markets) > 0
	radios := map[string]bool{}
	for _, t := range p.Transmitters {
		radios[t.Radio] = true
		whole = whole && t.Radio != "" && len(t.Levels)+len(t.Readings) > 0 && t.Band.Low > 0 && t.Band.Low <= t.Band.High && t.CableLoss >= 0 && t.SAR >= 0 &&
			!slices.ContainsFunc(t.Readings, func(r product.Reading) bool { return !(r.E >= 0 && r.H >= 0 && float64(r.E)+float64(r.H) > 0) }) &&
			(t.DutyCycle == nil || t.DutyCycle.On > 0 && t.DutyCycle.On <= t.DutyCycle.Of) &&
			!slices.ContainsFunc(t.Levels, func(l quantity.Level) bool { return l.Unit == "" || l.Unit == quantity.Milliwatts && !(l.Value > 0) })
		for _, c := range p.Conditions {
			whole = whole && (t.Distance != nil || c.Distance != nil || c.Least) && t.Separation(c) >= 0
		}
	}
	for _, m := range p.Markets {
		whole = whole && slices.ContainsFunc(p.Transmitters, func(t product.Transmitter) bool { return t.IsSoldIn(m.ID) })
	}
	for _, radio := range slices.Concat(p.Simultaneous.Groups...) {
		whole = whole && radios[radio]
	}
	return whole
}
