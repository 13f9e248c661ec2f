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

// slip is a mistake, and the value that it gives.
type slip struct {
	cause        string
	value        float64
	intermediate bool // it is no mistake in a column that another one follows
}

// explain finds the commonest slip that gives a claim to its last digit, or else the one that comes nearest and agrees.
func explain(said *claim.Claim, o ours) (slip, bool) {
	var single, double []slip
	if o.isLimit() {
		single = limitSlips(said, o)
	} else {
		single, double = powerSlips(said, o)
	}
	for pairs, slips := range [][]slip{append(single, unitSlips(said, o)...), double} {
		slips = slices.DeleteFunc(slips, func(s slip) bool {
			return s.value <= 0 || said.Figure.Base() <= 0 || !agree(said.Figure, ours{value: s.value, exponent: o.exponent})
		})
		const closely = 0.005
		i := slices.IndexFunc(slips, func(s slip) bool { return said.Figure.Covers(s.value, 0.5) || apart(said.Figure, s.value) < closely })
		if i >= 0 {
			return slips[i], true
		}
		if len(slips) > 0 && pairs == 0 { // some pair of slips comes near any figure
			return slices.MinFunc(slips, func(a, b slip) int { return cmp.Compare(apart(said.Figure, a.value), apart(said.Figure, b.value)) }), true
		}
	}
	return slip{}, false
}

// powerSlips are those that scale the power, alone and then one of gain with one of power.
func powerSlips(said *claim.Claim, o ours) (single, double []slip) {
	if said.Repeats != nil {
		return []slip{{cause: "the figure in dB is copied, not converted", value: 10 * math.Log10(o.value)}}, nil
	}
	s := o.subject.sourceFor(said)
	if s.Power.Maximum == nil || o.check != nil && (o.check.Kind == result.FieldKind || o.check.Kind == result.CoilKind) {
		return nil, nil // the figure does not rest on power
	}
	ofGain, ofPower := gainFactors(said, o, s), powerFactors(said, s)
	scaled := func(f slip) slip {
		f.value = o.value * math.Pow(f.value, o.exponent)
		return f
	}
	for _, f := range slices.Concat(ofGain[:min(len(ofGain), commonOfGain)], ofPower, ofGain[min(len(ofGain), commonOfGain):]) {
		single = append(single, scaled(f))
	}
	if said.Figure.Unit.Dimension == printed.Density {
		for _, d := range []quantity.Distance{20 * quantity.Centimetre, quantity.Metre} {
			single = append(single, slip{cause: fmt.Sprintf("it is for %v, not %v", d, s.Distance), value: o.value * math.Pow(float64(s.Distance/d), 2)})
		}
		single = append(single, slip{cause: "the distance is not squared", value: o.value * s.Distance.In(quantity.Centimetre)})
	}
	if o.check != nil && said.Kind != claim.PowerDensity && said.Kind != claim.Field {
		single = append(single, limitSlips(said, o)...)
	}
	for _, g := range ofGain {
		for _, p := range ofPower {
			double = append(double, scaled(slip{cause: g.cause + ", and " + p.cause, value: g.value * p.value}))
		}
	}
	return single, double
}

// commonOfGain is how many of the slips of gain are commoner than those of power.
const commonOfGain = 3

// gainFactors gives each slip with its factor on the power.
func gainFactors(said *claim.Claim, o ours, s rule.Source) []slip {
	dipole := quantity.DipoleGain.Ratio()
	if s.Power.Gain == nil {
		return []slip{{cause: "ERP is used for EIRP", value: 1 / dipole}, {cause: "EIRP is used for ERP", value: dipole}}
	}
	dBi := s.Power.Gain.Value()
	gain := quantity.Decibels(dBi).Ratio()
	if said.Kind == claim.Power || o.check != nil && o.check.Unrounded != nil {
		return []slip{{cause: "EIRP is used for the conducted power", value: gain}}
	}
	factors := []slip{
		{cause: "the antenna gain is left out", value: 1 / gain},
		{cause: "the gain in dBi is used as a factor", value: math.Abs(dBi) / gain},
		{cause: "ERP is used for EIRP", value: 1 / dipole},
		{cause: "EIRP is used for ERP", value: dipole},
		{cause: "the numeric gain is used as dBi", value: quantity.Decibels(gain).Ratio() / gain},
		{cause: "the antenna gain is counted twice", value: gain},
	}
	if s.Power.Loss != nil {
		factors = append(factors, slip{cause: "the cable loss is left out", value: quantity.Decibels(s.Power.Loss.Value()).Ratio()})
	}
	return factors
}

var timeSlotted = lazy.Compile(`(?i)gsm|gprs|edge|[dp]cs|slot`)

func powerFactors(said *claim.Claim, s rule.Source) (factors []slip) {
	p := s.Power
	share := withoutTuneUp(s.Input) / p.Maximum.Value()
	if share < 1 {
		factors = append(factors, slip{"the tune-up tolerance is left out", share, true})
	}
	for _, lesser := range said.Lesser {
		cause := fmt.Sprintf("the tune-up maximum is left out: it rests on %q", lesser.Column)
		if lesser.Averaged {
			cause = fmt.Sprintf("it rests on the lower power of %q", lesser.Column)
		}
		factors = append(factors, slip{cause, lesser.Share, true})
	}
	if p.Measured != nil {
		factors = append(factors, slip{"the measured power is used for the tune-up maximum", quantity.Decibels(p.Measured.Value() - p.ConductedLevel.Value()).Ratio(), true})
	}
	if p.Duty != nil {
		factors = append(factors, slip{cause: "the duty cycle is left out", value: 1 / p.Duty.Value()}, slip{cause: "the duty cycle is counted twice", value: p.Duty.Value()})
	}
	for _, slots := range []int{1, 2, 3, 4} {
		if p.Duty == nil && timeSlotted.MatchString(s.Input.Name) {
			factors = append(factors, slip{cause: fmt.Sprintf("it takes a duty cycle of %d/8, which is not among the inputs", slots), value: float64(slots) / 8})
		}
	}
	return append(factors, slip{cause: "the power in dBm is used as mW", value: p.Level.Value() / p.Maximum.Value()})
}

// withoutTuneUp is a transmitter's stated power in mW.
func withoutTuneUp(t *product.Transmitter) float64 {
	nominal := product.Transmitter{Stated: t.Stated, Band: t.Band, Levels: slices.Clone(t.Levels)}
	for i := range nominal.Levels {
		nominal.Levels[i].Tolerance = quantity.Tolerance{}
	}
	return power.Derive(&nominal, power.Window{}).Maximum.Value()
}

// limitSlips are those that take the limit of some other case.
func limitSlips(said *claim.Claim, o ours) (slips []slip) {
	try := func(cause string, change func(*rule.Source, *product.Transmitter)) {
		s := o.subject.sourceFor(said)
		t := *s.Input
		s.Input = &t
		change(&s, &t)
		for _, other := range figuresFor(said, s, o.subject.Try(s, true)) {
			if other.check != nil && o.check != nil && other.check.Method == o.check.Method && other.isLimit() == o.isLimit() && !other.exact {
				slips = append(slips, slip{cause: cause, value: other.value})
			}
		}
	}
	population := "the wrong population: it takes the occupational limit"
	if o.subject.sourceFor(said).Condition.Occupational {
		population = "the wrong population: it takes the general limit"
	}
	try(population, func(s *rule.Source, _ *product.Transmitter) { s.Condition.Occupational = !s.Condition.Occupational })
	try("the wrong limit: those of the body and the extremities are exchanged", func(s *rule.Source, _ *product.Transmitter) { s.Condition.Extremity = !s.Condition.Extremity })
	band := o.subject.Source.Input.Band
	const flatLimits = 2450 * quantity.Megahertz
	for _, f := range slices.Compact([]quantity.Frequency{band.Low, (band.Low + band.High) / 2, band.High}) {
		if band.Low != band.High {
			try(fmt.Sprintf("the wrong limit: that at %v, which is not the band's worst frequency", f), func(_ *rule.Source, t *product.Transmitter) { t.Band = quantity.Band{Low: f, High: f} })
		}
	}
	try("the wrong limit: that of the 2.4 GHz band", func(_ *rule.Source, t *product.Transmitter) {
		t.Band = quantity.Band{Low: flatLimits, High: flatLimits}
	})
	return slips
}

func unitSlips(said *claim.Claim, o ours) (slips []slip) {
	isDensity := said.Figure.Unit.Dimension == printed.Density || said.Figure.Unit.Dimension == printed.Bare && o.check != nil && o.check.MinDistance != nil && said.Kind != claim.Ratio
	if isDensity {
		slips = append(slips, slip{cause: "W/m² is used for mW/cm²", value: o.value * 10}, slip{cause: "mW/cm² is used for W/m²", value: o.value / 10})
	}
	for places := 1; places <= 6; places++ {
		slips = append(slips,
			slip{cause: fmt.Sprintf("a power of ten: it is %.0f times too high", math.Pow10(places)), value: o.value * math.Pow10(places)},
			slip{cause: fmt.Sprintf("a power of ten: it is %.0f times too low", math.Pow10(places)), value: o.value / math.Pow10(places)})
	}
	return slips
}

// findSwaps finds two claims of a row that each hold the other's figure.
func findSwaps(row []finding) {
	holds := func(f, other finding) bool {
		return !f.agrees && other.ours.value != 0 && f.Figure.Unit.Dimension == other.Figure.Unit.Dimension && agree(f.Figure, other.ours)
	}
	for i, f := range row {
		for j, other := range row {
			if i != j && holds(f, other) && holds(other, f) {
				row[i].cause = fmt.Sprintf("swapped with the column %q", other.Column)
			}
		}
	}
}

// fromAnotherRow finds a nearby transmitter whose figure a claim holds.
func fromAnotherRow(f finding, findings [][]finding, transmitters []product.Transmitter, at int) string {
	for _, i := range []int{at - 1, at + 1, at - 2, at + 2, at - 3, at + 3} {
		if i < 0 || i >= len(findings) || f.Kind == claim.Verdict {
			continue
		}
		for _, other := range findings[i] {
			if other.Column == f.Column && other.ours.value != 0 && apart(f.Figure, other.ours.value) <= tolerance {
				return fmt.Sprintf("it is the figure of another row, %q", transmitters[i].Name)
			}
		}
	}
	return ""
}
