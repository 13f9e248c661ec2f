// Package claim holds the results that someone else gives for a transmitter.
// They are compared with ours, and never used.
package claim

import (
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Kind is what a claim says that its figure is.
type Kind string

// The kinds. Those in Named can be written in a product file.
const (
	PowerDensity Kind = "power_density"
	Field        Kind = "e_field"
	Power        Kind = "power"
	EIRP         Kind = "eirp"
	ERP          Kind = "erp"
	Limit        Kind = "limit"
	Threshold    Kind = "threshold"
	Ratio        Kind = "ratio"
	Exclusion    Kind = "exclusion"
	MinDistance  Kind = "min_distance"
	Result       Kind = "result" // the value of some check

	ResultOrLimit Kind = "result or limit" // as "MPE" or "S" can head either
	Radiated      Kind = "ERP or EIRP"
	Gain          Kind = "gain"
	Verdict       Kind = "verdict"
	Magnetic      Kind = "h_field"
	Margin        Kind = "margin"
	MaxGain       Kind = "maximum allowed gain"
	EstimatedSAR  Kind = "estimated SAR"
)

// Named describes a kind that can be written in a product file.
type Named struct {
	Kind       Kind
	Dimensions printed.Dimension
	Meaning    string
	Example    string
}

const anyLimit = printed.Density | printed.Electric | printed.Power | printed.SAR | printed.Bare

// AllNamed lists them.
var AllNamed = []Named{
	{PowerDensity, printed.Density, "The power density.", "0.026 mW/cm²"},
	{Field, printed.Electric, "The electric field strength.", "6.41 V/m"},
	{Power, printed.Power, "The conducted power, with tune-up tolerance.", "102.3 mW"},
	{EIRP, printed.Power, "The EIRP.", "21.3 dBm"},
	{ERP, printed.Power, "The ERP.", "82.2 mW"},
	{Limit, anyLimit, "The limit of any method.", "1.0 mW/cm²"},
	{Threshold, anyLimit, "The threshold of an exemption or exclusion.", "2.72 mW"},
	{Ratio, printed.Bare | printed.Share, "The exposure ratio: the result over its limit.", "2.7 %"},
	{Exclusion, printed.Bare, "The value of KDB 447498 D01 §4.3.1 a), rounded or not.", "0.6"},
	{MinDistance, printed.Length, "The distance at which the limit is met.", "3.3 cm"},
	{Result, anyLimit, "The result of any method.", "0.026 mW/cm²"},
}

// Claim is one result.
type Claim struct {
	Kind   Kind
	Column string // a table's heading, or the key
	Text   string // as it was printed
	Figure printed.Figure
	Passes bool // of a verdict

	// Where it stands.
	File  string
	Line  int
	Key   string
	Table int

	// What its heading says that it holds for; each is zero if it says nothing.
	At                    quantity.Distance
	Market                string
	General, Occupational bool
	Extremity             bool
	// Titled are the markets that its table's title names.
	Titled []string

	// Inputs are those of its own row, the likely ones first. They are nil if they are the transmitter's.
	Inputs []Inputs
	// WholeBand is set if its row names a band and gives no frequency, so that it may be for any in that band.
	WholeBand bool
	// BesideUnknown is set if its table has a column of numbers that is not understood, on which it may rest.
	BesideUnknown bool
	// MayBeInput is set if its column is used as an input until a question is answered.
	MayBeInput bool
	// Unreadable is set if its cell is not one number.
	Unreadable bool

	// Repeats are the figures of its row that it may print again in another unit, likeliest first.
	Repeats []float64
	// Lesser are the row's powers that did not count.
	Lesser []Lesser
	// Intermediate is set if it may rest on one of those, since another column holds the final figure.
	Intermediate bool
	// MayBeCap is set if it could be a radio standard's cap on power, and no exposure limit.
	MayBeCap bool
}

// Lesser is a power that is lower than the one that counts.
type Lesser struct {
	Column   string
	Share    float64 // of the power that counts
	Averaged bool    // over time
}

// Inputs are the values of one row of a table.
type Inputs struct {
	Band             quantity.Band     // zero if the row has none
	IsRadiated       bool              // the powers are EIRP
	Nominal, Maximum float64           // in mW, without and with the tolerance
	Gain             float64           // as a factor; 0 if the row has none
	Loss, Duty       float64           // as factors up to 1
	Distance         quantity.Distance // 0 if the row has none
	HasDutyInWords   bool              // which the assessment does not take
}

// Sum is a result for several rows together.
type Sum struct {
	Claim
	Name string // of its row
	// Terms are the ratios that it prints, if it is worked out in a note.
	Terms []printed.Figure
}

// Unchecked is a column of results that belong to no transmitter.
type Unchecked struct {
	Column, Key, Reason string
	Line                int
}

// OfFile is what a file of tables says besides its rows.
type OfFile struct {
	Sums      []Sum
	Unchecked []Unchecked
	Markets   []string // that its titles name
	Edition   string   // of some rules, as a title names it
}
