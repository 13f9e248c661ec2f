package templates

import (
	"cmp"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// powerSection is the transmitters' powers. One whose power depends on the condition has a row for each.
type powerSection struct {
	Rows   []*powerRow
	Worked []*powerRow
	Arrays []*powerRow // whose gain in dBi is worked out from other figures

	Records []*powerRow // with a measured power
	Units   powerCells

	Maxima         bool // every declared power is a tune-up maximum
	FieldStrengths bool // every power is calculated from one
	Directional    bool // any of the Arrays has several antennas

	// Which columns have anything to show.
	Radios, TuneUp, Measured, Gain, Loss, Duty, EIRP, ERP bool

	// Descriptions, each with the transmitters that share it.
	Antennas, Sources, DutyReasons      []*remark
	GainAssumed, DutyRecapped           []text
	ByCondition, Coils, UndeclaredCoils []text
	DutyWithoutReason                   []text

	// The transmitters whose duty factor is that of the worst averaging time, whose gain is weighted
	// by their chains' powers, whose power is not known, and whose power at a loop is not declared.
	Windowed, Weighted, Unknown, Loops []text
}

type powerRow struct {
	*result.Power
	Name, Radio text
	Band        quantity.Band
	Kind        product.Stated
	At          quantity.Distance // of a field strength
	Correlated  bool
	Tolerated   bool // it has a tune-up tolerance
	Cells       powerCells
	Steps       []*result.Figure
}

// powerCells are the columns whose unit stands in the heading.
type powerCells struct{ Frequency, Conducted, EIRP, ERP string }

// Tolerances are the chains' tune-up tolerances, or one if they are all alike.
func (r *powerRow) Tolerances() []*result.Figure { return oneIfAlike(r.TuneUp) }

// Levels are the chains' stated powers, or one if they are all alike.
func (r *powerRow) Levels() []*result.Figure { return oneIfAlike(r.Stated) }

func oneIfAlike(figures []*result.Figure) []*result.Figure {
	if slices.ContainsFunc(figures, func(f *result.Figure) bool { return f.String() != figures[0].String() }) {
		return figures
	}
	return figures[:1]
}

type remark struct {
	Text         text
	Transmitters []text
	All          bool
}

// remarks groups the transmitters by one of their descriptions.
func remarks(transmitters []*transmitter, description func(*product.Transmitter) string) (list []*remark) {
	index := map[string]*remark{}
	for _, t := range transmitters {
		words := description(t.from.Input)
		if words == "" {
			continue
		}
		if index[words] == nil {
			index[words] = &remark{Text: text(words)}
			list = append(list, index[words])
		}
		r := index[words]
		r.Transmitters = append(r.Transmitters, t.Name)
		r.All = len(r.Transmitters) == len(transmitters)
	}
	return list
}

func newPowerSection(e *exhibit) *powerSection {
	all := e.Conditions[0].Transmitters
	s := &powerSection{
		ERP:         slices.ContainsFunc(e.Conditions, restsOnERP),
		Maxima:      !slices.ContainsFunc(all, func(t *transmitter) bool { return len(t.from.Input.Levels) > 0 && !t.from.Input.IsMaximum }),
		Antennas:    remarks(all, antennaBeyondName),
		Sources:     remarks(all, func(t *product.Transmitter) string { return t.Source }),
		DutyReasons: remarks(all, func(t *product.Transmitter) string { return t.DutyReason }),
	}
	for i, t := range all {
		if len(t.from.Input.Levels) == 0 {
			continue
		}
		var inEach []*transmitter
		for _, c := range e.Conditions {
			inEach = append(inEach, c.Transmitters[i])
		}
		s.addRemarks(t)
		if !slices.ContainsFunc(inEach, func(other *transmitter) bool { return other.Power != t.Power }) {
			s.addRow(t, t.Name, slices.ContainsFunc(inEach, func(other *transmitter) bool { return other.Worked }))
			continue
		}
		s.ByCondition = append(s.ByCondition, t.Name)
		for _, each := range inEach {
			s.addRow(each, t.Name+" ("+each.Condition.Name+")", each.Worked)
		}
	}
	s.FieldStrengths = !slices.ContainsFunc(s.Rows, func(r *powerRow) bool { return r.Kind != product.FieldStrength })
	s.fillCells()
	return s
}

func restsOnERP(c *condition) bool {
	return slices.ContainsFunc(c.Methods, func(m *method) bool {
		return slices.ContainsFunc(m.Checks, func(c *check) bool {
			erp := c.Transmitter.Power.ERP
			return erp != nil && (c.Value == erp || slices.Contains(c.Value.Operands(), erp))
		})
	})
}

// antennaBeyondName is a transmitter's antenna, unless its name says as much.
func antennaBeyondName(t *product.Transmitter) string {
	if strings.Contains(strings.ToLower(t.Name), strings.ToLower(t.Antenna)) {
		return ""
	}
	return t.Antenna
}

func (s *powerSection) fillCells() {
	known := func(figure func(*powerRow) *result.Figure) func(*powerRow) *result.Figure {
		return func(r *powerRow) *result.Figure {
			if r.Unknown {
				return nil
			}
			return figure(r)
		}
	}
	var bands []quantity.Band
	for _, row := range s.Rows {
		bands = append(bands, row.Band)
	}
	frequencies, frequencyUnit := bandColumn(bands)
	conducted, conductedUnit := figureColumn(s.Rows, known(func(r *powerRow) *result.Figure { return r.Conducted }))
	eirp, eirpUnit := figureColumn(s.Rows, known(func(r *powerRow) *result.Figure { return r.EIRP }))
	erp, erpUnit := figureColumn(s.Rows, known(func(r *powerRow) *result.Figure { return r.ERP }))
	s.Units = powerCells{frequencyUnit, cmp.Or(conductedUnit, "mW"), cmp.Or(eirpUnit, "mW"), cmp.Or(erpUnit, "mW")}
	for i, row := range s.Rows {
		row.Cells = powerCells{frequencies[i], conducted[i], eirp[i], erp[i]}
	}
}

// loopsBelow is the frequency under which a product's antenna is taken to be a loop.
const loopsBelow = 30 * quantity.Megahertz

func (s *powerSection) addRow(t *transmitter, name text, isWorked bool) {
	input, p := t.from.Input, t.Power
	row := &powerRow{Power: p, Name: name, Radio: t.Radio, Band: t.Band, Kind: input.Stated, At: input.Levels[0].At, Correlated: input.Correlated}
	if isWorked && !p.Unknown {
		wanted := []*result.Figure{p.Conducted, p.EIRP}
		if s.ERP {
			wanted = append(wanted, p.ERP)
		}
		row.Steps = derivation(wanted)
	}
	if row.Steps != nil {
		s.Worked = append(s.Worked, row)
	}
	isOwnRadio := t.Radio == t.Name || input.Option != nil && t.Radio == text(input.Option.Transmitter)
	s.Rows = append(s.Rows, row)
	s.Radios = s.Radios || !isOwnRadio
	row.Tolerated = slices.ContainsFunc(row.TuneUp, func(t *result.Figure) bool { return t.Value() > 0 })
	s.TuneUp, s.Maxima = s.TuneUp || row.Tolerated, s.Maxima && !row.Tolerated
	if row.Measured != nil {
		s.Records = append(s.Records, row)
	}
	s.Measured = s.Measured || row.Measured != nil
	s.Gain = s.Gain || row.Gain != nil
	s.Loss = s.Loss || row.Loss != nil
	s.Duty = s.Duty || row.Duty != nil
	s.EIRP = s.EIRP || row.EIRP != nil
	if row.Gain != nil && row.Gain.Derived() {
		s.Arrays, s.Directional = append(s.Arrays, row), s.Directional || len(row.Gains) > 1
	}
	if row.Weighted {
		s.Weighted = append(s.Weighted, row.Name)
	}
}

func (s *powerSection) addRemarks(t *transmitter) {
	input, p := t.from.Input, t.Power
	switch {
	case p.OfCoil && p.Unknown:
		s.UndeclaredCoils = append(s.UndeclaredCoils, t.Name)
	case p.OfCoil:
		s.Coils = append(s.Coils, t.Name)
	case p.Unknown:
		s.Unknown = append(s.Unknown, t.Name)
	case p.GainAssumed && input.Stated == product.FieldStrength && t.Band.Low < loopsBelow:
		s.GainAssumed, s.Loops = append(s.GainAssumed, t.Name), append(s.Loops, t.Name)
	case p.GainAssumed:
		s.GainAssumed = append(s.GainAssumed, t.Name)
	}
	if p.Window > 0 {
		s.Windowed = append(s.Windowed, t.Name)
	}
	if p.DutyRecapped {
		s.DutyRecapped = append(s.DutyRecapped, t.Name)
	}
	if p.Duty != nil && input.DutyReason == "" {
		s.DutyWithoutReason = append(s.DutyWithoutReason, t.Name)
	}
}
