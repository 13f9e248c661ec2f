package templates

import "github.com/rfexhibit/rfexhibit/calc/result"

func init() { kinds[result.ThresholdKind] = kind{newPlainResults, newThresholdCalculation} }

// thresholdCalculation compares a power with the threshold of an exemption.
type thresholdCalculation struct {
	calculation
	Branch                 string // of the rule, such as "b) 2)"; mostly empty
	LimitSteps, ValueSteps []*result.Figure
}

func newThresholdCalculation(c *check) any {
	return thresholdCalculation{newCalculation(c), c.Branch, c.LimitSteps(), c.ValueSteps()}
}

// plainResults is a table with the common columns alone.
type plainResults struct {
	results
	Rows []resultRow
}

func newPlainResults(checks []*check) any {
	view, rows := newResults(checks)
	return plainResults{view, rows}
}
