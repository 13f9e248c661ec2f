package fcc

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// unlicensedBands are those of unlicensed PCS (47 CFR §15.301) and U-NII (§15.401).
var unlicensedBands = []quantity.Band{{Low: 1920, High: 1930}, {Low: 5150, High: 5350}, {Low: 5470, High: 5895}, {Low: 5925, High: 7125}}

// licensedUse is open because the band alone does not prove which rule part a device is filed under.
var licensedUse = rule.Assumption{
	Fact: "licensed-use", Key: "frequency",
	Warning: `%q is in a U-NII or unlicensed PCS band, and would not pass the general limits, which apply to such devices under 47 CFR §2.1091(d)(1) and §2.1093(d)(1); if it is such a device, write population = "general"`,
	Otherwise: func(s rule.Source) (rule.Source, bool) {
		band := s.Input.Band
		open := s.Condition.Occupational && slices.ContainsFunc(unlicensedBands, func(b quantity.Band) bool { return band.Low < b.High && band.High > b.Low })
		s.Condition.Occupational = false
		return s, open
	},
}
