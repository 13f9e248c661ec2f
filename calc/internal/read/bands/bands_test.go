package bands

import "testing"

// The ranges are those of 3GPP TS 36.101 and TS 38.101-1, and of 47 CFR §15.247 and §15.407.
func TestNames(t *testing.T) {
	for name, want := range map[string]string{
		"LTE B12": "699–716 MHz", "lte band 13": "777–787 MHz", "LTE_FDD_2": "1850–1910 MHz", "Cat-M1 B4": "1710–1755 MHz",
		"LTE B2/B4": "1710–1910 MHz", "5G NR n78": "3300–3800 MHz", "n41": "2496–2690 MHz",
		"WCDMA V": "824–849 MHz", "UMTS Band 1": "1920–1980 MHz", "GSM 900": "880–915 MHz", "PCS1900": "1850–1910 MHz",
		"U-NII-2C": "5470–5725 MHz", "802.11b": "2400–2483.5 MHz", "BLE": "2400–2483.5 MHz",
		"LoRa": "", "5G": "", "802.11n": "", "11n20": "", "Wi-Fi n40": "", "Wi-Fi Band 1": "", "B2": "", "LTE B999": "", "2412": "",
	} {
		named, found := Find(name)
		if found != (want != "") || found && named.Uplink.String() != want {
			t.Errorf("%q is %v (%v), want %q", name, named.Uplink, found, want)
		}
	}
}

func TestEveryRangeOfTheListRises(t *testing.T) {
	if len(byName()) < 100 {
		t.Fatalf("the list has only %d bands", len(byName()))
	}
	for name, named := range byName() {
		up, down := named.Uplink, named.Downlink
		if up.Low > up.High || down.Low > down.High || (up.Low == 0) != (up.High == 0) {
			t.Errorf("%s: %v, %v", name, up, down)
		}
	}
}
