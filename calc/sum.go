package calc

import (
	"fmt"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// combinations lists the radios that transmit together: all of them, unless the file says otherwise.
func combinations(s product.Simultaneous, sources []rule.Source) [][]string {
	var all []string
	present := map[string]bool{}
	for _, source := range sources {
		radio := source.Input.Radio
		if !present[radio] {
			present[radio], all = true, append(all, radio)
		}
	}
	var groups [][]string
	for _, group := range s.Groups {
		groups = append(groups, slices.DeleteFunc(slices.Clone(group), func(radio string) bool { return !present[radio] }))
	}
	if s.Groups == nil && s.Never == "" {
		groups = [][]string{all}
	}
	return slices.DeleteFunc(groups, func(group []string) bool { return len(group) < 2 })
}

// radio is the worst of a radio's transmitters, which take turns.
type radio struct {
	lacksTerm bool // one of its transmitters has none
	exempts   bool // one of its terms is an exemption's

	term, termBesideExemptions, density *result.Term
	strongest                           *result.Transmitter // for a joint exemption
	stimulationE, stimulationH          *w.Figure
	minDistance, reactiveZone           *w.Figure
}

func higher(a, b *result.Term) *result.Term {
	if a == nil || b.Ratio.Value() > a.Ratio.Value() {
		return b
	}
	return a
}

func greater(a, b *w.Figure) *w.Figure {
	if a == nil || b != nil && b.Value() > a.Value() {
		return b
	}
	return a
}

// isDensity reports a term that is itself an exposure in the air, so that a sum of such terms can exceed the limit.
func isDensity(t *result.Term) bool {
	return t.Check.Miss == result.ExceedsLimit && t.Check.Kind != result.ReportedKind
}

func (r *radio) add(rules rule.Procedure, s rule.Source, t *result.Transmitter) {
	if r.strongest == nil || rules.Together != nil && rules.Together.Stronger(t, r.strongest) {
		r.strongest = t
	}
	if t.Term == nil {
		r.lacksTerm = true
		return
	}
	r.term = higher(r.term, t.Term)
	r.stimulationE, r.stimulationH = greater(r.stimulationE, t.Term.StimulationE), greater(r.stimulationH, t.Term.StimulationH)
	if rules.TermBesideExemptions != nil {
		r.exempts = r.exempts || !t.Term.Check.Evaluation
		r.termBesideExemptions = higher(r.termBesideExemptions, rules.TermBesideExemptions(s, t.Term))
	}
	if isDensity(t.Term) {
		r.density = higher(r.density, t.Term)
		r.minDistance, r.reactiveZone = greater(r.minDistance, t.Term.Check.MinDistance), greater(r.reactiveZone, t.Term.Check.ReactiveZone)
	}
}

// sums adds up each combination. Each transmitter is visited once, whatever the groups.
func (a *assessor) sums(sources []rule.Source, transmitters []*result.Transmitter) []*result.Sum {
	if len(a.groups) == 0 {
		return nil
	}
	radios := map[string]*radio{}
	for i, t := range transmitters {
		if radios[t.Input.Radio] == nil {
			radios[t.Input.Radio] = &radio{}
		}
		radios[t.Input.Radio].add(a.rules, sources[i], t)
	}
	var sums []*result.Sum
	seen := map[string]bool{}
	add := func(sum *result.Sum) {
		key := sumKey(sum)
		if !seen[key] {
			sum.Clause = a.rules.SumClause(a.condition, sum.Terms)
			if sum.Exemption != nil {
				sum.Clause = sum.Exemption.Clause
			}
			seen[key], sums = true, append(sums, sum)
		}
	}
	for _, group := range a.groups {
		sum := a.sum(group, radios)
		// Power densities that exceed the limit by themselves still do so beside a term of another kind.
		densities := densitySum(group, radios)
		if sum.Verdict != result.ExceedsLimit && densities != nil && densities.Verdict == result.ExceedsLimit {
			if len(densities.Radios) < len(group) {
				add(sum)
			}
			sum = densities
		}
		add(sum)
	}
	return sums
}

// sumKey is alike for sums of the same radios.
func sumKey(sum *result.Sum) string {
	return strings.Join(slices.Sorted(slices.Values(sum.Radios)), "\n")
}

func (a *assessor) sum(group []string, radios map[string]*radio) *result.Sum {
	sum := &result.Sum{Radios: group, Verdict: result.EvaluationRequired}
	exempts := slices.ContainsFunc(group, func(name string) bool { return radios[name].exempts })
	var strongest []*result.Transmitter
	for _, name := range group {
		r := radios[name]
		strongest = append(strongest, r.strongest)
		switch {
		case r.lacksTerm:
			sum.Lacking = append(sum.Lacking, name)
		case exempts:
			sum.Terms = append(sum.Terms, r.termBesideExemptions)
		default:
			sum.Terms = append(sum.Terms, r.term)
		}
	}
	if sum.Lacking == nil {
		// Terms held to another population's limit show an exemption, not an exposure.
		total(sum, radios, !slices.ContainsFunc(sum.Terms, func(t *result.Term) bool { return t != t.Transmitter.Term }))
	}
	addStimulation(sum, radios)
	if a.rules.Together != nil && sum.Verdict != result.ExceedsLimit && sum.StimulationH == nil {
		sum.Exemption = a.rules.Together.Exempt(strongest)
	}
	if sum.Exemption != nil {
		sum.Verdict = result.Compliant
	}
	return sum
}

// addStimulation adds the shares for nerve stimulation, unsquared, and E apart from H.
func addStimulation(sum *result.Sum, radios map[string]*radio) {
	add := func(field string, share func(*radio) *w.Figure) *w.Figure {
		var shares []w.Expr
		for i, name := range sum.Radios {
			f := share(radios[name])
			if f != nil {
				shares = append(shares, w.Quote(fmt.Sprintf("s_{%s,%d}", field, i+1), f))
			}
		}
		if len(shares) < 2 {
			return nil
		}
		return w.Derive(`\text{sum}_{`+field+`}`, w.Ratio, w.Add(shares...))
	}
	sum.StimulationE = add("E", func(r *radio) *w.Figure { return r.stimulationE })
	sum.StimulationH = add("H", func(r *radio) *w.Figure { return r.stimulationH })
	highest := greater(sum.StimulationE, sum.StimulationH)
	if highest != nil && !w.AtMost(highest.Value(), 1) {
		sum.Verdict = worst(sum.Verdict, result.EvaluationRequired)
	}
}

// densitySum adds only the power densities in a group; nil if there are not two.
func densitySum(group []string, radios map[string]*radio) *result.Sum {
	sum := &result.Sum{}
	for _, name := range group {
		term := radios[name].density
		if term != nil {
			sum.Radios, sum.Terms = append(sum.Radios, name), append(sum.Terms, term)
		}
	}
	if len(sum.Terms) < 2 {
		return nil
	}
	total(sum, radios, true)
	return sum
}

// total adds a sum's terms and gives its verdict.
func total(sum *result.Sum, radios map[string]*radio, ownLimits bool) {
	var ratios, sars []w.Expr
	var distances []*w.Figure
	var zone *w.Figure
	for i, term := range sum.Terms {
		ratios = append(ratios, w.Quote(fmt.Sprintf("r_{%d}", i+1), term.Ratio))
		if term.SAR != nil {
			sars = append(sars, w.Quote(fmt.Sprintf(`\mathrm{SAR_{%d}}`, i+1), term.SAR))
		}
		if isDensity(term) && ownLimits && term.Check.MinDistance != nil {
			distances, zone = append(distances, radios[sum.Radios[i]].minDistance), greater(zone, radios[sum.Radios[i]].reactiveZone)
		}
	}
	sum.Total = w.Derive(`\text{sum}`, w.Ratio, w.Add(ratios...))
	if len(sars) == len(ratios) {
		sum.SAR = w.Derive(`\mathrm{SAR_{total}}`, w.SAR, w.Add(sars...))
	}
	if len(distances) == len(ratios) {
		sum.MinDistance = rule.JointDistance(distances)
		if greater(sum.MinDistance, zone) == zone {
			sum.ReactiveZone = zone
		}
	}
	switch {
	case w.AtMost(sum.Total.Value(), 1):
		sum.Verdict = result.Compliant
	case ownLimits && !slices.ContainsFunc(sum.Terms, func(t *result.Term) bool { return !isDensity(t) }):
		sum.Verdict = result.ExceedsLimit
	default:
		sum.Verdict = result.EvaluationRequired
	}
}
