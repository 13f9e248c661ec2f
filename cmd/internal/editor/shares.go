package editor

import (
	"cmp"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/cmd/internal/advice"
	"github.com/rfexhibit/rfexhibit/cmd/internal/editor/form"
)

// share is a radio's worst case, or a sum, against its limit.
type share struct {
	Name    string         `json:"name"`
	IsSum   bool           `json:"isSum"`
	Verdict result.Verdict `json:"verdict"`
	Ratio   float64        `json:"ratio"`
	Text    string         `json:"text"` // the ratio as the exhibit prints it, or why there is none
}

func (s share) with(ratios ...*result.Figure) share {
	for _, ratio := range ratios {
		if ratio != nil && ratio.Value() >= s.Ratio {
			s.Ratio, s.Text = ratio.Value(), ratio.String()
		}
	}
	return s
}

// worseFirst orders by verdict, and then by ratio.
func worseFirst(a, b share) int {
	switch {
	case a.Verdict.Worse(b.Verdict):
		return -1
	case b.Verdict.Worse(a.Verdict):
		return 1
	}
	return cmp.Compare(b.Ratio, a.Ratio)
}

const mostShares = 40

// sharesIn keeps the file's order, unless there are so many that only the worst are shown.
func sharesIn(r *result.Product, market string) (shares []share) {
	for _, a := range r.Assessments {
		if a.Market == market {
			shares = append(shares, sharesOf(a)...)
		}
	}
	if len(shares) > mostShares {
		slices.SortStableFunc(shares, worseFirst)
	}
	return shares[:min(len(shares), mostShares)]
}

func inCondition(a *result.Assessment, words string) string {
	return strings.TrimPrefix(a.Condition.Name+": "+words, ": ")
}

func sharesOf(a *result.Assessment) (shares []share) {
	radios := map[string]int{}
	for _, t := range a.Transmitters {
		each := share{Name: inCondition(a, t.Input.Radio), Verdict: t.Verdict, Text: "no method"}
		if t.Basis != nil {
			each = each.with(t.Basis.Ratio)
		}
		i, seen := radios[t.Input.Radio]
		if !seen {
			radios[t.Input.Radio], shares = len(shares), append(shares, each)
		} else if worseFirst(each, shares[i]) < 0 {
			shares[i] = each
		}
	}
	for _, sum := range a.Sums {
		each := share{Name: inCondition(a, advice.Together(sum)), IsSum: true, Verdict: sum.Verdict, Text: "no sum"}
		if sum.Exemption != nil {
			each.Text = "exempt"
		} else if sum.Total != nil {
			each = each.with(sum.Total, sum.StimulationE, sum.StimulationH)
		}
		shares = append(shares, each)
	}
	return shares
}

func remediesIn(r *result.Product, market string) (remedies []string) {
	for _, a := range r.Assessments {
		if a.Market != market {
			continue
		}
		for _, sentence := range advice.Remedies(r.Input, a) {
			remedies = append(remedies, inCondition(a, form.InWords(sentence)))
		}
	}
	return remedies[:min(len(remedies), mostShares)]
}
