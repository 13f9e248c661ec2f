package table

import (
	"slices"

	m "github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// plan is a table's columns by their uses, under one answer to each question.
type plan struct {
	*source
	columns m.Columns

	conducted, radiated []power
	// Spares are results that stand in for an input in a row that lacks it.
	spareConducted, spareRadiated []power

	frequencies, tolerances, gains, addedGains, losses, duties m.Columns
	distances, measuredAt, counts, sars, results, others       m.Columns
}

// power is a column of powers, or several whose powers add up.
type power struct {
	chains         m.Columns
	takesTolerance bool
	isOfOneChain   bool // it is multiplied by the number of chains
}

func (s *source) plan(choices []int) *plan {
	key := make([]byte, len(choices))
	for i, choice := range choices {
		key[i] = byte(choice)
	}
	p := s.plans[string(key)]
	if p == nil {
		p = s.newPlan(s.Answered(choices))
		const mostPlans = 64
		if len(s.plans) < mostPlans {
			s.plans[string(key)] = p
		}
	}
	return p
}

func (s *source) newPlan(columns m.Columns) *plan {
	p := &plan{
		source: s, columns: columns,
		frequencies: columns.Inputs(m.FrequencyKey), tolerances: columns.Inputs(m.ToleranceKey),
		gains: columns.Inputs(m.GainKey), addedGains: columns.Inputs(m.AddedGainKey),
		losses: columns.Inputs(m.LossKey), duties: columns.Inputs(m.DutyKey),
		distances: columns.Inputs(m.DistanceKey), measuredAt: columns.Inputs(m.MeasuringDistanceKey),
		counts: columns.Inputs(m.ChainCountKey), sars: columns.Inputs(m.SARKey, m.MeasuredSARKey, m.TenGramSARKey),
		results: columns.Where(func(c m.Column) bool { return c.Role == m.Result }),
	}
	spares := func(keys ...string) m.Columns {
		return columns.Where(func(c m.Column) bool { return c.Role != m.Input && slices.Contains(keys, c.Key) })
	}
	p.conducted, p.spareConducted = p.powers(columns.Inputs(m.PowerKey, m.MeasuredKey)), p.powers(spares(m.PowerKey))
	p.radiated, p.spareRadiated = p.powers(columns.Inputs(m.EIRPKey, m.ERPKey, m.FieldKey)), p.powers(spares(m.EIRPKey, m.ERPKey, m.FieldKey))
	p.others = columns.Where(func(c m.Column) bool {
		isWeighed := c.Is(m.NameKey, m.FrequencyKey, m.DistanceKey, m.PowerKey, m.MeasuredKey, m.EIRPKey, m.ERPKey, m.FieldKey,
			m.ToleranceKey, m.GainKey, m.LossKey, m.DutyKey, m.SARKey)
		return c.Role == m.Input && words.FindKey(s.Keys, c.Key) != nil && !isWeighed
	})
	return p
}

func (p *plan) powers(columns m.Columns) (list []power) {
	isEach := func(c m.Column) bool {
		return !c.Mapped && (c.Says(words.Each) || c.Says(words.Chain) && c.Heading().Port == "" && !c.Says(words.Total))
	}
	for _, c := range columns {
		at := slices.IndexFunc(list, func(other power) bool { return c.Chains != 0 && other.chains[0].Chains == c.Chains })
		if at >= 0 {
			list[at].chains = append(list[at].chains, c)
			continue
		}
		isWhole := c.Chains != 0 || c.Says(words.Total) || c.Traits&m.IsTotal != 0
		list = append(list, power{
			chains: m.Columns{c}, takesTolerance: takesTolerance(c, columns),
			isOfOneChain: isEach(c) || !columns.Has(isEach) && !isWhole && p.counts != nil,
		})
	}
	return list
}

func isMeasured(c m.Column) bool { return c.Says(words.Measured) || c.Key == m.MeasuredKey }

// takesTolerance adds the tolerance to the nominal power, or else to any that is not measured, or else to the measured one.
// It is never added to a tune-up maximum.
func takesTolerance(c m.Column, powers m.Columns) bool {
	isMaximum := func(c m.Column) bool {
		saysSo := c.Says(words.TuneUp, words.Tolerance) && c.Says(words.Maximum, words.Including, words.Limit) && !c.Says(words.Without)
		return saysSo && !c.Mapped || c.Traits&m.IsMaximum != 0
	}
	isShown := func(c m.Column) bool { return c.Traits&m.IsNominal != 0 }
	isNominal := func(c m.Column) bool {
		saysSo := c.Says(words.Nominal, words.TuneUp) && !(isMeasured(c) && powers.Has(isShown))
		return !isMaximum(c) && (saysSo || isShown(c))
	}
	isStated := func(c m.Column) bool { return !isMaximum(c) && !isMeasured(c) }
	isNominalChain := func(other m.Column) bool { return other.Traits&m.IsChain != 0 && isNominal(other) }
	switch {
	case isMaximum(c):
		return false
	case isNominal(c), c.Traits&m.IsTotal != 0 && powers.Has(isNominalChain):
		return true
	case powers.Has(isNominal), powers.Has(isMaximum):
		return false
	}
	return isStated(c) || !powers.Has(isStated)
}
