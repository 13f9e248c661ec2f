package calc

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/market/au"
	"github.com/rfexhibit/rfexhibit/calc/internal/market/eu"
	"github.com/rfexhibit/rfexhibit/calc/internal/market/fcc"
	"github.com/rfexhibit/rfexhibit/calc/internal/market/ised"
	"github.com/rfexhibit/rfexhibit/calc/internal/rule"
	"github.com/rfexhibit/rfexhibit/calc/product"
)

var markets = []rule.Market{
	fcc.Market,
	ised.Market,
	eu.Market,
	eu.UnitedKingdom,
	au.Market,
}

// Markets lists the markets that this release assesses, by the names of their tables.
func Markets() (ids []string) {
	for _, m := range markets {
		ids = append(ids, m.ID)
	}
	slices.Sort(ids)
	return ids
}

func findMarket(id string) (rule.Market, bool) {
	at := slices.IndexFunc(markets, func(m rule.Market) bool { return m.ID == id })
	if at < 0 {
		return rule.Market{}, false
	}
	return markets[at], true
}

func unknownMarket(p *product.Product, id string) product.Diagnostic {
	return p.Where(id).Fail("unknown-key", "unknown key; the markets are %s", strings.Join(Markets(), ", "))
}

// editionsOf lists a market's sets of rules.
func editionsOf(m rule.Market) []rule.Edition {
	if m.Editions == nil {
		return []rule.Edition{{}}
	}
	return m.Editions
}

// soldIn is the product as one market has it, without the other markets' transmitters.
func soldIn(p *product.Product, market string) *product.Product {
	isForeign := func(t product.Transmitter) bool { return !t.IsSoldIn(market) }
	if !slices.ContainsFunc(p.Transmitters, isForeign) {
		return p
	}
	sold := *p
	sold.Transmitters = slices.DeleteFunc(slices.Clone(p.Transmitters), isForeign)
	return &sold
}
