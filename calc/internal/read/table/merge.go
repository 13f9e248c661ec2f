package table

import (
	"math"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/bands"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/layout"
	m "github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// Rows of different tables that agree in mode and band are one transmitter, with the worst values,
// if the tables are for different markets or if one has only powers. Any others stay apart.

// merge joins such rows.
func (f *File) merge() {
	parts := map[*layout.Part]bool{}
	for _, r := range f.records {
		parts[r.Rows[r.row].Part] = true
		for _, market := range r.markets(r.row) {
			if !slices.Contains(f.Results.Markets, market) {
				f.Results.Markets = append(f.Results.Markets, market)
			}
		}
	}
	if len(parts) < 2 {
		return
	}
	merged := map[*record]bool{}
	whole := slices.DeleteFunc(slices.Clone(f.records), func(r *record) bool { return r.onlyPowers })
	if len(whole) == 0 {
		mergeMarkets(f.records, merged)
	}
	mergeMarkets(whole, merged)
	whole = slices.DeleteFunc(whole, func(r *record) bool { return merged[r] })
	f.mergePowers(whole, merged)
	f.records = slices.DeleteFunc(f.records, func(r *record) bool { return merged[r] })
	f.dropSummaries()
}

// marketsNamed are those of a record's title, or else of its headings.
func (r *record) marketsNamed() (markets []string) {
	markets = r.nearestMarkets(r.row, func(text string) string { return identifier.ReplaceAllString(text, " ") })
	if markets != nil {
		return markets
	}
	for _, c := range r.Columns {
		if c.Role == m.Result && c.Heading().Market != "" && !slices.Contains(markets, c.Heading().Market) {
			markets = append(markets, c.Heading().Market)
		}
	}
	return markets
}

var (
	// An identifier says which module a table is about, and not that it is the same as another.
	identifier   = lazy.Compile(`(?i)\bFCC[ -]?ID\b|\b(?:IC|ISED)(?: ID| No\.?| number)? ?[:：]`)
	genericWords = lazy.Compile(`\b(?:ieee|802\.|tx|mode|wlan|wi-?fi|band|[256](?:[.,]\d)? ?g(?:hz)?\b)`)
	token        = lazy.Compile(`\pL+|\d+`)
)

// mode is alike for the rows of one mode, in whatever table and on whatever channel.
func (r *record) mode() string {
	var texts []string
	for _, part := range r.names[r.row].parts {
		isChannel := part.column.Says(words.Channel) || words.LooksNumeric(part.text)
		if !isChannel || part.column.Is(m.NameKey) {
			texts = append(texts, strings.ToLower(part.text))
		}
	}
	tokens := token().FindAllString(genericWords.ReplaceAllString(strings.Join(texts, " "), " "), -1)
	if slices.Contains(r.families(r.row), bands.Cellular) { // as in "B2" and "Band 2"
		tokens = slices.DeleteFunc(tokens, func(word string) bool { return word == "b" })
	}
	slices.Sort(tokens)
	return strings.Join(slices.Compact(tokens), " ")
}

// sameBand reports rows that can be of one band. A row without a frequency can be of any.
func sameBand(a, b *record) bool {
	return a.band.High == 0 || b.band.High == 0 || bands.Near(a.band, b.band)
}

// gap is how far apart two rows' frequencies lie.
func gap(a, b *record) float64 {
	if a.band.High == 0 || b.band.High == 0 {
		return 0
	}
	return max(float64(a.band.Low-b.band.High), float64(b.band.Low-a.band.High), 0)
}

// nearest lists the candidates of the same band and kind of radio whose frequencies lie closest.
func nearest(r *record, candidates []*record) (found []*record) {
	least := math.Inf(1)
	for _, other := range candidates {
		if !sameBand(r, other) || gap(r, other) > least || r.kind != other.kind && r.kind != "" && other.kind != "" {
			continue
		}
		if gap(r, other) < least {
			least, found = gap(r, other), nil
		}
		found = append(found, other)
	}
	return found
}

func (r *record) findKind() {
	for _, family := range r.families(r.row) {
		r.kind += string(family)
	}
}

func mergeMarkets(records []*record, merged map[*record]bool) {
	byMode, marketsOf := map[string][]*record{}, map[*record][]string{}
	ofPart := map[*layout.Part][]string{}
	for _, r := range records {
		part := r.Rows[r.row].Part
		own, isKnown := ofPart[part]
		if !isKnown {
			own = r.marketsNamed()
			ofPart[part] = own
		}
		if own == nil || r.sold != nil {
			continue
		}
		mode := r.mode()
		r.findKind()
		candidates := slices.DeleteFunc(slices.Clone(byMode[mode]), func(other *record) bool {
			return slices.ContainsFunc(own, func(market string) bool { return slices.Contains(marketsOf[other], market) })
		})
		found := nearest(r, candidates)
		if found == nil {
			byMode[mode], marketsOf[r] = append(byMode[mode], r), own
			continue
		}
		into := found[0]
		into.take(r, true)
		into.isForSeveralMarkets = words.MarketsIn(into.section()) != nil
		merged[r], marketsOf[into] = true, slices.Concat(marketsOf[into], own)
	}
}

// mergePowers gives each row that has only a power to the whole rows of its mode, or else of its kind of radio.
func (f *File) mergePowers(whole []*record, merged map[*record]bool) {
	if len(whole) == 0 || !slices.ContainsFunc(f.records, func(r *record) bool { return r.onlyPowers }) {
		return
	}
	byMode, byKind := map[string][]*record{}, map[string][]*record{}
	kindOf := func(r *record) string {
		return r.kind + "\n" + bands.Distinction(strings.Join(r.names[r.row].cells(), " "))
	}
	for _, r := range whole {
		r.kind = ""
		r.findKind()
		byMode[r.mode()], byKind[kindOf(r)] = append(byMode[r.mode()], r), append(byKind[kindOf(r)], r)
	}
	for _, r := range f.records {
		if !r.onlyPowers || r.sold != nil {
			continue
		}
		r.findKind()
		found := nearest(r, byMode[r.mode()])
		if found == nil && r.kind != "" {
			found = nearest(r, byKind[kindOf(r)])
		}
		for i, into := range found {
			into.take(r, i == 0)
			merged[r] = true
		}
	}
}

// take joins another row into this one.
func (r *record) take(other *record, withResults bool) {
	r.keepOwnInputs(true)
	other.keepOwnInputs(true)
	if withResults {
		r.claims = append(r.claims, other.claims...)
	}
	other.rowUse[other.row] = "joined with " + r.NameRow(r.Rows[r.row])
	if other.cautious != nil || r.cautious != nil {
		r.cautious = new(worst(r.worst(), other.worst(), other.onlyPowers))
		r.worse.Questions = append(r.worse.Questions, other.worse.Questions...)
	}
	r.in = worst(r.in, other.in, other.onlyPowers)
	cover := bands.Cover(r.band, other.band)
	switch {
	case other.given == nil, other.isNamed && r.given != nil:
	case r.given == nil, other.band.High == 0, r.isNamed && !other.onlyPowers:
		r.frequency = other.frequency
	case cover != r.band && r.band.High > 0:
		r.given, r.band = r.calculated(cover.String(), 0), cover
	}
}

func (r *record) worst() inputs {
	if r.cautious != nil {
		return *r.cautious
	}
	return r.in
}

// worst takes the worse of each input. What a list of powers leaves out says nothing.
func worst(a, b inputs, bHasOnlyPowers bool) inputs {
	if b.power == nil {
		return a
	}
	if bHasOnlyPowers {
		b.gain, b.loss, b.duty, b.distance = higher(a.gain, b.gain), a.loss, a.duty, a.distance
		b.sar, b.sar10g = a.sar, a.sar10g
	}
	if a.isRadiated() != b.isRadiated() || a.gainsOfPorts || b.gainsOfPorts {
		return worstOfUnlike(a, b)
	}
	out, other := a, b
	if higher(a.power, b.power) != a.power {
		out, other = b, a
	}
	if other.isMeasured && !out.isMeasured && !out.isRadiated() && other.tolerance == nil && other.bare == other.power.number {
		out.measured = higher(out.measured, other.power)
	}
	out.gain = higher(a.gain, b.gain)
	if out.isRadiated() && a.gain != nil && b.gain != nil && out.gain == a.gain {
		out.gain = b.gain // the lower gain needs the higher conducted power
	} else if out.isRadiated() && a.gain != nil {
		out.gain = a.gain
	}
	out.loss, out.duty = leastCredit(a.loss, b.loss), leastCredit(a.duty, b.duty)
	out.distance = shorter(a.distance, b.distance)
	if other.power.or(0)*(1+sameWithin) >= out.power.number {
		out.sar, out.sar10g = higher(a.sar, b.sar), higher(a.sar10g, b.sar10g)
	}
	if bHasOnlyPowers && out.power == b.power && b.power.number > a.power.or(0)*(1+sameWithin) {
		out.sar, out.sar10g = nil, nil // it was reported for a lower power
	}
	return out
}

// worstOfUnlike weighs a conducted power against a radiated one.
func worstOfUnlike(a, b inputs) inputs {
	out, other := a, b
	if b.eirp() > a.eirp() || math.IsNaN(b.eirp()) {
		out, other = b, a
	}
	if out.gainsOfPorts && out.power == b.power && b.gain == a.gain {
		out.raise(1)
	}
	if other.conducted() > out.conducted()*(1+sameWithin) { // keep both the higher EIRP and the higher conducted power
		eirp, conducted := out.eirp(), other.conducted()
		out = inputs{key: m.PowerKey, bare: conducted, columns: other.columns, power: other.power.calculated(inDBm(conducted), conducted)}
		out.gain = other.power.calculated(inDecibels(eirp/conducted)+" dBi", eirp/conducted)
	}
	out.distance = shorter(a.distance, b.distance)
	return out
}

func leastCredit(a, b *given) *given {
	if a == nil || b == nil {
		return nil
	}
	return higher(a, b)
}

func shorter(a, b *given) *given {
	if a == nil || b != nil && !(b.number >= a.number) {
		return b
	}
	return a
}

// dropSummaries leaves out a cover sheet's one power, if the tables have a row that is at least as strong.
// One that could be a whole transmitter of another kind must equal that row.
func (f *File) dropSummaries() {
	isSummary := func(r *record) bool {
		return r.Sideways && len(r.Rows) == 1 && !slices.ContainsFunc(r.claims, func(c claim.Claim) bool { return c.Repeats == nil })
	}
	rows := slices.DeleteFunc(slices.Clone(f.records), isSummary)
	f.records = slices.DeleteFunc(f.records, func(r *record) bool {
		if !isSummary(r) || r.in.power == nil {
			return false
		}
		covers := func(other *record) bool {
			overlaps := r.band.High == 0 || other.band.Low <= r.band.High && other.band.High >= r.band.Low
			isStronger := other.in.eirp()*(1+sameWithin) >= r.in.eirp() && other.in.conducted()*(1+sameWithin) >= r.in.conducted()*other.in.duty.or(1)
			own := r.families(r.row)
			isWhole := r.band.High > 0 && (r.in.gain != nil || r.in.isRadiated()) && len(own) != 1
			isSame := other.in.eirp() <= r.in.eirp()*(1+sameWithin)
			return overlaps && isStronger && other.sold == nil && (!isWhole || isSame) && (len(own) != 1 || slices.Contains(other.families(other.row), own[0]))
		}
		at := slices.IndexFunc(rows, covers)
		if at >= 0 {
			r.rowUse[r.row] = "a summary; " + rows[at].NameRow(rows[at].Rows[rows[at].row]) + " is at least as high"
		}
		return at >= 0
	})
}
