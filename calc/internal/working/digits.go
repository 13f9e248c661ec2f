package working

import "math"

// A figure's digits follow from its style and size. It gets more in two cases
// only: beside its limit, and as an operand of a step that needs them.

func (f *Figure) places() int {
	if f.same != nil {
		return f.same.places()
	}
	return f.decimals
}

func (f *Figure) printed() float64 { return f.rounding.to(f.value, f.places()) }

// guarded is the figure with some more digits than it prints.
func (f *Figure) guarded(more int) float64 {
	if more == 0 {
		return f.printed()
	}
	return toNearest.to(f.value, f.places()+more)
}

// hasDigitsBeyond reports whether further digits would say anything.
func (f *Figure) hasDigitsBeyond(more int) bool {
	exact := math.Abs(f.guarded(more)-f.value) <= math.Abs(f.value)*1e-14
	return f.rounding != byRule && !exact && math.Abs(f.value)*math.Pow10(f.places()+more) < 1e14 && f.places()+more <= 60
}

// refine gives f one more digit, if it has one.
func (f *Figure) refine() bool {
	if f.same != nil {
		return f.same.refine()
	}
	if !f.hasDigitsBeyond(0) {
		return false
	}
	f.decimals++
	return true
}

// ShowSide adds digits until a value prints above its limit exactly if it is above it.
// It reports whether it added any. A nil figure is passed over.
func ShowSide(value, limit *Figure) (added bool) {
	if value == nil || limit == nil {
		return false
	}
	for AtMost(value.printed(), limit.printed()) != AtMost(value.value, limit.value) {
		coarser, finer := value, limit
		if math.Abs(limit.printed()-limit.value) > math.Abs(value.printed()-value.value) {
			coarser, finer = limit, value
		}
		refined := coarser.refine()
		if !refined {
			refined = finer.refine()
		}
		if !refined {
			break
		}
		added = true
	}
	return added
}

// guards are the further digits of a step's operands. Equal operands get the same.
type guards map[float64]int

// manyOperands is where weighing each operand's error would cost too much.
const manyOperands = 12

// guardDigits finds digits with which the printed operands give the printed result.
func (f *Figure) guardDigits() guards {
	more, inputs := guards{}, f.Operands()
	shown := func(g *Figure) float64 { return g.guarded(more[g.value]) }
	for !f.followsFrom(f.formula.eval(shown)) {
		var coarse []*Figure
		for _, input := range inputs {
			if input.hasDigitsBeyond(more[input.value]) {
				coarse = append(coarse, input)
			}
		}
		if coarse == nil {
			break
		}
		if len(inputs) <= manyOperands {
			coarse = []*Figure{f.mostMovedBy(coarse, shown)}
		}
		raised := map[float64]bool{}
		for _, input := range coarse {
			if !raised[input.value] {
				more[input.value], raised[input.value] = more[input.value]+1, true
			}
		}
	}
	return more
}

// followsFrom reports whether a calculator's answer rounds to the printed figure, and is no tie that a reviewer might round either way.
func (f *Figure) followsFrom(answer float64) bool {
	_, part := math.Modf(math.Abs(answer) * math.Pow10(f.places()))
	tied := f.rounding == toNearest && math.Abs(part-0.5) < 1e-4
	return f.rounding.to(answer, f.places()) == f.printed() && !tied
}

// mostMovedBy picks the operand whose rounding moves the result furthest.
func (f *Figure) mostMovedBy(inputs []*Figure, shown func(*Figure) float64) (worst *Figure) {
	furthest, exact := -1.0, Value(f.formula)
	for _, input := range inputs {
		moved := math.Abs(exact - f.formula.eval(func(g *Figure) float64 {
			if g == input {
				return shown(g)
			}
			return g.value
		}))
		if !(moved <= furthest) {
			worst, furthest = input, moved
		}
	}
	return worst
}
