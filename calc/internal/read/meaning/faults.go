package meaning

import (
	"fmt"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/bands"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// Fault is a column that has no interpretation.
type Fault struct {
	Column  int
	Text    string
	Answers []Answer
}

// usualUnits are offered for an input without a unit.
var usualUnits = map[string][]string{
	FrequencyKey: {"MHz", "GHz", "kHz"}, DistanceKey: {"cm", "mm", "m"}, MeasuringDistanceKey: {"m", "cm"},
	PowerKey: {"dBm", "mW", "W"}, EIRPKey: {"dBm", "mW", "W"}, ERPKey: {"dBm", "mW", "W"},
	GainKey: {"dBi", "numeric", "dBd"}, ToleranceKey: {"dB", "%"}, LossKey: {"dB"},
}

// Faults lists the columns that have no interpretation.
func (t *Table) Faults() (faults []Fault) {
	for _, c := range t.Columns {
		use, _ := winners(t.Findings[c.Index])
		needsUnit := c.lacksUnit() || c.Unit.Name == "dB" && c.Is(PowerKey, EIRPKey, ERPKey)
		switch {
		case c.Role == Unknown && use != nil && use.offers != nil:
			faults = append(faults, Fault{c.Index, c.Why, use.offers})
		case c.Role == Unknown:
			faults = append(faults, notUnderstood(c))
		case c.Role == Input && usualUnits[c.Key] != nil && needsUnit && t.Band.High == 0:
			fault := Fault{Column: c.Index, Text: fmt.Sprintf("the %s has no unit, and the table's results do not show it", keyInWords(c.Key))}
			for _, unit := range usualUnits[c.Key] {
				fault.Answers = append(fault.Answers, c.answer("The unit is "+unit, c.Use, unit))
			}
			faults = append(faults, fault)
		}
	}
	return slices.Concat(faults, t.repeatedKeys(), t.twoRadiosInARow())
}

func notUnderstood(c Column) Fault {
	text := c.Why
	if c.heading.Text == "" {
		text = "it holds numbers and has no heading"
	}
	return Fault{c.Index, text, []Answer{
		c.answer("It is a power in dBm", input(PowerKey), "dBm"), c.answer("It is a gain in dBi", input(GainKey), "dBi"),
		c.answer("It is part of the name", name, ""), c.answer("Leave it out", leftOut(""), ""),
	}}
}

// weighed are the keys that several columns may give.
var weighed = []string{
	NameKey, AntennaKey, FrequencyKey, DistanceKey, MeasuringDistanceKey, PowerKey, MeasuredKey, EIRPKey, ERPKey, FieldKey, ToleranceKey,
	GainKey, AddedGainKey, LossKey, DutyKey, ChainCountKey, ChainNameKey, SARKey, MeasuredSARKey, TenGramSARKey,
	ModeKey, PositionKey, ElectricKey, MagneticKey,
}

// repeatedKeys finds two columns for a key of which neither is the worse.
func (t *Table) repeatedKeys() (faults []Fault) {
	first := map[string]int{}
	for _, c := range t.Columns {
		earlier, isRepeated := first[c.Key]
		switch {
		case c.Role != Input || slices.Contains(weighed, c.Key):
		case isRepeated:
			text := fmt.Sprintf("%s also gives %s", t.NameColumn(earlier), c.Key)
			faults = append(faults, Fault{c.Index, text, []Answer{c.answer("Leave this one out", leftOut(""), "")}})
		default:
			first[c.Key] = c.Index
		}
	}
	return faults
}

// twoRadiosInARow finds a second frequency, far from the first, that has a power of its own.
func (t *Table) twoRadiosInARow() []Fault {
	frequencies := t.Columns.Inputs(FrequencyKey).Where(func(c Column) bool { return !c.Says(words.LowEnd, words.HighEnd) })
	powers := t.Columns.Inputs(PowerKey, EIRPKey, ERPKey)
	hasTwin := func(c Column) bool {
		return powers.except(c).Has(func(other Column) bool {
			return other.Key == c.Key && other.Unit == c.Unit && other.Status() == c.Status() && c.isIn(printed.Power)
		})
	}
	if len(frequencies) < 2 || !powers.Has(hasTwin) {
		return nil
	}
	for _, c := range frequencies[1:] {
		for row := range t.Rows {
			_, first, firstErr := frequencies[0].Band(row)
			_, other, otherErr := c.Band(row)
			if firstErr == nil && otherErr == nil && !bands.Near(first, other) {
				return []Fault{{Column: c.Index, Text: "a row holds two radios, each with its own frequency and power; " +
					"give each radio a row of its own, or put an empty column between them"}}
			}
		}
	}
	return nil
}
