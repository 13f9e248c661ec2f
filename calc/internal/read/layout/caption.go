package layout

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/bands"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Caption is a value that a line gives to the tables near it.
type Caption struct {
	Line      Line
	Dimension printed.Dimension // Frequency, Gain, AddedGain, Length, Power, or Decibels for a tolerance
	Text      string            // with its unit
	Base      float64           // in the dimension's base unit; the low end of a range
	// Families are the radios that the line names. If there are any, it is for those alone.
	Families []bands.Family
}

// AddedGain is the dimension of a caption such as "Beamforming gain: 3 dB".
const AddedGain = printed.Gain | printed.Decibels

const unitInText = `(dbi|dbd|dbm|db|[kmg]hz|[cm]?m|m?w|inch(?:es)?)`

var (
	quantityInText = lazy.Compile(`(?i)((?:\d+(?:[.,]\d+)? ?(?:[kmg]hz)? ?(?:[-–~]|to) ?)?[-−+±]?\d+(?:[.,]\d+)?) ?\(?` +
		unitInText + `\)?(?:$|[^\pL\d/²^])`)
	unitBeforeValue = lazy.Compile(`(?i)[(\[]` + unitInText + `[)\]] ?[:=]? ?([-−+±]?\d+(?:[.,]\d+)?(?:(?: ?[-–~] ?| )\d+(?:[.,]\d+)?)*)`)
	sharedUnit      = lazy.Compile(`(?i)(^|[^\pL\d.])(\d+(?:\.\d+)?) ?(/|, |and|or|&) ?((?:\d+(?:\.\d+)? ?(?:/|, |and|or|&) ?)*\d+(?:\.\d+)? ?)(dbi|[mg]hz)`)
	spacedThousands = lazy.Compile(`((?:^|[^\pL\d ]|\b(?i:at|to|frequency)) ?\d{1,2}) (\d{3}\b)`)
	numericGain     = lazy.Compile(`(?i)gain[^\d]{0,12}(?:numeric|linear)[^\d]{0,6}(\d+(?:[.,]\d+)?)|gain[^\d]{0,6}(\d+(?:[.,]\d+)?) ?\(?(?:numeric|linear)`)
	clauseEnd       = lazy.Compile(`[;；]|[,.，] `)
	bound           = lazy.Compile(`(?i)(?:[<>≤]=?|\b(?:than|beyond|within|under|below|above|over|between|exceeds?)(?: or equal to)?) ?$`)
	upperBound      = lazy.Compile(`(?i)(?:[<≤]=?|\bup to) ?$`)
	atPlace         = lazy.Compile(`(?i)(?:\bat|@|\b[rd] ?=|\bbei) ?$`)
)

// withUnits puts a unit after each value of a text, as in "850/1900 MHz" and "Gain (dBi) 2 8".
func withUnits(text string) string {
	text = spacedThousands.ReplaceAllString(norm.NFKC.String(text), "$1$2")
	text = unitBeforeValue().ReplaceAllStringFunc(text, func(found string) string {
		m := unitBeforeValue.FindStringSubmatch(found)
		if strings.ContainsAny(m[2][1:], "-–~") {
			return " " + m[2] + " " + m[1] + " "
		}
		return " " + strings.Join(strings.Fields(m[2]), " "+m[1]+" ") + " " + m[1] + " "
	})
	const mostInAList = 8
	for range mostInAList {
		text = sharedUnit.ReplaceAllString(text, "$1$2 $5 and $4$5")
	}
	return text
}

// Captions reads the values in a line. It leaves out those that a rule or a bound speaks of, as in "greater than 20 cm".
func (line Line) Captions() (found []Caption) {
	const longest = 1000
	if len(line.Text) > longest || !words.HasDigit(line.Text) {
		return nil
	}
	text := withUnits(line.Text)
	wholeLine := bands.Families(text)
	for _, clause := range clauseEnd().Split(text, -1) {
		found = append(found, line.captionsIn(clause, wholeLine)...)
	}
	factor := numericGain.FindStringSubmatch(text)
	if factor != nil && !slices.ContainsFunc(found, func(c Caption) bool { return c.Dimension == printed.Gain }) {
		f, _ := printed.Read(factor[1]+factor[2], printed.NoUnit)
		found = append(found, Caption{line, printed.Gain, factor[1] + factor[2] + " numeric", f.Number, wholeLine})
	}
	return found
}

// captionsIn gives each value to the radio that is named before it or, if the first has none before it, after it.
func (line Line) captionsIn(clause string, ofWholeLine []bands.Family) (found []Caption) {
	all := quantityInText().FindAllStringSubmatchIndex(clause, -1)
	if all == nil {
		return nil
	}
	namesFollow := bands.Families(clause[:all[0][2]]) == nil
	isRange := strings.Contains(strings.ToLower(clause), "between")
	from := 0
	for i, m := range all {
		value := clause[m[2]:m[3]] + " " + clause[m[4]:m[5]]
		before, next := clause[from:m[2]], len(clause)
		if i+1 < len(all) {
			next = all[i+1][2]
		}
		c, isCaption := captionOf(value, before, words.Concepts(clause[:m[2]]), words.Concepts(clause))
		c.Line, c.Families = line, bands.Families(before)
		if namesFollow {
			c.Families = bands.Families(clause[m[5]:next])
		} else if c.Families == nil {
			c.Families = bands.Families(clause[:m[2]])
		}
		if c.Families == nil {
			c.Families = ofWholeLine
		}
		if isCaption && !isRange {
			found = append(found, c)
		}
		from = m[5]
	}
	return found
}

// captionOf reads a value, given the text just before it, and what its clause says before it and in all.
func captionOf(value, before string, lead, said words.Set) (Caption, bool) {
	isOfARule := bound.MatchString(before) || lead.Says(words.Limit, words.Threshold, words.Allowed, words.Foreign, words.Unrelated)
	f, isOneNumber := printed.Read(strings.TrimPrefix(value, "±"), printed.NoUnit)
	c := Caption{Dimension: f.Unit.Dimension, Text: value}
	if isOneNumber {
		c.Base = f.Base()
	}
	band, notABand := quantity.ParseBand(value)
	switch {
	case notABand == nil:
		c.Dimension, c.Base = printed.Frequency, float64(band.Low)
		isOneBand := bands.Near(band, quantity.Band{Low: band.High})
		isExact := band.Low != band.High || f.Unit.Name != "GHz" || f.Step < 0.1 // "2.4 GHz" is a band's name
		isChannelWidth := band.High <= 160 && !lead.Says(words.Frequency)
		isOfARule = isOfARule && !atPlace.MatchString(before) || upperBound.MatchString(before)
		return c, isOneBand && isExact && !isChannelWidth && !isOfARule && !lead.Says(words.Setting)
	case !isOneNumber:
		return c, false
	case c.Dimension == printed.Gain:
		isConversion := strings.Contains(before, "=") && !said.Says(words.Gain, words.Antenna) || strings.HasSuffix(value, "dBd") && f.Number == 0
		return c, !isConversion && !isOfARule
	case c.Dimension == printed.Length:
		isOfUse := said.Says(words.Distance, words.Separation) || atPlace.MatchString(before)
		isOfATestSite := c.Base >= float64(quantity.Metre) && said.Says(words.Measured, words.Test, words.Field)
		isResult := lead.Says(words.Safe, words.Calculated) && !atPlace.MatchString(before)
		isOfARule = (bound.MatchString(before) || upperBound.MatchString(before)) && !(upperBound.MatchString(before) && isOfTheProduct(c, said))
		return c, isOfUse && !isOfATestSite && !isResult && !isOfARule && !lead.Says(words.Unrelated)
	case c.Dimension == printed.Decibels:
		if lead.Says(words.Gain) && lead.Says(words.Array, words.MIMO) && !lead.Says(words.Tolerance) {
			c.Dimension = AddedGain
			return c, !isOfARule
		}
		return c, lead.Says(words.TuneUp, words.Tolerance) && !lead.Says(words.Gain, words.Frequency) && !isOfARule
	}
	isPower := (lead.Says(words.Power, words.TuneUp) || said.Says(words.EIRP, words.ERP) && !said.Says(words.Limit, words.Threshold)) && !said.Says(words.Exemption, words.Exposure)
	return c, c.Dimension == printed.Power && isPower && !isOfARule
}

// isOfTheProduct reports "Separation: <5 mm". The rules' own sentences on 5 mm are longer, and speak of a threshold.
func isOfTheProduct(c Caption, said words.Set) bool {
	return c.Base <= float64(5*quantity.Millimetre) && !said.Says(words.Minimum, words.Threshold, words.Exemption)
}

// Scope is some lines that can speak for a row.
type Scope struct {
	Lines    []Line
	Captions []Caption
	// IsOwn is set for the lines of the row's own section or table.
	IsOwn bool
}

// Scopes lists the lines that can speak for the rows of a part, nearest first.
func (t *Table) Scopes(part *Part) []Scope {
	isFirstPart := part == t.Rows[0].Part
	scopes := []Scope{{Lines: part.Lines, IsOwn: true}, {Lines: t.Above, IsOwn: isFirstPart}, {Lines: t.Below, IsOwn: true}, {Lines: t.Top}}
	const mostLines = 50
	for i := range scopes {
		s := &scopes[i]
		s.Lines = s.Lines[max(len(s.Lines)-mostLines, 0):]
		for _, line := range s.Lines {
			s.Captions = append(s.Captions, line.Captions()...)
		}
	}
	return scopes
}

// Given lists the different values of a dimension in the nearest scope that has any for a radio, lowest first.
func Given(scopes []Scope, dimension printed.Dimension, families []bands.Family) []Caption {
	for _, s := range scopes {
		found := slices.DeleteFunc(slices.Clone(s.Captions), func(c Caption) bool {
			isForIt := slices.ContainsFunc(c.Families, func(f bands.Family) bool { return slices.Contains(families, f) })
			isForAny := c.Families == nil || families == nil && s.IsOwn
			return c.Dimension != dimension || !isForIt && !isForAny
		})
		slices.SortStableFunc(found, func(a, b Caption) int { return cmp.Compare(a.Base, b.Base) })
		const alike = 1.005
		found = slices.CompactFunc(found, func(a, b Caption) bool { return max(a.Base, b.Base) <= alike*min(a.Base, b.Base) })
		if len(found) > 0 {
			return found
		}
	}
	return nil
}
