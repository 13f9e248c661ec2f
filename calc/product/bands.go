package product

import (
	"slices"
	"strconv"

	"github.com/rfexhibit/rfexhibit/calc/internal/read/bands"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// aBand is a frequency, a range, or the name of a band.
var aBand = kind[bands.Named]{aFrequency.form, func(v value) bands.Named {
	_, err := quantity.ParseBand(v.Text)
	if err != nil {
		named, isNamed := bands.Find(v.Text)
		if isNamed && named.Uplink.High > 0 {
			return named
		}
	}
	return bands.Named{Uplink: orZero(aFrequency).read(v)}
}}

// chooseLinks takes the lower range of a named band for a fixed product, which may be a base station. Its limits are the stricter.
func (r *reader) chooseLinks() {
	if !slices.ContainsFunc(r.allUses(), func(u use) bool { return u.Category == Fixed }) {
		return
	}
	for _, t := range r.drafts {
		if t.downlink.High == 0 || t.downlink.Low >= t.Band.Low {
			continue
		}
		fix := func(label string, band quantity.Band) Fix {
			fix := t.fix(label+", "+band.String(), "frequency", strconv.Quote(band.String()))
			if t.inTable {
				fix.Table, fix.Rows = "fill", t.Name
			}
			return fix
		}
		r.report(t.Where("frequency").Warn("question",
			"a fixed product may transmit in the uplink or the downlink of %s; the downlink is used, since its limit is lower", quoted(t.Name)).
			Offer(fix("Downlink", t.downlink), fix("Uplink", t.Band)))
		t.Band = t.downlink
	}
}
