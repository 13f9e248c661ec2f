package meaning

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

var emptyColumn = heuristic{
	"empty", "A column without cells is left out.",
	func(t *Table) (found []Finding) {
		for _, c := range t.Columns {
			if c.Texts() == nil && !c.isOpen && c.Role != Input && c.Role != Name {
				found = append(found, c.is(leftOut("empty"), "it has no cells"))
			}
		}
		return found
	},
}

var verdictCells = heuristic{
	"verdict-cells", "A column of Pass and Fail is a verdict, and a column of numbers is not.",
	func(t *Table) (found []Finding) {
		for _, c := range t.Columns {
			isText := c.Role == Name || c.Role == LeftOut && !c.Says(words.Remark) || c.heading.Key != ""
			switch {
			case !isText && mostly(c.Texts(), words.IsVerdict) && (c.Role != Input || !c.Says(words.Power, words.Gain)):
				found = append(found, c.is(result(claim.Verdict), "its cells are verdicts"))
			case c.Claims(claim.Verdict) && c.IsNumeric():
				found = append(found, c.is(result(claim.Result), "its cells are numbers"))
			}
		}
		return found
	},
}

// UnknownText is why a column of words under a heading that is not understood is left out.
const UnknownText = "text that is not understood"

var wordsForNumbers = heuristic{
	"words", "A column of words holds no quantity. It names the rows if it is the first, or if its heading says so.",
	func(t *Table) (found []Finding) {
		first := slices.IndexFunc(t.Columns, func(c Column) bool { return c.Texts() != nil })
		for _, c := range t.Columns {
			hasFault := slices.ContainsFunc(c.cells.list, func(cell Cell) bool { return cell.Fault != "" })
			hasDigit := slices.ContainsFunc(c.Texts(), words.HasDigit)
			isInputOfWords := c.Role == Input && !hasDigit && c.isIn(printed.Bare) && c.heading.Key == ""
			namesRows := (c.heading.Meets(words.Names) || c.Index == first) && !c.heading.Meets(words.Quantities)
			switch {
			case c.Role == Name && c.Says(words.Setting) && c.IsNumeric():
				found = append(found, c.is(leftOut(noPart), "its cells are numbers"))
			case c.Texts() == nil, c.IsNumeric(), mostly(c.Texts(), words.IsVerdict), hasFault && c.Role != Unknown:
			case c.Role == Result && !c.isOpen, c.isOpen && !hasDigit:
				found = append(found, c.is(leftOut("words, where a result would be a number"), "its cells are words"))
			case c.Role != Unknown && !isInputOfWords:
			case namesRows:
				found = append(found, c.is(name, "its cells are words"))
			case slices.ContainsFunc(c.Texts(), holdsLevel):
				found = append(found, c.is(unknown("it holds a power or a gain among words"), "its cells"))
			default:
				found = append(found, c.is(leftOut(UnknownText), "its cells are words"))
			}
		}
		return found
	},
}

func holdsLevel(text string) bool {
	unit, _ := words.UnitIn(text)
	return unit.Dimension&(printed.Power|printed.Gain) != 0
}

var rowNumbers = heuristic{
	"row-numbers", "A first column that counts 1, 2, 3 numbers the rows.",
	func(t *Table) []Finding {
		first := slices.IndexFunc(t.Columns, func(c Column) bool { return c.Texts() != nil })
		if first < 0 || t.Columns[first].Role != Unknown {
			return nil
		}
		c := t.Columns[first]
		for i, text := range c.Texts() {
			if strings.TrimSuffix(text, ".") != printed.Plain(float64(i+1)) {
				return nil
			}
		}
		return []Finding{c.is(leftOut("row numbers"), "it counts the rows")}
	},
}

var onlyPower = heuristic{
	"only-power", "If no other column gives a power, one that is called a power or a result is the input.",
	func(t *Table) (found []Finding) {
		if t.Columns.Inputs(PowerKey, EIRPKey, ERPKey, FieldKey) != nil {
			return nil
		}
		for _, c := range t.Columns {
			isCalledAPower := c.Says(words.Power, words.EIRP, words.ERP, words.Maximum, words.Result, words.Conducted, words.Gain)
			isOfARule := c.Says(words.Threshold, words.Exemption, words.SAR, words.Exposure) && t.Columns.Inputs(GainKey) == nil
			if c.isOpen && c.isIn(printed.Power) && isCalledAPower && !isOfARule && !c.Says(words.Foreign) {
				found = append(found, c.is(c.byUnit, "no other column gives a power"))
			}
		}
		return found
	},
}

var exclusionLevel = heuristic{
	"exclusion-level", "Pmax is the exclusion level of EN 62479 if it is 20, 40, 100 or 200 mW. Labs also call their own power so.",
	func(t *Table) (found []Finding) {
		isLevel := func(f printed.Figure) bool {
			return slices.ContainsFunc([]float64{20, 40, 100, 200}, func(mW float64) bool { return f.Covers(mW, halfDigit) })
		}
		for _, c := range t.Columns.Inputs(PowerKey) {
			others := t.Columns.Inputs(PowerKey, EIRPKey, ERPKey).except(c)
			if c.heading.Symbol != "pmax" || !c.isIn(printed.Power) || !c.allNumbers(isLevel) || others == nil {
				continue
			}
			policy := WorseForVerdict
			if t.tracksAPower(c) {
				policy = Worse
			}
			isUsualLevel := c.allNumbers(func(f printed.Figure) bool { return f.Covers(20, halfDigit) })
			if policy == Worse || !isUsualLevel {
				found = append(found, c.ask(policy, "this may be the exclusion level of EN 62479, or the transmitter's power",
					c.answer("It is the exclusion level", result(claim.Threshold), ""), c.answer("It is the power", c.Use, "")))
			} else {
				found = append(found, c.is(result(claim.Threshold), "it is an exclusion level, and far above the power"))
			}
		}
		return found
	},
}

var wideMargin = heuristic{
	"wide-margin", "A margin that is negative, or wider than any tolerance, is not added to the power.",
	func(t *Table) (found []Finding) {
		isNoTolerance := func(f printed.Figure) bool { return f.Number < 0 || f.Number > widestStatedTolerance }
		for _, c := range t.Columns {
			if c.isOpen && c.Claims(claim.Margin) && slices.ContainsFunc(c.numbers(), isNoTolerance) {
				found = append(found, c.is(c.Use, "its numbers are not those of a tolerance"))
			}
		}
		return found
	},
}

var dutyUnit = heuristic{
	"duty-unit", "Duty cycles without a unit are fractions of 1, or per cent if one of them is 100 and none is 1 or less.",
	func(t *Table) (found []Finding) {
		for _, c := range t.Columns.Inputs(DutyKey) {
			bare := slices.DeleteFunc(c.numbers(), func(f printed.Figure) bool { return f.Unit != c.Unit.Unit })
			upToOne := func(f printed.Figure) bool { return f.Number <= 1 }
			hasSign := slices.ContainsFunc(c.Texts(), func(text string) bool { return strings.Contains(text, "%") })
			switch {
			case c.Unit.Spelling == "%" && every(bare, upToOne) && !c.Mapped && !hasSign:
				found = append(found, t.dutyInPerCent(c))
			case c.Unit.Spelling != "" || !c.isIn(printed.Bare) || len(bare) == 0 || every(bare, upToOne):
			case !slices.ContainsFunc(bare, upToOne) && slices.ContainsFunc(bare, func(f printed.Figure) bool { return f.Number == 100 }):
				found = append(found, c.hasUnit("%", "one of its numbers is 100"))
			default:
				found = append(found, c.ask(Worse, "the duty cycle has no unit",
					c.answer("Leave it out", leftOut("a duty cycle without a unit"), ""), c.answer("It is in per cent", c.Use, "%")))
			}
		}
		return found
	},
}

// dutyInPerCent keeps the unit that the heading states. If that decides the verdict, the user must confirm it.
func (t *Table) dutyInPerCent(c Column) Finding {
	return c.ask(AlwaysAsk, "no duty cycle here is above 1, and each is read as per cent; remove the % from the heading if 1 means always on",
		c.answer("It is in per cent", c.Use, ""), Answer{Label: "1 means always on", Use: c.Use, Unit: &words.NoUnit})
}
