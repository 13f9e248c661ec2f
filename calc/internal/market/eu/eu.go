// Package eu holds the RF exposure rules of the European Union, and those of
// the United Kingdom, which has the same figures under its own legislation.
package eu

import (
	"cmp"
	"math"
	"slices"
	"time"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// legislation names where a market's levels come from.
type legislation struct {
	id                    string
	public, workers       string
	publicSAR, workersSAR string
	isUnverified          bool // that the levels are the EU's
}

var (
	union = legislation{
		id:         "eu",
		public:     "1999/519/EC Annex III, Table 2",
		workers:    "2013/35/EU Annex III, Table B1",
		publicSAR:  "1999/519/EC Annex II, Table 1",
		workersSAR: "2013/35/EU Annex III, Table A1",
	}
	kingdom = legislation{
		id:           "uk",
		public:       "SI 2017/1206, with 1999/519/EC Annex III, Table 2",
		workers:      "SI 2016/588, with 2013/35/EU Annex III, Table B1",
		publicSAR:    "SI 2017/1206, with 1999/519/EC Annex II, Table 1",
		workersSAR:   "SI 2016/588, with 2013/35/EU Annex III, Table A1",
		isUnverified: true,
	}
)

// The markets.
var (
	Market        = rule.Market{ID: union.id, Setup: union.setup, Provisions: provisions, CheckValues: checkValues}
	UnitedKingdom = rule.Market{ID: kingdom.id, Setup: kingdom.setup, Provisions: kingdomProvisions}
)

func (l legislation) setup(p *product.Product) (rule.Procedure, product.Diagnostics) {
	measured := l.measured()
	return rule.Procedure{
		Review:        func(a *result.Assessment) product.Diagnostics { return nearALevel(p, a) },
		Near:          []rule.Method{l.reportedSAR(), measured.Near(), lowPower},
		Implant:       []rule.Method{l.reportedSAR(), lowPower},
		Far:           []rule.Method{measured.Far(), l.referenceLevel(), lowPower},
		AveragingTime: averagingTime,
		Term: func(s rule.Source, t *result.Transmitter) *result.Term {
			return measured.Term(s, t, rule.TermOf(cmp.Or(rule.Find(t, result.ReportedSAR), rule.Find(t, result.ReferenceLevel), rule.Find(t, result.LowPower))))
		},
		SumClause: sumClause,
		UnverifiedSum: func(terms []*result.Term) (unverified []string) {
			if slices.ContainsFunc(terms, isLowPower) {
				unverified = append(unverified, lowPowerSumMark)
			}
			if rule.CountSARs(terms) > 0 {
				unverified = append(unverified, sarMark)
			}
			if rule.HasFields(terms) {
				unverified = append(unverified, fieldSumMark)
			}
			return unverified
		},
	}, nil
}

func isLowPower(t *result.Term) bool { return t.Check.Method == result.LowPower }

// sumClause leaves out the Recommendation for workers, whom it does not cover.
func sumClause(c product.Condition, terms []*result.Term) string {
	densities := "1999/519/EC Annex IV and EN IEC 62311"
	if c.Occupational {
		densities = "EN IEC 62311"
	}
	switch {
	case !slices.ContainsFunc(terms, isLowPower):
		return densities
	case slices.ContainsFunc(terms, func(t *result.Term) bool { return !isLowPower(t) }):
		return densities + ", with EN 62479"
	}
	return "EN 62479"
}

// averagingTime is from the notes to 1999/519/EC Annex III, Table 2.
func averagingTime(f quantity.Frequency, _ bool) time.Duration {
	minutes := min(6, 68/math.Pow(f.In(quantity.Gigahertz), 1.05))
	return time.Duration(minutes * float64(time.Minute))
}

// exclusionLevel is from EN 62479:2010 Annex A.
func exclusionLevel(c product.Condition) *w.Figure {
	level := rule.ByUse[float64]{Body: 20, Extremity: 40, OccupationalBody: 100, OccupationalExtremity: 200}.For(c)
	return w.Given(`P_{\text{lim}}`, level, "mW")
}

// sarTop is where the SAR restrictions end. Above it there is one power density for the whole body, limbs included.
func sarTop(c product.Condition) quantity.Frequency {
	if c.Occupational {
		return 6 * quantity.Gigahertz
	}
	return 10 * quantity.Gigahertz
}

// lowPower compares the greater of the two powers, since labs differ on which one is meant.
var lowPower = rule.Method{
	ID: result.LowPower, Clause: "EN 62479:2010 §4.2 and Annex A", NeedsGain: true,
	Range: quantity.Band{Low: 10 * quantity.Megahertz, High: 300 * quantity.Gigahertz},
	Outside: func(s rule.Source) result.Reason {
		if s.Distance >= product.MobileDistance && !s.Condition.Implant && outsideReferenceLevel(s) == result.PulseTooHigh {
			return result.PulseTooHigh
		}
		return ""
	},
	Check: func(s rule.Source) *result.Check {
		use, at, step := s.Condition, s.Input.Band.Low, ""
		if use.Extremity && s.Input.Band.High > sarTop(use) {
			use.Extremity, at, step = false, s.Input.Band.High, "body"
		}
		c := rule.Compare(rule.Greater(s.Power.Conducted, s.Power.EIRP), exclusionLevel(use), at, s.Distance)
		c.Step = step
		return c
	},
	State: func(c product.Condition) result.Rule {
		body := c
		body.Extremity = false
		return result.Rule{Figures: rule.Figures{"Limit": exclusionLevel(c), "BodyLimit": exclusionLevel(body), "LimbsUpTo": w.GHz(sarTop(c))}}
	},
}
