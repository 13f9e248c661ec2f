package result

import (
	"cmp"
	"encoding/json"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Claim is someone else's result for a transmitter, beside ours.
type Claim struct {
	Transmitter *product.Transmitter
	Column      string // the table's heading, or the key under claimed
	Place       product.Place

	Claimed, Recomputed ClaimValue
	Unit                string
	Agrees              bool
	// IsSumOverLimit is set for a sum of ratios that is over 1 by our values. A sum's Transmitter has only a name.
	IsSumOverLimit bool

	// The rest is set only for a claim that disagrees.
	Cause          string            // the mistake that reproduces it, if one does
	Error          quantity.Decibels // as a change of power, either way
	Unsafe         bool              // it makes the exposure look lower than it is
	ChangesVerdict bool
}

// Unchecked is someone else's result that could not be compared with ours.
type Unchecked struct {
	Transmitter string // empty for a whole column
	Column      string
	Place       product.Place
	Reason      string
	// Needs is what would let it be checked: "frequency", "gain", "market", or nothing.
	Needs string
}

// Audit is what a bare table's results were taken to be for.
type Audit struct {
	// Markets each have an edition, such as "d01" or "Issue 6", which may be empty.
	Markets, Editions []string
	// MarketIsOpen is set if nothing shows which of them is meant.
	MarketIsOpen bool
	// Distances are those taken for rows that give none. DistanceIsOpen is set if the results do not confirm them.
	Distances      []quantity.Distance
	DistanceIsOpen bool
	// ZeroGain is set if 0 dBi is taken for rows without a gain, since the results fit that.
	ZeroGain bool
	// Lacks says why the verdict is Unknown: "frequency", "gain", "distance", "market", "duty", "use" or "columns".
	Lacks []string
}

// ClaimValue is a figure or a verdict. It is zero where we have nothing to compare.
type ClaimValue struct {
	Text   string   // as it is printed, with its unit
	Number *float64 // nil for a verdict
}

// MarshalJSON writes the number, or else the text, or else null.
func (v ClaimValue) MarshalJSON() ([]byte, error) {
	if v.Number != nil || v.Text == "" {
		return json.Marshal(v.Number)
	}
	return json.Marshal(v.Text)
}

// Disputed lists the claims that disagree, worst first.
func (p *Product) Disputed() []Claim {
	var disputed []Claim
	for _, c := range p.Claims {
		if !c.Agrees {
			disputed = append(disputed, c)
		}
	}
	first := func(a, b bool) int {
		if a == b {
			return 0
		}
		if a {
			return -1
		}
		return 1
	}
	slices.SortStableFunc(disputed, func(a, b Claim) int {
		return cmp.Or(first(a.ChangesVerdict, b.ChangesVerdict), first(a.Unsafe, b.Unsafe), cmp.Compare(b.Error, a.Error))
	})
	return disputed
}
