package fcc

import (
	"fmt"
	"math"
	"sync"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// The conditions of KDB 680106 D01 v04, under which a charger needs no inquiry to the FCC.
const (
	transferBelow                = 1 * quantity.Megahertz
	mostCoilPower quantity.Power = 15_000
	fieldShare                   = 0.5
	fieldsFrom                   = product.MobileDistance // whatever the distance of use
)

// allSides is four sides and the top.
const allSides = 5

type charger struct {
	*product.Charger
	isCoil map[string]bool // by the transmitter's name
	modes  int             // that were measured, over all coils
	// together is the share of the limit that the field of all coils reaches, for the public and for workers.
	together map[bool]func() float64
}

func newCharger(p *product.Product) *charger {
	c, coils := &charger{Charger: p.Charger, isCoil: map[string]bool{}}, p.ChargingCoils()
	modes := map[[2]string]bool{}
	for _, t := range coils {
		c.isCoil[t.Name] = true
		for _, r := range t.Readings {
			modes[[2]string{t.Name, r.Mode}] = true
		}
	}
	c.modes = len(modes)
	if p.Simultaneous.Never != "" {
		coils = nil
	}
	c.together = map[bool]func() float64{
		false: sync.OnceValue(func() float64 { return jointShare(coils, product.Condition{}) }),
		true:  sync.OnceValue(func() float64 { return jointShare(coils, product.Condition{Occupational: true}) }),
	}
	return c
}

// jointShare adds the fields of coils at different frequencies as the root of their squares.
func jointShare(coils []*product.Transmitter, c product.Condition) float64 {
	var order []string
	worst := map[string]float64{}
	for _, t := range coils {
		if t.Readings == nil || !rule.Overlap(t.Band, measured.Range) {
			continue
		}
		if worst[t.Radio] == 0 {
			order = append(order, t.Radio)
		}
		worst[t.Radio] = max(worst[t.Radio], measured.Check(rule.Source{Input: t, Condition: c}).Ratio.Value())
	}
	share := 0.0
	for _, radio := range order {
		share = math.Hypot(share, worst[radio])
	}
	return share
}

func (c *charger) criteria(s rule.Source, t *result.Transmitter) []result.Criterion {
	if !c.isCoil[s.Input.Name] {
		return nil
	}
	power := result.Criterion{ID: "coil-power", Limit: w.Given("", float64(mostCoilPower)/1000, "W")}
	if c.CoilPower > 0 {
		power.Value, power.Met = w.Given("", float64(c.CoilPower)/1000, "W"), w.AtMost(float64(c.CoilPower), float64(mostCoilPower))
	}
	fields := result.Criterion{ID: "half-limit", Limit: w.Given("", fieldShare, "")}
	read := rule.Find(t, result.MeasuredField)
	if read != nil && rule.ReachIn(s, fieldsFrom) {
		fields.Value = read.Ratio
		joint := c.together[s.Condition.Occupational]()
		if !w.AtMost(joint, read.Ratio.Value()) {
			fields.Value = w.Derive("", w.Ratio, w.N(joint))
		}
		fields.Met = !w.AtMost(fieldShare, fields.Value.Value()) // strictly less
	}
	declaredPortable := s.Condition.Category == product.Portable && !s.Condition.CategoryInferred
	return []result.Criterion{
		{ID: "frequency", Met: s.Input.Band.High < transferBelow, Limit: w.MHz(transferBelow)},
		power,
		{ID: "contact", Met: c.Contact},
		{ID: "mobile", Met: !t.Portable && !declaredPortable},
		fields,
		// Several coils can share the power in several ways, which one mode cannot show.
		{ID: "coils", Met: c.Coils <= 1 || c.modes > 1, Value: w.Given("", float64(c.Coils), "")},
	}
}

// review warns where a pass rests on something about a charger that the file leaves open.
func (c *charger) review(a *result.Assessment) (warnings product.Diagnostics) {
	for _, t := range a.Transmitters {
		read := rule.Find(t, result.MeasuredField)
		if read != nil && c.isCoil[t.Input.Name] && !rule.ReachIn(rule.Source{Input: t.Input}, fieldsFrom) {
			warnings = append(warnings, t.Input.Where("").Warn("readings",
				"KDB 680106 D01 limits the fields of a charger from %v, whatever its distance of use; measure %q at that distance in every position", fieldsFrom, t.Input.Name))
		}
		if read == nil || t.Verdict != result.Compliant {
			continue
		}
		positions := map[string]bool{}
		for _, r := range t.Readings {
			positions[r.Position] = true
		}
		band, at := t.Input.Band, t.Input.Where("")
		// A reader keeps to one frequency; a charger ranges widely.
		likeCharger := band.High > 1.15*band.Low && band.Low < transferBelow || band.High < 10*transferBelow && read.Ratio.Value() >= fieldShare
		switch {
		case c.Charger == nil && likeCharger:
			warnings = append(warnings, at.Warn("further-check", "if %q transfers power, the conditions of KDB 680106 D01 decide whether the FCC must be asked", t.Input.Name).
				Advise("add [charger]").Lacks("charger"))
		case c.isCoil[t.Input.Name] && len(positions) < allSides:
			warnings = append(warnings, at.Warn("readings", "%q was measured at %s, but a charger is measured on four sides and on top; add the readings", t.Input.Name, counted(len(positions))))
		}
	}
	return warnings
}

func counted(positions int) string {
	if positions == 1 {
		return "one position"
	}
	return fmt.Sprint(positions, " positions")
}
