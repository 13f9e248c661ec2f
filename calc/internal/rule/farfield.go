package rule

import (
	"fmt"

	"github.com/rfexhibit/rfexhibit/calc/internal/formula"
	"github.com/rfexhibit/rfexhibit/calc/internal/power"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// reflection is the rise in power density over ground, 1.6²: OET Bulletin 65, equation 7.
const reflection = 2.56

// FarField is the power density of a point source, in one market's units.
type FarField struct {
	density, distance w.Style
	radius            func(string, quantity.Distance) *w.Figure
	formulas          formula.FarField
}

// The two systems of units.
var (
	MilliwattsPerCM2 = FarField{w.DensityFCC, w.SafeCentimetres, w.Centimetres, formula.FarField{}}
	WattsPerM2       = FarField{w.DensitySI, w.SafeMetres, w.Metres, formula.FarField{Metric: true}}
)

// leastGain is the gain below which an antenna is a small loop or stub, whose near field the far-field formula hides.
const leastGain quantity.Decibels = -10

// SmallAntenna withholds the far-field formula from such an antenna inside λ/2π.
func SmallAntenna(s Source) result.Reason {
	gain := s.Power.Gain
	if gain != nil && !w.AtMost(float64(leastGain), gain.Value()) && s.Distance < power.RadianSphere(s.Input.Band) {
		return result.SmallAntenna
	}
	return ""
}

// Radiated is a power with any ground reflection.
func Radiated(c product.Condition, power w.Expr) w.Expr {
	if c.GroundReflection {
		return w.Mul(w.N(reflection), power)
	}
	return power
}

func (u FarField) powerDensity(c product.Condition, eirp, r w.Expr) *w.Figure {
	return w.Derive("S", u.density, u.formulas.Density(Radiated(c, eirp), r))
}

func (u FarField) minDistance(c product.Condition, eirp, limit w.Expr) *w.Figure {
	return w.Derive(`R_{\text{min}}`, u.distance, u.formulas.Distance(Radiated(c, eirp), limit))
}

// Check compares a source's power density with the lowest limit in its band.
func (u FarField) Check(s Source, limits Table) *result.Check {
	f, level := limits.Lowest(s.Input.Band)
	limit, r := w.Derive(`S_{\text{lim}}`, u.density, level), u.radius("R", s.Distance)
	c := Compare(u.powerDensity(s.Condition, s.Power.EIRP, r), limit, f, s.Distance)
	c.Kind, c.Evaluation, c.NearField = result.DensityKind, true, s.Distance < power.RadianSphere(s.Input.Band)
	c.Miss = result.ExceedsLimit
	c.MinDistance = u.minDistance(s.Condition, s.Power.EIRP, limit)
	if s.Power.GainAssumed { // the conducted power is not known
		return c
	}
	gain := w.Decibels(u.formulas.Gain(Radiated(s.Condition, s.Power.Conducted), r, limit))
	if s.Power.Loss != nil {
		gain = w.Add(gain, w.Bare(s.Power.Loss))
	}
	if s.Input.RadiatedLimit != nil {
		gain = w.Min(w.Derive(`G_{\text{exp}}`, w.AllowedGain, gain), power.ServiceGain(s.Input, s.Power))
	}
	c.MaxGain = w.Derive(`G_{\text{max}}`, w.AllowedGain, gain)
	return c
}

// State gives the far-field formulas and a table of limits.
func (u FarField) State(c product.Condition, tables ...Table) result.Rule {
	return result.Rule{Rows: Rows(tables...), Figures: Figures{
		"Density":         u.powerDensity(c, Unknown(`\mathrm{EIRP}`), Unknown("R")),
		"DensityFromGain": u.powerDensity(c, w.Mul(Unknown("P"), Unknown("G")), Unknown("R")),
		"Reflection":      w.Given("", reflection, ""),
	}}
}

// JointDistance is the distance at which sources in one place together reach the limit.
func JointDistance(distances []*w.Figure) *w.Figure {
	squares := make([]w.Expr, len(distances))
	for i, d := range distances {
		squares[i] = w.Square(w.Quote(fmt.Sprintf("R_{%d}", i+1), d))
	}
	style := MilliwattsPerCM2.distance
	if distances[0].Unit() == "m" {
		style = WattsPerM2.distance
	}
	return w.Derive(`R_{\text{min}}`, style, w.Sqrt(w.Add(squares...)))
}

// ReactiveZone is λ/4, inside which the far-field formula can underestimate: EN 62311 Annex A.
func ReactiveZone(band quantity.Band) quantity.Distance { return band.Low.Wavelength() / 4 }

// MarkReactiveZone records λ/4 on a check in metres whose least distance lies inside it.
func MarkReactiveZone(c *result.Check, band quantity.Band) {
	zone := ReactiveZone(band).In(quantity.Metre)
	if c.MinDistance.Value() < zone {
		c.ReactiveZone = w.Derive("", w.SafeMetres, w.N(zone))
	}
}
