package rule

import (
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Level is a limit as a formula of f in MHz. It must be monotonic over its row.
type Level func(f w.Expr) w.Expr

// Flat is a level that does not vary with frequency, as its rule prints it.
func Flat(value string) Level {
	level := w.Literal(value)
	return func(w.Expr) w.Expr { return level }
}

// PerMHz is f / divisor.
func PerMHz(divisor float64) Level {
	return func(f w.Expr) w.Expr { return w.Frac(f, w.N(divisor)) }
}

// Rising is coefficient × f^exponent.
func Rising(coefficient, exponent float64) Level {
	return func(f w.Expr) w.Expr { return w.Times(w.N(coefficient), raised(f, exponent)) }
}

// Falling is coefficient / f^exponent.
func Falling(coefficient, exponent float64) Level {
	return func(f w.Expr) w.Expr { return w.Frac(w.N(coefficient), raised(f, exponent)) }
}

func raised(f w.Expr, exponent float64) w.Expr {
	switch exponent {
	case 1:
		return f
	case 0.5:
		return w.Sqrt(f)
	}
	return w.Pow(f, w.N(exponent))
}

// Row is a level from one frequency to another, both in MHz.
type Row struct {
	From, To quantity.Frequency
	Level    Level
}

// Table is a limit over adjoining ranges of frequency.
type Table struct {
	Rows []Row
	// HalfOpen is set where the rule gives an edge to the row above it.
	// Otherwise the rule is silent, and the lower level is taken.
	HalfOpen bool
	// OpenTop is set where the last row does not hold its upper edge.
	OpenTop bool
}

// Range is the band that the table covers.
func (t Table) Range() quantity.Band {
	return quantity.Band{Low: t.Rows[0].From, High: t.Rows[len(t.Rows)-1].To}
}

// Lowest finds the lowest level in the part of a band that the table covers; nil if there is none.
func (t Table) Lowest(band quantity.Band) (at quantity.Frequency, lowest w.Expr) {
	for i, row := range t.Rows {
		if row.From > band.High || row.To < band.Low || t.HalfOpen && row.To == band.Low && (t.OpenTop || i < len(t.Rows)-1) {
			continue
		}
		inRow := quantity.Band{Low: max(band.Low, row.From), High: min(band.High, row.To)}
		f, level := Lowest(inRow, nil, func(f quantity.Frequency) w.Expr { return row.Level(w.Bare(w.MHz(f))) })
		if lowest == nil || !w.AtMost(w.Value(lowest), w.Value(level)) {
			at, lowest = f, level
		}
	}
	return at, lowest
}

// Lowest finds where in a band a limit is lowest: at an edge, or at one of the
// frequencies where the limit turns. Of equal limits it takes the first.
func Lowest[E w.Expr](band quantity.Band, turns []quantity.Frequency, limit func(quantity.Frequency) E) (quantity.Frequency, E) {
	at, lowest := band.Low, limit(band.Low)
	for _, f := range append(turns[:len(turns):len(turns)], band.High) {
		if f <= band.Low || f > band.High {
			continue
		}
		candidate := limit(f)
		if !w.AtMost(w.Value(lowest), w.Value(candidate)) {
			at, lowest = f, candidate
		}
	}
	return at, lowest
}

// ByUse is a figure that depends on who is exposed, and where on the body.
type ByUse[T any] struct{ Body, Extremity, OccupationalBody, OccupationalExtremity T }

// For returns the figure for a condition.
func (u ByUse[T]) For(c product.Condition) T {
	switch {
	case c.Occupational && c.Extremity:
		return u.OccupationalExtremity
	case c.Occupational:
		return u.OccupationalBody
	case c.Extremity:
		return u.Extremity
	}
	return u.Body
}

// Rows prints tables side by side. The first gives the rows; the others may have gaps.
func Rows(tables ...Table) []result.Row {
	var rows []result.Row
	for _, row := range tables[0].Rows {
		printed := result.Row{Band: quantity.Band{Low: row.From, High: row.To}, Cells: make([]string, len(tables))}
		for i, table := range tables {
			for _, other := range table.Rows {
				if other.From <= row.From && other.To >= row.To {
					printed.Cells[i] = w.InlineFormula(other.Level(Unknown("f")))
				}
			}
		}
		rows = append(rows, printed)
	}
	return rows
}

// Overlap reports whether two bands share a frequency.
func Overlap(a, b quantity.Band) bool { return a.Low <= b.High && a.High >= b.Low }
