package rule

import (
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Assumption is something that a product file can leave open, and that is then taken in the product's favour.
type Assumption struct {
	Fact result.Fact
	Key  string // the transmitter's key at which the warning stands
	// Warning names it and says what would confirm it. It takes the transmitter's name.
	Warning string
	Answers []product.Fix
	// Otherwise reads a source the other way, and reports whether the assumption is made for it.
	// It may replace the source's input, whose powers are then derived again.
	Otherwise func(Source) (Source, bool)
}

// The assumptions of every market.
const (
	Uncorrelated     result.Fact = "uncorrelated"       // chains with one gain carry uncorrelated signals
	AntennaArray     result.Fact = "antenna-array"      // several gains with one power are an array, not alternatives
	ToleranceOfPower result.Fact = "tolerance-of-power" // a tolerance in per cent beside a field strength is one of power
	OwnDistance      result.Fact = "own-distance"       // a transmitter stays further off than the product
	SeparateWindows  result.Fact = "separate-windows"   // transmitters that do not transmit simultaneously do not share an averaging time
	OneSAR           result.Fact = "one-sar"            // one reported SAR is the highest of all conditions
	OneForAntennas   result.Fact = "one-for-antennas"   // one reported value is the highest of all antennas
	OneDensity       result.Fact = "one-density"        // one reported power density is the highest of all conditions
)
