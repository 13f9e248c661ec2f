package product

import (
	"cmp"
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// column is a power table's heading: the transmitter key that it names, and any unit.
type column struct {
	heading string
	key     *key[draft]
	unit    string
	remark  bool // a column for people, which cannot bear on a result
}

// headingKeys maps headings, without case or punctuation, to keys.
var headingKeys = map[string]string{}

func init() {
	for _, k := range transmitterKeys {
		for _, heading := range append(k.headings, k.key) {
			headingKeys[squeeze(heading)] = k.key
		}
	}
}

func squeeze(heading string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(" _-‐–.:*\n", r) {
			return -1
		}
		return r
	}, strings.ToLower(heading))
}

var (
	remarkHeading = regexp.MustCompile(`^(notes?|comments?|remarks?|no|#)$`)
	unitInBracket = regexp.MustCompile(`^([^(\[]+)[(\[](.*)[)\]]\s*(@.*)?$`)
	unitAfterName = regexp.MustCompile(`^(.+?)(?: in | ?[/,] ?|[ _])([^ _]+)$`)
)

func readHeading(heading string) column {
	c := column{heading: heading}
	if len(heading) > 100 {
		return c
	}
	heading = strings.Join(strings.Fields(norm.NFKC.String(heading)), " ")
	if c.key = findKey(transmitterKeys, headingKeys[squeeze(heading)]); c.key != nil {
		return c
	}
	c.remark = remarkHeading.MatchString(squeeze(heading))
	for _, pattern := range []*regexp.Regexp{unitInBracket, unitAfterName} {
		m := pattern.FindStringSubmatch(heading)
		if m == nil {
			continue
		}
		name, unit := headingKeys[squeeze(m[1])], strings.TrimSpace(strings.Join(m[2:], " "))
		if takesUnit(name, unit) {
			c.key, c.unit = findKey(transmitterKeys, name), unit
			break
		}
	}
	return c
}

// takesUnit reports whether unit suits a key, so that "Power (EIRP)" is not read as power.
func takesUnit(name, unit string) bool {
	k := findKey(transmitterKeys, name)
	return k != nil && k.takesUnit(unit)
}

func (c column) remedy() string {
	name, _, _ := strings.Cut(strings.ReplaceAll(c.heading, "[", "("), "(")
	if key := headingKeys[squeeze(name)]; key != "" {
		return "; what stands in brackets must be a unit that " + key + " takes"
	}
	names := keyNames(transmitterKeys)
	return cmp.Or(suggest(name, names), "; remove it, or rename it to one of "+strings.Join(names, ", "))
}

// countKeys scores a row as a heading.
func countKeys(cells []string) int {
	count := 0
	for _, cell := range cells[:min(len(cells), 64)] {
		if readHeading(strings.TrimSpace(cell)).key != nil {
			count++
		}
	}
	return count
}
