package table

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// settleFields tells a measured field strength, from which a power follows, from one that was calculated.
func (r *reader) settleFields() {
	hasPower := r.inputs(powerKey, chainKey, eirpKey, erpKey) != nil
	for _, c := range r.columns {
		unit := r.unitOf(c)
		if c.role == claimed && c.claim == claim.Field && !c.mapped && (unit.InDecibels() || unit.Name == "µV/m" || unit.Name == "mV/m" || !hasPower) {
			c.meaning = is(fieldKey)
		}
	}
	for _, c := range r.inputs(distanceKey) {
		atATestSite := every(r.numbers(c), func(f printed.Figure) bool { return f.Base() >= float64(quantity.Metre) })
		switch {
		case c.mapped || r.own || !atATestSite || c.concepts.any(separation):
		case r.inputs(fieldKey) != nil:
			c.key = measuringDistanceKey
		case c.concepts.any(test) && r.inputs(eirpKey, erpKey) != nil:
			c.meaning = inDoubt(`it may be where the power was measured, and not the distance from people, which would be "distance (m)"`, "ignore")
		}
	}
	for _, c := range r.inputs(fieldKey) {
		r.settleConverted(c)
		saysWhere := c.at > 0 || strings.Contains(c.spelling, "@") || r.inputs(measuringDistanceKey) != nil ||
			every(r.filled(c), func(text string) bool {
				_, err := withUnit(quantity.ParseFieldStrength, Value{Text: text, Unit: c.spelling})
				return err == nil
			})
		switch {
		case saysWhere || c.own != nil:
		case r.inputs(eirpKey, erpKey, powerKey) != nil:
			c.meaning = leftOut("a field strength without its distance; the power is taken from another column")
		default:
			c.meaning = inDoubt("it does not say at what distance the field was measured", fmt.Sprintf("field_strength (%s @ 3 m)", cmp.Or(c.spelling, "dBµV/m")))
		}
	}
	for _, c := range r.inputs(measuringDistanceKey) {
		if r.inputs(fieldKey) == nil && !c.mapped {
			c.meaning = inDoubt(fmt.Sprintf(`it may be where a power was measured, or the distance from people, which would be "distance (%s)"`, cmp.Or(c.spelling, "cm")), "ignore")
		}
	}
}

// settleConverted takes the powers for EIRP if one of them is the field strength, converted at 3 m.
func (r *reader) settleConverted(field *column) {
	const at3m, closely = 95.2, 0.15 // dB
	converts := func(c *column) bool {
		return !c.concepts.any(conducted) && every(r.rows, func(row dataRow) bool {
			e, isField := row.figure(field)
			p, isPower := row.figure(c)
			return isField && isPower && math.Abs(20*math.Log10(e.Base()*1e6)-at3m-10*math.Log10(p.Base())) < closely
		})
	}
	if !slices.ContainsFunc(r.inputs(powerKey), converts) {
		return
	}
	for _, c := range r.inputs(powerKey) {
		if !c.concepts.any(conducted) && !c.mapped {
			c.key = eirpKey
		}
	}
}

// fieldText adds to a field strength its unit and the distance at which it was measured.
func (r *reader) fieldText(row dataRow, c *column) string {
	text := row.text(c)
	_, err := quantity.ParseFieldStrength(text)
	if err == nil {
		return text
	}
	if !strings.ContainsAny(text, "Vv") {
		text += " " + c.spelling
	}
	switch at := r.inputs(measuringDistanceKey); {
	case strings.Contains(text, "@"):
	case at != nil && looksNumeric(row.text(at[0])):
		f, _ := row.figure(at[0])
		text += " @ " + quantity.Distance(f.Base()).String()
	case c.at > 0:
		text += " @ " + c.at.String()
	}
	return text
}

func (r *reader) settlePowers() {
	for _, c := range r.inputs(powerKey, chainKey, eirpKey, erpKey) {
		if r.lacksUnit(c) || c.spelling == "dB" {
			r.settlePowerUnit(c)
		}
	}
	powers := r.inputs(powerKey)
	chains := slices.DeleteFunc(slices.Clone(powers), func(c *column) bool { return c.mapped || !c.numbered && !c.concepts.any(chain) })
	hasTotal := slices.ContainsFunc(powers, func(c *column) bool { return c.concepts.any(total) })
	for _, c := range chains {
		twin := func(other *column) bool { return other != c && other.unit == c.unit }
		if !hasTotal && (slices.ContainsFunc(chains, twin) || c.concepts.any(chain) && !c.numbered) {
			c.meaning = inDoubt(fmt.Sprintf(`its power may add to that of other chains, or be an alternative to them, which would be "power (%s)"`, c.spelling),
				fmt.Sprintf("chain (%s)", c.spelling))
		}
	}
	isBurst := func(c *column) bool { return !c.concepts.any(timeAveraged | duty) }
	for _, c := range r.inputs(powerKey) {
		if !isBurst(c) && r.inputs(dutyKey) != nil && slices.ContainsFunc(r.inputs(powerKey), isBurst) {
			c.meaning = claims(claim.Power)
		}
	}
	r.markTolerated(r.inputs(powerKey, chainKey))
	r.markTolerated(r.inputs(eirpKey, erpKey, fieldKey))
}

// settlePowerUnit takes a tune-up power for dBm if it lies close to another power in every row.
func (r *reader) settlePowerUnit(c *column) {
	others := slices.DeleteFunc(r.inputs(powerKey), func(other *column) bool { return r.unitOf(other).Name != "dBm" })
	asDecibels := *c
	asDecibels.assume("dBm")
	close := every(r.rows, func(row dataRow) bool {
		own := r.levelOf(row, &asDecibels).full
		return isBlank(row.text(c)) || slices.ContainsFunc(r.levels(row, others), func(l level) bool { return math.Abs(10*math.Log10(own/l.full)) <= widestTolerance })
	})
	if close && c.holds(powerKey) && !c.mapped && (c.spelling == "dB" || c.concepts.any(tuneUp|tolerance|nominal)) {
		c.assume("dBm")
		return
	}
	c.meaning = inDoubt("the power has no unit", c.key+" (dBm)")
}

// powerOf gives a row its power, tolerance and gain, and makes claims of the figures that did not count.
func (r *reader) powerOf(row dataRow, out *Row) (lesser []claim.Lesser) {
	atPort, gains := r.conductedIn(row), r.levels(row, r.inputs(gainKey))
	radiated := r.levels(row, r.inputs(eirpKey, erpKey, fieldKey))
	for i, l := range radiated {
		if l.column.key == erpKey {
			radiated[i] = l.scaled(quantity.DipoleGain.Ratio())
		}
	}
	var gain level
	if gains != nil {
		gain = highest(gains)
		out.Values = append(out.Values, gain.Value)
		r.claimRepeats(row, out, claim.Gain, gains)
	}
	// Under the keys' own headings, a measured power beside a radiated one is for the record.
	isMeasured := func(l level) bool { return l.column.concepts.any(measured) }
	if r.own && radiated != nil && every(atPort, isMeasured) {
		out.Values, atPort = append(out.Values, r.value(row, atPort[0].column, measuredKey)), nil
	}
	var counted level
	switch {
	case atPort != nil:
		counted = r.conductedPower(row, out, atPort, radiated, gain)
	case radiated != nil:
		counted = highest(radiated)
		r.claimRadiated(row, out, radiated, counted.column)
		atPort = radiated
	default:
		return nil
	}
	counted.column.counts++
	out.IsMaximum = counted.column.concepts.any(tuneUp | tolerance)
	for _, c := range r.columns {
		if c.holds(counted.column.key) && c.concepts.any(tuneUp|tolerance|nominal) && row.text(c) == "" && r.rows[0].text(c) != "" && counted.full == counted.bare && !counted.column.concepts.any(tuneUp) {
			r.warnOnce(c, row.Number, "the cell is empty, so %s counts without it, whatever stands above; fill it in", counted.column.label())
		}
	}
	out.Values = append(out.Values, counted.Value)
	if counted.tolerance != nil {
		out.Values = append(out.Values, *counted.tolerance)
	}
	r.creditsOf(row, out, counted.column, gain.column)
	for _, l := range atPort {
		for _, mW := range slices.Compact([]float64{l.full, l.bare}) {
			if mW < counted.full*0.98 {
				lesser = append(lesser, claim.Lesser{Column: l.column.text, Share: mW / counted.full, Averaged: l.column.concepts.any(timeAveraged | average)})
			}
		}
	}
	return lesser
}

// conductedIn reads a row's conducted powers. The columns of chains make one.
func (r *reader) conductedIn(row dataRow) []level {
	levels, chains := r.levels(row, r.inputs(powerKey)), r.levels(row, r.inputs(chainKey))
	if chains == nil {
		return levels
	}
	all := chains[0]
	all.Key, all.Unit, all.figure, all.bare, all.full = powerKey, "", printed.Figure{}, 0, 0
	var texts []string
	for _, l := range chains {
		if !strings.ContainsFunc(l.Text, unicode.IsLetter) {
			l.Text += " " + l.Unit
		}
		texts, all.bare, all.full, all.Fault = append(texts, l.Text), all.bare+l.bare, all.full+l.full, cmp.Or(all.Fault, l.Fault)
	}
	all.Text = strings.Join(texts, "; ")
	return append(levels, all)
}

// conductedPower picks the conducted power that counts. A radiated one beside it gives the gain, or else is a claim.
func (r *reader) conductedPower(row dataRow, out *Row, atPort, radiated []level, gain level) level {
	counted := highest(atPort)
	r.claimRepeats(row, out, claim.Power, atPort)
	measurements := slices.DeleteFunc(slices.Clone(atPort), func(l level) bool { return !l.column.concepts.any(measured) })
	if len(measurements) > 0 && !counted.column.concepts.any(measured) && highest(measurements).full <= counted.full*(1+1e-12) {
		record := highest(measurements)
		record.Key = measuredKey
		if record.full == record.bare || record.tolerance != nil {
			out.Values = append(out.Values, record.Value)
		}
	}
	if radiated == nil || math.IsNaN(counted.full) {
		return counted
	}
	top := highest(radiated)
	isTunedUp := func(l level) bool { return l.column.concepts.any(tuneUp | tolerance) }
	if gain.column != nil {
		// A tune-up maximum counts, also if it is given only as a radiated power.
		onlyMaximum := isTunedUp(top) && counted.full == counted.bare && !slices.ContainsFunc(atPort, isTunedUp) && r.inputs(lossKey) == nil
		if onlyMaximum && top.full > counted.full*gain.full*1.02 {
			r.claimRadiated(row, out, radiated, top.column)
			return top
		}
		r.claimRadiated(row, out, radiated, nil)
		return counted
	}
	if math.IsNaN(top.full) {
		return top
	}
	r.claimRadiated(row, out, radiated, top.column)
	// Beside a radiated measurement, a higher tune-up power that is not called conducted is radiated too.
	if top.full < counted.full && every(atPort, func(l level) bool {
		return l.column.concepts.any(tuneUp|tolerance|nominal) && !l.column.concepts.any(conducted)
	}) {
		counted.Key = eirpKey
		if top.column.key == erpKey {
			counted.Key = erpKey
		}
		out.Claims = slices.DeleteFunc(out.Claims, func(c claim.Claim) bool { return c.Kind == claim.EIRP || c.Kind == claim.ERP })
		return counted
	}
	behind := counted.full
	switch {
	case top.column.concepts.any(measured) && len(measurements) > 0, top.column.key == fieldKey && len(measurements) > 0:
		behind = highest(measurements).bare
	case !isTunedUp(top) && counted.tolerance != nil:
		behind = counted.bare
	}
	radiatedMW := top.full
	if top.tolerance != nil {
		radiatedMW = top.bare
	}
	difference := fmt.Sprintf("%.4f dBi", 10*math.Log10(radiatedMW/behind))
	out.Values = append(out.Values, Value{Key: gainKey, Text: difference, Cell: top.Cell})
	top.column.givesGain = true
	return counted
}

// claimRepeats makes a claim of each linear figure that stands beside one in dB.
func (r *reader) claimRepeats(row dataRow, out *Row, kind claim.Kind, levels []level) {
	for _, l := range levels {
		if !l.linear || l.figure.Step == 0 {
			continue
		}
		var alike, others []float64
		for _, other := range levels {
			switch {
			case other.linear || math.IsNaN(other.full):
			case other.status() == l.status():
				alike = append(alike, other.full, other.bare)
			case !l.column.concepts.any(tuneUp) || other.full > other.bare || other.column.concepts.any(tuneUp):
				others = append(others, other.full, other.bare)
			}
		}
		// A rated power in W is no conversion of a measured one.
		if alike != nil || others != nil && !l.column.concepts.any(nominal|measured) {
			c := r.claim(row, l.column, kind, l.figure)
			c.Repeats = append(alike, others...)
			out.Claims = append(out.Claims, c)
		}
	}
}

// claimRadiated makes claims of the radiated powers, less the one that is an input.
func (r *reader) claimRadiated(row dataRow, out *Row, radiated []level, input *column) {
	for _, l := range radiated {
		if l.column == input || l.column.key == fieldKey || l.figure.Step == 0 {
			continue
		}
		c := r.claim(row, l.column, claim.Kind(l.column.key), l.figure)
		c.Intermediate = l.column.concepts.any(measured) || slices.ContainsFunc(radiated, func(other level) bool {
			return other.full > l.full && other.column.concepts&(tuneUp|maximum|tolerance|average) != l.column.concepts&(tuneUp|maximum|tolerance|average)
		})
		out.Claims = append(out.Claims, c)
	}
}
