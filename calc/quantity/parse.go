package quantity

import (
	"errors"
	"fmt"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
)

// radioSpectrum is the range that exposure rules cover.
var radioSpectrum = Band{3 * Kilohertz, 300 * Gigahertz}

var rangeMark = lazy.Compile(`-|~|to`)

// ParseBand reads one frequency or a range, such as "2412-2462 MHz".
func ParseBand(text string) (Band, error) {
	return parse(text, `write a frequency or a range in kHz, MHz or GHz, such as "2412-2462 MHz"`, band)
}

func band(text string) (Band, error) {
	low, err := read(text)
	if err != nil {
		return Band{}, err
	}
	high := low
	at := rangeMark().FindStringIndex(low.unit)
	if at != nil {
		high, err = read(low.unit[at[1]:])
		if err != nil {
			return Band{}, errors.New("the range has no upper end")
		}
		low.unit = strings.TrimSpace(low.unit[:at[0]])
		if low.unit == "" {
			low.unit = high.unit
		} else if high.unit == "" {
			high.unit = low.unit
		}
	}
	var ends [2]Frequency
	for i, end := range []numeral{low, high} {
		mhz, _, err := end.in(frequencyUnits)
		if err != nil {
			return Band{}, err
		}
		ends[i] = Frequency(mhz)
		if !(Band{ends[i], ends[i]}).Within(radioSpectrum) {
			return Band{}, fmt.Errorf("it lies outside %v to %v, so check the number and its unit", radioSpectrum.Low, radioSpectrum.High)
		}
	}
	if ends[0] > ends[1] {
		return Band{}, errors.New("the range is reversed, so put the lower frequency first")
	}
	return Band{ends[0], ends[1]}, nil
}

// ParseDistance reads a distance, such as "20 cm". "≥ 20 cm" is read as its least value.
func ParseDistance(text string) (Distance, error) {
	return parse(text, `write a distance in mm, cm, m, in or ft, such as "20 cm"`, func(text string) (Distance, error) {
		text, err := oneDistance(strings.TrimLeft(text, "≥> "))
		if err != nil {
			return 0, err
		}
		return distance(text)
	})
}

func distance(text string) (Distance, error) {
	mm, _, err := measure(text, distanceUnits)
	switch {
	case err != nil:
		return 0, err
	case mm < 0:
		return 0, errors.New("a distance cannot be negative")
	case mm > 1e9 || mm > 0 && mm < 1e-3:
		return 0, errors.New("that is not a physical distance")
	}
	return Distance(mm), nil
}

// ParseGain reads an antenna gain, such as "3 dBi", "0.85 dBd" or "2 numeric".
func ParseGain(text string) (Gain, error) {
	return parse(text, `write a gain in dBi, dBd or numeric, such as "3 dBi"`, func(text string) (Gain, error) {
		text, err := oneGain(text)
		if err != nil {
			return Gain{}, err
		}
		value, unit, err := measure(text, gainUnits)
		switch {
		case err != nil:
			return Gain{}, err
		case unit == Numeric && value <= 0:
			return Gain{}, errors.New("a numeric gain must be above zero")
		case unit == Numeric && (value < 1e-12 || value > 1e10), unit != Numeric && (value < -120 || value > 100):
			return Gain{}, errors.New("that gain is not realistic")
		}
		return Gain{value, unit}, nil
	})
}

// ParseLoss reads a cable loss, such as "1.5 dB".
func ParseLoss(text string) (Decibels, error) {
	return parse(text, `write a loss in dB, such as "1.5 dB"`, func(text string) (Decibels, error) {
		value, _, err := measure(text, lossUnits)
		switch {
		case err != nil:
			return 0, err
		case value < 0:
			return 0, errors.New("a loss is written without a minus sign")
		case value > 100:
			return 0, errors.New("that loss is not realistic")
		}
		return Decibels(value), nil
	})
}

// ParseSAR reads a specific absorption rate, such as "0.92 W/kg".
func ParseSAR(text string) (SAR, error) {
	return parse(text, `write a SAR in W/kg, such as "0.92 W/kg"`, func(text string) (SAR, error) {
		value, _, err := measure(text, sarUnits)
		if err == nil && (value < 1e-9 || value > 1e4) {
			err = errors.New("a reported SAR is above zero and far below 10000 W/kg")
		}
		return SAR(value), err
	})
}

// ParseDutyCycle reads a duty cycle, such as "25 %", "1/8" or "1.75 s / 60 s".
func ParseDutyCycle(text string) (DutyCycle, error) {
	return parse(text, `write a duty cycle such as "25 %", "1/8" or "1.75 s / 60 s"`, func(text string) (DutyCycle, error) {
		d, err := dutyCycle(text)
		switch {
		case err != nil:
			return d, err
		case d.On <= 0 || d.On > d.Of || d.On < d.Of*1e-12:
			return d, errors.New("a duty cycle is above 0 % and at most 100 %")
		case d.Timed && d.Of > 1e9:
			return d, errors.New("the period is too long")
		}
		return d, nil
	})
}

func dutyCycle(text string) (d DutyCycle, err error) {
	on, of, isRatio := strings.Cut(text, "/")
	r, err := read(text)
	if err == nil && r.scientific && r.unit == "" { // a radar's duty factor; no percentage is written so
		return DutyCycle{On: r.value, Of: 1}, nil
	}
	if !isRatio {
		d.On, _, err = measure(text, percentUnits)
		d.Of = 100
		return d, err
	}
	units := ratioUnits
	_, _, err = measure(on, timeUnits)
	if err == nil {
		units, d.Timed = timeUnits, true
	}
	d.On, _, err = measure(on, units)
	if err != nil {
		return d, err
	}
	d.Of, _, err = measure(of, units)
	return d, err
}
