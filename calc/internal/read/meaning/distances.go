package meaning

import (
	"fmt"
	"math"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/formula"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// The distance at which the limit is met is a result. Taken for an input, it would always pass.

func isMultiple(f printed.Figure, of quantity.Distance) bool {
	const noise = 1e-6
	return math.Abs(math.Remainder(f.Base(), float64(of))) < noise
}

// isRound reports a distance that someone chose.
func isRound(f printed.Figure) bool {
	isImperial := f.Unit.Name == "in" || f.Unit.Name == "ft"
	isClose := f.Base() < float64(10*quantity.Centimetre)
	return isImperial && isWhole(f) || isMultiple(f, 5*quantity.Centimetre) || isClose && isMultiple(f, Portable)
}

func isEven(f printed.Figure) bool {
	return isRound(f) || isMultiple(f, quantity.Centimetre) || f.Unit.Name == "mm" && isMultiple(f, quantity.Millimetre/2)
}

func (c Column) isConstant() bool {
	numbers := c.numbers()
	return len(numbers) > 1 && every(numbers, func(f printed.Figure) bool { return f.Base() == numbers[0].Base() })
}

var unevenDistance = heuristic{
	"uneven-distance", "Distances that are uneven, and differ from row to row, were calculated.",
	func(t *Table) (found []Finding) {
		for _, c := range t.Columns.Where(func(c Column) bool { return c.mayBe(DistanceKey) && c.isIn(printed.Length) }) {
			if t.IsOwn || c.numbers() == nil || c.isConstant() && !c.isOpen {
				continue
			}
			switch {
			case c.isOpen && !c.allNumbers(isRound) && (!c.allNumbers(isEven) || c.Says(words.Safe, words.Calculated, words.Limit, words.Needed)):
				found = append(found, c.is(c.Use, "its numbers are not round"))
			case !c.isOpen && (c.Says(words.Minimum) && !c.allNumbers(isRound) || !c.allNumbers(isEven)):
				found = append(found, c.ask(WorseForVerdict, "this may be the distance at which the limit is met, or the distance from people",
					c.answer("It is where the limit is met", result(claim.MinDistance), ""), c.answer("It is the distance from people", c.Use, "")))
			}
		}
		return found
	},
}

var testSite = heuristic{
	"test-site", "A distance of 1 m or more beside a field strength or a radiated power is where that was measured.",
	func(t *Table) (found []Finding) {
		hasField, hasRadiated := t.Columns.Inputs(FieldKey) != nil, t.Columns.Inputs(EIRPKey, ERPKey) != nil
		for _, c := range t.Columns.Inputs(DistanceKey) {
			isFar := c.allNumbers(func(f printed.Figure) bool { return f.Base() >= float64(quantity.Metre) })
			switch {
			case t.IsOwn || c.Says(words.Separation):
			case hasField && (isFar || c.Says(words.Measured)):
				found = append(found, c.is(input(MeasuringDistanceKey), "it stands beside a field strength"))
			case isFar && (c.Says(words.Measured) || c.Says(words.Test) && hasRadiated):
				found = append(found, c.ask(Worse, "this may be where the power was measured, or the distance from people",
					c.answer("It is where the power was measured", leftOut("where the power was measured"), ""),
					c.answer("It is the distance from people", c.Use, "")))
			}
		}
		return found
	},
}

var safeDistance = heuristic{
	"safe-distance", "A distance at which the power density just meets its limit is a result.",
	func(t *Table) (found []Finding) {
		candidates := t.Columns.Where(func(c Column) bool {
			isDistance := c.mayBe(DistanceKey) || c.Claims(claim.MinDistance)
			return isDistance && c.isIn(printed.Length) && !t.IsOwn && !c.isConstant() && !(c.Is(DistanceKey) && c.allNumbers(isRound))
		})
		for _, c := range candidates[:min(len(candidates), mostSeries)] {
			if mostly(t.evidence.rows, func(row int) bool { return t.isSafeDistance(c, row) }) {
				found = append(found, c.is(result(claim.MinDistance), "the power density just meets its limit there"))
			}
		}
		return found
	},
}

// isSafeDistance allows for a distance that was rounded up.
func (t *Table) isSafeDistance(c Column, row int) bool {
	e := t.evidence
	at := slices.Index(e.rows, row)
	f, isFigure := c.Figure(row)
	limits := e.densityLimits(row)
	return isFigure && slices.ContainsFunc(e.inputs().eirps(), func(eirp series) bool {
		return slices.ContainsFunc(limits, func(limit float64) bool {
			mm := float64(formula.DistanceOf(eirp.values[at], limit))
			return mm <= f.Unit.ToBase(f.Number+f.Step*halfDigit)*(1+closely) && mm >= f.Unit.ToBase(f.Number-f.Step)*(1-closely)
		})
	})
}

var distanceOfResults = heuristic{
	"distance-of-results", "A distance from which the table's results follow is an input.",
	func(t *Table) (found []Finding) {
		if t.Columns.Inputs(DistanceKey) != nil {
			return nil
		}
		for _, c := range t.Columns.unmapped().Where(func(c Column) bool { return c.Claims(claim.MinDistance) && c.isIn(printed.Length) }) {
			isSafe := mostly(t.evidence.rows, func(row int) bool { return t.isSafeDistance(c, row) })
			if found == nil && !isSafe && t.evidence.fitOfDistance(c).holds() {
				found = append(found, c.is(input(DistanceKey), "the table's results are for this distance"))
			}
		}
		return found
	},
}

var longerDistance = heuristic{
	"longer-distance", "A table that was made for a longer distance must not clear a product that is used closer.",
	func(t *Table) (found []Finding) {
		columns := t.Columns.Inputs(DistanceKey)
		if t.Distance == nil || t.IsOwn || columns == nil || columns.Has(func(c Column) bool { return c.Mapped }) {
			return nil
		}
		isMobile := func(f printed.Figure) bool { return f.Base() >= float64(Mobile) }
		policy := WorseForVerdict
		if *t.Distance < Mobile && every(columns, func(c Column) bool { return c.allNumbers(isMobile) }) {
			policy = Worse
		}
		return []Finding{columns.ask(policy, fmt.Sprintf("the table's distance is longer than the %v that is given for the product", *t.Distance),
			Answer{Label: "Use the table's distance", Use: input(DistanceKey)},
			Answer{Label: "Use the product's distance", Use: leftOut("the product's distance is shorter")})}
	},
}
