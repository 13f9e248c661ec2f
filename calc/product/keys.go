package product

import (
	"slices"
	"time"

	"github.com/rfexhibit/rfexhibit/calc/internal/read/bands"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// A key is one entry here. The reader, its suggestions, the manual's tables,
// the schema, the table reader and the editor's form all follow from it.

var fileKeys = []key[reader]{
	table("product", productKeys, func(r *reader, v value) { r.defaults.places = readTable(v, productKeys, r) }).required(),
	repeated("transmitter", transmitterKeys, (*reader).readTransmitter).called("Transmitters").first().
		about("One for each band or mode."),
	table("simultaneous", simultaneousKeys, func(r *reader, v value) { readTable(v, simultaneousKeys, r) }).called("Simultaneous transmission").first().
		about("Unless this says otherwise, all radios are taken to transmit together."),
	table("report", reportKeys, func(r *reader, v value) { readTable(v, reportKeys, r) }).first(),
	table("lab", ownLabKeys, func(r *reader, v value) { readTable(v, ownLabKeys, r) }).first(),
	repeated("condition", conditionKeys, (*reader).readCondition).called("Conditions of use").
		about("For a product that is used in several ways. A value that a condition does not give is taken from the product."),
	repeated("antenna", antennaKeys, (*reader).readAntenna).called("Choice of antennas").
		about("A transmitter with a power and no gain is assessed with each one that covers its band."),
	repeated("module", moduleKeys, (*reader).readModule).called("Certified modules").
		about("Radio modules inside the product."),
	table("charger", chargerKeys, (*reader).readCharger).called("Wireless charger").
		about("For the FCC's conditions on chargers."),
	repeated("fill", fillKeys, (*reader).readFill).called("Values that the table lacks").
		about("Gives the rows of the table a frequency, a gain or any other value that they lack."),
	entry("radios", asTyped(form{name: "table", shape: OpenTable}), "Assigns a radio to each transmitter that has no `radio`, by [patterns](tables.md#radios) of the transmitters' names.",
		(*reader).readRadios).called("Radios by name"),
	entry("columns", asTyped(form{name: "table", shape: OpenTable}), "What the columns of the [power table](tables.md#map-a-column) hold, where their headings do not say.",
		(*reader).readColumns).called("Columns of the table"),
	entry("format", asTyped(form{choices: []string{"1"}}), "The version of this file format. It is optional. A newer version is refused.",
		func(*reader, value) {}), // checked before anything else
	marketTable("fcc", fccKeys),
	marketTable("ised", isedKeys),
}

var reportKeys = []key[reader]{
	entry("number", aText, "The report file number. With several markets, give each its own `report_number`.",
		func(r *reader, v string) { r.Report.Number = v }).called("Report number").first(),
	entry("issued", aDate, "The issue date. It is never filled in automatically.",
		func(r *reader, v time.Time) { r.Report.Issued = v }).called("Issue date").first(),
	entry("standards", someTexts, "The standards in the header box of the FCC exhibit. If there is no FCC exhibit, they are used for the other markets. Default: the standards of the procedure.",
		func(r *reader, v []string) { r.standards = v }),
	entry("paper", oneOf("letter", "a4"), "Default: letter for the FCC and ISED, A4 for the others.",
		func(r *reader, v string) { r.Report.Paper = v }),
	entry("draft", aFlag, "Marks every page as a draft.",
		func(r *reader, v bool) { r.Report.Draft = v }),
	entry("detail", oneOf("worst", "all", "summary"), "Which calculations are shown step by step: the worst-case transmitter of each radio, ten at most (the default); all transmitters; or a summary, which shows steps only for coils and measured fields.",
		func(r *reader, v string) { r.Report.AllDetail, r.Report.Summary = v == "all", v == "summary" }).called("Calculations to show"),
	entry("notes", aProse, "A section after the conclusion.",
		func(r *reader, v string) { r.Report.Notes = v }),
	entry("received", aDate, "When the sample or its documents arrived.",
		func(r *reader, v time.Time) { r.Report.Received = v }).called("Date received"),
	entry("deviations", aProse, "Deviations from the standards, or \"None\".",
		func(r *reader, v string) { r.Report.Deviations = v }),
	entry("tested", someDates, "When the measurements were made: a day, or the first and the last.",
		func(r *reader, v [2]time.Time) { r.Report.FirstTested, r.Report.LastTested = v[0], v[1] }).called("Test dates"),
	entry("uncertainty", aProse, "The measurement uncertainty. It is stated, and not added to any result.",
		func(r *reader, v string) { r.Report.Uncertainty = v }),
	repeated("instrument", instrumentKeys, (*reader).readInstrument).called("Instruments"),
	list("revision", revisionKeys, func(r *reader) *[]Revision { return &r.Report.Revisions }).called("Revisions"),
	list("signatory", signatoryKeys, func(r *reader) *[]Signatory { return &r.Report.Signatories }).called("Signatories").first(),
	list("figure", figureKeys, func(r *reader) *[]Figure { return &r.Report.Figures }).called("Photographs and figures").first(),
}

var revisionKeys = []key[Revision]{
	entry("id", aText, "The revision's name.", func(r *Revision, v string) { r.ID = v }).called("Revision").required(),
	entry("date", aDate, "When it was issued.", func(r *Revision, v time.Time) { r.Date = v }),
	entry("change", aProse, "What changed.", func(r *Revision, v string) { r.Change = v }),
}

var signatoryKeys = []key[Signatory]{
	entry("role", aText, `Such as "Approved by".`, func(s *Signatory, v string) { s.Role = v }).required(),
	entry("name", aText, "May be left blank, to be written in.", func(s *Signatory, v string) { s.Name = v }),
	entry("title", aText, "The signatory's job title.", func(s *Signatory, v string) { s.Title = v }),
	entry("signature", aPath, "A PNG or JPEG picture of the signature. A draft leaves it out.", func(s *Signatory, v Attachment) { s.Signature = v }),
}

var detailKeys = []key[Detail]{
	entry("label", aText, `Such as "Power supply".`, func(d *Detail, v string) { d.Label = v }).required(),
	entry("value", anAddress, "One line, or several.", func(d *Detail, v string) { d.Value = v }).required(),
}

var figureKeys = []key[Figure]{
	entry("file", aPath, "A PNG or JPEG picture.", func(f *Figure, v Attachment) { f.File = v }).required(),
	entry("caption", aText, "Printed under it.", func(f *Figure, v string) { f.Caption = v }),
}

// useKeys are shared by [product] and [[condition]].
var useKeys = []key[use]{
	entry("category", oneOf("portable", "mobile", "fixed"), "By default, a product is portable under 20 cm, and otherwise mobile. A mobile or fixed product needs 20 cm or more.",
		func(u *use, v string) { u.Category = Category(v) }).called("Class of device").first(),
	entry("distance", aSeparation, "The minimum separation distance between an antenna and a person, or `\"least\"` to have it calculated. Required, unless each condition or transmitter has one.",
		func(u *use, v separation) { u.Distance, u.Least = v.distance, v.least }).called("Distance from people").first(),
	entry("distance_reason", aReason, "Why people stay at that distance.",
		func(u *use, v string) { u.DistanceReason = v }).called("Reason for that distance"),
	entry("distance_by", oneOf("enclosure", "user"), "What keeps the distance. If it is the enclosure, the user manual does not need to state a distance. Default: the user.",
		func(u *use, v string) { u.DistanceBy = v }).called("Distance kept by"),
	entry("population", oneOf("general", "occupational"), "Whose limits apply. Default: general.",
		func(u *use, v string) { u.Occupational = v == "occupational" }).called("Who is exposed"),
	entry("exposure", oneOf("body", "extremity", "implant"), "Choose extremity if only hands, wrists, feet or ankles come close. Default: body.",
		func(u *use, v string) { u.Extremity, u.Implant = v == "extremity", v == "implant" }).called("Part of the body"),
}

var productKeys = slices.Concat([]key[reader]{
	entry("name", aText, "The product's name.", func(r *reader, v string) { r.Name = v }).called("Product name").required(),
	entry("model", someTexts, "One model or a list.", func(r *reader, v []string) { r.Models = v }).first(),
	entry("brand", aText, "The brand or trade name.", func(r *reader, v string) { r.Brand = v }),
	entry("hardware_version", aText, "The version of the sample or design that was assessed.", func(r *reader, v string) { r.HardwareVersion = v }),
	entry("software_version", aText, "The version of the sample or design that was assessed.", func(r *reader, v string) { r.SoftwareVersion = v }),
	entry("description", aProse, "What the product is.", func(r *reader, v string) { r.Description = v }),
	entry("client", aText, "The applicant.", func(r *reader, v string) { r.Client = v }).first(),
	entry("client_address", anAddress, "The applicant's address.", func(r *reader, v string) { r.ClientAddress = v }),
	entry("manufacturer", anAddress, "Name and address, if it is not the client.", func(r *reader, v string) { r.Manufacturer = v }),
	entry("modular", aFlag, "The product is a module, so the conclusion gives the maximum antenna gains and the text for the manufacturer of a host product. Default: true if a transmitter has `radiated_limit`.",
		func(r *reader, v bool) { r.Modular = v }).called("Sold as a module"),
}, within(useKeys, func(r *reader) *use { return &r.defaults }), []key[reader]{
	entry("ground_reflection", aFlag, "Multiplies power density by 2.56, for fixed sites.",
		func(r *reader, v bool) { r.defaults.GroundReflection = v }),
	entry("power_table", aPath, "A CSV, TSV or XLSX file of further transmitters: [the lab's own table](tables.md).",
		func(r *reader, v Attachment) { r.powerTable = v }).called("Table of transmitters"),
	entry("sheets", someTexts, "The worksheets of the table to read. Default: every visible one.",
		func(r *reader, v []string) { r.sheets = v }).called("Worksheets to read"),
	entry("encoding", aCodePage, "The code page of this file, the profile and the table, where they are not Unicode. Default: the code page that gives sensible text.",
		func(r *reader, v string) { r.encoding = v }),
	list("detail", detailKeys, func(r *reader) *[]Detail { return &r.Details }).called("Further product information"),
})

var conditionKeys = append([]key[use]{
	entry("name", aText, `Such as "Body worn"; unique.`, func(u *use, v string) { u.Name = v }).required(),
}, useKeys...)

var transmitterKeys = []key[draft]{
	entry("name", aText, "The name of the band or mode. It must be unique in each market.",
		func(t *draft, v string) { t.Name = v }).required().headed("Transmitter"),
	entry("radio", aText, "The transmitters of one radio do not transmit simultaneously. Default: its own name.",
		func(t *draft, v string) { t.Radio = v }).first(),
	entry("frequency", aBand, "One value, a range, or the [name of a band](tables.md#band-names), such as \"LTE B12\".",
		func(t *draft, v bands.Named) { t.Band, t.downlink = v.Uplink, v.Downlink }).required().headed("Freq", "Frequency range"),
	entry("power", byCondition(several(aPower)), "Conducted power. A list has one value for each chain, and they are added in mW. Give one for each condition as `{ Body = \"3 dBm\", Desk = \"20 dBm\" }`.",
		func(t *draft, v perCondition[[]quantity.Level]) { t.setLevels(Conducted, v) }).called("Conducted power").first().headed("Conducted power"),
	entry("eirp", byCondition(listOfOne(aPower)), "Radiated power, which includes the antenna gain. Give one value, or one for each condition.",
		func(t *draft, v perCondition[[]quantity.Level]) { t.setLevels(EIRP, v) }).called("EIRP"),
	entry("erp", byCondition(listOfOne(aPower)), "Radiated power, relative to a half-wave dipole. Give one value, or one for each condition.",
		func(t *draft, v perCondition[[]quantity.Level]) { t.setLevels(ERP, v) }).called("ERP"),
	entry("field_strength", listOfOne(aField), "The field strength, with the distance at which it was measured. It includes the antenna gain.",
		func(t *draft, v []quantity.Level) { t.setLevels(FieldStrength, perCondition[[]quantity.Level]{all: v}) }),
	entry("tune_up", orZero(aTolerance), "Added to the power, EIRP, ERP or field strength. Do not use it if that value already has a ±.",
		func(t *draft, v quantity.Tolerance) { t.tuneUp = v }).called("Tune-up tolerance").first().headed("Tune-up tolerance"),
	entry("measured", several(aPower), "Measured conducted power. It is only printed. A value above the tune-up maximum is an error.",
		func(t *draft, v []quantity.Level) { t.Measured = v }).called("Measured power").headed("Measured power"),
	entry("gain", several(aGain), "Peak gain; a list has one value for each antenna. It is required with a conducted power, if a method needs it and no `[[antenna]]` gives it. "+
		"With a radiated power, it is used only to calculate the conducted power, and the default is 0 dBi.",
		func(t *draft, v []quantity.Gain) { t.Gains = v }).called("Antenna gain").first().headed("Antenna gain"),
	entry("correlated", aFlag, "Whether the antennas carry correlated signals, as in beamforming. Required with a list of gains.",
		func(t *draft, v bool) { t.Correlated = v }),
	entry("cable_loss", orZero(aLoss), "Lowers the EIRP and ERP that follow from conducted power. With a radiated power, it raises the calculated conducted power.",
		func(t *draft, v quantity.Decibels) { t.CableLoss = v }),
	entry("duty_cycle", aDuty, "The part of the time for which it transmits. It must be source-based. Default: 100 %.",
		func(t *draft, v *quantity.DutyCycle) { t.DutyCycle = v }).headed("Duty"),
	entry("duty_reason", aReason, "What in the device enforces the duty cycle. Without it there is a warning.",
		func(t *draft, v string) { t.DutyReason = v }).called("What limits the duty cycle"),
	entry("distance", byCondition(aDistance), "Overrides the distance of the product and of every condition. Give one value, or one for each condition.",
		func(t *draft, v perCondition[*quantity.Distance]) { t.Distance, t.typedDistance = shortest(v), v }),
	entry("sar", byCondition(orZero(aSAR)), "Reported SAR from an existing FCC or ISED evaluation: over 1 g, or over 10 g for extremities. Give one for each condition as `{ Head = \"3.88 W/kg\", Body = \"6.4 W/kg\" }`.",
		func(t *draft, v perCondition[quantity.SAR]) { t.typedSAR = v }).called("Reported SAR"),
	entry("sar_10g", byCondition(orZero(aSAR)), "Reported SAR over 10 g, for the EU, the UK and Australia. The FCC and ISED use it only for extremities. Give one value, or one for each condition.",
		func(t *draft, v perCondition[quantity.SAR]) { t.typedSAR10g = v }).called("Reported SAR over 10 g").neverAColumn(),
	entry("power_density", byCondition(orZero(aDensity)), "Reported power density above 6 GHz, from an existing FCC evaluation of portable use. Give one value, or one for each condition.",
		func(t *draft, v perCondition[quantity.PowerDensity]) { t.typedDensity = v }).called("Reported power density").neverAColumn(),
	repeated("reading", readingKeys, (*draft).readReading).called("Readings"),
	entry("readings", aPath, "A CSV, TSV or XLSX file of [readings](#transmitterreading), one to a row.",
		func(t *draft, v Attachment) { t.readingsFile = v }).called("Table of readings").neverAColumn(),
	table("coil", coilKeys, (*draft).readCoil),
	entry("radiated_limit", aCap, "The radio service's limit on radiated power. It is used to calculate the maximum antenna gain.",
		func(t *draft, v *quantity.RadiatedLimit) { t.RadiatedLimit = v }),
	entry("antenna", aText, "The name or type of its antenna.",
		func(t *draft, v string) { t.Antenna = v }),
	entry("source", aText, "Where the values come from.",
		func(t *draft, v string) { t.Source = v }),
	entry("markets", someMarkets, "The markets that it is sold in. It is left out of the other exhibits. Default: all.",
		func(t *draft, v []string) { t.Markets = v }).called("Sold only in"),
	table("claimed", claimKeys, func(t *draft, v value) { readTable(v, claimKeys, t) }).called("Claimed results"),
}

var antennaKeys = []key[antennaEntry]{
	entry("name", aText, "Added to the name of each transmitter that is assessed with it.", func(a *antennaEntry, v string) { a.Name = v }).required(),
	entry("gain", orZero(aGain), "Peak gain.", func(a *antennaEntry, v quantity.Gain) { a.Gain = v }).required(),
	entry("frequency", aFrequency, "The range that it covers. Default: every band.", func(a *antennaEntry, v *quantity.Band) { a.Band = v }).first(),
	entry("radio", aText, "The one radio that uses it. Default: any.", func(a *antennaEntry, v string) { a.Radio = v }),
	entry("type", aText, `Such as "Dipole".`, func(a *antennaEntry, v string) { a.Type = v }).first(),
	entry("maker", aText, "Who makes it.", func(a *antennaEntry, v string) { a.Maker = v }),
	entry("part", aText, "Its part number.", func(a *antennaEntry, v string) { a.Part = v }),
	entry("cable_loss", orZero(aLoss), "The minimum loss between the transmitter and this antenna.", func(a *antennaEntry, v quantity.Decibels) { a.CableLoss = v }),
	entry("distance", byCondition(aDistance), "Overrides the distance of the transmitter, the product and every condition. Give one value, or one for each condition.",
		func(a *antennaEntry, v perCondition[*quantity.Distance]) {
			a.Distance, a.typedDistance = shortest(v), v
		}),
	entry("markets", someMarkets, "The markets that it is sold in. Default: all.", func(a *antennaEntry, v []string) { a.markets = v }).called("Sold only in"),
}

var moduleKeys = []key[moduleEntry]{
	entry("name", aText, "The module's name.", func(m *moduleEntry, v string) { m.Name = v }),
	entry("fcc_id", anFCCID, "Its FCC ID.", func(m *moduleEntry, v string) { m.FCCID = v }).called("FCC ID"),
	entry("ic", anICNumber, "Its IC number.", func(m *moduleEntry, v string) { m.IC = v }).called("IC number"),
	entry("radio", aText, "The name of the radio whose transmitters give this module's powers.", func(m *moduleEntry, v string) { m.Radio = v }),
}

var simultaneousKeys = []key[reader]{
	entry("groups", asTyped(form{name: "groups", shape: ListOfLists}),
		"The radios that transmit together. A radio in no group transmits alone, with a warning; to confirm that, give it a group of its own.", (*reader).readGroups).called("Radios that transmit together").first(),
	entry("never", aReason, "Why no two radios transmit together.",
		func(r *reader, v string) { r.Simultaneous.Never = v }).called("Or why no radios transmit together").first(),
	entry("antenna_spacing", aDistance, "The minimum distance between antennas, for the 1 mW exemption of several sources.",
		func(r *reader, v *quantity.Distance) { r.Simultaneous.AntennaSpacing = v }),
}
