package calc_test

import (
	"strings"
	"testing"
)

// The transmitter has 20 dBm + 2 dB and 6 dBi at half duty: 79.245 mW, 315.48 mW EIRP, and
// at 20 cm 0.062763 mW/cm² against 824/1500 = 0.54933. The claims were calculated apart.
func TestCausesAreNamed(t *testing.T) {
	const transmitter = "frequency = 824-894 MHz; power = 20 ± 2 dBm; gain = 6 dBi; duty_cycle = 50 %"
	for claimed, want := range map[string]string{
		`power_density = "0.0628 mW/cm²"`: "agrees", `power_density = "0.06 mW/cm2"`: "agrees", `power_density = "0.639 W/m²"`: "agrees",
		`power = "22 dBm"`: "agrees", `power = "79.2 mW"`: "agrees", `eirp = "0.3155 W"`: "agrees", `erp = "192.3 mW"`: "agrees",
		`limit = "0.549 mW/cm²"`: "agrees", `threshold = "1681 mW"`: "agrees", `ratio = "11.4 %"`: "agrees", `ratio = 0.114`: "agrees",
		`min_distance = "6.76 cm"`: "agrees", `e_field = "15.38 V/m"`: "agrees",

		`power_density = "0.0641 mW/cm²"`:  "safe: ",
		`power_density = "0.01577 mW/cm²"`: "unsafe: the antenna gain is left out",
		`power_density = "0.09459 mW/cm²"`: "safe: the gain in dBi is used as a factor",
		`power_density = "0.03826 mW/cm²"`: "unsafe: ERP is used for EIRP",
		`power_density = "0.03960 mW/cm²"`: "unsafe: the tune-up tolerance is left out",
		`power_density = "0.1255 mW/cm²"`:  "safe: the duty cycle is left out",
		`power_density = "0.6276 mW/cm²"`:  "safe, changes the verdict: W/m² is used for mW/cm²",
		`power_density = "6.3e-5 mW/cm²"`:  "unsafe: a power of ten: it is 1000 times too low",
		`power_density = "0.00995 mW/cm²"`: "unsafe: the antenna gain is left out, and the tune-up tolerance is left out",
		`min_distance = "3.39 cm"`:         "unsafe: the antenna gain is left out",
		`limit = "2.747 mW/cm²"`:           "unsafe: the wrong population: it takes the occupational limit",
		`limit = "0.596 mW/cm²"`:           "unsafe: the wrong limit: it is for 894 MHz, which is not the band's worst-case frequency",
		`limit = "1 mW/cm²"`:               "unsafe: the wrong limit: it is for the 2.4 GHz band",
		`ratio = "0.02285"`:                "unsafe: the wrong population: it takes the occupational limit",

		`power_density = "0.549 mW/cm²", limit = "0.0628 mW/cm²"`: `safe: swapped with the column "power_density"`,
	} {
		c := assessText(t, file(at20cm, transmitter)+"claimed = { "+claimed+" }").Claims[0]
		got := "safe"
		if c.Unsafe {
			got = "unsafe"
		}
		if c.ChangesVerdict {
			got += ", changes the verdict"
		}
		got += ": " + c.Cause
		if c.Agrees {
			got = "agrees"
		}
		if got != want {
			t.Errorf("%s:\n got %s\nwant %s", claimed, got, want)
		}
	}
}

// 3.16 mW at 5 mm and 2480 MHz gives 0.995; from 3 mW, 0.945; and rounded, 0.9.
func TestTheExclusionMayBeRoundedOrNot(t *testing.T) {
	for claimed, agrees := range map[string]bool{"0.995": true, "0.945": true, "0.90": true, "0.85": false, "1.10": false} {
		r := assessText(t, file(at5mm+d01, ble+"power = 3.16 mW")+"claimed.exclusion = "+claimed)
		if r.Claims[0].Agrees != agrees || r.Verdict != pass {
			t.Errorf("%s: %+v", claimed, r.Claims[0])
		}
	}
}

// RSS-102 exempts 3 mW at 2450 MHz and 5 mm in Issue 6, and 4 mW in Issue 5. Step a) allows 9.58 mW there.
func TestALimitOneWholeUnitOffDisagrees(t *testing.T) {
	for _, c := range []struct {
		market, claimed string
		agrees          bool
	}{{"[ised]", "3 mW", true}, {"[ised]", "4 mW", false}, {d01, "10 mW", true}, {d01, "9 mW", true}} {
		r := assessText(t, file(at5mm+c.market, "frequency = 2450 MHz; power = 1 mW; gain = 0 dBi")+`claimed.threshold = "`+c.claimed+`"`)
		if r.Claims[0].Agrees != c.agrees {
			t.Errorf("%s: %+v", c.claimed, r.Claims[0])
		}
	}
}

func TestDisputesComeWorstFirstAndStayOutOfTheExhibit(t *testing.T) {
	r := assessTable(t, at20cm+"[simultaneous]; never = One at a time.", `Mode,Frequency (MHz),Power (dBm),Gain (dBi),S (mW/cm2),Result
High,2450,20,3,0.39712,Pass
Low,2450,20,3,0.01989,Pass
Right,2450,20,3,0.03969,Pass
Over,2450,30,9,0.19894,Pass`)
	var order []string
	for _, c := range r.Disputed() {
		order = append(order, c.Transmitter.Name+" "+c.Claimed.Text)
	}
	if got, want := strings.Join(order, "; "), "Over 0.19894 mW/cm²; Over Pass; Low 0.01989 mW/cm²; High 0.39712 mW/cm²"; got != want {
		t.Errorf("got %s\nwant %s", got, want)
	}
	if r.Verdict != exceeds || strings.Contains(exhibit(t, r), "0.397") || !strings.Contains(r.Warnings.Error(), "row 3, column E (S (mW/cm2)): 0.01989 mW/cm² is given") {
		t.Errorf("%s, with the warnings\n%v", r.Verdict, r.Warnings)
	}
}

func TestAClaimNeedsItsUnit(t *testing.T) {
	for _, claimed := range []string{`power_density = 0.03`, `eirp = "3 dBi"`, `ratio = "low"`, `density = "1 W/m²"`} {
		_, err := tryAssess(file(at20cm, ble+"eirp = 1 W") + "claimed = { " + claimed + " }")
		if err == nil || !strings.Contains(err.Error(), "test.toml:9: error: transmitter.claimed.") {
			t.Errorf("%s: %v", claimed, err)
		}
	}
}
