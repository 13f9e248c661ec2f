package printed

import (
	"math"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Dimension is what a unit measures. Dimensions can be joined with | into a set.
type Dimension uint

// The dimensions, with the base unit of each.
const (
	Bare      Dimension = 1 << iota // no unit
	Frequency                       // MHz
	Power                           // mW
	Gain                            // numeric
	Decibels                        // a power ratio
	Length                          // mm
	Density                         // mW/cm²
	Electric                        // V/m
	Magnetic                        // A/m
	Share                           // of 1
	SAR                             // W/kg
	Other                           // only recognised: it is not needed for an assessment
)

// Unit is a unit as a table prints it.
type Unit struct {
	Name      string // as package quantity reads it
	Dimension Dimension
	scale     float64 // base units in one of it, or at 0 dB
	decade    float64 // dB in a factor of ten; 0 for a linear unit
}

// NoUnit is that of a bare number.
var NoUnit = Unit{Dimension: Bare, scale: 1}

// perMicrotesla is the field in A/m that goes with a flux density of 1 µT in air.
const perMicrotesla = 1 / (0.4 * math.Pi)

var units = func() map[string]Unit {
	index := map[string]Unit{}
	for spellings, unit := range map[string]Unit{
		"hz": {"Hz", Frequency, 1e-6, 0}, "khz": {"kHz", Frequency, 1e-3, 0},
		"mhz megahertz": {"MHz", Frequency, 1, 0}, "ghz gigahertz": {"GHz", Frequency, 1e3, 0},

		"dbm dbmw": {"dBm", Power, 1, 10}, "dbw": {"dBW", Power, 1e3, 10},
		"nw": {"nW", Power, 1e-6, 0}, "uw microwatts": {"µW", Power, 1e-3, 0}, "mw milliwatt milliwatts mwatt mwatts": {"mW", Power, 1, 0},
		"w watt watts": {"W", Power, 1e3, 0}, "kw": {"kW", Power, 1e6, 0},

		"dbi dbic": {"dBi", Gain, 1, 10}, "dbd": {"dBd", Gain, quantity.DipoleGain.Ratio(), 10},
		"numeric numerical num linear lin times": {"numeric", Gain, 1, 0},
		"db":                                     {"dB", Decibels, 1, 10},

		"mm millimeters millimetres": {"mm", Length, 1, 0}, "cm centimeters centimetres": {"cm", Length, 10, 0},
		"m meter meters metre metres": {"m", Length, 1e3, 0}, "inch inches": {"in", Length, 25.4, 0}, "ft feet": {"ft", Length, 304.8, 0},

		// A raised 2 is often lost when a table is copied.
		"mw/cm2 mw/cm mwcm-2 mw/sqcm mw/cmsq": {"mW/cm²", Density, 1, 0}, "w/m2 w/m wm-2 w/sqm": {"W/m²", Density, 0.1, 0},
		"uw/cm2": {"µW/cm²", Density, 1e-3, 0}, "mw/m2": {"mW/m²", Density, 1e-4, 0}, "w/cm2": {"W/cm²", Density, 1e3, 0},

		"v/m vm-1 v/mrms": {"V/m", Electric, 1, 0}, "mv/m": {"mV/m", Electric, 1e-3, 0}, "uv/m": {"µV/m", Electric, 1e-6, 0},
		"dbuv/m": {"dBµV/m", Electric, 1e-6, 20},
		"kv/m":   {"kV/m", Electric, 1e3, 0},

		"a/m am-1 a/mrms": {"A/m", Magnetic, 1, 0}, "ma/m": {"mA/m", Magnetic, 1e-3, 0}, "dbua/m": {"dBµA/m", Magnetic, 1e-6, 20},
		"nt": {"nT", Magnetic, 1e-3 * perMicrotesla, 0}, "ut": {"µT", Magnetic, perMicrotesla, 0}, "mt": {"mT", Magnetic, 1e3 * perMicrotesla, 0},

		"% percent": {"%", Share, 0.01, 0}, "w/kg mw/g": {"W/kg", SAR, 1, 0},
		"mbps kbps bps mbit/s kbit/s mb/s dbm/mhz dbm/3khz dbm/500khz mw/mhz °c vdc vac": {"", Other, 1, 0},
	} {
		for spelling := range strings.FieldsSeq(spellings) {
			index[spelling] = unit
		}
	}
	return index
}()

var byName = func() map[string]Unit {
	index := map[string]Unit{}
	for _, unit := range units {
		index[unit.Name] = unit
	}
	index[""] = NoUnit
	return index
}()

// UnitOf finds a unit in any letter case and spacing.
func UnitOf(spelling string) (Unit, bool) {
	unit, known := units[strings.Map(func(r rune) rune {
		switch {
		case strings.ContainsRune(" ()[]^.·±", r):
			return -1
		case r == 'μ':
			return 'u'
		case r == '∕':
			return '/'
		case r == '−':
			return '-'
		}
		return r
	}, strings.ToLower(norm.NFKC.String(spelling)))]
	return unit, known
}

// MustUnit is UnitOf for a spelling in the source code.
func MustUnit(spelling string) Unit {
	unit, known := byName[spelling]
	if known {
		return unit
	}
	unit, known = UnitOf(spelling)
	if !known {
		panic("unknown unit " + spelling)
	}
	return unit
}

// InDecibels reports whether the unit is logarithmic.
func (u Unit) InDecibels() bool { return u.decade > 0 }

// ToBase converts a number of this unit.
func (u Unit) ToBase(number float64) float64 {
	if u.InDecibels() {
		return u.scale * math.Pow(10, number/u.decade)
	}
	return u.scale * number
}

// FromBase is the inverse of ToBase.
func (u Unit) FromBase(base float64) float64 {
	if u.InDecibels() {
		return u.decade * math.Log10(base/u.scale)
	}
	return base / u.scale
}
