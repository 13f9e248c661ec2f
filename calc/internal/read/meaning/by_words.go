package meaning

import (
	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	p "github.com/rfexhibit/rfexhibit/calc/internal/printed"
	w "github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

var unitAlone = heuristic{
	"unit", "A column is the input that its unit suggests, until something shows that it is not.",
	func(t *Table) (found []Finding) {
		for _, c := range t.Columns {
			use := useOfUnit(c)
			if use.Role != Unknown {
				found = append(found, c.is(use, "its unit"))
			}
		}
		return found
	},
}

func useOfUnit(c Column) Use {
	switch c.dimension() {
	case p.Frequency:
		return input(FrequencyKey)
	case p.Power:
		return input(powerKeyOf(c))
	case p.Gain:
		return input(GainKey)
	case p.Decibels:
		return input(AddedGainKey)
	case p.Length:
		return input(DistanceKey)
	case p.SAR:
		return input(SARKey)
	case p.Density:
		return result(claim.ResultOrLimit)
	case p.Electric, p.Magnetic:
		return useOfField(c)
	case p.Other:
		return leftOut(noPart)
	}
	return Use{}
}

// powerKeyOf takes a radiated power for ERP unless it says EIRP, since that is the higher interpretation.
func powerKeyOf(c Column) string {
	switch {
	case c.Says(w.EIRP) && !c.Says(w.ERP):
		return EIRPKey
	case c.Says(w.ERP), c.Says(w.Radiated) && !c.Says(w.Conducted):
		return ERPKey
	}
	return PowerKey
}

// useOfField takes a field in the units of a radiated test for a measurement.
func useOfField(c Column) Use {
	switch {
	case c.Unit.InDecibels(), c.Unit.Name == "µV/m", c.Unit.Name == "mV/m":
		return input(FieldKey)
	case c.dimension() == p.Magnetic:
		return result(claim.Magnetic)
	}
	return result(claim.Field)
}

const noPart = "not needed for an assessment"

// wordRule is a heuristic that reads one heading at a time.
type wordRule struct {
	name, doc string
	in        p.Dimension // the dimensions of the unit
	when      func(Column) bool
	use       Use
	useOf     func(Column) Use // in place of use
	// isDecisive is set where the word names a quantity that is never an input, so that the cells need not agree.
	isDecisive bool
}

const anyUnit = ^p.Dimension(0)

func saysLimit(c Column) bool { return c.Says(w.Limit, w.Threshold) }

// saysItsOwnPower reports the words with which a lab heads the power of a transmitter.
func saysItsOwnPower(c Column) bool {
	return c.Says(w.TuneUp, w.Tolerance, w.Measured, w.Nominal, w.Including)
}

var wordRules = []wordRule{
	{name: "note-words", doc: "Notes and remarks are left out.", in: anyUnit,
		when: func(c Column) bool { return c.Says(w.Remark) && !c.heading.Meets(w.Quantities) }, use: leftOut("a note")},
	{name: "number-words", doc: "A heading such as No. or ID numbers the rows.", in: p.Bare,
		when: func(c Column) bool {
			return c.Says(w.Serial, w.Identity) && !c.heading.Meets(w.Quantities.With(w.Names)) && !c.Says(w.Count)
		},
		use: leftOut("a number or an identifier")},
	{name: "name-words", doc: "A mode, band, channel or antenna names the row.", in: p.Bare | p.Frequency,
		when: func(c Column) bool {
			isCount := c.Says(w.Count, w.Total) && !c.Says(w.Channel, w.Band)
			isWidth := c.Says(w.Setting) && c.Says(w.Frequency, w.Channel, w.Mode, w.Band) && !c.Says(w.Power, w.Gain, w.Duty)
			namesIt := c.heading.Meets(w.Names) || c.Says(w.Chain) && !c.Says(w.Each)
			isPowerMode := c.heading.Only(w.Quantities) == w.SetOf(w.Power) && c.Says(w.Mode)
			namesIt = namesIt || c.heading.Symbol == "mimo"
			return isWidth || c.isIn(p.Bare) && namesIt && !isCount && (!c.heading.Meets(w.Quantities) || isPowerMode)
		},
		use: name, isDecisive: true},
	{name: "setting-words", doc: "A data rate, a bandwidth or a size is not needed for an assessment.", in: anyUnit &^ (p.Power | p.Gain),
		when: func(c Column) bool {
			return c.Says(w.Setting, w.Unrelated) && !c.Says(w.Gain, w.Duty, w.Loss, w.Distance, w.Separation, w.TuneUp) && !saysLimit(c)
		},
		use: leftOut(noPart), isDecisive: true},
	{name: "margin-words", doc: "A margin is a result.", in: anyUnit,
		when: func(c Column) bool { return c.Says(w.Margin) && !saysItsOwnPower(c) },
		useOf: func(c Column) Use {
			if c.isIn(p.Decibels) {
				return result(claim.Margin)
			}
			return leftOut("a margin")
		}},

	{name: "frequency-words", doc: "A heading that says frequency holds one, also without a unit.", in: p.Bare,
		when: func(c Column) bool {
			return c.heading.Only(w.Quantities) == w.SetOf(w.Frequency) && !c.Says(w.Foreign, w.Setting)
		},
		use: input(FrequencyKey)},
	{name: "other-frequency-words", doc: "The frequency of a receiver, and a frequency's tolerance, are not transmitted.", in: p.Frequency | p.Bare,
		when: func(c Column) bool {
			isOther := c.Says(w.Tolerance) || c.Says(w.Foreign) && !saysTransmit(c)
			return (c.isIn(p.Frequency) || c.Says(w.Frequency)) && isOther && !c.Says(w.Power)
		},
		use: leftOut("not the frequency that is transmitted"), isDecisive: true},

	{name: "distance-words", doc: "A distance is an input if its heading says so and no more. Otherwise it may be where the limit is met.",
		in: p.Length | p.Bare,
		when: func(c Column) bool {
			return c.Says(w.Distance) || c.isIn(p.Length) && (c.Says(w.Separation) || !c.Says(w.Setting, w.Unrelated))
		},
		useOf: useOfDistance},

	{name: "density-words", doc: "A power density is a limit or a result.", in: p.Density,
		when: func(c Column) bool {
			return saysLimit(c) || c.Says(w.Allowed, w.Needed, w.Density, w.Result, w.Calculated, w.Separation)
		},
		useOf: func(c Column) Use {
			if saysLimit(c) || c.Says(w.Allowed, w.Needed) {
				return result(claim.Limit)
			}
			return result(claim.PowerDensity)
		}},
	{name: "field-limit-words", doc: "A field strength under Limit is a limit.", in: p.Electric | p.Magnetic,
		when: func(c Column) bool { return saysLimit(c) || c.Says(w.Allowed) },
		useOf: func(c Column) Use {
			if c.byUnit.Is(FieldKey) {
				return leftOut(ofARadioStandard)
			}
			return result(claim.Limit)
		}},
	{name: "sar-words", doc: "A SAR is a limit, an estimate, a measured value or a reported one.", in: p.SAR,
		when: func(c Column) bool { return useOfSAR(c).Role != Unknown }, useOf: useOfSAR, isDecisive: true},

	{name: "duty-words", doc: "A duty cycle is an input.", in: p.Bare | p.Share,
		when: func(c Column) bool { return c.Says(w.Duty) && !c.Says(w.Power, w.EIRP, w.ERP, w.Foreign) }, use: input(DutyKey)},
	{name: "loss-words", doc: "A loss on the way to the antenna is an input.", in: p.Decibels | p.Bare,
		when: func(c Column) bool { return c.Says(w.Loss) && !c.Says(w.Gain, w.Foreign, w.Power) }, use: input(LossKey)},
	{name: "gain-words", doc: "A heading that says gain holds one, also without a unit.", in: p.Bare | p.Decibels,
		when: func(c Column) bool {
			return c.Says(w.Gain) && !c.Says(w.Foreign, w.Unrelated, w.Power, w.EIRP, w.ERP, w.Margin, w.Tolerance)
		},
		use: input(GainKey)},
	{name: "allowed-gain-words", doc: "The maximum allowed gain is a result.", in: p.Gain,
		when: func(c Column) bool { return c.Says(w.Allowed) || saysLimit(c) }, use: result(claim.MaxGain)},
	{name: "other-gain-words", doc: "The gain of a receiver's antenna is not the transmitter's.", in: p.Gain,
		when: func(c Column) bool { return c.Says(w.Foreign) }, use: leftOut("not the gain of the transmitting antenna")},

	{name: "tolerance-words", doc: "A tune-up tolerance is added to the power.", in: p.Decibels | p.Share | p.Bare,
		when: func(c Column) bool {
			namesAPower := c.Says(w.Power, w.EIRP, w.ERP, w.Nominal, w.Maximum, w.Including, w.Limit)
			isTolerance := c.Says(w.Tolerance, w.Margin) && !c.isIn(p.Bare) && !c.Says(w.Including, w.Without) && c.Says(w.Tolerance, w.TuneUp)
			isOfTheGain := c.Says(w.Gain) && c.isIn(p.Decibels) && !c.Says(w.Power)
			return c.Says(w.TuneUp, w.Tolerance) && !c.Says(w.Frequency, w.Foreign, w.Without) && !isOfTheGain && (isTolerance || !namesAPower)
		},
		use: input(ToleranceKey)},
	{name: "power-words", doc: "A heading that says power holds one, also without a unit.", in: p.Bare | p.Decibels | p.Gain,
		when: func(c Column) bool {
			isTunedUp := c.Says(w.TuneUp) && c.Says(w.Maximum, w.Limit, w.Including) && !c.Says(w.Tolerance)
			isOther := c.Says(w.Foreign, w.Setting, w.Mode, w.Gain, w.Duty, w.Ratio, w.Margin, w.Density, w.Exposure, w.Count, w.Loss)
			isTolerance := c.Says(w.Tolerance) && !c.isIn(p.Bare) && !c.Says(w.Including, w.Without)
			isPower := c.Says(w.Power, w.EIRP, w.ERP, w.Nominal) && (!saysLimit(c) || c.Says(w.TuneUp))
			return (isPower || isTunedUp) && !isOther && !isTolerance
		},
		useOf: func(c Column) Use {
			if c.isIn(p.Gain) {
				return unknown("it is a power with the unit of a gain")
			}
			return input(powerKeyOf(c))
		}},

	{name: "threshold-words", doc: "A threshold in mW or W that is not called a power is a result.", in: p.Power,
		when: isPlainThreshold, use: result(claim.Threshold), isDecisive: true},
	{name: "limit-words", doc: "A power under Limit, Threshold or Allowed may be a limit.", in: p.Power,
		when: func(c Column) bool {
			isLimit := saysLimit(c) || c.Says(w.Allowed, w.Exemption) && !c.Says(w.Result)
			return isLimit && !isPlainThreshold(c) && !c.Says(w.TuneUp, w.Tolerance, w.Including) && !(saysItsOwnPower(c) && c.Says(w.Power))
		},
		useOf: func(c Column) Use {
			switch {
			case c.Says(w.Threshold, w.Exemption):
				return result(claim.Threshold)
			case c.Says(w.Measured, w.Nominal, w.LowEnd, w.Minimum):
				return leftOut("a limit of the transmitter's own power")
			}
			return result(claim.Limit)
		}},
	{name: "power-result-words", doc: "A power under Result, or one that is the greater of two, may be a result.", in: p.Power,
		when: func(c Column) bool {
			isEither := c.Says(w.EIRP, w.ERP) && (c.Says(w.Conducted) || c.Says(w.Power) && c.Says(w.Maximum, w.HighEnd) && isOfTwo(c))
			isResult := c.Says(w.Result, w.Exposure) && !c.Says(w.Power, w.EIRP, w.ERP)
			return (isEither || isResult) && !saysItsOwnPower(c) && !saysLimit(c)
		},
		use: result(claim.Result)},
	{name: "power-and-gain-words", doc: "A power with the gain in it may be a result.", in: p.Power,
		when: func(c Column) bool { return c.Says(w.Gain) && !c.Says(w.Without, w.EIRP, w.ERP) }, use: result(claim.Radiated)},
	{name: "other-power-words", doc: "A minimum, a supply's power or a spurious emission may not be the transmitter's power.", in: p.Power,
		when: func(c Column) bool {
			isLowest := c.Says(w.Minimum) && !c.Says(w.Maximum)
			return isLowest || c.Says(w.Foreign, w.Unrelated) || c.Says(w.Setting) && !c.Says(w.Power)
		},
		use: leftOut("not the transmitter's maximum power")},

	{name: "ratio-words", doc: "An exposure ratio is a result.", in: p.Bare | p.Share,
		when: func(c Column) bool {
			isShare := c.isIn(p.Share) && (saysLimit(c) || c.Says(w.Exposure, w.Result, w.Density))
			return (c.Says(w.Ratio) || isShare) && !c.Says(w.Gain, w.Margin)
		},
		use: result(claim.Ratio)},
	{name: "result-words", doc: "A number without a unit under Result, Limit or MPE is a result.", in: p.Bare,
		when: func(c Column) bool { return !c.Says(w.Ratio, w.Margin) && useOfBareResult(c).Role != Unknown }, useOf: useOfBareResult},
	{name: "count-words", doc: "A number of antennas, ports or carriers may multiply the power.", in: p.Bare,
		when: func(c Column) bool {
			isCounted := c.Says(w.Antenna, w.Chain, w.Technology) || c.heading.Except(w.Count).IsEmpty() && c.heading.Symbol != "number"
			return c.Says(w.Count) && isCounted && !c.heading.Meets(w.Quantities) && !isNumberOfOne(c)
		},
		use: input(ChainCountKey)},
}

var wordHeuristics = func() []heuristic {
	list := []heuristic{keyHeading}
	for _, r := range wordRules {
		list = append(list, heuristic{r.name, r.doc, r.propose})
	}
	return list
}()

func (r wordRule) propose(t *Table) (found []Finding) {
	for _, c := range t.Columns {
		if c.heading.Key != "" || !c.isIn(r.in) || !r.when(c) {
			continue
		}
		f := c.is(r.use, "the words of its heading")
		if r.useOf != nil {
			f.Use = new(r.useOf(c))
		}
		f.isDecisive = r.isDecisive
		found = append(found, f)
	}
	return found
}

var keyHeading = heuristic{
	"key", "A heading that is a key of the product file gives that key.",
	func(t *Table) (found []Finding) {
		for _, c := range t.Columns {
			key := c.heading.Key
			switch {
			case key == MeasuredKey:
				key = PowerKey // it is used if it is the highest
			case key == AntennaKey && c.isIn(p.Gain):
				key = GainKey
			}
			if key != "" {
				found = append(found, c.is(input(key), "its heading is a key"))
			}
		}
		return found
	},
}
