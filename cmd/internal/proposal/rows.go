package proposal

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/cmd/internal/tomledit"
)

// Rows gives a table's transmitters under the worse answers to its open questions, which typed rows could not keep open.
func (b *Bare) Rows() []product.Transmitter { return cmp.Or(b.Read.Cautious(), b.Read).Transmitters }

// SharedDistance is the distance that every row gives, if there is one.
func SharedDistance(rows []product.Transmitter) *quantity.Distance {
	differs := func(t product.Transmitter) bool { return t.Distance == nil || *t.Distance != *rows[0].Distance }
	if len(rows) == 0 || slices.ContainsFunc(rows, differs) {
		return nil
	}
	return rows[0].Distance
}

// Typed writes a row as a [[transmitter]].
func Typed(t product.Transmitter) string {
	text := "\n[[transmitter]]\n"
	add := func(key string, values ...string) {
		switch {
		case len(values) > 1:
			text += key + " = [" + quoteAll(values) + "]\n"
		case len(values) == 1 && values[0] != "":
			text += key + " = " + tomledit.Quote(values[0]) + "\n"
		}
	}
	add("name", t.Name)
	if t.Radio != t.Name {
		add("radio", t.Radio)
	}
	if t.Band.High > 0 {
		add("frequency", t.Band.String())
	}
	levels, tolerance := withoutTolerance(t.Levels)
	add(string(t.Stated), Levels(levels)...)
	add("tune_up", unlessZero(tolerance.Value, string(tolerance.Unit)))
	add("measured", Levels(t.Measured)...)
	add("gain", Gains(t.Gains)...)
	if len(t.Gains) > 1 {
		text += "correlated = " + strconv.FormatBool(t.Correlated) + "\n"
	}
	add("cable_loss", unlessZero(float64(t.CableLoss), "dB"))
	add("duty_cycle", dutyCycle(t.DutyCycle))
	add("duty_reason", t.DutyReason)
	if t.Distance != nil {
		add("distance", t.Distance.String())
	}
	add("sar", unlessZero(float64(t.SAR), "W/kg"))
	add("sar_10g", unlessZero(float64(t.SAR10gIn(product.Condition{})), "W/kg"))
	if t.RadiatedLimit != nil {
		add("radiated_limit", t.RadiatedLimit.String())
	}
	add("antenna", t.Antenna)
	add("source", t.Source)
	if t.Markets != nil {
		text += "markets = [" + quoteAll(t.Markets) + "]\n"
	}
	return text
}

// withoutTolerance takes out a tolerance that all chains have, so that it stays when a power is typed over.
func withoutTolerance(levels []quantity.Level) ([]quantity.Level, quantity.Tolerance) {
	isOther := func(l quantity.Level) bool {
		return l.Tolerance != levels[0].Tolerance || l.Tolerance.Unit == quantity.Milliwatts
	}
	if levels == nil || slices.ContainsFunc(levels, isOther) {
		return levels, quantity.Tolerance{}
	}
	bare := slices.Clone(levels)
	for i := range bare {
		bare[i].Tolerance = quantity.Tolerance{}
	}
	return bare, levels[0].Tolerance
}

// number drops the binary noise of a calculated value.
func number(v float64) string {
	const digits = 10
	tidy, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'g', digits, 64), 64)
	return strconv.FormatFloat(tidy, 'f', -1, 64)
}

func unlessZero(v float64, unit string) string {
	if v == 0 {
		return ""
	}
	return number(v) + " " + unit
}

// Levels spells powers or field strengths as they are typed.
func Levels(levels []quantity.Level) (texts []string) {
	for _, l := range levels {
		words := []string{number(l.Value), string(l.Unit)}
		if l.Tolerance.Value > 0 {
			words = append(words, "±", number(l.Tolerance.Value), string(l.Tolerance.Unit))
		}
		if l.At > 0 {
			words = append(words, "@", l.At.String())
		}
		texts = append(texts, strings.Join(words, " "))
	}
	return texts
}

// Gains spells gains as they are typed.
func Gains(gains []quantity.Gain) (texts []string) {
	for _, g := range gains {
		texts = append(texts, number(g.Value)+" "+string(g.Unit))
	}
	return texts
}

func dutyCycle(d *quantity.DutyCycle) string {
	switch {
	case d == nil:
		return ""
	case d.Timed:
		return number(d.On) + " s / " + number(d.Of) + " s"
	}
	return number(100*d.On/d.Of) + " %"
}
