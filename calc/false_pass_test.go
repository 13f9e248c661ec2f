package calc_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/templates"
)

const implant = "distance = 0 mm; exposure = implant; "

func exhibit(t *testing.T, r *result.Product) string {
	t.Helper()
	markdown, err := templates.Markdown(r, r.Assessments[0].Market, templates.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return string(markdown)
}

func TestNoPassThatTheRulesDoNotGive(t *testing.T) {
	const (
		mics     = "frequency = 402-405 MHz; gain = -30 dBi; "
		loop     = "frequency = 13.56 MHz; power = 4 W; "
		bursts   = "frequency = 869 MHz; power = 10.4 W; gain = 0 dBi; duty_cycle = 60 s / 300 s"
		limbsEU  = "distance = 0 mm; exposure = extremity; [eu]"
		limbWork = occupational + limbsEU
	)
	testVerdicts(t, []verdictCase{
		{"a radar of one megawatt", exceeds, "distance = 50 m", radios("frequency = 3 GHz; power = 1 megawatt; gain = 34 dBi; duty_cycle = 0.18 %")},
		{"two bursts in six minutes", exceeds, "distance = 25 cm; [eu]", radios(bursts)},
		{"six bursts in thirty", pass, "distance = 25 cm", radios(bursts)},
		{"the strong chain has the strong antenna", exceeds, at20cm, radios(ble + `power = ["29 dBm", "10 dBm"]; gain = ["10 dBi", "0 dBi"]; correlated = false`)},

		{"a reading beside a coil", evaluate, at20cm, radios("frequency = 111-148 kHz; field_strength = 1 V/m @ 15 cm")},
		{"the same in Canada", evaluate, at5mm + ised6, radios("frequency = 13.56 MHz; field_strength = 0.1 V/m @ 99 cm")},
		{"the same in the EU", evaluate, at5mm + "[eu]", radios("frequency = 13.56 MHz; field_strength = 0.1 V/m @ 99 cm")},
		{"a reading at 1 m", pass, at5mm + "[eu]", radios("frequency = 13.56 MHz; field_strength = 0.1 V/m @ 1 m")},
		{"a reading beyond λ/2π", pass, at5mm, radios(ble + "field_strength = 0.1 V/m @ 2 cm")},
		{"a reported SAR needs no power", pass, at5mm, radios("frequency = 13.56 MHz; field_strength = 1 V/m @ 15 cm; sar = 0.1 W/kg")},

		{"a small loop by MPE", evaluate, at20cm, radios(loop + "gain = -10.01 dBi")},
		{"−10 dBi is not one", pass, at20cm, radios(loop + "gain = 0.1 numeric")},
		{"a small loop beyond λ/2π", pass, "distance = 3.6 m", radios(loop + "gain = -28 dBi")},
		{"a small loop by Canada's levels", evaluate, "distance = 1 m; " + ised6, radios("frequency = 13.56 MHz; power = 100 W; gain = -15 dBi")},

		{"an implant has no SAR-based exemption", evaluate, implant, radios(mics + "power = 1.01 mW")},
		{"nor the test exclusion", evaluate, implant + d01, radios(mics + "power = 1.01 mW")},
		{"nor Canada's table", evaluate, implant + ised6, radios(mics + "power = 1.01 mW")},
		{"an implant of 1 mW", pass, implant + "[ised]; " + d01, radios(mics + "power = 1 mW")},
		{"an implant with a SAR", pass, implant + "[fcc]; [ised]", radios(mics + "power = 20 mW; sar = 1 W/kg")},
		{"implants share 1 mW", evaluate, implant + d01, radios(mics+"power = 0.6 mW", mics+"power = 0.6 mW")},
		{"also in Canada", evaluate, implant + ised6, radios(mics+"power = 0.6 mW", mics+"power = 0.6 mW")},
		{"implants within 1 mW together", pass, implant + "[ised]; " + d01, radios(mics+"power = 0.4 mW", mics+"power = 0.4 mW")},
		{"an implant in the EU takes the body's level", evaluate, implant + "[eu]", radios(mics + "power = 21 mW")},
		{"no distance helps an implant", evaluate, "distance = 1 m; exposure = implant; [fcc]; [ised]", radios(mics + "power = 2 mW")},
		{"a patient is no worker", evaluate, occupational + implant + "[eu]", radios(mics + "power = 21 mW")},
		{"a condition inherits the implant", evaluate, implant + "[[condition]]; name = Chest", radios(mics + "power = 2 mW")},

		{"low power does not excuse a pulse", evaluate, at20cm + "[eu]", radios("frequency = 9.4 GHz; eirp = 10 kW; duty_cycle = 1 µs / 1 s")},
		{"limbs at 10 GHz", pass, limbsEU, radios("frequency = 10 GHz; eirp = 38 mW")},
		{"no limb figure above it", evaluate, limbsEU, radios("frequency = 9-10.01 GHz; eirp = 38 mW")},
		{"workers' limbs at 6 GHz", pass, limbWork, radios("frequency = 6 GHz; eirp = 200 mW")},
		{"none above that", evaluate, limbWork, radios("frequency = 6.01 GHz; eirp = 101 mW")},
	})
}

func TestUnequalChainsTakeTheHigherEIRP(t *testing.T) {
	for keys, want := range map[string]float64{
		`power = ["29 dBm", "10 dBm"]; gain = ["10 dBi", "0 dBi"]; correlated = false`:       7953.28, // 7943.28 + 10
		`power = ["10 dBm", "29 dBm"]; gain = ["10 dBi", "0 dBi"]; correlated = false`:       4423.81, // 804.328 × 5.5
		`power = ["900 mW", "100 mW"]; gain = ["9 numeric", "1 numeric"]; correlated = true`: 10000,   // (90 + 10)²
		`power = ["100 mW", "900 mW"]; gain = ["9 numeric", "1 numeric"]; correlated = true`: 8000,    // 1000 × 4² / 2
	} {
		wantFigure(t, keys, assess(t, at20cm, ble+keys).Transmitters[0].Power.EIRP, want)
	}
}

// slidingWindow finds the highest duty factor by trying every start, second by second.
func slidingWindow(on, period, window int) float64 {
	transmits := func(second int) int {
		if second%period < on {
			return 1
		}
		return 0
	}
	inside := 0
	for second := range window {
		inside += transmits(second)
	}
	most := inside
	for start := range period {
		inside += transmits(start+window) - transmits(start)
		most = max(most, inside)
	}
	return float64(most) / float64(window)
}

func TestDutyFactorIsThatOfTheWorstWindow(t *testing.T) {
	r := rand.New(rand.NewPCG(9, 10))
	for range trials {
		period := 2 + r.IntN(pick(r, 30, 400, 4000))
		on := 1 + r.IntN(period-1)
		for _, c := range []struct {
			settings, band    string
			shortest, longest int // seconds
		}{
			{"[fcc]", "869 MHz", 1800, 1800}, {occupational, "869 MHz", 360, 360}, {ised6, "869 MHz", 360, 360}, {"[uk]", "869 MHz", 360, 360},
			{"[eu]", "57-71 GHz", 46, 59},     // 68 / f^1.05 minutes
			{ised6, "24-24.25 GHz", 202, 205}, // 616000 / f^1.2 minutes
		} {
			want := 0.0
			for window := c.shortest; window <= c.longest; window++ {
				want = math.Max(want, slidingWindow(on, period, window))
			}
			keys := fmt.Sprintf("frequency = %s; eirp = 1 mW; duty_cycle = %d s / %d s", c.band, on, period)
			got := assess(t, "distance = 1 m; "+c.settings, keys).Transmitters[0].Power.Duty.Value()
			plain := float64(on) / float64(period)
			if !near(got, want, 1e-12) && !(got == plain && want < 1.001*plain) {
				t.Fatalf("%s; %s: duty factor %v, want %v", c.settings, keys, got, want)
			}
		}
	}
}

func TestAnOpenFactIsNamedOnlyIfAPassDependsOnIt(t *testing.T) {
	const (
		never  = "[simultaneous]; never = One antenna."
		chains = ble + `power = ["24 dBm", "24 dBm", "24 dBm", "24 dBm"]; gain = 6 dBi`
		array  = ble + `power = 0.5 W; gain = ["24 dBi", "17 dBi", "0 dBi"]; correlated = false`
		half   = ble + "eirp = 39.5 dBm; duty_cycle = 50 %" // 0.887 of the limit
		tenth  = ble + "eirp = 10 W; duty_cycle = 10 %"     // 0.199
		unii   = "frequency = 5745-5825 MHz; "
	)
	for _, c := range []struct {
		text            string
		warning, stated string // empty: nothing is said
	}{
		{file(at20cm, chains), "with correlated signals", "uncorrelated signals"},
		{file(at20cm, chains+"; correlated = false"), "", ""},
		{file("distance = 36 cm", chains), "", ""},
		{file("distance = 36 cm", chains, ble+"eirp = 1 W"), "with correlated signals", "uncorrelated signals"},
		{file("distance = 10 cm", chains), "", ""},

		{file("distance = 70 cm", array), "alternative antennas", "as one array"},
		{file("distance = 101 cm", array), "", ""},
		{file(at5mm, `frequency = 7 GHz; eirp = 0.2 mW; gain = ["0 dBi", "-10 dBi"]; correlated = false`), "alternative antennas", "as one array"},

		{file(at20cm, ble+"field_strength = 3.5 V/m @ 3 m; tune_up = 20 %"), "per cent of the field", "not of field strength"},
		{file(at20cm, ble+"field_strength = 3 V/m @ 3 m; tune_up = 20 %"), "", ""},

		{file(at5mm, ble+"eirp = 1 W; distance = 20 cm"), "passes at its own distance", "keep its own distance"},
		{file(at5mm, ble+"eirp = 1 mW; distance = 20 cm"), "", ""},

		{file(at20cm+never, half, half), "within one averaging time", "A and B do not all transmit"},
		{file(at20cm, half+"; radio = R", half+"; radio = R"), "within one averaging time", "within one averaging time"},
		{file(at20cm+never, tenth, ble+"eirp = 4.6 W"), "within one averaging time", "within one averaging time"},
		{file(at20cm+never, tenth, ble+"eirp = 4.4 W"), "", ""},
		{file(at20cm, tenth+"; radio = R", tenth+"; radio = R", ble+"eirp = 3.5 W"), "within one averaging time", "within one averaging time"},
		{file(at20cm+`[simultaneous]; groups = [["A"], ["B", "C"]]`, tenth, ble+"eirp = 2.4 W", ble+"eirp = 2.4 W"), "within one averaging time", "within one averaging time"},
		{file(at20cm+never, ble+"eirp = 5 W; duty_cycle = 90 %", ble+"eirp = 5 W; duty_cycle = 90 %"), "", ""},
		{file(at20cm, tenth, ble+"eirp = 4 W"), "", ""},

		{file(at20cm+occupational, unii+"eirp = 20 W"), "U-NII", "not authorized under the rules for U-NII"},
		{file(at20cm+occupational, "frequency = 1921-1928 MHz; eirp = 20 W"), "unlicensed PCS", "unlicensed PCS"},
		{file(at20cm+occupational, unii+"eirp = 5 W"), "", ""},
		{file(at20cm+occupational, "frequency = 4940-4990 MHz; eirp = 20 W"), "", ""},
		{file(at20cm+occupational+"[eu]", unii+"eirp = 20 W"), "", ""},

		{file(at5mm+"[[condition]]; name = Head; [[condition]]; name = Body", ble+"eirp = 1 W; sar = 1 W/kg"), "is used for 2 conditions", "highest of all conditions"},
		{file(at5mm+"[fcc]; [ised]", ble+"eirp = 1 W; sar = 1 W/kg"), "", ""},
	} {
		r := assessText(t, c.text)
		assumed := r.Assessments[0].Assumptions
		if (assumed == nil) != (c.warning == "") || !strings.Contains(r.Warnings.Error(), c.warning) || !strings.Contains(exhibit(t, r), c.stated) {
			t.Errorf("assumptions %v; want a warning of %q and %q in the exhibit\n%v\n%s", assumed, c.warning, c.stated, r.Warnings, c.text)
		}
	}
}

func TestWarningsOfAPassByAssumption(t *testing.T) {
	for want, text := range map[string]string{
		"gives no power":                      file(at20cm, "frequency = 125 kHz; field_strength = 1 V/m @ 15 cm"),
		"pass under the rules for mobile use": file(at20cm+"category = portable", ble+"eirp = 1 W"),
		"chain 1 was measured above":          file(at20cm, ble+zeroDBi+`power = ["1 W", "1 W"]; measured = ["1.9 W", "0.1 W"]`),
		"did you mean GHz":                    file(at5mm+d01, "frequency = 2.402-2.480 MHz; power = 100 mW"),
		`sum of "A" and "B" is within 8 %`:    file(at20cm+"[eu]", ble+"eirp = 2.4 W", ble+"eirp = 2.4 W"),
	} {
		if got := assessText(t, text).Warnings.Error(); !strings.Contains(got, want) {
			t.Errorf("no warning of %q in:\n%s", want, got)
		}
	}
	for _, text := range []string{file(at20cm+"[eu]", ble+"eirp = 2.3 W", ble+"eirp = 2.3 W"), file("distance = 30 cm; "+ised6, ble+"eirp = 1 W")} {
		if got := assessText(t, text).Warnings.Error(); strings.Contains(got, "unverified") || strings.Contains(got, "within") {
			t.Errorf("a needless warning:\n%s", got)
		}
	}
}

func TestAnExhibitCitesWhatItsVerdictRestsOn(t *testing.T) {
	const sar, exemptionSum = ble + "eirp = 1 W; sar = 3 W/kg", "§1.1307(b)(3)(ii)(B)"
	for _, c := range []struct{ text, cited, notCited string }{
		{file(at5mm+occupational, sar, sar), "(47 CFR §1.1310(b))", exemptionSum},
		{file(at20cm+occupational, ble+"eirp = 9 W", ble+"eirp = 9 W"), "(47 CFR §1.1310(e)(1))", exemptionSum},
		{file(at5mm+occupational, sar, ble+"eirp = 2 mW"), exemptionSum, "(47 CFR §1.1310(b))"},
		{file(at5mm+"[eu]", ble+"eirp = 2 mW", ble+"eirp = 2 mW"), "(EN 62479)", "Annex IV"},
		{file(at5mm+occupational+"[uk]", ble+"eirp = 2 mW"), "SI 2016/588", "1999/519"},
		{file(at5mm+"[uk]", ble+"eirp = 2 mW"), "SI 2017/1206", "SI 2016/588"},
		{file(at5mm, "frequency = 13.56 MHz; field_strength = 66 dBµV/m @ 3 m"), "The power at the antenna of A was not declared", "near field, where"},
	} {
		if got := exhibit(t, assessText(t, c.text)); !strings.Contains(got, c.cited) || strings.Contains(got, c.notCited) {
			t.Errorf("want %q and not %q in:\n%s", c.cited, c.notCited, got)
		}
	}
}
