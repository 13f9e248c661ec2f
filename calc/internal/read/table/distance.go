package table

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// settleDistances makes a claim of a distance that looks calculated, since as an input it would always pass.
func (r *reader) settleDistances() {
	for _, c := range r.inputs(distanceKey) {
		numbers := r.numbers(c)
		multiple := func(f printed.Figure, of quantity.Distance) bool {
			return math.Abs(math.Remainder(f.Base(), float64(of))) < 1e-6
		}
		isRound := func(f printed.Figure) bool {
			return isImperial(f) && f.Number == math.Trunc(f.Number) || multiple(f, 5*quantity.Centimetre) || f.Base() < 100 && multiple(f, 5*quantity.Millimetre)
		}
		isWhole := func(f printed.Figure) bool {
			return isRound(f) || multiple(f, quantity.Centimetre) || f.Unit.Name == "mm" && multiple(f, quantity.Millimetre/2)
		}
		constant := len(numbers) > 1 && every(numbers, func(f printed.Figure) bool { return f.Base() == numbers[0].Base() })
		switch {
		case r.lacksUnit(c):
			c.meaning = inDoubt("the distance has no unit", "distance (cm)")
		case c.mapped || r.own || numbers == nil || constant:
		case c.concepts.any(minimum) && !every(numbers, isRound), !every(numbers, isWhole):
			c.meaning = claims(claim.MinDistance)
		}
	}
	r.Table.Distance = r.likelyDistance()
	r.doubtMobileDistances()
}

// doubtMobileDistances keeps a table made for 20 cm from clearing a product that is used closer.
func (r *reader) doubtMobileDistances() {
	columns := r.inputs(distanceKey)
	if r.Close == nil || r.own || columns == nil || slices.ContainsFunc(columns, func(c *column) bool { return c.mapped }) {
		return
	}
	allGiven := every(r.rows, func(row dataRow) bool { return r.distanceOf(row) != nil })
	if !allGiven || r.Table.Distance < mobile {
		return
	}
	for _, c := range columns {
		why := fmt.Sprintf(`its distances are for mobile use, and no row would be assessed at the %v that you gave; if they do hold, the meaning is "distance"`, *r.Close)
		c.meaning = inDoubt(why, "ignore")
	}
}

// likelyDistance is the least that an input gives; or else that of a heading such as "S at 20 cm", or of a constant "R (cm)".
func (r *reader) likelyDistance() quantity.Distance {
	var inputs, others []quantity.Distance
	for _, row := range r.rows {
		v := r.distanceOf(row)
		if v != nil {
			d, err := withUnit(quantity.ParseDistance, *v)
			if err == nil {
				inputs = append(inputs, d)
			}
		}
	}
	if inputs != nil {
		return slices.Min(inputs)
	}
	for _, c := range r.columns {
		if c.at > 0 && (c.role == claimed || c.unit.Dimension == printed.Density) && c.claim != claim.Limit && c.claim != claim.Threshold {
			others = append(others, c.at)
		}
		if c.claim != claim.MinDistance {
			continue
		}
		numbers := r.numbers(c)
		if every(numbers, func(f printed.Figure) bool { return f.Base() == numbers[0].Base() }) {
			d := quantity.Distance(numbers[0].Base())
			if d == mobile || (c.symbol == "r" || c.symbol == "d") && (len(numbers) > 1 || d == floor) {
				others = append(others, d)
			}
		}
	}
	if others == nil {
		return 0
	}
	return slices.Min(others)
}

// floor is the distance under which no rule's threshold falls further, so that "<5 mm" is as good as a figure.
const floor = 5 * quantity.Millimetre

// mobile is the distance from which use is no longer portable.
const mobile = 20 * quantity.Centimetre

// distanceOf is the least distance of a row, or nil.
func (r *reader) distanceOf(row dataRow) *Value {
	var found *Value
	var least quantity.Distance
	var best printed.Figure
	for _, c := range r.inputs(distanceKey) {
		if isBlank(row.text(c)) {
			continue
		}
		v := r.value(row, c, distanceKey)
		bound := strings.TrimLeft(v.Text, "<≤≦＜= ")
		d, err := withUnit(quantity.ParseDistance, Value{Text: bound, Unit: v.Unit})
		product := r.Options.Distance
		switch {
		case err != nil || v.Fault != "":
			return &v
		case bound != v.Text && product != nil && *product <= d:
			continue
		case bound != v.Text && d > floor:
			v.Fault = fmt.Sprintf("%q is only an upper bound; give the least distance, here or as distance under [product]", v.Text)
			return &v
		}
		v.Text = bound
		f, _ := row.figure(c)
		same := found != nil && f.Step > 0 && best.Step > 0 && f.Unit != best.Unit && (f.Covers(float64(least), 0.5) || best.Covers(float64(d), 0.5))
		if found == nil || !same && d < least || same && goesBefore(f, best) {
			found, least, best = &v, d, f
		}
	}
	return found
}

// goesBefore picks between two printings of one distance: a metric one, and then the finer.
func goesBefore(f, other printed.Figure) bool {
	if isImperial(f) != isImperial(other) {
		return isImperial(other)
	}
	return f.Unit.ToBase(f.Step) < other.Unit.ToBase(other.Step)
}

func isImperial(f printed.Figure) bool { return f.Unit.Name == "in" || f.Unit.Name == "ft" }
