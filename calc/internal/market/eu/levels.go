package eu

import (
	"github.com/rfexhibit/rfexhibit/calc/internal/formula"
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// levels are a population's limits from 10 MHz, in W/m² and V/m. Below 10 MHz
// there is no power density level, and the far field decides nothing.
type levels struct{ density, field rule.Table }

// publicLevels are the reference levels of 1999/519/EC Annex III, Table 2.
var publicLevels = levels{
	density: rule.Table{Rows: []rule.Row{
		{From: 10, To: 400, Level: rule.Flat("2")},
		{From: 400, To: 2000, Level: rule.PerMHz(200)},
		{From: 2000, To: 300_000, Level: rule.Flat("10")},
	}},
	field: rule.Table{Rows: []rule.Row{
		{From: 10, To: 400, Level: rule.Flat("28")},
		{From: 400, To: 2000, Level: rule.Rising(1.375, 0.5)},
		{From: 2000, To: 300_000, Level: rule.Flat("61")},
	}},
}

// workerLevels are the action levels of 2013/35/EU Annex III, Table B1. Below
// 6 GHz it gives no power density, so that of a plane wave at the E level stands in.
var workerLevels = func() levels {
	field := rule.Table{HalfOpen: true, Rows: []rule.Row{
		{From: 10, To: 400, Level: rule.Flat("61")},
		{From: 400, To: 2000, Level: rule.Rising(3, 0.5)},
		{From: 2000, To: 6000, Level: rule.Flat("140")},
		{From: 6000, To: 300_000, Level: rule.Flat("140")},
	}}
	density := rule.Table{HalfOpen: true}
	for _, row := range field.Rows[:3] {
		density.Rows = append(density.Rows, rule.Row{From: row.From, To: row.To, Level: func(f w.Expr) w.Expr {
			return w.Frac(w.Square(row.Level(f)), formula.Impedance())
		}})
	}
	density.Rows = append(density.Rows, rule.Row{From: 6000, To: 300_000, Level: rule.Flat("50")})
	return levels{density, field}
}()

// pulseFactor is how far a pulse may exceed the public power density level.
const pulseFactor = 1000

func levelsFor(c product.Condition) levels {
	if c.Occupational {
		return workerLevels
	}
	return publicLevels
}

func electricField(c product.Condition, eirp, r w.Expr) *w.Figure {
	return w.Derive("E", w.Field, formula.Field(rule.Radiated(c, eirp), r))
}

func (l legislation) referenceLevel() rule.Method {
	return rule.Method{
		ID: result.ReferenceLevel, Clause: l.public, Range: publicLevels.density.Range(), NeedsGain: true,
		Outside: outsideReferenceLevel,
		Check: func(s rule.Source) *result.Check {
			limits := levelsFor(s.Condition)
			c := rule.WattsPerM2.Check(s, limits.density)
			_, field := limits.field.Lowest(s.Input.Band)
			c.Field, c.FieldLimit = electricField(s.Condition, s.Power.EIRP, w.Metres("R", s.Distance)), w.Derive(`E_{\text{lim}}`, w.Field, field)
			rule.MarkReactiveZone(c, s.Input.Band)
			c.Clause, c.Unverified = l.clause(s.Condition), l.unverified()
			return c
		},
		State: func(c product.Condition) result.Rule {
			stated := rule.WattsPerM2.State(c, levelsFor(c).density, levelsFor(c).field)
			stated.Clause, stated.Figures["Field"] = l.clause(c), electricField(c, rule.Unknown(`\mathrm{EIRP}`), rule.Unknown("R"))
			return stated
		},
	}
}

func (l legislation) clause(c product.Condition) string {
	if c.Occupational {
		return l.workers
	}
	return l.public
}

func outsideReferenceLevel(s rule.Source) result.Reason {
	if s.Distance < rule.ReactiveZone(s.Input.Band) {
		return result.InNearField
	}
	duty := s.Power.Duty
	if duty != nil && s.Power.EIRP != nil && !s.Condition.Occupational {
		average := rule.WattsPerM2.Check(s, publicLevels.density)
		if average.Passed && !w.AtMost(average.Ratio.Value()/duty.Value(), pulseFactor) {
			return result.PulseTooHigh
		}
	}
	return ""
}
