package sheet

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
)

// Raised text is an exponent or a footnote mark. It must never join a number: 915¹ is not 9151.

var (
	raisedRun   = lazy.Compile(`[⁰¹²³⁴-⁾①-⒇ᵃᵇᶜᵈᵉ]+`)
	timesTen    = lazy.Compile(`\d ?[xX×*·] ?10$`)
	loneTen     = lazy.Compile(`(?:^|[^\d.,])10$`)
	wholeNumber = lazy.Compile(`^[-+]?\d+$`)
)

const raisedOrMark = "the raised digit after 10 may be an exponent or a footnote mark; type the number without it"

// raise writes a workbook's raised text with raised characters. What has none can only be a mark.
func raise(text string) string {
	const plain, raised = "0123456789+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻"
	var b strings.Builder
	for _, r := range strings.TrimSpace(text) {
		at := strings.IndexRune(plain, r)
		if at < 0 {
			return "ᵃ"
		}
		b.WriteRune([]rune(raised)[len([]rune(plain[:at]))])
	}
	return b.String()
}

// withoutMarks drops the footnote marks from a number, and writes its exponent with ^.
func withoutMarks(text string) (clean, fault string) {
	if !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		return text, ""
	}
	isNumber := startsAsNumber(text)
	from := 0
	for _, run := range raisedRun().FindAllStringIndex(text, maxRaised) {
		clean += text[from:run[0]]
		mark := text[run[0]:run[1]]
		digits := strings.ReplaceAll(norm.NFKC.String(mark), "−", "-")
		isExponent := wholeNumber.MatchString(digits)
		afterDigit := strings.TrimRight(clean, "0123456789") != clean
		switch {
		case isExponent && timesTen.MatchString(clean):
			clean += "^" + digits
		case isExponent && digits[0] == '-' && loneTen.MatchString(clean):
			clean = strings.TrimSuffix(clean, "10") + "1e" + digits
		case isExponent && digits != "1" && clean == "10":
			clean, fault = clean+mark, raisedOrMark
		case isPartOfUnit(clean, digits), !isNumber && !afterDigit && mark != "ᵃ":
			clean += mark
		default:
			clean += " "
		}
		from = run[1]
	}
	return strings.TrimSpace(clean + text[from:]), fault
}

const maxRaised = 64 // in one cell

func startsAsNumber(text string) bool {
	first := strings.IndexFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
	return first >= 0 && text[first] >= '0' && text[first] <= '9'
}

// isPartOfUnit reports the exponent of m² or m⁻¹.
func isPartOfUnit(before, digits string) bool {
	isLength := strings.HasSuffix(before, "m") && !strings.HasSuffix(before, "dBm")
	isPerArea := digits == "2" && strings.Contains(before, "/")
	return isLength && (isPerArea || digits == "-1" || digits == "-2")
}
