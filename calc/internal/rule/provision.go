package rule

import (
	"crypto/sha256"
	"fmt"
	"time"

	"github.com/rfexhibit/rfexhibit/calc/internal/power"
	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Provision describes a part of the rules. Its figures are taken from those that the methods use.
type Provision struct {
	Name, Title, Clause string
	Unverified          string
	// Marks are the texts by which checks, terms and sums say that they rest on what is unverified here.
	Marks    []string
	Formulas []result.Formula
	Tables   []result.Table
}

// ID is the name with a digest of the figures.
func (p Provision) ID() string {
	digest := sha256.New()
	for _, f := range p.Formulas {
		fmt.Fprintln(digest, f.TeX)
	}
	for _, table := range p.Tables {
		fmt.Fprintln(digest, table.Headings)
		for _, row := range table.Rows {
			fmt.Fprintln(digest, float64(row.Band.Low), float64(row.Band.High), row.Cells)
		}
	}
	return fmt.Sprintf("%s-%.3x", p.Name, digest.Sum(nil))
}

// CheckValue is a figure that a standard or a public filing prints.
type CheckValue struct {
	Source    string
	Settings  string // the keys of the market's table
	Method    result.Method
	Frequency quantity.Frequency
	Distance  quantity.Distance
	// Power and Gain are as the source gives them. Without a power, the figure is a limit.
	Power, Gain string
	Field       bool // the figure is one of the electric field
	Published   string
}

// Stated is a figure's formula or, if it has none, its value.
func Stated(what string, f *w.Figure) result.Formula {
	tex := f.Formula()
	if tex == "" {
		tex = f.Result()
	}
	if f.Symbol() != "" {
		tex = f.Symbol() + " = " + tex
	}
	return result.Formula{For: what, TeX: tex}
}

// StatedFormula is Stated for a bare expression.
func StatedFormula(what, symbol string, e w.Expr) result.Formula {
	return Stated(what, w.Derive(symbol, w.Factor, e))
}

// StatedRange is the frequencies that a method covers.
func StatedRange(band quantity.Band) result.Formula {
	return result.Formula{For: "Frequencies", TeX: w.MHz(band.Low).Result() + ` \le f \le ` + w.MHz(band.High).Result()}
}

// StatedByUse states a figure for each of the four uses.
func StatedByUse(figure func(product.Condition) *w.Figure) []result.Formula {
	return []result.Formula{
		Stated("Public, head and trunk", figure(product.Condition{})),
		Stated("Public, limbs", figure(product.Condition{Extremity: true})),
		Stated("Workers, head and trunk", figure(product.Condition{Occupational: true})),
		Stated("Workers, limbs", figure(product.Condition{Occupational: true, Extremity: true})),
	}
}

// StatedTimes gives an averaging time that falls with frequency, at three points.
func StatedTimes(period func(f quantity.Frequency, occupational bool) time.Duration) (times []result.Formula) {
	for _, f := range []quantity.Frequency{1 * quantity.Gigahertz, 30 * quantity.Gigahertz, 300 * quantity.Gigahertz} {
		times = append(times, Stated(fmt.Sprint("Averaging time at ", f), w.Given("", period(f, false).Round(time.Second).Seconds(), "s")))
	}
	return times
}

// RatioSum is how the shares of radios add up, and FieldSums how measured fields do.
var (
	RatioSum  = result.Formula{For: "Radios that transmit together", TeX: `\sum r_i \le 1`}
	FieldSums = []result.Formula{
		{For: "Heating, by the higher of each radio's two fields", TeX: `\sum (F_i/F_{\text{heat}})^2 \le 1`},
		{For: "Nerve stimulation, for each field separately", TeX: `\sum F_i/F_{\text{stim}} \le 1`},
	}
)

// Tables lays out one population's levels.
func (l FieldLevels) Tables(population string) []result.Table {
	table := func(what string, f Fields) result.Table {
		return result.Table{Caption: population + what, Headings: []string{"E (V/m)", "H (A/m)"}, Rows: f.Rows()}
	}
	tables := []result.Table{table(", against nerve stimulation", l.Stimulation), table(", against heating", l.Heating)}
	if l.Single != nil {
		tables = append([]result.Table{table(", for one source", *l.Single)}, tables...)
	}
	return tables
}

// Common lists the formulas that every market uses.
func Common() []Provision {
	eirp, r := Unknown(`\mathrm{EIRP}`), Unknown("R")
	formulas := power.Formulas()
	return []Provision{{
		Name: "far-field", Title: "Power density in the far field", Clause: "OET Bulletin 65",
		Unverified: "that the factor holds for power density and not for distance; it only raises the result",
		Formulas: []result.Formula{
			Stated("In free space", MilliwattsPerCM2.powerDensity(product.Condition{}, eirp, r)),
			Stated("With reflection from the ground", MilliwattsPerCM2.powerDensity(product.Condition{GroundReflection: true}, eirp, r)),
		},
	}, {
		Name: "power", Title: "Gain and radiated power", Clause: "KDB 412172 D01 and KDB 662911 D01",
		Unverified: "that labs add 51.5 dB, which follows from the impedance of free space; that beamforming is treated as correlated",
		Formulas: []result.Formula{
			Stated("Gain over a dipole", formulas.Dipole),
			Stated("From a field in V/m at a distance in m, in mW", formulas.Radiated),
			Stated("From dBµA/m to dBµV/m", formulas.FreeSpace),
			Stated("Two antennas with correlated signals", formulas.Correlated),
			Stated("Two antennas with uncorrelated signals", formulas.Uncorrelated),
		},
	}}
}
