package quantity

import (
	"errors"
	"math"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
)

// ParsePower reads a power with any tolerance, such as "20.1 dBm", "2 W" or "8 ± 1 dBm".
func ParsePower(text string) (Level, error) {
	return parse(text, `write a power in dBm, dBW, mW or W, such as "20 dBm" or "8 ± 1 dBm"`, power)
}

func power(text string) (Level, error) {
	text, err := onePower(text)
	if err != nil {
		return Level{}, err
	}
	l, err := level(text, powerUnits)
	switch mw := l.milliwatts(); {
	case err != nil:
		return l, err
	case l.Unit == Milliwatts && l.Value <= 0:
		return l, errors.New("a power in watts must be above zero")
	case mw < 1e-18 || mw > 1e15:
		return l, errors.New("that power is not realistic")
	}
	return l, nil
}

func (l Level) milliwatts() Power {
	switch l.Unit {
	case DBm:
		return Power(Decibels(l.Value).Ratio())
	case DBW:
		return Power(Decibels(l.Value + 30).Ratio())
	}
	return Power(l.Value)
}

var fieldAndDistance = lazy.Compile(`^(.*?) ?(?:\(? ?@|\(? ?\bat|\(|,) ?([\d.][^@()]*)\)?$`)

// ParseFieldStrength reads a field strength and where it was measured, such as "96.7 dBµV/m @ 3 m".
func ParseFieldStrength(text string) (Level, error) {
	return parse(text, `write a field strength and its distance, such as "96.7 dBµV/m @ 3 m"`, fieldStrength)
}

func fieldStrength(text string) (Level, error) {
	// The unit's own slash and brackets come first; the distance follows them.
	unitEnd := max(strings.LastIndex(text, "v/m"), strings.LastIndex(text, "a/m")) + 1
	m := fieldAndDistance.FindStringSubmatch(text[unitEnd:])
	if unitEnd == 0 || m == nil {
		_, err := level(text, fieldUnits)
		if err != nil {
			return Level{}, err
		}
		return Level{}, errors.New("the measuring distance is missing")
	}
	l, err := level(text[:unitEnd]+m[1], fieldUnits)
	if err != nil {
		return l, err
	}
	l.At, err = distance(m[2])
	if err != nil {
		return l, err
	}
	dB := l.Value
	if l.Unit == VoltsPerMetre {
		dB = 20*math.Log10(l.Value) + 120
	}
	if l.Unit == DBMicroampPerMetre {
		dB += 50 // near enough, for a bound
	}
	switch {
	case l.At == 0:
		return l, errors.New("the measuring distance must be above zero")
	case !(dB >= -60 && dB <= 240):
		return l, errors.New("that field strength is not realistic")
	}
	return l, nil
}

var (
	toleranceMark = lazy.Compile(`±|\+`)
	downwardFirst = lazy.Compile(`^- ?[\d.,]+ ?(?:db)? ?/ ?\+`) // as in "-3/+2 dB"
	downwardPart  = lazy.Compile(`^(.*?) ?/ ?- ?[\d.,]+(.*)$`)
)

// level reads a number, its unit and any tolerance: "8 ± 1 dBm", "8 dBm +1/-2 dB".
func level(text string, units map[string]scale) (Level, error) {
	nominal, err := read(text)
	if err != nil {
		return Level{}, err
	}
	at := toleranceMark().FindStringIndex(nominal.unit)
	if at == nil {
		value, unit, err := nominal.in(units)
		return Level{Value: value, Unit: unit}, err
	}
	up, err := upward(nominal.unit[at[1]:])
	if err != nil {
		return Level{}, err
	}
	nominal.unit = strings.Trim(nominal.unit[:at[0]], " (,")
	if nominal.unit == "" {
		nominal.unit = up.unit
	} else if up.unit == "" {
		up.unit = nominal.unit
	}
	var l Level
	l.Value, l.Unit, err = nominal.in(units)
	if err != nil {
		return l, err
	}
	value, unit, err := up.in(units)
	switch {
	case err != nil:
		l.Tolerance, err = tolerance(up)
		return l, err
	case unit != l.Unit || unit == VoltsPerMetre:
		return l, errors.New("the tolerance must be in dB or %")
	case unit == Milliwatts:
		l.Tolerance = Tolerance{value, Milliwatts}
		return l, nil
	}
	up.unit = "db" // "8 ± 1 dBm" means ± 1 dB
	l.Tolerance, err = tolerance(up)
	return l, err
}

// upward reads a tolerance that follows its sign, dropping the lower half of "1/-2 dB".
func upward(text string) (numeral, error) {
	m := downwardPart.FindStringSubmatch(text)
	if m != nil {
		text = m[1]
	}
	r, err := read(text)
	if m != nil && r.unit == "" {
		r.unit = strings.TrimSpace(m[2])
	}
	if err == nil && r.value < 0 {
		err = errors.New("a tolerance cannot be negative")
	}
	return r, err
}

// ParseTolerance reads a tune-up tolerance, such as "1 dB", "±1 dB" or "20 %".
func ParseTolerance(text string) (Tolerance, error) {
	return parse(text, `write the tolerance alone, in dB or %, such as "1 dB"`, func(text string) (Tolerance, error) {
		text, signed := strings.CutPrefix(downwardFirst.ReplaceAllString(text, ""), "±")
		r, err := upward(text)
		if err != nil {
			return Tolerance{}, err
		}
		if signed && r.unit == "dbm" { // without the sign it could be the tune-up maximum itself
			r.unit = "db"
		}
		return tolerance(r)
	})
}

func tolerance(r numeral) (Tolerance, error) {
	value, unit, err := r.in(toleranceUnits)
	if err == nil && (unit == DB && value > 60 || value > 1000) {
		err = errors.New("that tolerance is not realistic")
	}
	return Tolerance{value, unit}, err
}

var radiatedKind = lazy.Compile(`\(?e\.?(i\.?)?r\.?p\.?\)?`)

// ParseRadiatedLimit reads a cap on radiated power, such as "7 W ERP" or "30 dBm EIRP".
func ParseRadiatedLimit(text string) (RadiatedLimit, error) {
	return parse(text, `write a power followed by ERP or EIRP, such as "7 W ERP"`, func(text string) (RadiatedLimit, error) {
		kinds := radiatedKind().FindAllStringSubmatch(text, -1)
		l, err := power(radiatedKind.ReplaceAllString(text, ""))
		switch {
		case err != nil:
			return RadiatedLimit{}, err
		case len(kinds) != 1:
			return RadiatedLimit{}, errors.New("it does not say whether the limit is on ERP or EIRP")
		case l.Tolerance != Tolerance{}:
			return RadiatedLimit{}, errors.New("a limit has no tolerance")
		}
		return RadiatedLimit{l.milliwatts(), kinds[0][1] == ""}, nil
	})
}
