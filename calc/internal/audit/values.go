package audit

import (
	"math"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/formula"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// ours is one of our values that a result could mean.
type ours struct {
	value float64 // in the base unit of the result's dimension
	// exponent is how it goes with power: 1, or ½ for a field or a distance. For a limit it is negative: a higher one allows more power.
	exponent float64
	ratio    float64       // of the exposure that it stands for to its limit; 0 if it has none
	check    *result.Check // that it belongs to, if any
	exact    bool          // it only serves if it agrees
	slack    float64       // beyond the usual tolerance, where the rules themselves round
	verdict  result.Verdict
	subject  *subject
}

func (o ours) isLimit() bool { return o.exponent < 0 }

func (o ours) isOfExclusion() bool { return o.check != nil && o.check.Method == result.SARExclusion }

func (o ours) isLike(other ours) bool {
	return o.check != nil && other.check != nil && o.check.Method == other.check.Method && o.isLimit() == other.isLimit() && !o.exact
}

// share is how much of our exposure a printed value would leave.
func (o ours) share(said printed.Figure) float64 {
	return math.Pow(max(said.Base(), tiny)/o.value, 1/o.exponent)
}

// values lists what a result could mean.
func (s *subject) values(said *claim.Claim) []ours {
	c := &collector{subject: s, said: said, dimension: said.Figure.Unit.Dimension}
	for i, value := range said.Repeats {
		c.list = append(c.list, ours{value: value, exponent: 1, subject: s, exact: i > 0})
	}
	if said.Repeats != nil {
		return c.list
	}
	c.collect(s.checks)
	isReal := func(o ours) bool { return !o.exact }
	if dependsOnRules(said) && !slices.ContainsFunc(c.list, isReal) && c.dimension != printed.Bare {
		c.collect(s.allChecks)
	}
	return c.list
}

// collector gathers the values of one dimension.
type collector struct {
	*subject
	said      *claim.Claim
	dimension printed.Dimension
	list      []ours
}

func (c *collector) put(o ours) {
	o.subject = c.subject
	if o.value > 0 {
		c.list = append(c.list, o)
	}
}

// add takes a value of the right dimension. A bare result may have lost any unit but that of a power.
func (c *collector) add(f *result.Figure, exponent float64, check *result.Check) {
	if f == nil {
		return
	}
	o := ours{value: f.Value(), exponent: exponent, check: check}
	if check != nil && (f == check.Value || f == check.Ratio) {
		o.ratio = check.Ratio.Value()
	}
	unit := printed.MustUnit(f.Unit())
	switch {
	case unit.Dimension == c.dimension, unit.Dimension == printed.Bare && c.dimension == printed.Share:
		o.value = unit.ToBase(o.value)
	case c.dimension == printed.Bare:
		o.exact = unit.Dimension == printed.Power
	default:
		return
	}
	c.put(o)
}

func (c *collector) also(value, exponent float64, check *result.Check) {
	c.put(ours{value: value, exponent: exponent, check: check, exact: true})
}

// collect is given the checks as a function, since a power needs none.
func (c *collector) collect(checks func() []*result.Check) {
	switch c.said.Kind {
	case claim.Power:
		c.powers(c.Power.Conducted)
	case claim.EIRP:
		c.powers(c.Power.EIRP)
	case claim.ERP:
		c.powers(c.Power.ERP)
	case claim.Radiated:
		c.powers(c.Power.EIRP)
		c.powers(c.Power.ERP)
	case claim.PowerDensity, claim.Field, claim.Magnetic:
		c.farField(checks())
	case claim.Limit, claim.Threshold:
		c.limits(checks())
		c.valueHeadedAsALimit(checks())
	case claim.Ratio:
		c.ratios(checks())
	case claim.Margin:
		c.margins(checks())
	case claim.MinDistance:
		c.distances(checks())
	case claim.MaxGain:
		c.gains(checks())
	case claim.Exclusion:
		c.exclusions(checks())
	case claim.EstimatedSAR:
		c.estimate()
	case claim.Result:
		c.results(checks())
	case claim.ResultOrLimit:
		c.resultOrLimit(checks())
	}
}

// powers takes a power as it is averaged over time, or while the transmitter is on.
func (c *collector) powers(averaged *result.Figure) {
	if averaged != nil && c.Power.Duty != nil {
		c.put(ours{value: averaged.Value() / c.Power.Duty.Value(), exponent: 1})
	}
	c.add(averaged, 1, nil)
}

// eirp has any ground reflection in it. It is 0 if it is not known.
func (s *subject) eirp() float64 {
	if s.Power.EIRP == nil || s.Distance == 0 {
		return 0
	}
	return w.Value(rule.Radiated(s.Condition, s.Power.EIRP))
}

// ratioToPrintedLimit serves a row without a frequency. It is 0 if the row prints no limit.
func (s *subject) ratioToPrintedLimit(said *claim.Claim) float64 {
	density, field := s.row.printedLimit(said, printed.Density), s.row.printedLimit(said, printed.Electric)
	switch {
	case s.eirp() == 0:
	case density > 0:
		return formula.DensityOf(s.eirp(), s.Distance) / density
	case field > 0:
		return math.Pow(formula.FieldOf(s.eirp(), s.Distance)/field, 2)
	}
	return 0
}

func densityCheck(checks []*result.Check) *result.Check {
	at := slices.IndexFunc(checks, func(c *result.Check) bool { return c.MinDistance != nil })
	if at < 0 {
		return nil
	}
	return checks[at]
}

// farField gives the power density or a field, whether or not a method in force has it.
func (c *collector) farField(checks []*result.Check) {
	if c.eirp() == 0 {
		return
	}
	o := ours{value: formula.DensityOf(c.eirp(), c.Distance), exponent: 1, check: densityCheck(checks), ratio: c.ratioToPrintedLimit(c.said)}
	if o.ratio == 0 && o.check != nil {
		o.ratio = o.check.Ratio.Value()
	}
	switch c.dimension {
	case printed.Electric:
		o.value, o.exponent = formula.FieldOf(c.eirp(), c.Distance), 0.5
	case printed.Magnetic:
		o.value, o.exponent, o.ratio = formula.MagneticOf(formula.FieldOf(c.eirp(), c.Distance)), 0.5, 0
	}
	c.put(o)
}

func (c *collector) limits(checks []*result.Check) {
	for _, check := range checks {
		c.add(check.Limit, -1, check)
		c.add(check.Threshold, -1, check)
		c.add(check.FieldLimit, -0.5, check)
	}
	check := densityCheck(checks)
	if check == nil {
		return
	}
	// The rules round their limits on the fields apart from those on the power density.
	const rounding = 0.015
	limit := printed.MustUnit(check.Limit.Unit()).ToBase(check.Limit.Value())
	field := formula.FieldOf(limit/formula.DensityOf(1, quantity.Metre), quantity.Metre)
	switch {
	case c.dimension == printed.Electric && check.FieldLimit == nil:
		c.put(ours{value: field, exponent: -0.5, check: check, exact: true, slack: rounding})
	case c.dimension == printed.Magnetic:
		c.put(ours{value: formula.MagneticOf(field), exponent: -0.5, check: check, exact: true, slack: rounding})
	}
}

// valueHeadedAsALimit is for the labs that head the exclusion value "Threshold", beside the true one of 3.0 or 7.5.
func (c *collector) valueHeadedAsALimit(checks []*result.Check) {
	isTheTrueOne := func(other claim.Claim) bool {
		isALimit := other.Kind == claim.Limit || other.Kind == claim.Threshold
		return isALimit && other.Column != c.said.Column && (other.Figure.Number == 3 || other.Figure.Number == 7.5)
	}
	if c.dimension == printed.Bare && slices.ContainsFunc(c.row.Claims, isTheTrueOne) {
		c.exclusions(checks)
	}
}

// ratios prefers the method whose limit the row prints, since a ratio to another method's limit is another number.
func (c *collector) ratios(checks []*result.Check) {
	if !c.hasBand() {
		ratio := c.ratioToPrintedLimit(c.said)
		c.put(ours{value: ratio, exponent: 1, ratio: ratio})
		c.also(math.Sqrt(ratio), 0.5, nil)
		return
	}
	printsItsLimit := func(check *result.Check) bool {
		unit := printed.MustUnit(check.Limit.Unit())
		return math.Abs(c.row.printedLimit(c.said, unit.Dimension)/unit.ToBase(check.Limit.Value())-1) <= tolerance
	}
	if !slices.ContainsFunc(checks, printsItsLimit) {
		checks = append(slices.Clip(checks), slices.DeleteFunc(c.allChecksIfPrinted(), func(c *result.Check) bool { return !printsItsLimit(c) })...)
	}
	mayBeOfFields := c.row.printedLimit(c.said, printed.Density) == 0 || c.row.printedLimit(c.said, printed.Electric) > 0
	isNamed := slices.ContainsFunc(checks, printsItsLimit)
	for _, check := range checks {
		ratio := check.Ratio.Value()
		if check.Unrounded != nil && ratio == 0 { // the rule has rounded it away
			ratio = check.Unrounded.Value() / check.Limit.Value()
			c.also(tiny, 1, check)
		}
		c.put(ours{value: ratio, exponent: 1, ratio: ratio, check: check, exact: isNamed && !printsItsLimit(check)})
		if check.Unrounded != nil {
			c.also(check.Unrounded.Value()/check.Limit.Value(), 1, check)
		}
		if check.Field != nil && mayBeOfFields {
			c.also(check.Field.Value()/check.FieldLimit.Value(), 0.5, check)
			c.also(math.Pow(check.Field.Value()/check.FieldLimit.Value(), 2), 1, check)
		}
	}
}

func (c *collector) allChecksIfPrinted() []*result.Check {
	if c.row.printedLimit(c.said, printed.Density)+c.row.printedLimit(c.said, printed.Power) == 0 {
		return nil
	}
	return c.allChecks()
}

// margins are in dB, with either sign.
func (c *collector) margins(checks []*result.Check) {
	ratios := []float64{c.ratioToPrintedLimit(c.said)}
	for _, check := range checks {
		ratios = append(ratios, check.Ratio.Value())
	}
	for _, ratio := range slices.DeleteFunc(ratios, func(ratio float64) bool { return ratio == 0 }) {
		c.put(ours{value: 1 / ratio, exponent: -1})
		c.also(ratio, 1, nil)
	}
}

func (c *collector) distances(checks []*result.Check) {
	for _, check := range checks {
		c.add(check.MinDistance, 0.5, check)
		if check.ReactiveZone != nil {
			c.also(printed.MustUnit(check.ReactiveZone.Unit()).ToBase(check.ReactiveZone.Value()), 0.5, check)
		}
	}
	ratio := c.ratioToPrintedLimit(c.said)
	if ratio > 0 {
		c.put(ours{value: float64(c.Distance) * math.Sqrt(ratio), exponent: 0.5, exact: c.hasBand()})
	}
	isAssumed := c.Input.Distance == nil && (c.inputs == nil || c.inputs.Distance == 0)
	// A lab may state the distance that it assessed, or the 20 cm of mobile use, if the limit is met sooner.
	for _, d := range []quantity.Distance{c.Distance, 20 * quantity.Centimetre} {
		isEnough := !slices.ContainsFunc(c.list, func(o ours) bool { return !o.exact && o.value > float64(d) })
		if isEnough || d == c.Distance && isAssumed && len(c.row.Claims) > 1 {
			c.also(float64(d), 0.5, nil)
		}
	}
}

func (c *collector) gains(checks []*result.Check) {
	check := densityCheck(checks)
	limit := c.row.printedLimit(c.said, printed.Density)
	switch {
	case check != nil && check.MaxGain != nil:
		c.put(ours{value: quantity.Decibels(check.MaxGain.Value()).Ratio(), exponent: -1, check: check})
	case limit > 0 && c.Distance > 0 && !c.Power.GainAssumed:
		c.put(ours{value: formula.GainOf(c.Power.Conducted.Value(), c.Distance, limit), exponent: -1})
	}
}

// exclusions takes the value of step a) as it is, as the rule rounds it, or with only its inputs rounded.
func (c *collector) exclusions(checks []*result.Check) {
	for _, check := range checks {
		if check.Unrounded == nil {
			continue
		}
		c.add(check.Unrounded, 1, check)
		c.also(max(check.Value.Value(), tiny), 1, check) // under 0.5 mW, the rule rounds it to 0
		wholeMilliwatts, wholeMillimetres := math.Round(c.Power.Conducted.Value()), math.Round(float64(check.Distance))
		c.also(formula.ExclusionOf(wholeMilliwatts, quantity.Distance(wholeMillimetres), check.Frequency), 1, check)
	}
}

func (c *collector) estimate() {
	if !c.hasBand() {
		return
	}
	term := c.assessed().Term
	if term != nil && term.SAR != nil && term.Check.Kind != result.ReportedKind {
		c.put(ours{value: term.SAR.Value(), exponent: 1, check: term.Check})
	}
}

func (c *collector) results(checks []*result.Check) {
	switch c.dimension {
	case printed.Density, printed.Electric, printed.Magnetic:
		c.farField(checks)
		return
	case printed.Bare:
		c.exclusions(checks)
		c.bareFarField()
	}
	for _, check := range checks {
		if check.Unrounded == nil {
			c.add(check.Value, 1, check)
		}
		if c.dimension == printed.Bare {
			c.also(check.Ratio.Value(), 1, check)
		}
	}
	if c.dimension == printed.Power && c.list == nil {
		c.greaterPowers()
	}
}

// bareFarField is for a power density or a field that has lost its unit.
// It is not tried close to the body: at 5 mm and 2.5 GHz, the power density equals the exclusion value by chance.
func (c *collector) bareFarField() {
	if c.eirp() > 0 && c.Distance >= mobile {
		density := formula.DensityOf(c.eirp(), c.Distance)
		c.also(density, 1, nil)
		c.also(formula.FieldOf(c.eirp(), c.Distance), 0.5, nil)
	}
}

// greaterPowers are what the exemptions compare, where no check says which.
func (c *collector) greaterPowers() {
	for _, radiated := range []*result.Figure{c.Power.EIRP, c.Power.ERP} {
		if radiated != nil {
			c.put(ours{value: max(c.Power.Conducted.Value(), radiated.Value()), exponent: 1, exact: true})
		}
	}
}

// resultOrLimit is a result if another column is the limit. Without a frequency, one that differs may be the limit.
func (c *collector) resultOrLimit(checks []*result.Check) {
	c.results(checks)
	if c.row.printedLimit(c.said, c.dimension) > 0 {
		return
	}
	c.limits(checks)
	for i := range c.list {
		c.list[i].exact = c.list[i].exact || !c.hasBand()
	}
}
