package proposal

import (
	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Choices are what the user says of a bare table. Each may be empty.
type Choices struct {
	Distance, Market, Procedure string
	Frequency, Gain             string // for the rows that lack one
	GroundReflection            bool
	Sheets                      []string
	Columns                     []Line // of [columns]
	// Answers are fixes that the table's questions offered. They must pass CheckAnswers.
	Answers []product.Fix
	// AsksOfRadios also raises the questions on which rows add up, which an audit does not need.
	AsksOfRadios bool
}

// Line is a key and its value.
type Line struct{ Key, Value string }

// Bare is a table without a product file.
type Bare struct {
	Choices
	// Read is the table as far as it could be read.
	Read *product.Product
	// Audit is nil if it has errors.
	Audit *result.Product
}

// Parse reads and audits a table. The error is a product.Diagnostics.
func Parse(path string, data []byte, c Choices) (*Bare, error) {
	b := &Bare{Choices: c}
	var err error
	b.Read, err = product.ParseTable(path, data, withAnswers(write("settings", c), c.Answers))
	if err == nil {
		b.Audit, err = calc.Audit(b.Read, c.Market, c.Procedure)
	}
	return b, err
}
