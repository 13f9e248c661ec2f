package quantity

import (
	"math"
	"time"
)

// Unit is the unit in which a figure was stated. It is kept so that an exhibit
// can start its working from what the user typed.
type Unit string

// The units of a Level, Tolerance or Gain.
const (
	DBm                 Unit = "dBm"
	DBW                 Unit = "dBW"
	Milliwatts          Unit = "mW"
	DBMicrovoltPerMetre Unit = "dBµV/m"
	DBMicroampPerMetre  Unit = "dBµA/m"
	VoltsPerMetre       Unit = "V/m"
	DB                  Unit = "dB"
	Percent             Unit = "%"
	DBi                 Unit = "dBi"
	DBd                 Unit = "dBd"
	Numeric             Unit = "numeric"
)

// Level is a power or a field strength as it was stated.
type Level struct {
	Value     float64
	Unit      Unit      // DBm, DBW, Milliwatts, DBMicrovoltPerMetre, DBMicroampPerMetre or VoltsPerMetre
	At        Distance  // where a field strength was measured
	Tolerance Tolerance // zero if none was stated
}

// Tolerance is the upward part of a tune-up tolerance.
type Tolerance struct {
	Value float64
	Unit  Unit // DB, Percent or Milliwatts
}

// Gain is an antenna gain as it was stated.
type Gain struct {
	Value float64
	Unit  Unit // DBi, DBd or Numeric
}

// DutyCycle is the share of time for which a transmitter is on: On in every Of.
type DutyCycle struct {
	On, Of float64
	Timed  bool // On and Of are seconds, not a bare ratio
}

// Period returns the time in which the pattern repeats, or 0 if it was not stated.
func (d DutyCycle) Period() time.Duration {
	if !d.Timed {
		return 0
	}
	return time.Duration(d.Of * float64(time.Second))
}

// RadiatedLimit is a radio service's cap on radiated power.
type RadiatedLimit struct {
	Power Power
	ERP   bool // the cap is on ERP, not EIRP
}

func (l RadiatedLimit) String() string {
	kind := " EIRP"
	if l.ERP {
		kind = " ERP"
	}
	return l.Power.String() + kind
}

// DBi returns the gain over an isotropic radiator.
func (g Gain) DBi() Decibels {
	switch g.Unit {
	case DBd:
		return Decibels(g.Value) + DipoleGain
	case Numeric:
		return Decibels(10 * math.Log10(g.Value))
	}
	return Decibels(g.Value)
}
