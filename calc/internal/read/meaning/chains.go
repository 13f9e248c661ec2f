package meaning

import (
	"math"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// siblings groups the columns that may be chains: those whose headings differ only in a port, or in words that are not known.
func siblings(columns Columns) (groups []Columns) {
	for _, c := range columns {
		if c.Mapped || c.heading.Port == "" && (c.Says(words.Total) || namesAnAlternative(c)) {
			continue
		}
		at := slices.IndexFunc(groups, func(g Columns) bool { return g[0].Unit.Unit == c.Unit.Unit && joins(g, c) })
		if at < 0 && c.heading.Port != "" { // as where one port is in dBm and the next in mW
			at = slices.IndexFunc(groups, func(g Columns) bool { return joins(g, c) })
		}
		if at < 0 {
			groups, at = append(groups, nil), len(groups)
		}
		groups[at] = append(groups[at], c)
	}
	return slices.DeleteFunc(groups, func(g Columns) bool { return len(g) < 2 })
}

var chainOrChannel = lazy.Compile(`(?i)\bch[ ._]?[0-3a-d]\b`)

// namesAnAlternative reports a heading for one channel, rate or condition of the same transmitter.
func namesAnAlternative(c Column) bool {
	if c.Says(words.Variant, words.Setting, words.MIMO) {
		return true
	}
	if c.Says(words.Channel, words.LowEnd, words.Middle, words.HighEnd) {
		return !c.Says(words.Antenna) && !chainOrChannel.MatchString(c.heading.Text)
	}
	const lowestFrequency = 300
	f, isNumber := printed.Read(c.heading.Rest, printed.NoUnit)
	return isNumber && f.Number > lowestFrequency
}

func joins(group Columns, c Column) bool {
	first := group[0]
	if powerKeyOf(first) != powerKeyOf(c) || first.Status() != c.Status() {
		return false
	}
	hasPorts := len(group) > 1 && every(group, func(member Column) bool { return member.heading.Port != "" })
	if c.heading.Port != "" && group.Has(func(member Column) bool { return member.heading.Port != "" }) {
		return !group.Has(func(member Column) bool { return member.heading.Port == c.heading.Port })
	}
	subject := func(c Column) words.Set {
		return c.heading.Except(words.Antenna, words.Chain, words.Filler, words.Technology, words.Mode, words.Band, words.Power,
			words.Magnetic, words.Field, words.LowEnd, words.HighEnd, words.Channel) // as in H-pol, Top and Ch0
	}
	differs := c.heading.Rest != first.heading.Rest || c.heading.Port != first.heading.Port || c.heading.Text == first.heading.Text ||
		chainOrChannel.MatchString(c.heading.Text) ||
		c.Says(words.Antenna, words.Chain, words.Technology) && first.Says(words.Antenna, words.Chain, words.Technology)
	return subject(first) == subject(c) && differs && !hasPorts
}

func (t *Table) chainGroups() (groups []Columns) {
	for _, key := range []string{PowerKey, EIRPKey, ERPKey} {
		groups = append(groups, siblings(t.Columns.Where(func(c Column) bool {
			isCandidate := c.Is(key) || c.mayBe(key) && c.heading.Port != ""
			return isCandidate && c.isIn(printed.Power) && c.Traits&IsTotal == 0 && c.Texts() != nil
		}))...)
	}
	return groups
}

var sumOfChains = heuristic{
	"sum-of-chains", "A power that is the sum of some others is their total.",
	func(t *Table) (found []Finding) {
		groups := t.chainGroups()
		for _, group := range groups[:min(len(groups), mostSeries)] {
			// The last of them may itself be the total, under a heading that does not say so.
			for _, parts := range []Columns{group, group[:len(group)-1]} {
				sum := t.evidence.across(parts, plus)
				totals := t.Columns.Where(func(c Column) bool {
					isAlike := c.Status().Except(words.Total) == parts[0].Status() || parts[0].Status().IsEmpty()
					return len(parts) > 1 && c.mayBe(powerKeyOf(parts[0])) && isAlike && t.evidence.fit(c, sum).holds()
				})
				if totals != nil {
					found = append(found, totals.have(IsTotal, "it is the sum of "+t.names(fit{from: sum.columns})),
						parts.have(IsChain, "it is part of "+t.NameColumn(totals[0].Index)))
				}
			}
		}
		return found
	},
}

// RowSaysMIMO reports whether a row's names or title say that its chains transmit together.
func (t *Table) RowSaysMIMO(row int) bool { return words.SaysMIMO(t.rowWords(row)) }

// rowWords joins the title and the words of a row. An empty name repeats the one above.
func (t *Table) rowWords(row int) string {
	const furthest = 20
	parts := []string{t.Title(t.Rows[row])}
	for _, c := range t.Columns {
		above := row
		for c.Role == Name && above > max(row-furthest, 0) && c.Cell(above).Text == "" {
			above--
		}
		if !c.IsNumeric() {
			parts = append(parts, c.Cell(above).Text)
		}
	}
	return strings.Join(parts, " ")
}

// ChainsInName is the number of chains that a row's name gives, as in "4x4", or "".
func (t *Table) ChainsInName(row int) string { return words.ChainsIn(t.rowWords(row)) }

var chains = heuristic{
	"chains", "Powers whose headings differ only in a port, or in words that are not known, may be chains that add up.",
	func(t *Table) (found []Finding) {
		for _, group := range t.chainGroups() {
			found = append(found, t.chainsOrAlternatives(group))
		}
		return found
	},
}

func (t *Table) chainsOrAlternatives(group Columns) Finding {
	const text = "these columns may be chains that transmit together, or alternatives"
	e, key := t.evidence, powerKeyOf(group[0])
	added := Answer{Label: "They are chains, and add up", Use: chain(key, group[0].Index+1)}
	apart := Answer{Label: "They are alternatives", Use: input(key)}
	if every(e.rows, t.RowSaysMIMO) && len(e.rows) == len(t.Rows) {
		return group.are(added.Use, "the modes use several chains together")
	}
	fitOf := func(s series) fit {
		if key == PowerKey {
			return e.fitOfPowers([]series{s})
		}
		return e.fitOfRadiated(s)
	}
	asSum, asHighest := fitOf(e.across(group, plus)), fitOf(e.across(group, math.Max))
	hasPorts := group[0].heading.Port != "" || group[1].heading.Port != ""
	switch {
	case group[0].Traits&IsChain != 0:
		totals := t.Columns.Where(func(c Column) bool { return c.Traits&IsTotal != 0 })
		f := group.ask(WorseForVerdict, "where the total is blank, "+text, apart, added)
		f.Question.AnswerInRow = func(row int) (int, bool) {
			return 1, totals.Has(func(c Column) bool { return c.Cell(row).Text != "" }) || t.RowSaysMIMO(row)
		}
		return f
	case asSum.holds() && asSum.beats(asHighest):
		return group.are(added.Use, "the results follow from their sum")
	case asHighest.beats(asSum):
		f := group.ask(Shown, text+"; the table's results fit alternatives", apart, added)
		f.Question.AnswerInRow = func(row int) (int, bool) { return 1, t.RowSaysMIMO(row) }
		return f
	case !hasPorts && group[0].heading.Text == group[1].heading.Text && e.fit(group[1], e.level(group[0])).isMost():
		return group.ask(WorseForVerdict, "these columns may be one power printed twice, or chains that transmit together", apart, added)
	}
	answers, ofMIMO := []Answer{added, apart}, 0
	if !hasPorts && e.fitOfResults(e.inputs()).holds() { // the results follow from another column
		answers, ofMIMO = []Answer{apart, added}, 1
	}
	f := group.ask(Worse, text, answers...)
	f.Question.AnswerInRow = func(row int) (int, bool) { return ofMIMO, t.RowSaysMIMO(row) }
	return f
}

var plural = lazy.Compile(`(?i)(?:chains|antennas|ports|carriers|paths|elements|channels)$`)

var countCells = heuristic{
	"count-cells", "Whole numbers under a plural, such as Chains, are a count and not a name.",
	func(t *Table) (found []Finding) {
		const most = 256
		isCount := func(f printed.Figure) bool { return isWhole(f) && f.Number >= 1 && f.Number <= most }
		for _, c := range t.Columns.unmapped() {
			isOfChains := !c.Says(words.Channel) || c.Says(words.Count)
			if c.Role != Input && c.IsNumeric() && isOfChains && plural.MatchString(c.heading.Text) && c.allNumbers(isCount) {
				found = append(found, c.is(input(ChainCountKey), "its heading is a plural"))
			}
		}
		return found
	},
}

var chainCount = heuristic{
	"chain-count", "A power for each port or carrier is multiplied by their number. Beside such a number, any power may be one.",
	func(t *Table) (found []Finding) {
		powers := t.Columns.Inputs(PowerKey, EIRPKey, ERPKey)
		counts := t.Columns.Inputs(ChainCountKey)
		isEach := func(c Column) bool {
			return c.Says(words.Each) || c.Says(words.Chain) && c.heading.Port == "" && !c.Says(words.Total)
		}
		hasTotal := powers.Has(func(c Column) bool { return c.Says(words.Total) || c.Chains != 0 || c.Traits&IsChain != 0 })
		for _, c := range powers.unmapped().Where(isEach) {
			isCounted := counts != nil || hasTotal || every(t.evidence.rows, func(row int) bool { return t.ChainsInName(row) != "" })
			if !isCounted {
				found = append(found, c.is(unknown("this is the power of one chain or carrier, and no column gives their number; add one"), "").
					offering(c.answer("It is the whole power", c.Use, "")))
			}
		}
		for _, c := range counts.unmapped() {
			if !powers.Has(isEach) {
				found = append(found, t.countBesidePower(c, hasTotal))
			}
		}
		return found
	},
}

func (t *Table) countBesidePower(c Column, hasTotal bool) Finding {
	const text = "the power may be the total, or that of each antenna"
	e := t.evidence
	total, each := c.answer("The power is the total", leftOut("the power is the total"), ""), c.answer("Each antenna has this power", c.Use, "")
	powers := e.powers(PowerKey)
	multiplied, plain := e.fitOfPowers(cross(powers, []series{e.numbersOf(c)}, times)), e.fitOfResults(e.inputs())
	switch {
	case hasTotal:
		return c.is(total.Use, "a column gives the total")
	case multiplied.beats(plain):
		return c.is(each.Use, "the results follow from the power times this number")
	case plain.beats(multiplied):
		return c.ask(Shown, text+"; the table's results fit the total", total, each)
	}
	return c.ask(Worse, text, total, each)
}

var arrayGain = heuristic{
	"array-gain", "A MIMO, array or beamforming gain in dB, or one that is lower than the antenna's, is added to the antenna's.",
	func(t *Table) (found []Finding) {
		gains := t.Columns.Inputs(GainKey)
		isOfArray := func(c Column) bool {
			return c.Says(words.Array, words.MIMO) && !c.Says(words.Total, words.Directional, words.Including)
		}
		antennas := gains.Where(func(c Column) bool { return !isOfArray(c) })
		for _, c := range gains.unmapped().Where(isOfArray) {
			if antennas != nil {
				found = append(found, t.addedOrWhole(c, antennas))
			}
		}
		return found
	},
}

func (t *Table) addedOrWhole(c Column, antennas Columns) Finding {
	const text = "this gain may come on top of the antenna's, or be the whole gain"
	e := t.evidence
	added, whole := c.answer("It adds to the antenna's gain", input(AddedGainKey), ""), c.answer("It is the whole gain", c.Use, "")
	own, antenna := e.level(c), e.level(antennas[0])
	asAdded, asWhole := e.fitOfGains(combine(own, antenna, times)), e.fitOfGains(combine(own, antenna, math.Max))
	// An array of n antennas has 10 log n more gain than one of them.
	isCount := func(ratio float64) bool {
		return ratio > 1.5 && math.Abs(decibels(ratio/math.Round(ratio))) <= sameDecibels
	}
	isHigher, holdsTheAntenna, isOnlyTheArray := true, true, true
	for i := range e.rows {
		if math.IsNaN(own.values[i]) {
			continue
		}
		isHigher = isHigher && own.values[i] > antenna.values[i]
		holdsTheAntenna = holdsTheAntenna && isCount(own.values[i]/antenna.values[i])
		isOnlyTheArray = isOnlyTheArray && isCount(own.values[i])
	}
	switch {
	case asAdded.beats(asWhole):
		return c.is(added.Use, "the table's numbers follow from the sum of the two gains")
	case asWhole.beats(asAdded) && isHigher:
		return c.is(whole.Use, "the table's results follow from it alone")
	case asWhole.beats(asAdded):
		return c.ask(Shown, text+"; the table's results fit the higher gain alone", whole, added)
	case isHigher && c.heading.Unit.Name != "dB" && (holdsTheAntenna || !isOnlyTheArray):
		return c.is(whole.Use, "it is higher than the antenna's gain")
	}
	return c.ask(Worse, text, added, whole)
}
