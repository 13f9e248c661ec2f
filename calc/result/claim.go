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

	// The rest is set only for a claim that disagrees.
	Cause          string            // the slip that reproduces it, if one does
	Error          quantity.Decibels // as a change of power, either way
	Unsafe         bool              // it makes the exposure look lower than it is
	ChangesVerdict bool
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
