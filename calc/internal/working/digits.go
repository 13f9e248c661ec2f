package working

import "math"

type rounding int

const (
	toNearest rounding = iota
	up                 // safe distances
	down               // allowed gains
	byRule             // the rule itself rounds, to a fixed place
)

// slack is the part of the last digit that is put down to floating point.
const slack = 1e-9

func halfUp(v float64, decimals int) float64 {
	scale := math.Pow10(decimals)
	return math.Copysign(math.Floor(math.Abs(v)*scale+0.5+slack), v)/scale + 0
}

func (f *Figure) places() int {
	if f.same != nil {
		return f.same.places()
	}
	return f.decimals
}

func (f *Figure) round(v float64) float64 {
	switch scale := math.Pow10(f.places()); f.rounding {
	case up:
		return math.Ceil(v*scale-slack)/scale + 0
	case down:
		return math.Floor(v*scale+slack)/scale + 0
	}
	return halfUp(v, f.places())
}

func (f *Figure) printed() float64 { return f.round(f.value) }

func (f *Figure) exact() bool { return math.Abs(f.printed()-f.value) <= math.Abs(f.value)*1e-14 }

func (f *Figure) hasMoreDigits() bool {
	return f.rounding != byRule && !f.exact() && math.Abs(f.value)*math.Pow10(f.places()) < 1e14 && f.places() <= 60
}

// refine gives f one more digit, if it has one.
func (f *Figure) refine() bool {
	if f.same != nil {
		return f.same.refine()
	}
	if !f.hasMoreDigits() {
		return false
	}
	f.decimals++
	return true
}

// nearTie reports whether v is within margin of halfway between two printed values.
func (f *Figure) nearTie(v, margin float64) bool {
	_, part := math.Modf(math.Abs(v) * math.Pow10(f.places()))
	return f.rounding == toNearest && math.Abs(part-0.5) < margin
}

// Settle chooses the printed digits of the figures and of all that they rest
// on. Afterwards each step's printed operands give its printed result, to the
// last digit, and each figure prints on its true side of its limits. Digits are
// only ever added, so the search ends. Nil figures are passed over.
func Settle(figures ...*Figure) {
	all := reachable(figures)
	for changed := true; changed; {
		changed = false
		for i := len(all) - 1; i >= 0; i-- { // results first: their operands then follow
			for all[i].mend() {
				changed = true
			}
		}
	}
}

// reachable lists figures after the figures that they rest on.
func reachable(roots []*Figure) []*Figure {
	var all []*Figure
	seen := map[*Figure]bool{}
	var visit func([]*Figure)
	visit = func(figures []*Figure) {
		for _, f := range figures {
			if f != nil && !seen[f] {
				seen[f] = true
				visit(f.Operands())
				all = append(all, f)
			}
		}
	}
	visit(roots)
	return all
}

// mend adds one digit where f needs it, and reports whether it did.
func (f *Figure) mend() bool {
	if f.formula != nil && f.nearTie(f.value, 0.005) && f.refine() {
		return true
	}
	if f.formula != nil && f.mendRoute(f.formula) {
		return true
	}
	for _, route := range f.also {
		if f.mendRoute(route) {
			return true
		}
	}
	for _, limit := range f.against {
		if compare(f.printed(), limit.printed()) == compare(f.value, limit.value) {
			continue
		}
		coarser, finer := f, limit
		if math.Abs(limit.printed()-limit.value) > math.Abs(f.printed()-f.value) {
			coarser, finer = limit, f
		}
		if coarser.refine() || finer.refine() {
			return true
		}
	}
	return false
}

// manyOperands is where weighing each operand's error would cost too much.
const manyOperands = 12

func (f *Figure) mendRoute(route Expr) bool {
	redone := route.eval((*Figure).printed)
	tied := f.nearTie(redone, 1e-4)
	if f.round(redone) == f.printed() && !tied {
		return false
	}
	// A reviewer might round a tie either way. This is done once, since a quarter of any number can tie again.
	if tied && !f.untied && f.refine() {
		f.untied = true
		return true
	}
	inputs := operands(nil, route)
	if len(inputs) > manyOperands {
		refined := false
		for _, input := range inputs {
			refined = input.refine() || refined
		}
		return refined
	}
	// The operand whose rounding moves the result furthest gets the digit.
	var worst *Figure
	furthest, exact := -1.0, Value(route)
	for _, input := range inputs {
		moved := math.Abs(exact - route.eval(func(g *Figure) float64 {
			if g == input {
				return g.printed()
			}
			return g.value
		}))
		if input.hasMoreDigits() && !(moved <= furthest) {
			worst, furthest = input, moved
		}
	}
	if worst == nil {
		return false
	}
	places := worst.places()
	for _, input := range inputs { // equal operands go on printing alike
		if input.value == worst.value && input.places() == places {
			input.refine()
		}
	}
	return true
}
