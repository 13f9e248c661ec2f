package templates

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

type condition struct {
	Exhibit                                   *exhibit
	Name, DistanceReason                      text
	Category                                  product.Category
	Occupational, Extremity, GroundReflection bool
	Implant                                   bool
	Assumptions                               []assumption
	Nearest, Separation                       quantity.Distance // the least and the greatest that were assessed
	Portable                                  bool              // any transmitter is
	Verdict                                   result.Verdict

	Transmitters []*transmitter
	Worst        []*transmitter // one for each radio
	Unsettled    []*transmitter // those that are not compliant
	Methods      []*method
	Gains        []*check // of every power density, for a module or if any transmitter has a radiated limit

	Sums      []*sum
	SumClause string
	Adds      bool    // any of the sums is one of ratios
	Estimates []*term // the terms that need steps of their own
	Remedy    result.Remedy

	Least bool // the distance was calculated, as the shortest at which everything passes
	Zones *result.Zones

	Index     int  // among the exhibit's conditions, from 0
	Enclosed  bool // the product itself keeps the distance
	Capped    bool // any of the Gains has a radiated limit
	allDetail bool
}

// Closing is the exhibit, if this is its last condition and all comply; else nil.
func (c *condition) Closing() *exhibit {
	if c.Index < len(c.Exhibit.Conditions)-1 || c.Exhibit.Verdict != result.Compliant {
		return nil
	}
	return c.Exhibit
}

type transmitter struct {
	Condition   *condition
	Name, Radio text
	Band        quantity.Band
	Distance    quantity.Distance
	Portable    bool
	Power       *result.Power
	Verdict     result.Verdict
	Hold        result.Reason
	Basis       *check
	Others      []*check // the methods in force besides the basis
	Skipped     []skipped
	Parts       []result.Part
	Remedy      result.Remedy
	Worked      bool

	from *result.Transmitter
}

// assumption is an open fact on which a pass depends.
type assumption struct {
	Fact         result.Fact
	Transmitters []text
}

type skipped struct {
	result.Skipped
	Range quantity.Band
}

type sum struct {
	Condition                 *condition
	Number                    int
	Clause                    string
	Radios, Lacking           []text
	Terms                     []*term
	Total, SAR                *result.Figure
	MinDistance, ReactiveZone *result.Figure
	Steps, StimulationSteps   []*result.Figure
	Share                     *result.Figure // the highest of the total and those for nerve stimulation
	Heats                     bool           // its total is above 1
	Exemption                 *result.Exemption
	Verdict                   result.Verdict
}

type term struct {
	Radio, Transmitter text
	Method             result.Method
	Ratio, SAR         *result.Figure
	Estimated, Worked  bool
	Steps              []*result.Figure
}

func newCondition(e *exhibit, a *result.Assessment, p *product.Product) *condition {
	c := &condition{
		Exhibit: e, Name: text(a.Condition.Name), DistanceReason: text(a.Condition.DistanceReason), Category: a.Condition.Category,
		Occupational: a.Condition.Occupational, Extremity: a.Condition.Extremity, GroundReflection: a.Condition.GroundReflection,
		Nearest: a.Separation, Separation: a.Separation, Verdict: a.Verdict, SumClause: a.SumClause, Remedy: a.Remedy,
		Least: a.Condition.Least && a.Verdict == result.Compliant, Zones: a.Zones,
	}
	c.Index, c.Implant, c.Enclosed, c.allDetail = len(e.Conditions), a.Condition.Implant, a.Condition.DistanceBy == "enclosure", p.Report.AllDetail
	for _, assumed := range a.Assumptions {
		view := assumption{Fact: assumed.Fact}
		for _, t := range assumed.Transmitters {
			view.Transmitters = append(view.Transmitters, text(t.Name))
		}
		c.Assumptions = append(c.Assumptions, view)
	}
	radios := map[text]int{}
	for _, from := range a.Transmitters {
		t := newTransmitter(c, from, a.Rules)
		t.Worked = c.allDetail
		c.Transmitters, c.Nearest, c.Portable = append(c.Transmitters, t), min(c.Nearest, t.Distance), c.Portable || t.Portable
		if t.Verdict != result.Compliant {
			c.Unsettled = append(c.Unsettled, t)
		}
		i, seen := radios[t.Radio]
		if !seen {
			radios[t.Radio], c.Worst = len(c.Worst), append(c.Worst, t)
		} else if t.worse(c.Worst[i]) {
			c.Worst[i] = t
		}
	}
	if a.Condition.CategoryInferred && !c.Portable { // it was inferred from a transmitter of another market
		c.Category = product.Mobile
	}
	if !p.Report.Summary {
		c.pickWorked(len(p.Conditions))
	}
	c.addSums(a.Sums)
	c.addMethods(a)
	c.addGains()
	return c
}

func newTransmitter(c *condition, from *result.Transmitter, rules []result.Rule) *transmitter {
	t := &transmitter{
		Condition: c, Name: text(from.Input.Name), Radio: text(from.Input.Radio), Band: from.Input.Band, Distance: from.Distance,
		Portable: from.Portable, Power: from.Power, Verdict: from.Verdict, Hold: from.Hold, Remedy: from.Remedy, Parts: from.Parts, from: from,
	}
	for _, each := range from.Checks {
		view := (&check{Check: each, Transmitter: t, Decides: each == from.Basis})
		if view.Decides {
			t.Basis = view
		} else if !each.Informative && (each.Part == nil || from.Basis != nil && each.Part == from.Basis.Part) {
			t.Others = append(t.Others, view)
		}
	}
	for _, s := range from.Skipped {
		i := slices.IndexFunc(rules, func(r result.Rule) bool { return r.Method == s.Method })
		t.Skipped = append(t.Skipped, skipped{s, rules[i].Range})
	}
	return t
}

// HasReadings reports whether its fields were measured.
func (t *transmitter) HasReadings() bool { return t.from.Readings != nil }

// NeedsMobileDistance reports whether its remedy is a distance at which it would no longer be portable.
func (t *transmitter) NeedsMobileDistance() bool {
	return t.Portable && t.Remedy.Distance >= product.MobileDistance
}

// NeedsMobileDistance is the same for all transmitters together.
func (c *condition) NeedsMobileDistance() bool {
	return c.Portable && c.Remedy.Distance >= product.MobileDistance
}

// Exempt reports whether it complies by an exemption, and not by an evaluation.
func (t *transmitter) Exempt() bool {
	isEvaluated := slices.ContainsFunc(t.Parts, func(p result.Part) bool { return p.Basis != nil && p.Basis.Evaluation })
	return t.Verdict == result.Compliant && t.Basis != nil && !t.Basis.Evaluation && !isEvaluated && !t.fieldsChecked()
}

func (t *transmitter) worse(other *transmitter) bool {
	if t.Verdict != other.Verdict {
		return t.Verdict.Worse(other.Verdict)
	}
	return other.Basis != nil && (t.Basis == nil || t.Basis.Ratio.Value() > other.Basis.Ratio.Value())
}

func (c *condition) addSums(sums []*result.Sum) {
	terms, worked := map[*result.Term]*term{}, map[*result.Transmitter]bool{}
	for _, t := range c.Transmitters {
		worked[t.from] = t.Worked
	}
	for i, from := range sums {
		s := &sum{
			Condition: c, Number: i + 1, Clause: from.Clause, Radios: texts(from.Radios), Lacking: texts(from.Lacking),
			Total: from.Total, SAR: from.SAR, MinDistance: from.MinDistance, ReactiveZone: from.ReactiveZone, Exemption: from.Exemption, Verdict: from.Verdict,
		}
		c.Sums = append(c.Sums, s)
		if s.Exemption != nil {
			s.Total, s.SAR, s.MinDistance = nil, nil, nil
			continue
		}
		c.Adds, s.Steps = true, derivation([]*result.Figure{s.SAR, s.Total})
		s.StimulationSteps, s.Heats = derivation([]*result.Figure{from.StimulationE, from.StimulationH}), s.Total != nil && s.Total.Value() > 1
		s.Share = s.Total
		for _, other := range []*result.Figure{from.StimulationE, from.StimulationH} {
			if s.Share != nil && other != nil && other.Value() > s.Share.Value() {
				s.Share = other
			}
		}
		for _, each := range from.Terms {
			if terms[each] == nil {
				terms[each] = newTerm(each)
				terms[each].Worked = worked[each.Transmitter]
				if terms[each].Steps != nil {
					c.Estimates = append(c.Estimates, terms[each])
				}
			}
			s.Terms = append(s.Terms, terms[each])
		}
	}
}

func newTerm(from *result.Term) *term {
	input, check := from.Transmitter.Input, from.Check
	return &term{
		Radio: text(input.Radio), Transmitter: text(input.Name), Method: check.Method, Ratio: from.Ratio, SAR: from.SAR,
		Estimated: from.SAR != nil && from.SAR != check.Value,
		Steps:     derivation([]*result.Figure{from.Ratio}, append(powers(from.Transmitter.Power), check.Ratio)...),
	}
}
