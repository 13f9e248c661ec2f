package au

import (
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// exclusions are in mW. A row holds its upper edge. The note starts at 100 kHz, but says nothing of nerve stimulation.
func exclusions(c product.Condition) rule.Table {
	levels := [3]string{"20", "8", "4"}
	if c.Occupational {
		levels = [3]string{"100", "40", "20"}
	}
	return rule.Table{Rows: []rule.Row{
		{From: stimulationUpTo, To: 6000, Level: rule.Flat(levels[0])},
		{From: 6000, To: 30_000, Level: rule.Flat(levels[1])},
		{From: 30_000, To: 300_000, Level: rule.Flat(levels[2])},
	}}
}

// lowPower takes the greater of the two powers, though the note names only that at the antenna.
var lowPower = rule.Method{
	ID: result.LowPower, Clause: "ARPANSA's advisory note to RPS S-1", NeedsGain: true,
	Range: quantity.Band{Low: stimulationUpTo, High: 300 * quantity.Gigahertz},
	Outside: func(s rule.Source) result.Reason {
		if s.Input.Band.Low <= stimulationUpTo {
			return result.OutsideBand
		}
		return ""
	},
	Check: func(s rule.Source) *result.Check {
		top, rows := s.Input.Band.High, exclusions(s.Condition).Rows
		for rows[0].To < top { // the levels only fall with frequency
			rows = rows[1:]
		}
		limit := w.Derive(`P_{\text{lim}}`, w.Threshold, rows[0].Level(nil))
		c := rule.Compare(rule.Greater(s.Power.Conducted, s.Power.EIRP), limit, top, s.Distance)
		if !s.Condition.Occupational {
			c.Unverified = []string{lowPowerMark}
		}
		return c
	},
	State: func(c product.Condition) result.Rule { return result.Rule{Rows: rule.Rows(exclusions(c))} },
}
