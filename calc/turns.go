package calc

import (
	"cmp"
	"slices"

	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Transmitters that take turns count as the worst of them. That is too low if
// one has credit for its idle time, and another can use that time.

// turn is a use of the averaging time: a share of the limit, built up in a share of the time.
type turn struct {
	by          []*product.Transmitter
	ratio, duty float64
}

func turnOf(t *result.Transmitter, ratio float64) turn {
	u := turn{[]*product.Transmitter{t.Input}, ratio, 1}
	if t.Power.Duty != nil {
		u.duty = t.Power.Duty.Value()
	}
	return u
}

// fill gives one averaging time to the strongest turns first.
func fill(turns []turn) (all turn) {
	slices.SortStableFunc(turns, func(a, b turn) int { return cmp.Compare(b.ratio/b.duty, a.ratio/a.duty) })
	for _, u := range turns {
		time := min(u.duty, 1-all.duty)
		if time <= 0 {
			break
		}
		all = turn{append(all.by, u.by...), all.ratio + u.ratio*time/u.duty, all.duty + time}
	}
	return all
}

// sharingAWindow lists transmitters that pass in turns, but not if they all run within one averaging time.
func sharingAWindow(a *result.Assessment) []*product.Transmitter {
	var alone []turn
	terms := map[string][]turn{}
	for _, t := range worstOptions(a.Transmitters) {
		if t.Verdict != result.Compliant {
			continue
		}
		alone = append(alone, turnOf(t, lowestRatio(t)))
		if t.Term != nil {
			terms[t.Input.Radio] = append(terms[t.Input.Radio], turnOf(t, t.Term.Ratio.Value()))
		}
	}
	if !slices.ContainsFunc(alone, func(u turn) bool { return u.duty < 1 }) {
		return nil
	}
	radios := map[string]turn{}
	for radio, turns := range terms {
		radios[radio] = fill(turns)
	}
	// The worst combination takes its turn with every transmitter outside it.
	together, members := turn{duty: 1}, []string(nil)
	for _, sum := range a.Sums {
		if sum.Verdict != result.Compliant || sum.Exemption != nil {
			continue
		}
		ratio := 0.0
		for _, radio := range sum.Radios {
			ratio += radios[radio].ratio
		}
		if ratio > together.ratio {
			together.ratio, members = ratio, sum.Radios
		}
	}
	isMember := map[string]bool{}
	for _, radio := range members {
		together.by, isMember[radio] = append(together.by, radios[radio].by...), true
	}
	outside := slices.DeleteFunc(slices.Clone(alone), func(u turn) bool { return isMember[u.by[0].Radio] })
	for _, shared := range []turn{fill(alone), together, fill(append(outside, together))} {
		if !w.AtMost(shared.ratio, 1) && firstWithDuty(shared.by) != nil {
			return shared.by
		}
	}
	return nil
}

// worstOptions keeps one antenna for each transmitter of the file, since only one is fitted at a time.
func worstOptions(transmitters []*result.Transmitter) (kept []*result.Transmitter) {
	for _, t := range transmitters {
		last := len(kept) - 1
		switch option := t.Input.Option; {
		case option == nil || last < 0 || kept[last].Input.Option == nil || kept[last].Input.Option.Transmitter != option.Transmitter:
			kept = append(kept, t)
		case lowestRatio(t) > lowestRatio(kept[last]):
			kept[last] = t
		}
	}
	return kept
}

// lowestRatio is a transmitter's share of the limit under the method that favours it most.
func lowestRatio(t *result.Transmitter) float64 {
	if t.Parts != nil && t.Basis != nil { // that of its worst part
		return t.Basis.Ratio.Value()
	}
	lowest := 1.0
	for _, c := range t.Checks {
		if !c.Informative {
			lowest = min(lowest, c.Ratio.Value())
		}
	}
	return lowest
}

func firstWithDuty(transmitters []*product.Transmitter) *product.Transmitter {
	for _, t := range transmitters {
		if t.DutyCycle != nil {
			return t
		}
	}
	return nil
}
