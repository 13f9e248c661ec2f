package product

import (
	"strings"
	"time"

	"github.com/rfexhibit/rfexhibit/calc/internal/read/charset"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Shape is how a value stands in TOML.
type Shape string

// The shapes.
const (
	OneValue      Shape = ""
	OneOrList     Shape = "one-or-list"
	ListOfValues  Shape = "list"
	YesOrNo       Shape = "flag"
	ListOfLists   Shape = "lists"
	OneTable      Shape = "table"
	RepeatedTable Shape = "tables"
	OneOrByName   Shape = "one-or-by-name"  // one value, or one for each condition
	ListOrByName  Shape = "list-or-by-name" // one value or a list, or such for each condition
	OpenTable     Shape = "open-table"      // whose keys the user chooses
)

// form describes a kind of value, for the manual, the schema and the table reader.
type form struct {
	name     string // as the manual calls it
	shape    Shape
	lines    bool // it may have several
	choices  []string
	examples []string
	units    string             // in words
	try      func(string) error // parses a quantity; nil for any other kind
	keys     []description      // of a table
}

// takesUnit reports whether a bare number followed by unit is a value of this kind.
func (f form) takesUnit(unit string) bool {
	return f.try != nil && unit != "" && !strings.ContainsAny(unit[:1], "0123456789.,") &&
		(f.try("10 "+unit) == nil || f.try("10000 "+unit) == nil)
}

// kind is a kind of value and its reader, which reports any fault and then returns a zero.
type kind[V any] struct {
	form
	read func(value) V
}

var (
	aText      = kind[string]{form{name: "text"}, value.text}
	aProse     = kind[string]{form{name: "text", lines: true}, value.prose}
	aReason    = kind[string]{form{name: "text", lines: true}, value.reason}
	someTexts  = kind[[]string]{form{name: "texts", shape: OneOrList}, value.texts}
	anAddress  = kind[string]{form{name: "texts", shape: OneOrList, lines: true}, value.address}
	aPath      = kind[Attachment]{form{name: "path"}, value.attachment}
	somePaths  = kind[[]Attachment]{form{name: "paths", shape: OneOrList}, value.attachments}
	aFlag      = kind[bool]{form{name: "flag", shape: YesOrNo}, value.flag}
	aDate      = kind[time.Time]{form{name: "date"}, value.date}
	someDates  = kind[[2]time.Time]{form{name: "dates", shape: OneOrList}, value.dates}
	aCount     = kind[int]{form{name: "count"}, value.count}
	anFCCID    = kind[string]{form{name: "text"}, value.fccID}
	anICNumber = kind[string]{form{name: "text"}, value.icNumber}
	aCodePage  = kind[string]{form{choices: charset.Names()}, value.codePage}

	aFrequency = checked(quantityOf("frequency", quantity.ParseBand, "Hz, kHz, MHz, GHz; from 3 kHz to 300 GHz",
		"2412-2462 MHz", "902 to 928 MHz", "2.4 GHz ~ 2.5 GHz"), warnOfShortWave)
	aDistance = checked(quantityOf("distance", quantity.ParseDistance, "mm, cm, m, km, in, ft",
		"20 cm", "5 mm", "8 in", "≥ 5 mm"), warnOfTwentyMetres)
	aPower = quantityOf("power", quantity.ParsePower, "dBm, dBW, pW to kW, megawatt",
		"20.1 dBm", "125 mW", "2 W", "8 ± 1 dBm", "8 dBm +1/-2 dB", "5 W ± 20 %")
	aField = quantityOf("field", quantity.ParseFieldStrength, "dBµV/m, dBµA/m, µV/m, mV/m, V/m",
		"96.7 dBµV/m @ 3 m", "3 mV/m at 10 m")
	aTolerance = quantityOf("tolerance", quantity.ParseTolerance, "dB, %", "1 dB", "20 %")
	aGain      = quantityOf("gain", quantity.ParseGain, "dBi, dBd, numeric", "3 dBi", "0.85 dBd", "2 numeric")
	aLoss      = quantityOf("loss", quantity.ParseLoss, "dB", "1.5 dB")
	aDuty      = quantityOf("duty", quantity.ParseDutyCycle, "%, a ratio, a factor with a power of ten, or two times from ns to h",
		"25 %", "1/8", "1.75 s / 60 s", "7.4x10-4")
	aSAR     = quantityOf("SAR", quantity.ParseSAR, "W/kg, mW/g, mW/kg", "0.92 W/kg")
	anEField = quantityOf("E field", quantity.ParseElectricField, "V/m, mV/m, µV/m, kV/m, dBµV/m", "2.1 V/m")
	anHField = quantityOf("H field", quantity.ParseMagneticField, "A/m, mA/m, µA/m, dBµA/m, µT, nT, mT", "0.31 A/m", "0.39 µT", "< 0.01 A/m")
	aCurrent = quantityOf("current", quantity.ParseCurrent, "A, mA", "100 mA")
	aDensity = quantityOf("density", quantity.ParsePowerDensity, "W/m², mW/cm², mW/m², µW/cm²", "6.2 W/m²", "0.62 mW/cm2")
	aCap     = quantityOf("radiated limit", quantity.ParseRadiatedLimit, "a power, with ERP or EIRP", "7 W ERP", "30 dBm EIRP")
)

// like gives a kind other examples, for a key whose values differ from the usual.
func (k kind[V]) like(examples ...string) kind[V] {
	k.examples = examples
	return k
}

func oneOf(choices ...string) kind[string] {
	return kind[string]{form{choices: choices}, func(v value) string { return v.choice(choices...) }}
}

func someOf(choices ...string) kind[[]string] {
	return kind[[]string]{form{shape: ListOfValues, choices: choices}, func(v value) (chosen []string) {
		for _, item := range v.items() {
			choice := item.choice(choices...)
			if choice != "" {
				chosen = append(chosen, choice)
			}
		}
		return chosen
	}}
}

// quantityOf reads a quantity, or nil after a fault.
func quantityOf[Q any](name string, parse func(string) (Q, error), units string, examples ...string) kind[*Q] {
	try := func(text string) error {
		_, err := parse(text)
		return err
	}
	return kind[*Q]{form{name: name, units: units, examples: examples, try: try}, func(v value) *Q { return measure(v, parse) }}
}

// checked adds a test of plausibility.
func checked[Q any](k kind[*Q], check func(value, Q)) kind[*Q] {
	return kind[*Q]{k.form, func(v value) *Q {
		q := k.read(v)
		if q != nil {
			check(v, *q)
		}
		return q
	}}
}

// orZero is for a quantity whose absence means zero.
func orZero[Q any](k kind[*Q]) kind[Q] {
	return kind[Q]{k.form, func(v value) (zero Q) {
		q := k.read(v)
		if q != nil {
			return *q
		}
		return zero
	}}
}

// several reads one quantity or a list.
func several[Q any](k kind[*Q]) kind[[]Q] {
	plural := k.form
	plural.name, plural.shape = k.name+"s", OneOrList
	return kind[[]Q]{plural, func(v value) (list []Q) {
		for _, item := range v.chains() {
			q := k.read(item)
			if q != nil {
				list = append(list, *q)
			}
		}
		return list
	}}
}

// listOfOne reads one quantity, for a field that can hold several.
func listOfOne[Q any](k kind[*Q]) kind[[]Q] {
	return kind[[]Q]{k.form, func(v value) []Q {
		q := k.read(v)
		if q == nil {
			return nil
		}
		return []Q{*q}
	}}
}

// asTyped leaves the reading to the key, for a value that is checked against others.
func asTyped(f form) kind[value] { return kind[value]{f, func(v value) value { return v }} }
