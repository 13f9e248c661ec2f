package meaning

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/limit"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/layout"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// These heuristics read a table of field readings.

var unitOfReading = heuristic{
	"unit-of-reading", "In a table of readings, a column is the field, distance or frequency that its unit suggests.",
	func(t *Table) (found []Finding) {
		keys := map[printed.Dimension]string{
			printed.Electric: ElectricKey, printed.Magnetic: MagneticKey, printed.Length: DistanceKey, printed.Frequency: FrequencyKey,
		}
		for _, c := range t.Columns {
			if keys[c.dimension()] != "" {
				found = append(found, c.is(input(keys[c.dimension()]), "its unit"))
			}
		}
		return found
	},
}

var (
	runningWords = lazy.Compile(`(?i)mode|load|condition|battery|state|client`)
	sideWords    = lazy.Compile(`(?i)\b(?:top|bottom|left|right|front|back|rear)\b|^(?:(?:test )?(?:side|position|pos\.?|point) ?)?[a-f1-6]$`)
	oneAxis      = lazy.Compile(`(?i)\b[ehb]?[xyz]\b`)
	unitInLine   = lazy.Compile(`(?i)(?:dB)?[µμumnk]?(?:[VA]/m|T)\b`)
)

// Side reads a heading such as "Top" or "Position A".
func (c Column) Side() (string, bool) {
	for _, part := range c.heading.Parts {
		name, _, _ := strings.Cut(part, "(")
		name = strings.TrimSpace(name)
		isFieldSymbol := len(name) == 1 && strings.Contains("BDEbde", name) && !c.hasLetteredSides
		side := sideWords.FindString(name)
		if side != "" && !isFieldSymbol {
			return side, true
		}
	}
	return "", false
}

// IsSide reports a text such as "Top", which can head a column of readings.
func IsSide(text string) bool { return len(text) > 1 && sideWords.FindString(text) == text }

// NamesASide reports a heading such as "Top" or "Position A".
func (c Column) NamesASide() bool {
	_, names := c.Side()
	return names
}

// IsOneAxis reports a heading such as "Hx" or "Y axis".
func (c Column) IsOneAxis() bool { return oneAxis.MatchString(c.heading.Text) }

var wordsOfReading = heuristic{
	"words-of-reading", "The headings of a table of readings name a position, a mode, a distance, a field, or a limit or result that is left out.",
	func(t *Table) (found []Finding) {
		for _, c := range t.Columns {
			use := useOfReading(c)
			if use.Role == Unknown {
				continue
			}
			f := c.is(use, "the words of its heading")
			f.isDecisive = !c.isIn(printed.Electric | printed.Magnetic)
			found = append(found, f)
		}
		return append(found, t.sidesUnderAUnit()...)
	},
}

func useOfReading(c Column) Use {
	isField := c.isIn(printed.Electric | printed.Magnetic)
	isSymbol := (c.heading.Symbol == "b" || c.heading.Symbol == "d") && !c.NamesASide()
	switch {
	case saysLimit(c), c.Says(words.Margin):
		return leftOut("a limit or a margin")
	case isField, c.isIn(printed.Frequency):
		return Use{}
	case c.Says(words.Verdict, words.Ratio, words.Remark, words.Unrelated, words.Identity), c.Says(words.Serial) && !c.Says(words.Position):
		return leftOut("no reading")
	case c.Says(words.Distance, words.Separation), isSymbol && c.heading.Symbol == "d":
		return input(DistanceKey)
	case c.Says(words.Axis):
		return input(axisKey)
	case c.Says(words.Position) && !c.NamesASide():
		return input(PositionKey)
	case c.Says(words.Magnetic), isSymbol:
		return input(MagneticKey)
	case c.Says(words.Field) && !c.NamesASide():
		return input(ElectricKey)
	case runningWords.MatchString(c.heading.Text), c.Says(words.Mode):
		return input(ModeKey)
	case c.Says(words.Frequency):
		return input(FrequencyKey)
	case c.Says(words.Result) && !c.IsNumeric(), c.isIn(printed.Share) && c.Says(words.Result):
		return leftOut("a result")
	}
	return Use{}
}

// sidesUnderAUnit gives columns such as "Top" and "Left" the one unit that the title names.
func (t *Table) sidesUnderAUnit() (found []Finding) {
	if len(t.Rows) == 0 {
		return nil
	}
	spellings := unitInLine().FindAllString(t.Title(t.Rows[0]), -1)
	if len(spellings) != 1 {
		return nil
	}
	unit, known := printed.UnitOf(spellings[0])
	key := map[printed.Dimension]string{printed.Electric: ElectricKey, printed.Magnetic: MagneticKey}[unit.Dimension]
	for _, c := range t.Columns {
		if known && key != "" && c.isIn(printed.Bare) && c.IsNumeric() && c.NamesASide() {
			found = append(found, c.is(input(key), "its title gives the unit").inUnit(unit.Name))
		}
	}
	return found
}

// IsAxis reports the column that says which axis a row's reading is for.
func (c Column) IsAxis() bool { return c.Is(axisKey) }

var textOfReading = heuristic{
	"text-of-reading", "Words under a heading that is not understood are left out, unless they are X, Y and Z.",
	func(t *Table) (found []Finding) {
		isAxis := func(text string) bool { return len(text) == 1 && strings.Contains("xyzXYZ", text) }
		for _, c := range t.Columns.Where(func(c Column) bool { return c.Role == Unknown && c.Texts() != nil }) {
			switch {
			case mostly(c.Texts(), isAxis):
				found = append(found, c.is(input(axisKey), "its cells name axes"))
			case !slices.ContainsFunc(c.Texts(), words.LooksNumeric):
				found = append(found, c.is(leftOut("text"), "its cells are words"))
			default:
				found = append(found, c.is(unknown(`it holds numbers, but its heading does not say position, distance, E, H or mode; `+
					`give it such a heading, as in "H (A/m)", or remove the column`), ""))
			}
		}
		return found
	},
}

var fieldLimit = heuristic{
	"field-limit", "A field under Limit is one if it repeats one value, or equals the rule's limit or a stated fraction of it.",
	func(t *Table) (found []Finding) {
		for _, c := range t.Columns.Where(func(c Column) bool { return c.isOpen }) {
			isOfTheRule := func(f printed.Figure) bool {
				return slices.ContainsFunc(limit.At(t.Band, Mobile), func(l limit.Limit) bool {
					share := f.Base() / l.Value / cmp.Or(c.heading.Fraction, 1)
					return l.Dimension == c.dimension() && math.Abs(share-1) <= loosely
				})
			}
			numbers := c.numbers()
			switch {
			case c.Says(words.Margin), c.isConstant() && !c.Says(words.Maximum, words.Measured):
				found = append(found, c.is(c.Use, "it is not a reading"))
			case mostly(numbers[:min(len(numbers), sampleRows)], isOfTheRule):
				found = append(found, c.is(c.Use, "it equals a limit of the rules"))
			}
		}
		return found
	},
}

func isHeaded(t *layout.Table, letter string) bool {
	isIt := func(part string) bool { return part == letter || strings.HasPrefix(part, letter+" (") }
	return slices.ContainsFunc(t.Columns, func(c layout.Column) bool { return slices.ContainsFunc(c.Parts, isIt) })
}
