package proposal

import (
	"regexp"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Radio is a line of [radios].
type Radio struct {
	Name     string
	Patterns []string
}

// families are the technologies whose modes usually take turns in one radio. Wi-Fi's
// bands, and 5G beside LTE, are often on together, so they are kept apart.
var families = []struct{ name, words string }{
	{"5G NR", `\bnr\b|\bfr1\b|\bn\d+\b`},
	{"Cellular", `lte|gsm|gprs|egprs|wcdma|umts|hspa|cdma|\bcat[ .-]?m|nb-?iot|\bpcs\b|\bdcs\b`},
	{"Bluetooth", `bluetooth|\bble\b|\bbt\b|\bbt\d|\bedr\b|dqpsk|8-?dpsk`},
	{"Wi-Fi", `802\.11|wi-?fi|wlan|u-?nii|\b11[abgn]`},
	{"Zigbee", `zigbee|thread|802\.15\.4`},
	{"LoRa", `lora`},
	{"", `^(?:channel \d+ )?[\d.]+ [kmg]hz`}, // rows with one frequency and no name are taken for channels
}

// proposeRadios groups the rows that have no radio of their own by what their names suggest.
func proposeRadios(transmitters []product.Transmitter) (radios []Radio) {
	var patterns []*regexp.Regexp
	for _, family := range families {
		patterns = append(patterns, regexp.MustCompile(`(?i)`+family.words))
	}
	radioOf, members := map[string]string{}, map[string][]string{}
	var order []string
	for _, t := range transmitters {
		at := slices.IndexFunc(patterns, func(p *regexp.Regexp) bool { return p.MatchString(strings.ReplaceAll(t.Name, "_", " ")) })
		if at < 0 || t.Where("radio") != t.Where("") {
			continue
		}
		radio := families[at].name
		if radio == "Wi-Fi" || radio == "" {
			radio = strings.TrimSpace(radio + " " + bandName(t.Band))
		}
		if members[radio] == nil {
			order = append(order, radio)
		}
		radioOf[t.Name], members[radio] = radio, append(members[radio], t.Name)
	}
	const mostPatterns = 100
	for _, radio := range order {
		if len(members[radio]) < 2 {
			continue
		}
		found := patternsFor(members[radio], transmitters, radioOf, mostPatterns)
		if found != nil {
			radios = append(radios, Radio{radio, found})
		}
	}
	return radios
}

func bandName(band quantity.Band) string {
	switch low := band.Low; {
	case low >= 2400 && low <= 2500:
		return "2.4 GHz"
	case low >= 5150 && low < 5925:
		return "5 GHz"
	case low >= 5925 && low <= 7125:
		return "6 GHz"
	case low >= 863 && low <= 928:
		return "900 MHz"
	}
	return band.String()
}

// patternsFor covers some names, and no others, by their first words. It gives nil if that takes too many.
func patternsFor(names []string, all []product.Transmitter, radioOf map[string]string, most int) (patterns []string) {
	radio := radioOf[names[0]]
	starts := func(name, prefix string) bool {
		return len(name) >= len(prefix) && strings.EqualFold(name[:len(prefix)], prefix)
	}
	var prefixes []string
	for _, name := range names {
		if slices.ContainsFunc(prefixes, func(prefix string) bool { return starts(name, prefix) }) {
			continue
		}
		pattern, words := name, strings.Fields(name)
		for n := 1; n <= len(words); n++ {
			prefix := strings.Join(words[:n], " ")
			if !slices.ContainsFunc(all, func(t product.Transmitter) bool { return radioOf[t.Name] != radio && starts(t.Name, prefix) }) {
				pattern, prefixes = prefix+"*", append(prefixes, prefix)
				break
			}
		}
		patterns = append(patterns, pattern)
		if len(patterns) > most || strings.Contains(name, "*") {
			return nil
		}
	}
	return patterns
}
