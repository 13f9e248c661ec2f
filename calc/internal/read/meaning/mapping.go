package meaning

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/layout"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// Mapping is a line of [columns]: the user's word on what some columns hold.
type Mapping struct {
	Address  string
	use      Use
	spelling string
	// TakesRemarks is set if a remark on the column is to be applied to it.
	TakesRemarks bool
}

// WithRemarks ends the meaning of such a column.
const WithRemarks = " with remarks"

// columnKeys are the meanings that are no key of the product file, each with the key whose units it takes.
var columnKeys = map[string]string{
	MeasuringDistanceKey: DistanceKey, AddedGainKey: LossKey, MeasuredSARKey: SARKey, TenGramSARKey: SARKey,
	ChainCountKey: NameKey, ChainNameKey: NameKey,
}

// chainWords are the meanings of a column whose power adds to that of others.
var chainWords = map[string]string{"chain": PowerKey, "chain_eirp": EIRPKey, "chain_erp": ERPKey}

// sharedChains joins the chains that are mapped one to a line.
const sharedChains = -1

var meaningAndUnit = lazy.Compile(`^([^(\[]+?) ?(?:[(\[](.*)[)\]])?$`)

// ParseMapping reads a meaning, such as "gain (dBi)", "limit (W/m²)", "name" or "ignore".
func ParseMapping(address, text string, keys []words.Key) (Mapping, error) {
	text, takesRemarks := strings.CutSuffix(strings.TrimSpace(text), WithRemarks)
	parts := meaningAndUnit.FindStringSubmatch(text)
	if parts == nil {
		parts = []string{text, text, ""}
	}
	m := Mapping{Address: address, spelling: strings.TrimSpace(parts[2]), TakesRemarks: takesRemarks}
	wanted, known := words.Squeeze(parts[1]), usesByName(keys)
	at := slices.IndexFunc(known, func(k namedUse) bool { return words.Squeeze(k.name) == wanted })
	if at < 0 {
		var names []string
		for _, k := range known[1:] {
			if !strings.HasPrefix(k.name, "claimed ") {
				names = append(names, k.name)
			}
		}
		slices.Sort(names)
		return m, fmt.Errorf(`%q is not a meaning that a column can have; write "ignore", or one of these with any unit in brackets: %s`,
			text, strings.Join(slices.Compact(names), ", "))
	}
	m.use = known[at].Use
	if m.spelling != "" && !known[at].takesUnit(m.spelling) {
		return m, fmt.Errorf("%q is not a unit of %s", m.spelling, known[at].name)
	}
	return m, nil
}

type namedUse struct {
	name string
	Use
	takesUnit func(string) bool
}

// usesByName lists all that a mapping can say. The first of a name is the one that it means.
func usesByName(keys []words.Key) []namedUse {
	unitsOf := func(key string) func(string) bool {
		k := words.FindKey(keys, key)
		return func(spelling string) bool {
			unit, _ := printed.UnitOf(spelling)
			isBareField := key == FieldKey && unit.Dimension == printed.Electric
			isFactor := key == ToleranceKey && unit.Name == "numeric"
			return isBareField || isFactor || k != nil && k.TakesUnit != nil && k.TakesUnit(spelling)
		}
	}
	anyUnit := func(string) bool { return true }
	uses := []namedUse{{"ignore", leftOut("as [columns] says"), anyUnit}, {NameKey, name, anyUnit}}
	for _, k := range keys {
		uses = append(uses, namedUse{k.Name, input(k.Name), unitsOf(k.Name)})
	}
	for key, like := range columnKeys {
		uses = append(uses, namedUse{key, input(key), unitsOf(like)})
	}
	for word, key := range chainWords {
		uses = append(uses, namedUse{word, chain(key, sharedChains), unitsOf(key)})
	}
	for _, named := range claim.AllNamed {
		takesUnit := func(spelling string) bool {
			unit, _ := printed.UnitOf(spelling)
			return unit.Dimension&named.Dimensions != 0
		}
		uses = append(uses, namedUse{string(named.Kind), result(named.Kind), takesUnit},
			namedUse{"claimed " + string(named.Kind), result(named.Kind), takesUnit})
	}
	return uses
}

// Mapping is the value for [columns] that gives a column this meaning.
func (m Meaning) Mapping() string {
	text := m.Key
	switch {
	case m.Role == Name:
		return NameKey
	case m.Role == Result && slices.ContainsFunc(claim.AllNamed, func(n claim.Named) bool { return n.Kind == m.Claim }):
		text = "claimed " + string(m.Claim)
	case m.Role != Input:
		return "ignore"
	case m.Chains != 0:
		text = strings.TrimSuffix("chain_"+m.Key, "_"+PowerKey)
	}
	unit := m.Unit.Spelling
	if m.Key == AddedGainKey {
		unit = "dB"
	}
	if unit == "" || m.Key == DutyKey && m.Unit.InDecibels() {
		return text
	}
	return text + " (" + unit + ")"
}

func foldHeading(text string) string { return words.Squeeze(norm.NFKC.String(text)) }

// Names reports whether a mapping names a heading or a letter outright.
func (m Mapping) Names(text string) bool {
	return text != "" && foldHeading(m.Address) == foldHeading(text)
}

// Place is a column of one of a file's tables.
type Place struct {
	Table  *layout.Table
	Column int
}

// together joins the addresses of several columns in one line of [columns].
const together = " + "

// Fit lists the columns that a mapping is about. A heading goes before a letter.
func (m Mapping) Fit(tables []*layout.Table) []Place {
	found := fitOne(m.Address, tables)
	if found != nil {
		return found
	}
	for address := range strings.SplitSeq(m.Address, together) {
		more := fitOne(address, tables)
		if more == nil {
			return nil
		}
		found = append(found, more...)
	}
	return found
}

func fitOne(address string, tables []*layout.Table) []Place {
	folded := foldHeading(address)
	isIt := func(text string) bool { return text != "" && foldHeading(text) == folded }
	byHeading := func(t *layout.Table, i int) bool {
		return isIt(t.Columns[i].Text) || slices.ContainsFunc(t.Columns[i].Parts, isIt)
	}
	byPlace := func(t *layout.Table, i int) bool {
		letter, cell := t.Letter(i), t.Columns[i].Cell.String()
		return isIt(letter) || isIt(cell) || t.Sheet != "" && (isIt(t.Sheet+"!"+letter) || isIt(t.Sheet+"!"+cell))
	}
	for _, fits := range []func(*layout.Table, int) bool{byHeading, byPlace} {
		var found []Place
		for _, t := range tables {
			for i := range t.Columns {
				if fits(t, i) {
					found = append(found, Place{t, i})
				}
			}
		}
		if found != nil {
			return found
		}
	}
	return nil
}

// Addresses gives each column of a file its shortest address that names no other: its heading, or else its place.
func Addresses(tables []*layout.Table) map[Place]string {
	uses := map[string]int{}
	for _, t := range tables {
		for _, c := range t.Columns {
			uses[foldHeading(c.Text)]++
			for _, part := range c.Parts {
				if foldHeading(part) != foldHeading(c.Text) {
					uses[foldHeading(part)]++
				}
			}
		}
	}
	addresses := map[Place]string{}
	for _, t := range tables {
		for i, c := range t.Columns {
			address := c.Cell.String()
			switch {
			case c.Text != "" && uses[foldHeading(c.Text)] == 1 && !strings.Contains(c.Text, together):
				address = c.Text
			case len(tables) == 1 && uses[foldHeading(t.Letter(i))] == 0:
				address = t.Letter(i)
			case t.Sheet != "":
				address = t.Sheet + "!" + address
			}
			addresses[Place{t, i}] = address
		}
	}
	return addresses
}

// Together joins the addresses of the columns that one answer is about.
func Together(addresses []string) string { return strings.Join(addresses, together) }
