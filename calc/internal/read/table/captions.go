package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/bands"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/layout"
	m "github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// A value comes from the row's cell, else from [[fill]], else from a caption, else from the band's name.

func (s *source) captions(row int, dimension printed.Dimension) []layout.Caption {
	scopes := s.Scopes(row)
	hasAny := slices.ContainsFunc(scopes, func(scope layout.Scope) bool {
		return slices.ContainsFunc(scope.Captions, func(c layout.Caption) bool { return c.Dimension == dimension })
	})
	if !hasAny {
		return nil
	}
	return layout.Given(scopes, dimension, s.families(row))
}

// families are the kinds of radio that a row's own cells name or, if they name none, its title.
func (s *source) families(row int) []bands.Family {
	own := bands.Families(strings.Join(s.names[row].cells(), " "))
	if own == nil {
		return bands.Families(s.Title(s.Rows[row]))
	}
	return own
}

func (s *source) fromCaption(row int, c layout.Caption) *given {
	return &given{text: c.Text, number: c.Base, from: s, row: row, line: c.Line.Row}
}

// captionGain is the highest gain that a caption gives.
func (s *source) captionGain(row int) *given {
	found := s.captions(row, printed.Gain)
	if found == nil {
		return nil
	}
	if found[0].Line.Row > s.Rows[row].At.Row {
		found = s.withCaptionsBetween(row, found)
	}
	g := s.fromCaption(row, found[len(found)-1])
	if len(found) > 1 {
		var fixes []Fix
		for _, c := range found {
			fixes = append(fixes, Fix{Label: "The gain is " + c.Text, Table: "fill", Key: m.GainKey, Value: quote(c.Text)})
		}
		g.question = questionAt(s.linePlace(g.line), fixes, "the captions give several gains, so the highest is used: %s", g.text)
	}
	return g
}

// withCaptionsBetween adds the gains above the next section, since a table whose captions stand below their rows has them there.
func (s *source) withCaptionsBetween(row int, found []layout.Caption) []layout.Caption {
	next := slices.IndexFunc(s.Rows[row:], func(other layout.Row) bool { return other.Part != s.Rows[row].Part })
	if next < 0 {
		return found
	}
	both := layout.Scope{IsOwn: true, Captions: slices.Concat(found, s.Scopes(row + next)[0].Captions)}
	return layout.Given([]layout.Scope{both}, printed.Gain, s.families(row))
}

// captionDistance is the shortest distance that a caption gives, unless the product's own is no longer.
func (s *source) captionDistance(row int) *given {
	found := s.captions(row, printed.Length)
	if found == nil || s.Distance != nil && float64(*s.Distance) <= found[0].Base {
		return nil
	}
	g := s.fromCaption(row, found[0])
	if s.Distance != nil {
		fix := Fix{Label: "Use the product's distance", Table: "fill", Rows: "*", Key: m.DistanceKey, Value: quote(s.Distance.String())}
		own := Fix{Label: "Use the caption's distance", Table: "fill", Rows: "*", Key: m.DistanceKey, Value: quote(g.text)}
		g.question = questionAt(s.linePlace(g.line), []Fix{own, fix},
			"the caption gives %s, which is shorter than the product's distance, so it is used", g.text)
	}
	return g
}

// frequency is a row's band.
type frequency struct {
	*given
	band, downlink quantity.Band
	isNamed        bool // it is the whole of a band that was named
}

// frequency covers all that a row's columns give: the two ends of a band, or one value in two units.
func (p *plan) frequency(row int) frequency {
	var whole, finest frequency
	var finestFigure printed.Figure
	var others []printed.Figure
	width := func(f printed.Figure) float64 { return f.Unit.ToBase(f.Step) }
	for _, c := range p.frequencies {
		if p.names[row].text(c.Index, c.Cell(row).Text) == "" {
			continue
		}
		from := p.names[row].origin(c.Index, row)
		text, band, err := c.Band(from)
		one := frequency{given: p.given(row, c, text), band: band}
		if err != nil || one.fault != "" {
			return p.namedInCell(row, one)
		}
		if c.Says(words.Channel) && p.isChannelOfNamedBand(row, band) {
			continue
		}
		f, _ := c.Figure(from)
		if f.Step == 0 {
			whole.band = bands.Cover(whole.band, band)
		} else {
			others = append(others, f)
		}
		if finest.given == nil || width(f) < width(finestFigure) {
			finest, finestFigure = one, f
		}
	}
	if finest.given == nil {
		return p.impliedFrequency(row)
	}
	whole.band = bands.Cover(whole.band, finest.band)
	for _, f := range others {
		isRepeat := f.Unit != finestFigure.Unit && finest.band.Low == finest.band.High && f.Covers(float64(finest.band.Low), 0.5)
		if !isRepeat && f != finestFigure {
			whole.band = bands.Cover(whole.band, quantity.Band{Low: quantity.Frequency(f.Base()), High: quantity.Frequency(f.Base())})
		}
	}
	if whole.band != finest.band {
		finest.given, finest.band = finest.calculated(whole.band.String(), 0), whole.band
	}
	return finest
}

// isChannelOfNamedBand reports a number that lies far from the cellular band which its row names.
func (p *plan) isChannelOfNamedBand(row int, band quantity.Band) bool {
	named, _ := bands.Find(strings.Join(p.names[row].cells(), " "))
	return named.Downlink.High > 0 && !bands.Near(band, named.Uplink) && !bands.Near(band, named.Downlink) &&
		slices.Contains(p.families(row), bands.Cellular)
}

// namedInCell reads a band's name in a column of frequencies. Any other text stays, for its key to say what is wrong.
func (p *plan) namedInCell(row int, cell frequency) frequency {
	named, found := bands.Find(cell.text)
	if !found || cell.fault != "" || named.Uplink.High == 0 {
		return cell
	}
	return frequency{cell.calculated(named.Uplink.String(), 0), named.Uplink, named.Downlink, true}
}

// impliedFrequency takes a frequency from a row's name, a caption, or the name of its band.
func (p *plan) impliedFrequency(row int) frequency {
	for _, part := range slices.Backward(p.names[row].parts) {
		band, found := m.FrequencyIn(part.text)
		if found {
			band = p.withLowerNumbers(row, band)
			return frequency{given: p.given(row, *part.column, "").calculated(band.String(), 0), band: band}
		}
	}
	named, isNamed := p.namedBand(row)
	_, namesItself := bands.Find(strings.Join(p.names[row].cells(), " "))
	var captioned frequency
	for _, c := range p.captions(row, printed.Frequency) {
		band, _ := quantity.ParseBand(c.Text)
		isAnotherBand := isNamed && !bands.Near(band, named.Uplink)
		if isAnotherBand && !namesItself && c.Line.Text == p.Title(p.Rows[row]) {
			band, isAnotherBand = bands.Cover(band, named.Uplink), false
		}
		if !isAnotherBand { // a caption for another band is not about this row
			captioned.band = p.withLowerNumbers(row, bands.Cover(captioned.band, band))
			captioned.given = p.fromCaption(row, c).calculated(captioned.band.String(), 0)
		}
	}
	if captioned.given != nil || !isNamed {
		return captioned
	}
	g := &given{text: named.Uplink.String(), from: p.source, row: row, line: p.Rows[row].At.Row}
	return frequency{g, named.Uplink, named.Downlink, true}
}

var bandInName = lazy.Compile(`(?:^|[^\d.])([3-9]\d\d|[12]\d{3})(?:$|[^\d.])`)

// withLowerNumbers widens a band to a number in a name such as "LoRa 915", if that may be a lower band.
func (s *source) withLowerNumbers(row int, band quantity.Band) quantity.Band {
	for _, part := range s.names[row].parts {
		for _, found := range bandInName().FindAllStringSubmatch(part.text, -1) {
			megahertz, _ := strconv.Atoi(found[1])
			other := quantity.Band{Low: quantity.Frequency(megahertz), High: quantity.Frequency(megahertz)}
			if !isChannel(part.column) && other.Low < band.Low && !bands.Near(other, band) {
				band = bands.Cover(band, other)
			}
		}
	}
	return band
}

// namedBand reads the row's own cells first. The title is needed where they say only "Band 2" or "GFSK".
func (s *source) namedBand(row int) (bands.Named, bool) {
	own := strings.Join(s.names[row].cells(), " ")
	title := s.Title(s.Rows[row])
	named, found := bands.Find(own)
	if !found && len(bands.Families(title+" "+own)) <= 1 {
		named, found = bands.Find(title + " " + own)
	}
	return named, found && named.Uplink.High > 0
}

// markets are those that the nearest title of a row names, or else its sheet's name, or else its headings.
func (s *source) markets(row int) []string {
	part := s.Rows[row].Part
	markets, isKnown := s.marketsOf[part]
	if isKnown {
		return markets
	}
	s.marketsOf[part] = s.nearestMarkets(row, strings.TrimSpace)
	return s.marketsOf[part]
}

func (s *source) nearestMarkets(row int, clean func(string) string) (markets []string) {
	scopes := s.Scopes(row)
	for _, text := range []string{joined(scopes[0].Lines), s.page.Name, joined(scopes[1].Lines), joined(scopes[3].Lines)} {
		if markets == nil {
			markets = words.MarketsIn(clean(text))
		}
	}
	return markets
}

func joined(lines []layout.Line) string {
	texts := make([]string, len(lines))
	for i, line := range lines {
		texts[i] = line.Text
	}
	return strings.Join(texts, "\n")
}

// checkLines finds a power outside the tables that is higher than any in them, and a title that may be a row without values.
func (f *File) checkLines() {
	top := 0.0
	for _, r := range f.records {
		top = max(top, r.in.power.or(0)*max(r.in.gain.or(1), 1))
	}
	for i := range f.pages {
		for _, line := range f.pages[i].Lines {
			power, found := powerIn(line, top*(1+sameWithin))
			if found && len(f.Unread) < maxTables {
				f.Unread = append(f.Unread, errorAt(f.linePlace(&f.pages[i], line.Row),
					"this line gives a power of %s outside the table; move it into a row of the table, or remove it", power))
			}
		}
	}
	for _, s := range f.sources {
		if s.status == readable {
			s.checkTitles()
		}
	}
}

// powerIn finds a power above some level in a line, or one beside a frequency in cells of their own.
func powerIn(line layout.Line, above float64) (string, bool) {
	if !strings.Contains(line.Text, "W") && !strings.Contains(strings.ToLower(line.Text), "dbm") {
		return "", false
	}
	holds := func(dimension printed.Dimension) func(string) bool {
		return func(text string) bool {
			unit, _ := words.UnitIn(text)
			return unit.Dimension == dimension
		}
	}
	power := slices.IndexFunc(line.Cells, holds(printed.Power))
	if power >= 0 && slices.ContainsFunc(line.Cells, holds(printed.Frequency)) {
		return line.Cells[power], true
	}
	for _, c := range line.Captions() {
		isBaseOfAFormula := strings.HasPrefix(c.Text, "10 ") && strings.Contains(strings.ReplaceAll(line.Text, " ", ""), "=10^")
		if c.Dimension == printed.Power && c.Base > above && !isBaseOfAFormula {
			return c.Text, true
		}
	}
	return "", false
}

// checkTitles reports a title that names no rows, since it may be a transmitter whose values are missing.
func (s *source) checkTitles() {
	const mostWords = 4
	titles := slices.Clone(s.Unused)
	for i, row := range s.Rows {
		startsSection := i > 0 && row.Part != s.Rows[i-1].Part && row.Part.Title.Row > s.Rows[i-1].At.Row
		if startsSection && s.namesAlone && s.Rows[0].Part.Title.Text == "" {
			titles = append(titles, row.Part.Title)
		}
	}
	s.checkUnitsInTitles()
	for _, title := range titles {
		p := warningAt(s.linePlace(title.Row), "%q has no values, so it is taken as a title and not assessed", title.Text)
		isLast := slices.ContainsFunc(s.Unused, func(line layout.Line) bool { return line.Row == title.Row })
		headsATable := slices.ContainsFunc(s.file.sources, func(other *source) bool {
			return other.page == s.page && other.place().Row > title.Row && other.place().Row <= title.Row+2
		}) || slices.ContainsFunc(s.Rows, func(row layout.Row) bool { return isLast && row.Part.Title.Row == title.Row })
		switch {
		case headsATable, strings.ContainsAny(title.Text, ":：=") || strings.HasSuffix(title.Text, "."):
		case isLast && bands.Families(title.Text) != nil && len(strings.Fields(title.Text)) <= mostWords:
			s.file.Unread = append(s.file.Unread, errorAt(p.At, "%q has no values; fill them in, or remove the row", title.Text))
		default:
			s.file.Problems = append(s.file.Problems, p)
		}
	}
}

// checkUnitsInTitles finds a title among the rows that gives the powers below it another unit, as in "UHF (power in W)".
func (s *source) checkUnitsInTitles() {
	powers := s.Columns.Inputs(m.PowerKey, m.EIRPKey, m.ERPKey)
	for i, row := range s.Rows {
		title := row.Part.Title
		if i == 0 || row.Part == s.Rows[i-1].Part || words.HasDigit(title.Text) {
			continue
		}
		said := words.Read(title.Text, nil)
		hasIt := func(c m.Column) bool { return c.Unit.Unit == said.Unit.Unit || c.Mapped }
		if said.Unit.Dimension == printed.Power && !powers.Has(hasIt) {
			s.file.Unread = append(s.file.Unread, errorAt(s.linePlace(title.Row),
				"this title gives the powers in %s, and the heading does not; put the unit into the cells below it", said.Unit.Name))
		}
	}
}
