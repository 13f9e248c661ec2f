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
	var all []*transmitter
	for _, c := range e.Conditions {
		all = append(all, c.Transmitters...)
	}
	for _, t := range all {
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

// BandsWithoutPower are the bands that PeakPowers lacks, since their radiated power is not known.
func (e *exhibit) BandsWithoutPower() (bands []quantity.Band) {
	for _, t := range e.Conditions[0].Transmitters {
		if (t.Power.PeakEIRP == nil || t.Power.Unknown) && !slices.Contains(bands, t.Band) {
			bands = append(bands, t.Band)
		}
	}
	return bands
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

// Exempt reports whether every transmitter complies by an exemption.
func (e *exhibit) Exempt() bool {
	return !e.hasTransmitter(func(t *transmitter) bool { return !t.Exempt() })
}

// PortableExempt reports whether there are portable transmitters, and each complies by an exemption.
func (e *exhibit) PortableExempt() bool {
	return e.Portable && !e.hasTransmitter(func(t *transmitter) bool { return t.Portable && !t.Exempt() })
}

func (e *exhibit) hasTransmitter(test func(*transmitter) bool) bool {
	return slices.ContainsFunc(e.Conditions, func(c *condition) bool { return slices.ContainsFunc(c.Transmitters, test) })
}

// KeptByUser reports whether the manual must state the condition's distance.
func (c *condition) KeptByUser() bool { return !c.NeedsNoDistance() && !c.Enclosed && !c.Implant }

// NeedsNoDistance reports whether the condition was assessed in contact with the body, or only by methods that ignore the distance.
func (c *condition) NeedsNoDistance() bool {
	dependsOnDistance := func(m *method) bool {
		return !m.Informative && m.Method != result.OneMilliwatt && m.Method != result.LowPower
	}
	isAllPortable := !slices.ContainsFunc(c.Transmitters, func(t *transmitter) bool { return !t.Portable })
	return c.Separation == 0 || isAllPortable && !slices.ContainsFunc(c.Methods, dependsOnDistance)
}

// AtLimbs reports whether the condition was assessed only for the extremities.
func (c *condition) AtLimbs() bool { return c.Extremity && c.Portable }

// KindsOfUse has one condition for each kind of use: the one whose user must keep the greatest distance.
// It serves a text that cannot use the conditions' names, since it is in another language.
func (e *exhibit) KindsOfUse() (kinds []*condition) {
	kept := func(c *condition) quantity.Distance {
		if c.KeptByUser() {
			return c.Separation
		}
		return 0
	}
	for _, c := range e.Conditions {
		i := slices.IndexFunc(kinds, func(other *condition) bool {
			return other.Portable == c.Portable && other.AtLimbs() == c.AtLimbs() && other.Occupational == c.Occupational
		})
		switch {
		case i < 0:
			kinds = append(kinds, c)
		case kept(c) > kept(kinds[i]):
			kinds[i] = c
		}
	}
	return kinds
}
