// Package eu holds the RF exposure rules of the European Union, and those of
// the United Kingdom, which has the same figures under its own legislation.
package eu

import (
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
	public, workers string
	recalled        bool // that the levels are the EU's
}

// Market returns the rules of the European Union.
func Market(*product.Product) (rule.Market, product.Diagnostics) {
	return legislation{
		public:  "1999/519/EC Annex III, Table 2",
		workers: "2013/35/EU Annex III, Table B1",
	}.market(), nil
}

// UnitedKingdom returns the rules of the United Kingdom.
func UnitedKingdom(*product.Product) (rule.Market, product.Diagnostics) {
	return legislation{
		public:   "SI 2017/1206, with 1999/519/EC Annex III, Table 2",
		workers:  "SI 2017/1206, with 2013/35/EU Annex III, Table B1",
		recalled: true,
	}.market(), nil
}

func (l legislation) market() rule.Market {
	return rule.Market{
		Near:          []rule.Method{lowPower},
		Far:           []rule.Method{l.referenceLevel(), lowPower},
		AveragingTime: averagingTime,
		Term: func(_ rule.Source, t *result.Transmitter) *result.Term {
			if c := rule.Find(t, result.ReferenceLevel); c != nil {
				return rule.TermOf(c)
			}
			return rule.TermOf(rule.Find(t, result.LowPower))
		},
		SumClause: "1999/519/EC Annex IV and EN IEC 62311",
		UnverifiedSum: func(terms []*result.Term) []string {
			if slices.ContainsFunc(terms, func(t *result.Term) bool { return t.Check.Method == result.LowPower }) {
				return []string{"EN 62479 (the sum of low-power ratios)"}
			}
			return []string{"1999/519/EC Annex IV (the form of the sum)"}
		},
	}
}

// averagingTime is from the notes to 1999/519/EC Annex III, Table 2.
func averagingTime(band quantity.Band, _ bool) time.Duration {
	minutes := min(6, 68/math.Pow(band.High.In(quantity.Gigahertz), 1.05))
	return time.Duration(minutes*60) * time.Second
}

// exclusionLevel is from EN 62479:2010 Annex A.
func exclusionLevel(c product.Condition) *w.Figure {
	level := rule.ByUse[float64]{Body: 20, Extremity: 40, OccupationalBody: 100, OccupationalExtremity: 200}.For(c)
	return w.Given(`P_{\text{lim}}`, level, "mW")
}

// lowPower compares the greater of the two powers, since labs differ on which one is meant.
var lowPower = rule.Method{
	ID: result.LowPower, Clause: "EN 62479:2010 §4.2 and Annex A", NeedsGain: true,
	Range: quantity.Band{Low: 10 * quantity.Megahertz, High: 300 * quantity.Gigahertz},
	Check: func(s rule.Source) *result.Check {
		return rule.Compare(rule.Greater(s.Power.Conducted, s.Power.EIRP), exclusionLevel(s.Condition), s.Input.Band.Low, s.Distance)
	},
	State: func(c product.Condition) result.Rule {
		return result.Rule{Figures: rule.Figures{"Limit": exclusionLevel(c)}}
	},
}
