package power

import (
	"fmt"
	"math"

	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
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

// Imbalance is how far the array's true peak EIRP lies above the figure from
// its directional gain, which assumes equal power in each chain.
func Imbalance(t *product.Transmitter) quantity.Decibels {
	if len(t.Levels) < 2 || len(t.Gains) != len(t.Levels) {
		return 0
	}
	var total, powers, fields float64
	for i, level := range t.Levels {
		mW := (&chain{level: level}).milliwatts().Value()
		radiated := mW * w.Value(w.Linear(dBi("", t.Gains[i])))
		total, powers, fields = total+mW, powers+radiated, fields+math.Sqrt(radiated)
	}
	if t.Correlated {
		powers = fields * fields
	}
	return quantity.Decibels(10*math.Log10(powers/total) - arrayGain(t).Value())
}
