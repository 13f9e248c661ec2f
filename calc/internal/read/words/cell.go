package words

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
)

// IsBlank reports a cell that is empty, or says that it has no value.
func IsBlank(text string) bool {
	if strings.Trim(text, "-–—_/\\:`／－") == "" {
		return true
	}
	isIt := func(word string) bool { return strings.EqualFold(text, word) }
	return len(text) <= len("n.a.") && (isIt("n/a") || isIt("na") || isIt("n.a."))
}

// HasDigit reports whether a text holds a digit.
func HasDigit(text string) bool { return strings.ContainsFunc(text, unicode.IsDigit) }

// IsPlainNumber reports a text that holds nothing but digits, points and minus signs, as most cells do.
func IsPlainNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789.-") == "" }

var (
	lettered     = lazy.Compile(`[\pL%°][\pL/²^]*(?:2\b)?`)
	footnoteMark = lazy.Compile(`(?i)\s?(?:[*†‡]+\d?|\(?note ?\d*\)?|#\d|\[\d\])$`)
	withinNumber = []string{"e", "x", "to", "at", "s", "ms", "us", "µs", "min", "max", "typ"}
)

const longestNumber = 200 // bytes

// WithoutFootnote drops a mark such as * or (Note 1) from the end of a number.
func WithoutFootnote(text string) string {
	if !strings.ContainsAny(text, "*†‡#Nn[") || IsBlank(text) || strings.Contains(text, "*10") {
		return text
	}
	return footnoteMark.ReplaceAllString(text, "")
}

// LooksNumeric reports a number, with any unit, tolerance or range. "802.11b" and "2.4G" are none.
func LooksNumeric(text string) bool {
	if len(text) > longestNumber || !HasDigit(text) {
		return false
	}
	firstLetter := strings.IndexFunc(text, unicode.IsLetter)
	if firstLetter < 0 {
		return true
	}
	if firstLetter < strings.IndexFunc(text, unicode.IsDigit) { // as in "CH01" and "(W/m2)"
		return false
	}
	for _, word := range lettered().FindAllString(WithoutFootnote(text), -1) {
		_, isUnit := printed.UnitOf(word)
		if !isUnit && !slices.Contains(withinNumber, strings.ToLower(word)) {
			return false
		}
	}
	return true
}

// UnitIn finds the first unit in a number.
func UnitIn(text string) (printed.Unit, bool) {
	if IsPlainNumber(text) || !LooksNumeric(text) {
		return printed.Unit{}, false
	}
	for _, word := range lettered().FindAllString(text, -1) {
		unit, known := printed.UnitOf(word)
		if known {
			return unit, true
		}
	}
	return printed.Unit{}, false
}

func verdictWord(text string) string {
	return "|" + strings.ToLower(strings.TrimRight(norm.NFKC.String(text), ". ")) + "|"
}

// IsVerdict reports a cell such as Pass, Fail, Yes or No.
func IsVerdict(text string) bool {
	return text != "" && strings.Contains("|yes|no|"+passWords+"|"+failWords+"|", verdictWord(text))
}

// Passes reads a verdict. Yes and No mean what the heading asks: "Exempt?" or "SAR test required?".
func (h Heading) Passes(text string) (passes, known bool) {
	word := verdictWord(text)
	switch {
	case word != "|yes|" && word != "|no|":
		return strings.Contains("|"+passWords+"|", word), IsVerdict(text)
	case h.Says(Needed):
		return word == "|no|", true
	}
	return word == "|yes|", h.Says(Exemption, Verdict, Safe)
}

var (
	notePattern = lazy.Compile(`(?i)^(?:[*†#(]|\d[.)] |notes?\b|remarks?\b|comments?\b|where\b|conclusion|result|anmerkung|注|备注|備註|備考|비고)`)
	sumPattern  = lazy.Compile(`(?i)\b(?:totals?|sum|summe|gesamt|simultaneous(?:ly)?|combined|co-?locat\w+|aggregate)\b|[∑Σ+]|合计|合計|总计|합계`)
)

// StartsANote reports a text such as "Note: …" or "* …".
func StartsANote(text string) bool { return notePattern.MatchString(text) }

// NamesASum reports a name such as "Total" or "WLAN + BT".
func NamesASum(text string) bool { return sumPattern.MatchString(text) }
