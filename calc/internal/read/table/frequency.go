package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// highestChannel is above the numbers of Bluetooth's and Wi-Fi's channels, and highestGigahertz above any rule.
const highestChannel, highestGigahertz = 233, 300

func (r *reader) settleFrequencies() {
	for _, c := range r.inputs(frequencyKey) {
		if c.mapped || c.own != nil && c.spelling != "" {
			continue
		}
		numbers := r.numbers(c)
		couldBeChannel := func(f printed.Figure) bool { return f.Step == 1 && f.Number <= highestChannel && f.Unit == c.unit }
		switch {
		case c.concepts.any(channel) && c.spelling != "GHz" && every(numbers, couldBeChannel) && len(r.inputs(frequencyKey)) > 1:
			c.meaning = meaning{role: naming}
		case c.concepts.any(channel) && c.spelling != "GHz" && every(numbers, couldBeChannel):
			c.meaning = inDoubt("its numbers may be those of channels", "frequency (MHz)")
		case !c.concepts.any(frequency|channel|band|lowEnd|highEnd) && c.concepts&^filler != 0 && len(r.inputs(frequencyKey)) > 1:
			c.meaning = meaning{role: naming}
		case r.lacksUnit(c) && every(r.filled(c), onlyFitsMegahertz):
			c.assume("MHz")
		case r.lacksUnit(c):
			c.meaning = inDoubt("the frequency has no unit", "frequency (MHz)")
		}
	}
	// A band that heads several channels, or that stands beside a frequency, only names them.
	for _, c := range r.inputs(frequencyKey) {
		others := slices.DeleteFunc(r.inputs(frequencyKey), func(other *column) bool { return other == c || other.concepts.any(band) })
		if c.mapped || len(others) == 0 {
			continue
		}
		texts := r.filled(c)
		isRange := every(texts, func(text string) bool { return rangeOfNumbers.MatchString(text) })
		shared := len(slices.Compact(texts)) < len(r.rows)
		if c.concepts.any(band) && !c.concepts.any(lowEnd|highEnd) && (shared || !isRange) || isRange && shared && every(r.filled(others[0]), isOneNumber) {
			c.meaning, c.concepts = meaning{role: naming}, band
		}
	}
}

var (
	plainNumber    = lazy.Compile(`\d+(?:\.\d+)?`)
	rangeOfNumbers = lazy.Compile(`(?i)\d ?(?:[kmg]hz)? ?(?:[-–—~～]|to) ?\d`)
	withHertz      = lazy.Compile(`(?i)(?:\d+(?:\.\d+)? ?(?:[kmg]hz)? ?(?:[-–—~～]|to) ?)?\d+(?:\.\d+)? ?[kmg]hz`)
	afterChannel   = lazy.Compile(`(?i)^(?:(?:ch|channel) ?\.? ?\d{1,6}|\d{1,3}|[a-z .]+) ?[/(:] ?(\d{3,}(?:\.\d+)?) ?\)?$`)
	beforeChannel  = lazy.Compile(`(?i)^(\d{3,}(?:\.\d+)?) ?\((?:ch ?\d+|[a-z ]+)\)$`)
	listOfNumbers  = lazy.Compile(`^\d{3,}(?:\.\d+)?(?: ?(?:/|, ) ?\d{3,}(?:\.\d+)?)+$`)
)

func isOneNumber(text string) bool { return !rangeOfNumbers.MatchString(text) }

// onlyFitsMegahertz holds where GHz is impossible. In kHz, the limits would be no stricter.
func onlyFitsMegahertz(text string) bool {
	return every(plainNumber().FindAllString(text, -1), func(number string) bool {
		f, _ := printed.Read(number, printed.NoUnit)
		return f.Number > highestGigahertz && f.Number < 100_000
	})
}

// frequencyInName finds the column of names, if any, whose cells hold the frequency, as in "Low (2402 MHz)".
func (r *reader) frequencyInName() *column {
	for _, wanted := range []concepts{channel, band} {
		for _, c := range r.columns {
			holds := func(text string) bool { return len(withHertz().FindAllString(text, 2)) == 1 }
			if c.role == naming && c.concepts.any(wanted) && every(r.filled(c), holds) {
				return c
			}
		}
	}
	return nil
}

// frequencyText drops the channel's name or number from a cell that holds both.
func frequencyText(c *column, text string) string {
	switch {
	case strings.Trim(text, "0123456789.-") == "":
	case listOfNumbers.MatchString(text) && !c.concepts.any(channel):
		numbers := plainNumber().FindAllString(text, -1)
		slices.SortFunc(numbers, func(a, b string) int {
			x, _ := printed.Read(a, printed.NoUnit)
			y, _ := printed.Read(b, printed.NoUnit)
			return cmp.Compare(x.Number, y.Number)
		})
		return numbers[0] + "-" + numbers[len(numbers)-1]
	case afterChannel.MatchString(text) && (c.concepts.any(channel) || !looksNumeric(text)):
		return afterChannel.FindStringSubmatch(text)[1]
	case beforeChannel.MatchString(text):
		return beforeChannel.FindStringSubmatch(text)[1]
	case c.concepts.any(channel|band) && !looksNumeric(text) && len(withHertz().FindAllString(text, 2)) == 1:
		return withHertz.FindString(text)
	}
	return text
}

// frequencyOf covers all that a row's columns give: the two ends of a band, or one figure in two units.
func (r *reader) frequencyOf(row dataRow, columns []*column) (Value, quantity.Band, bool) {
	type given struct {
		Value
		band   quantity.Band
		figure printed.Figure
	}
	var all []given
	for _, c := range columns {
		if isBlank(row.text(c)) {
			continue
		}
		v := r.value(row, c, frequencyKey)
		v.Text = frequencyText(c, v.Text)
		b, err := withUnit(quantity.ParseBand, v)
		if err != nil || v.Fault != "" {
			return v, b, true
		}
		f, _ := row.figure(c)
		all = append(all, given{v, b, f})
	}
	if all == nil {
		return Value{}, quantity.Band{}, false
	}
	width := func(g given) float64 { return g.figure.Unit.ToBase(g.figure.Step) }
	finest := slices.MinFunc(all, func(a, b given) int { return cmp.Compare(width(a), width(b)) })
	whole := finest.band
	for _, g := range all {
		again := g.figure.Step > 0 && g.figure.Unit != finest.figure.Unit && finest.band.Low == finest.band.High && g.figure.Covers(float64(finest.band.Low), 0.5)
		if !again {
			whole = quantity.Band{Low: min(whole.Low, g.band.Low), High: max(whole.High, g.band.High)}
		}
	}
	if whole != finest.band {
		finest.Text, finest.Unit = whole.String(), ""
	}
	return finest.Value, whole, true
}

// withUnit parses a value as the product will.
func withUnit[Q any](parse func(string) (Q, error), v Value) (Q, error) {
	q, _, err := printed.WithUnit(parse, v.Text, v.Unit)
	return q, err
}
