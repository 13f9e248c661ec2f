package ised

import (
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// eirpLimits are the exemption limits beyond 20 cm, in W.
var eirpLimits = rule.Table{HalfOpen: true, Rows: []rule.Row{
	{From: 0.003, To: 20, Level: rule.Flat("1")},
	{From: 20, To: 48, Level: rule.Falling(4.49, 0.5)},
	{From: 48, To: 300, Level: rule.Flat("0.6")},
	{From: 300, To: 6000, Level: rule.Rising(0.0131, 0.6834)},
	{From: 6000, To: 300_000, Level: rule.Flat("5")},
}}

// The reference levels for power density, in W/m²: Safety Code 6 (2015), Tables 5 and 6.
var (
	uncontrolledLevels = rule.Table{Rows: []rule.Row{
		{From: 10, To: 20, Level: rule.Flat("2")},
		{From: 20, To: 48, Level: rule.Falling(8.944, 0.5)},
		{From: 48, To: 300, Level: rule.Flat("1.291")},
		{From: 300, To: 6000, Level: rule.Rising(0.02619, 0.6834)},
		{From: 6000, To: 150_000, Level: rule.Flat("10")},
		{From: 150_000, To: 300_000, Level: rule.Rising(6.67e-5, 1)},
	}}
	controlledLevels = rule.Table{Rows: []rule.Row{
		{From: 10, To: 20, Level: rule.Flat("10")},
		{From: 20, To: 48, Level: rule.Falling(44.72, 0.5)},
		{From: 48, To: 100, Level: rule.Flat("6.455")},
		{From: 100, To: 6000, Level: rule.Rising(0.6455, 0.5)},
		{From: 6000, To: 150_000, Level: rule.Flat("50")},
		{From: 150_000, To: 300_000, Level: rule.Rising(3.33e-4, 1)},
	}}
)

func referenceLevels(c product.Condition) rule.Table {
	if c.Occupational {
		return controlledLevels
	}
	return uncontrolledLevels
}

func (i issue) eirpExemption() rule.Method {
	return rule.Method{
		ID: result.EIRPExemption, Clause: i.eirp, Range: eirpLimits.Range(), NeedsGain: true,
		Check: func(s rule.Source) *result.Check {
			at, watts := eirpLimits.Lowest(s.Input.Band)
			return rule.Compare(s.Power.EIRP, w.Derive(`\mathrm{EIRP_{lim}}`, w.Threshold, w.Mul(watts, w.N(1000))), at, s.Distance)
		},
		State: func(product.Condition) result.Rule { return result.Rule{Rows: rule.Rows(eirpLimits)} },
	}
}

func (i issue) referenceLevel() rule.Method {
	return rule.Method{
		ID: result.ReferenceLevel, Clause: i.levels, Range: uncontrolledLevels.Range(), NeedsGain: true,
		Outside: rule.SmallAntenna,
		Check: func(s rule.Source) *result.Check {
			c := rule.WattsPerM2.Check(s, referenceLevels(s.Condition))
			c.Unverified = i.carriedOver(i.levelsMark())
			return c
		},
		State: func(c product.Condition) result.Rule { return rule.WattsPerM2.State(c, referenceLevels(c)) },
	}
}
