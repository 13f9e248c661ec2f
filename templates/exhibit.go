package templates

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// The types in this file, and all that they hold, are the templates' data.
// Their exported fields are promised: add, but never rename or remove.

type exhibit struct {
	Market    string
	Verdict   result.Verdict
	Standards []text
	Report    report
	Lab       lab
	Style     style
	Product   item
	FCC       fcc
	ISED      ised
	Modules   []module

	Never          text
	AntennaSpacing *quantity.Distance
	SeveralRadios  bool
	Alone          []text // radios that are in no combination
	Restricted     bool   // the declared combinations keep some radios apart

	Public, Occupational, Mobile, Portable bool         // any condition is
	Estimated                              bool         // any sum of a portable condition holds an estimate
	Modular                                bool         // the product is a module for host products
	TableIsUnread                          bool         // a part of the power table holds a power, and could not be read
	Assumptions                            []assumption // of all conditions, each once

	Antennas     *antennaTable // nil without a choice of them
	Measurements *measurements // nil if the file records none
	Power        *powerSection
	Conditions   []*condition
}

// Uses reports whether the exhibit shows a method in any condition.
func (e *exhibit) Uses(id result.Method) bool {
	return slices.ContainsFunc(e.Conditions, func(c *condition) bool {
		return slices.ContainsFunc(c.Methods, func(m *method) bool { return m.Method == id })
	})
}

// HasReadings reports whether any transmitter's fields were measured.
func (e *exhibit) HasReadings() bool {
	return e.Measurements != nil && e.Measurements.Transmitters != nil
}

type item struct {
	Name, Brand, Description            text
	Client, ClientAddress, Manufacturer text
	HardwareVersion, SoftwareVersion    text
	Models                              []text
	Details                             []detail
}

type detail struct{ Label, Value text }

func newItem(p *product.Product) item {
	i := item{
		Name: text(p.Name), Brand: text(p.Brand), Description: text(p.Description), Models: texts(p.Models),
		Client: text(p.Client), ClientAddress: text(p.ClientAddress), Manufacturer: text(p.Manufacturer),
		HardwareVersion: text(p.HardwareVersion), SoftwareVersion: text(p.SoftwareVersion),
	}
	for _, d := range p.Details {
		i.Details = append(i.Details, detail{text(d.Label), text(d.Value)})
	}
	return i
}

type fcc struct {
	ID        text
	Procedure string
}

type ised struct {
	IC, HVIN, FVIN, HMN text
	PMN                 []text
	Issue               int
	InterpolateDistance bool
}

type module struct{ Name, FCCID, IC, Radio text }

func newExhibit(r *result.Product, market product.Market, o Options) *exhibit {
	p := r.Input
	e := &exhibit{
		Market: market.ID, Verdict: r.VerdictIn(market.ID), Standards: texts(market.Standards),
		Report: newReport(p.Report, market, o), Lab: newLab(p, o), Style: newStyle(p.Style, o), Product: newItem(p),
		FCC:     fcc{text(p.FCC.ID), p.FCC.Procedure},
		ISED:    ised{text(p.ISED.IC), text(p.ISED.HVIN), text(p.ISED.FVIN), text(p.ISED.HMN), texts(p.ISED.PMN), p.ISED.Issue, p.ISED.InterpolateDistance},
		Modular: p.Modular, TableIsUnread: p.Table != nil && p.Table.Unread != nil,
		Never: text(p.Simultaneous.Never), AntennaSpacing: p.Simultaneous.AntennaSpacing,
	}
	for _, a := range r.Assessments {
		if a.Market != market.ID {
			continue
		}
		e.add(newCondition(e, a, p))
	}
	e.Antennas = newAntennaTable(p.Antennas, e.Conditions)
	e.Measurements = newMeasurements(p.Report, e.Conditions[0].Transmitters)
	e.Power = newPowerSection(e)
	e.addRadios(p)
	return e
}

// addRadios says how the radios of this market are used together.
func (e *exhibit) addRadios(p *product.Product) {
	radios := e.Conditions[0].Worst
	e.SeveralRadios = len(radios) > 1
	isSold := map[string]bool{}
	for _, t := range radios {
		isSold[string(t.Radio)] = true
	}
	for _, m := range p.Modules {
		if m.Radio == "" || isSold[m.Radio] {
			e.Modules = append(e.Modules, module{text(m.Name), text(m.FCCID), text(m.IC), text(m.Radio)})
		}
	}
	var groups [][]string
	for _, group := range p.Simultaneous.Groups {
		groups = append(groups, slices.DeleteFunc(slices.Clone(group), func(radio string) bool { return !isSold[radio] }))
	}
	if groups != nil {
		e.Alone = alone(radios, groups)
		e.Restricted = !slices.ContainsFunc(groups, func(g []string) bool { return len(g) == len(radios) })
	}
}

func (e *exhibit) add(c *condition) {
	e.Conditions = append(e.Conditions, c)
	e.Public, e.Occupational = e.Public || !c.Occupational, e.Occupational || c.Occupational
	e.Portable, e.Estimated = e.Portable || c.Portable, e.Estimated || c.Portable && slices.ContainsFunc(c.Estimates, func(t *term) bool { return t.Estimated })
	e.Mobile = e.Mobile || c.Category != product.Fixed && slices.ContainsFunc(c.Transmitters, func(t *transmitter) bool { return !t.Portable })
	for _, a := range c.Assumptions {
		if !slices.ContainsFunc(e.Assumptions, func(b assumption) bool { return a.Fact == b.Fact && slices.Equal(a.Transmitters, b.Transmitters) }) {
			e.Assumptions = append(e.Assumptions, a)
		}
	}
}

func alone(radios []*transmitter, groups [][]string) (names []text) {
	together := map[text]bool{}
	for _, radio := range slices.Concat(slices.DeleteFunc(slices.Clone(groups), func(g []string) bool { return len(g) < 2 })...) {
		together[text(radio)] = true
	}
	for _, t := range radios {
		if !together[t.Radio] {
			names = append(names, t.Radio)
		}
	}
	return names
}
