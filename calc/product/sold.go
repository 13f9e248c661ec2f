package product

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// IsSoldIn reports whether the transmitter is assessed for a market, such as "fcc".
func (t *Transmitter) IsSoldIn(market string) bool { return holds(t.Markets, market) }

// holds takes an empty list for all markets.
func holds(markets []string, market string) bool {
	return len(markets) == 0 || slices.Contains(markets, market)
}

// inCommon gives the markets of both lists, and whether there are any.
func inCommon(a, b []string) (markets []string, found bool) {
	if a == nil {
		return b, true
	}
	markets = slices.DeleteFunc(slices.Clone(a), func(market string) bool { return !holds(b, market) })
	return markets, len(markets) > 0
}

func overlap(a, b []string) bool {
	_, found := inCommon(a, b)
	return found
}

var someMarkets = kind[[]string]{form{shape: ListOfValues, choices: words.Markets}, value.markets}

// markets reads a list of markets. A name that is not known must never take a band out of an exhibit.
func (v value) markets() []string {
	text := strings.Join(v.texts(), ",")
	markets, unknown := words.MarketList(text)
	known := strings.Join(words.Markets, ", ")
	switch {
	case unknown != "" && v.cell != nil:
		v.reader.warnOfMarketCell(v, unknown, known)
	case unknown != "":
		v.errorf("unknown-name", "no market is named %s; the markets are %s", quoted(unknown), known)
	case text == "" && v.cell == nil:
		v.errorf("bad-value", "the list is empty; name some of %s, or remove the key for all markets", known)
	}
	return markets
}

func (r *reader) warnOfMarketCell(cell value, unknown, known string) {
	if !r.unknownMarkets[unknown] && !r.isQuiet {
		r.unknownMarkets[unknown] = true
		cell.warnf("unknown-name", "no market is named %s, so this row is assessed for every market; the markets are %s",
			quoted(unknown), known)
	}
}

// marketsOf lists the assessed markets in which a transmitter is sold.
func (r *reader) marketsOf(t *draft) (markets []string) {
	for _, m := range r.Markets {
		if t.IsSoldIn(m.ID) {
			markets = append(markets, m.ID)
		}
	}
	return markets
}

// checkMarkets refuses a market with nothing to assess, and warns of transmitters that no exhibit has.
func (r *reader) checkMarkets() {
	for _, m := range r.Markets {
		isSold := func(t *draft) bool { return t.faulty || t.IsSoldIn(m.ID) }
		if r.drafts != nil && slices.Contains(words.Markets, m.ID) && !slices.ContainsFunc(r.drafts, isSold) {
			r.report(r.Where(m.ID).Fail("missing-key", "no transmitter is sold in the market %s, so there is nothing to assess", m.ID).
				Advise("add %q to the markets of a transmitter, or remove [%[1]s]", m.ID))
		}
	}
	var first *draft
	var names []string
	for _, t := range r.drafts {
		if t.faulty || r.marketsOf(t) != nil {
			continue
		}
		if first == nil {
			first = t
		}
		names = append(names, quoted(t.Name))
	}
	if first != nil {
		r.report(first.Where("markets").Warn("unused-key", "no exhibit has %s, which is sold only in markets that are not assessed",
			printable(strings.Join(names, ", "), 200)).Advise("to assess it, add the market's table, such as [%s]", first.Markets[0]))
	}
}
