package templates

import (
	"cmp"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// method is one rule and the checks that the exhibit shows under it.
type method struct {
	result.Rule
	Condition   *condition
	Checks      []*check
	Worked      []*check
	Informative bool // every check is only for information
	Repeated    bool // an earlier condition has stated the same rule
}

// Uses reports whether any check took the given step of the rule.
func (m *method) Uses(step string) bool {
	return slices.ContainsFunc(m.Checks, func(c *check) bool { return c.Step == step })
}

// Floored is the least distance that the rule takes, if any check was raised to it; else 0.
func (m *method) Floored() quantity.Distance {
	i := slices.IndexFunc(m.Checks, (*check).Floored)
	if i >= 0 {
		return m.Checks[i].Distance
	}
	return 0
}

// NearField reports whether any check is inside λ/2π.
func (m *method) NearField() bool {
	return slices.ContainsFunc(m.Checks, func(c *check) bool { return c.NearField })
}

// RowsInUse are the rows of the rule's table that reach into any check's band.
func (m *method) RowsInUse() []result.Row {
	return slices.DeleteFunc(slices.Clone(m.Rows), func(row result.Row) bool {
		return !slices.ContainsFunc(m.Checks, func(c *check) bool {
			return row.Band.Low <= c.Band().High && row.Band.High >= c.Band().Low
		})
	})
}

// BeyondRows reports whether any check's band reaches above the rule's table.
func (m *method) BeyondRows() bool {
	return m.Rows != nil && slices.ContainsFunc(m.Checks, func(c *check) bool { return c.Band().High > m.LastRow().Band.High })
}

// LastRow is the row of the highest frequency in the rule's table.
func (m *method) LastRow() result.Row { return m.Rows[len(m.Rows)-1] }

// RowsOverlap reports whether the rows in use come from two tables, which both hold.
func (m *method) RowsOverlap() bool {
	rows := m.RowsInUse()
	return len(rows) > 1 && rows[1].Band.Low < rows[0].Band.High
}

type check struct {
	*result.Check
	Transmitter *transmitter
	Decides     bool // the transmitter's verdict rests on it
}

// Band is the transmitter's band, or the part of it that the check is for.
func (c *check) Band() quantity.Band { return *cmp.Or(c.Part, &c.Transmitter.Band) }

// Floored reports whether the rule put a floor under the distance.
func (c *check) Floored() bool { return c.Distance > c.Transmitter.Distance }

// LimitSteps are the steps that lead to the limit.
func (c *check) LimitSteps() []*result.Figure { return c.StepsTo(c.Limit) }

// ValueSteps are the steps from the transmitter's powers to the value.
func (c *check) ValueSteps() []*result.Figure { return c.StepsTo(c.Value) }

// StepsTo are the steps to some of the check's figures, from what the exhibit has already shown.
func (c *check) StepsTo(figures ...*result.Figure) []*result.Figure {
	shown := powers(c.Transmitter.Power)
	for _, earlier := range []*result.Figure{c.Limit, c.Value} {
		if !slices.Contains(figures, earlier) {
			shown = append(shown, earlier)
		}
	}
	return derivation(figures, shown...)
}

// RadiatedLimit is the service's cap on the transmitter, or nil.
func (c *check) RadiatedLimit() *quantity.RadiatedLimit {
	return c.Transmitter.from.Input.RadiatedLimit
}

func powers(p *result.Power) []*result.Figure {
	return []*result.Figure{p.Conducted, p.EIRP, p.ERP}
}

// derivation lists the steps that lead to some figures, less those that lead to the shown ones.
func derivation(figures []*result.Figure, shown ...*result.Figure) (steps []*result.Figure) {
	seen := map[*result.Figure]bool{nil: true}
	var visit func(figures []*result.Figure)
	visit = func(figures []*result.Figure) {
		for _, f := range figures {
			if !seen[f] {
				seen[f] = true
				visit(f.Operands())
				if f.Derived() {
					steps = append(steps, f)
				}
			}
		}
	}
	visit(shown)
	steps = nil
	visit(figures)
	return steps
}

// addMethods shows each check that a verdict or a sum rests on, or that was asked for.
func (c *condition) addMethods(a *result.Assessment) {
	summed := map[*result.Check]bool{}
	for _, s := range a.Sums {
		for _, term := range s.Terms {
			summed[term.Check] = summed[term.Check] || s.Exemption == nil
		}
	}
	for _, rule := range a.Rules {
		m := &method{Rule: rule, Condition: c, Informative: true}
		for _, t := range c.Transmitters {
			for _, each := range t.from.Checks {
				decides := each == t.from.Basis
				clearsAPart := slices.ContainsFunc(t.from.Parts, func(p result.Part) bool { return p.Basis == each })
				// Readings and a coil can lift a hold without being the basis, and have no table of results.
				standsAlone := each.Kind == result.FieldKind || each.Partial && !t.fieldsChecked()
				counts := decides || clearsAPart || summed[each] || standsAlone
				if each.Method != rule.Method || !counts && !each.Requested {
					continue
				}
				view := &check{each, t, decides}
				m.Checks, m.Informative = append(m.Checks, view), m.Informative && !counts
				if t.Worked || standsAlone {
					m.Worked = append(m.Worked, view)
				}
			}
		}
		if m.Checks != nil {
			m.Repeated = slices.ContainsFunc(c.Exhibit.Conditions, m.statedIn)
			c.Methods = append(c.Methods, m)
		}
	}
}

func (t *transmitter) fieldsChecked() bool {
	return slices.ContainsFunc(t.from.Checks, func(c *result.Check) bool { return c.Kind == result.FieldKind })
}

func (c *condition) addGains() {
	var gains []*check
	for _, t := range c.Transmitters {
		for _, each := range t.from.Checks {
			if each.MaxGain != nil && !each.Informative {
				gains = append(gains, &check{each, t, each == t.from.Basis})
			}
		}
	}
	c.Capped = slices.ContainsFunc(gains, func(g *check) bool { return g.RadiatedLimit() != nil })
	if c.Capped || c.Exhibit.Modular {
		c.Gains = gains
	}
}

// statedIn reports whether an earlier condition has the rule in the same terms, with every step that it takes here.
func (m *method) statedIn(earlier *condition) bool {
	c := m.Condition
	alike := earlier.Occupational == c.Occupational && earlier.Extremity == c.Extremity && earlier.Implant == c.Implant && (earlier.Portable == c.Portable || !c.Extremity)
	return alike && slices.ContainsFunc(earlier.Methods, func(other *method) bool {
		return other.Method == m.Method && other.Informative == m.Informative && !slices.ContainsFunc(m.Checks, func(c *check) bool { return !other.Uses(c.Step) })
	})
}
