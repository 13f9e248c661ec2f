package calc_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Expected values were worked out apart, from S = PG / 4πR² and the published limits.

const (
	link     = "frequency = 5725-5850 MHz; power = 0.501 W"
	antennas = "[[antenna]]; name = Dish; gain = 24 dBi; [[antenna]]; name = Patch; gain = 17 dBi; "
	least    = "distance = least; "
)

func names(a *result.Assessment) string {
	var list []string
	for _, t := range a.Transmitters {
		list = append(list, t.Input.Name)
	}
	return strings.Join(list, "|")
}

func TestEachAntennaThatCoversABandIsAssessed(t *testing.T) {
	whip := "[[antenna]]; name = Whip; gain = 2 dBi; frequency = 2400-2500 MHz; "
	r := assessText(t, file("distance = 70 cm; [ised]; "+antennas+whip, link))
	a := r.Assessments[0]
	if names(a) != "A, Dish|A, Patch" || a.Verdict != exceeds || a.Transmitters[1].Verdict != pass || a.Sums != nil {
		t.Errorf("%s: %s, with %d sums", names(a), a.Verdict, len(a.Sums))
	}
	wantFigure(t, "the dish's distance", checkOf(a.Transmitters[0], result.ReferenceLevel).MinDistance, 1.01675)
	if !strings.Contains(r.Warnings.Error(), `"Whip" covers no band`) {
		t.Errorf("warnings:\n%v", r.Warnings)
	}
}

func TestWhatAnAntennaBrings(t *testing.T) {
	const one = "[[antenna]]; name = X; gain = 10 dBi; "
	for _, c := range []struct {
		settings, transmitter string
		eirp                  float64
		mm                    quantity.Distance
	}{
		{one + "cable_loss = 3 dB; distance = 1 m", link, 2510.95, 1000},
		{one, link + "; cable_loss = 3 dB", 2510.95, 200},
		{one, `frequency = 5800 MHz; power = ["1 W", "1 W"]; correlated = true`, 40000, 200},
		{one + "frequency = 5800-5900 MHz; [[antenna]]; name = Y; gain = 0 dBi", link, 5010, 200}, // part of the band
	} {
		got := assess(t, at20cm+c.settings, c.transmitter).Transmitters[0]
		wantFigure(t, c.settings, got.Power.EIRP, c.eirp)
		if got.Distance != c.mm {
			t.Errorf("%s: at %v", c.settings, got.Distance)
		}
	}
	a := assess(t, at20cm+one+"radio = B; [[antenna]]; name = Y; gain = 0 dBi", link, link, link+"; gain = 1 dBi")
	if got := names(a); got != "A, Y|B, X|B, Y|C" {
		t.Error(got)
	}
}

func TestAntennasDoNotShareAnAveragingTime(t *testing.T) {
	r := assessText(t, file(at20cm+"[[antenna]]; name = X; gain = 9 dBi; [[antenna]]; name = Y; gain = 9 dBi", link+"; duty_cycle = 40 %; tune_up = 4 dB"))
	if r.Verdict != pass || r.Assessments[0].Assumptions != nil {
		t.Errorf("%s, assuming %v", r.Verdict, r.Assessments[0].Assumptions)
	}
}

func TestLeastDistance(t *testing.T) {
	for _, c := range []struct {
		settings     string
		transmitters []string
		want         quantity.Distance
	}{
		{"[fcc]; " + antennas, radios(link), 1010},
		{"[ised]; " + antennas, radios(link), 1020},
		{"", radios(ble + "eirp = 22 dBm"), 200},
		{"", radios(ble+"eirp = 10 W", ble+"eirp = 10 W"), 400}, // 28.21 cm each
		{"", radios("frequency = 9400 MHz; eirp = 2.8 megawatt"), 149_280},
		{"category = portable", radios(ble + "power = 13 dBm; gain = 1 dBi"), 15},
		{"category = portable", radios(ble + "power = 1 mW; gain = 0 dBi"), 0},
		{"category = portable; [eu]", radios(ble + "eirp = 100 mW"), 200},
	} {
		a := assess(t, least+c.settings, c.transmitters...)
		if a.Separation != c.want || a.Verdict != pass {
			t.Errorf("%s %s: %s at %v, want %v", c.settings, c.transmitters, a.Verdict, a.Separation, c.want)
		}
	}
	// The FCC allows no occupational limits in a U-NII band.
	for market, want := range map[string]result.Zones{"[ised]; ": {Public: 1020, Occupational: 460}, "[fcc]; ": {Public: 1010, Occupational: 1010}} {
		if got := assess(t, least+market+antennas, link).Zones; got == nil || *got != want {
			t.Errorf("%s zones %v, want %v", market, got, want)
		}
	}
	r := assessText(t, file(least+ised6, "frequency = 125 kHz; eirp = 1 mW"))
	if r.Verdict != evaluate || !strings.Contains(r.Warnings.Error(), "at any distance") {
		t.Errorf("%s:\n%v", r.Verdict, r.Warnings)
	}
}

func TestReportedFigures(t *testing.T) {
	const uses = occupational + "[[condition]]; name = Head; distance = 25 mm; [[condition]]; name = Body; distance = 0 mm"
	const radio = "frequency = 450-512 MHz; power = 1 W; gain = 0 dBi; "
	r := assessText(t, file(uses, radio+"sar.head = 3.88 W/kg; sar.Body = 6.4 W/kg"))
	for i, want := range []float64{3.88, 6.4} {
		wantFigure(t, "SAR", checkOf(r.Assessments[i].Transmitters[0], result.ReportedSAR).Value, want)
	}
	if strings.Contains(r.Warnings.Error(), "SAR") {
		t.Error(r.Warnings)
	}
	const radar, wigig = "frequency = 24110 MHz; ", "frequency = 57-64 GHz; eirp = 20 mW; "
	testVerdicts(t, []verdictCase{
		{"a condition without its SAR", evaluate, uses, radios(radio + "sar.Head = 3.88 W/kg")},
		{"one condition over", exceeds, uses, radios(radio + "sar.Head = 1 W/kg; sar.Body = 8.1 W/kg")},
		{"calculated from 5 cm", pass, "distance = 5 cm; " + d01, radios(radar + "eirp = 314 mW")},
		{"a miss is not a failure", evaluate, "distance = 5 cm; " + d01, radios(radar + "eirp = 315 mW")},
		{"nor is a sum of them", evaluate, "distance = 5 cm", radios(radar+"eirp = 200 mW", radar+"eirp = 200 mW")},
		{"not under 5 cm", evaluate, "distance = 49.9 mm; " + d01, radios(radar + "eirp = 2 mW")},
		{"nor without a gain", evaluate, "distance = 5 cm; " + d01, radios(radar + "power = 2 mW")},
		{"across 6 GHz, the lower part needs its exclusion", evaluate, "distance = 5 cm; " + d01, radios("frequency = 5925-6425 MHz; eirp = 100 mW")},
		{"and passes with it", pass, "distance = 5 cm; " + d01, radios("frequency = 5925-6425 MHz; eirp = 60 mW")},
		{"reported, at the limit", pass, at5mm, radios(wigig + "power_density = 10 W/m²")},
		{"over it", exceeds, at5mm, radios(wigig + "power_density = 1.01 mW/cm^2")},
		{"for workers", pass, at5mm + occupational, radios(wigig + "power_density = 50 W/m2")},
		{"reported across 6 GHz", evaluate, at5mm, radios("frequency = 5925-6425 MHz; eirp = 20 mW; power_density = 1 W/m²")},
		{"and over the limit", exceeds, at5mm, radios("frequency = 5925-6425 MHz; eirp = 20 mW; power_density = 11 W/m²")},
		{"not in Canada", evaluate, at5mm + ised6, radios(wigig + "power_density = 1 W/m²")},
		{"added to SAR", pass, at5mm + d01, radios(wigig+"power_density = 5 W/m²", ble+"eirp = 1 W; sar = 0.8 W/kg")},
		{"to too much", evaluate, at5mm + d01, radios(wigig+"power_density = 5.1 W/m²", ble+"eirp = 1 W; sar = 0.8 W/kg")},
	})
}

func TestFaultsOfOptions(t *testing.T) {
	const head = "[[condition]]; name = Head; distance = 5 mm"
	for want, text := range map[string]string{
		`:7: error: antenna.frequency: the antenna "X" covers no band`: file("distance = 1 m; [[antenna]]; name = X; gain = 2 dBi; frequency = 900 MHz", link),
		`no antenna covers "A"`:                  file(at20cm+"[[antenna]]; name = X; gain = 2 dBi; frequency = 5800-5900 MHz", link),
		`error: antenna: the antenna "X" covers`: file(at20cm+"[[antenna]]; name = X; gain = 2 dBi", link+"; gain = 0 dBi"),
		`gain is missing; add gain = "3 dBi"`:    file(at20cm+"[[antenna]]; name = X", link),
		`no radio is named "Q"`:                  file(at20cm+antennas+"radio = Q", link),
		"another antenna of this name":           file(at20cm+antennas+antennas, link),
		"may be the same cable":                  file(at20cm+antennas+"cable_loss = 1 dB", link+"; cable_loss = 1 dB"),
		"multiplied by the number of antennas":   file(at20cm+strings.Repeat(antennas, 2600), link, link),
		`:10: error: transmitter.sar.Haed: no condition is named "Haed"; did you mean Head?`: file(head, ble+"eirp = 1 W; sar.Haed = 1 W/kg"),
		"the product has no conditions of use":                                               file(at5mm, ble+"eirp = 1 W; sar.Head = 1 W/kg"),
		"gives no minimum separation distance":                                               file(least+"category = portable", ble+"eirp = 1 W; sar = 1 W/kg"),
		"an implant has no separation distance":                                              file(least+"exposure = implant", ble+"eirp = 1 mW"),
		"megawatts or milliwatts":                                                            file(least, ble+"eirp = 1 MW"),
		"error: jp: unknown key; the markets are":                                            file(at20cm+"[jp]", ble+"eirp = 1 mW"),
	} {
		_, err := tryAssess(text)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func TestAnotherAntennaNeverImproves(t *testing.T) {
	t.Parallel()
	r := rand.New(rand.NewPCG(5, 6))
	antenna := func(name string) string {
		return fmt.Sprintf("; [[antenna]]; name = %s; gain = %v dBi; cable_loss = %v dB", name, between(r, -12, 20), between(r, 0, 3))
	}
	for range trials {
		d := randomDesign(r)
		bare := toml(fmt.Sprintf("[[transmitter]]; name = New; frequency = %v MHz; power = %v dBm", d.bands[0].low, between(r, -10, 30)))
		before := d.String() + bare + toml(antenna("X"))
		after := before + toml(antenna("Y"))
		now := assessText(t, after)
		for i, a := range assessText(t, before).Assessments {
			if improves(a.Verdict, now.Assessments[i].Verdict) {
				t.Fatalf("%s went from %s to %s:\n%s", a.Market, a.Verdict, now.Assessments[i].Verdict, after)
			}
		}
	}
}

func TestTheLeastDistancePassesAndOneStepLessDoesNot(t *testing.T) {
	t.Parallel()
	r, aboveFloor := rand.New(rand.NewPCG(7, 8)), 0
	for range trials / 2 {
		d := randomDesign(r)
		for i := range d.bands {
			d.bands[i].own, d.bands[i].sar = 0, 0
		}
		floor, step, category := 200.0, 10.0, "category = mobile; "
		if r.IntN(2) == 0 {
			floor, step, category = 0, 1, "category = portable; "
		}
		d.settings = category + d.settings
		at := func(mm float64, market int) result.Verdict {
			d.mm = mm
			return assessText(t, d.String()).Assessments[market].Verdict
		}
		open := strings.Replace(d.String(), fmt.Sprintf(`"%v mm"`, d.mm), `"least"`, 1)
		for i, a := range assessText(t, open).Assessments {
			mm := float64(a.Separation)
			if !a.Condition.Least || at(mm, i) != a.Verdict {
				t.Fatalf("%s is not %s at %v mm:\n%s", a.Market, a.Verdict, mm, open)
			}
			if mm > floor {
				aboveFloor++
			}
			if mm > floor && at(mm-step, i) == pass {
				t.Fatalf("%s passes one step under %v mm:\n%s", a.Market, mm, open)
			}
		}
	}
	if aboveFloor < trials/4 {
		t.Errorf("only %d distances were above the floor", aboveFloor)
	}
}
