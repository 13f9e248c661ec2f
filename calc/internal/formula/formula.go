// Package formula holds the formulas that an assessment shares with the table
// reader and the audit, so that each is written once.
package formula

import (
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
)

// FarField is the far field of a point source: OET Bulletin 65, equation 4. Powers are in mW.
type FarField struct {
	Metric bool // in W/m² and m, not in mW/cm² and cm
}

// sphere is 4π times x, scaled so that powers can stay in mW.
func (f FarField) sphere(x w.Expr) w.Expr {
	area := w.Times(w.N(4), w.Pi, x)
	if f.Metric {
		return w.Mul(w.N(1000), area)
	}
	return area
}

// Density is the power density at a distance.
func (f FarField) Density(eirp, r w.Expr) w.Expr { return w.Frac(eirp, f.sphere(w.Square(r))) }

// Distance is where the power density falls to a limit.
func (f FarField) Distance(eirp, limit w.Expr) w.Expr { return w.Sqrt(w.Frac(eirp, f.sphere(limit))) }

// Gain is the numeric gain with which a power reaches a limit at a distance.
func (f FarField) Gain(power, r, limit w.Expr) w.Expr {
	return w.Frac(w.Mul(f.sphere(w.Square(r)), limit), power)
}

// Field is the electric field in V/m, of an EIRP in mW at a distance in m.
func Field(eirp, r w.Expr) w.Expr {
	return w.Frac(w.Sqrt(w.Over(w.Mul(w.N(30), eirp), w.N(1000))), r)
}

// EIRP is the power in mW that gives a field in V/m at a distance in m: KDB 412172 D01.
func EIRP(field, r w.Expr) w.Expr {
	return w.Mul(w.Frac(w.Square(w.Mul(field, r)), w.N(30)), w.N(1000))
}

// Impedance is that of free space, in ohms.
func Impedance() w.Expr { return w.Times(w.N(120), w.Pi) }

// Exclusion is the value of KDB 447498 D01 v06 §4.3.1 a), from mW, mm and GHz.
func Exclusion(p, d, f w.Expr) w.Expr { return w.Mul(w.Frac(p, d), w.Sqrt(f)) }
