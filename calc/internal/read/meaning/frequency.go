package meaning

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/bands"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

var (
	plainNumber    = lazy.Compile(`\d+(?:\.\d+)?`)
	rangeOfNumbers = lazy.Compile(`(?i)\d ?(?:[kmg]hz)? ?(?:[-–—~～]|to) ?\d`)
	withHertz      = lazy.Compile(`(?i)(?:\d+(?:\.\d+)? ?(?:[kmg]hz)? ?(?:[-–—~～]|to) ?)?\d+(?:\.\d+)? ?[kmg]hz`)
	afterChannel   = lazy.Compile(`(?i)^(?:(?:ch|channel) ?\.? ?\d{1,6}|\d{1,3}|[a-z .]+) ?[/(:] ?(\d{3,}(?:\.\d+)?) ?\)?$`)
	beforeChannel  = lazy.Compile(`(?i)^(\d{3,}(?:\.\d+)?) ?\((?:ch ?\d+|[a-z ]+)\)$`)
	listOfNumbers  = lazy.Compile(`^\d{3,}[\d.]*(?: ?[-–~] ?[\d.]+)?(?: ?(?:/|, ) ?\d{3,}[\d.]*(?: ?[-–~] ?[\d.]+)?)+$`)
	listSign       = lazy.Compile(`/|, `)
)

// Band reads a cell of frequencies. If it lists several, the band covers them all. The text is for the key's own parser.
func (c Column) Band(row int) (text string, band quantity.Band, err error) {
	parts := c.frequencies(c.Cell(row).Text)
	for _, part := range parts {
		one, _, err := printed.WithUnit(quantity.ParseBand, strings.TrimSpace(part), c.Unit.Spelling)
		if err != nil {
			return part, quantity.Band{}, err
		}
		band = bands.Cover(band, one)
	}
	if len(parts) > 1 {
		return band.String(), band, nil
	}
	return parts[0], band, nil
}

// frequencies lists those in a cell, without the name or the number of a channel.
func (c Column) frequencies(text string) []string {
	switch {
	case words.IsPlainNumber(text):
	case strings.Contains(text, ";"):
		return strings.Split(text, ";")
	case listOfNumbers.MatchString(text) && !c.Says(words.Channel):
		return listSign().Split(text, -1)
	case afterChannel.MatchString(text) && (c.Says(words.Channel) || !words.LooksNumeric(text)):
		return afterChannel.FindStringSubmatch(text)[1:]
	case beforeChannel.MatchString(text):
		return beforeChannel.FindStringSubmatch(text)[1:]
	case c.Says(words.Channel, words.Band) && !words.LooksNumeric(text) && len(withHertz().FindAllString(text, 2)) == 1:
		return []string{withHertz.FindString(text)}
	}
	return []string{text}
}

// FrequencyIn finds the one frequency in a name, as in "Low (2402 MHz)". A channel's width is none, nor is a band's name.
func FrequencyIn(name string) (quantity.Band, bool) {
	const widestChannel = 320 * quantity.Megahertz
	var found []quantity.Band
	for _, text := range withHertz().FindAllString(name, -1) {
		band, err := quantity.ParseBand(text)
		_, isBandName := bands.Find(text)
		if err == nil && !isBandName && (band.Low > widestChannel || text == name) {
			found = append(found, band)
		}
	}
	if len(found) != 1 {
		return quantity.Band{}, false
	}
	return found[0], true
}

var channelNumbers = heuristic{
	"channel-numbers", "Whole numbers up to 233 under a heading that says channel are channels, not frequencies.",
	func(t *Table) (found []Finding) {
		const highestChannel = 233
		frequencies := t.Columns.Inputs(FrequencyKey)
		for _, c := range frequencies.unmapped() {
			isChannel := func(f printed.Figure) bool { return f.Step == 1 && f.Number <= highestChannel && f.Unit == c.Unit.Unit }
			if !c.Says(words.Channel) || c.Unit.Name == "GHz" || !c.allNumbers(isChannel) {
				continue
			}
			if len(frequencies) > 1 {
				found = append(found, c.is(name, "its numbers are those of channels"))
			} else {
				found = append(found, c.is(unknown("its numbers may be those of channels"), "").
					offering(c.answer("They are frequencies in MHz", input(FrequencyKey), "MHz"), c.answer("They are channels", name, "")))
			}
		}
		return found
	},
}

var bandOverChannels = heuristic{
	"band-over-channels", "A band that stands beside a frequency, or over several channels, only names them.",
	func(t *Table) (found []Finding) {
		frequencies := t.Columns.Inputs(FrequencyKey)
		for _, c := range frequencies.unmapped() {
			others := frequencies.except(c).Where(func(other Column) bool { return !other.Says(words.Band) })
			if others == nil {
				continue
			}
			isRange := every(c.Texts(), rangeOfNumbers.MatchString)
			isShared := len(slices.Compact(slices.Clone(c.Texts()))) < len(t.Rows)
			namesBand := c.Says(words.Band) && !c.Says(words.LowEnd, words.HighEnd) && (isShared || !isRange)
			overChannels := isRange && isShared && !slices.ContainsFunc(others[0].Texts(), rangeOfNumbers.MatchString)
			namesSomething := c.heading.Meets(words.Names) && !c.Says(words.Frequency, words.Channel, words.Band)
			if namesBand || overChannels || namesSomething {
				found = append(found, c.is(name, "the frequency is in "+t.NameColumn(others[0].Index)))
			}
		}
		return found
	},
}

var channelIsFrequency = heuristic{
	"channel-is-frequency", "Without another frequency, channels such as 2412 or 5180 are frequencies in MHz.",
	func(t *Table) []Finding {
		isUnlicensed := func(f printed.Figure) bool {
			band := quantity.Band{Low: quantity.Frequency(f.Number), High: quantity.Frequency(f.Number)}
			return f.Unit.Dimension == printed.Bare && bands.WiFiBand(band) != ""
		}
		for _, c := range t.Columns.unmapped() {
			if c.Role == Name && c.Says(words.Channel) && t.Columns.Inputs(FrequencyKey) == nil && c.allNumbers(isUnlicensed) {
				return []Finding{c.is(input(FrequencyKey), "its numbers lie in the bands of Wi-Fi").inUnit("MHz")}
			}
		}
		return nil
	},
}

var onlyMegahertz = heuristic{
	"only-megahertz", "A frequency without a unit is in MHz if it lies from 300 to 100,000.",
	func(t *Table) (found []Finding) {
		fits := func(text string) bool {
			return every(plainNumber().FindAllString(text, -1), func(number string) bool {
				f, _ := printed.Read(number, printed.NoUnit)
				return f.Number > 300 && f.Number < 100_000
			})
		}
		for _, c := range t.Columns.Inputs(FrequencyKey) {
			if c.lacksUnit() && every(c.Texts(), func(text string) bool { return !words.LooksNumeric(text) || fits(text) }) {
				found = append(found, c.hasUnit("MHz", "no other unit fits its numbers"))
			}
		}
		return found
	},
}

// MayBeKilohertz reports a frequency without a unit that is above the usual bands, and would have a stricter limit in kHz.
func (c Column) MayBeKilohertz() bool {
	const highestUsual = 10_000
	isUsual := func(f printed.Figure) bool { return f.Number <= highestUsual }
	return !c.Mapped && c.heading.Unit.Spelling == "" && every(c.Texts(), words.IsPlainNumber) && !c.allNumbers(isUsual)
}
