package product

import (
	"cmp"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/tomlfile"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// In returns the transmitter with the power and distance that it has in a condition.
// That is t itself, unless they differ from one condition to another.
func (t *Transmitter) In(c Condition) *Transmitter {
	levels, hasLevels := t.levels[c.Name]
	distance, hasDistance := t.distances[c.Name]
	if !hasLevels && !hasDistance {
		return t
	}
	in := *t
	if hasDistance {
		in.Distance = distance
	}
	if hasLevels && !slices.Equal(levels, t.Levels) {
		in.Levels, in.Measured = levels, nil // the measured power is a record of the highest
	}
	return &in
}

// perCondition is a value as it is typed: one for all conditions, or some by their names.
type perCondition[Q any] struct {
	all   Q
	named []namedValue[Q]
	at    value
}

type namedValue[Q any] struct {
	name  string
	value Q
	at    value
}

func byCondition[Q any](k kind[Q]) kind[perCondition[Q]] {
	f := k.form
	f.shape = OneOrByName
	if k.shape == OneOrList {
		f.shape = ListOrByName
	}
	return kind[perCondition[Q]]{f, func(v value) perCondition[Q] {
		p := perCondition[Q]{at: v}
		if v.Kind != tomlfile.Table {
			p.all = k.read(v)
			return p
		}
		for _, line := range v.entries() {
			p.named = append(p.named, namedValue[Q]{strings.Join(strings.Fields(line.Key), " "), k.read(line), line})
		}
		if p.named == nil {
			v.errorf("bad-value", "it is empty; give one value, or one for each condition")
		}
		return p
	}}
}

// values lists all that were typed.
func (p perCondition[Q]) values() []Q {
	if p.named == nil {
		return []Q{p.all}
	}
	var values []Q
	for _, n := range p.named {
		values = append(values, n.value)
	}
	return values
}

// resolve matches the names to conditions. It returns nil if there are none.
func (p perCondition[Q]) resolve(conditions []string) map[string]Q {
	if p.named == nil {
		return nil
	}
	values := map[string]Q{}
	for _, n := range p.named {
		at := slices.Index(conditions, n.name)
		if at < 0 {
			at = slices.IndexFunc(conditions, func(name string) bool { return foldName(name) == foldName(n.name) })
		}
		if at < 0 {
			known := "; the product has no conditions of use, so give one value"
			if conditions != nil {
				known = cmp.Or(suggest(n.name, conditions), "; the conditions are "+printable(strings.Join(conditions, ", "), 200))
			}
			n.at.errorOncef("unknown-name", "no condition is named %q%s", n.name, known)
			continue
		}
		_, repeated := values[conditions[at]]
		if repeated {
			n.at.errorOncef("repeated-name", "the condition %q is given twice; keep one", conditions[at])
		}
		values[conditions[at]] = n.value
	}
	return values
}

// resolveAll is resolve for a value that has no default, so that each condition needs one.
func (p perCondition[Q]) resolveAll(conditions []string) map[string]Q {
	values := p.resolve(conditions)
	if len(values) < len(p.named) { // a name is wrong, which is probably the missing one
		return values
	}
	for _, name := range conditions {
		_, isGiven := values[name]
		if values != nil && !isGiven {
			p.at.errorOncef("missing-key", "no value is given for the condition %q; add one, since there is no default", name)
		}
	}
	return values
}

// errorOncef is for a value that a [[fill]] may give to many rows.
func (v value) errorOncef(code, format string, args ...any) {
	v.reader.reportOnce(v.place().Fail(code, format, args...))
}

func (r *reader) conditionNames() (names []string) {
	for _, u := range r.uses {
		names = append(names, u.Name)
	}
	return names
}

// resolveByCondition gives each transmitter and antenna its values for each condition.
func (r *reader) resolveByCondition() {
	conditions := r.conditionNames()
	for _, t := range r.drafts {
		t.resolveReported(conditions)
		t.levels, t.distances = t.typedLevels.resolveAll(conditions), t.typedDistance.resolveAll(conditions)
		t.takeHighestLevels()
	}
	for _, a := range r.antennas {
		a.distances = a.typedDistance.resolveAll(conditions)
	}
}

// setLevels takes the typed powers. The transmitter's own Levels are the highest of them.
func (t *draft) setLevels(stated Stated, typed perCondition[[]quantity.Level]) {
	t.Stated, t.Levels, t.typedLevels = stated, typed.all, typed
	t.takeHighestLevels()
}

func (t *draft) takeHighestLevels() {
	if t.typedLevels.named != nil {
		t.Levels = slices.MaxFunc(t.typedLevels.values(), func(a, b []quantity.Level) int { return cmp.Compare(maximumOf(a), maximumOf(b)) })
	}
}

func maximumOf(chains []quantity.Level) (total quantity.Power) {
	for _, level := range chains {
		milliwatts := printed.MustUnit(string(level.Unit)).ToBase(level.Value)
		total += quantity.Power(printed.WithTolerance(milliwatts, level.Tolerance))
	}
	return total
}

// shortest is the least of some typed distances; nil if one could not be read.
func shortest(typed perCondition[*quantity.Distance]) *quantity.Distance {
	distances := typed.values()
	if slices.Contains(distances, nil) {
		return nil
	}
	return slices.MinFunc(distances, func(a, b *quantity.Distance) int { return cmp.Compare(*a, *b) })
}
