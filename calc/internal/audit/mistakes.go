package audit

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/power"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// mistake is an error, and the value that it gives.
type mistake struct {
	cause string
	value float64
	// kind is alike for the wordings of one error.
	kind string

	isEarlierStep bool // it is no error in a column that another one follows
	isAverage     bool // it is no error at all: the table's own average power is used
}

// mistakesThatFit lists the errors that give a result to its last digit or, if none does, those that come close.
func mistakesThatFit(said *claim.Claim, o ours) []mistake {
	var single, double []mistake
	switch {
	case said.Kind == claim.Margin, said.Kind == claim.MaxGain, said.Figure.Base() <= 0:
		return nil
	case o.isLimit():
		single = limitMistakes(said, o)
	default:
		single, double = powerMistakes(said, o)
	}
	const closely = 0.005
	comesClose := func(s mistake) bool { return s.value > 0 && agree(said, ours{value: s.value, exponent: o.exponent}) }
	isExact := func(s mistake) bool { return comesClose(s) && said.Figure.Covers(s.value, 0.5) }
	fits := func(s mistake) bool { return isExact(s) || comesClose(s) && apart(said.Figure, s.value) < closely }
	single = append(single, unitMistakes(said, o)...)
	for _, found := range [][]mistake{only(single, isExact), only(single, fits), only(single, comesClose), only(double, fits)} {
		if found != nil {
			return found
		}
	}
	return nil
}

func only(mistakes []mistake, test func(mistake) bool) (found []mistake) {
	for _, s := range mistakes {
		isRepeat := slices.ContainsFunc(found, func(other mistake) bool {
			return cmp.Or(other.kind, other.cause) == cmp.Or(s.kind, s.cause) && other.isAverage == s.isAverage
		})
		if test(s) && !isRepeat {
			found = append(found, s)
		}
	}
	return found
}

// powerMistakes are those that scale the power, alone and then one of gain with one of power.
func powerMistakes(said *claim.Claim, o ours) (single, double []mistake) {
	if said.Repeats != nil {
		return []mistake{{cause: "the value in dB is copied, not converted", value: decibels(o.value)}}, nil
	}
	s := o.subject.Source
	if s.Power.Maximum == nil || o.check != nil && (o.check.Kind == result.FieldKind || o.check.Kind == result.CoilKind) {
		return nil, nil // the value does not rest on power
	}
	ofGain, ofPower := gainFactors(said, o, s), powerFactors(said, s)
	scaled := func(f mistake) mistake {
		f.value = o.value * math.Pow(f.value, o.exponent)
		return f
	}
	for _, f := range slices.Concat(ofGain, ofPower) {
		single = append(single, scaled(f))
	}
	if said.Figure.Unit.Dimension == printed.Density {
		for _, d := range []quantity.Distance{20 * quantity.Centimetre, quantity.Metre} {
			if d != s.Distance {
				cause := fmt.Sprintf("it is for %v, not %v", d, s.Distance)
				single = append(single, mistake{cause: cause, value: o.value * math.Pow(float64(s.Distance/d), 2)})
			}
		}
		single = append(single, mistake{cause: "the distance is not squared", value: o.value * s.Distance.In(quantity.Centimetre)})
	}
	if o.check != nil && dependsOnRules(said) {
		single = append(single, limitMistakes(said, o)...)
	}
	for _, g := range ofGain {
		for _, p := range ofPower {
			double = append(double, scaled(mistake{cause: g.cause + ", and " + p.cause, kind: g.cause + cmp.Or(p.kind, p.cause), value: g.value * p.value}))
		}
	}
	return single, double
}

// gainFactors gives each mistake with its factor on the power.
func gainFactors(said *claim.Claim, o ours, s rule.Source) []mistake {
	dipole := quantity.DipoleGain.Ratio()
	if s.Power.Gain == nil {
		return []mistake{{cause: "ERP is used for EIRP", value: 1 / dipole}, {cause: "EIRP is used for ERP", value: dipole}}
	}
	dBi := s.Power.Gain.Value()
	gain := quantity.Decibels(dBi).Ratio()
	if said.Kind == claim.Power || o.check != nil && o.check.Unrounded != nil {
		return []mistake{{cause: "EIRP is used for the conducted power", value: gain}}
	}
	factors := []mistake{
		{cause: "the antenna gain is left out", value: 1 / gain},
		{cause: "the gain in dBi is used as a factor", value: math.Abs(dBi) / gain},
		{cause: "ERP is used for EIRP", value: 1 / dipole},
		{cause: "EIRP is used for ERP", value: dipole},
		{cause: "the numeric gain is used as dBi", value: quantity.Decibels(gain).Ratio() / gain},
		{cause: "the antenna gain is applied twice", value: gain},
	}
	if s.Power.Loss != nil {
		factors = append(factors, mistake{cause: "the cable loss is left out", value: quantity.Decibels(s.Power.Loss.Value()).Ratio()})
	}
	return factors
}

const withoutMaximum = "tune-up"

var timeSlotted = lazy.Compile(`(?i)gsm|gprs|edge|[dp]cs|slot`)

func powerFactors(said *claim.Claim, s rule.Source) (factors []mistake) {
	p := s.Power
	share := withoutTuneUp(s.Input) / p.Maximum.Value()
	if share < 1 {
		factors = append(factors, mistake{cause: "the tune-up tolerance is left out", value: share, kind: withoutMaximum, isEarlierStep: true})
	}
	for _, lesser := range said.Lesser {
		cause := fmt.Sprintf("the tune-up maximum is left out: it is based on %q", lesser.Column)
		factors = append(factors, mistake{cause: cause, value: lesser.Share, kind: withoutMaximum, isEarlierStep: true, isAverage: lesser.Averaged})
	}
	if p.Measured != nil {
		factors = append(factors, mistake{
			cause: "the measured power is used for the tune-up maximum", kind: withoutMaximum, isEarlierStep: true,
			value: quantity.Decibels(p.Measured.Value() - p.ConductedLevel.Value()).Ratio(),
		})
	}
	if p.Duty != nil {
		factors = append(factors, mistake{cause: "the duty cycle is left out", value: 1 / p.Duty.Value()}, mistake{cause: "the duty cycle is applied twice", value: p.Duty.Value()})
	}
	for _, slots := range []int{1, 2, 3, 4} {
		if p.Duty == nil && timeSlotted.MatchString(s.Input.Name) {
			factors = append(factors, mistake{cause: fmt.Sprintf("it takes a duty cycle of %d/8, which is not among the inputs", slots), value: float64(slots) / 8})
		}
	}
	return append(factors, mistake{cause: "the power in dBm is used as mW", value: p.Level.Value() / p.Maximum.Value()})
}

// withoutTuneUp is a transmitter's stated power in mW.
func withoutTuneUp(t *product.Transmitter) float64 {
	nominal := product.Transmitter{Stated: t.Stated, Band: t.Band, Levels: slices.Clone(t.Levels)}
	for i := range nominal.Levels {
		nominal.Levels[i].Tolerance = quantity.Tolerance{}
	}
	return power.Derive(&nominal, power.Window{}).Maximum.Value()
}

// limitMistakes are those that take the limit of some other case.
func limitMistakes(said *claim.Claim, o ours) (mistakes []mistake) {
	if o.check == nil {
		return nil
	}
	try := func(kind, cause string, s *subject) {
		c := &collector{subject: s, said: said, dimension: said.Figure.Unit.Dimension}
		c.collect(s.allChecks)
		for _, other := range c.list {
			if other.isLike(o) {
				mistakes = append(mistakes, mistake{cause: cause, kind: kind, value: other.value})
			}
		}
	}
	population := "the wrong population: it takes the occupational limit"
	if o.subject.Condition.Occupational {
		population = "the wrong population: it takes the general limit"
	}
	try("", population, o.subject.changed(func(s *rule.Source, _ *product.Transmitter) { s.Condition.Occupational = !s.Condition.Occupational }))
	try("", "the wrong limit: the limits for the body and for the extremities are swapped",
		o.subject.changed(func(s *rule.Source, _ *product.Transmitter) { s.Condition.Extremity = !s.Condition.Extremity }))
	band := o.subject.Input.Band
	for _, f := range []quantity.Frequency{band.High, band.Low, (band.Low + band.High) / 2} {
		if band.Low != band.High {
			try("frequency", fmt.Sprintf("the wrong limit: it is for %v, which is not the band's worst-case frequency", f), o.subject.at(f))
		}
	}
	const flatLimits = 2450 * quantity.Megahertz
	try("frequency", "the wrong limit: it is for the 2.4 GHz band", o.subject.at(flatLimits))
	return mistakes
}

const tenfold = "a power of ten"

func unitMistakes(said *claim.Claim, o ours) (mistakes []mistake) {
	isBareDensity := said.Figure.Unit.Dimension == printed.Bare && o.check != nil && o.check.MinDistance != nil && said.Kind != claim.Ratio
	if said.Figure.Unit.Dimension == printed.Density || isBareDensity {
		mistakes = append(mistakes,
			mistake{cause: "W/m² is used for mW/cm²", kind: tenfold, value: o.value * 10},
			mistake{cause: "mW/cm² is used for W/m²", kind: tenfold, value: o.value / 10})
	}
	for places := 1; places <= 6; places++ {
		mistakes = append(mistakes,
			mistake{cause: fmt.Sprintf("a power of ten: it is %.0f times too high", math.Pow10(places)), kind: tenfold, value: o.value * math.Pow10(places)},
			mistake{cause: fmt.Sprintf("a power of ten: it is %.0f times too low", math.Pow10(places)), kind: tenfold, value: o.value / math.Pow10(places)})
	}
	return mistakes
}
