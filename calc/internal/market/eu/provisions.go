package eu

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// What is unverified, as checks and sums mark it.
const (
	lowPowerSumMark = "EN 62479 (the sum of low-power ratios)"
	fieldSumMark    = "1999/519/EC Annex IV (the sums of measured fields)"
	closeUseMark    = "EN 50364 (measured fields for close use)"
	sarMark         = "1999/519/EC Annexes II and IV (the mass of 10 g for SAR, and its sums)"
	kingdomMark     = "SI 2017/1206 and SI 2016/588 (that the UK applies the EU's levels)"
)

func (l levels) stated(caption string) result.Table {
	return result.Table{Caption: caption, Headings: []string{"S (W/m²)", "E (V/m)"}, Rows: rule.Rows(l.density, l.field)}
}

func provisions() []rule.Provision {
	return []rule.Provision{{
		Name: "eu-public", Title: "Reference levels for the public", Clause: union.public + " and Annex IV",
		Tables:   append([]result.Table{publicLevels.stated("In the far field")}, publicFields.Tables("Measured fields")...),
		Formulas: append(rule.StatedTimes(averagingTime), rule.RatioSum, rule.Stated("A pulse may exceed the power density by a factor of", w.Given("", pulseFactor, ""))),
	}, {
		Name: "eu-workers", Title: "Action levels for workers", Clause: "2013/35/EU Annexes II and III",
		Tables: append([]result.Table{workerLevels.stated("In the far field")}, workerFields.Tables("Measured fields")...),
	}, {
		Name: "eu-near-field", Title: "Bounds of the methods", Clause: "EN IEC 62311 Annex A; EN 50364",
		Unverified: "both bounds; the first can only prevent a pass, and the second is the usual practice for RFID readers", Marks: []string{closeUseMark},
		Formulas: []result.Formula{
			{For: "The far-field formula holds from", TeX: `\lambda/4`},
			rule.Stated("Measured fields can show compliance for close use up to", w.MHz(readersUpTo)),
		},
	}, {
		Name: "eu-field-sums", Title: "Sums of measured fields", Clause: "1999/519/EC Annex IV",
		Unverified: "their form", Marks: []string{fieldSumMark}, Formulas: rule.FieldSums,
	}, {
		Name: "eu-sar", Title: "Limits on local SAR over 10 g", Clause: union.publicSAR + "; " + union.workersSAR,
		Unverified: "that the public's SAR is averaged over 10 g; the sum", Marks: []string{sarMark},
		Formulas: append(rule.StatedByUse(rule.LocalSARLimit),
			rule.StatedRange(union.reportedSAR().Range),
			rule.Stated("For workers up to", w.GHz(sarTop(product.Condition{Occupational: true}))),
			rule.RatioSum),
	}, {
		Name: "eu-low-power", Title: "Low-power exclusion", Clause: lowPower.Clause,
		Unverified: "the sum; the average over 6 minutes; that equality passes", Marks: []string{lowPowerSumMark},
		Formulas: append(rule.StatedByUse(exclusionLevel),
			rule.StatedRange(lowPower.Range),
			rule.Stated("The public's limbs have their own level up to", w.GHz(sarTop(product.Condition{}))),
			rule.Stated("Workers' limbs have their own level up to", w.GHz(sarTop(product.Condition{Occupational: true}))),
			rule.RatioSum),
	}}
}

// kingdomProvisions holds only what is the UK's own. Its sums are marked as the EU's are.
func kingdomProvisions() []rule.Provision {
	return []rule.Provision{{
		Name: "uk-levels", Title: "The levels in the United Kingdom", Clause: "SI 2017/1206 and SI 2016/588",
		Unverified: "that they are the EU's", Marks: []string{kingdomMark},
		Tables: slices.Concat([]result.Table{publicLevels.stated("The public"), workerLevels.stated("Workers")}, publicFields.Tables("The public")[:1], workerFields.Tables("Workers")),
	}}
}

var checkValues = []rule.CheckValue{
	{Source: "A public report", Method: result.ReferenceLevel, Frequency: 703, Distance: 200, Field: true, Published: "36.46 V/m"},
	{Source: "A public report", Method: result.ReferenceLevel, Frequency: 863, Distance: 200, Field: true, Published: "40.39 V/m"},
	{Source: "A public report", Method: result.ReferenceLevel, Frequency: 703, Distance: 200, Field: true, Power: "27.5 dBm", Gain: "0 dBi", Published: "20.54 V/m"},
}
