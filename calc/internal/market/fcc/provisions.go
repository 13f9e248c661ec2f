package fcc

import (
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// What is unverified, as checks and sums mark it.
const (
	extremityMark = "KDB 447498 D04 §2.1.1 (the factor for extremities)"
	floorMark     = "KDB 447498 D04 (the use of 0.5 cm for a shorter distance)"
	estimateMark  = "KDB 447498 D01 v06 §4.3.2 (estimated SAR)"
	sarSumMark    = "KDB 447498 D01 v06 §4.3.2 (the SAR sum for extremities or occupational use)"
	mixedSumMark  = "KDB 447498 D01 v06 §7.2 (the sum of SAR and MPE ratios)"
	lowFieldsMark = "KDB 680106 D01 v04 (the levels below 100 kHz, and those for workers below 300 kHz)"
	fieldSumMark  = "OET Bulletin 65 (the sums of measured fields)"
)

func provisions() []rule.Provision {
	return append(append(limitProvisions(), exemptionProvisions()...), exclusionProvisions()...)
}

func (t mpeTable) stated(caption string) result.Table {
	return result.Table{Caption: caption, Headings: []string{"S (mW/cm²)", "E (V/m)", "H (A/m)"}, Rows: rule.Rows(t.density, t.electric, t.magnetic)}
}

func limitProvisions() []rule.Provision {
	return []rule.Provision{{
		Name: "fcc-mpe", Title: "Maximum permissible exposure", Clause: mpe.Clause,
		Tables: []result.Table{generalMPE.stated("General population"), occupationalMPE.stated("Occupational")},
		Formulas: []result.Formula{
			rule.Stated("Averaging time, general", w.Given("", averagingTime(0, false).Minutes(), "min")),
			rule.Stated("Averaging time, occupational", w.Given("", averagingTime(0, true).Minutes(), "min")),
		},
	}, {
		Name: "fcc-sar", Title: "SAR limits", Clause: reportedSAR.Clause,
		Formulas: append(rule.StatedByUse(sarLimit), rule.StatedRange(reportedSAR.Range)),
	}, {
		Name: "fcc-above-sar", Title: "Portable use above 6 GHz", Clause: reportedDensity.Clause,
		Unverified: "the minimum distance, which was in an earlier form of the rule; this can only prevent a pass",
		Formulas:   []result.Formula{rule.StatedRange(aboveSAR), rule.Stated("Minimum distance for a calculation", w.Centimetres("", calculatedFrom))},
	}, {
		Name: "fcc-fields", Title: "Measured fields", Clause: measured.Public.Clause,
		Unverified: "the levels below 100 kHz, and that workers have the public's levels below 300 kHz",
		Marks:      []string{lowFieldsMark},
		Tables:     append(measured.Public.Tables("General population"), measured.Workers.Tables("Occupational")...),
	}, {
		Name: "fcc-field-sums", Title: "Sums of measured fields", Clause: "OET Bulletin 65",
		Unverified: "all of it", Marks: []string{fieldSumMark}, Formulas: rule.FieldSums,
	}, {
		Name: "fcc-charger", Title: "Conditions for a wireless charger", Clause: "KDB 680106 D01 v04",
		Unverified: "that the ratio applies to the electric field too; this can only prevent a pass",
		Formulas: []result.Formula{
			rule.Stated("Power is transferred below", w.MHz(transferBelow)),
			rule.Stated("One coil transfers at most", w.Given("", float64(mostCoilPower)/1000, "W")),
			rule.Stated("From "+fieldsFrom.String()+", each field's ratio to its limit is less than", w.Given("", fieldShare, "")),
		},
	}}
}

func exemptionProvisions() []rule.Provision {
	based := sarBased.State(product.Condition{}).Figures
	return []rule.Provision{{
		Name: "fcc-one-milliwatt", Title: "1 mW exemption", Clause: oneMilliwatt.Clause + " and (ii)(A)",
		Unverified: "the frequencies, which are from KDB 447498 D04; they can only prevent a pass",
		Formulas: []result.Formula{
			rule.Stated("Threshold", oneMilliwattLimit()), rule.StatedRange(oneMilliwatt.Range),
			rule.Stated("Minimum spacing between several such sources", w.Centimetres("", leastSpacing)),
		},
	}, {
		Name: "fcc-sar-based", Title: "SAR-based exemption", Clause: sarBased.Clause,
		Formulas: []result.Formula{
			rule.StatedRange(sarBased.Range), rule.Stated("Up to the knee, in mW with f in GHz", based["ERP20Low"]), rule.Stated("The knee", based["MidFrequency"]),
			rule.Stated("From the knee", based["ERP20High"]), rule.Stated("Exponent", based["Exponent"]), rule.Stated("Threshold, with d in cm", based["Threshold"]),
			rule.Stated("It is constant from", based["FlatDistance"]), rule.Stated("It holds up to", based["FarDistance"]),
		},
	}, {
		Name: "fcc-d04", Title: "Interpretations of the SAR-based exemption", Clause: "KDB 447498 D04 §2.1",
		Unverified: "all of it", Marks: []string{extremityMark, floorMark},
		Formulas: []result.Formula{rule.Stated("Factor for extremities", based["ExtremityFactor"]), rule.Stated("A shorter distance is taken as", based["LeastDistance"])},
	}, {
		Name: "fcc-mpe-based", Title: "MPE-based exemption, and the sum of exemptions", Clause: mpeBased.Clause + " and (ii)(B)",
		Tables:   []result.Table{{Caption: "Thresholds, with R in m and at least λ/2π", Headings: []string{"ERP (W)"}, Rows: mpeBased.State(product.Condition{}).Rows}},
		Formulas: []result.Formula{rule.RatioSum},
	}}
}

func exclusionProvisions() []rule.Provision {
	body, limbs := product.Condition{}, product.Condition{Extremity: true}
	steps := stateExclusion(body).Figures
	estimate := func(what string, c product.Condition, beyond bool) result.Formula {
		distance := stepADistance
		if beyond {
			distance++
		}
		return rule.StatedFormula(what, `\mathrm{SAR}`, estimatedSAR(c, rule.Unknown("P"), distance, 1))
	}
	return []rule.Provision{{
		Name: "fcc-sar-exclusion", Title: "SAR test exclusion", Clause: exclusionClause,
		Formulas: []result.Formula{
			rule.Stated("Head and body", numericThreshold(body)), rule.Stated("Extremities", numericThreshold(limbs)),
			rule.Stated("a), in mW, mm and GHz", steps["StepA"]), rule.Stated("A shorter distance is taken as", steps["LeastDistance"]),
			rule.Stated("Power at 50 mm", steps["P50"]), rule.Stated("b) 1), with f in MHz", steps["StepB1"]), rule.Stated("b) 2) holds above", steps["MidFrequency"]),
			rule.Stated("b) 2)", steps["StepB2"]), rule.Stated("c) holds below", steps["LowFrequency"]), rule.Stated("Its factor", steps["K"]),
			rule.Stated("c) 1)", steps["StepC1"]), rule.Stated("c) 1) holds below", steps["FarDistance"]), rule.Stated("c) 2)", steps["StepC2"]),
		},
	}, {
		Name: "fcc-estimated-sar", Title: "Estimated SAR and its sums", Clause: "KDB 447498 D01 v06 §4.3.2 and §7.2",
		Unverified: "all but the divisor 7.5 and the sum against 1.6 W/kg, which a filing confirms",
		Marks:      []string{estimateMark, sarSumMark, mixedSumMark},
		Formulas: []result.Formula{
			estimate("Up to 50 mm, in W/kg from mW, mm and GHz", body, false), estimate("The same, for extremities", limbs, false),
			estimate("Beyond 50 mm", body, true), estimate("The same, for extremities", limbs, true),
			{For: "SAR and MPE together", TeX: `\sum \mathrm{SAR}_i/\mathrm{SAR_{lim}} + \sum S_j/S_{\text{lim}} \le 1`},
		},
	}}
}

const (
	appendixA  = "KDB 447498 D01, Appendix A"
	orderTable = "FCC 19-126, Table 1"
	underD01   = `procedure = "d01"`
)

var checkValues = []rule.CheckValue{
	{Source: appendixA, Settings: underD01, Method: result.SARExclusion, Frequency: 150, Distance: 50, Published: "387 mW"},
	{Source: appendixA, Settings: underD01, Method: result.SARExclusion, Frequency: 835, Distance: 35, Published: "115 mW"},
	{Source: appendixA, Settings: underD01, Method: result.SARExclusion, Frequency: 2450, Distance: 5, Published: "10 mW"},
	{Source: appendixA, Settings: underD01, Method: result.SARExclusion, Frequency: 5800, Distance: 25, Published: "31 mW"},
	{Source: "A public filing", Settings: underD01, Method: result.SARExclusion, Frequency: 13.56, Distance: 5, Published: "443 mW"},
	{Source: orderTable, Method: result.SARBased, Frequency: 300, Distance: 20, Published: "110 mW"},
	{Source: orderTable, Method: result.SARBased, Frequency: 450, Distance: 10, Published: "44 mW"},
	{Source: orderTable, Method: result.SARBased, Frequency: 835, Distance: 5, Published: "9.2 mW"},
	{Source: "The filing for FCC ID 2AJF766260001", Method: result.MPE, Frequency: 2462, Distance: 200, Power: "20.10 dBm", Gain: "1.2 dBi", Published: "0.027 mW/cm²"},
}
