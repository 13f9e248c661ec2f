package calc

import (
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// A key or a procedure is advised only after the product was assessed with it.

// findNeeds names the reported values that would help each transmitter.
func (a *assessor) findNeeds(out *result.Assessment) {
	lacking := lackingRadios(out)
	for i, t := range out.Transmitters {
		needsTerm := t.Term == nil && lacking[t.Input.Radio]
		if t.Verdict == result.EvaluationRequired || t.Verdict == result.Compliant && needsTerm {
			t.Needs = a.needs(a.sources[i], needsTerm)
		}
	}
}

// lackingRadios are those for want of whose term a sum does not pass.
func lackingRadios(a *result.Assessment) map[string]bool {
	lacking := map[string]bool{}
	for _, sum := range a.Sums {
		for _, radio := range sum.Lacking {
			lacking[radio] = lacking[radio] || sum.Verdict != result.Compliant
		}
	}
	return lacking
}

func (a *assessor) needs(s rule.Source, needsTerm bool) (keys []string) {
	supposed := s
	supposed.IsSupposed = true
	with := a.transmitter(supposed)
	if with.Verdict != result.Compliant || needsTerm && with.Term == nil {
		return nil
	}
	for _, m := range a.methods(s) {
		isNew := m.Key != "" && !m.Takes(s)
		if isNew && rule.Find(with, m.ID) != nil {
			keys = append(keys, m.Key)
		}
	}
	return keys
}

// tryOtherProcedure records another procedure under which all of a market's conditions pass, if some do not now.
func (a *assessed) tryOtherProcedure(market string) {
	var failing []*result.Assessment
	setting := ""
	for i, each := range a.assessors {
		if each.market == market && a.Assessments[i].Verdict != result.Compliant {
			failing = append(failing, a.Assessments[i])
		}
	}
	if failing == nil || a.Input.Table != nil && a.Input.Table.Unread != nil {
		return
	}
	for _, each := range a.assessors {
		if each.market != market {
			continue
		}
		if each.rules.Alternative == nil {
			return
		}
		other := *each
		other.rules, setting = each.rules.Alternative.Procedure, each.rules.Alternative.Setting
		if !other.passes(other.sources, true, func(*rule.Source) {}) {
			return
		}
	}
	for _, assessment := range failing {
		assessment.OtherProcedure = setting
	}
}

// warnOfMissingTerms explains a sum that fails although its transmitters pass alone.
func (n *notes) warnOfMissingTerms(a *result.Assessment) {
	lacking := lackingRadios(a)
	for _, t := range a.Transmitters {
		if t.Verdict != result.Compliant || t.Term != nil || !lacking[t.Input.Radio] {
			continue
		}
		var ways []string
		if a.OtherProcedure != "" {
			ways = append(ways, "write "+a.OtherProcedure+" under ["+a.Market+"], if that suits the filing")
		}
		if t.Needs != nil {
			ways = append(ways, "give its reported "+strings.Join(t.Needs, " and "))
		}
		if ways == nil {
			ways = append(ways, "the radios need an evaluation together")
		}
		n.add(t.Input.Where("").Warn("further-check", "%q passes alone, but its method, %s, gives no exposure ratio for a sum; %s",
			t.Input.Name, t.Basis.Method, strings.Join(ways, "; or ")))
	}
}
