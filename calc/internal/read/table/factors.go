package table

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// This file settles what stands between a power and its EIRP: gain, loss and duty cycle.

func (r *reader) settleGains() {
	for _, c := range r.inputs(lossKey) {
		if r.lacksUnit(c) {
			c.meaning = inDoubt("the loss has no unit", "cable_loss (dB)")
		}
	}
	for _, c := range r.inputs(gainKey) {
		inDecibels := c.spelling == "dB"
		if !inDecibels && !r.lacksUnit(c) {
			continue
		}
		asDBi, asNumeric := r.confirmsGain(c, "dBi"), r.confirmsGain(c, "numeric")
		// A lab that used dBi as a factor would also confirm "numeric", so that must be the safer reading.
		safer := every(r.numbers(c), func(f printed.Figure) bool { return f.Number >= quantity.Decibels(f.Number).Ratio() })
		switch {
		case asDBi && (!asNumeric || inDecibels):
			c.assume("dBi")
		case inDecibels:
			c.assume("dBi")
			r.warnf(r.top, c.cell(r.top), `a gain in dB is read as dBi; to confirm that, write %s = "gain (dBi)" under [columns], or "gain (dBd)"`, c.address(r.columns))
		case asNumeric && !asDBi && (safer || len(r.inputs(gainKey)) > 1):
			c.assume("numeric")
		default:
			c.meaning = inDoubt(`the gain has no unit, and the table's results do not show whether it is dBi, or "gain (numeric)"`, "gain (dBi)")
		}
	}
}

// confirmsGain reports whether, in some unit, a gain gives another column of the table in every row.
func (r *reader) confirmsGain(c *column, unit string) bool {
	trial := *c
	trial.assume(unit)
	return slices.ContainsFunc(r.columns, func(other *column) bool {
		return other != c && every(r.rows, func(row dataRow) bool {
			theirs, isFigure := row.figure(other)
			ours := r.follows(row, other, r.levelOf(row, &trial).full)
			return isFigure && math.Abs(ours/theirs.Base()-1) <= 0.02
		})
	})
}

// follows is what a column would hold, given a gain; NaN if that cannot be told.
func (r *reader) follows(row dataRow, c *column, gain float64) float64 {
	powers := r.conductedIn(row)
	at := cmp.Or(c.at, r.Table.Distance)
	if at == 0 && r.Options.Distance != nil {
		at = *r.Options.Distance
	}
	switch {
	case c.holds(gainKey) && c.unit.Dimension == printed.Gain:
		return gain
	case powers == nil:
	case c.holds(eirpKey):
		return highest(powers).full * gain
	case c.role == claimed && c.unit.Dimension == printed.Density && c.claim != claim.Limit:
		return highest(powers).full * gain / (4 * math.Pi * math.Pow(at.In(quantity.Centimetre), 2))
	}
	return math.NaN()
}

// settleDutyFactors takes a duty factor in dB for a credit if, in every row, it leads from one power down to a time-averaged one.
func (r *reader) settleDutyFactors() {
	const closely = 0.06 // dB
	for _, c := range r.columns {
		if c.role != doubtful || !c.concepts.any(duty) || c.unit.Dimension != printed.Decibels {
			continue
		}
		leads := func(burst, averaged *column) bool {
			return averaged.concepts.any(timeAveraged) && !burst.concepts.any(timeAveraged|duty) && every(r.rows, func(row dataRow) bool {
				factor, isFigure := row.figure(c)
				drop := 10 * math.Log10(r.levelOf(row, burst).full/r.levelOf(row, averaged).full)
				return isFigure && math.Abs(drop-math.Abs(factor.Number)) <= closely
			})
		}
		powers := r.inputs(powerKey)
		for _, burst := range powers {
			if slices.ContainsFunc(powers, func(averaged *column) bool { return leads(burst, averaged) }) {
				c.meaning = is(dutyKey)
			}
		}
	}
}

func (r *reader) settleDuties() {
	for _, c := range r.inputs(dutyKey) {
		bare := slices.DeleteFunc(r.numbers(c), func(f printed.Figure) bool { return f.Unit != c.unit })
		upToOne := every(bare, func(f printed.Figure) bool { return f.Number <= 1 })
		switch {
		case c.spelling == "%" && upToOne && !c.mapped && !slices.ContainsFunc(r.filled(c), func(text string) bool { return strings.Contains(text, "%") }):
			r.warnf(r.top, c.cell(r.top), `no duty cycle here is above 1, and each is read as per cent; to confirm that, write %s = "duty_cycle (%%)" under [columns], or take %% from the heading if 1 means always on`, c.address(r.columns))
		case c.spelling != "" || len(bare) == 0 || upToOne:
		case slices.ContainsFunc(bare, func(f printed.Figure) bool { return f.Number == 100 }) && !slices.ContainsFunc(bare, func(f printed.Figure) bool { return f.Number <= 1 }):
			c.assume("%")
		default:
			c.meaning = inDoubt("the duty cycle has no unit", "duty_cycle (%)")
		}
	}
	credits := slices.ContainsFunc(r.rows, func(row dataRow) bool {
		_, share := r.dutyOf(row)
		return share < 1
	})
	powers := r.inputs(powerKey)
	onlyAverages := every(powers, func(c *column) bool {
		return c.concepts.any(average) && !c.concepts.any(timeAveraged|duty) && !strings.Contains(strings.ToLower(c.text), "burst")
	})
	if credits && onlyAverages && !slices.ContainsFunc(r.inputs(dutyKey), func(c *column) bool { return c.mapped }) {
		c := r.inputs(dutyKey)[0]
		c.meaning = inDoubt(fmt.Sprintf(`the average power of column %s may already allow for this duty cycle; if it does not, the meaning is "duty_cycle"`, powers[0].letter()), "ignore")
	}
}

// dutyOf is the highest duty cycle of a row, with its share of the time; 1 if it has none.
func (r *reader) dutyOf(row dataRow) (*Value, float64) {
	var found *Value
	var best printed.Figure
	share := 1.0
	for _, c := range r.inputs(dutyKey) {
		if isBlank(row.text(c)) {
			continue
		}
		v := r.value(row, c, dutyKey)
		v.Text = strings.Replace(v.Text, ":", "/", 1)
		f, isFigure := row.figure(c)
		switch {
		case isFigure && f.Unit.Dimension == printed.Bare:
			v.Text = strconv.FormatFloat(100*f.Number, 'g', 12, 64) + " %"
		case isFigure && c.unit.Dimension == printed.Decibels:
			share := quantity.Decibels(-math.Abs(f.Number)).Ratio()
			v.Text, v.Unit = strconv.FormatFloat(100*share, 'g', 4, 64)+" %", ""
		}
		duty, err := withUnit(quantity.ParseDutyCycle, v)
		if err != nil || v.Fault != "" {
			return &v, 1
		}
		own := duty.On / duty.Of
		same := found != nil && (isFigure && f.Covers(share, 0.5) || best.Step > 0 && best.Covers(own, 0.5))
		if found == nil || !same && own > share || same && f.Unit.ToBase(f.Step) < best.Unit.ToBase(best.Step) {
			found, best, share = &v, f, own
		}
	}
	return found, share
}

// creditsOf gives a row its duty cycle and cable loss, unless its power or gain already allows for them.
func (r *reader) creditsOf(row dataRow, out *Row, counted, gain *column) {
	cycle, _ := r.dutyOf(row)
	if cycle != nil && !counted.concepts.any(timeAveraged|duty) {
		out.Values = append(out.Values, *cycle)
	}
	// A gain that is the difference of two powers has the loss in it.
	derivedGain := gain == nil && slices.ContainsFunc(out.Values, func(v Value) bool { return v.Key == gainKey })
	afterLoss := derivedGain || counted.holds(powerKey) && counted.concepts.any(antenna|loss) && !counted.numbered || gain != nil && gain.concepts.any(including|loss)
	for _, c := range r.inputs(lossKey) {
		if !isBlank(row.text(c)) && !afterLoss {
			out.Values = append(out.Values, r.value(row, c, lossKey))
		}
	}
}
