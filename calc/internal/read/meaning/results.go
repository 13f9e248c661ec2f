package meaning

import (
	"math"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/formula"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// These heuristics show that a column is a result, since other columns give its numbers.

var unnamedResult = heuristic{
	"unnamed-result", "A column that is not understood is a result if it is the power density, field or exclusion value of its row.",
	func(t *Table) (found []Finding) {
		for _, c := range t.notUnderstood() {
			f := t.evidence.follows(c, t.evidence.inputs())
			if f.holds() {
				found = append(found, c.is(result(claim.Result), "it follows from "+t.names(f)))
			}
		}
		return found
	},
}

// quotients lists each of a table's results and powers over each of its limits.
func (t *Table) quotients() (list []series) {
	e := t.evidence
	values := t.Columns.Where(func(c Column) bool { return c.IsNumeric() && (c.Role == Result || c.Is(PowerKey, EIRPKey, ERPKey)) })
	values = values[:min(len(values), 2*mostSeries)]
	for _, limit := range values.Where(func(c Column) bool { return c.Claims(claim.Limit, claim.Threshold, claim.ResultOrLimit) }) {
		for _, c := range values.except(limit).Where(func(c Column) bool { return c.dimension() == limit.dimension() }) {
			list = append(list, combine(e.numbersOf(c), e.numbersOf(limit), over))
		}
	}
	return list
}

func inverse(x float64) float64 { return 1 / x }

var unnamedRatio = heuristic{
	"unnamed-ratio", "A column that is a result over its limit is a ratio or, in dB, a margin. That also confirms the limit.",
	func(t *Table) (found []Finding) {
		candidates := t.Columns.Where(func(c Column) bool {
			isUnnamed := c.Role == Unknown && c.isIn(printed.Bare|printed.Share) || c.mayBe(AddedGainKey)
			return c.IsNumeric() && (isUnnamed || c.Claims(claim.Ratio, claim.Margin) || c.Says(words.Margin) && c.isIn(printed.Power))
		})
		if candidates == nil {
			return nil
		}
		ratios := t.quotients()
		for _, c := range candidates[:min(len(candidates), mostSeries)] {
			use, f := result(claim.Ratio), t.evidence.best(c, ratios)
			if c.Unit.InDecibels() {
				use, f = result(claim.Margin), t.evidence.best(c.in("dB"), append(eachOf(ratios, inverse), ratios...))
			}
			if !f.holds() {
				continue
			}
			confirmed := c.is(use, "it follows from "+t.names(f))
			if c.Unit.InDecibels() {
				confirmed = confirmed.inUnit("dB")
			}
			found = append(found, confirmed)
			limit := t.Columns[f.from[1]]
			if limit.isOpen && !t.tracksAPower(limit) || limit.isOpen && !limit.Says(words.Maximum) {
				found = append(found, limit.is(useOfLimit(limit), t.NameColumn(c.Index)+" compares with it"))
			}
		}
		return found
	},
}

var followsFromPower = heuristic{
	"follows-from-power", "A power that is another power with the gain is a result, and the gain is not added to it again.",
	func(t *Table) (found []Finding) {
		candidates := t.Columns.Where(func(c Column) bool {
			isPlain := c.Is(PowerKey) && c.heading.Key == "" && !c.Mapped && c.Traits == 0 && c.heading.Port == "" &&
				!saysItsOwnPower(c) && !c.Says(words.Conducted)
			return c.isIn(printed.Power) && (isPlain || c.isOpen && c.Claims(claim.Result, claim.Radiated))
		})
		for _, c := range candidates[:min(len(candidates), mostSeries)] {
			found = append(found, t.derivedPower(c)...)
		}
		return found
	},
}

func (t *Table) derivedPower(c Column) []Finding {
	e := t.evidence
	in := e.inputs()
	eirps := cross(cross(in.powers, in.gains, times), in.credits, times)
	erps := eachOf(eirps, func(mW float64) float64 { return mW / quantity.DipoleGain.Ratio() })
	if c.Role == Result {
		greater := cross(bounded(in.conducted()), slices.Concat(bounded(eirps), bounded(erps)), math.Max)
		f := e.best(c, slices.Concat(in.conducted(), eirps, erps, greater, in.radiated))
		if !f.isMost() {
			return nil
		}
		return []Finding{c.is(c.Use, "it follows from "+t.names(f))}
	}
	f, unchanged := e.best(c, eirps), e.best(c, in.conducted())
	isLowest := !t.Columns.Inputs(PowerKey).except(c).Has(func(other Column) bool { return other.Index < c.Index })
	own := []series{e.level(c)}
	isChance := e.fitOfPowers(own).beats(e.fitOfRadiated(own[0]))
	if !f.holds() || unchanged.matched >= f.matched || isLowest || isChance {
		return nil
	}
	use, evidence := result(claim.EIRP).spare(EIRPKey), "it is the EIRP that follows from "+t.names(f)
	if in.gains[0].distinct() > 2 {
		return []Finding{c.is(use, evidence)}
	}
	// With one gain, that may be chance: a tune-up maximum 2 dB above the measured power, and a gain of 2 dBi.
	return []Finding{c.ask(WorseForVerdict, "this may be the EIRP, or a conducted power that is higher by chance",
		c.answer("It is the EIRP", use, ""), c.answer("It is a conducted power", c.Use, ""))}
}

var allowedGain = heuristic{
	"allowed-gain", "A gain is the maximum allowed one if the power then just meets a limit on exposure or on radiated power.",
	func(t *Table) (found []Finding) {
		e := t.evidence
		candidates := t.Columns.Where(func(c Column) bool {
			isSecond := c.Is(GainKey) && !c.Mapped && c.Says(words.Maximum, words.Calculated) && len(t.Columns.Inputs(GainKey)) > 1
			return c.isIn(printed.Gain) && (c.isOpen && c.Claims(claim.MaxGain) || isSecond && e.level(c).distinct() > 1)
		})
		for _, c := range candidates[:min(len(candidates), mostSeries)] {
			byExposure := func(row int) bool { return t.reaches(c, row, e.allowedEIRPs(row)) }
			byEither := func(row int) bool { return byExposure(row) || t.reaches(c, row, e.radioCaps(row)) }
			const evidence = "with it, the power just meets a limit"
			switch {
			case c.isOpen && mostly(e.rows, byExposure), every(e.rows, byExposure):
				found = append(found, c.is(result(claim.MaxGain), evidence))
			case c.isOpen && every(e.rows, byEither) && e.level(c).distinct() > 1: // one value can meet a cap by chance
				found = append(found, c.is(result(claim.MaxGain), evidence))
			case c.isOpen && e.fitOfResults(e.inputs()).holds() && t.Columns.Inputs(GainKey) != nil:
				found = append(found, c.ask(WorseForVerdict, "this may be the maximum gain that is allowed, or the gain of an antenna that is used",
					c.answer("It is a result", c.Use, ""), c.answer("It is an antenna's gain", c.byUnit, "")))
			}
		}
		return found
	},
}

func isWhole(f printed.Figure) bool { return f.Number == math.Trunc(f.Number) }

// allowedEIRPs just meet the row's printed limit on power density or, without one, any market's.
func (e *evidence) allowedEIRPs(row int) (eirps []float64) {
	at := slices.Index(e.rows, row)
	for _, distances := range e.distances() {
		for _, density := range e.densityLimits(row) {
			eirps = append(eirps, formula.GainOf(1, quantity.Distance(distances.values[at]), density))
		}
	}
	return eirps
}

func (e *evidence) densityLimits(row int) (limits []float64) {
	for _, column := range e.printedLimits() {
		limits = append(limits, column.values[slices.Index(e.rows, row)])
	}
	if limits == nil {
		limits = e.ruleLimits(row, printed.Density)
		slices.Sort(limits)
	}
	return slices.Compact(limits)
}

// radioCaps are the EIRPs that a radio standard or an exemption may allow, as EIRP or as ERP.
func (e *evidence) radioCaps(row int) (eirps []float64) {
	for _, mW := range slices.Concat(claim.RadioCaps, e.ruleLimits(row, printed.Power)) {
		eirps = append(eirps, mW, mW*quantity.DipoleGain.Ratio())
	}
	return eirps
}

// reaches reports a gain with which the row's power gives one of some EIRPs. It may have been rounded down.
func (t *Table) reaches(gain Column, row int, eirps []float64) bool {
	at := slices.Index(t.evidence.rows, row)
	f, _ := gain.Figure(row)
	return slices.ContainsFunc(t.evidence.inputs().conducted(), func(power series) bool {
		return slices.ContainsFunc(eirps, func(eirp float64) bool {
			short := decibels(eirp / power.values[at] / gain.Level(row).Full)
			return short >= -sameDecibels && short <= min(f.Step, 1)+sameDecibels
		})
	})
}

var onlyGain = heuristic{
	"only-gain", "An allowed gain is the input if the results follow from it, or if nothing else explains the table's only gain.",
	func(t *Table) (found []Finding) {
		if t.Columns.Inputs(GainKey) != nil {
			return nil
		}
		for _, c := range t.Columns.Where(func(c Column) bool { return c.Claims(claim.MaxGain) && !c.Mapped }) {
			if len(found) < mostSeries && (c.isOpen || t.evidence.fitOfGains(t.evidence.level(c)).holds()) {
				found = append(found, c.is(input(GainKey), "no other column gives a gain"))
			}
		}
		return found
	},
}

var explainedStep = heuristic{
	"explained-step", "A column in dB that leads from one power or gain to a higher one is already in the higher one.",
	func(t *Table) (found []Finding) {
		levels := t.Columns.Inputs(PowerKey, EIRPKey, ERPKey, GainKey)
		steps := t.Columns.Where(func(c Column) bool { return c.mayBe(AddedGainKey) && !c.Mapped })
		for _, c := range steps[:min(len(steps), mostSeries)] {
			from, to, leads := t.leadsUp(c, levels[:min(len(levels), mostSeries)])
			if leads {
				why := "it leads from " + t.NameColumn(from.Index) + " to " + t.NameColumn(to.Index)
				found = append(found, c.is(leftOut("it is already in "+t.NameColumn(to.Index)), why))
			}
		}
		return found
	},
}

// leadsUp finds two levels of one key that differ by a column in dB, alone or with the others that stand between them.
func (t *Table) leadsUp(step Column, levels Columns) (from, to Column, found bool) {
	e := t.evidence
	for _, from := range levels.except(step) {
		for _, to := range levels.except(from).except(step) {
			between := t.Columns.Where(func(c Column) bool { return c.isIn(printed.Decibels) && c.Index > from.Index && c.Index < to.Index })
			tries := []Columns{{step}}
			if len(between) > 1 && step.Index > from.Index && step.Index < to.Index {
				tries = append(tries, between)
			}
			for _, steps := range tries {
				if from.Key == to.Key && e.stepsLeadUp(from, steps, to) {
					return from, to, true
				}
			}
		}
	}
	return Column{}, Column{}, false
}

func (e *evidence) stepsLeadUp(from Column, steps Columns, to Column) bool {
	level := e.level(from)
	for _, step := range steps {
		level = combine(level, e.loss(step), over)
	}
	raised := e.fit(to, level)
	return raised.isMost() && raised.matched > e.fit(to, e.level(from)).matched
}

var unexplainedStep = heuristic{
	"unexplained-step", "Any other column in dB may have to be added to the power or the gain.",
	func(t *Table) (found []Finding) {
		for _, c := range t.Columns.Inputs(AddedGainKey).unmapped() {
			answers := []Answer{c.answer("Leave it out", leftOut("a value in dB that is not understood"), ""), c.answer("It adds to the gain", c.Use, "")}
			if c.Says(words.Duty) {
				answers[1] = c.answer("It adds to the power", input(ToleranceKey), "")
			}
			if c.allNumbers(func(f printed.Figure) bool { return f.Number <= 0 }) {
				answers[1] = c.answer("It is a loss", input(LossKey), "")
			}
			if c.Says(words.Duty) && answers[1].Use.Is(LossKey) {
				answers[1] = c.answer("It is a credit for the duty cycle", input(DutyKey), "")
			}
			found = append(found, c.ask(Worse, "the table does not show whether this value in dB is already in its power or gain", answers...))
		}
		return found
	},
}

var unnamedSAR = heuristic{
	"unnamed-sar", "A SAR that is not called measured or reported may be an estimate, which clears nothing.",
	func(t *Table) (found []Finding) {
		for _, c := range t.Columns.Inputs(SARKey).unmapped() {
			if c.heading.Key == "" && !c.Says(words.Reported, words.Including) {
				found = append(found, c.ask(Worse, "this SAR may be a reported one, or an estimate",
					c.answer("It is an estimate", result(claim.EstimatedSAR), ""), c.answer("It is the reported SAR", c.Use, "")))
			}
		}
		return found
	},
}

var inputOfResults = heuristic{
	"input-of-results", "A power or a gain is an input, whatever else its heading says, if the results follow from it and from no other.",
	func(t *Table) (found []Finding) {
		e := t.evidence
		open := t.Columns.Where(func(c Column) bool {
			return c.isOpen && c.byUnit.Is(PowerKey, GainKey) && !c.Claims(claim.Result, claim.Radiated)
		})
		if open == nil {
			return nil
		}
		others := e.inputs()
		others.radiated = nil
		without := e.fitOfResults(others)
		for _, c := range open[:min(len(open), mostSeries)] {
			trial := others
			own := []series{e.level(c)}
			for _, tolerance := range t.Columns.Inputs(ToleranceKey) {
				own = append(own, e.tolerated(c, tolerance))
			}
			if c.byUnit.Is(GainKey) {
				trial.gains = own[:1]
			} else {
				trial.powers = bounded(own)
			}
			with := e.fitOfResults(trial)
			if with.holds() && with.beats(without) {
				found = append(found, c.is(c.byUnit, "the table's results follow from it"))
			}
		}
		for _, group := range siblings(open.Where(func(c Column) bool { return c.byUnit.Is(PowerKey) })) {
			trial := others
			trial.powers = []series{e.across(group, plus)}
			with := e.fitOfResults(trial)
			if with.holds() && with.beats(without) {
				found = append(found, group.are(group[0].byUnit, "the table's results follow from their sum"))
			}
		}
		return found
	},
}
