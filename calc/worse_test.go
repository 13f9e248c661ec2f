package calc_test

import (
	"testing"

	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Each case here fails if one comparison takes the better of two values, or one end of a band for the other.

const weakReading = "; [[transmitter.reading]]; distance = 0 mm; e = 1 V/m; h = 0.001 A/m"

func TestTheEdgesOfMethods(t *testing.T) {
	testVerdicts(t, []verdictCase{
		{"6 GHz itself is for SAR, not for the far field", evaluate, "distance = 10 cm; " + d01, radios("frequency = 6 GHz; eirp = 900 mW")},
		{"just above it the far field serves", pass, "distance = 10 cm; " + d01, radios("frequency = 6001 MHz; eirp = 900 mW")},
		{"a band that starts below 10 MHz can stimulate nerves", evaluate, at5mm + ised6, radios("frequency = 9-11 MHz; eirp = 1 mW")},
		{"one above it cannot", pass, at5mm + ised6, radios("frequency = 10.1-11 MHz; eirp = 1 mW")},
		{"readings clear close use up to 10 MHz", pass, at5mm + ised6, radios("frequency = 9-10 MHz" + weakReading)},
		{"but not a band that goes higher", evaluate, at5mm + ised6, radios("frequency = 9-11 MHz" + weakReading)},
		{"a band with readings is not cleared in parts", evaluate, at5mm,
			radios("frequency = 5925-7125 MHz; power = 14 dBm; gain = 0 dBi; sar = 0.8 W/kg; power_density = 6 W/m2" + weakReading)},
	})
}

func TestOnlyAnExemptTransmitterHasAnEstimatedSAR(t *testing.T) {
	for _, market := range []string{d01, ised6} {
		a := assess(t, at5mm+market, ble+zeroDBi+"power = 11 mW", ble+zeroDBi+"power = 0.1 mW")
		if a.Sums[0].Total != nil || len(a.Sums[0].Lacking) != 1 {
			t.Errorf("%s: the sum is %v, and lacks %v", market, a.Sums[0].Total, a.Sums[0].Lacking)
		}
	}
}

func TestTheWorseFieldIsAdded(t *testing.T) {
	// At 13.56 MHz the EU's levels are 28 V/m and 0.073 A/m, so the ratios are (14/28)² and (0.0438/0.073)².
	const nfc = "frequency = 13.56 MHz; [[transmitter.reading]]; distance = 20 cm; "
	a := assess(t, at20cm+"[eu]", nfc+"e = 14 V/m; h = 0.0073 A/m", nfc+"e = 2.8 V/m; h = 0.0438 A/m")
	wantFigure(t, "0.25 + 0.36", a.Sums[0].Total, 0.61)
}

func TestEachCoilHasTheShareOfItsWorstBand(t *testing.T) {
	// 0.7 and 0.6 A/m are each under half of 1.63 A/m, and together they are 0.92 A/m.
	const charger = "distance = 20 cm; [charger]; coil_power = 15 W; contact = true"
	coil := func(radio, h string) string {
		return "radio = " + radio + "; frequency = 111-205 kHz; [[transmitter.reading]]; distance = 20 cm; e = 1 V/m; h = " + h
	}
	testVerdicts(t, []verdictCase{
		{"the strong band first", evaluate, charger, radios(coil("A", "0.7 A/m"), coil("A", "0.1 A/m"), coil("B", "0.6 A/m"))},
		{"two weak bands", pass, charger, radios(coil("A", "0.2 A/m"), coil("A", "0.1 A/m"), coil("B", "0.6 A/m"))},
	})
}

func TestAPartOfABandGivesNoMaximumGain(t *testing.T) {
	a := assess(t, "distance = 10 cm; "+d01, "frequency = 5925-7125 MHz; power = 900 mW; gain = 0 dBi; sar = 1 W/kg")
	if len(a.Transmitters[0].Parts) != 2 || checkOf(a.Transmitters[0], result.MPE).MaxGain != nil {
		t.Errorf("there are %d parts, and a maximum gain", len(a.Transmitters[0].Parts))
	}
}

func TestTablesGiveTheirWorstValues(t *testing.T) {
	twoMarkets := func(heading, first, second string) string {
		headings := "\nMode,Frequency (MHz),Power (dBm),Gain (dBi)," + heading + "\n11b,2412,20,0,"
		return "FCC" + headings + first + "\nISED" + headings + second
	}
	for _, values := range [][2]string{{"3", "0"}, {"0", "3"}} {
		r := assessTable(t, at20cm, twoMarkets("Cable loss (dB)", values[0], values[1]))
		wantFigure(t, "the EIRP with the least loss", r.Assessments[0].Transmitters[0].Power.EIRP, 100)
	}
	for _, values := range [][2]string{{"30", "25"}, {"25", "30"}} {
		r := assessTable(t, "", twoMarkets("Distance (cm)", values[0], values[1]))
		if got := r.Assessments[0].Transmitters[0].Distance; got != 250 {
			t.Errorf("%v cm give %v", values, got)
		}
	}
	const twoSides = "Mode,Frequency (MHz),Power (dBm),Gain (dBi),Reported head SAR (W/kg),Reported body SAR (W/kg)\n11b,2412,20,0,"
	const withDistance = "Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (mm),Reported SAR (W/kg)\n11b,2412,20,0,"
	for _, c := range []struct {
		settings, table string
		want            result.Verdict
	}{
		{at5mm + "[eu]", twoMarkets("10-g SAR (W/kg)", "2.1", "1"), exceeds},
		{at5mm + "[eu]", twoMarkets("10-g SAR (W/kg)", "1", "2.1"), exceeds},
		{at5mm, twoSides + "1.7,1", exceeds},
		{at5mm, twoSides + "1,1.7", exceeds},
		{at5mm, twoSides + "1,1.5", pass},
		{at5mm, withDistance + "5,1", pass},
		{at5mm, withDistance + "15,1", evaluate}, // that SAR says nothing of 5 mm
	} {
		if got := assessTable(t, c.settings, c.table).Verdict; got != c.want {
			t.Errorf("%s, want %s:\n%s", got, c.want, c.table)
		}
	}
}

// 20 cm allows 5027 mW. The chains' strongest channels have 3162 mW each, and their weakest 1000 mW.
func TestChainsAddTheirStrongestChannels(t *testing.T) {
	const table = `Mode,Chain,Frequency (MHz),Power (dBm),Gain (dBi)
11n,Chain 0,2412,30,0
11n,Chain 0,2437,35,0
11n,Chain 1,2412,30,0
11n,Chain 1,2437,35,0`
	if got := assessTable(t, at20cm+"[simultaneous]; never = There is one radio.", table).Verdict; got != exceeds {
		t.Errorf("the verdict is %s", got)
	}
}
