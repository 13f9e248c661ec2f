package fcc

import (
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// mpeTable is one part of Table 1 to §1.1310(e)(1), in mW/cm², V/m and A/m.
type mpeTable struct{ density, electric, magnetic rule.Table }

var occupationalMPE = mpeTable{
	density: rule.Table{Rows: []rule.Row{
		{From: 0.3, To: 3, Level: rule.Flat("100")},
		{From: 3, To: 30, Level: rule.Falling(900, 2)},
		{From: 30, To: 300, Level: rule.Flat("1.0")},
		{From: 300, To: 1500, Level: rule.PerMHz(300)},
		{From: 1500, To: 100_000, Level: rule.Flat("5")},
	}},
	electric: rule.Table{Rows: []rule.Row{
		{From: 0.3, To: 3, Level: rule.Flat("614")},
		{From: 3, To: 30, Level: rule.Falling(1842, 1)},
		{From: 30, To: 300, Level: rule.Flat("61.4")},
	}},
	magnetic: rule.Table{Rows: []rule.Row{
		{From: 0.3, To: 3, Level: rule.Flat("1.63")},
		{From: 3, To: 30, Level: rule.Falling(4.89, 1)},
		{From: 30, To: 300, Level: rule.Flat("0.163")},
	}},
}

var generalMPE = mpeTable{
	density: rule.Table{Rows: []rule.Row{
		{From: 0.3, To: 1.34, Level: rule.Flat("100")},
		{From: 1.34, To: 30, Level: rule.Falling(180, 2)},
		{From: 30, To: 300, Level: rule.Flat("0.2")},
		{From: 300, To: 1500, Level: rule.PerMHz(1500)},
		{From: 1500, To: 100_000, Level: rule.Flat("1.0")},
	}},
	electric: rule.Table{Rows: []rule.Row{
		{From: 0.3, To: 1.34, Level: rule.Flat("614")},
		{From: 1.34, To: 30, Level: rule.Falling(824, 1)},
		{From: 30, To: 300, Level: rule.Flat("27.5")},
	}},
	magnetic: rule.Table{Rows: []rule.Row{
		{From: 0.3, To: 1.34, Level: rule.Flat("1.63")},
		{From: 1.34, To: 30, Level: rule.Falling(2.19, 1)},
		{From: 30, To: 300, Level: rule.Flat("0.073")},
	}},
}

func mpeLimits(c product.Condition) mpeTable {
	if c.Occupational {
		return occupationalMPE
	}
	return generalMPE
}

var mpe = rule.Method{
	ID: result.MPE, Clause: "47 CFR §1.1310(e)(1)", Range: generalMPE.density.Range(), NeedsGain: true,
	Outside: func(s rule.Source) result.Reason {
		if s.Distance == 0 { // reached only through also_show
			return result.OutsideDistance
		}
		return rule.SmallAntenna(s)
	},
	Check: func(s rule.Source) *result.Check {
		return rule.MilliwattsPerCM2.Check(s, mpeLimits(s.Condition).density)
	},
	State: func(c product.Condition) result.Rule {
		limits := mpeLimits(c)
		r := rule.MilliwattsPerCM2.State(c, limits.density, limits.electric, limits.magnetic)
		r.Figures["AveragingTime"] = w.Given("", averagingTime(0, c.Occupational).Minutes(), "min")
		return r
	},
}
