// Package limit lets the table reader recognise a rule's limit in a column.
//
// The markets import package product, which imports the reader. So the reader
// cannot call them, and package calc registers their limits here. Without
// them the reader only asks more questions.
package limit

import (
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Limit is a limit or a threshold of any market, in the base unit of its dimension.
type Limit struct {
	Dimension printed.Dimension
	Value     float64
}

var source = func(quantity.Band, quantity.Distance) []Limit { return nil }

// Register must be called while the program starts.
func Register(limits func(quantity.Band, quantity.Distance) []Limit) { source = limits }

// At lists the limits for a band at a distance.
func At(band quantity.Band, distance quantity.Distance) []Limit { return source(band, distance) }
