package words

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
)

var (
	bracketed   = lazy.Compile(`[(\[]([^()\[\]]*)[)\]]`)
	spacedSlash = lazy.Compile(` ?/ ?`)
	// otherUnit is too short to be told from a word, unless it stands in brackets.
	otherUnit = lazy.Compile(`[(\[](?:[mμu]?s|sec|min|minutes?|mA|mV|Ω|ohms?|deg|°|ppm)[)\]]`)
)

func (h *Heading) setUnit(unit printed.Unit) {
	h.Unit.Unit = unit
	if h.Key == "" || h.Unit.Spelling == "" {
		h.Unit.Spelling = unit.Name
	}
}

// takeUnit prefers a unit in brackets, and the last of several. It returns the other words.
func (h *Heading) takeUnit(text string) string {
	text = strings.ReplaceAll(text, "dB(", "(dB")
	all := bracketed().FindAllStringSubmatchIndex(text, -1)
	for _, m := range slices.Backward(all) {
		unit, known := printed.UnitOf(text[m[2]:m[3]])
		if known && !isOnlyAWord(unit) {
			h.setUnit(unit)
			return text[:m[0]] + " " + text[m[1]:]
		}
	}
	isSeparator := func(r rune) bool { return strings.ContainsRune(" _,;:@()[]", r) }
	tokens := strings.FieldsFunc(spacedSlash.ReplaceAllString(text, "/"), isSeparator)
	for i, token := range slices.Backward(tokens) {
		rest, unit, known := unitAtEnd(token)
		if known && !isOnlyAWord(unit) {
			h.setUnit(unit)
			tokens[i] = rest
			return strings.Join(tokens, " ")
		}
	}
	switch {
	case slices.ContainsFunc(bracketed().FindAllString(text, -1), isNumericUnit) && h.isAboutGainAlone(text):
		h.setUnit(printed.MustUnit("numeric"))
	case otherUnit.MatchString(text):
		h.setUnit(printed.MustUnit("mbps"))
		text = otherUnit.ReplaceAllString(text, " ")
	}
	return text
}

// isOnlyAWord is true of "numeric" and "linear", which are also said of a threshold or a duty cycle.
func isOnlyAWord(unit printed.Unit) bool { return unit.Dimension == printed.Gain && !unit.InDecibels() }

func isNumericUnit(text string) bool {
	unit, known := printed.UnitOf(text)
	return known && isOnlyAWord(unit)
}

func (h *Heading) isAboutGainAlone(text string) bool {
	said := Concepts(text)
	return said.Says(Gain, Antenna) && !said.Says(Power)
}

// unitAtEnd reads "dBm" and "Power/dBm", but not the end of an unknown unit such as "dBm/kHz".
func unitAtEnd(token string) (rest string, unit printed.Unit, known bool) {
	unit, known = printed.UnitOf(token)
	if known {
		return "", unit, true
	}
	rest, spelling, _ := strings.Cut(token, "/")
	_, startsWithUnit := printed.UnitOf(rest)
	unit, known = printed.UnitOf(spelling)
	return rest, unit, known && !startsWithUnit
}

// IsUnit reports a cell that holds a unit and nothing else.
func IsUnit(text string, keys []Key) bool {
	_, known := printed.UnitOf(text)
	bare := strings.Trim(text, "()[] ")
	return known || otherUnit.MatchString("("+bare+")") ||
		slices.ContainsFunc(keys, func(k Key) bool { return k.TakesUnit != nil && k.TakesUnit(bare) })
}
