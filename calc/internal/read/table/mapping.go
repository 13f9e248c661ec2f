package table

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
)

// Mapping is a line of [columns]: the user's word on what a column holds.
type Mapping struct {
	column   string // a heading or a letter
	meaning  meaning
	spelling string
}

var meaningAndUnit = lazy.Compile(`^([^(\[]+?) ?(?:[(\[](.*)[)\]])?$`)

// ParseMapping reads a meaning, such as "gain (dBi)", "limit (W/m²)", "name" or "ignore".
func ParseMapping(column, text string, keys []Key) (Mapping, error) {
	parts := meaningAndUnit.FindStringSubmatch(strings.TrimSpace(text))
	if parts == nil {
		parts = []string{text, text, ""}
	}
	m := Mapping{column: column, spelling: strings.TrimSpace(parts[2])}
	name, isClaim := strings.CutPrefix(Squeeze(parts[1]), "claimed")
	switch name {
	case "ignore":
		m.meaning = leftOut("as [columns] says")
		return m, nil
	case nameKey:
		m.meaning = meaning{role: naming}
		return m, nil
	}
	borrows := map[string]string{chainKey: powerKey, Squeeze(measuringDistanceKey): distanceKey}
	for _, k := range keys {
		if isClaim || name != Squeeze(k.Name) && borrows[name] != k.Name {
			continue
		}
		m.meaning = is(k.Name)
		if borrows[name] != "" {
			m.meaning = is(map[string]string{powerKey: chainKey, distanceKey: measuringDistanceKey}[k.Name])
		}
		unit, _ := printed.UnitOf(m.spelling)
		lacksDistance := k.Name == fieldKey && unit.Dimension == printed.Electric
		if m.spelling != "" && !lacksDistance && (k.TakesUnit == nil || !k.TakesUnit(m.spelling)) {
			return m, fmt.Errorf("%q is not a unit of %s", m.spelling, m.meaning.key)
		}
		return m, nil
	}
	var known []string
	for _, k := range keys {
		known = append(known, k.Name)
	}
	for _, named := range claim.AllNamed {
		known = append(known, string(named.Kind))
		if name != Squeeze(string(named.Kind)) {
			continue
		}
		m.meaning = claims(named.Kind)
		unit, _ := printed.UnitOf(m.spelling)
		if m.spelling != "" && unit.Dimension&named.Dimensions == 0 {
			return m, fmt.Errorf("%q is not a unit of %s", m.spelling, named.Kind)
		}
		return m, nil
	}
	slices.Sort(known)
	return m, fmt.Errorf(`%q is no meaning of a column; write "ignore", or one of these with any unit in brackets: %s`, text, strings.Join(slices.Compact(known), ", "))
}

func (m Mapping) fitsHeading(text string) bool {
	fold := func(text string) string { return Squeeze(norm.NFKC.String(text)) }
	return text != "" && fold(m.column) == fold(text)
}

// applyMappings lets each column take the first mapping that fits it. A heading goes before a letter.
func (r *reader) applyMappings() {
	for i, m := range r.Mappings {
		fits := func(c *column) bool { return m.fitsHeading(c.text) || slices.ContainsFunc(c.parts, m.fitsHeading) }
		if !slices.ContainsFunc(r.columns, fits) {
			fits = func(c *column) bool { return strings.EqualFold(m.column, c.letter()) }
		}
		if !slices.ContainsFunc(r.columns, fits) {
			r.Unused = append(r.Unused, i)
		}
		for _, c := range r.columns {
			if fits(c) && !c.mapped {
				c.take(m)
			}
		}
	}
}

func (c *column) take(m Mapping) {
	c.meaning, c.mapped, c.own = m.meaning, true, nil
	if m.spelling != "" {
		c.spelling = m.spelling
		c.unit, _ = printed.UnitOf(m.spelling)
	}
	if c.holds(powerKey) { // the user's word also settles what the heading left open
		c.concepts &^= average | timeAveraged | antenna
	}
}
