package audit

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/bands"
	"github.com/rfexhibit/rfexhibit/calc/product"
)

// A sum is checked against the rows that it names, or else against any set of rows.

// term is what a row gives to a sum: from low to high, since a lab adds either its own rounded value or the exact one.
type term struct {
	*product.Transmitter
	value, low, high float64
}

func (a term) plus(b term) term {
	return term{value: a.value + b.value, low: a.low + b.low, high: a.high + b.high}
}

func (r *Report) addSums(p *product.Product, findings [][]finding) {
	const most = 200
	for i := range p.Table.Results.Sums[:min(len(p.Table.Results.Sums), most)] {
		sum := &p.Table.Results.Sums[i]
		terms := termsOf(sum, p, findings)
		if terms == nil && sum.Kind == claim.Ratio {
			terms = ratiosToLimits(sum, p, findings)
		}
		r.add(compareSum(sum, terms), &product.Transmitter{Name: sum.Name})
	}
}

// termsOf gives each row's value in the column of a sum. It gives none if that column is the limit.
func termsOf(sum *claim.Sum, p *product.Product, findings [][]finding) (terms []term) {
	for i, row := range findings {
		for _, f := range row {
			if f.Table != sum.Table || f.Column != sum.Column || f.Kind == claim.Verdict || f.Unreadable || f.ours.isLimit() {
				continue
			}
			low, high := f.Figure.Span()
			t := term{&p.Transmitters[i], f.Figure.Base(), low, high}
			switch f.outcome {
			case agrees:
				t.value, t.low, t.high = f.ours.value, min(t.low, f.ours.value), max(t.high, f.ours.value)
			case differs:
				t.value, t.low, t.high = f.ours.value, f.ours.value, f.ours.value
			}
			terms = append(terms, t)
		}
	}
	return terms
}

// ratiosToLimits serves a table that prints a sum of ratios and no ratios: each is that of the method whose limit its row prints.
func ratiosToLimits(sum *claim.Sum, p *product.Product, findings [][]finding) (terms []term) {
	for i, row := range findings {
		at := slices.IndexFunc(row, func(f finding) bool {
			return f.Table == sum.Table && f.outcome == agrees && f.ours.isLimit() && f.ours.check != nil && !f.ours.subject.lacksGain
		})
		if at >= 0 {
			ratio := row[at].ours.check.Ratio.Value()
			terms = append(terms, term{&p.Transmitters[i], ratio, ratio, ratio})
		} else if len(row) > 0 && row[0].Table == sum.Table {
			return nil
		}
	}
	return terms
}

func compareSum(sum *claim.Sum, terms []term) finding {
	f := finding{Claim: &sum.Claim}
	low, high := sum.Figure.Span()
	fits := func(t term) bool {
		hidesAnExcess := sum.Kind == claim.Ratio && t.value > 1 && sum.Figure.Base() <= 1
		return t.low <= high*(1+tolerance) && t.high >= low*(1-tolerance) && !hidesAnExcess
	}
	var likely term
	var candidates []term
	named := namedTerms(sum.Name, terms)
	switch {
	case sum.Terms != nil:
		for _, printed := range sum.Terms {
			low, high := printed.Span()
			likely = likely.plus(term{value: printed.Number, low: low, high: high})
		}
		candidates = []term{likely}
	case terms == nil:
		f.why = notCalculated
		return f
	case named != nil:
		likely, candidates = oneOfEach(named)
	default:
		likely, candidates = anySet(terms, high*(1+tolerance))
	}
	f.outcome = differs
	at := slices.IndexFunc(append([]term{likely}, candidates...), fits)
	if at > 0 {
		likely = candidates[at-1]
	}
	if at >= 0 {
		f.outcome = agrees
	}
	f.ours = ours{value: likely.value, exponent: 1}
	if sum.Kind == claim.Ratio {
		f.ours.ratio = likely.value
	}
	if !(likely.value > 0) || math.IsInf(likely.value, 0) {
		return finding{Claim: f.Claim, why: notCalculated}
	}
	return f
}

var (
	nameToken   = lazy.Compile(`\pL+|\d+(?:\.\d+)?`)
	wordsOfSums = lazy.Compile(`(?i)^.*[(:]|\).*$|\b(?:totals?|sum|of|ratios?|simultaneous|transmission|worst|case|mpe|band|ghz|g)\b`)
)

// namedTerms lists, for each part of a name such as "WLAN + LTE B5", the rows that it can mean. It is nil unless each part has some.
func namedTerms(name string, terms []term) (groups [][]term) {
	if !strings.Contains(name, "+") {
		return nil
	}
	tokens := func(text string) []string { return nameToken().FindAllString(strings.ToLower(text), -1) }
	for part := range strings.SplitSeq(name, "+") {
		wanted := tokens(wordsOfSums.ReplaceAllString(part, " "))
		byName := func(t term) bool {
			own := tokens(t.Name)
			return wanted != nil && !slices.ContainsFunc(wanted, func(token string) bool { return !slices.Contains(own, token) })
		}
		byKind := func(t term) bool {
			kinds := bands.Families(part)
			return kinds != nil && slices.Equal(kinds, bands.Families(t.Name))
		}
		// One word, such as BT, may also stand for the rows that name the same kind of radio in other words.
		group := slices.DeleteFunc(slices.Clone(terms), func(t term) bool { return !byName(t) && !(len(wanted) == 1 && byKind(t)) })
		if len(group) == 0 {
			return nil
		}
		groups = append(groups, group)
	}
	return groups
}

const mostSets = 20_000

func highestOf(terms []term) term {
	return slices.MaxFunc(terms, func(a, b term) int { return cmp.Compare(a.value, b.value) })
}

// oneOfEach gives the sum of each group's highest row, and the sums of one row from each.
func oneOfEach(groups [][]term) (worst term, all []term) {
	all = []term{{}}
	for _, group := range groups {
		worst = worst.plus(highestOf(group))
		var next []term
		for _, sum := range all {
			for _, t := range group[:min(len(group), mostSets/len(all))] {
				next = append(next, sum.plus(t))
			}
		}
		all = next
	}
	return worst, all
}

// anySet gives the sum of each radio's highest row, and the sums of two or more rows up to some value, the smallest sets first.
func anySet(terms []term, most float64) (worst term, all []term) {
	var total term
	var radios []string
	highest := map[string]term{}
	for _, t := range terms {
		total = total.plus(t)
		radio := t.Radio
		kinds := bands.Families(t.Name)
		if len(kinds) == 1 {
			radio = string(kinds[0]) + bands.WiFiBand(t.Band)
		}
		if highest[radio].Transmitter == nil {
			radios = append(radios, radio)
		}
		if t.value >= highest[radio].value {
			highest[radio] = t
		}
	}
	for _, radio := range radios {
		worst = worst.plus(highest[radio])
	}
	if len(radios) == 1 {
		worst = total
	}
	type set struct {
		term
		next int
	}
	all = []term{total}
	sets := []set{{}}
	for size := 1; len(sets) > 0; size++ {
		var larger []set
		for _, s := range sets {
			for i := s.next; i < len(terms) && len(all)+len(larger) < mostSets; i++ {
				if s.low+terms[i].low <= most {
					larger = append(larger, set{s.plus(terms[i]), i + 1})
				}
			}
		}
		for _, s := range larger {
			if size > 1 {
				all = append(all, s.term)
			}
		}
		sets = larger
	}
	return worst, all
}
