package document

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/cmd/internal/lazy"
)

// stated is what a document's text says of all its tables. A table's own cells and captions go before them.
type stated struct {
	standard   line
	gains      []line
	reflection bool
	distance   line // its text is only the distance
}

// lines lists all the text outside the tables that are read.
func (d *document) lines() (lines []line) {
	for i, b := range d.blocks {
		if b.Rows == nil {
			lines = append(lines, line{i, b.Place, b.Text})
		}
		if slices.ContainsFunc(d.tables, func(t *table) bool { return t.index == i }) {
			continue
		}
		for _, row := range b.Rows {
			lines = append(lines, line{i, row.Place, strings.Join(strings.Fields(strings.Join(filled(row), ": ")), " ")})
		}
	}
	return lines
}

// withStated audits the tables with the market, gain and distance from the text, where they need one.
func (d *document) withStated() *trial {
	lines := d.lines()
	var f stated
	var notes []string
	if d.choices.Market == "" {
		var cited line
		f.standard, cited = standardIn(lines)
		if cited.text != "" {
			notes = append(notes, fmt.Sprintf("The market is taken from the text, which cites %s (%s). A table that names another market uses that market.", cited.text, cited.place))
		}
	}
	best := d.try(d.tables, f)
	if best.err != nil {
		return best
	}
	best = d.withReflection(best, lines)
	best = d.withDistance(d.withGain(best, gainsIn(lines), distancesIn(lines)), distancesIn(lines))
	best.notes = append(notes, best.notes...)
	return best
}

var reflection = lazy.Compile(`(?i)2\.56.*reflection|reflection.*2\.56`)

// withReflection takes the factor for ground reflection if the text names it, and the results fit it better.
func (d *document) withReflection(without *trial, lines []line) *trial {
	at := slices.IndexFunc(lines, func(l line) bool { return reflection().MatchString(l.text) })
	if at < 0 {
		return without
	}
	f := without.stated
	f.reflection = true
	t := d.try(d.tables, f)
	if without.isBetterThan(t) {
		return without
	}
	t.notes = []string{fmt.Sprintf("The factor for ground reflection is from the text (%s).", lines[at].place)}
	return t
}

// standards are cited only for their own market. An accreditation can name the FCC or ISED in any report.
var standards = []struct {
	title string
	cited func() *regexp.Regexp
}{
	{"FCC", lazy.Compile(`\b1\.13(10|07)\b|\b2\.109[13]\b|KDB ?447498|OET (Bulletin )?65|FCC ID\b`)},
	{"RSS-102", lazy.Compile(`RSS[-‐– ]?102(,? Issue \d)?`)},
	{"ARPANSA", lazy.Compile(`ARPANSA|AS/NZS ?2772`)},
	{"UK", lazy.Compile(`Radio Equipment Regulations 2017|SI 2017/1206`)},
	{"EU", lazy.Compile(`EN (IEC )?(62311|62479|50663|50665|50385|50364)|1999/519|2014/53`)},
}

var issue = lazy.Compile(`RSS[-‐– ]?102,? Issue \d`)

// standardIn gives a title for the one market whose standards are cited first, and that citation.
func standardIn(lines []line) (title, citation line) {
	const opening = 60 // lines, which hold the cover
	for _, part := range [][]line{lines[:min(len(lines), opening)], lines} {
		var titles []string
		for _, s := range standards {
			at := slices.IndexFunc(part, func(l line) bool { return s.cited().MatchString(l.text) })
			isBorrowed := s.title == "EU" && (slices.Contains(titles, "UK") || slices.Contains(titles, "ARPANSA"))
			if at >= 0 && !isBorrowed {
				titles, citation = append(titles, s.title), line{place: part[at].place, text: s.cited().FindString(part[at].text)}
			}
		}
		if len(titles) > 1 {
			break
		}
		if len(titles) == 1 {
			return line{-1, citation.place, "Standard: " + withIssue(titles[0], lines)}, citation
		}
	}
	return line{}, line{}
}

func withIssue(title string, lines []line) string {
	at := slices.IndexFunc(lines, func(l line) bool { return issue().MatchString(l.text) })
	if title != "RSS-102" || at < 0 {
		return title
	}
	cited := issue().FindString(lines[at].text)
	return title + " Issue " + cited[len(cited)-1:]
}

var (
	aboutGain = lazy.Compile(`(?i)\bgain\b|antenna|增益`)
	gainValue = lazy.Compile(`(?i)[-−–+]?\d+(?:[.,]\d+)? ?dB[id]`)
	ofARule   = lazy.Compile(`(?i)limit|allow|permit|exceed|dipole|2\.15|greater than|less than`)
)

func gainsIn(lines []line) []line {
	return slices.DeleteFunc(slices.Clone(lines), func(l line) bool {
		isDipoleAntenna := strings.Contains(strings.ToLower(l.text), "dipole antenna")
		isOfARule := ofARule().MatchString(l.text) && !isDipoleAntenna
		return !aboutGain().MatchString(l.text) || !gainValue().MatchString(l.text) || isOfARule || len(l.text) > 2*longestCaption
	})
}

// withGain takes the one gain in the text. Of several, it takes only what the table's results fit, and otherwise asks.
func (d *document) withGain(without *trial, gains, distances []line) *trial {
	if !without.lacksGain() || gains == nil {
		return without
	}
	values := valuesIn(gains, gainValue(), "Antenna gain: ")
	try := func(lines ...line) *trial {
		f := without.stated
		f.gains = lines
		t := d.try(d.tables, f)
		t.notes = slices.Clone(without.notes)
		for _, l := range lines {
			t.notes = append(t.notes, fmt.Sprintf("A gain is from the text: “%s” (%s).", l.text, l.place))
		}
		return t
	}
	if len(values) == 1 {
		return try(values[0])
	}
	const mostTrials = 12
	fitting := []*trial{try(gains[:min(len(gains), mostTrials)]...)}
	for _, value := range values[:min(len(values), mostTrials)] {
		fitting = append(fitting, try(value))
	}
	for _, t := range fitting {
		if t.err == nil && !t.lacksGain() && d.withDistance(t, distances).disputes() <= without.disputes() {
			return t
		}
	}
	without.notes = append(without.notes, "The text gives several gains, and the results fit none: "+listed(values, "Antenna gain: ")+". Give --gain.")
	return without
}

// valuesIn gives a line for each different value.
func valuesIn(lines []line, value *regexp.Regexp, label string) (values []line) {
	seen := map[string]bool{}
	for _, l := range lines {
		for _, text := range value.FindAllString(l.text, -1) {
			key := strings.ToLower(strings.ReplaceAll(text, " ", ""))
			if !seen[key] {
				seen[key], values = true, append(values, line{l.index, l.place, label + text})
			}
		}
	}
	return values
}

func listed(values []line, label string) string {
	const most = 6
	var texts []string
	for _, v := range values[:min(len(values), most)] {
		texts = append(texts, fmt.Sprintf("%s (%s)", strings.TrimPrefix(v.text, label), v.place))
	}
	return strings.Join(texts, ", ")
}

var (
	aboutDistance = lazy.Compile(`(?i)distance|separation|away|\b[rd] ?=|距离|距離`)
	distanceValue = lazy.Compile(`(?i)\d+(?:\.\d+)? ?[cm]?m\b`)
	upperBound    = lazy.Compile(`(?i)(?:[<≤]=?|less than(?: or equal to)?|up to|within|under|below) ?\d+(?:\.\d+)? ?[cm]?m\b`)
)

func distancesIn(lines []line) []line {
	var about []line
	for _, l := range lines {
		if aboutDistance().MatchString(l.text) {
			about = append(about, line{l.index, l.place, upperBound().ReplaceAllString(l.text, "")})
		}
	}
	seen := map[quantity.Distance]bool{}
	return slices.DeleteFunc(valuesIn(about, distanceValue(), ""), func(l line) bool {
		d, err := quantity.ParseDistance(l.text)
		isRepeated := seen[d]
		seen[d] = true
		return err != nil || isRepeated
	})
}

// withDistance takes a distance from the text if the tables give none: the only one, or else one that their results fit better.
func (d *document) withDistance(without *trial, distances []line) *trial {
	if without.err != nil || d.choices.Distance != "" {
		return without
	}
	found := without.bare.Audit.Audit
	isOpen := found.DistanceIsOpen || slices.Contains(found.Lacks, "distance")
	if !isOpen && (found.Distances == nil || without.disputes() == 0) {
		return without
	}
	const mostTrials = 12
	best := without
	for _, distance := range distances[:min(len(distances), mostTrials)] {
		f := without.stated
		f.distance = distance
		t := d.try(d.tables, f)
		isTheOnlyOne := len(distances) == 1 && isOpen && t.err == nil && !without.isBetterThan(t)
		if isTheOnlyOne || t.isBetterThan(best) {
			best = t
			best.notes = append(slices.Clone(without.notes), fmt.Sprintf("The distance is from the text: %s (%s).", distance.text, distance.place))
		}
	}
	return best
}

var powerValue = lazy.Compile(`\d ?(dBm|mW|dB[uµμ]V/m)($|[^\w/])`)

// quotes lists the first lines outside the tables that hold a power, for the user to type.
func (d *document) quotes() (warnings product.Diagnostics) {
	const most = 12
	for _, l := range d.lines() {
		if powerValue().MatchString(l.text) && len(l.text) <= 2*longestCaption && len(warnings) < most {
			warnings = append(warnings, product.Place{File: d.path, Key: l.place}.Warn("unread", "this line holds a power, and is not read: %s", l.text))
		}
	}
	return warnings
}
