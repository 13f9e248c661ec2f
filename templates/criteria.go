package templates

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/result"
)

// criterion is a numbered condition that a rule sets besides its limits.
type criterion struct {
	result.Criterion
	Number int
}

// Criteria are those that the transmitter must meet.
func (t *transmitter) Criteria() (criteria []criterion) {
	for i, c := range t.from.Criteria {
		criteria = append(criteria, criterion{c, i + 1})
	}
	return criteria
}

// Unmet numbers the criteria that it misses.
func (t *transmitter) Unmet() (numbers []int) {
	for _, c := range t.Criteria() {
		if !c.Met {
			numbers = append(numbers, c.Number)
		}
	}
	return numbers
}

// WithCriteria are the transmitters that have any.
func (c *condition) WithCriteria() []*transmitter {
	return slices.DeleteFunc(slices.Clone(c.Transmitters), func(t *transmitter) bool { return t.from.Criteria == nil })
}
