package words

import (
	"cmp"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
)

const portWord = `(?:ant(?:enna|enne)?|chain|port|core|path|tx|rf|j|天线|天線|アンテナ|안테나)`

var (
	port = lazy.Compile(`(?i)(?:^|[^\pL])` + portWord + `(?:[ ._#-]*(\d{1,2})|[ ._#-]+([a-d]))(?:$|[^\pL\d.])` +
		`|\b(main|aux(?:iliary)?|primary|secondary|div(?:ersity)?)\b`)
	severalPorts = lazy.Compile(`(?i)` + portWord + `[ ._#-]*[\da-d](?: ?[+&] ?` + portWord + `?[ ._#-]*[\da-d])+|\bmain ?[+&] ?aux\b`)
	severalOn    = lazy.Compile(`(?i)mimo|\b(?:cdd|stbc|sdm|txbf|bf|beamforming|[2-8] ?x ?[2-8]|[2-8] ?tx|[2-8]t[2-8]r|[2-8] ?ss)\b`)
	chainCount   = lazy.Compile(`(?i)\b(\d{1,2})(?: ?x ?\d{1,2}| ?tx|t\d{1,2}r)\b`)
	slotCount    = lazy.Compile(`(?i)slot|gprs|edge|gsm`)
)

// PortIn finds the antenna port that a heading or a name speaks of, such as "Ant 1". Some speak of several together.
func PortIn(text string) (name string, isTotal bool) {
	if severalPorts.MatchString(text) {
		return "", true
	}
	m := port.FindStringSubmatch(text)
	if m == nil {
		return "", false
	}
	return strings.ToLower(cmp.Or(m[1], m[2], m[3])), false
}

// WithoutPorts is a name less the ports that it speaks of.
func WithoutPorts(text string) string {
	return strings.Join(strings.Fields(port.ReplaceAllString(severalPorts.ReplaceAllString(text, " "), " ")), " ")
}

// SaysMIMO reports a mode in which several chains transmit together.
func SaysMIMO(text string) bool {
	text = strings.ReplaceAll(text, "_", " ")
	return severalOn.MatchString(text) && !slotCount.MatchString(text)
}

// ChainsIn is the highest number of chains in a name such as "4x4" or "2TX", or "".
func ChainsIn(text string) (count string) {
	if slotCount.MatchString(text) {
		return ""
	}
	for _, m := range chainCount().FindAllStringSubmatch(strings.ReplaceAll(text, "_", " "), -1) {
		if len(m[1]) > len(count) || len(m[1]) == len(count) && m[1] > count {
			count = m[1]
		}
	}
	return count
}

var marketStandards = []struct {
	market string
	number lazy.Regexp
}{
	{"fcc", lazy.Compile(`\b(?:1\.13(?:07|10)|2\.109[13]|447498)\b`)},
	{"ised", lazy.Compile(`(?i)safety code 6`)},
	{"eu", lazy.Compile(`(?i)\bEN ?(?:IEC )?(?:62311|62479|5066[35]|50385)|1999/519|2014/53`)},
}

// MarketsIn lists the markets that a text names, by a word or by one of their standards.
func MarketsIn(text string) (markets []string) {
	add := func(market string) {
		if market != "" && !slices.Contains(markets, market) {
			markets = append(markets, market)
		}
	}
	for _, word := range wordPattern().FindAllString(strings.ToLower(text), -1) {
		add(marketWords[word])
	}
	if !HasDigit(text) {
		return markets
	}
	borrowsEuropeanStandards := slices.Contains(markets, "uk") || slices.Contains(markets, "au")
	for _, standard := range marketStandards {
		if standard.number.MatchString(text) && !(standard.market == "eu" && borrowsEuropeanStandards) {
			add(standard.market)
		}
	}
	return markets
}

// Use is whose exposure a text speaks of.
type Use struct{ General, Occupational, Body, Extremity bool }

var (
	ofGeneral      = lazy.Compile(`(?i)general|uncontrolled|public|allgemein`)
	ofOccupational = lazy.Compile(`(?i)occupational|\bcontrolled|workers?\b`)
	ofBody         = lazy.Compile(`(?i)\b(?:head|body|face)\b|(?:^|[^\d.])1 ?-?g\b`)
	ofExtremity    = lazy.Compile(`(?i)extremit|\b(?:limbs?|wrists?|hands?|handheld|ankles?)\b|\b10 ?-?g\b`)
)

// UseIn reads a title or a row's words.
func UseIn(text string) Use {
	return Use{ofGeneral.MatchString(text), ofOccupational.MatchString(text), ofBody.MatchString(text), ofExtremity.MatchString(text)}
}
