package meaning

import (
	"math"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/formula"
	"github.com/rfexhibit/rfexhibit/calc/internal/limit"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/bands"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// inputs are the series that a lab may have calculated its results from.
type inputs struct{ powers, radiated, gains, credits, distances []series }

func bounded(list []series) []series { return list[:min(len(list), mostSeries)] }

func (e *evidence) inputs() inputs {
	in := inputs{powers: e.powers(PowerKey), radiated: e.powers(EIRPKey), gains: e.gains(), credits: e.credits(), distances: e.distances()}
	for _, erp := range e.powers(ERPKey) {
		in.radiated = append(in.radiated, erp.scaled(quantity.DipoleGain.Ratio()))
	}
	return in
}

// powers lists each column of a key, with and without its tolerance, and the sums of its ports.
func (e *evidence) powers(key string) (list []series) {
	columns := e.Columns.Where(func(c Column) bool { return c.Is(key) && c.isIn(printed.Power) })
	for _, group := range siblings(columns) {
		list = append(list, e.across(group, plus), e.across(group, math.Max))
	}
	tolerances := e.Columns.Inputs(ToleranceKey)
	for _, c := range columns[:min(len(columns), mostSeries)] {
		list = append(list, e.level(c))
		if tolerances != nil {
			list = append(list, e.tolerated(c, tolerances[0]))
		}
	}
	return bounded(list)
}

func (e *evidence) gains() (list []series) {
	for _, c := range e.Columns.Where(func(c Column) bool { return c.Is(GainKey) && c.isIn(printed.Gain) }) {
		list = append(list, e.level(c))
	}
	if list == nil {
		return []series{e.caption(printed.Gain), e.constant(1)}
	}
	return list[:min(len(list), mostSeries/2)]
}

// credits lists the duty cycle and the cable loss as factors: neither, either, or both.
func (e *evidence) credits() []series {
	list := []series{e.constant(1)}
	duties, losses := e.Columns.Inputs(DutyKey), e.Columns.Inputs(LossKey)
	if duties != nil {
		list = append(list, e.duty(duties[0]))
	}
	if losses != nil {
		list = append(list, cross(list, []series{e.loss(losses[0])}, times)...)
	}
	return list
}

func (e *evidence) duty(c Column) series {
	return e.series(func(row int) float64 {
		_, share := c.Duty(row)
		return share
	}, c.Index)
}

func (e *evidence) loss(c Column) series {
	return e.numbersOf(c.in("dB")).apply(func(ratio float64) float64 { return min(ratio, 1/ratio) })
}

func (e *evidence) distance(c Column) series {
	return e.series(func(row int) float64 {
		_, d, err := c.Distance(row)
		if err != nil {
			return math.NaN()
		}
		return float64(d)
	}, c.Index)
}

func (e *evidence) distances() (list []series) {
	for _, c := range e.Columns.Inputs(DistanceKey).Where(func(c Column) bool { return c.isIn(printed.Length) }) {
		list = append(list, e.distance(c))
	}
	if list != nil {
		return list[:min(len(list), 2)]
	}
	usual := []quantity.Distance{Mobile, Portable}
	if e.Distance != nil {
		usual = append(usual, *e.Distance)
	}
	for _, c := range e.Columns {
		usual = append(usual, c.heading.At)
	}
	slices.Sort(usual)
	for _, d := range slices.Compact(usual) {
		if d > 0 && len(list) < mostSeries/2 {
			list = append(list, e.constant(float64(d)))
		}
	}
	return append(list, e.caption(printed.Length))
}

// band is a row's frequency, or zero.
func (e *evidence) band(row int) (band quantity.Band) {
	name := ""
	for _, c := range e.Columns {
		if c.Role == Name {
			name += " " + c.Cell(row).Text
		}
		if c.Is(FrequencyKey) {
			_, one, _ := c.Band(row)
			band = bands.Cover(band, one)
		}
	}
	if band.High > 0 {
		return band
	}
	band, found := FrequencyIn(name)
	if !found {
		named, _ := bands.Find(name)
		return named.Uplink
	}
	return band
}

func (in inputs) conducted() []series { return cross(in.powers, in.credits, times) }

func (in inputs) eirps() []series {
	return cross(append(cross(in.powers, in.gains, times), in.radiated...), in.credits, times)
}

func (in inputs) densities() []series {
	return cross(in.eirps(), eachOf(in.distances, func(mm float64) float64 { return formula.DensityOf(1, quantity.Distance(mm)) }), times)
}

func (in inputs) fields() []series {
	ofOneMilliwatt := eachOf(in.distances, func(mm float64) float64 { return formula.FieldOf(1, quantity.Distance(mm)) })
	return cross(in.eirps(), ofOneMilliwatt, func(eirp, field float64) float64 { return math.Sqrt(eirp) * field })
}

func (e *evidence) exclusions(in inputs) (list []series) {
	top := e.series(func(row int) float64 { return float64(e.band(row).High) })
	ofOneMilliwatt := cross(in.distances, []series{top}, func(mm, mhz float64) float64 {
		return formula.ExclusionOf(1, max(quantity.Distance(mm), Portable), quantity.Frequency(mhz))
	})
	return cross(append(in.conducted(), in.radiated...), ofOneMilliwatt, times)
}

func eachOf(list []series, f func(float64) float64) (all []series) {
	for _, s := range list {
		all = append(all, s.apply(f))
	}
	return all
}

// printedLimits are the columns that may hold a limit on power density.
func (e *evidence) printedLimits() (list []series) {
	for _, c := range e.Columns {
		if c.Claims(claim.Limit, claim.ResultOrLimit) && c.isIn(printed.Density) && len(list) < 2 {
			list = append(list, e.numbersOf(c))
		}
	}
	return list
}

// ruleLimits lists for each row the limits of a dimension that any market sets.
func (e *evidence) ruleLimits(row int, dimension printed.Dimension) (values []float64) {
	band := e.band(row)
	if band.High == 0 {
		return nil
	}
	at := slices.Index(e.rows, row)
	for _, distances := range e.distances() {
		if math.IsNaN(distances.values[at]) {
			continue
		}
		key := limitKey{band, quantity.Distance(distances.values[at])}
		if e.limits[key] == nil {
			e.limits[key] = limit.At(key.band, key.distance)
		}
		for _, l := range e.limits[key] {
			if l.Dimension == dimension {
				values = append(values, l.Value)
			}
		}
	}
	return values
}

// follows is how well a column fits what some inputs give for a result of its dimension.
func (e *evidence) follows(c Column, in inputs) fit {
	switch c.dimension() {
	case printed.Density:
		return e.best(c, in.densities())
	case printed.Electric:
		return e.best(c, in.fields())
	case printed.Length:
		reach := func(eirp, limit float64) float64 { return float64(formula.DistanceOf(eirp, limit)) }
		return e.best(c, cross(in.eirps(), e.printedLimits(), reach))
	case printed.Power:
		eirps := in.eirps()
		erps := eachOf(eirps, func(mW float64) float64 { return mW / quantity.DipoleGain.Ratio() })
		if c.Role == Result && !c.Claims(claim.EIRP, claim.ERP) {
			return e.best(c, slices.Concat(eirps, erps, in.conducted()))
		}
		return e.best(c, slices.Concat(eirps, erps))
	}
	densities := in.densities()
	inWattsPerM2 := eachOf(densities, printed.MustUnit("W/m²").FromBase)
	return e.best(c, slices.Concat(densities, inWattsPerM2, in.fields(), e.exclusions(in)))
}

// fitOfResults is how well any of the table's results follows from some inputs.
func (e *evidence) fitOfResults(in inputs) (best fit) {
	results := e.Columns.Where(func(c Column) bool {
		isResult := c.Role == Result && !c.Claims(claim.Limit, claim.Threshold, claim.Verdict, claim.Ratio, claim.Margin, claim.MaxGain)
		isRadiated := c.Is(EIRPKey, ERPKey) && !c.Says(words.Measured) && in.powers != nil
		return c.IsNumeric() && (isResult || isRadiated || c.Role == Unknown && c.isIn(printed.Bare))
	})
	for _, c := range results[:min(len(results), mostSeries)] {
		best = best.better(e.follows(c, in))
	}
	return best
}

// fitOfPowers is how well the table's results, or its other powers, follow from some conducted powers.
func (e *evidence) fitOfPowers(powers []series) fit {
	in := e.inputs()
	in.powers, in.radiated = bounded(powers), nil
	best := e.fitOfResults(in)
	for _, c := range e.Columns.Inputs(PowerKey) {
		best = best.better(e.best(c, in.powers))
	}
	return best
}

// fitOfRadiated is the same for some values of the EIRP.
func (e *evidence) fitOfRadiated(eirps ...series) fit {
	in := e.inputs()
	in.powers, in.radiated = nil, eirps
	return e.fitOfResults(in)
}

// fitOfGains is the same for some gains.
func (e *evidence) fitOfGains(gains ...series) fit {
	in := e.inputs()
	in.gains, in.radiated = gains, nil
	best := e.fitOfResults(in)
	for _, c := range e.Columns.Inputs(GainKey).Where(func(c Column) bool { return c.isIn(printed.Gain) }) {
		best = best.better(e.best(c, gains))
	}
	return best
}

// fitOfDistance is the same for a distance.
func (e *evidence) fitOfDistance(c Column) fit {
	in := e.inputs()
	in.distances = []series{e.distance(c)}
	best := fit{}
	for _, result := range e.Columns.Where(func(r Column) bool { return r.Role == Result && !r.isIn(printed.Power|printed.Length) }) {
		if !result.Claims(claim.Limit, claim.Threshold, claim.Verdict) {
			best = best.better(e.follows(result, in))
		}
	}
	return best
}
