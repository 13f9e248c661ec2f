package calc

import (
	"slices"
	"time"

	"github.com/rfexhibit/rfexhibit/calc/internal/power"
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// derivePowers derives each transmitter's highest powers once for all conditions of a market.
func derivePowers(p *product.Product, rules rule.Procedure) []*result.Power {
	derive := deriverOf(p, rules)
	powers := make([]*result.Power, len(p.Transmitters))
	for i := range p.Transmitters {
		powers[i] = derive(&p.Transmitters[i])
	}
	return powers
}

// deriverOf gives the way from a transmitter to its powers in one market.
// If any condition is occupational, its shorter averaging time serves them all.
func deriverOf(p *product.Product, rules rule.Procedure) func(*product.Transmitter) *result.Power {
	occupational := slices.ContainsFunc(p.Conditions, func(c product.Condition) bool { return c.Occupational })
	isCoil := map[string]bool{}
	for _, t := range p.ChargingCoils() {
		isCoil[t.Name] = true
	}
	return func(t *product.Transmitter) *result.Power {
		derived := power.Derive(t, windowOf(t.Band, rules, occupational))
		if isCoil[t.Name] {
			power.OfCoil(derived, t, p.Charger.CoilPower)
		}
		return derived
	}
}

// windowOf is a market's averaging time over a band, widened to whole seconds.
func windowOf(band quantity.Band, rules rule.Procedure, occupational bool) power.Window {
	if band.High == 0 { // a row under audit may have no frequency
		return power.Window{}
	}
	return power.Window{
		Shortest: rules.AveragingTime(band.High, occupational).Truncate(time.Second),
		Longest:  (rules.AveragingTime(band.Low, occupational) + time.Second - 1).Truncate(time.Second),
	}
}
