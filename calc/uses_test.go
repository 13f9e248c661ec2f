package calc_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc/result"
)

const bodyAndDesk = "[[condition]]; name = Body; distance = 5 mm; [[condition]]; name = Desk; distance = 20 cm"

func TestPowerAndDistanceForEachCondition(t *testing.T) {
	for _, c := range []struct {
		keys             string
		milliwatts, inMM [2]float64
	}{
		{zeroDBi + "power.Body = 3 dBm; power.desk = 20 dBm", [2]float64{1.99526, 100}, [2]float64{5, 200}},
		{zeroDBi + "power.Desk = 1 mW; power.Body = 2 mW; tune_up = 10 dB", [2]float64{20, 10}, [2]float64{5, 200}},
		{zeroDBi + `power.Body = ["1 mW", "2 mW"]; power.Desk = ["10 mW", "20 mW"]`, [2]float64{3, 30}, [2]float64{5, 200}},
		{zeroDBi + "power.Body = -30 dBW; power.Desk = 0.1 W", [2]float64{1, 100}, [2]float64{5, 200}},
		{"eirp.Body = 1 mW; eirp.Desk = 50 mW; duty_cycle = 50 %", [2]float64{0.5, 25}, [2]float64{5, 200}},
		{"erp.Body = 1 mW; erp.Desk = 10 mW", [2]float64{1.64059, 16.4059}, [2]float64{5, 200}},
		{"eirp = 1 mW; distance.Body = 12 mm; distance.Desk = 25 cm", [2]float64{1, 1}, [2]float64{12, 250}},
		{"power = 1 mW; [[antenna]]; name = X; gain = 0 dBi; distance.Body = 30 mm; distance.Desk = 40 cm", [2]float64{1, 1}, [2]float64{30, 400}},
	} {
		for i, a := range assessText(t, file(bodyAndDesk, ble+c.keys)).Assessments {
			wantFigure(t, c.keys, a.Transmitters[0].Power.EIRP, c.milliwatts[i])
			if float64(a.Transmitters[0].Distance) != c.inMM[i] || float64(a.Separation) != c.inMM[i] {
				t.Errorf("%s: %s is assessed at %v", c.keys, a.Condition.Name, a.Transmitters[0].Distance)
			}
		}
	}
	testVerdicts(t, []verdictCase{
		{"reduced near the body", pass, bodyAndDesk, radios(ble + zeroDBi + "power.Body = 3 dBm; power.Desk = 20 dBm")},
		{"reduced on the desk instead", evaluate, bodyAndDesk, radios(ble + zeroDBi + "power.Body = 20 dBm; power.Desk = 3 dBm")},
		{"a measured power is of the highest", pass, bodyAndDesk, radios(ble + zeroDBi + "power.Body = 3 dBm; power.Desk = 20 dBm; measured = 19 dBm")},
	})
}

func TestFaultsOfValuesForEachCondition(t *testing.T) {
	for keys, want := range map[string]string{
		zeroDBi + "power.Body = 3 dBm":                                            `no value is given for the condition "Desk"`,
		"eirp = 1 mW; distance.Desk = 20 cm":                                      `no value is given for the condition "Body"`,
		"power = 1 mW; [[antenna]]; name = X; gain = 0 dBi; distance.Body = 1 cm": `no value is given for the condition "Desk"`,
		"eirp.Body = 1 mW; eirp.Desc = 1 mW":                                      `no condition is named "Desc"; did you mean`,
		"eirp.Body = 1; eirp.Desk = 1 mW":                                         "transmitter.eirp.Body",
		"eirp = 1 mW; distance.Body = near; distance.Desk = 20 cm":                "transmitter.distance.Body",
		zeroDBi + `power.Body = 1 mW; power.Desk = ["1 mW", "1 mW"]`:              "different numbers of chains",
		zeroDBi + "power.Body = 3 ± 1 dBm; power.Desk = 9 dBm; tune_up = 1 dB":    "already has a tolerance",
	} {
		_, err := tryAssess(file(bodyAndDesk, ble+keys))
		if !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s: got %v, want %q", keys, err, want)
		}
	}
}

// The limits are those of 1999/519/EC Annex II, 2013/35/EU Annex III and ICNIRP 2020 Table 2.
func TestTenGramSAR(t *testing.T) {
	const lte = "frequency = 1710-1785 MHz; power = 24 dBm; gain = 0 dBi; "
	for use, limit := range map[string]float64{"": 2, extremity: 4, occupational: 10, extremity + occupational: 20} {
		for _, market := range []string{"[eu]", "[uk]", "[au]"} {
			for sar, want := range map[float64]result.Verdict{limit: pass, limit + 0.01: exceeds} {
				a := assess(t, at5mm+use+market, fmt.Sprint(lte, "sar_10g = ", sar, " W/kg"))
				wantFigure(t, market+use, checkOf(a.Transmitters[0], result.ReportedSAR).Ratio, sar/limit)
				if a.Verdict != want {
					t.Errorf("%s %s at %v W/kg: %s, want %s", market, use, sar, a.Verdict, want)
				}
			}
		}
	}
	const strong = "power = 1 W; gain = 0 dBi; sar_10g = 1 W/kg; "
	testVerdicts(t, []verdictCase{
		{"1 g is not for the EU", evaluate, at5mm + "[eu]", radios(lte + "sar = 1 W/kg")},
		{"10 g is not for the body under the FCC", evaluate, at5mm, radios(lte + "sar_10g = 1 W/kg")},
		{"nor under ISED", evaluate, at5mm + ised6, radios(lte + "sar_10g = 1 W/kg")},
		{"but for the limbs", pass, at5mm + extremity + d04 + "; " + ised6, radios(lte + "sar_10g = 3.9 W/kg")},
		{"where the higher of both keys is used", exceeds, at5mm + extremity, radios(lte + "sar_10g = 1 W/kg; sar = 4.1 W/kg")},
		{"whichever that is", exceeds, at5mm + extremity, radios(lte + "sar_10g = 4.1 W/kg; sar = 1 W/kg")},
		{"the EU's public up to 10 GHz", pass, at5mm + "[eu]", radios(strong + "frequency = 10 GHz")},
		{"and no further", evaluate, at5mm + "[eu]", radios(strong + "frequency = 10001 MHz")},
		{"workers up to 6 GHz", evaluate, at5mm + occupational + "[eu]", radios(strong + "frequency = 6001 MHz")},
		{"as in Australia", evaluate, at5mm + "[au]", radios(strong + "frequency = 6001 MHz")},
		{"SAR says nothing of nerve stimulation", evaluate, at5mm + "[eu]", radios(strong + "frequency = 10 MHz")},
		{"but over the limit it fails there too", exceeds, at5mm + "[eu]", radios("frequency = 6.78 MHz; power = 1 W; gain = 0 dBi; sar_10g = 3 W/kg")},
	})
	for _, market := range []string{"[eu]", "[au]"} {
		a := assess(t, at5mm+market, lte+"sar_10g = 1.2 W/kg", ble+"eirp = 10 mW")
		wantFigure(t, "1.2/2 + 10/20", a.Sums[0].Total, 1.1)
		if a.Verdict != evaluate {
			t.Errorf("%s: a sum of 1.1 is %s", market, a.Verdict)
		}
	}
}

func TestABandInParts(t *testing.T) {
	const wifi6E = "frequency = 5925-7125 MHz; power = 14 dBm; gain = 0 dBi; "
	const both = wifi6E + "sar = 0.8 W/kg; power_density = 6 W/m2"
	testVerdicts(t, []verdictCase{
		{"each part is cleared", pass, at5mm, radios(both)},
		{"under D01 too", pass, at5mm + d01, radios(both)},
		{"only the lower part", evaluate, at5mm, radios(wifi6E + "sar = 0.8 W/kg")},
		{"only the upper part", evaluate, at5mm, radios(wifi6E + "power_density = 6 W/m2")},
		{"the lower part over", exceeds, at5mm, radios(wifi6E + "sar = 1.7 W/kg; power_density = 6 W/m2")},
		{"the upper part over", exceeds, at5mm, radios(wifi6E + "sar = 0.8 W/kg; power_density = 11 W/m2")},
		{"ISED's 1 mW needs the whole emission above 6 GHz", evaluate, at5mm + ised6, radios("frequency = 5925-7125 MHz; eirp = 0.5 mW")},
		{"Australia's upper part within 8 mW", pass, at5mm + "[au]", radios("frequency = 5925-7125 MHz; eirp = 8 mW; sar_10g = 1 W/kg")},
		{"and above it", evaluate, at5mm + "[au]", radios("frequency = 5925-7125 MHz; eirp = 8.1 mW; sar_10g = 1 W/kg")},
		{"the EU's workers have SAR only to 6 GHz", evaluate, at5mm + occupational + "[eu]", radios("frequency = 5925-7125 MHz; eirp = 101 mW; sar_10g = 1 W/kg")},
	})
	for values, want := range map[string]float64{"sar = 0.8 W/kg; power_density = 6 W/m2": 0.6, "sar = 1.12 W/kg; power_density = 6 W/m2": 0.7} {
		a := assess(t, at5mm, wifi6E+values, ble+zeroDBi+"power = 1 W; sar = 0.32 W/kg")
		wantFigure(t, "the worse part", a.Transmitters[0].Basis.Ratio, want)
		wantFigure(t, "the worse part + 0.2", a.Sums[0].Total, want+0.2)
		if got := fmt.Sprint(a.Transmitters[0].Parts[0].Band, " ", a.Transmitters[0].Parts[1].Band); got != "5925–6000 MHz 6000–7125 MHz" {
			t.Errorf("the parts are %s", got)
		}
	}
	if a := assess(t, at5mm, wifi6E+"sar = 0.8 W/kg", ble+"eirp = 1 mW"); a.Sums[0].Total != nil {
		t.Errorf("a part without a ratio gives a sum of %v", a.Sums[0].Total)
	}
}

func TestChargers(t *testing.T) {
	const charger = "[charger]; coil_power = 15 W; contact = true; "
	readAt := func(distances ...string) (keys string) {
		for i, d := range distances {
			keys += fmt.Sprintf("; [[transmitter.reading]]; position = P%d; distance = %s; e = 2 V/m; h = 0.6 A/m", i, d)
		}
		return "frequency = 111-205 kHz" + keys
	}
	const coil = "frequency = 111-205 kHz; coil.turns = 10; coil.current = 1 A; coil.size = 44 mm; "
	const byFarField = coil + "field_strength = 75 dBuV/m @ 3 m"
	testVerdicts(t, []verdictCase{
		{"measured at 20 cm", pass, "distance = 30 cm; " + charger, radios(readAt("20 cm", "15 cm"))},
		{"measured only at 30 cm", evaluate, "distance = 30 cm; " + charger, radios(readAt("30 cm"))},
		{"one side only at 30 cm", evaluate, "distance = 30 cm; " + charger, radios(readAt("20 cm", "30 cm"))},
		{"15 W is not microwatts", evaluate, at5mm + charger + ised6, radios(byFarField)},
		{"nor is a power that was not declared", evaluate, at5mm + "[charger]; contact = true; " + ised6, radios(byFarField)},
		{"nor a lower conducted power", evaluate, at5mm + charger + ised6, radios(coil + zeroDBi + "power = 1 mW")},
		{"45 mW is exempt", pass, at5mm + "[charger]; coil_power = 45 mW; contact = true; " + ised6, radios(byFarField)},
	})
	wantFigure(t, "the coil's power", assess(t, at5mm+charger+ised6, byFarField).Transmitters[0].Power.Conducted, 15_000)
}

func TestWarningsOfAntennasAndDistances(t *testing.T) {
	const antennas = "[[antenna]]; name = Dipole; gain = 3 dBi; [[antenna]]; name = Panel; gain = 12 dBi; frequency = 2400-5900 MHz"
	const taker, untried = ble + "power = 10 dBm", `not assessed with the antenna "Panel"`
	const portable = "distance = least; category = portable; "
	for _, c := range []struct {
		words  string
		wanted bool
		file   string
	}{
		{untried, true, file(at20cm+antennas, taker, "frequency = 5800 MHz; power = 20 dBm; gain = 3 dBi")},
		{`"Dipole" or "Panel"`, true, file(at20cm+antennas, taker, "frequency = 5800 MHz; eirp = 20 dBm")},
		{"not assessed with", false, file(at20cm+antennas, taker, "frequency = 5800 MHz; power = 20 dBm; gain = 12 dBi")},
		{"not assessed with", false, file(at20cm+antennas, taker, "frequency = 915 MHz; power = 20 dBm; gain = 3 dBi")},
		{"SAR is used for 2 antennas", true, file(at5mm+antennas, taker+"; sar = 1 W/kg")},
		{"SAR over 10 g is used for 2 antennas", true, file(at5mm+"[eu]; "+antennas, taker+"; sar_10g = 1 W/kg")},
		{"antennas of", false, file(at5mm+antennas, "frequency = 915 MHz; power = 20 dBm; sar = 1 W/kg")},
		{"a portable product is used within", true, file(portable, ble+"eirp = 1 mW", ble+"eirp = 1 W; distance = 20 cm")},
		{"a portable product is used within", true, file(portable+antennas+"; distance = 20 cm", taker)},
		{"a portable product is used within", false, file(portable, ble+"eirp = 1 mW; distance = 19 cm")},
	} {
		got := assessText(t, c.file).Warnings.Error()
		if strings.Contains(got, c.words) != c.wanted {
			t.Errorf("%q should be there: %v\n%s\n%s", c.words, c.wanted, got, c.file)
		}
	}
}

// 10 mW at 2480 MHz is estimated as 2.1/d W/kg, so beside 1.28 W/kg it needs 6.6 mm. Beyond 50 mm the estimate is 0.4 W/kg, which fails.
func TestTheSearchStopsBeforeAJump(t *testing.T) {
	transmitters := radios(ble+zeroDBi+"power = 10 dBm", "frequency = 1900 MHz; power = 24 dBm; sar = 1.28 W/kg; distance = 5 mm; gain = 0 dBi")
	found := assess(t, "distance = least; category = portable; "+d01, transmitters...).Separation
	remedy := assess(t, at5mm+d01, transmitters...).Remedy.Distance
	if found != 7 || remedy != 7 {
		t.Errorf("the distance is %v and the remedy %v, want 7 mm", found, remedy)
	}
}

func TestAdviceFitsTheProduct(t *testing.T) {
	const nfc, weakBLE = "frequency = 13.56 MHz; eirp = 0.01 mW", ble + zeroDBi + "power = 1 dBm"
	for _, c := range []struct {
		settings, transmitter, needs string
		underD01                     bool
	}{
		{at5mm, "frequency = 6240-6739 MHz; eirp = -14.3 dBm", "power_density", false},
		{at5mm + extremity, nfc, "sar", true},
		{at5mm, "frequency = 5925-7125 MHz; eirp = 1 W", "sar power_density", false},
		{at5mm + "[eu]", ble + "eirp = 1 W", "sar_10g", false},
		{at5mm + ised6, "frequency = 60 GHz; eirp = 1 W", "", false},
		{at5mm + ised6, "frequency = 125 kHz; eirp = 1 W", "", false},
	} {
		a := assess(t, c.settings, c.transmitter, weakBLE)
		if !slices.Equal(a.Transmitters[0].Needs, strings.Fields(c.needs)) || (a.OtherProcedure != "") != c.underD01 {
			t.Errorf("%s: it needs %v, or %q", c.transmitter, a.Transmitters[0].Needs, a.OtherProcedure)
		}
	}
}

// Each of these was once left open by every other test.
func TestRulesThatTakeTheWorseOfTwo(t *testing.T) {
	testVerdicts(t, []verdictCase{
		{"ISED's 1 mW takes the EIRP", evaluate, at5mm + ised6, radios("frequency = 8 GHz; power = 0.9 mW; gain = 3 dBi")},
		{"and the conducted power", evaluate, at5mm + ised6, radios("frequency = 8 GHz; power = 1.1 mW; gain = -3 dBi")},
		{"Australia's exclusion takes the EIRP", evaluate, at5mm + "[au]", radios(ble + "power = 19 mW; gain = 3 dBi")},
		{"and the conducted power", evaluate, at5mm + "[au]", radios(ble + "power = 21 mW; gain = -3 dBi")},
		// Step a) allows 457 mW at 108 MHz and 50 mm, and step c) only 237 mW just under 100 MHz.
		{"a band across 100 MHz needs step c)", evaluate, "distance = 50 mm; " + d01, radios("frequency = 88-108 MHz; power = 300 mW")},
		{"and passes within it", pass, "distance = 50 mm; " + d01, radios("frequency = 88-108 MHz; power = 230 mW")},
	})
	coil := func(radio, h string) string {
		return "radio = " + radio + "; frequency = 20 kHz; [[transmitter.reading]]; distance = 20 cm; e = 1 V/m; h = " + h
	}
	a := assess(t, at20cm+"[eu]", coil("R", "3 A/m"), coil("R", "1 A/m"), coil("S", "1 A/m"))
	wantFigure(t, "the worst band of a radio, 3/5 + 1/5", a.Sums[0].StimulationH, 0.8)

	// 10 × log10(4π × 20² / (2.56 × 100)) = 12.930
	a = assess(t, at20cm+"ground_reflection = true; "+d01, ble+zeroDBi+"power = 100 mW")
	wantFigure(t, "the maximum gain with reflection", checkOf(a.Transmitters[0], result.MPE).MaxGain, 12.93030)

	if got := assess(t, at20cm, ble+"eirp = 1 mW; distance = 50 cm", ble+"eirp = 1 mW").Separation; got != 500 {
		t.Errorf("the separation is %v, not the greatest", got)
	}
}
