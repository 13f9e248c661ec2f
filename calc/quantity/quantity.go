// Package quantity holds the physical quantities of an RF exposure assessment,
// each with its own type, and reads them as people type them.
//
// The parsers take any letter case and spacing, decimal commas, full-width and
// one-character forms, and units spelt out. They refuse a number without a
// unit, a spelling with two meanings, and a value that is not physical.
package quantity

import (
	"math"
	"strconv"
)

// Frequency is a frequency, stored in MHz.
type Frequency float64

// Units of frequency.
const (
	Kilohertz Frequency = 1e-3
	Megahertz Frequency = 1
	Gigahertz Frequency = 1e3
)

// In returns f as a number of the given unit.
func (f Frequency) In(unit Frequency) float64 { return tidy(float64(f / unit)) }

// Wavelength returns the free-space wavelength.
func (f Frequency) Wavelength() Distance { return Distance(299792.458 / float64(f)) }

// Rounded returns f to seven digits, for naming a frequency that was computed.
func (f Frequency) Rounded() Frequency { return Frequency(significant(float64(f), 7)) }

func (f Frequency) String() string { return Band{f, f}.String() }

// Band is a range of frequencies, ends included. A single frequency has equal ends.
type Band struct{ Low, High Frequency }

// Within reports whether the whole of b lies in outer.
func (b Band) Within(outer Band) bool { return b.Low >= outer.Low && b.High <= outer.High }

func (b Band) String() string {
	unit, name := Megahertz, " MHz"
	switch {
	case b.High < Megahertz:
		unit, name = Kilohertz, " kHz"
	case b.Low >= 10*Gigahertz:
		unit, name = Gigahertz, " GHz"
	}
	if b.Low == b.High {
		return decimal(b.Low.In(unit)) + name
	}
	return decimal(b.Low.In(unit)) + "–" + decimal(b.High.In(unit)) + name
}

// Distance is a length, stored in mm.
type Distance float64

// Units of distance.
const (
	Millimetre Distance = 1
	Centimetre Distance = 10
	Metre      Distance = 1000
)

// In returns d as a number of the given unit.
func (d Distance) In(unit Distance) float64 { return tidy(float64(d / unit)) }

func (d Distance) String() string {
	switch {
	case d >= 2*Metre:
		return decimal(d.In(Metre)) + " m"
	case d >= 10*Centimetre:
		return decimal(d.In(Centimetre)) + " cm"
	}
	return decimal(d.In(Millimetre)) + " mm"
}

// Power is a power in mW.
type Power float64

func (p Power) String() string {
	value, unit := float64(p), " mW"
	if p >= 1000 {
		value, unit = value/1000, " W"
	}
	return decimal(significant(value, 6)) + unit
}

// Decibels is a ratio of two powers in dB.
type Decibels float64

func (d Decibels) String() string { return decimal(float64(d)) + " dB" }

// Ratio returns the linear ratio.
func (d Decibels) Ratio() float64 { return math.Pow(10, float64(d)/10) }

// DipoleGain is the gain of a half-wave dipole over isotropic: the step from dBd
// to dBi and from ERP to EIRP.
const DipoleGain Decibels = 2.15

// SAR is a specific absorption rate in W/kg.
type SAR float64

// tidy drops the binary noise of a change of unit, so that 0.3 GHz falls on the
// same side of a rule's edge as 300 MHz.
func tidy(v float64) float64 {
	if v == math.Trunc(v) {
		return v + 0 // the sum turns −0 into 0
	}
	return significant(v, 14)
}

func significant(v float64, digits int) float64 {
	var buffer [32]byte
	rounded, _ := strconv.ParseFloat(string(strconv.AppendFloat(buffer[:0], v, 'g', digits, 64)), 64)
	return rounded
}

func decimal(v float64) string { return strconv.FormatFloat(v, 'f', -1, 64) }
