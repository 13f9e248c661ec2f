package words

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
)

// Markets are the names of the markets' tables in a product file.
var Markets = []string{"au", "eu", "fcc", "ised", "uk"}

var (
	betweenMarkets = lazy.Compile(`(?i)[,;/+&|、，\n]|\band\b`)
	// countries name a market in a list of markets, but are too common as words to do so in a title.
	countries = map[string]string{
		"us": "fcc", "usa": "fcc", "united states": "fcc", "ca": "ised", "european union": "eu",
		"gb": "uk", "united kingdom": "uk", "au": "au", "nz": "au", "new zealand": "au",
	}
)

// MarketList reads a list such as "FCC, Canada". It gives nil for all markets, and the first item that names none.
func MarketList(text string) (markets []string, unknown string) {
	for _, item := range betweenMarkets().Split(text, -1) {
		item = strings.ToLower(strings.Join(strings.Fields(item), " "))
		if item == "all" {
			return nil, ""
		}
		names := strings.Fields(item)
		if countries[item] != "" {
			names = []string{item}
		}
		for _, name := range names {
			market := countries[name]
			if market == "" {
				market = marketWords[name]
			}
			if market == "" {
				return nil, item
			}
			markets = append(markets, market)
		}
	}
	slices.Sort(markets)
	return slices.Compact(markets), ""
}

// EachMarket spells out a list from MarketList.
func EachMarket(markets []string) []string {
	if markets == nil {
		return Markets
	}
	return markets
}
