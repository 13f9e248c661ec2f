package fcc

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Below Table 1, KDB 680106 D01 v04 carries its first row down to 100 kHz, and has levels against nerve stimulation under that.
const heatingFrom = 100 * quantity.Kilohertz

func belowHeating(level string) rule.Table {
	table := rule.Between(3*quantity.Kilohertz, heatingFrom, rule.Flat(level))
	table.HalfOpen, table.OpenTop = true, true
	return table
}

func carriedDown(table rule.Table) rule.Table {
	table.Rows = slices.Clone(table.Rows)
	table.Rows[0].From = heatingFrom
	return table
}

func (t mpeTable) fieldLevels() rule.FieldLevels {
	return rule.FieldLevels{
		Clause:      "47 CFR §1.1310(e)(1), with KDB 680106 D01 v04 below 300 kHz",
		Stimulation: rule.Fields{E: belowHeating("83"), H: belowHeating("90")},
		Heating:     rule.Fields{E: carriedDown(t.electric), H: carriedDown(t.magnetic)},
	}
}

// measured never clears portable use: that the guidance lets fields stand in for SAR is not verified.
var measured = rule.Measured{
	Range:  quantity.Band{Low: 3 * quantity.Kilohertz, High: generalMPE.electric.Range().High},
	Public: generalMPE.fieldLevels(), Workers: occupationalMPE.fieldLevels(), Miss: result.ExceedsLimit,
	Unverified: func(s rule.Source) []string {
		if s.Input.Band.Low < heatingFrom || s.Condition.Occupational && s.Input.Band.Low < generalMPE.electric.Range().Low {
			return []string{lowFieldsMark}
		}
		return nil
	},
}
