package power

import (
	"github.com/rfexhibit/rfexhibit/calc/internal/formula"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// chain turns one stated level into its tune-up maximum.
type chain struct {
	level  quantity.Level
	symbol string // P, EIRP or ERP
	index  string // among several chains
	result string // the symbol of the maximum

	stated, tuneUp *w.Figure
	dBm            *w.Figure // the maximum in dBm, if the working passes through it
}

func (c *chain) milliwatts() *w.Figure {
	level, tolerance := c.level, c.level.Tolerance
	if tolerance.Value > 0 {
		c.tuneUp = w.Given("T", tolerance.Value, string(tolerance.Unit))
	}
	symbol := name(c.symbol, "nom"+c.index)
	switch {
	case level.At > 0 && level.Unit == quantity.VoltsPerMetre:
		symbol = "E"
	case level.Unit == quantity.DBMicroampPerMetre:
		symbol = `H_{\text{dB}}`
	case level.At > 0:
		symbol = `E_{\text{dB}}`
	case c.tuneUp == nil && level.Unit == quantity.Milliwatts:
		symbol = c.result
	case c.tuneUp == nil:
		symbol = name(c.symbol, string(level.Unit)+c.index)
	}
	c.stated = w.Given(symbol, level.Value, string(level.Unit))
	if level.Unit == quantity.Milliwatts {
		c.stated = w.Declared(symbol, w.Milliwatts, level.Value)
	}

	var mW w.Expr = c.stated
	switch level.Unit {
	case quantity.DBm, quantity.DBW:
		mW = w.Linear(c.decibels())
		if c.tuneUp == nil || tolerance.Unit == quantity.DB {
			return w.Derive(c.result, w.Milliwatts, mW)
		}
		c.dBm = nil
	case quantity.DBMicrovoltPerMetre:
		mW = radiated(voltsPerMetre(c.stated), level.At)
	case quantity.DBMicroampPerMetre:
		mW = radiated(voltsPerMetre(w.Add(w.Bare(c.stated), w.N(freeSpace))), level.At)
	case quantity.VoltsPerMetre:
		mW = radiated(c.stated, level.At)
	}
	switch {
	case c.tuneUp == nil && level.Unit == quantity.Milliwatts:
		return c.stated
	case c.tuneUp == nil:
	case tolerance.Unit == quantity.DB:
		mW = w.Mul(mW, w.Linear(c.tuneUp))
	case tolerance.Unit == quantity.Percent:
		mW = w.Mul(mW, w.Add(w.N(1), w.Frac(w.Bare(c.tuneUp), w.N(100))))
	default:
		mW = w.Add(mW, c.tuneUp)
	}
	return w.Derive(c.result, w.Milliwatts, mW)
}

// decibels is the level in dBm, with a tolerance in dB added.
func (c *chain) decibels() *w.Figure {
	terms := []w.Expr{c.stated}
	if c.level.Unit == quantity.DBW {
		terms = append(terms, w.N(30))
	}
	if c.tuneUp != nil && c.level.Tolerance.Unit == quantity.DB {
		terms = append(terms, c.tuneUp)
	}
	c.dBm = c.stated
	if len(terms) > 1 {
		c.dBm = w.Derive(name(c.symbol, "dBm"+c.index), w.DBm, w.Add(terms...))
	}
	return c.dBm
}

// radiated is the EIRP in mW behind a far field in V/m: KDB 412172 D01.
func radiated(field *w.Figure, at quantity.Distance) w.Expr {
	return formula.EIRP(field, w.Metres("r", at))
}

// freeSpace is the impedance of free space in dBΩ, as labs round it.
const freeSpace = 51.5

func voltsPerMetre(dBMicrovolts w.Expr) *w.Figure {
	return w.Derive("E", w.Field, w.Pow(w.N(10), w.Over(w.Sub(dBMicrovolts, w.N(120)), w.N(20))))
}
