package table

import (
	"fmt"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/read/bands"
	m "github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// ProposeRadios groups the rows whose own cells name one kind of radio. Rows that anything else tells apart stay apart.
func (f *File) ProposeRadios() (radios []Fix) {
	type group struct {
		name    string
		members []*record
	}
	var groups []*group
	byKey, groupOf, seen := map[string]*group{}, map[*record]*group{}, map[string]int{}
	for _, r := range f.records {
		name, key := r.proposal()
		if name == "" || r.mayAddUp() {
			continue
		}
		twin := key + r.likelyMode() + r.channel(false)
		seen[twin]++
		key = fmt.Sprint(key, seen[twin]) // a mode that stands twice on one channel may be in two modules
		if byKey[key] == nil {
			byKey[key] = &group{name: name}
			groups = append(groups, byKey[key])
		}
		byKey[key].members, groupOf[r] = append(byKey[key].members, r), byKey[key]
	}
	uses := map[string]int{}
	for _, g := range groups {
		if len(g.members) < 2 {
			continue
		}
		outsiders := slices.DeleteFunc(slices.Clone(f.records), func(r *record) bool { return groupOf[r] == g })
		patterns := patternsFor(g.members, outsiders)
		uses[g.name]++
		if uses[g.name] > 1 || slices.ContainsFunc(outsiders, func(r *record) bool { return r.isCalled(g.name) }) {
			g.name = fmt.Sprintf("%s (%s)", g.name, g.members[0].name)
		}
		if patterns != nil && len(radios) < mostPatterns/2 {
			radios = append(radios, Fix{Label: strings.Join(patterns, ", "), Table: "radios", Key: g.name, Value: quoteList(patterns)})
		}
	}
	return radios
}

func (r *record) isCalled(name string) bool {
	return strings.EqualFold(r.name, name) || strings.EqualFold(r.radio, name)
}

// proposal names a row's radio, and gives a key that is alike for the rows of that radio.
func (r *record) proposal() (name, key string) {
	cells := strings.Join(r.names[r.row].cells(), " ")
	families := bands.Families(cells)
	hasRadio := slices.ContainsFunc(r.others, func(v Value) bool { return v.Key == m.RadioKey })
	if len(families) != 1 || hasRadio || r.isChain || r.band.High == 0 {
		return "", ""
	}
	name = string(families[0])
	switch band := bands.WiFiBand(r.band); {
	case families[0] == bands.Cellular, families[0] == bands.NR:
	case families[0] == bands.WiFi && band == "":
		return "", ""
	case families[0] == bands.WiFi: // whose bands often transmit together
		name += " " + band
	default:
		key = band
	}
	title := ""
	if words.MarketsIn(r.section()) == nil {
		title = r.distinction(r.section())
	}
	return name, fmt.Sprint(name, key, "\n", r.source.number, "\n", title, "\n", r.distinction(cells), r.otherWords())
}

const mostPatterns = 40

// patternsFor covers some rows, and no others, by the first words of their names. It gives nil if that takes too many.
func patternsFor(members, outsiders []*record) (patterns []string) {
	starts := func(text, prefix string) bool {
		return len(text) >= len(prefix) && strings.EqualFold(text[:len(prefix)], prefix)
	}
	fitsAnother := func(fits func(string) bool) bool {
		return slices.ContainsFunc(outsiders, func(r *record) bool { return fits(r.name) || slices.ContainsFunc(r.parts, fits) })
	}
	var prefixes []string
	for _, r := range members {
		if slices.ContainsFunc(prefixes, func(prefix string) bool { return starts(r.name, prefix) }) {
			continue
		}
		pattern, nameWords := "", strings.Fields(r.name)
		for n := 1; n <= len(nameWords) && pattern == ""; n++ {
			prefix := strings.Join(nameWords[:n], " ")
			if !fitsAnother(func(text string) bool { return starts(text, prefix) }) {
				pattern, prefixes = prefix+"*", append(prefixes, prefix)
			}
		}
		if pattern == "" && !fitsAnother(func(text string) bool { return strings.EqualFold(text, r.name) }) {
			pattern = r.name
		}
		patterns = append(patterns, pattern)
		if pattern == "" || len(patterns) > mostPatterns || strings.Contains(r.name, "*") {
			return nil
		}
	}
	return patterns
}
