package calc

import (
	"cmp"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// transmitter assesses a source. Where no one method serves its band, it tries the band in parts,
// each at the full power.
func (a *assessor) transmitter(s rule.Source) *result.Transmitter {
	whole := a.whole(s)
	isServed := whole.Verdict == result.Compliant && (whole.Term != nil || a.groups == nil)
	isMeasured := s.Input.Readings != nil || whole.Criteria != nil // readings do not say in which part they were taken
	if isServed || isMeasured || whole.Verdict == result.ExceedsLimit {
		return whole
	}
	bands := a.partsOf(s)
	if len(bands) < 2 {
		return whole
	}
	inParts := a.inParts(s, bands)
	switch {
	case inParts.Verdict == result.Compliant && (whole.Verdict != result.Compliant || inParts.Term != nil):
		return inParts
	case inParts.Verdict == whole.Verdict && whole.Verdict != result.Compliant && slices.ContainsFunc(inParts.Parts, isReported):
		return inParts // it shows what the reported value leaves to do
	}
	return whole
}

func isReported(p result.Part) bool { return p.Basis != nil && p.Basis.Kind == result.ReportedKind }

// partsOf cuts a source's band at the edges of the methods in force.
func (a *assessor) partsOf(s rule.Source) (parts []quantity.Band) {
	band := s.Input.Band
	var edges []quantity.Frequency
	for _, m := range a.methods(s) {
		if !m.Takes(s) || m.NeedsWholeBand {
			continue
		}
		reach := m.Range
		if m.Key != "" { // its range may depend on who is exposed
			reach = cmp.Or(m.State(s.Condition).Range, reach)
		}
		for _, edge := range []quantity.Frequency{reach.Low, reach.High} {
			if band.Low < edge && edge < band.High {
				edges = append(edges, edge)
			}
		}
	}
	slices.Sort(edges)
	low := band.Low
	for _, edge := range append(slices.Compact(edges), band.High) {
		parts, low = append(parts, quantity.Band{Low: low, High: edge}), edge
	}
	return parts
}

// inParts needs each part cleared. The transmitter is in one part at a time, so its term is the highest of theirs.
func (a *assessor) inParts(s rule.Source, bands []quantity.Band) *result.Transmitter {
	t := &result.Transmitter{Input: s.Input, Distance: s.Distance, Portable: a.portable(s), Power: s.Power, Verdict: result.Compliant}
	lacksTerm := false
	for _, band := range bands {
		input, source := *s.Input, s
		input.Band, source.Input, source.IsPart = band, &input, true
		part := a.whole(source)
		for _, c := range part.Checks {
			c.Part, c.MaxGain = &band, nil // that gain would not hold for the other parts
		}
		t.Checks, t.Hold, t.Verdict = append(t.Checks, part.Checks...), cmp.Or(t.Hold, part.Hold), worst(t.Verdict, part.Verdict)
		t.Parts = append(t.Parts, result.Part{Band: band, Verdict: part.Verdict, Basis: basis(part, false)})
		for _, skipped := range part.Skipped {
			if part.Verdict != result.Compliant && !slices.Contains(t.Skipped, skipped) {
				t.Skipped = append(t.Skipped, skipped)
			}
		}
		lacksTerm = lacksTerm || part.Term == nil
		if !lacksTerm {
			t.Term = higherOfParts(t.Term, part.Term)
			t.Term.Transmitter = t
		}
	}
	if lacksTerm {
		t.Term = nil
	}
	return t
}

// higherOfParts keeps the ratios for nerve stimulation of both.
func higherOfParts(a, b *result.Term) *result.Term {
	if a == nil {
		return b
	}
	term := higher(a, b)
	term.StimulationE, term.StimulationH = greater(a.StimulationE, b.StimulationE), greater(a.StimulationH, b.StimulationH)
	return term
}

func worstPart(parts []result.Part) result.Part {
	worst := parts[0]
	for _, p := range parts[1:] {
		isHigher := worst.Basis != nil && (p.Basis == nil || p.Basis.Ratio.Value() > worst.Basis.Ratio.Value())
		if p.Verdict.Worse(worst.Verdict) || p.Verdict == worst.Verdict && isHigher {
			worst = p
		}
	}
	return worst
}
