package rule

import (
	"slices"

	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Fields are limits in V/m and A/m. Each table may cover only some frequencies, or none.
type Fields struct{ E, H Table }

// FieldLevels are one population's limits on measured fields.
type FieldLevels struct {
	Clause string
	// Stimulation and Heating are what the two kinds of sum divide by.
	Stimulation, Heating Fields
	// Single is the table for one source, where the rule has one. Otherwise both of the above must be met.
	Single *Fields
}

func (l FieldLevels) limits() []Fields {
	if l.Single != nil {
		return []Fields{*l.Single}
	}
	return []Fields{l.Stimulation, l.Heating}
}

// Measured is a market's rule for measured fields.
type Measured struct {
	Range           quantity.Band
	Public, Workers FieldLevels
	Miss            result.Verdict
	// CloseUpTo is the highest frequency at which fields can clear portable use.
	CloseUpTo quantity.Frequency
	// Unverified names what is unverified in the levels for a source.
	Unverified func(Source) []string
}

func (m Measured) levels(c product.Condition) FieldLevels {
	if c.Occupational {
		return m.Workers
	}
	return m.Public
}

// Far is the method for use that is not portable.
func (m Measured) Far() Method {
	return Method{
		ID: result.MeasuredField, Clause: m.Public.Clause, Range: m.Range, Reported: true,
		Offered: func(s Source) bool { return len(s.Input.Readings) > 0 },
		Outside: incomplete,
		Stands:  func(s Source) bool { return Overlap(s.Input.Band, m.Range) && !m.Check(s).Passed },
		Check:   m.Check,
		State:   func(c product.Condition) result.Rule { return m.levels(c).state() },
	}
}

// Near is the method for portable use. Where it cannot clear that, a reading over the limit at 20 cm or more still stands.
func (m Measured) Near() Method {
	method := m.Far()
	stands := method.Stands
	method.Outside = func(s Source) result.Reason {
		if s.Input.Band.High > m.CloseUpTo {
			return result.OutsideDistance
		}
		return incomplete(s)
	}
	method.Stands = func(s Source) bool {
		if s.Input.Band.High <= m.CloseUpTo {
			return stands(s)
		}
		far := *s.Input
		far.Readings = slices.DeleteFunc(slices.Clone(far.Readings), func(r product.Reading) bool { return r.Distance < product.MobileDistance })
		s.Input = &far
		return len(far.Readings) > 0 && stands(s)
	}
	return method
}

// ReachIn reports whether a source's readings show both fields at every position, at a distance or closer.
func ReachIn(s Source, d quantity.Distance) bool {
	s.Distance = d
	return incomplete(s) == ""
}

// incomplete says what readings lack to show the fields at the distance of use. Near a source, neither field follows from the other.
func incomplete(s Source) result.Reason {
	var e, h bool
	reached := map[string]bool{}
	for _, r := range s.Input.Readings {
		within := r.Distance <= s.Distance
		reached[r.Position] = reached[r.Position] || within
		e, h = e || within && r.E > 0, h || within && r.H > 0
	}
	for _, isReached := range reached {
		if !isReached {
			return result.ReadTooFar
		}
	}
	if !e || !h {
		return result.FieldMissing
	}
	return ""
}

// field is one of E and H.
type field struct {
	symbol string
	style  w.Style
	of     func(product.Reading) float64
	table  func(Fields) Table
}

var (
	electric = field{"E", w.Field, func(r product.Reading) float64 { return float64(r.E) }, func(f Fields) Table { return f.E }}
	magnetic = field{"H", w.MagneticField, func(r product.Reading) float64 { return float64(r.H) }, func(f Fields) Table { return f.H }}
)

// figure is a reading's field, or nil.
func (f field) figure(r product.Reading) *w.Figure {
	if f.of(r) == 0 {
		return nil
	}
	return w.Derive(f.symbol, f.style, w.N(f.of(r)))
}

// lowest is the strictest of some limits in a band; nil if none reaches it.
func (f field) lowest(band quantity.Band, subscript string, limits ...Fields) (at quantity.Frequency, lowest *w.Figure) {
	for _, each := range limits {
		where, level := f.table(each).Lowest(band)
		if level != nil && (lowest == nil || w.Value(level) < lowest.Value()) {
			at, lowest = where, w.Derive(f.symbol+`_{\text{`+subscript+`}}`, f.style, level)
		}
	}
	return at, lowest
}

func (f field) check(t *product.Transmitter, levels FieldLevels) *result.FieldCheck {
	highest := 0
	for i, r := range t.Readings {
		if f.of(r) > f.of(t.Readings[highest]) {
			highest = i
		}
	}
	value := f.figure(t.Readings[highest])
	if value == nil {
		return nil
	}
	at, limit := f.lowest(t.Band, "lim", levels.limits()...)
	return &result.FieldCheck{Reading: highest, Frequency: at, Value: value, Limit: limit, Ratio: Ratio(value, limit)}
}

// Check takes the highest of all readings, wherever it was taken. The band must reach into the range.
func (m Measured) Check(s Source) *result.Check {
	levels := m.levels(s.Condition)
	e, h := electric.check(s.Input, levels), magnetic.check(s.Input, levels)
	worst := h
	if h == nil || e != nil && e.Ratio.Value() > h.Ratio.Value() {
		worst = e
	}
	c := Compare(worst.Value, worst.Limit, worst.Frequency, s.Input.Readings[worst.Reading].Distance)
	c.Kind, c.Clause, c.Evaluation, c.Miss, c.Ratio = result.FieldKind, levels.Clause, true, m.Miss, worst.Ratio
	c.Electric, c.Magnetic, c.Unverified = e, h, m.Unverified(s)
	c.Margin = w.Derive("M", w.Margin, w.Times(w.N(20), w.Log(w.Frac(c.Limit, c.Value))))
	return c
}

// Term is the share of a transmitter with readings: its squared ratio for heating, or else
// a calculated exposure that is higher. Without readings it is the calculated term, which may be nil.
func (m Measured) Term(s Source, t *result.Transmitter, calculated *result.Term) *result.Term {
	c := Find(t, result.MeasuredField)
	if c == nil {
		return calculated
	}
	levels := m.levels(s.Condition)
	share := func(f field, read *result.FieldCheck, subscript string, limits Fields) w.Expr {
		_, limit := f.lowest(s.Input.Band, subscript, limits)
		if read == nil || limit == nil {
			return nil
		}
		return w.Frac(read.Value, limit)
	}
	e, h := share(electric, c.Electric, "heat", levels.Heating), share(magnetic, c.Magnetic, "heat", levels.Heating)
	heating := w.N(0)
	switch {
	case e != nil && (h == nil || w.Value(e) > w.Value(h)):
		heating = w.Square(e)
	case h != nil:
		heating = w.Square(h)
	}
	term := &result.Term{Check: c, Ratio: w.Derive(`\text{ratio}`, w.Ratio, heating), Unverified: c.Unverified}
	if calculated != nil && calculated.Check.Evaluation && calculated.Ratio.Value() > term.Ratio.Value() {
		term = calculated
	}
	e, h = share(electric, c.Electric, "stim", levels.Stimulation), share(magnetic, c.Magnetic, "stim", levels.Stimulation)
	if e != nil {
		term.StimulationE = w.Derive("s_{E}", w.Ratio, e)
	}
	if h != nil {
		term.StimulationH = w.Derive("s_{H}", w.Ratio, h)
	}
	return term
}

// state gives the rows of each table of limits in turn, with a cell for E and one for H.
func (l FieldLevels) state() result.Rule {
	stated := result.Rule{Clause: l.Clause}
	for _, limits := range l.limits() {
		stated.Rows = append(stated.Rows, limits.Rows()...)
	}
	return stated
}

// Rows prints the two tables side by side, with a row between each two edges of either.
func (f Fields) Rows() []result.Row {
	var edges []quantity.Frequency
	for _, row := range slices.Concat(f.E.Rows, f.H.Rows) {
		edges = append(edges, row.From, row.To)
	}
	slices.Sort(edges)
	edges = slices.Compact(edges)
	var spans Table
	for i := 1; i < len(edges); i++ {
		spans.Rows = append(spans.Rows, Row{From: edges[i-1], To: edges[i], Level: Flat("0")})
	}
	rows := Rows(spans, f.E, f.H)
	for i := range rows {
		rows[i].Cells = rows[i].Cells[1:]
	}
	return rows
}

// Readings gives a transmitter's readings as figures. The highest are those of its check, and so print alike.
func Readings(t *result.Transmitter) (readings []result.Reading) {
	for _, r := range t.Input.Readings {
		readings = append(readings, result.Reading{Position: r.Position, Mode: r.Mode, Distance: r.Distance, E: electric.figure(r), H: magnetic.figure(r)})
	}
	c := Find(t, result.MeasuredField)
	if c != nil && c.Electric != nil {
		readings[c.Electric.Reading].E = c.Electric.Value
	}
	if c != nil && c.Magnetic != nil {
		readings[c.Magnetic.Reading].H = c.Magnetic.Value
	}
	return readings
}

// Between is a table of one row.
func Between(from, to quantity.Frequency, level Level) Table {
	return Table{Rows: []Row{{From: from, To: to, Level: level}}}
}

// HasFields reports whether any of a sum's terms has a part from measured fields.
func HasFields(terms []*result.Term) bool {
	return slices.ContainsFunc(terms, func(t *result.Term) bool { return Find(t.Transmitter, result.MeasuredField) != nil })
}
