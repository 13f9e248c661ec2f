package product

import (
	"slices"
)

// validate reads the files that the product names, and resolves it.
func (r *reader) validate() {
	for i := range r.uses {
		r.uses[i].inherit(r.defaults)
	}
	if r.profile.Path != "" {
		r.readProfile()
	}
	r.Lab, r.Marks, r.Style = r.lab.Lab, r.lab.marks, r.lab.style
	if r.powerTable.Path != "" {
		data, ok := r.readAttached(r.powerTable)
		if ok {
			r.parseTable(r.powerTable.Path, data)
		}
	} else if r.fills != nil && r.faults == 0 {
		r.report(r.fills[0].at.Warn("unused-key", "this gives values to the rows of a table, and the product has none"))
	}
	r.resolve()
}

// resolve checks the keys against each other.
func (r *reader) resolve() {
	for _, t := range r.drafts {
		before := r.faults
		if t.readingsFile.Path != "" && r.readings <= maxReadings {
			r.readReadings(t)
		}
		if t.Levels == nil && t.Readings == nil && !t.faulty && r.faults == before && r.readings <= maxReadings {
			r.report(t.Where("").Fail("missing-key", "%s has neither a power nor a reading; add one", quoted(t.Name)))
		}
		t.faulty = t.faulty || r.faults > before
	}
	if r.Name == "" && !r.faultAt(r.places["product.name"]) {
		r.report(r.Where("product.name").Fail("missing-key", "the product has no name").
			Advise(`add name = "…" under [product]`).Lacks("product.name"))
	}
	_, hasTable := r.places["product.power_table"]
	if len(r.drafts) == 0 && !((hasTable || r.isForAudit) && r.faults > 0) {
		r.report(r.Where("transmitter").Fail("missing-key", "the product has no transmitter").
			Advise("add a [[transmitter]] with name, frequency, power and gain").Lacks("transmitter"))
	}
	if !r.withinLimits() {
		return
	}
	r.resolveMarkets()
	for _, t := range r.drafts {
		if r.isForAudit { // the market is not known yet, and every row has a verdict
			t.Markets = nil
		}
	}
	r.resolveByCondition()
	r.chooseLinks()
	r.assignRadios()
	r.fitAntennas()
	if r.antennas != nil && !r.withinLimits() {
		return
	}
	radios := r.indexRadios()
	r.resolveGroups(radios)
	r.resolveChains()
	r.resolveModules(radios)
	r.resolveConditions()
	r.checkCapitalWatts()
	r.checkMarkets()
	_, given := r.places["product.modular"]
	if !given {
		r.Modular = slices.ContainsFunc(r.drafts, func(t *draft) bool { return t.RadiatedLimit != nil })
	}
	for _, t := range r.drafts {
		if !t.faulty {
			r.warnOfIdleCorrelation(t)
			r.Transmitters = append(r.Transmitters, t.Transmitter)
		}
	}
	r.checkCharger()
	if r.faults == 0 {
		r.checkInstruments()
		r.checkDocumentControl()
	}
}

// faultAt reports whether a line already has an error, so that one error is not reported twice.
func (r *reader) faultAt(at Place) bool {
	return slices.ContainsFunc(r.Diagnostics, func(d Diagnostic) bool { return !d.Warning && d.File == at.File && d.Line == at.Line })
}
