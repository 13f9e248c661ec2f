package quantity

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

// spelt checks that each spelling, parted by " | ", reads as its value.
func spelt[T comparable](t *testing.T, parse func(string) (T, error), cases map[string]T) {
	t.Helper()
	for spellings, want := range cases {
		for text := range strings.SplitSeq(spellings, " | ") {
			if got, err := parse(text); err != nil || got != want {
				t.Errorf("%q: got %+v, %v; want %+v", text, got, err, want)
			}
		}
	}
}

// refused checks that each spelling gets an error with the given words.
func refused[T any](t *testing.T, parse func(string) (T, error), cases map[string]string) {
	t.Helper()
	for spellings, want := range cases {
		for text := range strings.SplitSeq(spellings, " | ") {
			if got, err := parse(text); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%q: got %+v, %v; want an error with %q", text, got, err, want)
			}
		}
	}
}

func TestBand(t *testing.T) {
	spelt(t, ParseBand, map[string]Band{
		"2412-2462 MHz | 2412 – 2462MHz | 2412MHz~2462MHz | 2412 to 2462 mhz | 2.412—2.462 GHz | 2412 MHz − 2,462 GHz | ２４１２～２４６２ ㎒": {2412, 2462},
		"433.92 MHz | 433,92 mHz | 4.3392e8 Hz | 433 920 kHz | 433\u00a0920\u202fkHz | 433.92 megahertz":                             {433.92, 433.92},
		"0.3 GHz | 300000 kHz": {300, 300},
		"3 kHz - 300 GHz":      {0.003, 300_000},
	})
	refused(t, ParseBand, map[string]string{
		"2450 | 2412-2462":                "no unit; write a frequency or a range in kHz, MHz or GHz",
		"2462-2412 MHz":                   "reversed",
		"2450 GHz | 2.9 kHz | -5 MHz":     "outside 3 kHz to 300 GHz",
		"2,450 MHz":                       "can mean 2.45 or 2450",
		"2412 MHz -":                      "no upper end",
		"NaN MHz | inf MHz |  | MHz 2450": "does not start with a number",
		"1e999 MHz":                       "too large",
		"2450 dBm | 2412/2462 MHz":        "not one of its units",
		"10³ MHz":                         "plain digits",
	})
}

func TestPower(t *testing.T) {
	spelt(t, ParsePower, map[string]Level{
		"20.1 dBm | +20,10DBM | 20.1 ㏈m | 20.1 (dBm)":                               {Value: 20.1, Unit: DBm},
		"-3 dBm | −3 dBm | –3 dBm | - 3 dBm":                                        {Value: -3, Unit: DBm},
		"1250 mW | 1 250 MW | 1.25 W | 1,25 watts | 1,250.0 mW | 1.25e6 µW | 1250㎽": {Value: 1250, Unit: Milliwatts},
		"500 uW | 500 μW | .5 mW | 0,500 mW":                                        {Value: 0.5, Unit: Milliwatts},
		"-10 dBW":                                                                   {Value: -10, Unit: DBW},
		"8 ± 1 dBm | 8+/-1dBm | 8 dBm ± 1 dB | 8 dBm (+1/-2 dB) | 8 dBm ±1":         {Value: 8, Unit: DBm, Tolerance: Tolerance{1, DB}},
		"5 W ± 20 %": {Value: 5000, Unit: Milliwatts, Tolerance: Tolerance{20, Percent}},
		"5 ± 1 W":    {Value: 5000, Unit: Milliwatts, Tolerance: Tolerance{1000, Milliwatts}},
	})
	refused(t, ParsePower, map[string]string{
		"1,250 mW":                       "can mean",
		"20 | 8 ± 1":                     "no unit",
		"0 mW | -1 W":                    "above zero",
		"400 dBm | -400 dBm":             "not realistic",
		"20 dB | 20 dBi | 18-20 dBm":     "not one of its units",
		"\u00ad40 dBm":                   "invisible hyphen",
		"8 ± -1 dBm":                     "cannot be negative",
		"8 dBm ± 1 mW":                   "must be in dB or %",
		strings.Repeat("1", 300) + " mW": "too long",
	})
}

func TestFieldStrength(t *testing.T) {
	spelt(t, ParseFieldStrength, map[string]Level{
		"96.7 dBµV/m @ 3 m | 96,7 dBuV/m at 3m | 96.7dBμV/m@300cm | 96.7 dB(µV/m) (3 m)": {Value: 96.7, Unit: DBMicrovoltPerMetre, At: 3000},
		"50 mV/m @ 10 m | 50000 µV/m @ 10 m":                                             {Value: 0.05, Unit: VoltsPerMetre, At: 10_000},
	})
	refused(t, ParseFieldStrength, map[string]string{"96.7 dBµV/m": "distance is missing", "96.7 dBµV/m @ 0 m": "above zero", "0 V/m @ 3 m": "not realistic"})
}

func TestDistance(t *testing.T) {
	spelt(t, ParseDistance, map[string]Distance{
		"20 cm | 200MM | 0,2 m | 20 centimeters | ≥ 20 cm | >= 20cm | 20㎝": 200,
		`8 in | 8" | 8 inches`: 203.2, "2 ft | 2'": 609.6, "0 mm | -0 mm": 0,
	})
	refused(t, ParseDistance, map[string]string{"20": "no unit", "-5 mm": "negative", "< 5 mm | ≤ 5 mm": "number", "1,000 m": "can mean", "5-10 mm": "units"})
}

func TestGainToleranceAndLoss(t *testing.T) {
	spelt(t, ParseGain, map[string]Gain{"3 dBi | +3,0 DBI": {3, DBi}, "−0.85 dBd": {-0.85, DBd}, "2 numeric | 2 (linear) | 2×": {2, Numeric}})
	refused(t, ParseGain, map[string]string{"3": "no unit", "3 dB": "dBi, dBd or numeric", "0 numeric": "above zero", "300 dBi": "not realistic"})
	spelt(t, ParseTolerance, map[string]Tolerance{"1 dB | ±1 dB | +/- 1dB | +1/-2 dB | ±1 dBm": {1, DB}, "20 % | 20％": {20, Percent}})
	refused(t, ParseTolerance, map[string]string{"21 dBm": "tolerance alone", "-1 dB": "negative"})
	spelt(t, ParseLoss, map[string]Decibels{"1.5 dB | 1,500 dB": 1.5})
	refused(t, ParseLoss, map[string]string{"-1.5 dB": "without a minus sign"})
}

func TestDutyCycleSARAndCap(t *testing.T) {
	spelt(t, ParseDutyCycle, map[string]DutyCycle{"25 % | 25percent": {On: 25, Of: 100}, "1/8 | 1 / 8": {On: 1, Of: 8}, "1.75 s / 60 s | 1750 ms / 1 min": {1.75, 60, true}})
	refused(t, ParseDutyCycle, map[string]string{"0 % | 100.1 % | -5 % | 9/8 | 1/0": "above 0 % and at most 100 %", "0.25 | 1 s / 60": "no unit", "1 / 60 s": "units"})
	spelt(t, ParseSAR, map[string]SAR{"0.92 W/kg | 0,92 mW/g | 920 mW/kg": 0.92})
	refused(t, ParseSAR, map[string]string{"0 W/kg | -1 W/kg": "above zero"})
	spelt(t, ParseRadiatedLimit, map[string]RadiatedLimit{"7 W ERP | 7W (e.r.p.)": {7000, true}, "30 dBm EIRP | EIRP 1 W": {1000, false}})
	refused(t, ParseRadiatedLimit, map[string]string{"7 W": "ERP or EIRP"})
}

func TestString(t *testing.T) {
	got := fmt.Sprint(Band{2412, 2462}, "; ", 125*Kilohertz, "; ", 60*Gigahertz, "; ", 5*Millimetre, "; ", 20*Centimetre, "; ", 3*Metre, "; ", RadiatedLimit{7000, true})
	if want := "2412–2462 MHz; 125 kHz; 60 GHz; 5 mm; 20 cm; 3 m; 7 W ERP"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// Whatever is accepted must be physical.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{"2412-2462 MHz", "8 ± 1 dBm", "5 W (+1/-2 dB)", "96.7 dBµV/m @ 3 m", "1.75 s / 60 s", "1,250 mW", "7 W ERP", `8"`, "2 numeric", "1e-3 W/kg", "1 x 10^3 kHz"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		require := func(err error, physical bool, values ...float64) {
			for _, v := range values {
				physical = physical && !math.IsNaN(v) && !math.IsInf(v, 0)
			}
			if err == nil && !physical {
				t.Errorf("%q is accepted, as %v", text, values)
			}
		}
		band, err := ParseBand(text)
		require(err, band.Low >= 0.003 && band.Low <= band.High && band.High <= 300_000)
		distance, err := ParseDistance(text)
		require(err, distance >= 0, float64(distance))
		power, err := ParsePower(text)
		require(err, power.milliwatts() > 0 && power.Tolerance.Value >= 0, power.Value, power.Tolerance.Value)
		field, err := ParseFieldStrength(text)
		require(err, field.At > 0 && field.Tolerance.Value >= 0, field.Value)
		gain, err := ParseGain(text)
		require(err, gain.Unit != Numeric || gain.Value > 0, gain.Value)
		tolerance, err := ParseTolerance(text)
		require(err, tolerance.Value >= 0, tolerance.Value)
		loss, err := ParseLoss(text)
		require(err, loss >= 0, float64(loss))
		duty, err := ParseDutyCycle(text)
		require(err, duty.On > 0 && duty.On <= duty.Of, duty.Of)
		sar, err := ParseSAR(text)
		require(err, sar > 0, float64(sar))
		limit, err := ParseRadiatedLimit(text)
		require(err, limit.Power > 0, float64(limit.Power))
	})
}

func TestFiguresPrintedTwice(t *testing.T) {
	spelt(t, ParsePower, map[string]Level{
		"6 dBm / 3.98 mW | 3.98mW (6dBm) | 6 dBm = 4 mW | 6.00 dBm or 0.004 W | 6 dBm max. | Max. 6 dBm | ≤ 6 dBm | 6 dBm (peak)": {Value: 6, Unit: DBm},
		"1 megawatt | 1000 kW": {Value: 1e9, Unit: Milliwatts},
	})
	refused(t, ParsePower, map[string]string{
		"6.00 dBm / 4.10 mW | 20 dBm (10 mW)": "disagree",
		"17 dBm / 17 dBm | 1 W (1000 mW)":     "two values",
		"6 dBm / 3.98 | 17/17 dBm":            "no unit",
		"20 dBm avg":                          "not one of its units",
	})
	spelt(t, ParseGain, map[string]Gain{
		"2dBi (Numeric 1.58) | 2 dBi (1.585) | 1.58 (2 dBi) | 2 dBi / 1.6 linear | 2 dBi peak": {2, DBi},
		"Numeric: 1.58": {1.58, Numeric},
	})
	refused(t, ParseGain, map[string]string{"2.0 dBi (Numeric 2.0)": "disagree", "2 dBi / 3 dBi | 1/1": "two values"})
	spelt(t, ParseDistance, map[string]Distance{"20 cm (8 in) | 8 inches / 20 cm | ≥ 20 cm (7.9 in)": 200})
	refused(t, ParseDistance, map[string]string{"20 cm (2 in)": "disagree"})
}

func TestPowersOfTen(t *testing.T) {
	spelt(t, ParseDutyCycle, map[string]DutyCycle{"7.4x10-4 | 7.4 × 10⁻⁴ | 7.4E-04 | 7,4*10^-4": {On: 0.00074, Of: 1}, "7.4e-2 %": {On: 0.074, Of: 100}})
	refused(t, ParsePower, map[string]string{"2x10 dBm | 2x10+1 dBm": "not one of its units"})
}
