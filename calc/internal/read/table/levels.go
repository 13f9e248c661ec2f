package table

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	m "github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// level is a power or a gain in one row. An ERP is held as the EIRP that goes with it.
type level struct {
	m.Level
	column    *m.Column
	chains    m.Columns // that are in use, if there are several
	tolerance *given    // from its own column
	fault     string
	// credit is the factor by which the duty cycle and the cable loss lower it.
	credit float64
}

// sameWithin is how far two powers may differ by rounding alone.
const sameWithin = 0.02

// span gives the values that round to the level.
func (l level) span() (low, high float64) {
	const noise = 1.001
	if l.Figure.Step == 0 {
		return l.Full / noise, l.Full * noise
	}
	low, high = l.Figure.Span()
	scale := l.Full / l.Figure.Base()
	return low * scale, high * scale
}

// status is what is said of a power, apart from its unit.
func (l level) status() words.Set {
	said := l.column.Heading().Set
	if said.Says(words.Tolerance) || l.Full > l.Bare {
		said = said.Except(words.Nominal).With(words.SetOf(words.TuneUp))
	}
	if l.chains != nil || l.column.Traits&m.IsTotal != 0 {
		said = said.With(words.SetOf(words.Total))
	}
	return said.Only(words.SetOf(words.TuneUp, words.Nominal, words.Measured, words.TimeAveraged, words.Total))
}

func (l level) says(concepts ...words.Concept) bool { return l.column.Says(concepts...) }

// sameFigure reports whether two levels agree within their printed rounding.
// A coarse "1 W" agrees with much, so the headings must agree too, or the values closely.
func sameFigure(a, b level) bool {
	aLow, aHigh := a.span()
	bLow, bHigh := b.span()
	const noise = 1 + 1e-9
	overlap := aLow <= bHigh*noise && bLow <= aHigh*noise
	return overlap && (a.status() == b.status() || math.Abs(a.Full/b.Full-1) <= sameWithin)
}

// precision ranks two printings of one value: dB over a sum of chains, that over a linear unit, and of two linear units the finer.
func (l level) precision() float64 {
	switch {
	case l.chains != nil:
		return 0
	case !l.Linear:
		return 1
	}
	return -l.Figure.Unit.ToBase(l.Figure.Step)
}

// highest is the level that is used. One in dB stands for a linear one that is the same value.
func highest(levels []level) level {
	unread := slices.IndexFunc(levels, func(l level) bool { return math.IsNaN(l.Full) })
	if unread >= 0 {
		return levels[unread] // its key will say what is wrong
	}
	var top *level
	for i := range levels {
		l := &levels[i]
		isRepeat := slices.ContainsFunc(levels, func(other level) bool { return l.precision() < other.precision() && sameFigure(*l, other) })
		if !isRepeat && (top == nil || compareLevels(*l, *top) > 0) {
			top = l
		}
	}
	return *top
}

// compareLevels does not depend on the order of the columns.
func compareLevels(a, b level) int {
	const noise = 1e-9
	net := a.Full * a.credit / (b.Full * b.credit)
	switch {
	case a.credit != b.credit && math.Abs(net-1) > sameWithin:
		return cmp.Compare(net, 1)
	case math.Abs(a.Full/b.Full-1) > noise:
		return cmp.Compare(a.Full, b.Full)
	}

	return cmp.Or(cmp.Compare(b.Bare, a.Bare), cmp.Compare(a.column.Heading().Text, b.column.Heading().Text))
}

// levels reads the powers that a row has, each with the row's tolerance if it takes that.
func (p *plan) levels(row int, powers []power) (list []level) {
	for i := range powers {
		l, isGiven := p.sum(row, powers[i].chains)
		if !isGiven {
			continue
		}
		if powers[i].isOfOneChain {
			l = p.timesChains(row, l)
		}
		if powers[i].takesTolerance && l.Full == l.Bare {
			l = p.withTolerance(row, l)
		}
		if l.column.Key == m.ERPKey {
			l.Bare, l.Full = l.Bare*dipole, l.Full*dipole
		}
		list = append(list, l)
	}
	return list
}

var dipole = quantity.DipoleGain.Ratio()

func (p *plan) level(row int, c *m.Column) level {
	l := level{column: c, fault: c.Cell(row).Fault, credit: 1}
	if c.Key == m.FieldKey {
		l.Level = c.Field(row, p.measuringDistance(row, *c))
	} else {
		l.Level = c.Level(row)
	}
	return l
}

// measuringDistance takes the longer of a heading's and a column's, which gives the higher power.
func (p *plan) measuringDistance(row int, field m.Column) quantity.Distance {
	at := field.Heading().At
	for _, c := range p.measuredAt {
		_, d, _ := c.Distance(row)
		at = max(at, d)
	}
	return at
}

// sum adds the chains that a row uses.
func (p *plan) sum(row int, chains m.Columns) (all level, isGiven bool) {
	var used []level
	for i := range chains {
		if chains[i].Cell(row).Text != "" {
			all = p.level(row, &chains[i])
			if len(chains) == 1 {
				return all, true
			}
			used = append(used, all)
		}
	}
	if len(used) < 2 {
		return all, used != nil
	}
	all = level{column: used[0].column, credit: 1}
	var texts []string
	for _, l := range used {
		texts, all.chains = append(texts, l.withUnit()), append(all.chains, *l.column)
		all.Bare, all.Full, all.fault = all.Bare+l.Bare, all.Full+l.Full, cmp.Or(all.fault, l.fault)
	}
	all.Text = strings.Join(texts, "; ")
	return all.asOneIfRadiated(), true
}

func (l level) withUnit() string {
	if strings.ContainsFunc(l.Text, unicode.IsLetter) || strings.Contains(l.Text, ";") {
		return l.Text
	}
	return l.Text + " " + l.column.Unit.Spelling
}

// asOneIfRadiated writes a sum as one value, since only a conducted power can be a list.
func (l level) asOneIfRadiated() level {
	if l.column.Key != m.PowerKey && !math.IsNaN(l.Full) {
		l.Text, l.Bare = inDBm(l.Full), l.Full
	}
	return l
}

func decibels(ratio float64) float64 { return 10 * math.Log10(ratio) }

func inDBm(mW float64) string { return inDecibels(mW) + " dBm" }

func inDecibels(ratio float64) string {
	const places = 1e4
	return printed.Plain(math.Round(decibels(ratio)*places) / places)
}

// timesChains multiplies the power of one chain by the row's counts, or else by the count in its name.
func (p *plan) timesChains(row int, l level) level {
	const most, mostListed = 4096, 16
	var texts []string
	for _, c := range p.counts {
		if c.Cell(row).Text != "" {
			texts = append(texts, cmp.Or(words.ChainsIn(c.Cell(row).Text), c.Cell(row).Text))
		}
	}
	if texts == nil {
		texts = []string{cmp.Or(p.portsInUse(row), p.ChainsInName(row))}
	}
	hasTotal := p.columns.Has(func(c m.Column) bool { return c.Says(words.Total) && c.Key == l.column.Key && c.Cell(row).Text != "" })
	count := 1
	for _, text := range texts {
		n, err := strconv.Atoi(text)
		if text == "" && hasTotal {
			return l
		}
		if err != nil || n < 1 || n > most || count*n > most {
			l.Full, l.fault = math.NaN(), "this is the power of one chain, and the row does not give their number as a whole number"
			return l
		}
		count *= n
	}
	if count == 1 || math.IsNaN(l.Full) {
		return l
	}
	l.Text = strings.Join(slices.Repeat([]string{l.withUnit()}, count), "; ")
	l.Bare, l.Full, l.Figure = l.Bare*float64(count), l.Full*float64(count), printed.Figure{}
	l.chains = m.Columns{*l.column}
	if count > mostListed {
		l.Text, l.Bare = inDBm(l.Full), l.Full
	}
	return l.asOneIfRadiated()
}

// portsInUse counts the ports that have a power of their own in a row, or gives "".
func (p *plan) portsInUse(row int) string {
	ports := map[string]bool{}
	for _, c := range p.columns.Inputs(m.PowerKey) {
		if c.Heading().Port != "" && c.Cell(row).Text != "" {
			ports[c.Heading().Port] = true
		}
	}
	if len(ports) == 0 {
		return ""
	}
	return strconv.Itoa(len(ports))
}

// withTolerance adds the widest of a row's tolerances to a level.
func (p *plan) withTolerance(row int, l level) level {
	for _, c := range p.tolerances {
		isDownward := strings.HasPrefix(c.Cell(row).Text, "-") && len(p.tolerances) > 1
		if c.Cell(row).Text == "" || isDownward {
			continue
		}
		text, t, err := c.Tolerance(row)
		g := p.given(row, c, text)
		if err != nil || g.fault != "" {
			g.text = c.Cell(row).Text
			l.Full, l.tolerance = math.NaN(), g
			break
		}
		full := printed.WithTolerance(l.Bare, t)
		if l.chains != nil && t.Unit == quantity.Milliwatts {
			full += t.Value * float64(len(l.chains)-1)
		}
		if l.tolerance == nil || full > l.Full {
			l.Full, l.tolerance = full, g
		}
	}
	return l
}
