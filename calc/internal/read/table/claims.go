package table

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	m "github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// claims lists a row's results: its columns of results, and each input that it prints again in another form.
func (p *plan) claims(row int, a answered, r *record) []claim.Claim {
	in := a.asLikely
	conducted := p.levels(row, p.conducted)
	radiated := append(p.levels(row, p.radiated), p.levels(row, p.spareRadiated)...)
	list := make([]claim.Claim, 0, len(p.results)+2)
	list = p.appendRepeats(list, row, claim.Gain, p.gainLevels(row, nil))
	list = p.appendRepeats(list, row, claim.Power, conducted)
	list = p.appendTotals(list, row, conducted)
	list = p.appendRadiated(list, row, in, radiated)
	list = p.appendResults(list, row, in)
	lesser := lesserPowers(in, conducted, radiated)
	for i := range list {
		list[i].Lesser, list[i].WholeBand = lesser, r.isNamed
		list[i].MayBeInput = slices.ContainsFunc(a.reread, func(column int) bool { return p.columnName(column) == list[i].Column })
	}
	return list
}

func (p *plan) columnName(column int) string {
	return cmp.Or(p.columns[column].Heading().Text, p.Letter(column))
}

func (p *plan) claim(row int, c m.Column, kind claim.Kind, f printed.Figure) claim.Claim {
	h, text := c.Heading(), c.Cell(row).Text
	shown := p.Rows[row].Cells[c.Index].Decimals
	if shown > 0 && kind != claim.Verdict { // as the workbook shows it
		text = strconv.FormatFloat(f.Number, 'f', shown, 64)
	}
	isUnitLetter := func(r rune) bool { return r == '%' || unicode.IsLetter(r) && unicode.ToLower(r) != 'e' }
	if f.Unit.Name != "" && !strings.ContainsFunc(text, isUnitLetter) {
		text += " " + f.Unit.Name
	}
	p.compared[c.Index] = true
	at, about := p.cellPlace(row, c.Index), p.about(row)
	isOfExposure := c.Says(words.Exemption, words.Threshold, words.SAR, words.Exposure)
	return claim.Claim{
		Kind: kind, Column: p.columnName(c.Index), Text: text, Figure: f, Line: at.Row, Key: at.Name, Table: p.number,
		BesideUnknown: p.hasUnknown,
		At:            cmp.Or(h.At, about.at), Market: h.Market, Titled: p.markets(row),
		General:      c.Says(words.General) && !c.Says(words.Occupational),
		Occupational: !c.Says(words.General) && (c.Says(words.Occupational) || about.isOccupational),
		Extremity:    h.Grams == 10 || c.Says(words.Extremity) || h.Grams == 0 && about.isExtremity,
		MayBeCap:     kind == claim.Limit && f.Unit.Dimension == printed.Power && !c.Mapped && !isOfExposure,
	}
}

// about is what a row's words and captions say that its results are for.
type about struct {
	row                         int
	at                          quantity.Distance
	isOccupational, isExtremity bool
}

func (p *plan) about(row int) about {
	if p.lastAbout != nil && p.lastAbout.row == row {
		return *p.lastAbout
	}
	a := about{row: row}
	distances := p.captions(row, printed.Length)
	if len(distances) == 1 && !p.distances.Has(func(c m.Column) bool { return c.Cell(row).Text != "" }) {
		a.at = quantity.Distance(distances[0].Base)
	}
	scopes := p.Scopes(row)
	own := ""
	for _, c := range p.columns {
		if !c.IsNumeric() && c.Role != m.Result {
			own += " " + p.names[row].text(c.Index, c.Cell(row).Text)
		}
	}
	var knowsWho, knowsWhere bool
	for _, text := range []string{own, joined(scopes[0].Lines), joined(scopes[1].Lines)} {
		said := p.useIn(text)
		if !knowsWho && (said.General || said.Occupational) {
			a.isOccupational, knowsWho = !said.General, true
		}
		if !knowsWhere && (said.Body || said.Extremity) {
			a.isExtremity, knowsWhere = !said.Body, true
		}
	}
	p.lastAbout = &a
	return a
}

func (s *source) useIn(text string) words.Use {
	said, isKnown := s.uses[text]
	if !isKnown {
		said = words.UseIn(text)
		s.uses[text] = said
	}
	return said
}

// appendRepeats makes a result of each linear value that stands beside one in dB.
func (p *plan) appendRepeats(list []claim.Claim, row int, kind claim.Kind, levels []level) []claim.Claim {
	for _, l := range levels {
		repeats := repeated(l, levels)
		if repeats != nil {
			c := p.claim(row, *l.column, kind, l.Figure)
			c.Repeats = repeats
			list = append(list, c)
		}
	}
	return list
}

// repeated lists the values in dB that a linear level may be a conversion of, likeliest first.
func repeated(l level, levels []level) []float64 {
	if !l.Linear || l.Figure.Step == 0 {
		return nil
	}
	var alike, others []float64
	for _, other := range levels {
		switch {
		case other.Linear || math.IsNaN(other.Full) || other.column.Key != l.column.Key:
		case other.says(words.Burst) != l.says(words.Burst):
		case other.status() == l.status() && other.column.Heading().Port == l.column.Heading().Port:
			alike = append(alike, other.Full, other.Bare)
		case !l.says(words.TuneUp) || other.Full > other.Bare || other.says(words.TuneUp):
			others = append(others, other.Full, other.Bare)
		}
	}
	if alike == nil && l.says(words.Nominal, words.Measured, words.TimeAveraged, words.Average, words.Total) {
		return nil // a rated power in W is no conversion of a measured one
	}
	all := append(alike, others...)
	for i := range all {
		if l.column.Key == m.ERPKey {
			all[i] /= dipole
		}
	}
	return all
}

// appendTotals compares a printed total with the sum of its chains.
func (p *plan) appendTotals(list []claim.Claim, row int, levels []level) []claim.Claim {
	for _, total := range levels {
		if total.column.Traits&m.IsTotal == 0 || total.Figure.Step == 0 || repeated(total, levels) != nil {
			continue
		}
		c := p.claim(row, *total.column, claim.Power, total.Figure)
		for _, sum := range levels {
			if sum.column.Traits&m.IsChain != 0 && !math.IsNaN(sum.Bare) {
				c.Repeats = append(c.Repeats, sum.Bare)
			}
		}
		if c.Repeats != nil {
			list = append(list, c)
		}
	}
	return list
}

// appendRadiated makes results of the radiated powers that are not used. A measured one is no result.
func (p *plan) appendRadiated(list []claim.Claim, row int, in inputs, radiated []level) []claim.Claim {
	for _, l := range radiated {
		index := l.column.Index
		isUsed := slices.Contains(in.columns, index) || in.gain != nil && in.gain.line == 0 && in.gain.column == index
		if in.power == nil || isUsed || l.column.Key == m.FieldKey || l.Figure.Step == 0 {
			continue
		}
		c := p.claim(row, *l.column, cmp.Or(l.column.Claim, claim.Kind(l.column.Key)), l.Figure)
		status := words.SetOf(words.TuneUp, words.Maximum, words.Tolerance, words.Average, words.Peak, words.Nominal, words.Total)
		isBelowAnother := slices.ContainsFunc(radiated, func(other level) bool {
			return other.Full > l.Bare*(1+sameWithin) && other.column != l.column && other.column.Heading().Only(status) != l.column.Heading().Only(status)
		})
		c.Intermediate = isBelowAnother || len(p.conducted) > 1 && !l.says(words.TuneUp, words.Maximum) && p.printsTheMaximum(l)
		isBelowTheInput := in.isRadiated() && (isBelowAnother || p.columns[in.columns[0]].Is(m.PowerKey))
		isOwnValue := l.says(words.Measured) || l.column.Heading().Port != "" || isBelowTheInput
		if isOwnValue {
			c.Repeats = repeated(l, radiated)
		}
		if !isOwnValue || c.Repeats != nil {
			list = append(list, c)
		}
	}
	return list
}

// printsTheMaximum reports a tune-up power to the right of an EIRP, which is then the EIRP before tune-up.
func (p *plan) printsTheMaximum(eirp level) bool {
	return slices.ContainsFunc(p.conducted, func(each power) bool {
		return each.chains[0].Says(words.TuneUp) && each.chains[0].Index > eirp.column.Index
	})
}

func (p *plan) appendResults(list []claim.Claim, row int, in inputs) []claim.Claim {
	for _, c := range p.results {
		cell := c.Cell(row)
		isRadiated := c.Key != "" && c.Key != m.PowerKey
		if cell.Text == "" || isRadiated || slices.Contains(in.columns, c.Index) {
			continue
		}
		f, isFigure := c.Figure(row)
		bound := strings.TrimLeft(cell.Text, "<≤≦= ")
		if bound != cell.Text && c.Claims(claim.Limit, claim.Threshold) {
			f, isFigure = printed.Read(bound, c.Unit.Unit)
		}
		passes, isVerdict := false, false
		if !isFigure {
			passes, isVerdict = c.Heading().Passes(cell.Text)
		}
		switch {
		case isVerdict:
			said := p.claim(row, c, claim.Verdict, printed.Figure{})
			said.Passes = passes
			list = append(list, said)
		case isFigure && !c.Claims(claim.Verdict):
			list = append(list, p.claim(row, c, c.Claim, f))
		case cell.Fault != "":
			p.warnOnce(row, c, "this result is not checked: %s", cell.Fault)
			fallthrough
		default:
			said := p.claim(row, c, c.Claim, printed.Figure{})
			said.Unreadable = true
			list = append(list, said)
		}
	}
	return list
}

// lesserPowers lists the row's powers that are lower than the one that is used.
func lesserPowers(in inputs, conducted, radiated []level) (lesser []claim.Lesser) {
	levels := conducted
	if in.isRadiated() {
		levels = radiated
	}
	usesPeak := slices.ContainsFunc(levels, func(l level) bool {
		return slices.Contains(in.columns, l.column.Index) && l.says(words.Peak, words.Burst)
	})
	usesBurst := slices.ContainsFunc(levels, func(l level) bool {
		return slices.Contains(in.columns, l.column.Index) && l.says(words.Burst) && !l.says(words.TuneUp)
	})
	lesser = averagedEIRPs(in, radiated)
	for _, l := range levels {
		isAverage := l.says(words.TimeAveraged) || usesBurst && !l.says(words.Burst, words.Measured, words.Nominal) || l.says(words.Average) && usesPeak && !l.says(words.Measured, words.Burst)
		for _, mW := range slices.Compact([]float64{l.Full, l.Bare}) {
			if mW < in.power.or(0)*(1-sameWithin) {
				lesser = append(lesser, claim.Lesser{Column: l.column.Heading().Text, Share: mW / in.power.number, Averaged: isAverage && mW == l.Full})
			}
		}
	}
	return lesser
}

// averagedEIRPs lists a row's average EIRP beside a higher one. It has a duty cycle in it that the table does not print.
func averagedEIRPs(in inputs, radiated []level) (lesser []claim.Lesser) {
	for _, l := range radiated {
		isBesidePeak := slices.ContainsFunc(radiated, func(other level) bool { return !other.says(words.Average, words.TimeAveraged) })
		share := l.Full / in.eirp()
		if l.says(words.Average, words.TimeAveraged) && isBesidePeak && !in.isRadiated() && in.duty == nil && share < 1-sameWithin {
			lesser = append(lesser, claim.Lesser{Column: l.column.Heading().Text, Share: share, Averaged: true})
		}
	}
	return lesser
}
