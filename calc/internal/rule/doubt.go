package rule

import "github.com/rfexhibit/rfexhibit/calc/result"

// Doubt is a fact that a product file can leave open, and that is then read in the product's favour.
type Doubt struct {
	Fact result.Fact
	Key  string // the transmitter's key at which the warning stands
	// Warning names the fact and what settles it. It takes the transmitter's name.
	Warning string
	// Otherwise reads a source the other way, and reports whether the fact is open for it.
	// It may replace the source's input, whose powers are then derived again.
	Otherwise func(Source) (Source, bool)
}
