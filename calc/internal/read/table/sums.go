package table

import (
	"math"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	m "github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// isNoTransmitter takes a row that is a sum or a note. One with a frequency or a power is neither, unless the rows above explain it.
func (p *plan) isNoTransmitter(row int, above []*record) bool {
	isLabel := func(c m.Column) bool {
		text := c.Cell(row).Text
		return text != "" && !words.LooksNumeric(text) && !words.IsVerdict(text)
	}
	at := slices.IndexFunc(p.columns, func(c m.Column) bool {
		return isLabel(c) && (words.NamesASum(c.Cell(row).Text) || words.StartsANote(c.Cell(row).Text) || isLimitRow(c.Cell(row).Text))
	})
	if at < 0 {
		return false
	}
	label := p.columns[at].Cell(row).Text
	filled := p.columns.Inputs(m.FrequencyKey, m.PowerKey, m.MeasuredKey, m.EIRPKey, m.ERPKey, m.FieldKey, m.GainKey).
		Where(func(c m.Column) bool { return c.Cell(row).Text != "" && c.Cell(row).Text != label })
	hasResult := p.results.Has(func(c m.Column) bool { return c.Cell(row).Text != "" })
	saysTotal := words.NamesASum(strings.ReplaceAll(label, "+", ""))
	onlyFrequency := len(filled) == len(filled.Inputs(m.FrequencyKey))
	switch {
	case filled == nil && (hasResult || saysTotal || !words.NamesASum(label)):
	case onlyFrequency && hasResult && words.NamesASum(label) && above != nil:
	case saysTotal && p.isTotal(row, filled, above):
	default:
		return false
	}
	p.rowUse[row] = "a note"
	if words.NamesASum(label) {
		p.rowUse[row] = "a sum of other rows"
		p.addSums(row, label)
	}
	return true
}

func isLimitRow(text string) bool { return strings.HasPrefix(strings.ToLower(text), "limit") }

// isTotal reports a row whose inputs are the totals of the rows above. A power may also be the total of some of them.
func (p *plan) isTotal(row int, filled m.Columns, above []*record) bool {
	const noise = 1e-6
	hasFrequency := filled.Inputs(m.FrequencyKey) != nil
	return len(above) > 1 && !filled.Has(func(c m.Column) bool {
		total, isFigure := c.Figure(row)
		plain, linear, top := 0.0, 0.0, 0.0
		for _, r := range above {
			f, _ := c.Figure(r.row)
			plain, linear, top = plain+f.Number, linear+f.Base(), max(top, f.Base())
		}
		isPlainSum := math.Abs(plain-total.Number) <= noise*math.Abs(plain)
		if c.Is(m.GainKey) && !hasFrequency { // a higher gain beside a total is the directional one
			return !isFigure || total.Base() > top*(1+sameWithin)
		}
		isPowerSum := !hasFrequency && total.Unit.Dimension == printed.Power && total.Base() <= linear*(1+sameWithin)
		return !isFigure || !isPlainSum && !isPowerSum
	})
}

// addSums makes a result of each number in the row of a sum. One that stands under the limit is a sum of ratios.
func (p *plan) addSums(row int, label string) {
	figureIn := func(c m.Column) (printed.Figure, bool) {
		f, isFigure := c.Figure(row)
		if !isFigure {
			return lastNumber(c.Cell(row).Text, c.Unit.Unit)
		}
		return f, true
	}
	numbers := p.results.Where(func(c m.Column) bool {
		_, isFigure := figureIn(c)
		return isFigure
	})
	added := numbers.Where(func(c m.Column) bool {
		return c.Claims(claim.Ratio, claim.PowerDensity, claim.Result, claim.ResultOrLimit, claim.Exclusion, claim.EstimatedSAR, claim.EIRP, claim.ERP)
	})
	for _, c := range added {
		f, _ := figureIn(c)
		p.file.Results.Sums = append(p.file.Results.Sums, claim.Sum{Claim: p.claim(row, c, c.Claim, f), Name: oneLine(label)})
	}
	if added == nil && numbers != nil && !isLimitRow(label) {
		f, _ := figureIn(numbers[0])
		f.Unit = printed.NoUnit
		sum := claim.Sum{Claim: p.claim(row, numbers[0], claim.Ratio, f), Name: oneLine(label)}
		sum.Column = "sum"
		p.file.Results.Sums = append(p.file.Results.Sums, sum)
	}
}

// lastNumber reads the total in a cell such as "0.2 + 0.3 = 0.5 < 1".
func lastNumber(text string, unit printed.Unit) (printed.Figure, bool) {
	text, _, _ = strings.Cut(strings.NewReplacer("≤", "<", "＜", "<").Replace(text), "<")
	return printed.Read(strings.TrimSpace(text[strings.LastIndex(text, "=")+1:]), unit)
}

// listOtherResults accounts for the results in tables that hold no power.
func (f *File) listOtherResults() {
	for _, s := range f.sources {
		if s.status == readable {
			continue
		}
		for _, c := range s.Columns.Where(func(c m.Column) bool { return c.Role == m.Result && c.IsNumeric() }) {
			reason := "it is not in the same table as the powers"
			if s.status == unreadable {
				reason = "its table is not read: " + s.why
			}
			f.Results.Unchecked = append(f.Results.Unchecked, claim.Unchecked{
				Column: c.Heading().Text, Line: c.Heading().Cell.Row, Key: s.headingPlace(c.Index).Name,
				Reason: reason,
			})
		}
	}
}

var (
	sumInWords = lazy.Compile(`((?:\d*\.\d+(?: ?/ ?[\d.]+)? ?\+ ?)+\d*\.\d+(?: ?/ ?[\d.]+)?) ?= ?(\d*\.\d+)(?: ?[<≤＜(,;]|\.? *$)`)
	sumsBound  = lazy.Compile(`^[^<≤＜]*[<≤＜] ?(\d+(?:\.\d+)?) ?(?:V/m|W/m[2²])`)
	issueOfRSS = lazy.Compile(`(?i)RSS[- ]?102\W{0,3}Issue ?([56])\b`)
)

// readSumsInLines finds a sum of ratios that a note works out, as in "0.21 + 0.35 = 0.56 < 1".
func (f *File) readSumsInLines() {
	for i := range f.pages {
		page := &f.pages[i]
		for _, line := range page.Lines {
			if page.Tables == nil {
				break
			}
			issue := issueOfRSS.FindStringSubmatch(line.Text)
			if issue != nil {
				f.Results.Edition = "Issue " + issue[1]
			}
			found := sumInWords.FindStringSubmatch(line.Text)
			if found == nil {
				continue
			}
			total, _ := printed.Read(found[2], printed.NoUnit)
			at := f.linePlace(page, line.Row)
			sum := claim.Sum{Name: found[1], Claim: claim.Claim{Kind: claim.Ratio, Column: "sum", Text: found[2], Figure: total, Line: at.Row, Key: at.Name}}
			if isWithinALevel(total, line.Text[strings.Index(line.Text, found[0]):]) {
				sum.Kind = claim.Result
			}
			for term := range strings.SplitSeq(found[1], "+") {
				value, limit, isFraction := strings.Cut(strings.ReplaceAll(term, " ", ""), "/")
				ratio, _ := printed.Read(value, printed.NoUnit)
				if isFraction {
					divisor, _ := printed.Read(limit, printed.NoUnit)
					ratio.Number, ratio.Step = ratio.Number/divisor.Number, ratio.Step/divisor.Number
				}
				sum.Terms = append(sum.Terms, ratio)
			}
			f.Results.Sums = append(f.Results.Sums, sum)
		}
	}
}

// isWithinALevel reports a sum of fields or power densities, as in "1.6 + 2.7 = 4.3 < 61 V/m", whose limit is not 1.
func isWithinALevel(total printed.Figure, text string) bool {
	found := sumsBound.FindStringSubmatch(text)
	if found == nil {
		return false
	}
	level, _ := printed.Read(found[1], printed.NoUnit)
	return total.Number <= level.Number
}
