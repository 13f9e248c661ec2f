package calc

import (
	"cmp"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// assessor applies one market's rules to one condition of use.
type assessor struct {
	market    string
	rules     rule.Procedure
	condition product.Condition
	sources   []rule.Source
	indexes   []int // of each source among the product's transmitters
	derive    func(*product.Transmitter) *result.Power
	groups    [][]string // the radios that transmit together
}

func newAssessor(p *product.Product, market string, rules rule.Procedure, c product.Condition, powers []*result.Power) *assessor {
	a := &assessor{market: market, rules: rules, condition: c, derive: deriverOf(p, rules)}
	for i := range p.Transmitters {
		t := &p.Transmitters[i]
		if !t.IsSoldIn(market) {
			continue
		}
		a.indexes = append(a.indexes, i)
		s := rule.Source{Input: t.In(c), Condition: c, Distance: t.Separation(c), Power: powers[i]}
		if !slices.Equal(s.Input.Levels, t.Levels) {
			s.Power = a.derive(s.Input)
		}
		a.sources = append(a.sources, s)
	}
	a.groups = combinations(p.Simultaneous, a.sources)
	if c.Least {
		floor, _ := searchOf(c)
		a.setDistance(floor)
	}
	return a
}

func (a *assessor) assess() *result.Assessment {
	out := &result.Assessment{Market: a.market, Condition: a.condition, Verdict: result.Compliant}
	for _, s := range a.sources {
		out.Transmitters = append(out.Transmitters, a.transmitter(s))
	}
	out.Sums = a.sums(a.sources, out.Transmitters)
	summed := map[string]bool{}
	var clauses []string
	for _, sum := range out.Sums {
		if sum.Exemption == nil && !slices.Contains(clauses, sum.Clause) {
			clauses = append(clauses, sum.Clause)
		}
		for _, radio := range sum.Radios {
			summed[radio] = summed[radio] || sum.Exemption == nil
		}
		out.Verdict = worst(out.Verdict, sum.Verdict)
	}
	out.SumClause = strings.Join(clauses, "; ")
	if out.Verdict != result.Compliant {
		out.Remedy = a.remedy(a.sources, true)
	}
	for i, t := range out.Transmitters {
		t.Basis, t.Readings = basis(t, summed[t.Input.Radio]), rule.Readings(t)
		if t.Verdict != result.Compliant {
			t.Remedy = a.transmitterRemedy(a.sources[i])
		}
		a.alsoShow(a.sources[i], t)
		out.Verdict, out.Separation = worst(out.Verdict, t.Verdict), max(out.Separation, t.Distance)
	}
	a.findNeeds(out)
	out.Rules = a.state(out.Transmitters)
	return out
}

func (a *assessor) portable(s rule.Source) bool {
	switch {
	case s.Condition.Implant:
		return true
	case a.rules.Portable != nil:
		return a.rules.Portable(s)
	}
	return s.Distance < product.MobileDistance
}

// methods returns the methods in force for a source.
func (a *assessor) methods(s rule.Source) []rule.Method {
	switch {
	case s.Condition.Implant && a.rules.Implant != nil:
		return a.rules.Implant
	case a.portable(s):
		return a.rules.Near
	}
	return a.rules.Far
}

// outside gives the reason why a method does not apply to a source, if there is one.
func outside(m rule.Method, s rule.Source) result.Reason {
	switch {
	case !s.Input.Band.Within(m.Range), s.IsPart && m.NeedsWholeBand:
		return result.OutsideBand
	case s.Power.Unknown && !m.Reported:
		return result.PowerUnknown
	case m.Outside != nil:
		return m.Outside(s)
	}
	return ""
}

// apply adds a method's check to t, or the reason why there is none.
func apply(m rule.Method, s rule.Source, t *result.Transmitter) *result.Check {
	if !m.Takes(s) || len(s.Input.Levels) == 0 && !m.Reported {
		return nil
	}
	reason := outside(m, s)
	if reason != "" && (m.Stands == nil || !m.Stands(s)) {
		t.Skipped = append(t.Skipped, result.Skipped{Method: m.ID, Reason: reason})
		return nil
	}
	if m.NeedsGain && s.Power.EIRP == nil { // refused beforehand, except at a distance tried as a remedy
		return nil
	}
	c := m.Check(s)
	c.Method, c.Clause = m.ID, cmp.Or(c.Clause, m.Clause)
	t.Checks = append(t.Checks, c)
	return c
}

// whole tries every method in force on a source's whole band. A missed exemption is not a failure.
func (a *assessor) whole(s rule.Source) *result.Transmitter {
	t := &result.Transmitter{Input: s.Input, Distance: s.Distance, Portable: a.portable(s), Power: s.Power}
	for _, m := range a.methods(s) {
		apply(m, s, t)
	}
	if a.rules.Hold != nil {
		t.Hold = a.rules.Hold(s, t)
	}
	if a.rules.Criteria != nil {
		t.Criteria = a.rules.Criteria(s, t)
	}
	t.Verdict, t.Term = verdictOf(t), a.rules.Term(s, t)
	if t.Term != nil {
		t.Term.Transmitter = t
	}
	return t
}

func verdictOf(t *result.Transmitter) result.Verdict {
	switch miss := worstMiss(t); {
	case miss != nil:
		return miss.Miss
	case slices.ContainsFunc(t.Criteria, func(c result.Criterion) bool { return !c.Met }):
	case t.Hold == "" && slices.ContainsFunc(t.Checks, clears):
		return result.Compliant
	}
	return result.EvaluationRequired
}

func clears(c *result.Check) bool { return c.Passed && !c.Partial }

// worstMiss finds a miss that no other check makes up for.
func worstMiss(t *result.Transmitter) (miss *result.Check) {
	for _, c := range t.Checks {
		if !c.Passed && c.Miss != "" && (miss == nil || c.Miss.Worse(miss.Miss)) {
			miss = c
		}
	}
	return miss
}

// basis picks the check that the exhibit works through.
func basis(t *result.Transmitter, summed bool) *result.Check {
	if t.Parts != nil {
		return worstPart(t.Parts).Basis
	}
	miss := worstMiss(t)
	if miss != nil {
		return miss
	}
	if summed && t.Term != nil && t.Term.Check.Passed {
		return t.Term.Check
	}
	// A far-field figure from the near field is the last choice among passes.
	i := slices.IndexFunc(t.Checks, func(c *result.Check) bool { return clears(c) && !c.NearField })
	if i >= 0 {
		return t.Checks[i]
	}
	candidates := slices.DeleteFunc(slices.Clone(t.Checks), func(c *result.Check) bool { return c.Partial })
	if len(candidates) == 0 {
		return nil
	}
	return slices.MinFunc(candidates, func(a, b *result.Check) int { return cmp.Compare(a.Ratio.Value(), b.Ratio.Value()) })
}

// alsoShow adds the methods that were asked for and are not in force.
func (a *assessor) alsoShow(s rule.Source, t *result.Transmitter) {
	for _, m := range a.rules.AlsoShow {
		if !slices.ContainsFunc(a.methods(s), func(inForce rule.Method) bool { return inForce.ID == m.ID && inForce.Takes(s) }) {
			added := apply(m, s, t)
			if added != nil {
				added.Informative = true
			}
		}
		for _, c := range t.Checks {
			c.Requested = c.Requested || c.Method == m.ID
		}
	}
}

// state gives the rule of each method that was tried, those for portable use first.
func (a *assessor) state(transmitters []*result.Transmitter) []result.Rule {
	tried := map[result.Method]bool{}
	for _, t := range transmitters {
		for _, c := range t.Checks {
			tried[c.Method] = true
		}
		for _, skipped := range t.Skipped {
			tried[skipped.Method] = true
		}
	}
	methods := slices.Concat(a.rules.Near, a.rules.Far)
	if a.condition.Implant {
		methods = slices.Concat(a.rules.Implant, methods)
	}
	var rules []result.Rule
	for _, m := range methods {
		if tried[m.ID] {
			stated := m.State(a.condition)
			stated.Method, stated.Clause, stated.Range = m.ID, cmp.Or(stated.Clause, m.Clause), cmp.Or(stated.Range, m.Range)
			rules, tried[m.ID] = append(rules, stated), false
		}
	}
	return rules
}
