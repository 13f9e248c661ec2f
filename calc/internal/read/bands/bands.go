// Package bands knows the names of radio bands, and which kind of radio a name speaks of.
// The sources of bands.csv are in docs/tables.md.
package bands

import (
	_ "embed"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Named is a band that has a name. A band that is used in one direction only has a zero range for the other.
type Named struct{ Uplink, Downlink quantity.Band }

//go:embed bands.csv
var list string

// byName has keys such as "lte 12", "nr n78" and "u-nii 2a".
var byName = sync.OnceValue(func() map[string]Named {
	index := map[string]Named{}
	for line := range strings.Lines(strings.ToLower(list)) {
		cells := strings.Split(strings.TrimSpace(line), ",")
		var edges [4]quantity.Frequency
		for i := range edges {
			megahertz, _ := strconv.ParseFloat(cells[2+i], 64) // an empty cell is 0
			edges[i] = quantity.Frequency(megahertz)
		}
		index[cells[0]+" "+cells[1]] = Named{between(edges[0], edges[1]), between(edges[2], edges[3])}
	}
	return index
})

func between(low, high quantity.Frequency) quantity.Band { return quantity.Band{Low: low, High: high} }

// Cover is the narrowest band that holds two others. A zero band adds nothing.
func Cover(a, b quantity.Band) quantity.Band {
	switch {
	case a.High == 0:
		return b
	case b.High == 0:
		return a
	}
	return between(min(a.Low, b.Low), max(a.High, b.High))
}

// widest is how far apart, as a ratio, the channels of one band can lie.
const widest = 1.3

// Near reports whether two frequencies can be channels of one band.
func Near(a, b quantity.Band) bool { return max(a.Low, b.Low) <= widest*min(a.Low, b.Low) }

func fold(name string) string {
	return strings.ToLower(strings.NewReplacer("_", " ", "\n", " ").Replace(norm.NFKC.String(name)))
}

var (
	gsmBand    = lazy.Compile(`\b(?:e-?)?(?:gsm|gprs|edge|pcs|dcs)[ -]?((?:(?:850|900|1800|1900)(?: ?[/,&+] ?)?)+)\b`)
	umtsSystem = lazy.Compile(`\b(?:w-?cdma|umts|hs[du]?pa)`)
	lteSystem  = lazy.Compile(`\b(?:lte|e-?utra|cat[ .-]?(?:m1?|nb[12]?)\b|nb-?iot|emtc)`)
	nrSystem   = lazy.Compile(`\b(?:5g ?)?nr\b|\bfr[12]\b|^(?:5g )?(?:band )?n\d+$`)
	bandNumber = lazy.Compile(`(?:\b|lte)(?:bands?|b|fdd|tdd)[ .-]?(\d{1,3}(?: ?[/,&+] ?b?\d{1,3})*)(?:$|[^\d.a-z])|\b(?:lte|wcdma|umts)[ -](\d{1,2})$`)
	roman      = lazy.Compile(`\b(?:w-?cdma|umts|hs[du]?pa|band|fdd)[ -]?([ivx]{1,4}(?: ?[/,&+] ?[ivx]{1,4})*)\b`)
	nrNumber   = lazy.Compile(`\bn\d{1,3}\b`)
	uniiNumber = lazy.Compile(`\bu-?nii[ -]?(?:band )?(\d[ac]?(?: ?[/,&+] ?\d[ac]?)*)\b`)
	listed     = lazy.Compile(`\d+[ac]?`)
	gigahertz  = lazy.Compile(`(?:^|[^\d.,])(2[.,]4|5[.,][1-8]|5|6) ?g(?:hz)?(?:$|[^a-z]|wi|wl)`)
	wifiLetter = lazy.Compile(`(?:802\.|\b)11 ?([a-z]{1,2}(?: ?/ ?[a-z]{1,2})*)(?:$|[^a-z])`)
)

var romans = strings.Fields("i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix")

// Find gives the band that a name stands for. A name of several bands gives the range that covers them.
func Find(name string) (Named, bool) {
	if !strings.ContainsFunc(name, unicode.IsLetter) {
		return Named{}, false
	}
	name = fold(name)
	keys := cellularKeys(name)
	if keys == nil {
		band := unlicensed(name)
		return Named{Uplink: band}, band.High > 0
	}
	var all Named
	for _, key := range keys {
		named, known := byName()[key]
		if !known {
			return Named{}, false
		}
		all = Named{Cover(all.Uplink, named.Uplink), Cover(all.Downlink, named.Downlink)}
	}
	return all, true
}

func cellularKeys(name string) (keys []string) {
	for _, m := range gsmBand().FindAllStringSubmatch(name, -1) {
		for _, number := range listed().FindAllString(m[1], -1) {
			keys = append(keys, "gsm "+number)
		}
	}
	var numbers []string
	for _, m := range bandNumber().FindAllStringSubmatch(name, -1) {
		numbers = append(numbers, listed().FindAllString(m[1]+m[2], -1)...)
	}
	for _, m := range roman().FindAllStringSubmatch(name, -1) {
		for numeral := range strings.FieldsFuncSeq(m[1], func(r rune) bool { return !unicode.IsLetter(r) }) {
			numbers = append(numbers, strconv.Itoa(slices.Index(romans, numeral)+1))
		}
	}
	for _, number := range numbers {
		n, _ := strconv.Atoi(number)
		switch {
		case lteSystem.MatchString(name):
			keys = append(keys, "lte "+strconv.Itoa(n))
		case umtsSystem.MatchString(name) && n >= 1 && n <= len(romans):
			keys = append(keys, "umts "+romans[n-1])
		case nrSystem.MatchString(name):
			keys = append(keys, "nr n"+number)
		}
	}
	// Beside Wi-Fi, n20 and n40 are channel widths. Alone they may be too.
	isWidth := name == "n20" || name == "n40"
	if nrSystem.MatchString(name) && !wifi.MatchString(name) && !isWidth {
		for _, number := range nrNumber().FindAllString(name, -1) {
			keys = append(keys, "nr "+number)
		}
	}
	return keys
}

// ism is the 2.4 GHz band of 47 CFR §15.247.
var ism = between(2400, 2483.5)

func unii(parts ...string) (band quantity.Band) {
	for _, part := range parts {
		band = Cover(band, byName()["u-nii "+part].Uplink)
		if part == "2" {
			band = Cover(band, unii("2a", "2c"))
		}
	}
	return band
}

// unlicensed reads the names of Wi-Fi and Bluetooth. "Band 1" is not read, since labs count those bands in two ways.
func unlicensed(name string) (band quantity.Band) {
	for _, m := range uniiNumber().FindAllStringSubmatch(name, -1) {
		band = Cover(band, unii(listed().FindAllString(m[1], -1)...))
	}
	if band.High > 0 {
		return band
	}
	for _, m := range gigahertz().FindAllStringSubmatch(name, -1) {
		band = Cover(band, nearGigahertz(strings.ReplaceAll(m[1], ",", "."), wifi.MatchString(name)))
	}
	switch families := Families(name); {
	case band.High > 0:
		return band
	case slices.Equal(families, []Family{Bluetooth}):
		return ism
	case !slices.Equal(families, []Family{WiFi}):
		return quantity.Band{}
	}
	return byLetter(name)
}

func nearGigahertz(number string, isWiFi bool) quantity.Band {
	switch {
	case number == "2.4":
		return ism
	case number == "5.1", number == "5.2":
		return unii("1")
	case number == "5.3":
		return unii("2a")
	case number == "5.4", number == "5.5", number == "5.6":
		return unii("2c")
	case number == "5.7", number == "5.8":
		return unii("3", "4")
	case number == "5" && isWiFi:
		return unii("1", "4")
	case number == "6" && isWiFi:
		return unii("5", "8")
	}
	return quantity.Band{}
}

// byLetter gives no range for 802.11n, ax and be, which run in several bands.
func byLetter(name string) (band quantity.Band) {
	for _, m := range wifiLetter().FindAllStringSubmatch(name, -1) {
		for letter := range strings.SplitSeq(strings.ReplaceAll(m[1], " ", ""), "/") {
			switch letter {
			case "b", "g":
				band = Cover(band, ism)
			case "a", "ac":
				band = Cover(band, unii("1", "4"))
			}
		}
	}
	return band
}
