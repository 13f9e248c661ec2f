package power

import (
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Conversions are this package's formulas, to be stated and not computed.
type Conversions struct{ Dipole, Radiated, FreeSpace, Correlated, Uncorrelated *w.Figure }

// Formulas states the conversions.
func Formulas() Conversions {
	pair := []quantity.Gain{{Unit: quantity.DBi}, {Unit: quantity.DBi}}
	return Conversions{
		Dipole:       dBi(gainSymbol, quantity.Gain{Unit: quantity.DBd}),
		Radiated:     w.Derive(`\mathrm{EIRP}`, w.Milliwatts, radiated(w.Given("E", 1, "V/m"), quantity.Metre)),
		FreeSpace:    w.Derive(`E_{\text{dB}}`, w.Factor, w.Add(w.Given(`H_{\text{dB}}`, 1, ""), w.N(freeSpace))),
		Correlated:   arrayGain(&product.Transmitter{Gains: pair, Correlated: true}),
		Uncorrelated: arrayGain(&product.Transmitter{Gains: pair}),
	}
}
