package calc_test

import (
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

const (
	at5mm   = "distance = 5 mm; "
	at20cm  = "distance = 20 cm; "
	ble     = "frequency = 2402-2480 MHz; "
	zeroDBi = "gain = 0 dBi; "
)

func TestFCCVerdicts(t *testing.T) {
	testVerdicts(t, []verdictCase{
		// 4π × 20² is 5026.548.
		{"just under the MPE limit", pass, at20cm + d01, radios(ble + "eirp = 5026.5 mW")},
		{"just over the MPE limit", exceeds, at20cm + d01, radios(ble + "eirp = 5026.6 mW")},
		{"an exemption does not outweigh an exceeded limit", exceeds, at20cm + "ground_reflection = true; " + d04, radios(ble + "eirp = 2500 mW")},
		{"MPE never clears a portable", evaluate, "distance = 19.9 cm; " + d01 + `; also_show = ["mpe"]`, radios(ble + zeroDBi + "power = 2 W")},
		{"no limit below 300 kHz", evaluate, at20cm + d01, radios("frequency = 125 kHz; eirp = 2 mW")},
		{"9.49 mW rounds to 9, giving 2.8", pass, at5mm + d01, radios(ble + "power = 9.49 mW")},
		{"9.5 mW rounds to 10, giving 3.1", evaluate, at5mm + d01, radios(ble + "power = 9.5 mW")},
		{"3.04 rounds to 3.0", pass, "distance = 10 mm; " + d01, radios("frequency = 2560 MHz; power = 19 mW")},
		{"3.05 rounds to 3.1", evaluate, "distance = 20 mm; " + d01, radios("frequency = 1000 MHz; power = 61 mW")},
		{"5.4 mm rounds to 5", evaluate, "distance = 5.4 mm; " + d01, radios(ble + "power = 10 mW")},
		{"5.5 mm rounds to 6", pass, "distance = 5.5 mm; " + d01, radios(ble + "power = 10 mW")},
		{"exactly 1 mW", pass, at5mm + d04, radios("frequency = 13.56 MHz; power = -1.1 ± 1.1 dBm")},
		{"just over 1 mW", evaluate, at5mm + d04, radios("frequency = 13.56 MHz; power = 1.0001 mW")},
		{"1 mW is conducted, not radiated", evaluate, at5mm + d04, radios("frequency = 13.56 MHz; eirp = 0.5 mW; gain = -10 dBi")},
		{"SAR-based takes conducted power if greater", evaluate, at5mm + d04, radios(ble + "power = 2.8 mW; gain = -5 dBi")},
		{"SAR-based takes ERP if greater", evaluate, at5mm + d04, radios(ble + "power = 2 mW; gain = 4 dBi")},
		{"SAR-based takes ERP, not EIRP", pass, at5mm + d04, radios(ble + "power = 2.7 mW; gain = 2.15 dBi")},
		{"SAR at the limit", pass, at5mm + d04, radios(ble + zeroDBi + "power = 1 W; sar = 1.6 W/kg")},
		{"SAR over the limit, though exempt", exceeds, at5mm + d04, radios(ble + zeroDBi + "power = 1 mW; sar = 1.61 W/kg")},
		{"SAR over the limit, in a band across 6 GHz", exceeds, at5mm + d04, radios("frequency = 5925-7125 MHz; eirp = 1 mW; sar = 1.7 W/kg")},
		{"SAR within it does not clear such a band", evaluate, at5mm + d04, radios("frequency = 5925-7125 MHz; eirp = 9 mW; sar = 1 W/kg")},
		{"the worst condition decides", evaluate, "[[condition]]; name = Far; distance = 1 m; [[condition]]; name = Near; distance = 5 mm", radios(ble + "eirp = 1 W")},
	})
}

func TestSimultaneousVerdicts(t *testing.T) {
	strong, weak, nfc := ble+"eirp = 3 W", "frequency = 13.56 MHz; power = 0.6 mW", "frequency = 13.56 MHz; power = 0.5 mW"
	testVerdicts(t, []verdictCase{
		{"all transmit together by default", exceeds, at20cm, radios(strong, strong)},
		{"bands of one radio take turns", pass, at20cm, radios(strong+"; radio = R", strong+"; radio = R")},
		{"never", pass, at20cm + "[simultaneous]; never = One switch.", radios(strong, strong)},
		{"groups keep two apart", pass, at20cm + `[simultaneous]; groups = [["A", "C"], ["B", "C"]]`, radios(strong, strong, ble+"eirp = 1 W")},
		{"a group joins two", exceeds, at20cm + `[simultaneous]; groups = [["A", "B"]]`, radios(strong, strong, ble+"eirp = 1 W")},
		{"a sum of exemptions over 1 is no failure", evaluate, at5mm, radios(ble+zeroDBi+"power = 2 mW", ble+zeroDBi+"power = 2 mW")},
		{"1 mW gives no term", evaluate, at5mm, radios(nfc, ble+zeroDBi+"power = 1.1 mW")},
		{"together under 1 mW", pass, at5mm, radios(nfc, "frequency = 13.56 MHz; power = 0.499 mW")},
		{"together exactly 1 mW", evaluate, at5mm, radios(nfc, nfc)},
		{"1 mW sources 2 cm apart", pass, at5mm + "[simultaneous]; antenna_spacing = 20 mm", radios(weak, weak)},
		{"1 mW sources closer", evaluate, at5mm + "[simultaneous]; antenna_spacing = 19.9 mm", radios(weak, weak)},
		{"a SAR sum at the limit", pass, at5mm + d01, radios(ble+"power = 1 W; sar = 0.9 W/kg", ble+"power = 1 W; sar = 0.7 W/kg")},
		{"a SAR sum over the limit", evaluate, at5mm + d01, radios(ble+"power = 1 W; sar = 0.9 W/kg", ble+"power = 1 W; sar = 0.71 W/kg")},
		{"densities exceed beside a lacking term", exceeds, at20cm, radios(strong, strong, "frequency = 125 kHz; power = 0.1 mW")},
		{"beside an exemption, the general population's limit", evaluate, at5mm + occupational, radios(ble+zeroDBi+"power = 1 W; sar = 2 W/kg", ble+zeroDBi+"power = 1.1 mW")},
	})
}

func TestOtherMarketsVerdicts(t *testing.T) {
	testVerdicts(t, []verdictCase{
		{"nerve stimulation at 10 MHz", evaluate, at5mm + ised6, radios("frequency = 10 MHz; eirp = 1 µW")},
		{"none above it", pass, at5mm + ised6, radios("frequency = 10.01 MHz; eirp = 1 µW")},
		{"Canada takes EIRP if greater", evaluate, at5mm + ised6, radios(ble + "power = 2 mW; gain = 2 dBi")},
		{"Canada takes conducted power if greater", evaluate, at5mm + ised6, radios(ble + "power = 3 mW; gain = -5 dBi")},
		{"no verdict from the APD table", evaluate, at5mm + ised6, radios("frequency = 7000 MHz; eirp = 1.1 mW")},
		{"passes the FCC's limit, not Canada's", exceeds, at20cm + d04 + "; [ised]", radios(ble + "eirp = 3 W")},
		{"a near radio leaves one at 20 cm mobile", exceeds, at20cm + ised6, radios(ble+"eirp = 3 W", ble+"eirp = 1 mW; distance = 5 mm")},
		{"exactly 20 mW", pass, at5mm + "[eu]", radios(ble + zeroDBi + "power = 20 mW")},
		{"low power takes EIRP if greater", evaluate, at5mm + "[eu]", radios(ble + "power = 15 mW; gain = 2 dBi")},
		{"low powers add", evaluate, at5mm + "[uk]", radios(ble+"eirp = 11 mW", ble+"eirp = 11 mW")},
		{"no far field inside λ/4", evaluate, at20cm + "[eu]", radios("frequency = 169 MHz; eirp = 30 mW")},
		{"a pulse over 1000 times the level", evaluate, at20cm + "[eu]", radios(ble + "eirp = 6 kW; duty_cycle = 0.01 %")},
		{"a pulse under it", pass, at20cm + "[eu]", radios(ble + "eirp = 5 kW; duty_cycle = 0.01 %")},
	})
}

// The figures are those of public filings, recomputed separately, unless they are round.
func TestPowers(t *testing.T) {
	for _, c := range []struct {
		keys            string
		conducted, eirp float64
	}{
		{"power = 20.10 dBm; gain = 1.2 dBi", 102.329, 134.896},
		{"power = 8 ± 2 dBm; gain = 0.85 dBd", 10, 19.9526},
		{"power = 5 W; tune_up = 20 %; gain = 2 numeric; duty_cycle = 1/8", 750, 1500},
		{"power = -10 dBW; gain = 3 dBi; cable_loss = 13 dB", 100, 10},
		{"erp = 1 W; gain = 2.15 dBi", 1000, 1640.59},
		{"eirp = 100 mW; gain = -10 dBi", 1000, 100},
		{"field_strength = 96.72 dBµV/m @ 3 m", 1.4097, 1.4097},
		{"field_strength = 1 V/m @ 3 m; tune_up = 10 dB", 3000, 3000},
		{`power = ["1 mW", "1 mW", "1 mW", "1 mW"]; gain = ["1.41 dBi", "1.41 dBi", "1.41 dBi", "0.86 dBi"]; correlated = true`, 4, 21.4635},
		{`power = ["0 dBm", "0 dBm"]; gain = ["2.66 dBi", "2.76 dBi"]; correlated = false`, 2, 3.73301},
		{"power = 1 W; gain = 0 dBi; duty_cycle = 1.5 s / 60 s", 25, 25},
		{"power = 1 W; gain = 0 dBi; duty_cycle = 3 min / 24 h", 100, 100}, // averaged over 30 minutes at most
	} {
		p := assess(t, at20cm, ble+c.keys).Transmitters[0].Power
		wantFigure(t, c.keys+": conducted power", p.Conducted, c.conducted)
		wantFigure(t, c.keys+": EIRP", p.EIRP, c.eirp)
		wantFigure(t, c.keys+": ERP", p.ERP, c.eirp/1.64059)
	}
}

func TestFiledCalculations(t *testing.T) {
	mpe := assess(t, at20cm, ble+"power = 20.37 dBm; gain = 2 dBi").Transmitters[0].Basis
	wantFigure(t, "power density", mpe.Value, 0.0343345)
	wantFigure(t, "highest gain", mpe.MaxGain, 16.6427)
	wantFigure(t, "margin", mpe.Margin, 14.6427)
	wantFigure(t, "least distance", mpe.MinDistance, 3.70591)

	sum := assess(t, at20cm, "frequency = 699 MHz; eirp = 27.5 dBm", "frequency = 902.3 MHz; eirp = 22.23 dBm", "frequency = 2480 MHz; eirp = 8.31 dBm").Sums[0]
	wantFigure(t, "sum of ratios", sum.Total, 0.296689)
	wantFigure(t, "least distance of the sum", sum.MinDistance, 10.8938)

	stepA := assess(t, "distance = 0 mm; "+d01, ble+"power = 3.16 mW").Transmitters[0].Basis
	wantFigure(t, "step a)", stepA.Value, 0.9)
	wantFigure(t, "step a) unrounded", stepA.Unrounded, 0.995275)

	sars := assess(t, at5mm+d01, "frequency = 914.9 MHz; power = 14.13 mW", ble+"power = 50 mW; sar = 0.19 W/kg").Sums[0]
	wantFigure(t, "estimated and reported SAR", sars.SAR, 0.550411)

	canada := assess(t, at5mm+ised6, "frequency = 2450 MHz; eirp = 2 mW", "frequency = 8 GHz; eirp = 0.5 mW").Sums[0]
	wantFigure(t, "Canada's estimated SAR", canada.Terms[0].SAR, 0.266667)
	wantFigure(t, "the sum under RSS-102 Issue 5", canada.Total, 0.216667)
}

func TestEstimatedSAR(t *testing.T) {
	for settings, want := range map[string]float64{
		"distance = 50 mm; ": 0.0419947, "distance = 50.1 mm; ": 0.4, extremity + "distance = 50 mm; ": 0.0167979, extremity + "distance = 50.1 mm; ": 1,
	} {
		wantFigure(t, settings, assess(t, settings+d01, ble+"power = 10 mW").Transmitters[0].Term.SAR, want)
	}
}

func TestHighestGainHonoursTheServiceCap(t *testing.T) {
	for keys, want := range map[string]float64{
		"frequency = 1850 MHz; power = 25 dBm; radiated_limit = 2 W EIRP":                    8.0103,
		"frequency = 824 MHz; power = 33.5 dBm; duty_cycle = 1/8; radiated_limit = 7 W ERP":  7.10098,
		"frequency = 699 MHz; power = 25 dBm; cable_loss = 1 dB; radiated_limit = 30 W EIRP": 9.69656,
	} {
		wantFigure(t, keys, assess(t, at20cm, zeroDBi+keys).Transmitters[0].Basis.MaxGain, want)
	}
}

func TestRemedyIsTheLeastThatPasses(t *testing.T) {
	// 10 W is 2.987 dB over the limit at 20 cm, and meets it at 28.21 cm.
	got := assess(t, at20cm, ble+"eirp = 10 W").Transmitters[0].Remedy
	if got.Reduction != 3 || got.Distance != 290 {
		t.Errorf("remedy %v or %v, want 3 dB or 29 cm", got.Reduction, got.Distance)
	}
}

func TestWarnings(t *testing.T) {
	for want, text := range map[string]string{
		"D04 §2.1":                   file(at5mm+extremity, ble+"eirp = 5 mW"),
		"§4.3.2":                     file(at5mm+d01, ble+"power = 1 mW", ble+"power = 1 mW"),
		"§4.3.2 and §7.2":            file(at5mm+extremity+d01, ble+"power = 1 W; sar = 1 W/kg", ble+"power = 1 W; sar = 1 W/kg"),
		"values of RSS-102 Issue 5;": file(at5mm+ised5, ble+"eirp = 1 W; sar = 1 W/kg", ble+"eirp = 1 W; sar = 0.5 W/kg"),
		"Table 11":                   file(at5mm+ised6, ble+"eirp = 1 mW"),
		"inside λ/2π":                file(at20cm, "frequency = 27 MHz; eirp = 10 mW"),
		"SAR is not used":            file(at20cm, ble+"eirp = 10 mW; sar = 1 W/kg"),
		"not be used for this transmitter in EU:": file(at5mm+"[fcc]; [eu]", ble+"eirp = 100 mW; sar = 0.7 W/kg"),
		"gives no exposure ratio for a sum":       file(at5mm, "frequency = 13.56 MHz; eirp = 0.1 mW", ble+"eirp = 2 mW"),
		"over this limit":                         file(at20cm, ble+"power = 1 W; gain = 3 dBi; radiated_limit = 1 W EIRP"),
	} {
		if got := assessText(t, text).Warnings.Error(); !strings.Contains(got, want) {
			t.Errorf("no warning of %q in:\n%s", want, got)
		}
	}
	if got := assessText(t, file(at5mm+ised6, "frequency = 2450 MHz; eirp = 1 mW")).Warnings.Error(); strings.Contains(got, "unverified") {
		t.Errorf("a confirmed cell is called unverified:\n%s", got)
	}
}

func TestRefusals(t *testing.T) {
	for want, text := range map[string]string{
		`test.toml:5: error: transmitter: "A" has no gain`: file(at20cm, ble+"power = 1 W"),
		"above the tune-up maximum":                        file(at20cm, ble+zeroDBi+"power = 8 ± 1 dBm; measured = 9.01 dBm"),
		"may not mix the two procedures":                   file(at20cm+d04+`; also_show = ["sar-exclusion"]`, ble+"eirp = 1 mW"),
	} {
		if r, err := tryAssess(text); r != nil || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
	if r, err := calc.Assess(&product.Product{}); err == nil {
		t.Errorf("an empty product is %s", r.Verdict)
	}
	if got := (&result.Product{Verdict: pass}).VerdictIn("fcc"); got == pass {
		t.Error("a market that was not assessed is compliant")
	}
}
