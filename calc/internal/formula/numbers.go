package formula

import (
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// These give a formula's value alone, to compare with a number that someone else printed.
// Powers are in mW, power densities in mW/cm², fields in V/m and A/m, and distances in mm.

func centimetres(d quantity.Distance) w.Expr { return w.N(d.In(quantity.Centimetre)) }

func metres(d quantity.Distance) w.Expr { return w.N(d.In(quantity.Metre)) }

// DensityOf is [FarField.Density].
func DensityOf(eirp float64, r quantity.Distance) float64 {
	return w.Value(FarField{}.Density(w.N(eirp), centimetres(r)))
}

// DistanceOf is [FarField.Distance].
func DistanceOf(eirp, limit float64) quantity.Distance {
	return quantity.Distance(w.Value(FarField{}.Distance(w.N(eirp), w.N(limit)))) * quantity.Centimetre
}

// GainOf is [FarField.Gain].
func GainOf(power float64, r quantity.Distance, limit float64) float64 {
	return w.Value(FarField{}.Gain(w.N(power), centimetres(r), w.N(limit)))
}

// FieldOf is [Field].
func FieldOf(eirp float64, r quantity.Distance) float64 { return w.Value(Field(w.N(eirp), metres(r))) }

// EIRPOf is [EIRP].
func EIRPOf(field float64, r quantity.Distance) float64 { return w.Value(EIRP(w.N(field), metres(r))) }

// MagneticOf is the magnetic field of a plane wave.
func MagneticOf(electric float64) float64 { return electric / w.Value(Impedance()) }

// ExclusionOf is [Exclusion].
func ExclusionOf(power float64, d quantity.Distance, f quantity.Frequency) float64 {
	return w.Value(Exclusion(w.N(power), w.N(d.In(quantity.Millimetre)), w.N(f.In(quantity.Gigahertz))))
}
