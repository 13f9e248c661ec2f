package product

import (
	"cmp"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/read/tomlfile"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// SARIn returns the SAR that is reported for a condition, or 0.
func (t *Transmitter) SARIn(c Condition) quantity.SAR {
	if t.sars == nil {
		return t.SAR
	}
	return t.sars[c.Name]
}

// DensityIn returns the power density that is reported for a condition, or 0.
func (t *Transmitter) DensityIn(c Condition) quantity.PowerDensity {
	return cmp.Or(t.densities[c.Name], t.densities[""])
}

// reported is a figure from an evaluation: one for all conditions, or some by their names.
type reported[Q any] struct {
	all   Q
	named []namedFigure[Q]
}

type namedFigure[Q any] struct {
	name   string
	figure Q
	at     value
}

func byCondition[Q any](k kind[*Q]) kind[reported[Q]] {
	f, one := k.form, orZero(k)
	f.shape = OneOrByName
	return kind[reported[Q]]{f, func(v value) (r reported[Q]) {
		if v.Kind != tomlfile.Table {
			return reported[Q]{all: one.read(v)}
		}
		for _, line := range v.entries() {
			r.named = append(r.named, namedFigure[Q]{strings.Join(strings.Fields(line.Key), " "), one.read(line), line})
		}
		if r.named == nil {
			v.errorf("bad-value", "it is empty; give one value, or one for each condition")
		}
		return r
	}}
}

// resolve matches the names to conditions. It returns nil if there are none.
func (r reported[Q]) resolve(conditions []string) map[string]Q {
	if r.named == nil {
		return nil
	}
	figures := map[string]Q{}
	for _, n := range r.named {
		at := slices.Index(conditions, n.name)
		if at < 0 {
			at = slices.IndexFunc(conditions, func(name string) bool { return foldName(name) == foldName(n.name) })
		}
		if at < 0 {
			known := "; the product has no conditions of use, so give one value"
			if conditions != nil {
				known = cmp.Or(suggest(n.name, conditions), "; the conditions are "+printable(strings.Join(conditions, ", "), 200))
			}
			n.at.errorf("unknown-name", "no condition is named %q%s", n.name, known)
			continue
		}
		_, repeated := figures[conditions[at]]
		if repeated {
			n.at.errorf("repeated-name", "the condition %q is given twice; keep one", conditions[at])
		}
		figures[conditions[at]] = n.figure
	}
	return figures
}

// resolveReported gives each transmitter its reported figures.
func (r *reader) resolveReported() {
	var conditions []string
	for _, u := range r.uses {
		conditions = append(conditions, u.Name)
	}
	for _, t := range r.drafts {
		t.SAR, t.sars = t.typedSAR.all, t.typedSAR.resolve(conditions)
		for _, sar := range t.sars {
			t.SAR = max(t.SAR, sar)
		}
		t.densities = t.typedDensity.resolve(conditions)
		if t.typedDensity.all > 0 {
			t.densities = map[string]quantity.PowerDensity{"": t.typedDensity.all}
		}
	}
}
