package table

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
)

// classify gives each column the meaning of its heading, with the unit of its cells if the heading has none.
func (r *reader) classify() {
	r.own = true
	for i, c := range r.columns {
		if i > 0 && c.concepts&^(numeric|filler) == 0 && !c.mapped && isOnlyAUnit(c.text) {
			c.concepts = r.columns[i-1].concepts &^ numeric // as "mW" beside "EIRP (dBm)"
		}
		dimension := c.unit.Dimension
		if c.concepts.any(subjects) || !c.concepts.any(names|remark) { // "20 MHz" under Mode is a name
			dimension = r.unitOf(c).Dimension
		}
		if !c.mapped {
			c.meaning = classify(c.heading, dimension)
			r.classifyByCells(c)
		}
		if c.holds(measuredKey) {
			c.key, c.concepts = powerKey, c.concepts|measured
		}
		r.own = r.own && (c.own != nil || c.role == harmless)
	}
	r.own = r.own && len(r.inputs(nameKey)) == 1
}

func isOnlyAUnit(text string) bool {
	_, isUnit := printed.UnitOf(text)
	return isUnit
}

// filled lists a column's cells that are not blank.
func (r *reader) filled(c *column) (texts []string) {
	for _, row := range r.rows {
		text := row.text(c)
		if !isBlank(text) {
			texts = append(texts, text)
		}
	}
	return texts
}

func mostly(texts []string, test func(string) bool) bool {
	n := 0
	for _, text := range texts {
		if test(text) {
			n++
		}
	}
	return 2*n >= len(texts) && n > 0
}

func every[T any](list []T, test func(T) bool) bool {
	return len(list) > 0 && !slices.ContainsFunc(list, func(item T) bool { return !test(item) })
}

// classifyByCells corrects a meaning that the cells rule out, and finds one for a heading that gave none.
func (r *reader) classifyByCells(c *column) {
	texts := r.filled(c)
	figures := mostly(texts, looksNumeric)
	switch {
	case c.own != nil, c.role == harmless, c.role == naming && !c.concepts.any(setting):
	case texts == nil && c.role != input:
		c.meaning = leftOut("empty")
	case c.role == naming && figures: // such as a channel's bandwidth
		c.meaning = leftOut("no part of an assessment")
	case c.role != input && mostly(texts, isVerdict):
		c.meaning = claims(claim.Verdict)
	case c.role == claimed && c.claim == claim.Verdict && figures:
		c.meaning = claims(claim.Result)
	case c.role == claimed && !figures && !slices.ContainsFunc(r.rows, func(row dataRow) bool { return row.at(c).Fault != "" }):
		c.meaning = leftOut("words, where a result would be a figure")
	case c.role == input && !slices.ContainsFunc(texts, hasDigit) && texts != nil && c.unit.Dimension == printed.Bare:
		c.meaning = r.textColumn(c) // such as "Power source"
	case c.role == doubtful && !figures, c.role == unknown && !figures:
		c.meaning = r.textColumn(c)
	case c.role == unknown && c.text == "" && every(texts, onlyTolerance.MatchString):
		c.meaning = is(toleranceKey)
	case c.symbol == "pmax" && every(r.numbers(c), isExclusionLevel):
		c.meaning = inDoubt(fmt.Sprintf(`it may be the exclusion level of EN 62479, or the power, which would be "power (%s)"`, c.spelling), "threshold ("+c.spelling+")")
		if slices.ContainsFunc(r.columns, func(other *column) bool {
			return other != c && other.unit.Dimension == printed.Power && other.concepts.any(power|eirp|erp|conducted)
		}) {
			c.meaning = claims(claim.Threshold)
		}
	case c.role == unknown && c.text == "" && r.countsRows(c):
		c.meaning = leftOut("row numbers")
	case c.role == unknown && c.text == "":
		c.meaning = inDoubt("it holds numbers and has no heading", "ignore")
	case c.role == unknown && c.unit.Dimension == printed.Power:
		c.meaning = inDoubt(`it holds powers, and its heading is not understood; "ignore" leaves it out`, "power ("+c.spelling+")")
	case c.role == unknown:
		c.meaning = inDoubt("it holds numbers, and its heading is not understood", "ignore")
	}
}

// isExclusionLevel reports a figure that EN 62479 calls Pmax, as labs also call a transmitter's own power.
func isExclusionLevel(f printed.Figure) bool {
	return f.Unit.Dimension == printed.Power && slices.ContainsFunc([]float64{20, 40, 100, 200}, func(mW float64) bool { return f.Covers(mW, 0.5) })
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789=#") }

// textColumn is for words under a heading that is not understood. The first column names the rows.
func (r *reader) textColumn(c *column) meaning {
	if c.concepts.any(names) && !c.concepts.any(subjects) || c.index == firstFilled(r.rows[0].Row) && !c.concepts.any(subjects) {
		return meaning{role: naming}
	}
	r.warnf(r.top, c.cell(r.top), `the heading is not understood, so this column of text is left out; to confirm that, write %s = "ignore" under [columns], or "name" to use it`, c.address(r.columns))
	return leftOut("text that is not understood")
}

func (r *reader) countsRows(c *column) bool {
	first, _ := r.rows[0].figure(c)
	for i, row := range r.rows {
		f, _ := row.figure(c)
		if first.Number != 1 || f.Number != float64(i+1) {
			return false
		}
	}
	return c.index == firstFilled(r.rows[0].Row)
}

// address names a column in [columns]: by its heading, if that is its own.
func (c *column) address(all []*column) string {
	if c.text == "" || slices.ContainsFunc(all, func(other *column) bool { return other != c && Squeeze(other.text) == Squeeze(c.text) }) {
		return c.letter()
	}
	return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(c.text) + `"`
}

// settle weighs the columns against their cells and each other, and names every one that stays in doubt.
func (r *reader) settle() {
	r.settleFields()
	r.settleFrequencies()
	var figures []*column
	for _, c := range r.columns {
		key := r.findKey(c.key)
		if c.role == claimed && c.claim != claim.Verdict || c.role == input && (key == nil || key.TakesUnit != nil) {
			figures = append(figures, c)
			r.cleanCells(c)
		}
	}
	r.settleDecimalMarks(figures)
	r.dropTotals()
	r.settleTolerances()
	r.settleDutyFactors()
	r.settlePowers()
	r.settleDistances()
	r.settleGains()
	r.settleDuties()
	r.settleClaims()
	r.settleRepeats()
	for _, c := range r.columns {
		if c.role != doubtful {
			continue
		}
		when, otherwise := "if it is right, settle it with", ""
		if c.guess == "ignore" {
			when = "to leave it out, write"
		}
		namesAnotherMeaning := strings.Contains(c.why, `"`)
		if c.guess == "ignore" && !namesAnotherMeaning {
			otherwise = `; or give its key and unit there, such as "power (dBm)"`
		}
		r.errorf(r.top, c.cell(r.top), "%s; %s this line under [columns]: %s = %q%s", c.why, when, c.address(r.columns), c.guess, otherwise)
	}
	if r.failed() {
		return
	}
	if r.inputs(frequencyKey) == nil && r.frequencyInName() == nil {
		r.errorf(r.top, "", `no column gives the frequency; add one, or name it under [columns], such as "Its heading" = "frequency (MHz)"`)
	}
	if r.inputs(powerKey, chainKey, eirpKey, erpKey, fieldKey) == nil {
		r.errorf(r.top, "", `no column gives a power; add one, or name it under [columns], such as "Its heading" = "power (dBm)"`)
	}
}

// lacksUnit reports a column with a bare number and no unit for it.
func (r *reader) lacksUnit(c *column) bool {
	return c.spelling == "" && slices.ContainsFunc(r.filled(c), func(text string) bool { return strings.Trim(text, "0123456789.,-−+/±~ ") == "" })
}

func (c *column) assume(unit string) {
	c.unit = printed.MustUnit(unit)
	c.spelling = c.unit.Name
}

// numbers lists the cells of a column that each hold one number.
func (r *reader) numbers(c *column) (list []printed.Figure) {
	for _, row := range r.rows {
		f, isFigure := row.figure(c)
		if isFigure {
			list = append(list, f)
		}
	}
	return list
}

var totalRow = lazy.Compile(`(?i)\b(?:total|sum|simultaneous|combined|co-?locat\w+|notes?|remarks?|conclusion|result|limit)\b|[∑Σ+]|合计|合計`)

// dropTotals passes over the rows that hold no input: sums, and notes in several cells.
func (r *reader) dropTotals() {
	inputs := r.inputs(frequencyKey, powerKey, chainKey, eirpKey, erpKey, fieldKey, gainKey)
	last := r.rows[len(r.rows)-1]
	isSum := totalRow.MatchString(strings.Join(last.Texts(), " ")) && slices.ContainsFunc(r.inputs(frequencyKey, gainKey), r.endsInItsSum)
	r.rows = slices.DeleteFunc(r.rows, func(row dataRow) bool {
		if slices.ContainsFunc(inputs, func(c *column) bool {
			return hasDigit(row.text(c)) && !noteRow.MatchString(row.text(c)) || row.at(c).Fault != ""
		}) {
			return row.Number == last.Number && isSum
		}
		return totalRow.MatchString(strings.Join(row.Texts(), " "))
	})
	if len(r.rows) == 0 {
		r.errorf(r.top, "", "the table has no rows below its heading; add one for each band")
	}
}

// endsInItsSum reports a spreadsheet's total under a column where a sum means nothing.
func (r *reader) endsInItsSum(c *column) bool {
	numbers := r.numbers(c)
	last, isFigure := r.rows[len(r.rows)-1].figure(c)
	if !isFigure || len(numbers) < 3 || last.Number == 0 {
		return false
	}
	sum := 0.0
	for _, f := range numbers[:len(numbers)-1] {
		sum += f.Number
	}
	return math.Abs(sum/last.Number-1) < 1e-6
}

// settleClaims tells a radio standard's limit on power, and its verdict, from those on exposure.
func (r *reader) settleClaims() {
	const radioLimit = "a radio standard's limit"
	isLimit := func(c *column) bool { return c.role == claimed && c.claim == claim.Limit && !c.mapped }
	hasCap, hasExposure := false, false
	for _, c := range r.columns {
		ofRadio := c.unit.InDecibels() && !c.concepts.any(exemption|threshold|sar|exposure)
		if isLimit(c) && ofRadio {
			c.meaning, hasCap = leftOut(radioLimit), true
		}
		if c.role == claimed && c.claim == claim.Radiated && (r.inputs(powerKey, chainKey) == nil || r.inputs(gainKey) == nil) && r.inputs(eirpKey, erpKey) == nil {
			c.meaning = inDoubt("it does not say whether it is ERP or EIRP", fmt.Sprintf("eirp (%s)", cmp.Or(c.spelling, "dBm")))
		}
		hasExposure = hasExposure || c.role == claimed && c.claim != claim.Verdict && (c.claim != claim.Limit || c.unit.Dimension != printed.Power)
	}
	for _, c := range r.columns {
		if hasCap && !hasExposure && c.role == claimed && !c.mapped {
			c.meaning = leftOut(radioLimit + ", or its verdict")
		}
	}
}

// settleRepeats refuses two columns for a key of which neither is the worse.
func (r *reader) settleRepeats() {
	weighed := []string{frequencyKey, distanceKey, powerKey, chainKey, eirpKey, erpKey, fieldKey, toleranceKey, gainKey, dutyKey, nameKey, antennaKey}
	first := map[string]*column{}
	for _, c := range r.columns {
		switch {
		case c.role != input || slices.Contains(weighed, c.key):
		case first[c.key] != nil:
			c.meaning = inDoubt(fmt.Sprintf("column %s also gives %s", first[c.key].letter(), c.key), "ignore")
		default:
			first[c.key] = c
		}
	}
}
