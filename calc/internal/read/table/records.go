package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	m "github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// record is a transmitter while it is read.
type record struct {
	*source
	row int
	frequency
	in     inputs
	others []Value // for the keys that are taken as they stand
	claims []claim.Claim
	sold   []string // the markets in its own cell; nil for all
	// interpretations are the inputs on which its results may rest, the likely ones first.
	interpretations []claim.Inputs
	// isAsRead is set while the likely inputs are the ones that are used, and there are no others.
	isAsRead bool

	name, radio string
	parts       []string
	worse       Worse
	cautious    *inputs

	kind                string // of radio, while tables are merged
	isForSeveralMarkets bool   // so the title that names one is no part of its name
	isChain             bool
}

// readRecords turns each row of a table into a transmitter's inputs and results.
func (s *source) readRecords() (records []*record) {
	likely := s.plan(make([]int, len(s.Questions)))
	s.readNames(likely)
	s.onlyPowers = likely.hasOnlyPowers()
	s.warnOfColumns(likely)
	for row := range s.Rows {
		if likely.isNoTransmitter(row, records) {
			continue
		}
		a := s.answer(row)
		r := &record{source: s, row: row, frequency: a.likely.frequency(row), in: a.used, cautious: a.worse}
		r.worse.Questions = a.questions
		r.isAsRead = a.others == nil && a.worse == nil && !a.used.gainsOfPorts
		r.interpretations = a.interpretations(r)
		r.claims = a.likely.claims(row, a, r)
		r.others = likely.otherValues(row)
		r.readMarkets()
		likely.warnOfRow(row, a.used)
		for _, column := range a.used.columns {
			s.counted[column]++
		}
		records = append(records, r)
	}
	return records
}

func (r *record) readMarkets() {
	at := slices.IndexFunc(r.others, func(v Value) bool { return v.Key == m.MarketsKey })
	if at < 0 {
		return
	}
	r.sold, _ = words.MarketList(r.others[at].Text)
	for i := range r.claims {
		if r.sold != nil && r.claims[i].Titled == nil {
			r.claims[i].Titled = r.sold
		}
	}
}

func (a answered) interpretations(r *record) []claim.Inputs {
	interpretations := []claim.Inputs{a.asLikely.forAudit(r.band)}
	for _, other := range a.others {
		interpretations = append(interpretations, other.forAudit(r.band))
	}
	if a.asLikely.gainsOfPorts { // labs also take the total power with the highest gain
		conservative := interpretations[0]
		conservative.Gain = highest(a.likely.gainLevels(r.row, nil)).Full
		interpretations = append(interpretations, conservative)
	}
	return interpretations
}

func (p *plan) otherValues(row int) (values []Value) {
	for _, c := range p.others {
		from := row
		if c.Key == m.RadioKey {
			from = p.names[row].origin(c.Index, row)
		}
		cell := p.Rows[from].Cells[c.Index]
		if c.IsNumeric() && c.Key != m.RadioKey && c.Key != m.AntennaKey {
			cell.Text = c.Cell(row).Text
		}
		if !words.IsBlank(cell.Text) {
			values = append(values, p.given(row, c, cell.Text).value(c.Key))
		}
	}
	return values
}

func (r *record) values(in inputs) []Value {
	name := Value{Key: m.NameKey, Text: r.name, At: r.rowPlace(r.row)}
	for _, part := range r.names[r.row].parts {
		fault := r.Rows[r.row].Cells[part.column.Index].Fault
		if r.namesAlone || fault != "" && !part.column.Is(m.RadioKey, m.AntennaKey) {
			name.At, name.Fault = r.cellPlace(r.row, part.column.Index), fault
		}
	}
	values := append(append(in.values(), name), r.others...)
	if r.given != nil {
		v := r.value(m.FrequencyKey)
		v.Downlink = r.downlink
		values = append(values, v)
	}
	return values
}

func (r *record) toRow() Row {
	r.keepOwnInputs(!r.isAsRead)
	row := Row{
		At: r.rowPlace(r.row), Values: r.values(r.in), Names: r.parts, Claims: r.claims, Radio: r.radio,
		Table: r.source.number, HasOnlyPowers: r.onlyPowers, IsMaximum: r.in.isMaximum, GainsOfPorts: r.in.gainsOfPorts,
	}
	if r.cautious != nil {
		r.worse.Values = r.values(*r.cautious)
		row.GainsOfPorts = row.GainsOfPorts || r.cautious.gainsOfPorts
	}
	if r.worse.Values != nil || r.worse.Radio != "" || r.worse.Chains != nil {
		row.Worse = &r.worse
	}
	return row
}

// keepOwnInputs ties a record's results to its own row, where the transmitter's inputs will be others.
func (r *record) keepOwnInputs(isNeeded bool) {
	for i := range r.claims {
		if isNeeded && r.claims[i].Inputs == nil {
			r.claims[i].Inputs = r.interpretations
		}
	}
}

// warnOfColumns names the text that is left out, and the formats that say more than a unit.
func (s *source) warnOfColumns(p *plan) {
	for _, c := range p.columns {
		remark := c.Remark()
		switch {
		case c.Role == m.Input && remark != nil && c.IsNumeric():
			s.file.warn(s.cellPlace(remark.Row, c.Index), "%s", remark.Text)
		case c.Is(m.FrequencyKey) && c.MayBeKilohertz():
			w := questionAt(s.headingPlace(c.Index), []Fix{s.mappingFix("The unit is MHz", "frequency (MHz)", c.Index),
				s.mappingFix("The unit is kHz", "frequency (kHz)", c.Index)}, "the frequency has no unit, and is read as MHz")
			s.file.Problems = append(s.file.Problems, *w)
		case c.Role == m.LeftOut && c.Why == m.UnknownText:
			w := warningAt(s.headingPlace(c.Index), "the heading is not understood, so this column of text is left out")
			w.Fixes = []Fix{s.mappingFix("Leave it out", "ignore", c.Index), s.mappingFix("It is part of the name", "name", c.Index)}
			s.file.Problems = append(s.file.Problems, w)
		}
	}
}

// warnOnce gives one warning for a column, at the first cell that needs it.
func (s *source) warnOnce(row int, c m.Column, format string, args ...any) {
	if !s.warned[c.Index] {
		s.warned[c.Index] = true
		s.file.warn(s.cellPlace(row, c.Index), format, args...)
	}
}

// warnOfRow names the empty cells that may stand for the one above, and the cells of several lines.
func (p *plan) warnOfRow(row int, in inputs) {
	if in.power == nil {
		return
	}
	counted := p.columns[in.columns[0]]
	if counted.Cell(row).IsList {
		p.warnOnce(row, counted, "the cell has several lines, which are added up as chains; if they are alternatives, give each a row")
	}
	sar := cmp.Or(in.sar, in.sar10g)
	if sar != nil && p.columns[sar.column].Key == m.MeasuredSARKey && sar.unit != "" && in.measured == nil && !in.isMeasured {
		p.warnOnce(row, p.columns[sar.column], "the table does not say at what power this SAR was measured, so it is not scaled; add the measured power")
	}
	if in.power.number != in.bare || counted.Says(words.TuneUp) {
		return
	}
	for _, c := range p.columns {
		isEmpty := p.Rows[row].Cells[c.Index].Text == "" && c.Cell(0).Text != ""
		takesIt := slices.ContainsFunc(slices.Concat(p.conducted, p.radiated), func(each power) bool {
			return each.takesTolerance && each.chains[0].Index == counted.Index
		})
		switch {
		case !isEmpty:
		case c.Is(m.ToleranceKey) && takesIt:
			p.warnOnce(row, c, "the cell is empty, so no tolerance is added; the cell above is not repeated; fill it in, with 0 if there is no tolerance")
		case c.Is(counted.Key) && c.Says(words.TuneUp, words.Tolerance, words.Nominal):
			p.warnOnce(row, c, "the cell is empty, so %s is used without it; the cell above is not repeated; fill it in", p.NameColumn(counted.Index))
		}
	}
}

// hasOnlyPowers reports a table such as a list of measured powers, which does not describe a whole transmitter.
func (p *plan) hasOnlyPowers() bool {
	hasResult := p.results.Has(func(c m.Column) bool { return !c.Claims(claim.Verdict, claim.Margin, claim.Limit) })
	isWhole := slices.ContainsFunc(p.radiated, func(each power) bool { return !isMeasured(each.chains[0]) })
	return p.gains == nil && !hasResult && !isWhole
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }
