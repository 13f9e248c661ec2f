// Package table reads a lab's own table of transmitters, under its own headings.
//
// It finds the heading rows (locate.go), reads each heading's words and unit
// (heading.go, vocabulary.go), gives the column a meaning (classify.go), lets
// the cells confirm or settle that (settle.go), and then turns each row into a
// transmitter's keys and claims (row.go). A column that could bear on a result
// and is not understood is an error: nothing is guessed.
package table

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/sheet"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Key is a transmitter's key.
type Key struct {
	Name      string
	Headings  []string          // that name it outright, besides its name
	TakesUnit func(string) bool // nil unless it is a quantity
}

// Options is what a product tells the reader.
type Options struct {
	Keys     []Key
	Mappings []Mapping
	Distance *quantity.Distance // the product's, if it has one
	Close    *quantity.Distance // the least of any condition, if that is portable use
}

// Table is a table as it was read.
type Table struct {
	Sheet   string
	Columns []Column
	Rows    []Row
	Faults  []Fault

	Counted  string            // which power counted, in a sentence
	Distance quantity.Distance // that the headings or claims point to; 0 if none
	Unused   []int             // the mappings that fit no column
}

// Column is a column and, in words, how it was read.
type Column struct {
	Letter, Heading, Meaning string
	Guess                    string // for [columns], if it is in doubt
}

// Row is a transmitter.
type Row struct {
	Number int
	Values []Value
	Names  []string // the cells that name it
	Radio  string   // that it shares with the other rows of its mode, if there are any
	Claims []claim.Claim

	IsMaximum bool // its power is headed as a tune-up maximum
}

// Value is the text for one of a transmitter's keys.
type Value struct {
	Key, Text string
	Unit      string // of a bare number
	Cell      string // as messages name it
	Fault     string // why the cell has no value
}

// Fault is an error or a warning.
type Fault struct {
	Row     int
	Cell    string // as messages name it; empty for a whole row or table
	Message string
	Warning bool
}

// reader holds a table while it is read.
type reader struct {
	Options
	Table
	separator rune
	top       int // the number of the heading's first row
	columns   []*column
	rows      []dataRow

	// own is set if every heading is a key's own. Such a table says exactly what it means.
	own bool
}

// column is a column while it is read.
type column struct {
	heading
	meaning
	index  int
	parts  []string // of a heading in several rows
	mapped bool

	takesTolerance bool // a power to which the tolerance column is added
	counts         int  // the rows in which its power counted
	givesGain      bool // as its difference from the conducted power
	compared       bool // as a claim, in some row
	warned         bool // of its cells
}

func (c *column) letter() string { return sheet.ColumnName(c.index) }

func (c *column) label() string {
	if c.text == "" {
		return "column " + c.letter()
	}
	return "column " + c.letter() + " (" + c.text + ")"
}

func (c *column) cell(row int) string { return "row " + strconv.Itoa(row) + ", " + c.label() }

func (c *column) holds(keys ...string) bool { return c.role == input && slices.Contains(keys, c.key) }

// Read finds the one table in a file's sheets, and reads it. After an error it has no rows.
func Read(sheets []sheet.Sheet, o Options) Table {
	r := &reader{Options: o}
	if r.locate(sheets) {
		r.classify()
		r.settle()
		if !r.failed() {
			r.readRows()
		}
		r.describe()
	}
	return r.Table
}

func (r *reader) failed() bool {
	return slices.ContainsFunc(r.Faults, func(f Fault) bool { return !f.Warning })
}

func (r *reader) errorf(row int, cell, format string, args ...any) {
	r.Faults = append(r.Faults, Fault{row, cell, fmt.Sprintf(format, args...), false})
}

func (r *reader) warnf(row int, cell, format string, args ...any) {
	r.Faults = append(r.Faults, Fault{row, cell, fmt.Sprintf(format, args...), true})
}

// warnOnce gives one warning for a column, at the first cell that needs it.
func (r *reader) warnOnce(c *column, row int, format string, args ...any) {
	if !c.warned {
		c.warned = true
		r.warnf(row, c.cell(row), format, args...)
	}
}

// inputs lists the columns that hold some keys.
func (r *reader) inputs(keys ...string) (list []*column) {
	for _, c := range r.columns {
		if c.holds(keys...) {
			list = append(list, c)
		}
	}
	return list
}

func (r *reader) findKey(name string) *Key {
	for i, k := range r.Keys {
		if k.Name == name {
			return &r.Keys[i]
		}
	}
	return nil
}
