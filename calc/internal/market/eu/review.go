package eu

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// columnSpread is the share of the deciding level from which a field column can be the stricter.
const columnSpread = 0.92

// nearALevel warns of each result and sum that another column of the levels might not pass.
func nearALevel(p *product.Product, a *result.Assessment) (warnings product.Diagnostics) {
	const percent = 100 * (1 - columnSpread)
	for _, t := range a.Transmitters {
		c := rule.Find(t, result.ReferenceLevel)
		if c != nil && c.Passed && c.Ratio.Value() > columnSpread {
			warnings = append(warnings, t.Input.Where("").Warn("further-check",
				"%q is within %.0f %% of its level in %s, whose columns are rounded separately; check the E, H and B levels too", t.Input.Name, percent, c.Clause))
		}
	}
	for _, sum := range a.Sums {
		byLevels := slices.ContainsFunc(sum.Terms, func(t *result.Term) bool { return t.Check.Method == result.ReferenceLevel })
		if !byLevels || sum.Verdict != result.Compliant || sum.Total.Value() <= columnSpread {
			continue
		}
		var worst []*product.Transmitter
		for _, term := range sum.Terms {
			worst = append(worst, term.Transmitter.Input)
		}
		warnings = append(warnings, p.Where(a.Market).Warn("further-check",
			"the sum of %s is within %.0f %% of its limit, and the columns of the levels are rounded separately; check the sums of E, H and B too", rule.QuotedNames(worst), percent))
	}
	return warnings
}
