package product

import (
	"cmp"
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// column is a power table's heading: the transmitter key that it names, and any unit.
type column struct {
	heading string
	key     *key[draft]
	unit    string
	remark  bool // a column for people, which cannot bear on a result
}

// headingKeys maps headings, without case or punctuation, to keys.
var headingKeys = map[string]string{
	"transmitter": "name", "freq": "frequency", "frequencyrange": "frequency",
	"conductedpower": "power", "measuredpower": "measured", "tuneuptolerance": "tune_up",
	"antennagain": "gain", "duty": "duty_cycle",
}

func init() {
	for _, k := range transmitterKeys {
		headingKeys[squeeze(k.name)] = k.name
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

// sampleReaders try a quantity for each key that takes one.
var sampleReaders = map[string]func(string) error{
	"frequency":      tries(quantity.ParseBand),
	"power":          tries(quantity.ParsePower),
	"eirp":           tries(quantity.ParsePower),
	"erp":            tries(quantity.ParsePower),
	"measured":       tries(quantity.ParsePower),
	"field_strength": tries(quantity.ParseFieldStrength),
	"tune_up":        tries(quantity.ParseTolerance),
	"gain":           tries(quantity.ParseGain),
	"cable_loss":     tries(quantity.ParseLoss),
	"duty_cycle":     tries(quantity.ParseDutyCycle),
	"distance":       tries(quantity.ParseDistance),
	"sar":            tries(quantity.ParseSAR),
	"radiated_limit": tries(quantity.ParseRadiatedLimit),
}

func tries[T any](parse func(string) (T, error)) func(string) error {
	return func(text string) error {
		_, err := parse(text)
		return err
	}
}

// takesUnit reports whether unit suits a key, so that "Power (EIRP)" is not read as power.
func takesUnit(key, unit string) bool {
	try := sampleReaders[key]
	return try != nil && unit != "" && !strings.ContainsAny(unit[:1], "0123456789.,") &&
		(try("10 "+unit) == nil || try("10000 "+unit) == nil)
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
