package table

import (
	"strings"

	m "github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// chainRow is a row that is about one port of a mode, or about all of them together.
type chainRow struct {
	mode, port string
	column     *m.Column
	isTotal    bool
}

type namedPort struct {
	name    string
	isTotal bool
}

// portIn is words.PortIn, which is slow, once for each text.
func (s *source) portIn(text string) (name string, isTotal bool) {
	p, isKnown := s.ports[text]
	if !isKnown {
		p.name, p.isTotal = words.PortIn(text)
		s.ports[text] = p
	}
	return p.name, p.isTotal
}

func (r *record) asChain() (c chainRow, isOne bool) {
	var rest []string
	for _, part := range r.names[r.row].parts {
		port, isTotal := r.portIn(part.text)
		switch {
		case isAntenna(part.column):
			c.column, c.port = part.column, part.text
			c.isTotal = isTotal || words.NamesASum(part.text) || strings.EqualFold(part.text, "MIMO")
		case port != "" || isTotal:
			c.column, c.port, c.isTotal = part.column, port, isTotal
			rest = append(rest, words.WithoutPorts(part.text))
		case !isChannel(part.column):
			rest = append(rest, part.text)
		}
	}
	c.mode = strings.TrimSpace(r.section() + " " + strings.Join(rest, " "))
	return c, c.column != nil
}

// findChains finds the rows that are chains of one mode. It returns the mode of those whose total has a row of its own.
func (f *File) findChains() (totalled map[*record]string) {
	type key struct {
		*source
		mode string
	}
	sets, chainOf, index := map[key][]*record{}, map[*record]chainRow{}, map[*record]int{}
	var order []key
	for i, r := range f.records {
		c, isOne := r.asChain()
		if !isOne || r.in.power == nil {
			continue
		}
		k := key{r.source, c.mode}
		if sets[k] == nil {
			order = append(order, k)
		}
		sets[k], chainOf[r], index[r] = append(sets[k], r), c, i
	}
	totalled = map[*record]string{}
	for _, k := range order {
		for _, set := range byBand(sets[k]) {
			ports, total := strongest(set, chainOf)
			switch {
			case len(ports) < 2:
			case total != nil && total.in.eirp()*(1+sameWithin) >= sumOf(ports, inputs.eirp) && k.mode != "":
				for _, r := range set {
					totalled[r] = k.mode
				}
			case ports[0].isChain:
				markChains(ports, chainOf[ports[0]].column, index)
			}
		}
	}
	return totalled
}

// strongest gives the strongest row of each port, and of the totals.
func strongest(set []*record, chainOf map[*record]chainRow) (ports []*record, total *record) {
	at := map[string]int{}
	for _, r := range set {
		c := chainOf[r]
		i, isKnown := at[c.port]
		switch {
		case c.isTotal && (total == nil || r.in.eirp() > total.in.eirp()):
			total = r
		case c.isTotal:
		case !isKnown:
			at[c.port], ports = len(ports), append(ports, r)
		case r.in.eirp() > ports[i].in.eirp():
			ports[i] = r
		}
	}
	return ports, total
}

func sumOf(records []*record, of func(inputs) float64) (sum float64) {
	for _, r := range records {
		sum += of(r.in)
	}
	return sum
}

// markChains prepares the sum of some chains, for a product file that puts them into one radio or says that no radios add up.
func markChains(ports []*record, column *m.Column, index map[*record]int) {
	first := ports[0]
	factor := max(sumOf(ports, inputs.eirp)/first.in.eirp(), sumOf(ports, inputs.conducted)/first.in.conducted())
	if !(factor > 1) {
		return
	}
	together := first.in
	together.raise(factor)
	together.sar, together.sar10g = nil, nil
	first.worse.AsChains = first.values(together)
	for _, r := range ports[1:] {
		first.worse.Chains = append(first.worse.Chains, index[r])
	}
	apart := m.NameKey
	if column.Role == m.Input && column.Key != m.ChainNameKey {
		apart = column.Key
	}
	first.worse.ChainQuestion = questionAt(first.rowPlace(first.row), []Fix{
		first.mappingFix("They are chains, and add up", m.ChainNameKey, column.Index),
		first.mappingFix("They are alternatives", apart, column.Index),
	}, "%q and %q look like chains that transmit together; the verdict depends on this, so their powers are added in the first",
		first.name, ports[1].name)
	if column.Is(m.ChainNameKey) {
		first.worse.ChainQuestion = nil
	}
}
