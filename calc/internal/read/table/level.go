package table

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// level is a power or a gain in one cell.
type level struct {
	Value
	column *column
	figure printed.Figure // zero unless the cell is one number
	bare   float64        // in mW or numeric, without any tolerance; NaN if the cell cannot be read
	full   float64        // with it
	linear bool

	tolerance *Value // from its own column
}

// scaled converts a level, as from ERP to EIRP.
func (l level) scaled(by float64) level {
	l.bare, l.full = l.bare*by, l.full*by
	return l
}

// span gives the values that round to the level.
func (l level) span() (low, high float64) {
	if l.figure.Step == 0 {
		return l.full / 1.001, l.full * 1.001
	}
	low, high = l.figure.Span()
	scale := l.full / l.figure.Base()
	return low * scale, high * scale
}

// status is what a heading says of a power, apart from its unit.
func (l level) status() concepts {
	said := l.column.concepts
	if said.any(tolerance) || l.full > l.bare {
		said = said&^nominal | tuneUp
	}
	return said & (tuneUp | nominal | measured | timeAveraged | total)
}

// sameFigure reports whether two levels agree within their printed rounding.
// A coarse "1 W" agrees with much, so the headings must agree too, or the values closely.
func sameFigure(a, b level) bool {
	aLow, aHigh := a.span()
	bLow, bHigh := b.span()
	const noise, closely = 1 + 1e-9, 0.02
	return aLow <= bHigh*noise && bLow <= aHigh*noise && (a.status() == b.status() || math.Abs(a.full/b.full-1) <= closely)
}

// highest is the level that counts. One in dB stands for a linear one that is the same figure.
func highest(levels []level) level {
	i := slices.IndexFunc(levels, func(l level) bool { return math.IsNaN(l.full) })
	if i >= 0 {
		return levels[i] // its key will say what is wrong
	}
	distinct := slices.DeleteFunc(slices.Clone(levels), func(l level) bool {
		return slices.ContainsFunc(levels, func(other level) bool { return l.precision() < other.precision() && sameFigure(l, other) })
	})
	return slices.MaxFunc(distinct, func(a, b level) int {
		if math.Abs(a.full/b.full-1) > 1e-9 {
			return cmp.Compare(a.full, b.full)
		}
		return cmp.Or(cmp.Compare(b.bare, a.bare), cmp.Compare(a.column.concepts&^filler, b.column.concepts&^filler), cmp.Compare(a.column.text, b.column.text))
	})
}

// precision ranks two printings of one figure: dB over linear, and of two linear units the finer.
func (l level) precision() float64 {
	if !l.linear {
		return math.Inf(1)
	}
	return -l.figure.Unit.ToBase(l.figure.Step)
}

var powerRange = lazy.Compile(`^([-−]?[\d.]+) ?(?:dBm|m?W)? ?(?:[~～]|to|[-–]) ?(\+?[-−]?[\d.]+)( ?(?:dBm|m?W))?$`)

// levelOf reads a cell of a power or gain column.
func (r *reader) levelOf(row dataRow, c *column) level {
	l := level{Value: r.value(row, c, c.key), column: c, bare: math.NaN(), full: math.NaN()}
	if l.Fault != "" {
		return l
	}
	f, isFigure := row.figure(c)
	if isFigure && f.Unit.Dimension&(printed.Power|printed.Gain) != 0 && !strings.Contains(l.Text, ",") {
		l.figure, l.linear = f, !f.Unit.InDecibels()
		if f.Base() > 0 || f.Number == 0 { // a small power may be printed as 0.00 mW
			l.bare, l.full = max(f.Base(), math.SmallestNonzeroFloat32), max(f.Base(), math.SmallestNonzeroFloat32)
		}
		return l
	}
	m := powerRange.FindStringSubmatch(l.Text)
	if m != nil && c.key != gainKey {
		low, _ := printed.Read(m[1], printed.NoUnit)
		high, _ := printed.Read(m[2], printed.NoUnit)
		if low.Number < high.Number {
			l.Text = m[2] + m[3]
		}
	}
	if c.key == fieldKey {
		l.Text, l.Unit = r.fieldText(row, c), ""
	}
	l.bare, l.full = 0, 0
	for part := range strings.SplitSeq(l.Text, ";") {
		bare, full, linear := parseLevel(c.key, Value{Text: strings.TrimSpace(part), Unit: l.Unit})
		if c.key == gainKey {
			l.bare, l.full = max(l.bare, bare), max(l.full, full)
		} else {
			l.bare, l.full = l.bare+bare, l.full+full
		}
		l.linear = linear
	}
	return l
}

// parseLevel gives mW or a numeric gain, without and with any tolerance; NaN if it cannot be read.
func parseLevel(key string, v Value) (bare, full float64, linear bool) {
	if key == gainKey {
		g, err := withUnit(quantity.ParseGain, v)
		if err != nil {
			return math.NaN(), math.NaN(), false
		}
		bare = printed.MustUnit(string(g.Unit)).ToBase(g.Value)
		return bare, bare, g.Unit == quantity.Numeric
	}
	parse := quantity.ParsePower
	if key == fieldKey {
		parse = quantity.ParseFieldStrength
	}
	l, err := withUnit(parse, v)
	if err != nil {
		return math.NaN(), math.NaN(), false
	}
	unit := printed.MustUnit(string(l.Unit))
	bare = unit.ToBase(l.Value)
	if key == fieldKey {
		bare = math.Pow(bare*l.At.In(quantity.Metre), 2) / 30 * 1000 // KDB 412172
	}
	return bare, printed.WithTolerance(bare, l.Tolerance), !unit.InDecibels()
}

// levels reads the cells that a row has in some columns, each with the row's tolerance if it takes that.
func (r *reader) levels(row dataRow, columns []*column) (list []level) {
	for _, c := range columns {
		if isBlank(row.text(c)) {
			continue
		}
		l := r.levelOf(row, c)
		if c.takesTolerance && l.full == l.bare {
			l = r.addTolerance(row, l)
		}
		list = append(list, l)
	}
	return list
}
