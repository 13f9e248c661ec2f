package product

import (
	"cmp"
	"math"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// use is a condition as [product] or one [[condition]] gives it.
type use struct {
	Condition
	places map[string]Place
}

func (u *use) has(key string) bool {
	_, found := u.places[key]
	return found
}

// separation is a distance, or the wish to have it found.
type separation struct {
	distance *quantity.Distance
	least    bool
}

var aSeparation = kind[separation]{aDistance.form, func(v value) separation {
	if strings.EqualFold(strings.TrimSpace(v.Text), "least") {
		return separation{least: true}
	}
	return separation{distance: aDistance.read(v)}
}}

func (r *reader) readCondition(table value) {
	var u use
	u.places = readTable(table, conditionKeys, &u)
	if u.Name == "" {
		r.report(table.place().Fail("missing-key", "the condition has no name").
			Advise(`add one, such as name = "Held in the hand"`).Lacks("condition.name"))
	}
	r.uses = append(r.uses, u)
}

// inherit takes from [product] whatever the condition does not give itself.
func (u *use) inherit(from use) {
	u.GroundReflection = from.GroundReflection
	for key, take := range map[string]func(){
		"category":   func() { u.Category = from.Category },
		"population": func() { u.Occupational = from.Occupational },
		"exposure":   func() { u.Extremity, u.Implant = from.Extremity, from.Implant },
	} {
		if !u.has(key) {
			take()
		}
	}
	place, given := from.places["distance"]
	if given && !u.has("distance") {
		u.Distance, u.Least, u.places["distance"] = from.Distance, from.Least, place
		if !u.has("distance_reason") {
			u.DistanceReason = from.DistanceReason
		}
		u.DistanceBy = cmp.Or(u.DistanceBy, from.DistanceBy)
	}
}

// allUses are the conditions or, if there are none, the product's own.
func (r *reader) allUses() []use {
	if len(r.uses) == 0 {
		return []use{r.defaults}
	}
	return r.uses
}

func (r *reader) resolveConditions() {
	named := map[string]bool{}
	for _, u := range r.allUses() {
		if named[u.Name] && u.Name != "" {
			r.report(u.places["name"].Fail("repeated-name", "another condition is named %q; give each its own name", u.Name))
		}
		named[u.Name] = true
		known := r.checkDistances(&u)
		if known {
			r.Conditions = append(r.Conditions, u.Condition)
		}
	}
}

// shortestDistance is that of all conditions, or nil if none has one.
func (r *reader) shortestDistance() *quantity.Distance {
	var shortest *quantity.Distance
	for _, u := range r.allUses() {
		if u.Distance != nil && (shortest == nil || *u.Distance < *shortest) {
			shortest = u.Distance
		}
	}
	return shortest
}

// checkDistances decides a condition's category, and reports whether its distances are known.
func (r *reader) checkDistances(u *use) bool {
	nearest, at := quantity.Distance(math.Inf(1)), Place{}
	var furthest *draft // of those with a distance of their own
	for _, t := range r.drafts {
		place := u.places["distance"]
		switch {
		case t.has("distance"):
			place = t.Where("distance")
		case !u.has("distance") && r.isForAudit:
			continue
		case !u.has("distance"):
			where, key := r.Where("product"), "product.distance"
			if u.Name != "" {
				where, key = u.places[""], "condition.distance"
			}
			r.report(where.Fail("missing-key", "no distance from people is given for %s", cmp.Or(quoted(t.Name), "the transmitter")).
				Advise(`add the minimum separation distance, such as distance = "20 cm"`).Lacks(key))
			return false
		case u.Least:
			r.checkLeast(u, t)
			continue
		case u.Distance == nil:
			return false
		}
		if t.has("distance") && t.Distance == nil {
			continue
		}
		d := t.Separation(u.Condition)
		if d < nearest {
			nearest, at = d, place
		}
		if furthest == nil || d > furthest.Separation(u.Condition) {
			furthest = t
		}
	}
	u.CategoryInferred = u.Category == ""
	if u.Implant && u.Occupational {
		u.Occupational = false
		r.report(at.Warn("distance", `an implant is assessed under the limits for the general population; write population = "general"`))
	}
	switch near := nearest < MobileDistance; {
	case u.Implant && !near && !u.Least:
		u.Category = Portable
		r.report(at.Warn("distance", `an implant is inside the body, so this distance is not used; write distance = "0 mm"`))
	case u.Category == "" && near:
		u.Category = Portable
	case u.Category == "":
		u.Category = Mobile
	case near && u.Category != Portable:
		r.report(at.Fail("conflicting-keys", `a %s product keeps at least %v from people, but this is %v; write category = "portable", or a longer distance`, u.Category, MobileDistance, nearest))
	case u.Category == Portable && u.Least && furthest != nil:
		r.warnIfMobile(furthest.Where("distance"), furthest.Separation(u.Condition))
	case u.Category == Portable && at.File != "":
		r.warnIfMobile(at, nearest)
	}
	return true
}

// warnIfMobile is for a distance at which a portable product is assessed.
func (r *reader) warnIfMobile(at Place, d quantity.Distance) {
	if d >= MobileDistance {
		r.report(at.Warn("distance", "a portable product is used within %v, but at %v it can pass under the rules for mobile use; check the distance and the category", MobileDistance, d))
	}
}

// checkLeast refuses what a search for the distance would give a pass that it has not earned.
func (r *reader) checkLeast(u *use, t *draft) {
	switch {
	case u.Implant && t == r.drafts[0]:
		r.report(u.places["distance"].Fail("bad-value", `an implant has no separation distance; write distance = "0 mm"`))
	case u.Category != Portable:
	case t.SARIn(u.Condition) > 0:
		r.refuseLeast(t, "sar", "SAR")
	case t.SAR10gIn(u.Condition) > 0:
		r.refuseLeast(t, "sar_10g", "SAR")
	case t.DensityIn(u.Condition) > 0:
		r.refuseLeast(t, "power_density", "density")
	}
}

func (r *reader) refuseLeast(t *draft, key, what string) {
	r.report(t.Where(key).Fail("conflicting-keys", "a reported %s is valid only at the distance of its evaluation, so it gives no minimum separation distance; give %s that distance", what, quoted(t.Name)))
}
