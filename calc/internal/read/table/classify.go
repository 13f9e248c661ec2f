package table

import (
	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
)

// role is what becomes of a column.
type role int

const (
	unknown role = iota
	doubtful
	harmless
	naming
	input
	claimed
)

// meaning is how a column is read.
type meaning struct {
	role  role
	key   string     // of an input
	claim claim.Kind // of a claim
	why   string     // it is harmless or doubtful
	guess string     // for [columns], if it is doubtful
}

// The keys whose columns are weighed against each other. Any other is taken as it stands.
const (
	nameKey, radioKey, antennaKey  = "name", "radio", "antenna"
	frequencyKey, distanceKey      = "frequency", "distance"
	powerKey, measuredKey          = "power", "measured"
	eirpKey, erpKey, fieldKey      = "eirp", "erp", "field_strength"
	toleranceKey, gainKey          = "tune_up", "gain"
	lossKey, dutyKey, sarKey       = "cable_loss", "duty_cycle", "sar"
	chainKey, measuringDistanceKey = "chain", "measuring_distance" // of tables only
)

func is(key string) meaning             { return meaning{role: input, key: key} }
func claims(kind claim.Kind) meaning    { return meaning{role: claimed, claim: kind} }
func leftOut(why string) meaning        { return meaning{role: harmless, why: why} }
func inDoubt(why, guess string) meaning { return meaning{role: doubtful, why: why, guess: guess} }

// rule gives a meaning to a heading whose unit is of one of some dimensions.
type rule struct {
	dimensions printed.Dimension
	one, also  concepts // it has one of each set, unless that is empty
	none       concepts
	meaning    meaning
}

const (
	anyUnit    = ^printed.Dimension(0)
	noUnit     = printed.Bare
	watts      = printed.Power
	wattsOrNot = printed.Power | printed.Bare
	gains      = printed.Gain | printed.Decibels | printed.Bare
	limits     = limit | threshold
	anyPower   = power | conducted | measured | nominal | maximum | average | timeAveraged | tuneUp | tolerance | total | chain | antenna | lowEnd | highEnd | channel
	unchecked  = "a result that is not checked"
)

// rules are tried in order, and the first that fits decides. The cells then have their say, in settle.
var rules = []rule{
	{anyUnit, remark, 0, subjects, leftOut("a note")},
	{noUnit, serial, 0, subjects | names | count, leftOut("row numbers")},
	{printed.Other, 0, 0, 0, leftOut("no part of an assessment")},
	{anyUnit &^ watts, setting, 0, gain | duty | loss | distance | mode | band | frequency | limits, leftOut("no part of an assessment")},
	{printed.Frequency | noUnit, setting, frequency | channel | mode | band, gain | duty | loss | distance | power, meaning{role: naming}},
	{anyUnit, margin, 0, 0, leftOut(unchecked)},
	{printed.Magnetic, 0, 0, 0, leftOut(unchecked)},

	{printed.Frequency, foreign, 0, 0, inDoubt("it may not be the frequency that is transmitted", "ignore")},
	{printed.Frequency, 0, 0, limits | tolerance, is(frequencyKey)},

	// Where the limit is met is a result. Taken for an input, it would always pass.
	{printed.Length, foreign, 0, 0, inDoubt("it may not be the distance from people", "ignore")},
	{printed.Length, derived | needed | limits | exposure | result | allowed, 0, 0, claims(claim.MinDistance)},
	{printed.Length, measured, 0, 0, is(measuringDistanceKey)},
	{printed.Length, distance | separation, 0, 0, is(distanceKey)},
	{printed.Length, 0, 0, antenna, claims(claim.MinDistance)},

	{printed.Density, limits | allowed | needed, 0, 0, claims(claim.Limit)},
	{printed.Density, density | result | derived | separation, 0, 0, claims(claim.PowerDensity)},
	{printed.Density, 0, 0, 0, claims(claim.ResultOrLimit)},
	{printed.Electric, limits | allowed, 0, 0, claims(claim.Limit)},
	{printed.Electric, 0, 0, foreign, claims(claim.Field)},
	{printed.SAR, limits, 0, 0, claims(claim.Limit)},
	{printed.SAR, measured | including, 0, derived, is(sarKey)},
	{printed.SAR, 0, 0, 0, inDoubt("a SAR counts only if it was measured, and this one may be calculated", "ignore")},

	{printed.Decibels, duty, 0, 0, inDoubt("a duty factor in dB may be a credit or a correction that is still to be added; give the duty cycle in %, or add it to the power", "ignore")},
	{noUnit | printed.Share, duty, 0, power | eirp | erp | foreign, is(dutyKey)},
	{printed.Decibels | noUnit, loss, 0, gain | foreign, is(lossKey)},

	{gains, gain, allowed | limits | derived, 0, leftOut(unchecked)},
	{printed.Gain, allowed | limits, 0, 0, leftOut(unchecked)},
	{gains, additive, 0, total, inDoubt("it may be a gain on top of the antenna's; the table needs the whole gain in one column", "ignore")},
	{printed.Gain, power | eirp | erp, 0, gain, inDoubt("it is a power without its unit", "power (mW)")},
	{printed.Gain, 0, 0, foreign | without, is(gainKey)},
	{gains, gain, 0, foreign | without | power | eirp | erp, is(gainKey)},

	{printed.Decibels | printed.Share | noUnit, tuneUp | tolerance, 0, foreign | frequency | power | eirp | erp | nominal | maximum | without, is(toleranceKey)},
	{printed.Decibels | printed.Share, tolerance, 0, foreign | frequency | including | without, is(toleranceKey)},
	{printed.Share | noUnit, ratio, 0, gain, claims(claim.Ratio)},
	{printed.Share, limits | exposure | result | density, 0, 0, claims(claim.Ratio)},

	{watts, foreign | each, 0, 0, inDoubt("it may not be the whole power that goes to the antenna", "ignore")},
	{watts, setting, 0, power, leftOut("no part of an assessment")},
	{watts, threshold | exemption | allowed, 0, result, claims(claim.Threshold)},
	{watts, limit, 0, tuneUp | tolerance, claims(claim.Limit)},
	{watts, result | exposure, 0, power | eirp | erp | tuneUp | measured, claims(claim.Result)},
	{watts, eirp | erp, conducted, 0, claims(claim.Result)},
	{watts, eirp, erp, 0, claims(claim.Radiated)},
	{wattsOrNot, eirp, 0, limits | foreign, is(eirpKey)},
	{wattsOrNot, erp, 0, limits | foreign, is(erpKey)},
	{watts, radiated | gain, 0, without, claims(claim.Radiated)},
	{watts, minimum, 0, 0, leftOut("a least power")},
	{watts, anyPower, 0, density, is(powerKey)},

	{noUnit, limits, derived | result, tuneUp, claims(claim.ResultOrLimit)},
	{noUnit, limits, 0, tuneUp, claims(claim.Limit)},
	{noUnit, density, 0, 0, claims(claim.Result)},
	{noUnit, result | derived | exemption, 0, power | distance | frequency, claims(claim.Result)},
	{noUnit, sar | exposure, 0, distance, claims(claim.ResultOrLimit)},
	{noUnit, verdict, 0, 0, claims(claim.Verdict)},
	{noUnit, frequency, 0, foreign | tolerance, is(frequencyKey)},
	{noUnit, distance, 0, foreign, inDoubt("it has no unit", "distance (cm)")},
	{noUnit | printed.Decibels, power | tuneUp | nominal, 0, foreign | each | mode, is(powerKey)},
	{noUnit, count, channel | band, 0, meaning{role: naming}},
	{noUnit, names, 0, count | total, meaning{role: naming}},
}

// classify gives a heading its meaning, if its unit is of some dimension.
func classify(h heading, dimension printed.Dimension) meaning {
	if h.own != nil {
		return is(h.own.Name)
	}
	for _, r := range rules {
		if r.dimensions&dimension != 0 && (r.one == 0 || h.concepts.any(r.one)) && (r.also == 0 || h.concepts.any(r.also)) && !h.concepts.any(r.none) {
			return r.meaning
		}
	}
	return meaning{}
}
