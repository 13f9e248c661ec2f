package templates

import (
	"cmp"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// bandTable is a table for a manual: one figure for each band.
type bandTable struct {
	FrequencyUnit string
	Rows          []bandRow
}

type bandRow struct {
	Name      text
	Frequency string
	Figure    *result.Figure
}

func newBandTable(bands []quantity.Band, rows []bandRow) *bandTable {
	if rows == nil {
		return nil
	}
	cells, unit := bandColumn(bands)
	for i := range rows {
		rows[i].Frequency = cells[i]
	}
	return &bandTable{unit, rows}
}

// PeakPowers is the highest EIRP in each band, with no credit for duty cycle; nil if none is known.
func (e *exhibit) PeakPowers() *bandTable {
	var bands []quantity.Band
	var rows []bandRow
	index := map[quantity.Band]int{}
	for _, t := range e.Conditions[0].Transmitters {
		peak := t.Power.PeakEIRP
		at, seen := index[t.Band]
		switch {
		case peak == nil || t.Power.Unknown:
		case !seen:
			index[t.Band], bands, rows = len(rows), append(bands, t.Band), append(rows, bandRow{Figure: peak})
		case peak.Value() > rows[at].Figure.Value():
			rows[at].Figure = peak
		}
	}
	return newBandTable(bands, rows)
}

// GainsAsAssessed reports whether a host is held to the declared gains, since
// the highest ones hold only for a transmitter that is alone and in the far field.
func (e *exhibit) GainsAsAssessed() bool {
	return slices.ContainsFunc(e.Conditions, func(c *condition) bool { return c.Sums != nil || len(c.Gains) < len(c.Transmitters) })
}

// HostGains is the highest gain that a host may use with each transmitter, in every condition; nil if none is known.
func (e *exhibit) HostGains() *bandTable {
	var bands []quantity.Band
	var rows []bandRow
	asAssessed := e.GainsAsAssessed()
	for i, t := range e.Conditions[0].Transmitters {
		gain := t.Power.Gain
		if !asAssessed {
			strictest := slices.MinFunc(e.Conditions, func(a, b *condition) int { return cmp.Compare(a.Gains[i].MaxGain.Value(), b.Gains[i].MaxGain.Value()) })
			gain = strictest.Gains[i].MaxGain
		}
		if gain != nil {
			bands, rows = append(bands, t.Band), append(rows, bandRow{Name: t.Name, Figure: gain})
		}
	}
	return newBandTable(bands, rows)
}
