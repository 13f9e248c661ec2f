package meaning

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/layout"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// Column is a column with the meaning that it has so far.
type Column struct {
	Meaning
	Index   int
	Mapped  bool
	heading *layout.Column
	cells   *cells

	// isOpen is set while only a word keeps it from being the input that its unit suggests.
	isOpen bool
	byUnit Use
	// hasLetteredSides is set if the table has columns A and C, so that B, D and E are sides too.
	hasLetteredSides bool
}

// Heading is what stands above the column.
func (c Column) Heading() *layout.Column { return c.heading }

// Says reports whether the heading has any of some concepts.
func (c Column) Says(concepts ...words.Concept) bool { return c.heading.Says(concepts...) }

// Cell returns the cell of a row.
func (c Column) Cell(row int) Cell { return c.cells.list[row] }

// Remark is the first warning about a cell's format, or nil.
func (c Column) Remark() *Remark { return c.cells.remark }

// IsNumeric reports whether most of the cells are numbers.
func (c Column) IsNumeric() bool { return c.cells.numeric }

// Texts lists the cells that are not blank.
func (c Column) Texts() []string { return c.cells.texts }

// Figure reads a cell that holds one number.
func (c Column) Figure(row int) (printed.Figure, bool) {
	cell := &c.cells.list[row]
	if !cell.isNumber {
		return printed.Figure{}, false
	}
	f := printed.Figure{Number: cell.number, Step: cell.step, Unit: c.Unit.Unit}
	if cell.unit != nil {
		f.Unit = *cell.unit
	}
	return f, f.Unit.Dimension != 0
}

// numbers lists the cells that hold one number each.
func (c Column) numbers() (list []printed.Figure) {
	for row := range c.cells.records {
		f, isFigure := c.Figure(row)
		if isFigure {
			list = append(list, f)
		}
	}
	return list
}

// allNumbers is false for a column without numbers.
func (c Column) allNumbers(test func(printed.Figure) bool) (hasNumber bool) {
	for row := range c.cells.records {
		f, isFigure := c.Figure(row)
		if isFigure && !test(f) {
			return false
		}
		hasNumber = hasNumber || isFigure
	}
	return hasNumber
}

// dimension is that of the column's unit.
func (c Column) dimension() printed.Dimension { return c.Unit.Dimension }

func (c Column) isIn(dimensions printed.Dimension) bool { return c.dimension()&dimensions != 0 }

// lacksUnit reports a column with a bare number and no unit for it.
func (c Column) lacksUnit() bool {
	isBare := func(text string) bool { return strings.Trim(text, "0123456789.,-−+/±~; ") == "" }
	return c.Unit.Spelling == "" && slices.ContainsFunc(c.Texts(), isBare)
}

// mayBe reports an input, or a column that may yet become one.
func (c Column) mayBe(keys ...string) bool { return c.Is(keys...) || c.isOpen && c.byUnit.Is(keys...) }

// in is the column as it would be in another unit.
func (c Column) in(unit string) Column {
	c.Unit = words.UnitNamed(unit)
	return c
}

// as is the column as it would be with another use.
func (c Column) as(use Use) Column {
	c.Use = use
	return c
}

// Status is what a heading says of a power, apart from its unit and its port.
func (c Column) Status() words.Set {
	return c.heading.Only(words.SetOf(words.TuneUp, words.Tolerance, words.Nominal, words.Measured, words.Peak, words.Average,
		words.TimeAveraged, words.Burst, words.Total, words.Minimum, words.Limit, words.Allowed))
}

// Columns are the columns of a table, or some of them.
type Columns []Column

// Where lists the columns that pass a test.
func (cs Columns) Where(test func(Column) bool) (found Columns) {
	for _, c := range cs {
		if test(c) {
			found = append(found, c)
		}
	}
	return found
}

// Inputs lists the columns that give some keys.
func (cs Columns) Inputs(keys ...string) Columns {
	return cs.Where(func(c Column) bool { return c.Is(keys...) })
}

// Has reports whether any column passes a test.
func (cs Columns) Has(test func(Column) bool) bool { return slices.ContainsFunc(cs, test) }

func (cs Columns) except(other Column) Columns {
	return cs.Where(func(c Column) bool { return c.Index != other.Index })
}

func (cs Columns) unmapped() Columns { return cs.Where(func(c Column) bool { return !c.Mapped }) }

func (cs Columns) indexes() (list []int) {
	for _, c := range cs {
		list = append(list, c.Index)
	}
	return list
}

// HoldsAPower reports a table that gives the power of a transmitter, or may do so.
func (t *Table) HoldsAPower() bool {
	hasGain := t.Columns.Inputs(GainKey) != nil
	isOfRadios := hasGain && t.Columns[0].Says(words.Mode, words.Band, words.Technology) && !t.Columns[0].Says(words.Antenna)
	return t.Columns.Has(func(c Column) bool {
		isUnread := c.Role == Unknown && (isOfRadios && c.IsNumeric() || c.heading.IsAboutAPower() || c.byUnit.Is(FieldKey) || c.isIn(printed.Electric))
		isFilled := len(t.Rows) == 0 || slices.ContainsFunc(c.Texts(), words.HasDigit) || t.Columns.Inputs(FrequencyKey) != nil
		return isFilled && (c.Is(PowerKey, MeasuredKey, EIRPKey, ERPKey, FieldKey) || isUnread || hasGain && c.mayBe(PowerKey, EIRPKey, ERPKey))
	})
}
