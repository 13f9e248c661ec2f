package power

import (
	"fmt"

	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

const gainSymbol = `G_{\text{dBi}}`

// arrayGain is the gain in dBi that goes with the total power: KDB 662911 D01.
func arrayGain(t *product.Transmitter) *w.Figure {
	switch len(t.Gains) {
	case 0:
		return nil
	case 1:
		return dBi(gainSymbol, t.Gains[0])
	}
	var terms []w.Expr
	for i, stated := range t.Gains {
		gain := dBi(fmt.Sprintf("G_{%d}", i+1), stated)
		if t.Correlated { // fields add, not powers
			terms = append(terms, w.Pow(w.N(10), w.Over(gain, w.N(20))))
		} else {
			terms = append(terms, w.Linear(gain))
		}
	}
	total := w.Add(terms...)
	if t.Correlated {
		total = w.Square(total)
	}
	return w.Derive(gainSymbol, w.DBi, w.Decibels(w.Frac(total, w.N(float64(len(terms))))))
}

func dBi(symbol string, gain quantity.Gain) *w.Figure {
	switch gain.Unit {
	case quantity.DBd:
		return w.Derive(symbol, w.DBi, w.Add(w.Given(`G_{\text{dBd}}`, gain.Value, "dBd"), dipole))
	case quantity.Numeric:
		return w.Derive(symbol, w.DBi, w.Decibels(w.Given(`G_{\text{num}}`, gain.Value, "")))
	}
	return w.Given(symbol, gain.Value, "dBi")
}

// weighGain replaces the directional gain, which assumes equal power in each
// chain, by the true EIRP over the total power where that is higher.
func weighGain(t *product.Transmitter, p *result.Power) {
	if len(t.Levels) < 2 || len(t.Gains) != len(t.Levels) {
		return
	}
	var terms []w.Expr
	for i, chain := range p.Maximum.Operands() {
		radiated := w.Mul(w.Bare(chain), w.Linear(dBi(fmt.Sprintf("G_{%d}", i+1), t.Gains[i])))
		if t.Correlated {
			radiated = w.Sqrt(radiated)
		}
		terms = append(terms, radiated)
	}
	total := w.Add(terms...)
	if t.Correlated {
		total = w.Square(total)
	}
	const noise = 1e-9 // dB
	weighted := w.Derive(gainSymbol, w.DBi, w.Decibels(w.Frac(total, p.Maximum)))
	if weighted.Value() > p.Gain.Value()+noise {
		p.Gain, p.Weighted = weighted, true
	}
}
