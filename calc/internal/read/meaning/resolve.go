package meaning

import (
	"fmt"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/layout"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Context is what is known of a table from outside it.
type Context struct {
	Keys     []words.Key
	Mappings map[int]Mapping // by column
	// Distance is the shortest of the product's conditions, if it has one.
	Distance *quantity.Distance
	// Band is that of the transmitter whose readings the table holds.
	Band quantity.Band
}

// Table is a table with the likely meaning of each column, and the questions that remain.
type Table struct {
	*layout.Table
	Context
	Columns   Columns
	Questions []*Question
	// Findings are all that was proposed for each column, in order.
	Findings [][]Finding

	// IsOwn is set if every heading is a key's own. Such a table says exactly what it means.
	IsOwn bool

	evidence *evidence
}

const mappingName = "mapped"

// OfTransmitters resolves a table that may hold transmitters.
func OfTransmitters(t *layout.Table, c Context) *Table { return resolve(t, c, transmitterRounds) }

// OfReadings resolves a table that may hold field readings.
func OfReadings(t *layout.Table, c Context) *Table { return resolve(t, c, readingRounds) }

// resolve runs the rounds. Each sees the interpretation that the findings so far give.
func resolve(source *layout.Table, context Context, rounds []round) *Table {
	first := &Table{Table: source, Context: context, Findings: make([][]Finding, len(source.Columns))}
	for i, cells := range readCells(source, context.Keys) {
		c := Column{Index: i, heading: &source.Columns[i], cells: cells}
		c.Unit, c.hasLetteredSides = unitOf(c), isHeaded(source, "A") && isHeaded(source, "C")
		_, c.Mapped = context.Mappings[i]
		first.Columns = append(first.Columns, c)
	}
	first.evidence = newEvidence(first)
	first.record(mappingName, byUser, mappings(first))
	t := first.decide()
	for _, r := range rounds {
		for _, h := range r.heuristics {
			first.record(h.name, r.rank, h.propose(t))
		}
		t = first.decide()
	}
	return t
}

// unitOf is the unit of a column's heading, or else of its cells. "20 MHz" under Mode is a name, and has none.
func unitOf(c Column) words.Unit {
	h := c.heading
	isText := !h.IsAboutAQuantity() && (h.Meets(words.Names) || h.Says(words.Remark))
	inCells, found := c.cells.unit()
	holdsLevels := inCells.Dimension&(printed.Power|printed.Gain) != 0 && !h.Says(words.Remark, words.Mode)
	if found && h.Unit.Dimension == printed.Bare && (!isText || holdsLevels) {
		return words.Unit{Unit: inCells, Spelling: h.Unit.Spelling}
	}
	return h.Unit
}

func mappings(t *Table) (found []Finding) {
	for _, c := range t.Columns {
		m, isMapped := t.Mappings[c.Index]
		if !isMapped {
			continue
		}
		f := c.is(m.use, fmt.Sprintf("%q is mapped", m.Address))
		if m.spelling != "" {
			unit, known := printed.UnitOf(m.spelling)
			if !known {
				unit = printed.NoUnit // the key's own parser knows it
			}
			f.Unit = &words.Unit{Unit: unit, Spelling: m.spelling}
		}
		found = append(found, f)
	}
	return found
}

// Apart gives the chains of this mapping a sum of their own, if it names several columns.
func (m Mapping) Apart(id int) Mapping {
	if m.use.Chains != 0 {
		m.use.Chains = -2 - id
	}
	return m
}

func (t *Table) record(heuristic string, r rank, findings []Finding) {
	for _, f := range findings {
		f.Heuristic, f.rank = heuristic, r
		for _, i := range f.Columns {
			t.Findings[i] = append(t.Findings[i], f)
		}
	}
}

// decide makes one interpretation of all findings so far. It is the only place that gives a column a meaning.
func (t *Table) decide() *Table {
	out := *t
	out.Columns, out.IsOwn = slices.Clone(t.Columns), true
	for i := range out.Columns {
		c := &out.Columns[i]
		use, unit := winners(t.Findings[i])
		c.Use = unknown("it holds numbers, and its heading is not understood")
		for _, f := range t.Findings[i] {
			c.Traits |= f.Traits
			if f.rank == byUnit && f.Use != nil {
				c.byUnit = *f.Use
			}
		}
		if unit != nil {
			c.Unit = *unit.Unit
		}
		if use != nil {
			c.Use = *use.Use
			c.isOpen = use.rank == byWords && !use.isDecisive && c.Role != Input && c.byUnit.Role == Input
		}
		out.addQuestions(*c, use, unit)
		out.IsOwn = out.IsOwn && (c.heading.Key != "" || c.Role == LeftOut && !c.isOpen)
	}
	out.IsOwn = out.IsOwn && len(out.Columns.Inputs(NameKey)) == 1
	out.evidence = t.evidence.forInterpretation(&out)
	return &out
}

// winners picks the finding that gives the use, and the one that gives the unit.
// Between two words the more cautious role wins, so their order does not matter.
func winners(findings []Finding) (use, unit *Finding) {
	for i := range findings {
		f := &findings[i]
		isLessCautious := use != nil && f.Use != nil && f.rank == byWords && use.rank == byWords && f.Use.Role <= use.Use.Role
		if f.Use != nil && (use == nil || f.rank >= use.rank) && !isLessCautious {
			use = f
		}
		if f.Unit != nil && (unit == nil || f.rank >= unit.rank) {
			unit = f
		}
	}
	return use, unit
}

func (t *Table) addQuestions(c Column, winners ...*Finding) {
	for _, f := range winners {
		if f != nil && f.Question != nil && !slices.Contains(t.Questions, f.Question) {
			t.Questions = append(t.Questions, f.Question)
		}
	}
	if c.isOpen {
		t.Questions = append(t.Questions, wordAlone(c))
	}
}

// wordAlone is the rule that a word may leave out a column only if reading it could not raise the exposure.
func wordAlone(c Column) *Question {
	q := &Question{
		Text:    fmt.Sprintf("the heading suggests that this is not an input (%v), but nothing in the table confirms that", c.Use),
		Columns: []int{c.Index},
		Answers: []Answer{{Label: "It is not an input", Use: c.Use}, {Label: "It is the " + c.byUnit.String(), Use: c.byUnit}},
	}
	if c.byUnit.Is(DistanceKey) {
		q.Policy = WorseForVerdict
	}
	return q
}

// Answered gives the columns as they are under an answer to each question.
func (t *Table) Answered(choices []int) Columns {
	columns := slices.Clone(t.Columns)
	for i, q := range t.Questions {
		for _, at := range q.Columns {
			if choices[i] > 0 {
				columns[at].Meaning = columns[at].Under(q.Answers[choices[i]])
			}
		}
	}
	return columns
}

// Under is the meaning of a column under an answer.
func (c Column) Under(a Answer) Meaning {
	c.Use = a.Use
	if a.Unit != nil {
		c.Unit = *a.Unit
	}
	return c.Meaning
}

// Decided reports whether a finding gave a column its use or its unit.
func (t *Table) Decided(column, finding int) bool {
	use, unit := winners(t.Findings[column])
	f := &t.Findings[column][finding]
	return f == use || f == unit || f.Traits != 0
}
