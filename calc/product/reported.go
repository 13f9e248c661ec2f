package product

import (
	"cmp"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// SARIn returns the SAR that is reported for a condition, or 0. It is over 1 g, or over 10 g for the extremities.
func (t *Transmitter) SARIn(c Condition) quantity.SAR {
	if t.sars == nil {
		return t.SAR
	}
	return t.sars[c.Name]
}

// SAR10gIn returns the SAR over 10 g that is reported for a condition, or 0.
func (t *Transmitter) SAR10gIn(c Condition) quantity.SAR {
	return cmp.Or(t.sars10g[c.Name], t.sars10g[""])
}

// DensityIn returns the power density that is reported for a condition, or 0.
func (t *Transmitter) DensityIn(c Condition) quantity.PowerDensity {
	return cmp.Or(t.densities[c.Name], t.densities[""])
}

// resolveReported allows a condition without a value, since another method may clear it.
func (t *draft) resolveReported(conditions []string) {
	t.SAR, t.sars = t.typedSAR.all, t.typedSAR.resolve(conditions)
	for _, sar := range t.sars {
		t.SAR = max(t.SAR, sar)
	}
	t.sars10g, t.densities = byName(t.typedSAR10g, conditions), byName(t.typedDensity, conditions)
}

// byName puts one value for all conditions under "".
func byName[Q ~float64](typed perCondition[Q], conditions []string) map[string]Q {
	if typed.all > 0 {
		return map[string]Q{"": typed.all}
	}
	return typed.resolve(conditions)
}
