package audit

import (
	"math"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/formula"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// ours is one of our figures that a claim could mean.
type ours struct {
	value float64 // in the base unit of the claim's dimension
	// exponent is how it goes with power: 1, or ½ for a field or a distance. For a limit it is negative: a higher one allows more power.
	exponent float64
	check    *result.Check // that it belongs to, if any
	exact    bool          // it only serves if it agrees
	subject  *Subject
}

func (o ours) isLimit() bool { return o.exponent < 0 }

// collector gathers the figures of one dimension.
type collector struct {
	dimension printed.Dimension
	list      []ours
}

// add takes a figure of the right dimension. A bare claim may have lost any unit but that of a power.
func (c *collector) add(f *result.Figure, exponent float64, check *result.Check) {
	if f == nil {
		return
	}
	unit := printed.MustUnit(f.Unit())
	switch {
	case unit.Dimension == c.dimension, unit.Dimension == printed.Bare && c.dimension == printed.Share:
		c.list = append(c.list, ours{value: unit.ToBase(f.Value()), exponent: exponent, check: check})
	case c.dimension == printed.Bare:
		c.list = append(c.list, ours{value: f.Value(), exponent: exponent, check: check, exact: unit.Dimension == printed.Power})
	}
}

func (c *collector) also(value, exponent float64) {
	c.list = append(c.list, ours{value: value, exponent: exponent, exact: true})
}

// figuresFor lists what a claim could mean among a transmitter's checks and powers.
func figuresFor(said *claim.Claim, s rule.Source, checks []*result.Check) []ours {
	c := &collector{dimension: said.Figure.Unit.Dimension}
	switch said.Kind {
	case claim.Power:
		c.powers(s.Power, s.Power.Conducted)
	case claim.EIRP:
		c.powers(s.Power, s.Power.EIRP)
	case claim.ERP:
		c.powers(s.Power, s.Power.ERP)
	case claim.Radiated:
		c.powers(s.Power, s.Power.EIRP)
		c.powers(s.Power, s.Power.ERP)
	case claim.PowerDensity, claim.Field:
		c.farField(s, checks)
	case claim.Limit, claim.Threshold:
		c.limits(checks)
	case claim.Ratio:
		c.ratios(checks)
	case claim.MinDistance:
		for _, check := range checks {
			c.add(check.MinDistance, 0.5, check)
		}
		c.also(float64(s.Distance), 0.5)
	case claim.Exclusion:
		c.exclusions(checks)
	case claim.Result:
		c.results(s, checks)
	case claim.ResultOrLimit:
		c.results(s, checks)
		c.limits(checks)
	}
	return c.list
}

// powers takes a power as it is averaged over time, or while the transmitter is on.
func (c *collector) powers(p *result.Power, averaged *result.Figure) {
	if averaged == nil {
		return
	}
	if p.Duty != nil {
		c.list = append(c.list, ours{value: averaged.Value() / p.Duty.Value(), exponent: 1})
	}
	c.add(averaged, 1, nil)
}

// farField gives the power density or field strength, whether or not a method in force has it.
func (c *collector) farField(s rule.Source, checks []*result.Check) {
	if s.Power.EIRP == nil || s.Distance == 0 {
		return
	}
	var check *result.Check
	i := slices.IndexFunc(checks, func(c *result.Check) bool { return c.MinDistance != nil })
	if i >= 0 {
		check = checks[i]
	}
	eirp := w.Value(rule.Radiated(s.Condition, s.Power.EIRP))
	if c.dimension == printed.Electric {
		c.list = append(c.list, ours{value: formula.FieldOf(eirp, s.Distance), exponent: 0.5, check: check})
	} else {
		c.list = append(c.list, ours{value: formula.DensityOf(eirp, s.Distance), exponent: 1, check: check})
	}
}

func (c *collector) limits(checks []*result.Check) {
	for _, check := range checks {
		c.add(check.Limit, -1, check)
		c.add(check.Threshold, -1, check)
		c.add(check.FieldLimit, -0.5, check)
	}
}

func (c *collector) ratios(checks []*result.Check) {
	for _, check := range checks {
		c.add(check.Ratio, 1, check)
		if check.Unrounded != nil {
			c.also(check.Unrounded.Value()/check.Limit.Value(), 1)
		}
		if check.Field != nil {
			c.also(check.Field.Value()/check.FieldLimit.Value(), 0.5)
		}
	}
}

// exclusions takes the figure of step a) as it is, as the rule rounds it, or with only its inputs rounded.
func (c *collector) exclusions(checks []*result.Check) {
	for _, check := range checks {
		if check.Unrounded == nil {
			continue
		}
		c.add(check.Unrounded, 1, check)
		c.also(check.Value.Value(), 1)
		inputs := check.Value.Operands()
		c.also(inputs[0].Value()/inputs[1].Value()*math.Sqrt(inputs[2].Value()), 1)
	}
}

func (c *collector) results(s rule.Source, checks []*result.Check) {
	switch c.dimension {
	case printed.Density, printed.Electric:
		c.farField(s, checks)
		return
	case printed.Bare:
		c.exclusions(checks)
	}
	for _, check := range checks {
		if check.Unrounded == nil {
			c.add(check.Value, 1, check)
		}
		if c.dimension == printed.Bare {
			c.also(check.Ratio.Value(), 1)
		}
	}
	if c.list == nil {
		c.add(s.Power.Conducted, 1, nil)
	}
}
