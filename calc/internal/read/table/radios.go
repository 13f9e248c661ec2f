package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/bands"
	m "github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Rows are surely one radio if they share a mode, differ only in channel, lie in one band and are not chains.
// Other rows of one mode are likely one radio. That stands only while the verdict is the same either way.

func isAntenna(c *m.Column) bool { return c.Says(words.Antenna, words.Chain) || c.Is(m.ChainNameKey) }

func isChannel(c *m.Column) bool { return c.Says(words.Channel) && !c.Is(m.NameKey) && !isAntenna(c) }

// usesChainsTogether reports a row that is one of several chains, by its mode or by the user's word.
func (r *record) usesChainsTogether() bool {
	hasAntenna := false
	for _, part := range r.names[r.row].parts {
		port, _ := r.portIn(part.text)
		switch {
		case part.column.Is(m.ChainNameKey):
			return true
		case part.column.Mapped && (port != "" || isAntenna(part.column)):
			return false
		case port != "" && strings.Contains(strings.ToLower(part.text), "chain"):
			return true
		}
		hasAntenna = hasAntenna || port != "" || isAntenna(part.column)
	}
	return hasAntenna && r.RowSaysMIMO(r.row)
}

// likelyMode is a row's name without its channel and, unless the chains transmit together, its antenna.
func (r *record) likelyMode() string {
	var parts []string
	if r.section() != "" && !r.isForSeveralMarkets {
		parts = []string{r.section()}
	}
	for _, part := range r.names[r.row].parts {
		isLeftOut := isChannel(part.column) || isAntenna(part.column) && !part.column.Is(m.NameKey) && !r.isChain
		if !isLeftOut {
			parts = append(parts, part.text)
		}
	}
	return strings.Join(parts, " ")
}

// groupRadios finds the likely radios, and the parts into which each may fall.
func (f *File) groupRadios() {
	for _, r := range f.records {
		r.isChain = r.usesChainsTogether()
	}
	totalled := f.findChains()
	byMode := map[string][]*record{}
	var modes []string
	for _, r := range f.records {
		hasNames := len(r.names[r.row].parts) > 0 || r.section() != "" || r.Columns.Has(func(c m.Column) bool { return c.Role == m.Name })
		if r.namesAlone || !hasNames {
			continue
		}
		mode := cmp.Or(totalled[r], r.likelyMode())
		if byMode[mode] == nil {
			modes = append(modes, mode)
		}
		byMode[mode] = append(byMode[mode], r)
	}
	f.hasOneMode = len(modes) == 1 && len(byBand(byMode[modes[0]])) == 1
	for _, mode := range modes {
		groups := byBand(byMode[mode])
		for _, group := range groups {
			radio := mode
			if radio == "" || len(groups) > 1 {
				radio = strings.TrimSpace(radio + " " + quantity.Band{Low: group[0].band.Low, High: group[len(group)-1].band.High}.String())
			}
			if len(group) > 1 {
				shareRadio(radio, group, totalled)
			}
		}
	}
}

// byBand sorts rows by frequency, and splits them where they cannot be channels of one band.
func byBand(records []*record) (groups [][]*record) {
	records = slices.Clone(records)
	slices.SortStableFunc(records, func(a, b *record) int { return cmp.Compare(a.band.Low, b.band.Low) })
	for _, r := range records {
		last := len(groups) - 1
		if last < 0 || r.band.High == 0 || !bands.Near(groups[last][0].band, r.band) {
			groups, last = append(groups, nil), last+1
		}
		groups[last] = append(groups[last], r)
	}
	return groups
}

func shareRadio(radio string, group []*record, totalled map[*record]string) {
	var parts [][]*record
	partOf, seen := map[string]int{}, map[string]int{}
	for _, r := range group {
		r.radio = radio
		key := r.sureKey(totalled[r] != "")
		channel := key + "\n" + r.channel(totalled[r] != "")
		seen[channel]++
		key = fmt.Sprint(key, seen[channel]) // two rows for one channel differ in something else
		_, isKnown := partOf[key]
		if !isKnown {
			partOf[key], parts = len(parts), append(parts, nil)
		}
		parts[partOf[key]] = append(parts[partOf[key]], r)
	}
	if len(parts) == 1 {
		return
	}
	first, second := parts[0][0], parts[1][0]
	question := questionAt(second.rowPlace(second.row), []Fix{
		{Label: "They are one radio", Table: "radios", Key: radio, Value: quoteList(namesOf(group))},
		{Label: second.name + " is another radio", Table: "radios", Key: second.name, Value: quoteList(namesOf(parts[1]))},
	}, "%q and %q may be one radio, or may transmit simultaneously; the verdict depends on this, so they are added up", first.name, second.name)
	for _, part := range parts {
		for _, r := range part {
			r.worse.Radio, r.worse.RadioQuestion = part[0].name, question
		}
	}
}

func namesOf(records []*record) []string {
	names := make([]string, len(records))
	for i, r := range records {
		names[i] = r.name
	}
	return names
}

// sureKey is alike for the rows of a likely radio that differ only in channel.
func (r *record) sureKey(isTotalled bool) string {
	key, hasMode := fmt.Sprint(r.source.number, "\n", r.Rows[r.row].Part.Title.Row), false
	for _, part := range r.names[r.row].parts {
		switch {
		case isChannel(part.column):
			key += "\n" + r.distinction(part.text)
		case isAntenna(part.column) && !isTotalled:
			key += "\n" + part.text
		case !isAntenna(part.column) && !words.LooksNumeric(part.text):
			hasMode = true
		}
	}
	titleNamesIt := !hasMode && len(bands.Families(r.section())) == 1 && r.distinction(r.section()) == ""
	if !hasMode && !titleNamesIt || r.mayAddUp() {
		return r.name
	}
	return key + r.otherWords()
}

var (
	simultaneous = lazy.Compile(`(?i)simultaneous|co-?located|concurrent`)
	negation     = lazy.Compile(`(?i)\b(?:not?|never|cannot|non|only|n/a)\b|n't`)
)

func saysSimultaneous(text string) bool {
	return simultaneous.MatchString(text) && !negation.MatchString(text)
}

// mayAddUp reports that the lab itself may take the rows of one mode to transmit simultaneously.
func (r *record) mayAddUp() bool {
	isOverTheLimit := func(sum claim.Sum) bool {
		return sum.Kind == claim.Ratio && sum.Figure.Base() > 1 && (sum.Table == r.source.number || sum.Terms != nil)
	}
	isYes := func(c m.Column) bool {
		return strings.EqualFold(c.Cell(r.row).Text, "yes") && saysSimultaneous(c.Heading().Text)
	}
	line, isSaid := r.lineThat(r.row, "simultaneous", saysSimultaneous)
	// A note is usually about different radios, unless there are none.
	isAboutThem := isSaid && (r.file.hasOneMode || line.Text == r.Title(r.Rows[r.row]))
	return isAboutThem || r.Columns.Has(isYes) || slices.ContainsFunc(r.file.Results.Sums, isOverTheLimit)
}

func (s *source) distinction(text string) string {
	found, isKnown := s.distinctions[text]
	if !isKnown {
		found = bands.Distinction(text)
		s.distinctions[text] = found
	}
	return found
}

// otherWords are a row's identifiers and notes, which may tell it from the others.
func (r *record) otherWords() (text string) {
	for _, c := range r.Columns {
		isText := c.Role == m.LeftOut && !c.IsNumeric() && !c.Says(words.Setting) || c.Is("source")
		numbersRadios := c.Role == m.LeftOut && c.Heading().Symbol == "tx"
		if isText && !words.IsVerdict(c.Cell(r.row).Text) || numbersRadios {
			text += "\n" + c.Cell(r.row).Text
		}
	}
	return text
}

// channel is what may differ between the rows of one radio: the frequency, and settings such as the data rate.
func (r *record) channel(isTotalled bool) string {
	text := fmt.Sprint(float64(r.band.Low), float64(r.band.High))
	for _, c := range r.Columns {
		if c.Role == m.LeftOut && c.Says(words.Setting) || c.Role == m.Name && isChannel(&c) || isTotalled && c.Role != m.Result {
			text += "\n" + c.Cell(r.row).Text
		}
	}
	return text
}
