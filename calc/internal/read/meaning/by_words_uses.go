package meaning

import (
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	p "github.com/rfexhibit/rfexhibit/calc/internal/printed"
	w "github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// These are the longer tests of the rules in by_words.go.

func useOfDistance(c Column) Use {
	isCalculated := saysLimit(c) || c.Says(w.Calculated, w.Safe, w.Needed, w.Exposure, w.Result, w.Allowed)
	switch {
	case c.Says(w.Foreign, w.Unrelated):
		return leftOut("not the distance from people")
	case isCalculated, !c.Says(w.Distance, w.Separation):
		return result(claim.MinDistance)
	}
	return input(DistanceKey)
}

func useOfSAR(c Column) Use {
	const tenGrams = 10
	switch {
	case saysLimit(c):
		return result(claim.Limit)
	case c.Says(w.Calculated) && !c.Says(w.Measured, w.Reported):
		return result(claim.EstimatedSAR)
	case c.heading.Grams == tenGrams, c.Says(w.Extremity):
		return input(TenGramSARKey)
	case c.Says(w.Reported, w.Including):
		return input(SARKey)
	case c.Says(w.Measured):
		return input(MeasuredSARKey)
	}
	return Use{}
}

func useOfBareResult(c Column) Use {
	isOfInput := c.Says(w.Power, w.Distance, w.Frequency, w.Gain, w.EIRP, w.ERP) && !c.Says(w.Density)
	switch {
	case c.Says(w.TuneUp):
	case saysLimit(c) && c.Says(w.Calculated, w.Result):
		return result(claim.ResultOrLimit)
	case saysLimit(c):
		return result(claim.Limit)
	case isOfInput:
	case c.Says(w.Density, w.Result, w.Calculated, w.Exemption, w.Field):
		return result(claim.Result)
	case c.Says(w.SAR, w.Exposure):
		return result(claim.ResultOrLimit)
	case c.Says(w.Verdict):
		return result(claim.Verdict)
	}
	return Use{}
}

// isPlainThreshold reports a heading such as "Pth (mW)" or "Exemption limit (W)", which never stands over a lab's own power.
func isPlainThreshold(c Column) bool {
	namesTheRule := c.Says(w.Threshold) || c.Says(w.Limit) && c.Says(w.Exemption, w.SAR, w.Exposure)
	namesTheRule = namesTheRule || c.heading.Grams > 0 && !c.Says(w.Power)
	namesAPower := saysItsOwnPower(c) || c.Says(w.Maximum, w.Peak, w.Conducted, w.Average) || c.Says(w.Power) && !c.Says(w.Exemption, w.SAR)
	return namesTheRule && !namesAPower && !c.Unit.InDecibels() && c.isIn(p.Power)
}

var twoThings = lazy.Compile(`(?i)\b(?:and|or)\b|,`)

// isOfTwo reports a heading such as "Max. of P and ERP".
func isOfTwo(c Column) bool { return twoThings.MatchString(c.heading.Text) }

// isNumberOfOne reports "Antenna number", as against "Number of antennas".
func isNumberOfOne(c Column) bool {
	return strings.HasSuffix(strings.ToLower(c.heading.Text), " number")
}

var transmit = lazy.Compile(`(?i)\b(?:tx|transmit)`)

// saysTransmit reports a heading such as "Tx/Rx frequency".
func saysTransmit(c Column) bool { return transmit.MatchString(c.heading.Text) }
