package meaning

import (
	"math"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/limit"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/layout"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// A lab's table checks itself: mW beside dBm, a total beside its chains, a power density beside its inputs.
// That shows what the lab did. It does not show what is right.

// evidence searches a sample of a table's rows for such arithmetic.
type evidence struct {
	*Table
	rows   []int
	scopes map[*layout.Part][]layout.Scope
	limits map[limitKey][]limit.Limit
}

type limitKey struct {
	band     quantity.Band
	distance quantity.Distance
}

// newEvidence spreads the sample over the rows that hold several numbers.
func newEvidence(t *Table) *evidence {
	var rows []int
	for row := range records(t.Table) {
		numbers := 0
		for _, c := range t.Columns {
			if c.IsNumeric() && c.Cell(row).Text != "" {
				numbers++
			}
		}
		if numbers >= 2 {
			rows = append(rows, row)
		}
	}
	e := &evidence{scopes: map[*layout.Part][]layout.Scope{}, limits: map[limitKey][]limit.Limit{}}
	sample := min(len(rows), sampleRows)
	for i := range sample {
		e.rows = append(e.rows, rows[i*len(rows)/sample])
	}
	return e
}

func (e *evidence) forInterpretation(t *Table) *evidence {
	return &evidence{Table: t, rows: e.rows, scopes: e.scopes, limits: e.limits}
}

// Scopes lists the lines that can speak for a row.
func (t *Table) Scopes(row int) []layout.Scope {
	part := t.Rows[row].Part
	if t.evidence.scopes[part] == nil {
		t.evidence.scopes[part] = t.Table.Scopes(part)
	}
	return t.evidence.scopes[part]
}

// series is a value for each row of the sample, in a base unit. It is NaN where a row has none.
type series struct {
	values  [sampleRows]float64
	columns []int // that it is made from
}

func (e *evidence) series(value func(row int) float64, columns ...int) series {
	s := series{columns: columns}
	for i := range s.values {
		s.values[i] = math.NaN()
	}
	for i, row := range e.rows {
		s.values[i] = value(row)
	}
	return s
}

func (e *evidence) constant(value float64) series {
	return e.series(func(int) float64 { return value })
}

func (s series) apply(f func(float64) float64) series {
	for i, value := range s.values {
		s.values[i] = f(value)
	}
	return s
}

func (s series) scaled(by float64) series {
	return s.apply(func(value float64) float64 { return value * by })
}

func combine(a, b series, f func(a, b float64) float64) series {
	a.columns = slices.Concat(a.columns, b.columns)
	for i := range a.values {
		a.values[i] = f(a.values[i], b.values[i])
	}
	return a
}

// cross combines each of some series with each of some others.
func cross(as, bs []series, f func(a, b float64) float64) (all []series) {
	for _, a := range as {
		for _, b := range bs {
			all = append(all, combine(a, b, f))
		}
	}
	return all
}

func times(a, b float64) float64 { return a * b }
func over(a, b float64) float64  { return a / b }

// distinct counts the different values.
func (s series) distinct() int {
	values := slices.DeleteFunc(s.values[:], math.IsNaN)
	slices.Sort(values)
	return len(slices.Compact(values))
}

// fit is how well a series gives a column's numbers.
type fit struct {
	matched, of int
	digits      float64
	from        []int // the columns of the series
}

func (f fit) isMost() bool { return 2*f.matched > f.of }

// holds reports a fit that is not by chance.
func (f fit) holds() bool { return f.isMost() && f.digits >= enoughDigits }

// beats reports a fit that tells one interpretation from another. Half the rows will do, since the rest may be the lab's errors.
func (f fit) beats(other fit) bool {
	return 2*f.matched >= f.of && f.digits >= enoughDigits && f.matched*max(other.of, 1) > other.matched*f.of
}

func (f fit) better(other fit) fit {
	if other.matched > f.matched || other.matched == f.matched && other.digits > f.digits {
		return other
	}
	return f
}

func (e *evidence) fit(c Column, s series) fit { return e.fitWithin(c, s, closely) }

func (e *evidence) fitWithin(c Column, s series, tolerance float64) fit {
	f := fit{from: s.columns}
	if slices.Contains(s.columns, c.Index) {
		return f
	}
	var seen [sampleRows]float64
	for i, row := range e.rows {
		figure, isFigure := c.Figure(row)
		if !isFigure {
			continue
		}
		f.of++
		low, high := figure.Span()
		if s.values[i] < low*(1-tolerance) || s.values[i] > high*(1+tolerance) || math.IsNaN(s.values[i]) {
			continue
		}
		f.matched++
		if figure.Base() > 0 && !slices.Contains(seen[:i], figure.Base()) {
			f.digits += max(-math.Log10((high-low)/figure.Base()+tolerance), 0)
		}
		seen[i] = figure.Base()
	}
	return f
}

// best is the best fit of any of some series.
func (e *evidence) best(c Column, candidates []series) (best fit) {
	for _, s := range candidates {
		best = best.better(e.fit(c, s))
	}
	return best
}

// numbersOf is a column's own numbers.
func (e *evidence) numbersOf(c Column) series {
	return e.series(func(row int) float64 {
		f, isFigure := c.Figure(row)
		if !isFigure {
			return math.NaN()
		}
		return f.Base()
	}, c.Index)
}

func (e *evidence) level(c Column) series {
	return e.series(func(row int) float64 { return c.Level(row).Full }, c.Index)
}

func (e *evidence) tolerated(power, tolerance Column) series {
	return e.series(func(row int) float64 {
		_, t, err := tolerance.Tolerance(row)
		if err != nil {
			return math.NaN()
		}
		return printed.WithTolerance(power.Level(row).Bare, t)
	}, power.Index, tolerance.Index)
}

// across joins the levels of some columns in each row. A blank cell adds nothing.
func (e *evidence) across(columns Columns, join func(a, b float64) float64) series {
	return e.series(func(row int) float64 {
		all := 0.0
		for _, c := range columns {
			if c.Cell(row).Text != "" {
				all = join(all, c.Level(row).Full)
			}
		}
		return all
	}, columns.indexes()...)
}

func plus(a, b float64) float64 { return a + b }

// caption is the highest value that the lines around each row give.
func (e *evidence) caption(dimension printed.Dimension) series {
	return e.series(func(row int) float64 {
		given := layout.Given(e.Scopes(row), dimension, nil)
		if given == nil {
			return math.NaN()
		}
		return given[len(given)-1].Base
	})
}

// names words the columns that a fit comes from.
func (t *Table) names(f fit) string {
	text := ""
	for i, column := range slices.Compact(slices.Sorted(slices.Values(f.from))) {
		if i > 0 {
			text += ", "
		}
		text += t.NameColumn(column)
	}
	return text
}
