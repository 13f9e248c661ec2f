package audit

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// A bare table does not always say for which market, at what distance or with what gain its results hold.

// Fit is what the results of one table were found to be for.
type Fit struct {
	Setting
	// Named is set if the user, a title or a heading names its markets. Otherwise its alternatives are different markets.
	Named bool
	// LacksDistance is set if a row gives none. DistanceFits is set if the results show the one that is taken.
	LacksDistance, DistanceFits bool
	// DistanceIsUsual is set if it is the one at which labs calculate such results.
	DistanceIsUsual bool

	columns map[string]*Setting // of a column that is for another market than the rest
}

// Fits holds the fit of each table, and of each section that a title gives to other markets.
type Fits struct {
	All   []*Fit
	byKey map[fitKey]*Fit
}

type fitKey struct {
	table  int
	titled string
}

func keyOf(said *claim.Claim) fitKey { return fitKey{said.Table, strings.Join(said.Titled, " ")} }

// Of is the fit of a result's table.
func (f Fits) Of(said *claim.Claim) *Fit { return f.byKey[keyOf(said)] }

// Setting is what a result is compared under.
func (f Fits) Setting(said *claim.Claim) *Setting {
	fit := f.Of(said)
	return cmp.Or(fit.columns[said.Column], &fit.Setting)
}

// Rules lists all that a fit uses.
func (f *Fit) Rules() []*Rules {
	all := slices.Concat(f.Alternatives...)
	for _, column := range slices.Sorted(maps.Keys(f.columns)) {
		all = append(all, f.columns[column].Alternatives[0]...)
	}
	return all
}

// Find fits each table of a product. The candidates are in order of preference. A market that the user chose leaves only its own.
func Find(p *product.Product, candidates []*Rules, isChosen bool) Fits {
	fits, rows := Fits{byKey: map[fitKey]*Fit{}}, map[fitKey][]int{}
	var order []fitKey
	for i, t := range p.Transmitters {
		for j := range t.Claims {
			key := keyOf(&t.Claims[j])
			if rows[key] == nil {
				order = append(order, key)
			}
			if len(rows[key]) == 0 || rows[key][len(rows[key])-1] != i {
				rows[key] = append(rows[key], i)
			}
		}
	}
	// The work is bounded, however many tables there are.
	sample := min(max(mostTrialRows/max(len(order), 1), 1), trialRows)
	for _, key := range order {
		t := &trial{product: p, key: key, candidates: candidates, isChosen: isChosen}
		for i := range min(len(rows[key]), sample) {
			t.rows = append(t.rows, rows[key][i*len(rows[key])/min(len(rows[key]), sample)])
		}
		fit := t.fit()
		fits.All, fits.byKey[key] = append(fits.All, fit), fit
	}
	return fits
}

const trialRows, mostTrialRows = 24, 240

// trial compares some rows of a table under one setting after another.
type trial struct {
	product    *product.Product
	key        fitKey
	rows       []int
	candidates []*Rules
	isChosen   bool
}

func (t *trial) claims() (all []*claim.Claim) {
	for _, i := range t.rows {
		for j := range t.product.Transmitters[i].Claims {
			said := &t.product.Transmitters[i].Claims[j]
			if keyOf(said) == t.key {
				all = append(all, said)
			}
		}
	}
	return all
}

// run compares the results that pass a test, as if no heading named a market.
func (t *trial) run(rules *Rules, distance quantity.Distance, test func(*claim.Claim) bool) (findings []finding) {
	setting := &Setting{Alternatives: [][]*Rules{{rules}}, Distance: distance, ZeroGain: true}
	for _, i := range t.rows {
		findings = append(findings, compareRow(t.product, i, func(said *claim.Claim) *Setting {
			if keyOf(said) != t.key || said.Kind == claim.Verdict || said.Repeats != nil || !test(said) {
				return nil
			}
			return setting
		})...)
	}
	return findings
}

func anyResult(*claim.Claim) bool { return true }

func count(findings []finding, test func(finding) bool) (n int) {
	for _, f := range findings {
		if test(f) {
			n++
		}
	}
	return n
}

func agreeing(f finding) bool { return f.outcome == agrees }

func (t *trial) fit() *Fit {
	fit := &Fit{}
	allowed := t.allowed(fit)
	t.findDistance(fit, allowed)
	t.findRules(fit, allowed)
	gainless := slices.DeleteFunc(t.run(fit.Alternatives[0][0], fit.Distance, anyResult), func(f finding) bool { return !f.needsGain })
	isTelling := func(f finding) bool { return agreeing(f) && (f.Figure.Number/f.Figure.Step >= 10 || len(t.rows) > 1) }
	fit.ZeroGain = 2*count(gainless, isTelling) > len(gainless)
	t.findOtherMarkets(fit)
	return fit
}

// allowed leaves the markets that a title or a heading names, if any does.
func (t *trial) allowed(fit *Fit) []*Rules {
	var named []string
	for _, said := range t.claims() {
		named = append(append(named, said.Titled...), said.Market)
	}
	allowed := slices.DeleteFunc(slices.Clone(t.candidates), func(r *Rules) bool { return !slices.Contains(named, r.Market) })
	fit.Named = t.isChosen || len(allowed) > 0
	if t.isChosen {
		return t.candidates
	}
	if fit.Named {
		return allowed
	}
	return slices.DeleteFunc(slices.Clone(t.candidates), func(r *Rules) bool { return r.Market == "uk" }) // whose levels are the EU's
}

const (
	portable = 5 * quantity.Millimetre
	mobile   = 20 * quantity.Centimetre
)

// otherDistances are round. One of them is taken only if most rows fit it, with at least two different values.
var otherDistances = []quantity.Distance{10, 15, 20, 25, 30, 40, 50, 100, 150, 250, 300, 400, 500, 1000, 2000}

// atADistance are the results that hold for one distance.
var atADistance = []claim.Kind{claim.PowerDensity, claim.Field, claim.Magnetic, claim.Result, claim.Ratio, claim.Exclusion, claim.Threshold}

func (t *trial) findDistance(fit *Fit, allowed []*Rules) {
	if t.product.Conditions[0].Distance != nil {
		return
	}
	for _, i := range t.rows {
		fit.LacksDistance = fit.LacksDistance || t.product.Transmitters[i].Distance == nil
	}
	if !fit.LacksDistance {
		return
	}
	var isFarField, isExclusion, hasSafeDistance, restsOnDistance bool
	for _, said := range t.claims() {
		dimension := said.Figure.Unit.Dimension
		isFarField = isFarField || dimension&(printed.Density|printed.Electric|printed.Magnetic) != 0
		isExclusion = isExclusion || dimension == printed.Bare && said.Kind != claim.Ratio
		restsOnDistance = restsOnDistance || slices.Contains(atADistance, said.Kind)
		hasSafeDistance = hasSafeDistance || said.Kind == claim.MinDistance
		if said.At > 0 && said.Kind != claim.Limit {
			fit.Distance, fit.DistanceFits = min(cmp.Or(fit.Distance, said.At), said.At), true
		}
	}
	if fit.DistanceFits {
		return
	}
	far, near := t.best(allowed, mobile), t.best(allowed, portable)
	fit.Distance, fit.DistanceIsUsual = mobile, (isFarField || isExclusion) && (restsOnDistance || !hasSafeDistance)
	best, other := far, near
	if points(near) > points(far) || points(near) == points(far) && isExclusion && !isFarField {
		fit.Distance, best, other = portable, near, far
	}
	fit.DistanceFits = 2*(points(best)-points(other)) > len(t.rows)
	if hasSafeDistance && !restsOnDistance {
		fit.DistanceFits = false
	} else if !fit.DistanceFits {
		t.tryOtherDistances(fit, allowed, best)
	}
}

// best gives the findings under the rules that most results agree with.
func (t *trial) best(allowed []*Rules, d quantity.Distance) (best []finding) {
	for i, rules := range allowed {
		findings := t.run(rules, d, anyResult)
		if i == 0 || points(findings) > points(best) {
			best = findings
		}
	}
	return best
}

func (t *trial) tryOtherDistances(fit *Fit, allowed []*Rules, usual []finding) {
	if count(usual, func(f finding) bool { return f.outcome == differs }) < 2 {
		return
	}
	most := count(usual, agreeing)
	for _, d := range append(impliedDistances(usual, fit.Distance), otherDistances...) {
		findings := t.best(allowed, d)
		gained := map[string]map[float64]bool{}
		rows := map[string]int{}
		for i, f := range findings {
			if agreeing(f) && !agreeing(usual[i]) && !f.needsGain {
				if gained[f.Column] == nil {
					gained[f.Column] = map[float64]bool{}
				}
				gained[f.Column][f.Figure.Number] = true
				rows[f.Column]++
			}
		}
		for column, values := range gained {
			if len(values) >= 2 && 2*rows[column] > len(t.rows) && count(findings, agreeing) > most {
				fit.Distance, fit.DistanceFits, most = d, true, count(findings, agreeing)
			}
		}
	}
}

// impliedDistances gives the whole number of centimetres, from 20, at which a power density or a field would be right.
func impliedDistances(findings []finding, tried quantity.Distance) (list []quantity.Distance) {
	const most = 3
	for _, f := range findings {
		isFarField := f.Figure.Unit.Dimension&(printed.Density|printed.Electric) != 0 && !f.ours.isLimit()
		if f.outcome != differs || !isFarField || len(list) == most {
			continue
		}
		d := quantity.Distance(math.Round(tried.In(quantity.Centimetre)/math.Sqrt(f.ours.share(f.Figure)))) * quantity.Centimetre
		if d > mobile && d < 50*quantity.Centimetre && !slices.Contains(list, d) {
			list = append(list, d)
		}
	}
	return list
}

// score puts the limits first, since it is they that differ between markets.
func score(findings []finding) (limits, all int) {
	limits = 2 * count(findings, func(f finding) bool { return agreeing(f) && f.ours.isLimit() && f.Kind != claim.Margin })
	// Of two markets with the same limit, only the FCC states it in mW/cm².
	if slices.ContainsFunc(findings, func(f finding) bool { return agreeing(f) && f.ours.isLimit() && isInItsOwnUnit(f) }) {
		limits++
	}
	return limits, limits + count(findings, agreeing)
}

func points(findings []finding) int {
	_, all := score(findings)
	return all
}

// findRules keeps each named market, or else the markets whose limits fit best, each in its best edition.
func (t *trial) findRules(fit *Fit, allowed []*Rules) {
	limits, scores, best := map[string]int{}, map[*Rules]int{}, map[string]int{}
	for _, rules := range allowed {
		ofLimits, all := score(t.run(rules, fit.Distance, dependsOnRules))
		scores[rules] = all
		limits[rules.Market], best[rules.Market] = max(limits[rules.Market], ofLimits), max(best[rules.Market], all)
	}
	ofMarket := limits
	if slices.Max(slices.Collect(maps.Values(limits))) == 0 {
		ofMarket = best
	}
	if t.showsAnExclusion(allowed, fit.Distance) {
		ofMarket = best
	}
	highest := slices.Max(slices.Collect(maps.Values(ofMarket)))
	var named []*Rules
	for _, rules := range allowed {
		isFirstOfMarket := func(list []*Rules) bool {
			return !slices.ContainsFunc(list, func(other *Rules) bool { return other.Market == rules.Market })
		}
		switch {
		case scores[rules] < best[rules.Market]:
		case fit.Named && isFirstOfMarket(named):
			named = append(named, rules)
		case !fit.Named && ofMarket[rules.Market] == highest && isFirstOfMarket(slices.Concat(fit.Alternatives...)):
			fit.Alternatives = append(fit.Alternatives, []*Rules{rules})
		}
	}
	if fit.Named {
		fit.Alternatives = [][]*Rules{named}
	}
}

// showsAnExclusion reports results that fit the formula of the SAR test exclusion, which only one market has.
func (t *trial) showsAnExclusion(allowed []*Rules, d quantity.Distance) bool {
	isValue := func(f finding) bool { return agreeing(f) && f.ours.isOfExclusion() && !f.ours.isLimit() }
	return slices.ContainsFunc(allowed, func(rules *Rules) bool { return 2*count(t.run(rules, d, dependsOnRules), isValue) > len(t.rows) })
}

func isInItsOwnUnit(f finding) bool {
	check := f.ours.check
	if check == nil || f.Figure.Unit.Dimension&(printed.Density|printed.Electric) == 0 {
		return false
	}
	return check.Limit.Unit() == f.Figure.Unit.Name || f.Figure.Unit.Name == "V/m" && check.Limit.Unit() == "W/m²"
}

// findOtherMarkets finds a second column of limits that names no market, and is right in every row for another one.
func (t *trial) findOtherMarkets(fit *Fit) {
	var columns []string
	for _, said := range t.claims() {
		isLimit := said.Kind == claim.Limit || said.Kind == claim.Threshold
		if isLimit && !slices.Contains(columns, said.Column) {
			columns = append(columns, said.Column)
		}
	}
	if len(columns) < 2 || t.isChosen {
		return
	}
	for _, column := range columns {
		isIt := func(said *claim.Claim) bool { return said.Column == column && said.Market == "" }
		holds := func(rules *Rules) bool {
			findings := t.run(rules, fit.Distance, isIt)
			return count(findings, agreeing) == len(findings)
		}
		mostlyHolds := func(rules *Rules) bool {
			findings := t.run(rules, fit.Distance, isIt)
			return 2*count(findings, agreeing) >= len(findings)
		}
		at := slices.IndexFunc(t.candidates, holds)
		if at < 0 || slices.ContainsFunc(fit.Alternatives[0], mostlyHolds) {
			continue
		}
		other := fit.Setting
		other.Alternatives = [][]*Rules{{t.candidates[at]}}
		if fit.columns == nil {
			fit.columns = map[string]*Setting{}
		}
		fit.columns[column] = &other
		for i := range fit.Alternatives {
			fit.Alternatives[i] = append(fit.Alternatives[i], t.candidates[at])
		}
	}
}
