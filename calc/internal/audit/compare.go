package audit

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// reason says why a result is not checked, and what would let it be.
type reason struct{ text, needs string }

var (
	noFrequency   = reason{"the row has no frequency", "frequency"}
	noGain        = reason{"the row has no gain", "gain"}
	noMarket      = reason{"it depends on the market, which the table does not show", "market"}
	noSuchValue   = reason{text: "no method that applies has such a value"}
	notOneNumber  = reason{text: "its cell does not hold a single number or verdict"}
	ofRadioRules  = reason{text: "it looks like a radio standard's limit, and not one on exposure"}
	notCalculated = reason{text: "the table does not show how this column is calculated"}
	besideUnknown = reason{text: "it may be based on a column that is not understood"}
	inQuestion    = reason{text: "it may be an input; see the question on its column"}
	onADutyCycle  = reason{text: "it is based on a duty cycle that no column gives"}
	isChosen      = reason{text: "it is round and longer than the minimum, so it may be a recommended distance"}
	noMethod      = reason{text: "no calculation gives a verdict for this row"}
)

func forAnotherMarket(markets []string) reason {
	if markets == nil {
		return reason{"its row is for a market that is not assessed", "market"}
	}
	return reason{"it is for " + strings.ToUpper(strings.Join(markets, " or ")) + ", which is not assessed", "market"}
}

// dependsOnRules reports a result that only some market's rules can give.
func dependsOnRules(said *claim.Claim) bool {
	switch said.Kind {
	case claim.Power, claim.EIRP, claim.ERP, claim.Radiated, claim.Gain, claim.PowerDensity, claim.Field, claim.Magnetic:
		return false
	case claim.Result:
		return said.Figure.Unit.Dimension&(printed.Density|printed.Electric) == 0
	}
	return true
}

// compare says what holds under all the rules that may be meant.
func (r *row) compare(said *claim.Claim, s *Setting) finding {
	switch {
	case said.Unreadable:
		return finding{Claim: said, why: notOneNumber}
	case said.MayBeInput:
		return finding{Claim: said, why: inQuestion}
	}
	f := r.compareUnder(said, s.Alternatives[0], s)
	if !dependsOnRules(said) {
		return f
	}
	for _, rules := range s.Alternatives[1:] {
		other := r.compareUnder(said, rules, s)
		switch {
		case other.why == noSuchValue:
		case f.why == noSuchValue:
			f = other
		case other.outcome != f.outcome:
			return finding{Claim: said, why: noMarket}
		}
	}
	return f
}

func (r *row) compareUnder(said *claim.Claim, rules []*Rules, s *Setting) finding {
	markets := said.Titled
	if !dependsOnRules(said) || s.Distance > 0 {
		markets = nil
	}
	if said.Market != "" {
		markets = []string{said.Market}
	}
	var subjects []*subject
	for _, each := range rules {
		if r.IsSoldIn(each.Market) && (markets == nil || slices.Contains(markets, each.Market)) {
			subjects = append(subjects, r.subjectsOf(said, each, s)...)
		}
	}
	var f finding
	switch {
	case subjects == nil:
		return finding{Claim: said, why: forAnotherMarket(markets)}
	case said.Kind == claim.Verdict:
		f = compareVerdict(said, subjects)
	default:
		f = compareNumber(said, subjects)
	}
	if f.needsGain && !s.ZeroGain {
		return finding{Claim: said, why: noGain}
	}
	options := optionsOf(rules)
	if f.outcome == differs && options != nil && dependsOnRules(said) {
		other := r.compareUnder(said, options, s)
		if other.outcome == agrees {
			return other
		}
	}
	return f
}

func optionsOf(rules []*Rules) (options []*Rules) {
	for _, each := range rules {
		if each.Option != nil {
			options = append(options, each.Option)
		}
	}
	return options
}

func compareNumber(said *claim.Claim, subjects []*subject) finding {
	f := finding{Claim: said}
	var candidates []ours
	for _, s := range subjects {
		candidates = append(candidates, s.values(said)...)
	}
	nearest := func(a, b ours) int { return cmp.Compare(apart(said.Figure, a.value), apart(said.Figure, b.value)) }
	slices.SortStableFunc(candidates, nearest)
	at := slices.IndexFunc(candidates, func(o ours) bool { return agree(said, o) && !liesAcrossTheLimit(said, o) })
	if at >= 0 {
		return f.with(agrees, candidates[at])
	}
	// It differs from the likely interpretation of its row, whatever the others give.
	candidates = slices.DeleteFunc(candidates, func(o ours) bool { return o.exact || o.subject.inputs != subjects[0].inputs })
	switch {
	case said.MayBeCap && claim.IsRadioCap(said.Figure.Base()):
		f.why = ofRadioRules
	case len(candidates) == 0 && !subjects[0].hasBand() && dependsOnRules(said):
		f.why = noFrequency
	case len(candidates) == 0:
		f.why = noSuchValue
	case said.Kind == claim.MinDistance && said.Figure.Base() > candidates[0].value && isRoundDistance(said.Figure):
		f.why = isChosen
	default:
		return f.explained(candidates)
	}
	return f
}

// isRoundDistance reports a multiple of 10 cm that is printed with no further digits.
func isRoundDistance(f printed.Figure) bool {
	const noise = 1e-6
	step := float64(10 * quantity.Centimetre)
	return math.Abs(math.Remainder(f.Base(), step)) < noise && (f.Step >= 1 || f.Unit.ToBase(f.Step) >= step)
}

func (f finding) restsOnPower(value ours) bool { return f.Repeats == nil && !value.isLimit() }

func (f finding) with(o outcome, value ours) finding {
	f.outcome, f.ours = o, value
	f.isAveraged = f.isAveraged || o == agrees && value.subject.inputs != nil && value.subject.inputs.HasDutyInWords && f.restsOnPower(value)
	isOfPowerAlone := f.Repeats != nil || f.Kind == claim.Power || value.isLimit() || value.isOfExclusion()
	f.needsGain = value.subject.lacksGain && !isOfPowerAlone
	return f
}

// explained finds the errors that would give a result. Some are none: a lower power may be an earlier step, or an average.
func (f finding) explained(candidates []ours) finding {
	for _, o := range candidates {
		if f.WholeBand && liesWithinTheBand(f.Claim, o) {
			o.value = f.Figure.Base()
			return f.with(agrees, o)
		}
	}
	for _, o := range candidates {
		mistakes := mistakesThatFit(f.Claim, o)
		harmless := slices.IndexFunc(mistakes, func(s mistake) bool { return s.isAverage || s.isEarlierStep && f.Intermediate })
		if harmless >= 0 {
			o.value, f.isAveraged = mistakes[harmless].value, mistakes[harmless].isAverage
			return f.with(agrees, o)
		}
		if mistakes != nil {
			f.mistakes = mistakes
			return f.with(differs, o)
		}
	}
	return f.with(differs, candidates[0])
}

// liesWithinTheBand reports a result that holds at some frequency of a band.
func liesWithinTheBand(said *claim.Claim, o ours) bool {
	low, high := o.value, o.value
	for _, s := range []*subject{o.subject.at(o.subject.Input.Band.Low), o.subject.at(o.subject.Input.Band.High)} {
		for _, other := range s.values(said) {
			if other.isLike(o) {
				low, high = min(low, other.value), max(high, other.value)
			}
		}
	}
	below, above := said.Figure.Span()
	return high > low && above >= low && below <= high*(1+tolerance) && !liesAcrossTheLimit(said, o)
}

// compareVerdict holds a claimed pass to every market and condition that it is about.
func compareVerdict(said *claim.Claim, subjects []*subject) finding {
	f := finding{Claim: said}
	var worst *subject
	var verdict result.Verdict
	for _, s := range subjects {
		own, why := s.verdict(said)
		switch {
		case s.inputs != subjects[0].inputs:
		case own == "":
			f.why = why
			return f
		case worst == nil || own.Worse(verdict):
			worst, verdict = s, own
		}
	}
	f.outcome, f.ours = differs, ours{subject: worst, verdict: verdict}
	if said.Passes == (verdict == result.Compliant) {
		f.outcome = agrees
	}
	restsOnPowerAlone := worst.hasBand() && slices.ContainsFunc(worst.checks(), func(c *result.Check) bool { return c.Unrounded != nil })
	f.needsGain = worst.lacksGain && !restsOnPowerAlone
	return f
}

// verdict is by the printed limit where the row has no frequency.
func (s *subject) verdict(said *claim.Claim) (result.Verdict, reason) {
	if !s.hasBand() {
		ratio := s.ratioToPrintedLimit(said)
		switch {
		case ratio == 0:
			return "", noFrequency
		case ratio > 1:
			return result.ExceedsLimit, reason{}
		}
		return result.Compliant, reason{}
	}
	t := s.assessed()
	isMissed := slices.ContainsFunc(t.Checks, func(c *result.Check) bool { return !c.Passed })
	if t.Verdict == result.EvaluationRequired && (!isMissed || t.Hold != "") {
		return "", noMethod
	}
	return t.Verdict, reason{}
}

// tolerance is how far a result may differ and still agree, however many digits it has.
const tolerance = 0.02

// agree holds within the tolerance, or within one unit of the result's last digit.
func agree(said *claim.Claim, o ours) bool {
	f := said.Figure
	// A limit of "1" is the flat one, not 0.6 rounded.
	isWholeLimit := o.isLimit() && f.Step == 1 && f.Unit.Dimension != printed.Power
	steps := 1.0
	if o.isLimit() {
		steps = 0.999 // no rounding turns 3 mW into 4: that is another table's limit
	}
	return math.Abs(f.Base()/o.value-1) <= tolerance+o.slack || !isWholeLimit && f.Covers(o.value, steps)
}

// liesAcrossTheLimit reports a result that is within the limit where ours is not, or the other way round.
func liesAcrossTheLimit(said *claim.Claim, o ours) bool {
	const noise = 1e-9
	if o.ratio == 0 || o.isLimit() || o.isOfExclusion() {
		return false
	}
	theirs := o.ratio * o.share(said.Figure)
	isAtTheLimit := math.Abs(theirs-1) <= noise
	return theirs <= 1+noise && o.ratio > 1+noise || !isAtTheLimit && theirs > 1 && o.ratio <= 1
}

// apart is how far a result lies from a value, as a ratio either way.
func apart(said printed.Figure, value float64) float64 {
	return math.Abs(math.Log(max(said.Base(), tiny) / value))
}

const tiny = 1e-30

type columnKey struct {
	table  int
	column string
}

// spareUncertainColumns withdraws the accusations that rest on a guess at what a column means.
// Such a column can only be shown wrong in a row if it is right in at least as many others.
func spareUncertainColumns(findings [][]finding) {
	balance := map[columnKey]int{}
	for _, row := range findings {
		for _, f := range row {
			switch f.outcome {
			case agrees:
				balance[columnKey{f.Table, f.Column}]++
			case differs:
				balance[columnKey{f.Table, f.Column}]--
			}
		}
	}
	for _, row := range findings {
		for i, f := range row {
			if f.outcome != differs || balance[columnKey{f.Table, f.Column}] >= 0 {
				continue
			}
			allowsTooMuch := f.Kind == claim.MaxGain && f.Figure.Base() > f.ours.value
			switch {
			case f.Kind == claim.Margin, f.Kind == claim.MaxGain && !allowsTooMuch, f.Kind == claim.EstimatedSAR:
				row[i] = finding{Claim: f.Claim, why: notCalculated}
			case f.BesideUnknown && f.Repeats == nil && !f.ours.isLimit():
				row[i] = finding{Claim: f.Claim, why: besideUnknown}
			}
		}
	}
}
