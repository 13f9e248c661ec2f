package meaning

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/formula"
	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Level is a power or a gain in one cell.
type Level struct {
	Text   string         // for the key's own parser, which adds the column's unit
	Figure printed.Figure // zero unless the cell is one number
	Bare   float64        // in mW or as a factor, without any tolerance; NaN if the cell cannot be read
	Full   float64        // with it
	Linear bool
}

// Level reads a cell of a column of powers or gains.
func (c Column) Level(row int) Level {
	cell := c.Cell(row)
	l := Level{Text: cell.Text, Bare: math.NaN(), Full: math.NaN()}
	if cell.Fault != "" || cell.Text == "" {
		return l
	}
	isGain := c.Key == GainKey || c.isIn(printed.Gain)
	f, isFigure := c.Figure(row)
	if isFigure && f.Unit.Dimension&(printed.Power|printed.Gain) != 0 && !hasOpenComma(l.Text) {
		l.Figure, l.Linear = f, !f.Unit.InDecibels()
		if f.Base() > 0 || f.Number == 0 { // a small power may be printed as 0.00 mW
			l.Bare = max(f.Base(), math.SmallestNonzeroFloat32)
			l.Full = l.Bare
		}
		return l
	}
	l.Text = withBothUnits(upperEnd(l.Text), c.Unit.Spelling, isGain)
	if isGain {
		return c.gainIn(l, cell.IsList)
	}
	l.Bare, l.Full = 0, 0
	for part := range strings.SplitSeq(l.Text, ";") {
		power, _, err := printed.WithUnit(quantity.ParsePower, strings.TrimSpace(part), c.Unit.Spelling)
		if err != nil {
			return Level{Text: l.Text, Bare: math.NaN(), Full: math.NaN()}
		}
		unit := printed.MustUnit(string(power.Unit))
		l.Bare += unit.ToBase(power.Value)
		l.Full += printed.WithTolerance(unit.ToBase(power.Value), power.Tolerance)
		l.Linear = !unit.InDecibels()
	}
	return l
}

var commaBeforeThree = lazy.Compile(`,\d{3}(?:$|\D)`)

// hasOpenComma reports a number such as 1,250, which the key's own parser must decide on.
func hasOpenComma(text string) bool {
	return strings.Contains(text, ",") && commaBeforeThree.MatchString(text)
}

// gainIn takes the highest of several gains. Those on several lines are alternatives, and not an array.
func (c Column) gainIn(l Level, isList bool) Level {
	highest := ""
	l.Full = 0
	for part := range strings.SplitSeq(l.Text, ";") {
		gain, _, err := printed.WithUnit(quantity.ParseGain, strings.TrimSpace(part), c.Unit.Spelling)
		if err != nil {
			l.Full = math.NaN()
			return l
		}
		if gain.DBi().Ratio() > l.Full {
			highest, l.Full, l.Linear = strings.TrimSpace(part), gain.DBi().Ratio(), gain.Unit == quantity.Numeric
		}
	}
	l.Bare = l.Full
	if isList {
		l.Text = highest
	}
	return l
}

var (
	levelRange = lazy.Compile(`^([-−]?[\d.]+) ?(?:dB[mi]|m?W)? ?(?:[~～]|to|[-–]) ?(\+?[-−]?[\d.]+)( ?(?:dB[mi]|m?W))?$`)
	bareFirst  = lazy.Compile(`^([-−+]?[\d.,]+) ?([(/].*\d ?[a-zA-Z]+\)?)$`)
	bareSecond = lazy.Compile(`^(.*\d ?dBi) ?\(([\d.,]+)\)$`)
)

// upperEnd reads "3.5~5.5" as 5.5.
func upperEnd(text string) string {
	m := levelRange.FindStringSubmatch(text)
	if m == nil {
		return text
	}
	low, _ := printed.Read(m[1], printed.NoUnit)
	high, _ := printed.Read(m[2], printed.NoUnit)
	if low.Number < high.Number {
		return m[2] + m[3]
	}
	return text
}

// withBothUnits completes a value that stands twice, as "1.26 (1 dBi)" does under "Gain (numeric)".
func withBothUnits(text, unit string, isGain bool) string {
	m := bareFirst.FindStringSubmatch(text)
	if m != nil && unit != "" && !strings.ContainsAny(text, "±+") {
		return m[1] + " " + unit + " " + m[2]
	}
	if isGain {
		return bareSecond.ReplaceAllString(text, "$1 ($2 numeric)")
	}
	return text
}

// Field reads a field strength as the EIRP that gives it. The distance is that of its measurement, if the cell has none.
func (c Column) Field(row int, at quantity.Distance) Level {
	l := Level{Text: c.Cell(row).Text, Bare: math.NaN(), Full: math.NaN()}
	field, err := quantity.ParseFieldStrength(l.Text)
	if err != nil {
		if !strings.ContainsAny(l.Text, "VvA") {
			l.Text += " " + c.Unit.Spelling
		}
		if !strings.Contains(l.Text, "@") && at > 0 {
			l.Text += " @ " + at.String()
		}
		field, err = quantity.ParseFieldStrength(l.Text)
	}
	if err != nil || c.Cell(row).Fault != "" {
		return l
	}
	unit := printed.MustUnit(string(field.Unit))
	electric := unit.ToBase(field.Value)
	if unit.Dimension == printed.Magnetic {
		electric /= formula.MagneticOf(1)
	}
	l.Bare = formula.EIRPOf(electric, field.At)
	l.Full, l.Linear = printed.WithTolerance(l.Bare, field.Tolerance), !unit.InDecibels()
	return l
}

// Tolerance reads a cell as the text of tune_up, with its unit.
func (c Column) Tolerance(row int) (text string, t quantity.Tolerance, err error) {
	f, isFigure := c.Figure(row)
	if isFigure && f.Unit.Name == "numeric" {
		const digits = 1e9
		percent := quantity.Tolerance{Value: math.Round(max(f.Number-1, 0)*100*digits) / digits, Unit: quantity.Percent}
		return printed.Plain(percent.Value) + " %", percent, nil
	}
	t, text, err = printed.WithUnit(quantity.ParseTolerance, c.Cell(row).Text, c.Unit.Spelling)
	return text, t, err
}

// Duty reads a cell as the text of duty_cycle, and as a share of the time. The share is NaN if it cannot be read.
func (c Column) Duty(row int) (text string, share float64) {
	text = strings.Replace(c.Cell(row).Text, ":", "/", 1)
	f, isFigure := c.Figure(row)
	switch {
	case isFigure && f.Unit.Dimension == printed.Bare:
		text = printed.Plain(100*f.Number) + " %"
	case isFigure && f.Unit.Dimension == printed.Decibels:
		text = printed.Rounded(100*quantity.Decibels(-math.Abs(f.Number)).Ratio(), 4) + " %"
	}
	duty, text, err := printed.WithUnit(quantity.ParseDutyCycle, text, c.Unit.Spelling)
	if err != nil || c.Cell(row).Fault != "" {
		return text, math.NaN()
	}
	return text, duty.On / duty.Of
}

// Distance reads a cell's shortest distance. An upper bound, such as "<5", is read as that distance.
func (c Column) Distance(row int) (text string, d quantity.Distance, err error) {
	f, isFigure := c.Figure(row)
	if isFigure && f.Unit.Dimension == printed.Length && f.Number >= 0 && !strings.Contains(c.Cell(row).Text, ",") {
		return c.Cell(row).Text, quantity.Distance(f.Base()), nil
	}
	type given struct {
		text     string
		distance quantity.Distance
	}
	var all []given
	for part := range strings.SplitSeq(c.Cell(row).Text, ";") {
		part = strings.TrimLeft(strings.TrimSpace(part), "<≤≦＜= ")
		d, _, err := printed.WithUnit(quantity.ParseDistance, part, c.Unit.Spelling)
		if err != nil {
			return c.Cell(row).Text, 0, err
		}
		all = append(all, given{part, d})
	}
	shortest := slices.MinFunc(all, func(a, b given) int { return cmp.Compare(a.distance, b.distance) })
	return shortest.text, shortest.distance, nil
}
