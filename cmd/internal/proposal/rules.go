package proposal

import (
	"cmp"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// trial is the table's first rows, assessed under some rules at some distance.
type trial struct {
	market, procedure string
	distance          quantity.Distance
	agreeing          int // figures; negative if the rows cannot be assessed so
	metric            bool
}

const trialRows = 60

// findRules takes the market and procedure under which most of the table's results agree, and likewise a missing distance.
func (p *Proposal) findRules(read *product.Product) {
	const mobile, portable = product.MobileDistance, 5 * quantity.Millimetre
	named := namedMarkets(read)
	forSeveral := len(named) > 1 && p.Market == "" && p.Procedure == ""
	if forSeveral {
		p.Market = named[0]
	}
	distance, err := quantity.ParseDistance(p.Distance)
	var best trial
	if err == nil {
		best = p.bestRules(read, distance)
	} else {
		far, near := p.bestRules(read, mobile), p.bestRules(read, portable)
		best = far
		if near.agreeing > far.agreeing {
			best = near
		}
		rows := min(len(read.Transmitters), trialRows)
		if 2*(best.agreeing-max(min(far.agreeing, near.agreeing), 0)) > rows {
			p.Distance = best.distance.String()
		}
	}
	p.Market, p.Procedure = best.market, best.procedure
	if forSeveral {
		p.OtherMarkets = named[1:]
	}
}

// namedMarkets lists the markets that the table's headings name. The FCC comes first, since its procedure must be found.
func namedMarkets(read *product.Product) []string {
	named := map[string]bool{}
	for _, t := range read.Transmitters {
		for _, c := range t.Claims {
			named[c.Market] = true
		}
	}
	others := slices.DeleteFunc(calc.Markets(), func(id string) bool { return !named[id] || id == "fcc" })
	if named["fcc"] {
		return slices.Insert(others, 0, "fcc")
	}
	return others
}

func (p *Proposal) bestRules(read *product.Product, distance quantity.Distance) trial {
	trials := []trial{{market: "fcc", procedure: "d04"}, {market: "fcc", procedure: "d01"}, {market: "eu"}}
	for _, market := range calc.Markets() {
		if !slices.ContainsFunc(trials, func(t trial) bool { return t.market == market }) {
			trials = append(trials, trial{market: market})
		}
	}
	trials = slices.DeleteFunc(trials, func(t trial) bool {
		return p.Market != "" && t.market != p.Market || p.Procedure != "" && t.procedure != p.Procedure
	})
	for i := range trials {
		trials[i].distance = distance
		trials[i].run(*read)
	}
	// Of equals, the first is the commoner, except that the FCC's tables are not in W/m² or V/m.
	rank := func(t trial) int {
		if t.metric && t.market != "fcc" {
			return 2*t.agreeing + 1
		}
		return 2 * t.agreeing
	}
	slices.SortStableFunc(trials, func(a, b trial) int { return cmp.Compare(rank(b), rank(a)) })
	p.confirmed = p.confirmed || len(trials) > 1 && trials[0].agreeing > max(trials[1].agreeing, 0)
	return trials[0]
}

func (t *trial) run(p product.Product) {
	p.Diagnostics, p.Transmitters = nil, p.Transmitters[:min(len(p.Transmitters), trialRows)]
	p.Conditions = []product.Condition{{Distance: &t.distance, CategoryInferred: true}}
	p.Markets, p.FCC.Procedure = []product.Market{{ID: t.market}}, t.procedure
	assessed, err := calc.Assess(&p)
	if err != nil {
		t.agreeing = -1
		return
	}
	for _, c := range assessed.Claims {
		if c.Agrees && c.Claimed.Number != nil {
			t.agreeing++
		}
		t.metric = t.metric || c.Unit == "W/m²" || c.Unit == "V/m"
	}
}

// Rules names the markets, procedure and distance that were taken.
func (p *Proposal) Rules() string {
	rules := strings.ToUpper(p.Market)
	if p.Procedure != "" {
		rules += ", procedure " + p.Procedure
	}
	for _, market := range p.OtherMarkets {
		rules += ", and " + strings.ToUpper(market)
	}
	switch {
	case p.ownDistances:
		rules += ", at the table's own distances"
	case p.Distance != "":
		rules += ", at " + p.Distance
	}
	return rules
}
