package quantity

import (
	"math"
	"testing"
)

func TestFields(t *testing.T) {
	spelt(t, ParseElectricField, map[string]ElectricField{"1.5 V/m | 1,5 v/m | 1500 mV/m": 1.5})
	spelt(t, ParseCurrent, map[string]Current{"0.25 A | 250 mA": 0.25})
	refused(t, ParseElectricField, map[string]string{"1.5": "no unit", "1 A/m": "not one of its units"})
	// 1 A/m is 1.2566 µT.
	for _, text := range []string{"1 A/m", "1000 mA/m", "1.2566 µT", "1.2566 uT", "1256.6 nT", "0.0012566 mT"} {
		got, err := ParseMagneticField(text)
		if err != nil || math.Abs(float64(got)-1) > 1e-4 {
			t.Errorf("%q: got %v, %v; want 1 A/m", text, got, err)
		}
	}
}
