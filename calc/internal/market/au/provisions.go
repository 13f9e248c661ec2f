package au

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// What is unverified, as checks and sums mark it.
const (
	levelsMark   = "ARPANSA RPS S-1 (that it has the levels of ICNIRP 2020, and those for workers)"
	lowPowerMark = "ARPANSA's advisory note to RPS S-1 (the public's exclusion levels)"
	sarMark      = "ARPANSA RPS S-1 (the limits on SAR)"
	sumMark      = "ARPANSA RPS S-1 (the sums)"
)

func provisions() []rule.Provision {
	return []rule.Provision{{
		Name: "au-levels", Title: "Reference levels", Clause: "ARPANSA RPS S-1 (Rev. 1)",
		Unverified: "that it has the levels of ICNIRP 2020; the whole-body levels for workers; the bounds of the methods", Marks: []string{levelsMark},
		Tables: slices.Concat([]result.Table{{
			Caption: "Whole body, in the far field", Headings: []string{"Public S (W/m²)", "Occupational S (W/m²)"}, Rows: rule.Rows(publicDensity, workerDensity),
		}}, measured.Public.Tables("Public"), measured.Workers.Tables("Occupational")),
		Formulas: []result.Formula{
			rule.Stated("Averaging time", w.Given("", averagingTime(0, false).Minutes(), "min")),
			{For: "The far-field formula holds from", TeX: `\lambda/4`},
			rule.Stated("Measured fields can show compliance for close use up to", w.MHz(measured.CloseUpTo)),
		},
	}, {
		Name: "au-low-power", Title: "Low-power exclusion", Clause: lowPower.Clause,
		Unverified: "the public's levels", Marks: []string{lowPowerMark},
		Tables: []result.Table{{
			Caption: "Mean power", Headings: []string{"Public (mW)", "Occupational (mW)"},
			Rows: rule.Rows(exclusions(product.Condition{}), exclusions(product.Condition{Occupational: true})),
		}},
	}, {
		Name: "au-sar", Title: "Limits on local SAR over 10 g", Clause: reportedSAR.Clause,
		Unverified: "all of it", Marks: []string{sarMark},
		Formulas: append(rule.StatedByUse(rule.LocalSARLimit), rule.StatedRange(reportedSAR.Range)),
	}, {
		Name: "au-sums", Title: "Sums", Clause: sumClause,
		Unverified: "all of it", Marks: []string{sumMark}, Formulas: append([]result.Formula{rule.RatioSum}, rule.FieldSums...),
	}}
}

// The report prints 1.128 V/m, which is this density.
var checkValues = []rule.CheckValue{
	{Source: "A public report, as 1.128 V/m", Method: result.ReferenceLevel, Frequency: 2480, Distance: 200, Power: "-0.11 dBm", Gain: "1.74 numeric", Published: "0.00338 W/m²"},
}
