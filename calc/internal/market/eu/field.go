package eu

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// readersUpTo is the top of the inductive bands, in which fields are measured for close use too.
const readersUpTo = 30 * quantity.Megahertz

func below(table rule.Table, rows ...rule.Row) rule.Table {
	table.Rows = slices.Concat(rows, table.Rows)
	return table
}

var publicH = rule.Table{Rows: []rule.Row{
	{From: 10, To: 400, Level: rule.Flat("0.073")},
	{From: 400, To: 2000, Level: rule.Rising(0.0037, 0.5)},
	{From: 2000, To: 300_000, Level: rule.Flat("0.16")},
}}

// publicFields are from 1999/519/EC: Table 2 of Annex III, and the divisors of Annex IV.
var publicFields = rule.FieldLevels{
	Single: &rule.Fields{
		E: below(publicLevels.field, rule.Row{From: 0.003, To: 1, Level: rule.Flat("87")}, rule.Row{From: 1, To: 10, Level: rule.Falling(87, 0.5)}),
		H: below(publicH, rule.Row{From: 0.003, To: 0.15, Level: rule.Flat("5")}, rule.Row{From: 0.15, To: 10, Level: rule.Falling(0.73, 1)}),
	},
	Stimulation: rule.Fields{E: rule.Between(0.003, 10, rule.Flat("87")), H: rule.Between(0.003, 10, rule.Flat("5"))},
	Heating: rule.Fields{
		E: below(publicLevels.field, rule.Row{From: 0.1, To: 10, Level: rule.Falling(87, 0.5)}),
		H: below(publicH, rule.Row{From: 0.1, To: 10, Level: rule.Falling(0.73, 1)}),
	},
}

// inAir turns a level in µT into A/m.
func inAir(microtesla rule.Level) rule.Level {
	return func(f w.Expr) w.Expr { return w.Frac(microtesla(f), w.Times(w.N(0.4), w.Pi)) }
}

// workerFields are from 2013/35/EU: the low action levels of Annex II, and Table B1 of Annex III.
var workerFields = rule.FieldLevels{
	Stimulation: rule.Fields{E: rule.Between(0.003, 10, rule.Flat("170")), H: rule.Between(0.003, 10, inAir(rule.Flat("100")))},
	Heating: rule.Fields{
		E: below(workerLevels.field, rule.Row{From: 0.1, To: 1, Level: rule.Flat("610")}, rule.Row{From: 1, To: 10, Level: rule.Falling(610, 1)}),
		H: rule.Table{HalfOpen: true, Rows: []rule.Row{
			{From: 0.1, To: 10, Level: inAir(rule.Falling(2, 1))},
			{From: 10, To: 400, Level: inAir(rule.Flat("0.2"))},
			{From: 400, To: 2000, Level: inAir(rule.Rising(0.01, 0.5))},
			{From: 2000, To: 300_000, Level: inAir(rule.Flat("0.45"))},
		}},
	},
}

// measured does not fail a product: over a level, the basic restrictions decide.
func (l legislation) measured() rule.Measured {
	m := rule.Measured{
		Range:  quantity.Band{Low: 0.003, High: 300_000},
		Public: publicFields, Workers: workerFields, Miss: result.EvaluationRequired, CloseUpTo: readersUpTo,
		Unverified: func(s rule.Source) []string {
			if s.Distance < product.MobileDistance {
				return append(l.unverified(), closeUseMark)
			}
			return l.unverified()
		},
	}
	m.Public.Clause, m.Workers.Clause = l.public, strings.Replace(l.workers, "Annex III, Table B1", "Annexes II and III", 1)
	return m
}

func (l legislation) unverified() []string {
	if !l.isUnverified {
		return nil
	}
	return []string{kingdomMark}
}
