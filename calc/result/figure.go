package result

import "github.com/rfexhibit/rfexhibit/calc/internal/working"

// Figure is one number of a calculation: a given, or the result of a step.
// The digits that it prints follow from its kind and its size. Its methods are:
//
//	func (f *Figure) Value() float64      // unrounded
//	func (f *Figure) Unit() string        // of Value and Number; empty for a ratio
//	func (f *Figure) Number() string      // Value as the exhibit prints it
//	func (f *Figure) String() string      // the same with a unit that suits its size
//	func (f *Figure) Derived() bool       // it is the result of a step, and no given
//	func (f *Figure) Operands() []*Figure // what that step computes it from
//
// These give the parts of the step, as TeX:
//
//	func (f *Figure) Symbol() string
//	func (f *Figure) Formula() string      // in symbols; empty for a given
//	func (f *Figure) Substitution() string // with the digits that give the printed result
//	func (f *Figure) Result() string       // the printed value and its unit
type Figure = working.Figure

// Column prints figures of one kind in one unit, for a table. A nil figure gives an empty text.
func Column(figures []*Figure) (numbers []string, unit string) { return working.Column(figures) }
