package templates

import "github.com/rfexhibit/rfexhibit/calc/result"

// A reported figure is compared as it stands, so it has no steps.
func init() {
	kinds[result.ReportedKind] = kind{newPlainResults, func(c *check) any { return newCalculation(c) }}
}
