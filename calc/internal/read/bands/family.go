package bands

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Family is a kind of radio whose modes do not usually transmit simultaneously.
// 5G is apart from the other cellular systems, since it often transmits together with LTE.
type Family string

// The families.
const (
	Cellular  Family = "Cellular"
	NR        Family = "5G NR"
	Bluetooth Family = "Bluetooth"
	WiFi      Family = "Wi-Fi"
	Zigbee    Family = "Zigbee"
	LoRa      Family = "LoRa"
)

// Each pattern matches whole words that name a system. A modulation names none.
var (
	wifi     = lazy.Compile(`802\.11|(?:\b|\dg)(?:wi-?fi|wlan|rlan)|\bu-?nii|\b11(?:[abgn]|a[cx]|be)(?:\b|\d)`)
	families = []struct {
		Family
		words lazy.Regexp
	}{
		{WiFi, wifi},
		{Cellular, lazy.Compile(`\b(?:lte|e?-?gsm|e?gprs|w-?cdma|umts|hs[du]?pa|cdma|cat[ .-]?m|nb-?iot|wwan)(?:\b|\d)|\b(?:pcs|dcs|edge) ?\d{3}`)},
		{NR, lazy.Compile(`\b(?:5g)?nr\b|\bfr[12]\b`)},
		{Bluetooth, lazy.Compile(`\b(?:bluetooth|ble|bt|edr)(?:\b|\d)|蓝牙|藍牙`)},
		{Zigbee, lazy.Compile(`\b(?:zigbee|thread)\b|802\.15\.4`)},
		{LoRa, lazy.Compile(`\blora(?:wan)?\b`)},
	}
)

// Families lists the kinds of radio that a text names.
func Families(text string) (found []Family) {
	text = fold(text)
	for _, f := range families {
		if f.words.MatchString(text) {
			found = append(found, f.Family)
		}
	}
	return found
}

// WiFiBand names the band of Wi-Fi that holds a frequency, or gives "".
func WiFiBand(band quantity.Band) string {
	for name, whole := range map[string]quantity.Band{"2.4 GHz": between(2400, 2500), "5 GHz": unii("1", "4"), "6 GHz": unii("5", "8")} {
		if band.Within(whole) {
			return name
		}
	}
	return ""
}

// modeWords say how one radio is running: its system, band, channel, modulation or rate.
var modeWords = lazy.Compile(`` +
	`(?:ieee ?)?(?:802\.|\b)11 ?[a-z]{0,2}(?:/[a-z]{1,2})*\d*|802\.15\.4|π|` +
	`\d+(?:[.,]\d+)?(?: ?[-–~] ?\d+(?:[.,]\d+)?)? ?(?:[kmg]hz|[km]bps|[gmk]\b|-?d?q?psk|-?qam|(?:tx ?)?slots?|tx\b|x\d)|` +
	`\b(?:u-?nii|bands?|b|n|ch|channel|fdd|tdd|[ve]?ht|he|ax|ac|mcs|sf|class|v|dh|fr|m|nb|le|bt|ble|bluetooth|wi-?fi|` +
	`e?-?gsm|e?gprs|edge|pcs|dcs|lte|w-?cdma|umts|cdma)[ .-]?(?:\d+(?:\.\d+)?[ac]?|[ivx]{1,4})?\b|` +
	`\b(?:wlan|rlan|wwan|nr|hs[du]?pa|cat|iot|edr|br|classic|coded|zigbee|thread|lora(?:wan)?|dts|dss|fhss|dsss|ofdma?|cck|` +
	`pi/?4|[a-z]{0,3}[fpm]sk|qam|rmc|voice|data|mimo|siso|cdd|tx|mode|low|lowest|mid|middle|high|highest|energy)\b`)

var leftOver = lazy.Compile(`[\pL\d]+`)

// Distinction is what a text says besides the mode of a radio, such as "radio 1" in "Radio 1 802.11b CH6".
func Distinction(text string) string {
	found := leftOver().FindAllString(modeWords.ReplaceAllString(fold(text), " "), -1)
	slices.Sort(found)
	return strings.Join(slices.Compact(found), " ")
}
