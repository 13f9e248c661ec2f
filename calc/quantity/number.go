package quantity

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"golang.org/x/text/unicode/norm"
)

// ErrNoUnit is wrapped by the error for a number that lacks its unit.
var ErrNoUnit = errors.New("the number has no unit")

const longestQuantity = 200 // bytes

var spellings = strings.NewReplacer(
	"+/-", "±", "+ / -", "±", "+-", "±", "-/+", "±", "∓", "±",
	"μ", "u", "〜", "~", "∼", "~", "…", "~", "...", "~", "..", "~",
	"⁄", "/", "∕", "/", "’", "'", "′′", `"`, "′", "'", "”", `"`, "×", "x", ">=", "≥",
)

var raisedTen = lazy.Compile(`[xX×*] ?10[⁻⁺]?[⁰¹²³⁴-⁹]+`)

// plain folds the many ways to type a quantity into lower-case text with single spaces.
func plain(text string) (string, error) {
	if len(text) > longestQuantity {
		return "", errors.New("this is too long to be a quantity")
	}
	if !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		return spellings.Replace(strings.Join(strings.Fields(strings.ToLower(text)), " ")), nil
	}
	if strings.HasPrefix(strings.TrimSpace(text), "\u00ad") { // some PDFs set a minus sign so, but an editor shows nothing
		return "", errors.New("it starts with an invisible hyphen, so type it again, with a minus sign if it has one")
	}
	text = raisedTen().ReplaceAllStringFunc(text, func(power string) string { return strings.Replace(norm.NFKC.String(power), "10", "10^", 1) })
	// Normalising would turn 10³ into 103 and 1½ into 11/2.
	i := strings.IndexFunc(text, func(r rune) bool { return unicode.Is(unicode.No, r) })
	if i >= 0 {
		return "", fmt.Errorf("%q cannot be read as part of a number; write plain digits", []rune(text[i:])[0])
	}
	text = strings.Map(func(r rune) rune {
		switch {
		case r == '〜':
			return r
		case unicode.Is(unicode.Pd, r), r == '−', r == '˗', r == 'ー', r == '\u00ad':
			return '-'
		case unicode.Is(unicode.Cf, r):
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKC.String(text))
	return spellings.Replace(strings.Join(strings.Fields(text), " ")), nil
}

var (
	numberPattern = lazy.Compile(`^([+-]?) ?(\d{1,3}(?:[ ']\d{3})+(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|[.,]\d+)(?:e([+-]?\d+)| ?[x*] ?10(?:\^([+-]?\d+)|(-\d+)))?`)
	grouped       = lazy.Compile(`^[1-9]\d{0,2}(?:(,\d{3})+(\.\d+)?|(\.\d{3})+(,\d+)?)$`)
	groupMarks    = strings.NewReplacer(" ", "", "'", "")
	twoReadings   = lazy.Compile(`^[1-9]\d{0,2},\d{3}$`)
)

// numeral is a number and the text that follows it.
type numeral struct {
	value float64
	other float64 // the value if its comma groups thousands; 0 if it cannot
	step  float64 // the worth of its last digit
	unit  string

	scientific bool // it has a power of ten
}

// read takes a number from the front of plain text.
func read(text string) (numeral, error) {
	text = strings.TrimSpace(text)
	simple, isSimple := readSimple(text)
	if isSimple {
		return simple, nil
	}
	m := numberPattern.FindStringSubmatch(text)
	if m == nil {
		return numeral{}, errors.New("it does not start with a number")
	}
	sign, digits, exponent := m[1], groupMarks.Replace(m[2]), ""
	power := m[3] + m[4] + m[5]
	if power != "" {
		exponent = "e" + power
	}
	r := numeral{unit: strings.TrimSpace(text[len(m[0]):]), scientific: exponent != ""}
	if twoReadings.MatchString(digits) {
		r.other, _ = strconv.ParseFloat(sign+strings.Replace(digits, ",", "", 1)+exponent, 64)
	}
	g := grouped.FindStringSubmatch(digits)
	if g != nil && strings.Count(digits, ",")+strings.Count(digits, ".") > 1 {
		digits = strings.ReplaceAll(digits, (g[1] + g[3])[:1], "")
	}
	digits = strings.Replace(digits, ",", ".", 1)
	_, decimals, _ := strings.Cut(digits, ".")
	r.step, _ = strconv.ParseFloat("1"+exponent, 64)
	r.step /= math.Pow10(len(decimals))
	var err error
	r.value, err = strconv.ParseFloat(sign+digits+exponent, 64)
	switch {
	case errors.Is(err, strconv.ErrRange), math.Abs(r.value) > 1e15:
		return numeral{}, errors.New("the number is too large")
	case err != nil:
		return numeral{}, fmt.Errorf("%s is not a number", m[2])
	}
	return r, nil
}

// readSimple spares the patterns for the commonest form: plain digits, a space and a word.
func readSimple(text string) (numeral, bool) {
	digits, unit, _ := strings.Cut(text, " ")
	if unit == "" || strings.Trim(unit, "abcdefghijklmnopqrstuvwxyz%") != "" || unit[0] == 'x' || strings.Trim(digits, "0123456789.-") != "" {
		return numeral{}, false
	}
	value, err := strconv.ParseFloat(digits, 64)
	_, decimals, _ := strings.Cut(digits, ".")
	return numeral{value: value, step: math.Pow10(-len(decimals)), unit: unit}, err == nil && math.Abs(value) <= 1e15
}

// scale says what a spelling of a unit means.
type scale struct {
	unit   Unit
	factor float64
	small  bool // no value in this unit reaches a thousand, so a comma is decimal
}

// in applies the unit that follows the number.
func (r numeral) in(units map[string]scale) (float64, Unit, error) {
	spelling := strings.Map(func(c rune) rune {
		if strings.ContainsRune(" ()[].", c) {
			return -1
		}
		return c
	}, r.unit)
	s, known := units[spelling]
	switch {
	case !known && spelling == "":
		return 0, "", ErrNoUnit
	case !known:
		return 0, "", fmt.Errorf("%q is not one of its units", r.unit)
	case r.other != 0 && !s.small:
		return 0, "", fmt.Errorf("the number can mean %s or %s, so write the one that you mean", decimal(r.value), decimal(r.other))
	}
	return tidy(r.value * s.factor), s.unit, nil
}

// measure reads plain text that holds one number and its unit.
func measure(text string, units map[string]scale) (float64, Unit, error) {
	r, err := read(text)
	if err != nil {
		return 0, "", err
	}
	return r.in(units)
}

// parse runs a parser on the plain form of text and adds the remedy to its error.
func parse[T any](text, remedy string, parser func(string) (T, error)) (T, error) {
	var value T
	text, err := plain(text)
	if err == nil {
		value, err = parser(text)
	}
	if err != nil {
		var zero T
		return zero, fmt.Errorf("%w; %s", err, remedy)
	}
	return value, nil
}
