package calc_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc/internal/ruletest"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

var reading = ruletest.Reading

const (
	qi       = "0.111-0.148"
	charging = "[charger]; coil_power = 15 W; contact = true; "
	coil     = "frequency = 125 kHz; [transmitter.coil]; turns = 60; size = 40 mm; "
)

func TestFieldVerdicts(t *testing.T) {
	testVerdicts(t, []verdictCase{
		{"at the limit", pass, at20cm, radios(reading(qi, 200, 614, 1.63))},
		{"H over it", exceeds, at20cm, radios(reading(qi, 200, 1, 1.631))},
		{"E over it", exceeds, at20cm, radios(reading(qi, 200, 615, 0.1))},
		{"2.05 µT is 1.631 A/m", exceeds, at20cm, radios("frequency = 125 kHz; [[transmitter.reading]]; distance = 20 cm; e = 1 V/m; h = 2.05 µT")},
		{"over a level in Canada", evaluate, at20cm + ised6, radios(reading(qi, 200, 84, 0.1))},
		{"over a level in the EU", evaluate, at20cm + "[eu]", radios(reading(qi, 200, 1, 5.1))},
		{"read closer than it is used", pass, at20cm, radios(reading(qi, 150, 1, 0.1))},
		{"read further off", evaluate, at20cm, radios(reading(qi, 201, 1, 0.1))},
		{"and yet over the limit", exceeds, at20cm, radios(reading(qi, 300, 1, 2))},
		{"one position only further off", evaluate, at20cm, radios(reading(qi, 200, 1, 0.1) + "[[transmitter.reading]]; position = B; distance = 1 m; e = 1 V/m; h = 0.1 A/m")},
		{"H alone", evaluate, at20cm, radios("frequency = 125 kHz; [[transmitter.reading]]; distance = 20 cm; h = 0.1 A/m")},
		{"an exemption does not outweigh a reading", exceeds, at20cm, radios("power = 0.5 mW; gain = 0 dBi; " + reading(qi, 200, 1, 2))},
		{"nor a level missed", evaluate, at20cm + "[eu]", radios("eirp = 1 mW; " + reading("13.56", 200, 1, 0.08))},
		{"never portable use for the FCC", evaluate, at5mm, radios(reading(qi, 5, 1, 0.1))},
		{"close use in Canada", pass, at5mm + ised6, radios(reading(qi, 5, 1, 0.1))},
		{"but not above 10 MHz", evaluate, at5mm + ised6, radios(reading("13.56", 5, 1, 0.01))},
		{"close use in the EU", pass, at5mm + "[eu]", radios(reading("13.56", 5, 1, 0.01))},
		{"but not above 30 MHz", evaluate, at5mm + "[eu]", radios(reading("40.68", 5, 1, 0.01))},
		{"no implant", evaluate, "exposure = implant; distance = 0 mm; [eu]", radios(reading(qi, 0, 1, 0.1))},
	})
}

func TestFieldSums(t *testing.T) {
	testVerdicts(t, []verdictCase{
		// (1.15 / 1.63)² is 0.498, and (1.16 / 1.63)² is 0.506.
		{"heating adds squares", pass, at20cm, radios(reading(qi, 200, 1, 1.15), reading(qi, 200, 1, 1.15))},
		{"to too much", exceeds, at20cm, radios(reading(qi, 200, 1, 1.16), reading(qi, 200, 1, 1.16))},
		{"with a power density", exceeds, at20cm, radios(reading(qi, 200, 1, 1.16), ble+"eirp = 2513 mW")},
		{"stimulation adds plain ratios", pass, at20cm + ised6, radios(reading("0.02", 200, 41.5, 45), reading("0.05", 200, 41.5, 45))},
		{"of H", evaluate, at20cm + ised6, radios(reading("0.02", 200, 1, 46), reading("0.05", 200, 1, 45))},
		{"of E", evaluate, at20cm + ised6, radios(reading("0.02", 200, 42, 1), reading("0.05", 200, 41.5, 1))},
		{"each field apart", pass, at20cm + ised6, radios(reading("0.02", 200, 80, 1), reading("0.05", 200, 1, 85))},
	})
}

func TestChargerConditions(t *testing.T) {
	weak := reading(qi, 200, 1, 0.1)
	for _, c := range []struct{ unmet, settings, coil string }{
		{"", at20cm + charging, reading(qi, 200, 306.9, 0.8149)},
		{"half-limit", at20cm + charging, reading(qi, 200, 1, 0.815)},
		{"half-limit", at20cm + charging, reading(qi, 200, 307, 0.1)},
		{"half-limit", at20cm + charging, "frequency = 125 kHz; power = 0.5 mW; gain = 0 dBi"},
		{"frequency", at20cm + charging, reading("0.9-1", 200, 1, 0.1)},
		{"coil-power", at20cm + "[charger]; coil_power = 15 W ± 1 %; contact = true", weak},
		{"coil-power", at20cm + "[charger]; contact = true", weak},
		{"contact", at20cm + "[charger]; coil_power = 5 W", weak},
		{"mobile", at20cm + "category = portable; " + charging, weak},
		{"mobile half-limit", at5mm + charging, reading(qi, 5, 1, 0.1)},
		{"coils", at20cm + charging + "coils = 3", weak},
		{"", at20cm + charging + "coils = 3", weak + "mode = One; [[transmitter.reading]]; mode = All; distance = 20 cm; e = 1 V/m; h = 0.1 A/m"},
	} {
		tx := assess(t, c.settings, c.coil).Transmitters[0]
		var unmet []string
		for _, criterion := range tx.Criteria {
			if !criterion.Met {
				unmet = append(unmet, criterion.ID)
			}
		}
		if strings.Join(unmet, " ") != c.unmet || (tx.Verdict == pass) != (c.unmet == "") {
			t.Errorf("%s: %s, missing %q; want to miss %q", c.settings, tx.Verdict, unmet, c.unmet)
		}
	}
	testVerdicts(t, []verdictCase{
		{"two coils at 0.37 of the limit reach 0.52", evaluate, at20cm + charging, radios(reading(qi, 200, 1, 0.6), reading("0.36", 200, 1, 0.6))},
		{"the conditions are the FCC's alone", pass, at20cm + "[eu]; [charger]; coil_power = 50 W; contact = false", radios(weak)},
	})
}

func TestCoilExemption(t *testing.T) {
	// At 5 mm the threshold is 11.495 ampere-turns.
	testVerdicts(t, []verdictCase{
		{"with the SAR exemption", pass, at5mm + ised6, radios("eirp = 1 mW; " + coil + "current = 191 mA")},
		{"too many ampere-turns", evaluate, at5mm + ised6, radios("eirp = 1 mW; " + coil + "current = 192 mA")},
		{"it clears nothing by itself", evaluate, at5mm + ised6, radios("eirp = 1 W; " + coil + "current = 1 mA")},
		{"two coils share it", evaluate, at5mm + ised6, radios("eirp = 1 mW; "+coil+"current = 100 mA", "eirp = 1 mW; "+coil+"current = 100 mA")},
		{"not for the FCC", evaluate, at5mm, radios("power = 2 mW; gain = 0 dBi; " + coil + "current = 1 mA")},
	})
}

func TestFaultsOfReadings(t *testing.T) {
	const open = "frequency = 125 kHz; [[transmitter.reading]]; "
	for want, text := range map[string]string{
		":7: error: transmitter.reading: the reading has no distance": file("distance = 1 m", open+"h = 1 A/m"),
		"the reading has no field":                                    file(at20cm, open+at20cm),
		":9: error: transmitter.reading.h":                            file("distance = 1 m", open+at20cm+"h = 0.3"),
		"error: transmitter.reading.e":                                file(at20cm, open+at20cm+"e = 0.3 A/m"),
		"readings are used as they are":                               file(at20cm, "duty_cycle = 10 %; "+reading(qi, 200, 1, 1)),
		"current is missing":                                          file(at20cm, "eirp = 1 mW; "+coil),
		"no transmitter is the charger's coil":                        file(at20cm+charging, ble+"eirp = 1 mW"),
	} {
		_, err := tryAssess(text)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func TestWarningsOfMeasurements(t *testing.T) {
	const probe = "[[report.instrument]]; name = Probe; calibration_due = 2026-06-30; "
	weak := reading(qi, 200, 1, 0.1)
	for want, text := range map[string]string{
		"had expired by 2026-07-01":                           file(at20cm+"[report]; tested = 2026-06-29 to 2026-07-01; "+probe, weak),
		"no instrument is given":                              file(at20cm, weak),
		"add [charger]":                                       file(at20cm, weak),
		"four sides and on top":                               file(at20cm+charging, weak),
		"both the electric and the magnetic field are needed": file(at20cm, "frequency = 125 kHz; [[transmitter.reading]]; distance = 20 cm; h = 0.1 A/m"),
	} {
		if got := assessText(t, text).Warnings.Error(); !strings.Contains(got, want) {
			t.Errorf("no warning of %q in:\n%s", want, got)
		}
	}
	if got := assessText(t, file(at20cm+"[report]; tested = 2026-06-30; "+probe, weak)).Warnings.Error(); strings.Contains(got, "expired") {
		t.Errorf("a calibration is good on its last day:\n%s", got)
	}
}

// bench is a random product whose first transmitters were measured.
type bench struct {
	design
	mhz, readAt, e, h []float64
}

func randomBench(r *rand.Rand) bench {
	b := bench{design: randomDesign(r)}
	b.bands = b.bands[:r.IntN(2)]
	b.settings += pick(r, "", "; "+charging)
	for range 1 + r.IntN(2) {
		b.mhz = append(b.mhz, pick(r, 0.02, 0.1, 0.125, 0.36, 6.78, 13.56, 40.68))
		b.readAt = append(b.readAt, pick(r, b.mm, b.mm, 0, randomDistance(r)))
		b.e, b.h = append(b.e, pick(r, 1, between(r, 1, 90))), append(b.h, pick(r, 0.01, between(r, 0.01, 0.2), between(r, 0.1, 6)))
	}
	return b
}

func (b bench) String() string {
	text := b.design.String()
	for i := range b.mhz {
		text += toml(fmt.Sprintf("[[transmitter]]; name = M%d; ", i) + reading(fmt.Sprint(b.mhz[i]), b.readAt[i], b.e[i], b.h[i]))
	}
	return text
}

func compareBenches(t *testing.T, change func(*rand.Rand, *bench), wrong func(before, after result.Verdict) bool) {
	t.Parallel()
	r, seen := rand.New(rand.NewPCG(9, 10)), map[result.Verdict]bool{}
	for range trials {
		b := randomBench(r)
		before := b.String()
		change(r, &b)
		now := assessText(t, b.String())
		for i, a := range assessText(t, before).Assessments {
			seen[a.Verdict] = true
			if wrong(a.Verdict, now.Assessments[i].Verdict) {
				t.Fatalf("%s went from %s to %s\nbefore:\n%v\nafter:\n%v", a.Market, a.Verdict, now.Assessments[i].Verdict, before, b)
			}
		}
	}
	if len(seen) != 3 {
		t.Errorf("the random products reach only %v", seen)
	}
}

func TestAStrongerReadingNeverImproves(t *testing.T) {
	compareBenches(t, func(r *rand.Rand, b *bench) { pick(r, b.e, b.h)[0] *= between(r, 1, 8) }, improves)
}

// Closer in, other methods apply, so an exceeded limit may become an open question. It never becomes a pass.
func TestReadingsNeverPassAtAShorterDistance(t *testing.T) {
	compareBenches(t, func(r *rand.Rand, b *bench) {
		b.mm *= between(r, 0.05, 1)
	}, func(before, after result.Verdict) bool { return before != pass && after == pass })
}
