package ised

import (
	"fmt"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// What is unverified, as checks and sums mark it.

const coilMark = coilClause + " (the exemption for coils)"

func (i issue) cellsMark() string {
	return i.sarExemption + " (its cells, and the values between and beyond them)"
}
func (i issue) factorsMark() string {
	return i.sarExemption + " (the factors for limb-worn and controlled use)"
}
func (i issue) implantMark() string      { return i.implants() + " (the limit for implants)" }
func (i issue) controlledMark() string   { return i.sarLimits() + " (controlled use)" }
func (i issue) oneMilliwattMark() string { return i.oneMilliwatt + " (the 1 mW exemption)" }
func (i issue) levelsMark() string       { return i.levels + " (the reference levels)" }
func (i issue) fieldsMark() string       { return i.fields + " (the levels for fields)" }
func (i issue) estimateMark() string     { return i.estimate + " (estimated SAR)" }
func (i issue) sumMark() string          { return i.sum + " (the total exposure ratio)" }

func provisions() []rule.Provision {
	coil := coilExemption.State(product.Condition{}).Figures
	return slices.Concat(issue6.provisions(), []rule.Provision{{
		Name: "ised-6-coil", Title: "Exemption of coils from nerve stimulation", Clause: coilClause,
		Unverified: "the formula and its bounds", Marks: []string{coilMark},
		Formulas: []result.Formula{
			rule.StatedRange(coilExemption.Range), rule.Stated("With x in mm", coil["K"]), rule.Stated("Ampere-turns", coil["Threshold"]),
			rule.Stated("Minimum distance", coil["LeastDistance"]), rule.Stated("A longer distance is taken as", coil["FarDistance"]), rule.Stated("Largest coil", coil["Size"]),
		},
	}}, issue5.provisions())
}

func (i issue) provisions() []rule.Provision {
	sameAsIssue5, confirmedCells := "that it is as under Issue 5, and its clause number", "those from 5 to 25 mm at 2450 and 5800 MHz"
	if i.number == 5 {
		sameAsIssue5, confirmedCells = "", "those at 5 and 10 mm at 2450 MHz"
	}
	table, milliwatt, power, threshold := i.sarExemptionMethod(false).State(product.Condition{}), i.oneMilliwattMethod(), rule.Unknown("P"), rule.Unknown(`P_{\text{lim}}`)
	var distances []string
	for _, d := range table.Columns {
		distances = append(distances, d.String())
	}
	density := func(caption string, levels rule.Table) result.Table {
		return result.Table{Caption: caption, Headings: []string{"S (W/m²)"}, Rows: rule.Rows(levels)}
	}
	all := []rule.Provision{{
		Name: "sar-exemption", Title: "SAR exemption", Clause: i.sarExemption,
		Unverified: "every cell but " + confirmedCells + "; linear interpolation in frequency, the shorter distance's column, and the values beyond the table; the factors; the limit for implants",
		Marks:      []string{i.cellsMark(), i.factorsMark(), i.implantMark()},
		Tables:     []result.Table{{Caption: "Exemption limits in mW", Headings: distances, Rows: table.Rows}},
		Formulas: append(rule.StatedByUse(func(c product.Condition) *w.Figure { return w.Given(`\text{factor}`, useFactor(c), "") }),
			rule.Stated("Implants", i.implantExemption().State(product.Condition{}).Figures["Limit"])),
	}, {
		Name: "sar", Title: "SAR limits", Clause: i.sarLimits(),
		Unverified: "those for workers", Marks: []string{i.controlledMark()}, Formulas: rule.StatedByUse(sarLimit),
	}, {
		Name: "one-milliwatt", Title: "1 mW exemption", Clause: i.oneMilliwatt,
		Unverified: sameAsIssue5, Marks: i.carriedOver(i.oneMilliwattMark()),
		Formulas: []result.Formula{rule.Stated("Limit", milliwatt.State(product.Condition{}).Figures["Limit"]), rule.StatedRange(milliwatt.Range)},
	}, {
		Name: "eirp-exemption", Title: "EIRP exemption", Clause: i.eirp,
		Tables: []result.Table{{Caption: "Beyond 20 cm", Headings: []string{"EIRP (W)"}, Rows: rule.Rows(eirpLimits)}},
	}, {
		Name: "levels", Title: "Reference levels for power density", Clause: i.levels,
		Unverified: sameAsIssue5, Marks: i.carriedOver(i.levelsMark()),
		Tables: []result.Table{density("Uncontrolled", uncontrolledLevels), density("Controlled", controlledLevels)}, Formulas: rule.StatedTimes(referencePeriod),
	}, {
		Name: "fields", Title: "Reference levels for fields", Clause: i.fields,
		Unverified: "all of them; Issue 6 may have lowered them",
		Marks:      []string{i.fieldsMark()},
		Tables:     append(uncontrolledFields.Tables("Uncontrolled"), controlledFields.Tables("Controlled")...),
	}, {
		Name: "sum", Title: "Total exposure ratio", Clause: i.sum,
		Unverified: "all but the terms for power density and for the 1 mW exemption under Issue 5", Marks: []string{i.sumMark(), i.estimateMark()},
		Formulas: append([]result.Formula{
			rule.RatioSum,
			rule.StatedFormula("An exempt transmitter ("+i.estimate+")", `\mathrm{SAR}`, estimatedSAR(rule.Unknown(`\mathrm{SAR_{lim}}`), power, threshold)),
			rule.StatedFormula("One within 1 mW", "r", milliwattShare(power, threshold)),
		}, rule.FieldSums...),
	}}
	for j := range all {
		all[j].Name, all[j].Title = fmt.Sprintf("ised-%d-%s", i.number, all[j].Name), fmt.Sprintf("%s, Issue %d", all[j].Title, i.number)
	}
	return all
}

const (
	aFiling     = "A public filing"
	underIssue5 = "issue = 5"
)

var checkValues = []rule.CheckValue{
	{Source: aFiling, Settings: underIssue5, Method: result.EIRPExemption, Frequency: 2402, Distance: 250, Published: "2676.42 mW"},
	{Source: aFiling, Settings: underIssue5, Method: result.EIRPExemption, Frequency: 5180, Distance: 250, Published: "4525.27 mW"},
	{Source: aFiling, Settings: underIssue5, Method: result.ReferenceLevel, Frequency: 2437, Distance: 250, Published: "5.404 W/m²"},
	{Source: aFiling, Settings: underIssue5, Method: result.ReferenceLevel, Frequency: 5775, Distance: 250, Published: "9.744 W/m²"},
}
