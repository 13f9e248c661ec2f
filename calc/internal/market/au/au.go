// Package au holds Australia's RF exposure rules: ARPANSA RPS S-1, which has the levels of ICNIRP 2020.
package au

import (
	"cmp"
	"time"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Market is Australia.
var Market = rule.Market{ID: "au", Setup: setup, Provisions: provisions, CheckValues: checkValues}

const sumClause = "ARPANSA RPS S-1, simultaneous exposure"

// reportedSAR ends at 6 GHz, above which the absorbed power density is limited.
var reportedSAR = rule.Marked(
	rule.TenGramSAR("ARPANSA RPS S-1 (Rev. 1), basic restrictions", rule.LocalSARLimit, func(product.Condition) quantity.Frequency { return rule.SARRange.High }),
	func(rule.Source) []string { return []string{sarMark} })

func setup(*product.Product) (rule.Procedure, product.Diagnostics) {
	return rule.Procedure{
		Near:          []rule.Method{reportedSAR, measured.Near(), lowPower},
		Far:           []rule.Method{measured.Far(), referenceLevel, lowPower},
		Implant:       []rule.Method{reportedSAR, lowPower},
		AveragingTime: averagingTime,
		Review:        rareBursts,
		Term: func(s rule.Source, t *result.Transmitter) *result.Term {
			return measured.Term(s, t, rule.TermOf(cmp.Or(rule.Find(t, result.ReportedSAR), rule.Find(t, result.ReferenceLevel), rule.Find(t, result.LowPower))))
		},
		SumClause:     func(product.Condition, []*result.Term) string { return sumClause },
		UnverifiedSum: func([]*result.Term) []string { return []string{sumMark} },
	}, nil
}

// averagingTime is that of the local levels. It is shorter than the whole body's, and so serves both.
func averagingTime(quantity.Frequency, bool) time.Duration { return 6 * time.Minute }

// rareBursts warns where one burst holds over a tenth of what six minutes allow, since brief exposures have limits of their own.
func rareBursts(a *result.Assessment) (warnings product.Diagnostics) {
	for _, t := range a.Transmitters {
		duty := t.Input.DutyCycle
		if duty == nil || !duty.Timed || t.Verdict != result.Compliant || t.Basis.Kind == result.FieldKind {
			continue
		}
		inOneBurst := t.Basis.Ratio.Value() * min(1, duty.Of/averagingTime(0, false).Seconds())
		if inOneBurst > 0.1 {
			warnings = append(warnings, t.Input.Where("duty_cycle").Warn("further-check",
				"%q sends rare, strong bursts; RPS S-1 also limits exposures shorter than 6 minutes, which are not assessed here", t.Input.Name))
		}
	}
	return warnings
}
