package table

import (
	"math"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Under "Tune-up", labs print a tolerance (±1), a nominal power with it (2±1), or the maximum (3).

var (
	onlyTolerance = lazy.Compile(`^(?:±|\+ ?/? ?[-−]|\+? ?[\d.]+ ?(?:dB)? ?/ ?[-−])`)
	withNominal   = lazy.Compile(`\d ?(?:dBm|m?W)? ?\(?(?:±|\+ ?/? ?[-−\d]|[~～])`)
)

// widestTolerance is the most, in dB, that a bare number is taken for a tolerance.
const widestTolerance = 3

func (r *reader) settleTolerances() {
	for _, c := range r.inputs(powerKey, eirpKey, erpKey, toleranceKey) {
		texts := r.filled(c)
		switch {
		case c.mapped:
		case every(texts, onlyTolerance.MatchString):
			c.key = toleranceKey
		case c.key == toleranceKey && mostly(texts, withNominal.MatchString) && !mostly(texts, onlyTolerance.MatchString):
			c.key = powerKey
		}
	}
	for _, c := range r.inputs(powerKey, toleranceKey) {
		if !c.mapped && c.concepts.any(tuneUp|tolerance) && len(r.numbers(c)) == len(r.filled(c)) {
			r.settleBareTuneUp(c)
		}
	}
	for _, c := range r.inputs(toleranceKey) {
		inDecibels := slices.ContainsFunc(r.inputs(powerKey, chainKey, eirpKey, erpKey, fieldKey), func(other *column) bool { return r.unitOf(other).InDecibels() })
		switch {
		case c.spelling == "dBm", r.lacksUnit(c) && inDecibels:
			c.assume("dB")
		case r.lacksUnit(c):
			c.meaning = inDoubt("the tolerance has no unit", "tune_up (dB)")
		}
	}
}

// unitOf is the unit of a column's heading, or else of its cells.
func (r *reader) unitOf(c *column) printed.Unit {
	unit, found := r.unitOfCells(c)
	if found && c.unit.Dimension == printed.Bare {
		return unit
	}
	return c.unit
}

// settleBareTuneUp decides whether bare numbers under "Tune-up" are tolerances or maximum powers.
func (r *reader) settleBareTuneUp(c *column) {
	unit, numbers := r.unitOf(c), r.numbers(c)
	others := slices.DeleteFunc(r.inputs(powerKey, eirpKey, erpKey), func(other *column) bool { return other == c || r.unitOf(other).Dimension != printed.Power })
	if len(others) == 0 || numbers == nil {
		if unit.Dimension == printed.Bare && c.key == toleranceKey && r.inputs(fieldKey) == nil && numbers != nil {
			c.key = powerKey
		}
		return
	}
	if unit.Name != "dBm" && unit.Dimension != printed.Bare && (unit.Name != "dB" || c.own != nil && r.own) {
		return
	}
	narrow := every(numbers, func(f printed.Figure) bool { return f.Number >= 0 && f.Number <= widestTolerance })
	// A maximum is never far below another power of its row, and is mostly printed again or close above one.
	couldBeMaximum, isRepeated := true, true
	for _, row := range r.rows {
		f, isFigure := row.figure(c)
		if !isFigure {
			continue
		}
		lowest, repeated := math.Inf(1), false
		for _, l := range r.levels(row, others) {
			dBm := 10 * math.Log10(l.full)
			lowest, repeated = min(lowest, dBm), repeated || math.Abs(dBm-f.Number) < 0.06 && l.column.concepts.any(tuneUp|maximum)
		}
		couldBeMaximum, isRepeated = couldBeMaximum && f.Number > lowest-1, isRepeated && repeated
	}
	saysPower := c.concepts.any(power|maximum|nominal|including|limit) || unit.Name == "dBm" && !c.concepts.any(tolerance)
	switch {
	case unit.Name == "dB" && every(numbers, func(f printed.Figure) bool { return f.Number >= 0 && f.Number <= 2*widestTolerance }) && !saysPower:
		c.key = toleranceKey
	case narrow && !couldBeMaximum:
		c.key = toleranceKey
	case !narrow && !couldBeMaximum && !saysPower:
		c.meaning = inDoubt("it is too wide for a tolerance, and too low for a maximum power", "power (dBm)")
	case !narrow, saysPower, isRepeated:
		c.key = powerKey
		c.assume("dBm")
	case r.explainsAMaximum(c, others):
		c.key = toleranceKey
	default:
		c.meaning = inDoubt(`it may be a tolerance, or the maximum power, which would be "power (dBm)"`, "tune_up (dB)")
	}
}

// explainsAMaximum reports whether one power is another plus this column, in every row.
func (r *reader) explainsAMaximum(c *column, powers []*column) bool {
	for _, nominal := range powers {
		for _, top := range powers {
			if top != nominal && r.addsUp(nominal, c, top) {
				return true
			}
		}
	}
	return false
}

// addsUp reports whether a power and a tolerance give another power, in every row and by more than rounding.
func (r *reader) addsUp(nominal, tolerance, top *column) bool {
	shown := false
	for _, row := range r.rows {
		if isBlank(row.text(nominal)) || isBlank(row.text(top)) {
			continue
		}
		low, high := r.levelOf(row, nominal), r.levelOf(row, top)
		v := r.value(row, tolerance, toleranceKey)
		if v.Unit == "dBm" || v.Unit == "" {
			v.Unit = "dB"
		}
		t, _ := withUnit(quantity.ParseTolerance, v)
		raised := low
		raised.full, raised.column = printed.WithTolerance(low.bare, t), top
		if !sameFigure(raised, high) {
			return false
		}
		low.column = top
		shown = shown || !sameFigure(low, high)
	}
	return shown
}

// markTolerated decides to which of some powers the tolerance column is added.
func (r *reader) markTolerated(powers []*column) {
	tolerances := r.inputs(toleranceKey)
	if tolerances == nil {
		return
	}
	isMaximum, explained := map[*column]bool{}, map[*column]bool{}
	for _, c := range powers {
		saysSo := c.concepts.any(tuneUp|tolerance) && c.concepts.any(maximum|including|limit) && !c.concepts.any(without)
		isMaximum[c] = isMaximum[c] || saysSo && !c.mapped
		for _, top := range powers {
			if top != c && !r.own && r.addsUp(c, tolerances[0], top) {
				isMaximum[top], explained[c] = true, true
			}
		}
	}
	isNominal := func(c *column) bool { return !isMaximum[c] && c.concepts.any(nominal|tuneUp) }
	isStated := func(c *column) bool { return !isMaximum[c] && !c.concepts.any(measured) }
	for _, c := range powers {
		switch {
		case isMaximum[c]:
		case explained[c], isNominal(c):
			c.takesTolerance = true
		case slices.ContainsFunc(powers, isNominal), slices.ContainsFunc(powers, func(other *column) bool { return isMaximum[other] }):
		default:
			c.takesTolerance = isStated(c) || !slices.ContainsFunc(powers, isStated)
		}
	}
}

// addTolerance adds the widest of a row's tolerances to a level.
func (r *reader) addTolerance(row dataRow, l level) level {
	for _, c := range r.inputs(toleranceKey) {
		text := row.text(c)
		if text == "" && !c.warned && r.rows[0].text(c) != "" {
			r.warnOnce(c, row.Number, "the cell is empty, so no tolerance is added, whatever stands above it; fill it in, with 0 if there is none")
		}
		downward := strings.HasPrefix(text, "-") && len(r.inputs(toleranceKey)) > 1
		if isBlank(text) || downward {
			continue
		}
		v := r.value(row, c, toleranceKey)
		t, err := withUnit(quantity.ParseTolerance, v)
		full := printed.WithTolerance(l.bare, t)
		if err != nil || v.Fault != "" || l.tolerance == nil || full > l.full {
			l.full, l.tolerance = full, &v
		}
		if err != nil || v.Fault != "" {
			l.full = math.NaN()
			break
		}
	}
	return l
}
