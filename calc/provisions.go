package calc

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Provisions lists every limit and constant, market by market, with what of it is unverified.
func Provisions() (all []result.Provision) {
	add := func(market string, provisions []rule.Provision) {
		for _, p := range provisions {
			all = append(all, result.Provision{ID: p.ID(), Market: market, Title: p.Title, Clause: p.Clause, Recalled: p.Unverified, Formulas: p.Formulas, Tables: p.Tables})
		}
	}
	add("", rule.Common())
	for _, m := range markets {
		add(m.ID, m.Provisions())
	}
	return all
}

// CheckValues computes each published figure afresh, from a product file as a user would write it.
func CheckValues() ([]result.CheckValue, error) {
	var all []result.CheckValue
	for _, m := range markets {
		for _, v := range m.CheckValues {
			computed, err := compute(m.ID, v)
			if err != nil {
				return nil, err
			}
			all = append(all, compareWithPublished(m.ID, v, computed))
		}
	}
	return all, nil
}

func compute(market string, v rule.CheckValue) (*result.Figure, error) {
	text := fmt.Sprintf("[product]\nname = 'Check'\ndistance = '%v mm'\n[%s]\n%s\n[[transmitter]]\nname = 'A'\nfrequency = '%v MHz'\npower = %q\ngain = %q\n",
		float64(v.Distance), market, v.Settings, float64(v.Frequency), cmp.Or(v.Power, "1 mW"), cmp.Or(v.Gain, "0 dBi"))
	p, _ := product.Parse(v.Source, []byte(text)) // Assess returns its faults
	r, err := Assess(p)
	if err != nil {
		return nil, err
	}
	switch c := rule.Find(r.Assessments[0].Transmitters[0], v.Method); {
	case c == nil:
		return nil, fmt.Errorf("%s does not apply to the check value of %s", v.Method, v.Source)
	case v.Field && v.Power != "":
		return c.Field, nil
	case v.Field:
		return c.FieldLimit, nil
	case v.Power != "":
		return c.Value, nil
	default:
		return cmp.Or(c.Threshold, c.Limit), nil
	}
}

func compareWithPublished(market string, v rule.CheckValue, computed *result.Figure) result.CheckValue {
	number, unit, _ := strings.Cut(v.Published, " ")
	_, decimals, _ := strings.Cut(number, ".")
	published, _ := strconv.ParseFloat(number, 64)
	what := "limit"
	if v.Power != "" {
		what = "result for " + v.Power + " and " + v.Gain
	}
	return result.CheckValue{
		Market: market, Source: v.Source, Case: fmt.Sprintf("%s: %s at %v, %v", v.Method, what, v.Frequency, v.Distance),
		Published: v.Published, Computed: fmt.Sprintf("%.*f %s", len(decimals)+2, computed.Value(), computed.Unit()),
		Agrees: unit == computed.Unit() && math.Abs(computed.Value()-published) < math.Pow10(-len(decimals)),
	}
}
