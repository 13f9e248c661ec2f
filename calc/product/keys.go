package product

import (
	"slices"
	"strconv"

	"github.com/rfexhibit/rfexhibit/calc/internal/tomlfile"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// tables lists the keys of every table; the top of the file is "".
func tables() map[string][]string {
	return map[string][]string{
		"":                 keyNames(fileKeys),
		"report":           keyNames(reportKeys),
		"report.revision":  keyNames(revisionKeys),
		"report.signatory": keyNames(signatoryKeys),
		"report.figure":    keyNames(figureKeys),
		"lab":              keyNames(ownLabKeys),
		"product":          keyNames(productKeys),
		"condition":        keyNames(conditionKeys),
		"transmitter":      keyNames(transmitterKeys),
		"module":           keyNames(moduleKeys),
		"simultaneous":     keyNames(simultaneousKeys),
		"fcc":              keyNames(fccKeys),
		"ised":             keyNames(isedKeys),
		"eu":               keyNames(standardsKeys),
		"uk":               keyNames(standardsKeys),
	}
}

var fileKeys = []key[reader]{
	{"format", func(value, *reader) {}}, // checked before anything else
	{"report", func(v value, r *reader) { readTable(v, reportKeys, &r.Report) }},
	{"lab", func(v value, r *reader) { readTable(v, ownLabKeys, &r.Lab) }},
	{"product", func(v value, r *reader) { r.defaults.places = readTable(v, productKeys, &r.defaults) }},
	{"condition", func(v value, r *reader) { eachTable(v, r.readCondition) }},
	{"transmitter", func(v value, r *reader) { eachTable(v, r.readTransmitter) }},
	{"module", func(v value, r *reader) { eachTable(v, r.readModule) }},
	{"simultaneous", func(v value, r *reader) { readTable(v, simultaneousKeys, &r.Simultaneous) }},
	marketKey("fcc", fccKeys),
	marketKey("ised", isedKeys),
	marketKey("eu", standardsKeys),
	marketKey("uk", standardsKeys),
}

func marketKey(id string, keys []key[Market]) key[reader] {
	return key[reader]{id, func(v value, r *reader) {
		market := Market{ID: id}
		readTable(v, keys, &market)
		r.Markets = append(r.Markets, market)
	}}
}

var reportKeys = []key[Report]{
	{"number", func(v value, r *Report) { r.Number = v.text() }},
	{"issued", func(v value, r *Report) { r.Issued = v.date() }},
	{"standards", func(v value, _ *Report) { v.reader.standards = v.texts() }},
	{"paper", func(v value, r *Report) { r.Paper = v.choice("letter", "a4") }},
	{"draft", func(v value, r *Report) { r.Draft = v.flag() }},
	{"detail", func(v value, r *Report) { r.AllDetail = v.choice("worst", "all") == "all" }},
	{"notes", func(v value, r *Report) { r.Notes = v.prose() }},
	{"revision", func(v value, r *Report) { r.Revisions = entries(v, revisionKeys, "id") }},
	{"signatory", func(v value, r *Report) { r.Signatories = entries(v, signatoryKeys, "role") }},
	{"figure", func(v value, r *Report) { r.Figures = entries(v, figureKeys, "file") }},
}

// entries reads a repeated table, each entry of which needs one key.
func entries[T any](v value, keys []key[T], required string) []T {
	var list []T
	eachTable(v, func(table value) {
		var entry T
		readTable(table, keys, &entry)
		if n := child(table.Node, required); n == nil || n.Kind == tomlfile.String && n.Text == "" {
			table.errorf(`%s is missing; add %[1]s = "…"`, required)
		}
		list = append(list, entry)
	})
	return list
}

var revisionKeys = []key[Revision]{
	{"id", func(v value, r *Revision) { r.ID = v.text() }},
	{"date", func(v value, r *Revision) { r.Date = v.date() }},
	{"change", func(v value, r *Revision) { r.Change = v.prose() }},
}

var signatoryKeys = []key[Signatory]{
	{"role", func(v value, s *Signatory) { s.Role = v.text() }},
	{"name", func(v value, s *Signatory) { s.Name = v.text() }},
	{"title", func(v value, s *Signatory) { s.Title = v.text() }},
}

var figureKeys = []key[Figure]{
	{"file", func(v value, f *Figure) { f.File = v.attachment() }},
	{"caption", func(v value, f *Figure) { f.Caption = v.text() }},
}

var labKeys = []key[Lab]{
	{"name", func(v value, l *Lab) { l.Name = v.text() }},
	{"address", func(v value, l *Lab) { l.Address = v.address() }},
	{"logo", func(v value, l *Lab) { l.Logo = v.attachment() }},
	{"accreditation", func(v value, l *Lab) { l.Accreditation = v.prose() }},
	{"notice", func(v value, l *Lab) { l.Notice = v.prose() }},
	{"templates", func(v value, l *Lab) { l.Templates = v.attachment() }},
	{"fallback_font", func(v value, l *Lab) { l.FallbackFont = v.attachment() }},
}

var ownLabKeys = append(slices.Clone(labKeys),
	key[Lab]{"profile", func(v value, _ *Lab) { v.reader.profile = v.attachment() }})

// useKeys are shared by [product] and [[condition]].
var useKeys = []key[use]{
	{"category", func(v value, u *use) { u.Category = Category(v.choice("portable", "mobile", "fixed")) }},
	{"distance", func(v value, u *use) { u.Distance = v.distance() }},
	{"distance_reason", func(v value, u *use) { u.DistanceReason = v.reason() }},
	{"population", func(v value, u *use) { u.Occupational = v.choice("general", "occupational") == "occupational" }},
	{"exposure", func(v value, u *use) {
		exposure := v.choice("body", "extremity", "implant")
		u.Extremity, u.Implant = exposure == "extremity", exposure == "implant"
	}},
}

var productKeys = append([]key[use]{
	{"name", func(v value, _ *use) { v.reader.Name = v.text() }},
	{"model", func(v value, _ *use) { v.reader.Models = v.texts() }},
	{"description", func(v value, _ *use) { v.reader.Description = v.prose() }},
	{"client", func(v value, _ *use) { v.reader.Client = v.text() }},
	{"client_address", func(v value, _ *use) { v.reader.ClientAddress = v.address() }},
	{"manufacturer", func(v value, _ *use) { v.reader.Manufacturer = v.address() }},
	{"ground_reflection", func(v value, u *use) { u.GroundReflection = v.flag() }},
	{"power_table", func(v value, _ *use) { v.reader.powerTable = v.attachment() }},
	{"encoding", func(v value, _ *use) { v.reader.encoding = v.codePage() }},
}, useKeys...)

var conditionKeys = append([]key[use]{
	{"name", func(v value, u *use) { u.Name = v.text() }},
}, useKeys...)

var transmitterKeys = []key[draft]{
	{"name", func(v value, t *draft) { t.Name = v.text() }},
	{"radio", func(v value, t *draft) { t.Radio = v.text() }},
	{"frequency", func(v value, t *draft) { t.Band = v.band() }},
	{"power", func(v value, t *draft) { t.state(Conducted, measures(v, quantity.ParsePower)) }},
	{"eirp", func(v value, t *draft) { t.stateOne(EIRP, v, quantity.ParsePower) }},
	{"erp", func(v value, t *draft) { t.stateOne(ERP, v, quantity.ParsePower) }},
	{"field_strength", func(v value, t *draft) { t.stateOne(FieldStrength, v, quantity.ParseFieldStrength) }},
	{"tune_up", func(v value, t *draft) { t.tuneUp, _ = measure(v, quantity.ParseTolerance) }},
	{"measured", func(v value, t *draft) { t.Measured = measures(v, quantity.ParsePower) }},
	{"gain", func(v value, t *draft) { t.Gains = measures(v, quantity.ParseGain) }},
	{"correlated", func(v value, t *draft) { t.Correlated = v.flag() }},
	{"cable_loss", func(v value, t *draft) { t.CableLoss, _ = measure(v, quantity.ParseLoss) }},
	{"duty_cycle", func(v value, t *draft) { t.DutyCycle = optional(v, quantity.ParseDutyCycle) }},
	{"duty_reason", func(v value, t *draft) { t.DutyReason = v.reason() }},
	{"distance", func(v value, t *draft) { t.Distance = v.distance() }},
	{"sar", func(v value, t *draft) { t.SAR, _ = measure(v, quantity.ParseSAR) }},
	{"radiated_limit", func(v value, t *draft) { t.RadiatedLimit = optional(v, quantity.ParseRadiatedLimit) }},
	{"antenna", func(v value, t *draft) { t.Antenna = v.text() }},
	{"source", func(v value, t *draft) { t.Source = v.text() }},
}

var moduleKeys = []key[moduleEntry]{
	{"name", func(v value, m *moduleEntry) { m.Name = v.text() }},
	{"fcc_id", func(v value, m *moduleEntry) { m.FCCID = v.fccID() }},
	{"ic", func(v value, m *moduleEntry) { m.IC = v.icNumber() }},
	{"radio", func(v value, m *moduleEntry) { m.Radio = v.text() }},
}

var simultaneousKeys = []key[Simultaneous]{
	{"groups", func(v value, _ *Simultaneous) { v.reader.readGroups(v) }},
	{"never", func(v value, s *Simultaneous) { s.Never = v.reason() }},
	{"antenna_spacing", func(v value, s *Simultaneous) { s.AntennaSpacing = optional(v, quantity.ParseDistance) }},
}

var fccKeys = []key[Market]{
	{"id", func(v value, _ *Market) { v.reader.FCC.ID = v.fccID() }},
	{"procedure", func(v value, _ *Market) { v.reader.FCC.Procedure = v.choice("d04", "d01") }},
	{"also_show", func(v value, _ *Market) {
		for _, item := range v.items() {
			if method := item.choice("sar-exclusion", "mpe", "one-milliwatt", "sar-based", "mpe-based"); method != "" {
				v.reader.FCC.AlsoShow = append(v.reader.FCC.AlsoShow, method)
			}
		}
	}},
}

var standardsKeys = []key[Market]{
	{"standards", func(v value, m *Market) { m.Standards = v.texts() }},
}

var isedKeys = append([]key[Market]{
	{"ic", func(v value, _ *Market) { v.reader.ISED.IC = v.icNumber() }},
	{"hvin", func(v value, _ *Market) { v.reader.ISED.HVIN = v.text() }},
	{"pmn", func(v value, _ *Market) { v.reader.ISED.PMN = v.texts() }},
	{"fvin", func(v value, _ *Market) { v.reader.ISED.FVIN = v.text() }},
	{"hmn", func(v value, _ *Market) { v.reader.ISED.HMN = v.text() }},
	{"issue", func(v value, _ *Market) { v.reader.ISED.Issue, _ = strconv.Atoi(v.choice("6", "5")) }},
	{"interpolate_distance", func(v value, _ *Market) { v.reader.ISED.InterpolateDistance = v.flag() }},
}, standardsKeys...)
