package table

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/limit"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	m "github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// given is a value of a row, and where it comes from.
type given struct {
	text, unit, fault string
	// number is in mW, mm, W/kg or a plain factor; NaN if it cannot be read.
	number float64

	from        *source
	row, column int
	line        int // the row of a caption, which stands in for a cell
	question    *Problem
}

func (p *plan) given(row int, c m.Column, text string) *given {
	return &given{text: text, unit: c.Unit.Spelling, fault: c.Cell(row).Fault, from: p.source, row: row, column: c.Index}
}

// or is the number, or a default if nothing is given.
func (g *given) or(otherwise float64) float64 {
	if g == nil {
		return otherwise
	}
	return g.number
}

// calculated puts a value that was worked out in the place of a given one.
func (g *given) calculated(text string, number float64) *given {
	out := *g
	out.text, out.unit, out.number = text, "", number
	return &out
}

func (g *given) value(key string) Value {
	v := Value{Key: key, Text: g.text, Unit: g.unit, Fault: g.fault, IsImplied: g.line > 0, Question: g.question}
	if v.IsImplied {
		v.At = g.from.linePlace(g.line)
	} else {
		v.At = g.from.cellPlace(g.row, g.column)
	}
	return v
}

// inputs is what a row gives for its exposure. Each part is nil if the row does not give it.
type inputs struct {
	key string // of the power
	// power has its tolerance in its number. A radiated one is the EIRP.
	power *given
	bare  float64

	tolerance, measured, gain, loss, duty, distance, sar, sar10g *given

	isMaximum, isMeasured  bool
	gainsOfPorts, isBeamed bool
	// lowerBehind is how much higher a gain that was found from two powers may be. It is 0 if there is no doubt.
	lowerBehind float64
	// columns are those of the power that is used.
	columns []int
}

func (in inputs) isRadiated() bool { return in.key != m.PowerKey }

// eirp is averaged over time. A missing gain is as low as can be, so that any gain is worse.
func (in inputs) eirp() float64 {
	const noGain = 1e-9
	averaged := in.power.or(0) * in.duty.or(1)
	if in.isRadiated() {
		return averaged
	}
	return averaged * in.gain.or(noGain) * in.loss.or(1)
}

func (in inputs) conducted() float64 {
	averaged := in.power.or(0) * in.duty.or(1)
	if in.isRadiated() {
		return averaged / in.gain.or(1) / in.loss.or(1)
	}
	return averaged
}

// compare is positive if these inputs give a higher exposure than some others, and 0 if they give the same.
func (in inputs) compare(other inputs, product *quantity.Distance) int {
	const noise = 1e-3
	differs := func(a, b float64) int {
		if math.Abs(a/b-1) > noise { // which a value that cannot be read never is
			return cmp.Compare(a, b)
		}
		return 0
	}
	usual := float64(m.Mobile)
	if product != nil {
		usual = float64(*product)
	}
	return cmp.Or(differs(other.distance.or(usual), in.distance.or(usual)), differs(in.eirp(), other.eirp()),
		differs(in.conducted(), other.conducted()), compareSAR(in.sar, other.sar), compareSAR(in.sar10g, other.sar10g))
}

// compareSAR takes a SAR within its limit for better than none, since it can clear a transmitter.
func compareSAR(a, b *given) int {
	if (a == nil) == (b == nil) {
		return cmp.Compare(a.or(0), b.or(0))
	}
	const cellular = 1900 * quantity.Megahertz
	lowest := math.Inf(1)
	for _, l := range limit.At(quantity.Band{Low: cellular, High: cellular}, m.Portable) {
		if l.Dimension == printed.SAR {
			lowest = min(lowest, l.Value)
		}
	}
	return cmp.Compare(a.or(lowest), b.or(lowest))
}

func (in inputs) values() []Value {
	values := make([]Value, 0, 8)
	for _, part := range []struct {
		key string
		*given
	}{
		{in.key, in.power}, {m.ToleranceKey, in.tolerance}, {m.MeasuredKey, in.measured}, {m.GainKey, in.gain},
		{m.LossKey, in.loss}, {m.DutyKey, in.duty}, {m.DistanceKey, in.distance}, {m.SARKey, in.sar}, {m.TenGramSARKey, in.sar10g},
	} {
		if part.given != nil {
			values = append(values, part.value(part.key))
		}
	}
	if in.isBeamed {
		values = append(values, in.gain.calculated("true", 0).value("correlated"))
	}
	return values
}

func (in inputs) forAudit(band quantity.Band) claim.Inputs {
	return claim.Inputs{
		Band: band, IsRadiated: in.isRadiated(), Nominal: in.bare, Maximum: in.power.or(0),
		Gain: in.gain.or(0), Loss: in.loss.or(1), Duty: in.duty.or(1), Distance: quantity.Distance(in.distance.or(0)),
	}
}

// read gives a row's inputs.
func (p *plan) read(row int) inputs {
	in := inputs{key: m.PowerKey, duty: p.duty(row), loss: p.loss(row), distance: p.distance(row)}
	conducted, radiated := p.levels(row, p.conducted), p.levels(row, p.radiated)
	if conducted == nil {
		conducted = p.levels(row, p.spareConducted)
	}
	hasGain := p.gains.Has(func(c m.Column) bool { return c.Cell(row).Text != "" })
	if p.spareRadiated != nil && (conducted == nil || !hasGain && p.gains != nil) {
		radiated = append(radiated, p.levels(row, p.spareRadiated)...)
	}
	withCredits(conducted, in)
	withCredits(radiated, inputs{duty: in.duty})
	// Under the keys' own headings, a measured power beside a radiated one is for the record.
	isForTheRecord := func(l level) bool { return l.column.Key == m.MeasuredKey || p.IsOwn && l.says(words.Measured) }
	if radiated != nil && conducted != nil && !slices.ContainsFunc(conducted, func(l level) bool { return !isForTheRecord(l) }) {
		in.measured, conducted = p.givenLevel(row, conducted[0]), nil
	}
	switch {
	case conducted != nil:
		p.takeConducted(row, &in, conducted, radiated)
	case radiated != nil:
		p.takeGain(row, &in, level{})
		p.takePower(row, &in, highest(radiated))
	}
	p.addGains(row, &in)
	sars, sars10g := p.sarColumns(row)
	in.sar, in.sar10g = p.sar(row, sars, in, conducted), p.sar(row, sars10g, in, conducted)
	return in
}

func withCredits(levels []level, in inputs) {
	for i := range levels {
		l := &levels[i]
		if !l.column.IsTimeAveraged() {
			l.credit *= in.duty.or(1)
		}
		if !l.column.IsAfterLoss() {
			l.credit *= in.loss.or(1)
		}
	}
}

func (p *plan) givenLevel(row int, l level) *given {
	g := p.given(row, *l.column, l.Text)
	g.number, g.fault = l.Full, l.fault
	if l.column.Key == m.FieldKey {
		g.unit = ""
	}
	return g
}

// takePower uses a level, and drops the credits that its heading says are in it.
func (p *plan) takePower(row int, in *inputs, l level) {
	in.key, in.power, in.bare, in.tolerance = l.column.Key, p.givenLevel(row, l), l.Bare, l.tolerance
	in.isMaximum, in.isMeasured = l.says(words.TuneUp, words.Tolerance), isMeasured(*l.column)
	in.columns = []int{l.column.Index}
	for _, c := range l.chains {
		if c.Index != l.column.Index {
			in.columns = append(in.columns, c.Index)
		}
	}
	if in.key == m.MeasuredKey {
		in.key = m.PowerKey
	}
	if l.column.IsTimeAveraged() {
		in.duty = nil
	}
	if in.key == m.PowerKey && l.column.IsAfterLoss() {
		in.loss = nil
	}
}

// takeConducted uses the highest conducted power. A radiated one beside it gives the gain, or is used if it is higher.
func (p *plan) takeConducted(row int, in *inputs, conducted, radiated []level) {
	top, duty := highest(conducted), in.duty
	p.takePower(row, in, top)
	measured := slices.DeleteFunc(slices.Clone(conducted), func(l level) bool { return !isMeasured(*l.column) })
	if len(measured) > 0 && !in.isMeasured {
		record := highest(measured)
		if record.Full <= top.Full*(1+1e-12) && (record.Full == record.Bare || record.tolerance != nil) {
			in.measured = p.givenLevel(row, record)
		}
	}
	p.takeGain(row, in, top)
	if radiated == nil || math.IsNaN(top.Full) {
		return
	}
	outer := highest(radiated)
	isTunedUp := func(l level) bool {
		return l.says(words.TuneUp, words.Tolerance, words.Nominal) && !l.says(words.Conducted)
	}
	switch {
	case in.gain != nil && outer.Full*outer.credit > in.eirp()*(1+sameWithin), math.IsNaN(outer.Full) && in.gain == nil:
		in.duty = duty
		p.takePower(row, in, outer)
	case in.gain != nil:
	case outer.Full < top.Full && !slices.ContainsFunc(conducted, func(l level) bool { return !isTunedUp(l) }):
		// Beside a radiated measurement, a higher tune-up power that is not called conducted is radiated too.
		in.key = m.EIRPKey
		if outer.column.Key == m.ERPKey {
			in.key, in.power.number, in.bare = m.ERPKey, top.Full*dipole, top.Bare*dipole
		}
	default:
		p.takeDifference(row, in, top, outer, measured)
		in.lowerBehind = lowerBehind(*in, outer, conducted)
	}
}

// takeDifference finds the gain as the difference of two powers. That has any cable loss in it.
func (p *plan) takeDifference(row int, in *inputs, top, outer level, measured []level) {
	behind, radiated := top.Full, outer.Full
	switch {
	case len(measured) > 0 && (outer.says(words.Measured) || outer.column.Key == m.FieldKey):
		behind = highest(measured).Bare
	case !outer.says(words.TuneUp, words.Tolerance) && top.tolerance != nil:
		behind = top.Bare
	}
	if outer.tolerance != nil {
		radiated = outer.Bare
	}
	if outer.column.IsTimeAveraged() {
		behind *= in.duty.or(1)
	}
	in.gain = p.givenLevel(row, outer).calculated(inDecibels(radiated/behind)+" dBi", radiated/behind)
	in.loss = nil
}

// lowerBehind allows for a radiated power that is not called a maximum, and so may go with a lower conducted power.
func lowerBehind(in inputs, outer level, conducted []level) (factor float64) {
	if outer.says(words.TuneUp, words.Tolerance) {
		return 0
	}
	for _, l := range conducted {
		isWhole := l.column.Heading().Port == "" || l.chains != nil
		higher := outer.Bare / l.Bare / in.gain.number
		if isWhole && !l.says(words.Average, words.TimeAveraged) && higher > 1+sameWithin {
			factor = max(factor, higher)
		}
	}
	return factor
}

func (p *plan) duty(row int) (found *given) {
	var best printed.Figure
	for _, c := range p.duties {
		if c.Cell(row).Text == "" {
			continue
		}
		text, share := c.Duty(row)
		g := p.given(row, c, text)
		g.number = share
		if math.IsNaN(share) {
			g.text = c.Cell(row).Text
			return g
		}
		f, isFigure := c.Figure(row)
		isSame := found != nil && (isFigure && f.Covers(found.number, 0.5) || best.Step > 0 && best.Covers(share, 0.5))
		isFiner := f.Unit.ToBase(f.Step) < best.Unit.ToBase(best.Step)
		if found == nil || !isSame && share > found.number || isSame && isFiner {
			found, best = g, f
		}
	}
	return found
}

// loss is the lowest of a row.
func (p *plan) loss(row int) (found *given) {
	for _, c := range p.losses {
		if c.Cell(row).Text == "" {
			continue
		}
		g := p.given(row, c, c.Cell(row).Text)
		loss, _, err := printed.WithUnit(quantity.ParseLoss, g.text, g.unit)
		g.number = 1 / loss.Ratio()
		if err != nil || g.fault != "" {
			g.number = math.NaN()
			return g
		}
		if found == nil || g.number > found.number {
			found = g
		}
	}
	return found
}

// distance is the shortest of a row.
func (p *plan) distance(row int) (found *given) {
	var best printed.Figure
	for _, c := range p.distances {
		cell := c.Cell(row)
		if cell.Text == "" {
			continue
		}
		text, d, err := c.Distance(row)
		g := p.given(row, c, text)
		g.number = float64(d)
		isBound := strings.TrimLeft(cell.Text, "<≤≦＜") != cell.Text
		switch {
		case err != nil || g.fault != "":
			g.number = math.NaN()
			return g
		case isBound && p.Distance != nil && *p.Distance <= d:
			continue
		case isBound && d > m.Portable: // under which no threshold falls further
			g.fault = fmt.Sprintf("%q is only an upper bound; give the minimum distance, here or for the product", cell.Text)
			return g
		}
		f, _ := c.Figure(row)
		isSame := found != nil && f.Step > 0 && best.Step > 0 && f.Unit != best.Unit && (f.Covers(found.number, 0.5) || best.Covers(g.number, 0.5))
		if found == nil || !isSame && g.number < found.number || isSame && goesBefore(f, best) {
			found, best = g, f
		}
	}
	if found == nil {
		return p.captionDistance(row)
	}
	return found
}

// goesBefore picks between two printings of one distance: a metric one, and then the finer.
func goesBefore(f, other printed.Figure) bool {
	isImperial := func(f printed.Figure) bool { return f.Unit.Name == "in" || f.Unit.Name == "ft" }
	if isImperial(f) != isImperial(other) {
		return isImperial(other)
	}
	return f.Unit.ToBase(f.Step) < other.Unit.ToBase(other.Step)
}

// sarColumns sorts the columns that give a row its SAR over 1 g and over 10 g.
func (p *plan) sarColumns(row int) (oneGram, tenGrams []m.Column) {
	for _, c := range p.sars {
		isOfLimbs := !c.Mapped && !p.IsOwn && (p.about(row).isExtremity || c.Key == m.TenGramSARKey && c.Says(words.Extremity))
		isOfTenGrams := c.Key == m.TenGramSARKey || c.Heading().Grams == 0 && isOfLimbs
		wasFurther := p.distances == nil && p.Columns.Inputs(m.DistanceKey) != nil // the product's shorter distance is used
		switch {
		case c.Cell(row).Text == "", wasFurther && p.isFurther(row):
		case !isOfTenGrams:
			oneGram = append(oneGram, c)
		case !isOfLimbs || p.file.options.OnlyExtremities: // a limb's SAR says nothing of the body's
			tenGrams = append(tenGrams, c)
		}
	}
	return oneGram, tenGrams
}

// sar is the highest reported SAR in some columns, or else the highest measured one scaled to the tune-up maximum.
func (p *plan) sar(row int, columns []m.Column, in inputs, conducted []level) *given {
	var reported, measured *given
	for _, c := range columns {
		g := p.given(row, c, c.Cell(row).Text)
		sar, _, err := printed.WithUnit(quantity.ParseSAR, g.text, g.unit)
		g.number = float64(sar)
		switch {
		case err != nil || g.fault != "":
			return g
		case c.Key == m.MeasuredSARKey || c.Key == m.TenGramSARKey && c.Says(words.Measured):
			measured = higher(measured, g)
		default:
			reported = higher(reported, g)
		}
	}
	if measured == nil || reported != nil {
		return higher(reported, measured)
	}
	during := in.bare
	for _, l := range conducted {
		if !l.column.IsTimeAveraged() && l.Bare < during && (isMeasured(*l.column) || in.measured == nil) {
			during = l.Bare
		}
	}
	scaled := measured.number * in.power.or(0) / during
	if math.IsNaN(scaled) || scaled <= measured.number {
		return measured
	}
	return measured.calculated(printed.Rounded(scaled, 4)+" W/kg", scaled)
}

func (p *plan) isFurther(row int) bool {
	return p.Distance != nil && p.Columns.Inputs(m.DistanceKey).Has(func(c m.Column) bool {
		_, d, _ := c.Distance(row)
		return d > max(*p.Distance, m.Portable)
	})
}

// higher gives the higher of two values, either of which may be missing. One that cannot be read wins, so that it is reported.
func higher(a, b *given) *given {
	if a == nil || b != nil && (b.number > a.number || math.IsNaN(b.number)) {
		return b
	}
	return a
}
