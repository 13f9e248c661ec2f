package templates

import (
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// coverValues is what a regulator's form asks about the worst case of one method.
type coverValues struct {
	*check
	Duty, Metres string
}

// CoverValues has the worst case of each method on which a verdict of the condition rests.
func (c *condition) CoverValues() (values []coverValues) {
	for _, m := range c.Methods {
		var worst *check
		for _, each := range m.Checks {
			isUsed := each.Decides || each.Part != nil || each.Partial || each.Evaluation && !each.Informative
			if isUsed && (worst == nil || each.Ratio.Value() > worst.Ratio.Value()) {
				worst = each
			}
		}
		if worst != nil {
			t := worst.Transmitter
			values = append(values, coverValues{worst, dutyPercent(t.Power), decimal(t.Distance.In(quantity.Metre))})
		}
	}
	return values
}

// CompanyNumber is the first part of the IC number.
func (i ised) CompanyNumber() text {
	number, _, _ := strings.Cut(string(i.IC), "-")
	return text(number)
}
