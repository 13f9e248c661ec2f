package audit

import (
	"cmp"
	"math"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// row is a transmitter, with the subjects that its results have needed so far.
type row struct {
	*product.Transmitter
	index    int
	subjects []*subject
}

// subject is a transmitter as a result sees it: under some rules, with its own row's inputs, and for the use that its heading names.
type subject struct {
	subjectKey
	row *row
	rule.Source
	lacksGain bool // it is given 0 dBi, so that its limits can be found

	assessment *result.Transmitter
}

type subjectKey struct {
	rules                   *Rules
	inputs                  *claim.Inputs
	distance                quantity.Distance
	occupational, extremity bool
}

// subjectsOf lists a result's row under some rules, once for each interpretation of it.
func (r *row) subjectsOf(said *claim.Claim, rules *Rules, s *Setting) []*subject {
	if said.Inputs == nil {
		return []*subject{r.subject(said, rules, nil, s)}
	}
	var list []*subject
	for i, in := range said.Inputs {
		if in.Maximum > 0 && !math.IsNaN(in.Maximum*in.Gain*in.Loss*in.Duty*float64(in.Distance)) {
			list = append(list, r.subject(said, rules, &said.Inputs[i], s))
		}
	}
	if list == nil {
		return []*subject{r.subject(said, rules, nil, s)}
	}
	return list
}

func (r *row) subject(said *claim.Claim, rules *Rules, inputs *claim.Inputs, setting *Setting) *subject {
	c := rules.Condition
	key := subjectKey{
		rules: rules, inputs: inputs, distance: r.distanceFor(said, rules, inputs, setting),
		occupational: said.Occupational || c.Occupational && !said.General, extremity: said.Extremity || c.Extremity,
	}
	at := slices.IndexFunc(r.subjects, func(s *subject) bool { return s.subjectKey == key })
	if at >= 0 {
		return r.subjects[at]
	}
	c.Occupational, c.Extremity = key.occupational, key.extremity
	s := &subject{subjectKey: key, row: r, Source: rule.Source{Input: r.withInputs(inputs), Condition: c, Distance: key.distance}}
	if s.Input.Stated == product.Conducted && s.Input.Gains == nil {
		t := *s.Input
		t.Gains = []quantity.Gain{{Unit: quantity.DBi}}
		s.Input, s.lacksGain = &t, true
	}
	known := r.assessedUnder(rules)
	if known != nil && s.Input == r.Transmitter {
		s.Power = known.Power
		if s.Distance == known.Distance && c == rules.Condition {
			s.assessment = known
		}
	} else {
		s.Power = rules.Derive(s.Input)
	}
	r.subjects = append(r.subjects, s)
	return s
}

func (r *row) assessedUnder(rules *Rules) *result.Transmitter {
	if rules.Assessed == nil {
		return nil
	}
	return rules.Assessed[r.index]
}

func (r *row) distanceFor(said *claim.Claim, rules *Rules, inputs *claim.Inputs, s *Setting) quantity.Distance {
	known := r.assessedUnder(rules)
	switch {
	case said.At > 0:
		return said.At
	case inputs != nil && inputs.Distance > 0:
		return inputs.Distance
	case inputs != nil && s.Distance > 0:
		return s.Distance
	case inputs != nil && rules.Condition.Distance != nil:
		return *rules.Condition.Distance
	case r.Distance != nil:
		return *r.Distance
	case s.Distance == 0 && known != nil:
		return known.Distance
	}
	return cmp.Or(s.Distance, r.Separation(rules.Condition))
}

func decibels(ratio float64) float64 { return 10 * math.Log10(ratio) }

// withInputs is the transmitter as one row of a table gives it.
func (r *row) withInputs(in *claim.Inputs) *product.Transmitter {
	if in == nil {
		return r.Transmitter
	}
	t := *r.Transmitter
	t.Stated, t.Measured, t.Correlated = product.Conducted, nil, false
	if in.IsRadiated {
		t.Stated = product.EIRP
	}
	t.Levels = []quantity.Level{{Value: in.Nominal, Unit: quantity.Milliwatts}}
	if in.Maximum > in.Nominal {
		t.Levels[0].Tolerance = quantity.Tolerance{Value: decibels(in.Maximum / in.Nominal), Unit: quantity.DB}
	}
	if in.Gain > 0 {
		t.Gains = []quantity.Gain{{Value: decibels(in.Gain), Unit: quantity.DBi}}
	}
	t.Band, t.CableLoss, t.DutyCycle = cmp.Or(in.Band, t.Band), quantity.Decibels(-decibels(in.Loss)), nil
	if in.Duty < 1 {
		t.DutyCycle = &quantity.DutyCycle{On: in.Duty, Of: 1}
	}
	return &t
}

func (s *subject) hasBand() bool { return s.Input.Band.High > 0 }

// assessed is nil without a frequency.
func (s *subject) assessed() *result.Transmitter {
	if s.assessment == nil && s.hasBand() {
		s.assessment = s.rules.Assess(s.Source)
	}
	return s.assessment
}

func (s *subject) checks() []*result.Check {
	if !s.hasBand() {
		return nil
	}
	return s.assessed().Checks
}

func (s *subject) allChecks() []*result.Check {
	if !s.hasBand() || s.Distance == 0 {
		return nil
	}
	return s.rules.Try(s.Source)
}

// changed is the subject with another condition or band.
func (s *subject) changed(change func(*rule.Source, *product.Transmitter)) *subject {
	other, t := *s, *s.Input
	other.Input, other.assessment = &t, nil
	change(&other.Source, &t)
	return &other
}

func (s *subject) at(f quantity.Frequency) *subject {
	return s.changed(func(_ *rule.Source, t *product.Transmitter) { t.Band = quantity.Band{Low: f, High: f} })
}

// printedLimit is the limit that stands beside a result, in the base unit; 0 if there is none, or more than one.
func (r *row) printedLimit(said *claim.Claim, dimension printed.Dimension) (limit float64) {
	for i := range r.Claims {
		c := &r.Claims[i]
		isLimit := c.Kind == claim.Limit || c.Kind == claim.Threshold
		if !isLimit || c.Table != said.Table || c.Figure.Unit.Dimension != dimension || c.Occupational != said.Occupational {
			continue
		}
		if limit > 0 {
			return 0
		}
		limit = c.Figure.Base()
	}
	return limit
}
