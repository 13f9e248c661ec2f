// Package words reads the words and the unit of a heading, a title or a cell. It decides nothing.
package words

import (
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Heading is what the text above a column says.
type Heading struct {
	Set
	Text string
	Unit Unit
	Key  string // of a transmitter, if this is the key's own heading

	At       quantity.Distance // as in "S at 20 cm"
	Market   string
	Symbol   string  // its only word, such as "r" or "pmax"
	Port     string  // "1" for "Ant 1", or "aux"
	Grams    int     // over which a SAR is averaged
	Fraction float64 // as in "50 % of the limit"
	Rest     string  // the words and numbers that are not known
}

// Unit is a unit, and its spelling for a key's own parser.
type Unit struct {
	printed.Unit
	Spelling string
}

// NoUnit is that of a bare number.
var NoUnit = Unit{Unit: printed.NoUnit}

// UnitNamed is for a spelling in the source code.
func UnitNamed(name string) Unit { return Unit{printed.MustUnit(name), name} }

const longestHeading = 300 // bytes

var (
	footnote    = lazy.Compile(`(?i)#\d|[*†‡]+\d?|[(\[]\s*(?:see )?note\s*\d*\s*[)\]]|[(\[]\d[)\]]`)
	raisedMark  = lazy.Compile(`([^m⁻])²|[¹³⁴-⁹ᵃ①-⒇]`)
	atDistance  = lazy.Compile(`(?i)(?:\b[rd] ?= ?)?(\d+(?:[.,]\d+)? ?(?:mm|cm|m))(?:$|[^\w/²])`)
	mass        = lazy.Compile(`(?i)(?:^|[^\d.])(10?) ?-?(?:g|grams?)\b`)
	bandNumber  = lazy.Compile(`(?i)\d+(?:\.\d+)? ?-?(?:[kmg]hz|g)\b`) // as in "2.4 GHz gain"
	percentage  = lazy.Compile(`(\d+(?:\.\d+)?) ?%`)
	perLength   = lazy.Compile(`(?i)(dB) ?(?:/|per) ?\d* ?(?:m|ft|feet|foot|meters?|metres?)\b|\bper \d* ?(?:m|ft|feet|foot|meters?|metres?)\b`)
	perPort     = lazy.Compile(`(?i)/ ?(port|chain|ant(?:enna)?|carrier|element|branch|path|tx)\b`)
	dotted      = lazy.Compile(`(?i)\be\. ?(i\. ?)?r\. ?p\b\.?`)
	humps       = lazy.Compile(`([a-z]{2})([A-Z][a-z]|EIRP|ERP)`)
	gluedUnit   = lazy.Compile(`([a-z]{3})(dB[mid]|mW|[MG]Hz)\b`)
	wordPattern = lazy.Compile(`[\p{Latin}\p{Greek}\p{Cyrillic}]+|[\pLー]+`)
	number      = lazy.Compile(`\d+(?:\.\d+)?`)
	overLimit   = lazy.Compile(`(?i)/ ?\w{0,3} ?(?:lim|threshold|p_?th)|% ?of|of (?:the )?(?:mpe )?limit`)
	plusSign    = lazy.Compile(`(?i)\+ ?[a-z]|\bw/ `)
	capitalMega = lazy.Compile(`\bMW\b`)
)

// Read finds a heading's unit and concepts. It takes any text.
func Read(text string, keys []Key) Heading {
	h := Heading{Text: strings.Join(strings.Fields(text), " "), Unit: NoUnit}
	if len(h.Text) > longestHeading {
		return h
	}
	rest := strings.ReplaceAll(h.Text, "⁻¹", "-1")
	rest = strings.Join(strings.Fields(norm.NFKC.String(raisedMark.ReplaceAllString(rest, "$1"))), " ")
	h.Key, h.Unit.Spelling = keyHeaded(rest, keys)
	h.readSigns(rest)
	rest = h.takeNumbers(rest)
	rest = dotted().ReplaceAllStringFunc(rest, func(name string) string {
		return strings.NewReplacer(".", "", " ", "").Replace(name) + " "
	})
	rest = h.takeUnit(gluedUnit.ReplaceAllString(rest, "$1 $2"))
	h.readWords(rest)
	saysFactor := h.Says(Gain) && h.Says(Numeric, Factor, Ratio) || h.Set == SetOf(Antenna, Numeric)
	if h.Unit.Dimension == printed.Bare && saysFactor {
		h.setUnit(printed.MustUnit("numeric"))
	}
	if h.Unit.Spelling == "mW" && capitalMega.MatchString(h.Text) { // the product decides what that means
		h.Unit.Spelling = "MW"
	}
	return h
}

func (h *Heading) add(c Concept) { h.Set = h.With(SetOf(c)) }

func (h *Heading) readSigns(text string) {
	var isTotal bool
	h.Port, isTotal = PortIn(text)
	for concept, isSaid := range map[Concept]bool{
		Total:     isTotal,
		Ratio:     overLimit.MatchString(text),
		Including: plusSign.MatchString(text) && !isTotal,
		Tolerance: strings.Contains(text, "±") || strings.Contains(text, "+/-"),
		Serial:    text == "#",
		Count:     strings.HasPrefix(text, "#") && len(text) > 1,
		Each:      perPort.MatchString(text),
		PerLength: perLength.MatchString(text),
	} {
		if isSaid {
			h.add(concept)
		}
	}
}

// takeNumbers reads the numbers that have a meaning of their own, and returns the text without them.
func (h *Heading) takeNumbers(text string) string {
	text = perPort.ReplaceAllString(perLength.ReplaceAllString(text, "$1"), " $1")
	at := atDistance().FindStringSubmatchIndex(text)
	if at != nil {
		h.At, _ = quantity.ParseDistance(text[at[2]:at[3]])
		text = text[:at[0]] + " " + text[at[3]:]
	}
	grams := mass.FindStringSubmatch(text)
	if grams != nil {
		h.Grams, _ = strconv.Atoi(grams[1])
		text = mass.ReplaceAllString(text, " ")
	}
	share := percentage.FindStringSubmatch(text)
	if share != nil {
		percent, _ := strconv.ParseFloat(share[1], 64)
		h.Fraction, text = percent/100, percentage.ReplaceAllString(text, " ")
	}
	h.Rest = strings.ToLower(strings.Join(bandNumber().FindAllString(text, -1), " "))
	return bandNumber.ReplaceAllString(footnote.ReplaceAllString(text, " "), " ")
}

func (h *Heading) readWords(text string) {
	words := wordPattern().FindAllString(strings.ToLower(humps.ReplaceAllString(text, "$1 $2")), -1)
	concepts, unknown := theDictionary().read(words)
	h.Set = h.With(concepts)
	if len(words) == 1 {
		h.Symbol = words[0]
	}
	unknown = append(unknown, number().FindAllString(text, -1)...)
	h.Rest = strings.TrimSpace(h.Rest + " " + strings.Join(unknown, " "))
	markets := MarketsIn(text)
	if len(markets) == 1 {
		h.Market = markets[0]
	}
}

// IsAboutAQuantity reports a heading with the word for a quantity, or with a unit.
func (h Heading) IsAboutAQuantity() bool {
	return h.Meets(Quantities) || h.Unit.Dimension&^(printed.Bare|printed.Other) != 0
}

// IsAboutAPower reports a heading under which the power of a transmitter could stand.
func (h Heading) IsAboutAPower() bool {
	return h.Unit.Dimension == printed.Power || h.Says(Power, EIRP, ERP, TuneUp) && !h.Says(Foreign, Setting)
}

// Concepts gives the concepts of a title or a note, however long it is.
func Concepts(text string) Set {
	const mostWords = 200
	found, _ := theDictionary().read(wordPattern().FindAllString(strings.ToLower(norm.NFKC.String(text)), mostWords))
	return found
}
