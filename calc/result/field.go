package result

import "github.com/rfexhibit/rfexhibit/calc/quantity"

// Reading is a measured field as an exhibit prints it. A field that was not read is nil.
type Reading struct {
	Position, Mode string
	Distance       quantity.Distance
	E, H           *Figure
}

// FieldCheck is the highest reading of one field, against the strictest limit in the band.
type FieldCheck struct {
	Reading             int // its index among the transmitter's
	Frequency           quantity.Frequency
	Value, Limit, Ratio *Figure
}

// Criterion is a condition that a rule sets besides its limits.
type Criterion struct {
	ID           string // for a charger: "frequency", "coil-power", "contact", "mobile", "half-limit" or "coils"
	Met          bool
	Value, Limit *Figure // nil where it has none, or none was declared
}
