package table

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// heading is what the text above a column says.
type heading struct {
	text     string
	concepts concepts
	unit     printed.Unit
	spelling string            // of the unit, for the key's own parser
	at       quantity.Distance // as in "S at 20 cm"
	market   string
	symbol   string // its one word, such as "r" or "pmax"
	numbered bool   // as in "Ant 1" or "Chain 0"
	own      *Key   // whose own heading it is
}

const longestHeading = 300 // bytes

var (
	footnote    = lazy.Compile(`(?i)#\d|[*†‡]+\d?|[(\[]\s*(?:see )?note\s*\d*\s*[)\]]|[(\[]\d[)\]]`)
	atDistance  = lazy.Compile(`(?i)(?:\b[rd] ?= ?)?(\d+(?:[.,]\d+)? ?(?:mm|cm|m))(?:$|[^\w/²])`)
	namedFigure = lazy.Compile(`(?i)\d+(?:\.\d+)? ?-?(?:[kmg]hz|g)\b`) // as in "2.4 GHz gain" and "1-g SAR"
	bracketed   = lazy.Compile(`[(\[]([^()\[\]]*)[)\]]`)
	dotted      = lazy.Compile(`(?i)\be\. ?(i\. ?)?r\. ?p\b\.?`)
	spacedSlash = lazy.Compile(` ?/ ?`)
	humps       = lazy.Compile(`([a-z]{2})([A-Z][a-z]|EIRP|ERP)`)
	gluedUnit   = lazy.Compile(`([a-z]{3})(dB[mid]|mW|[MG]Hz)\b`)
	wordPattern = lazy.Compile(`\pL+`)
	portNumber  = lazy.Compile(`(?i)\b(?:ant|antenna|chain|port|core|path|tx)[ ._#-]*(?:\d|[a-d])\b`)
	overLimit   = lazy.Compile(`(?i)/ ?\w{0,3} ?lim|% ?of|of (?:the )?(?:mpe )?limit`)
	plusSign    = lazy.Compile(`(?i)\+ ?[a-z]|\bw/ `)
	capitalMega = lazy.Compile(`\bMW\b`)
)

// readHeading finds a heading's unit and concepts. It takes any text.
func readHeading(text string, keys []Key) heading {
	h := heading{text: strings.Join(strings.Fields(text), " "), unit: printed.NoUnit}
	if len(h.text) > longestHeading {
		return h
	}
	rest := strings.Join(strings.Fields(norm.NFKC.String(strings.NewReplacer("¹", "", "³", "").Replace(h.text))), " ")
	h.own, h.spelling = ownHeading(rest, keys)
	h.numbered = portNumber.MatchString(rest)
	if overLimit.MatchString(rest) {
		h.concepts |= ratio
	}
	if plusSign.MatchString(rest) {
		h.concepts |= including
	}
	if strings.Contains(rest, "±") || strings.Contains(rest, "+/-") {
		h.concepts |= tolerance
	}
	if rest == "#" {
		h.concepts |= serial
	}
	m := atDistance().FindStringSubmatchIndex(rest)
	if m != nil {
		h.at, _ = quantity.ParseDistance(rest[m[2]:m[3]])
		rest = rest[:m[0]] + " " + rest[m[3]:]
	}
	rest = dotted().ReplaceAllStringFunc(rest, func(name string) string { return strings.NewReplacer(".", "", " ", "").Replace(name) + " " })
	rest = gluedUnit.ReplaceAllString(namedFigure.ReplaceAllString(footnote.ReplaceAllString(rest, " "), " "), "$1 $2")
	rest = h.takeUnit(rest)
	words := wordPattern().FindAllString(strings.ToLower(humps.ReplaceAllString(rest, "$1 $2")), -1)
	h.concepts |= theDictionary().read(words)
	if len(words) == 1 {
		h.symbol = words[0]
	}
	h.market = marketOf(words)
	if h.unit.Dimension == printed.Bare && (h.concepts.any(gain) && h.concepts.any(numeric|ratio) || h.concepts == antenna|numeric) {
		h.setUnit(printed.MustUnit("numeric"))
	}
	if h.spelling == "mW" && capitalMega.MatchString(h.text) { // which the product then weighs
		h.spelling = "MW"
	}
	return h
}

func (h *heading) setUnit(unit printed.Unit) {
	h.unit = unit
	if h.own == nil || h.spelling == "" {
		h.spelling = unit.Name
	}
}

// takeUnit prefers a unit in brackets, and the last of several. It returns the other words.
func (h *heading) takeUnit(text string) string {
	text = strings.ReplaceAll(text, "dB(", "(dB")
	all := bracketed().FindAllStringSubmatchIndex(text, -1)
	for i := len(all) - 1; i >= 0; i-- {
		unit, known := printed.UnitOf(text[all[i][2]:all[i][3]])
		if known {
			h.setUnit(unit)
			return text[:all[i][0]] + " " + text[all[i][1]:]
		}
	}
	tokens := strings.FieldsFunc(spacedSlash.ReplaceAllString(text, "/"), func(r rune) bool { return strings.ContainsRune(" _,;:@()[]", r) })
	for i := len(tokens) - 1; i >= 0; i-- {
		name, spelling := "", tokens[i]
		unit, known := printed.UnitOf(spelling)
		if !known { // "Power/dBm", but not the end of an unknown unit such as "dBm/kHz"
			name, spelling, _ = strings.Cut(tokens[i], "/")
			_, isUnit := printed.UnitOf(name)
			unit, known = printed.UnitOf(spelling)
			known = known && !isUnit
		}
		if known && (unit.Dimension != printed.Gain || unit.InDecibels()) { // "numeric" alone is a word, as in "numeric threshold"
			h.setUnit(unit)
			tokens[i] = name
			break
		}
	}
	return strings.Join(tokens, " ")
}

// marketOf is empty unless the words name exactly one market.
func marketOf(words []string) (market string) {
	for _, word := range words {
		named := marketWords[word]
		if named != "" && market != "" && named != market {
			return ""
		}
		market = cmp.Or(named, market)
	}
	return market
}

var (
	unitInBracket = lazy.Compile(`^([^(\[]+)[(\[](.*)[)\]]\s*(@.*)?$`)
	unitAfterName = lazy.Compile(`^(.+?)(?: in | ?[/,] ?|[ _])([^ _]+)$`)
)

// ownHeading finds the key that a heading names outright, with any unit that the key takes.
func ownHeading(text string, keys []Key) (key *Key, unit string) {
	named := func(name string) *Key {
		name = Squeeze(name)
		for i, k := range keys {
			if Squeeze(k.Name) == name || slices.ContainsFunc(k.Headings, func(h string) bool { return Squeeze(h) == name }) {
				return &keys[i]
			}
		}
		return nil
	}
	whole := named(text)
	if whole != nil {
		return whole, ""
	}
	for _, pattern := range []lazy.Regexp{unitInBracket, unitAfterName} {
		m := pattern.FindStringSubmatch(text)
		if m == nil {
			continue
		}
		key, unit := named(m[1]), strings.TrimSpace(strings.Join(m[2:], " "))
		if key != nil && key.TakesUnit != nil && key.TakesUnit(unit) {
			return key, unit
		}
	}
	return nil, ""
}

// Squeeze drops what does not tell two headings or keys apart: letter case, spaces and punctuation.
func Squeeze(text string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(" _-‐–.:*\n", r) {
			return -1
		}
		return r
	}, strings.ToLower(text))
}
