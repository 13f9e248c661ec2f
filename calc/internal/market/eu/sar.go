package eu

import (
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// reportedSAR compares a SAR over 10 g with the basic restriction, or for workers with the exposure limit value.
func (l legislation) reportedSAR() rule.Method {
	m := rule.TenGramSAR(l.publicSAR, rule.LocalSARLimit, sarTop)
	check, state := m.Check, m.State
	m.Check = func(s rule.Source) *result.Check {
		c := check(s)
		c.Clause, c.Unverified = l.sarClause(s.Condition), l.unverified()
		if !s.Condition.Occupational {
			c.Unverified = append(c.Unverified, sarMark)
		}
		return c
	}
	m.State = func(c product.Condition) result.Rule {
		stated := state(c)
		stated.Clause = l.sarClause(c)
		return stated
	}
	return m
}

func (l legislation) sarClause(c product.Condition) string {
	if c.Occupational {
		return l.workersSAR
	}
	return l.publicSAR
}
