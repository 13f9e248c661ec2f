package quantity

import (
	"errors"
	"math"
	"strings"
)

// PowerDensity is a power density in W/m².
type PowerDensity float64

// ElectricField is an rms field strength in V/m.
type ElectricField float64

// MagneticField is an rms field strength in A/m.
type MagneticField float64

// microtesla is the field in air at a flux density of 1 µT.
const microtesla MagneticField = 1 / (0.4 * math.Pi)

// Current is an rms current in A.
type Current float64

var (
	densityUnits = units(map[string]scale{
		"w/m2":   {factor: 1},
		"mw/m2":  {factor: 1e-3},
		"mw/cm2": {factor: 10, small: true},
		"uw/cm2": {factor: 1e-2},
	})
	electricUnits = units(map[string]scale{
		"v/m":    {factor: 1},
		"mv/m":   {factor: 1e-3},
		"kv/m":   {factor: 1e3},
		"uv/m":   {factor: 1e-6},
		"dbuv/m": {DBMicrovoltPerMetre, 1, true},
	})
	magneticUnits = units(map[string]scale{
		"a/m":           {factor: 1},
		"ma/m":          {factor: 1e-3},
		"ua/m":          {factor: 1e-6},
		"dbua/m":        {DBMicroampPerMetre, 1, true},
		"ut microtesla": {factor: float64(microtesla)},
		"nt":            {factor: float64(microtesla) / 1e3},
		"mt":            {factor: float64(microtesla) * 1e3},
	})
	currentUnits = units(map[string]scale{
		"a amp amps ampere amperes arms": {factor: 1},
		"ma marms":                       {factor: 1e-3},
	})
	squared = strings.NewReplacer("²", "2", "^2", "2", "㎡", "m2", "㎠", "cm2")
)

// ParsePowerDensity reads a power density, such as "6.2 W/m²".
func ParsePowerDensity(text string) (PowerDensity, error) {
	at := strings.LastIndex(text, "/")
	if at >= 0 {
		text = text[:at] + squared.Replace(text[at:])
	}
	return parse(text, `write a power density in W/m² or mW/cm², such as "6.2 W/m²"`, positive[PowerDensity](densityUnits))
}

// ParseElectricField reads a measured field, such as "2.1 V/m".
func ParseElectricField(text string) (ElectricField, error) {
	return parse(text, `write a field in V/m, such as "2.1 V/m"`, positive[ElectricField](electricUnits))
}

// ParseMagneticField reads a measured field, such as "0.31 A/m" or "0.39 µT".
func ParseMagneticField(text string) (MagneticField, error) {
	return parse(text, `write a field in A/m or µT, such as "0.31 A/m"`, positive[MagneticField](magneticUnits))
}

// ParseCurrent reads an rms current, such as "100 mA".
func ParseCurrent(text string) (Current, error) {
	return parse(text, `write an rms current in A or mA, such as "100 mA"`, positive[Current](currentUnits))
}

// positive reads a measured value. A bound, as in "< 0.01 A/m", is read as that value.
func positive[Q ~float64](units map[string]scale) func(string) (Q, error) {
	return func(text string) (Q, error) {
		value, unit, err := measure(strings.TrimLeft(text, "<≤ "), units)
		if unit == DBMicrovoltPerMetre || unit == DBMicroampPerMetre {
			value = math.Pow(10, value/20) / 1e6
		}
		switch {
		case err != nil:
			return 0, err
		case value < 1e-12:
			return 0, errors.New("it must be above zero, so give at least the instrument's noise floor")
		case value > 1e9:
			return 0, errors.New("that is not a physical value")
		}
		return Q(value), nil
	}
}
