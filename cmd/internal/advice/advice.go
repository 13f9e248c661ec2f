// Package advice words an assessment briefly, alike for the terminal and the editor.
package advice

import (
	"fmt"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Heading names an assessment by its market and condition.
func Heading(a *result.Assessment) string {
	if a.Condition.Name == "" {
		return strings.ToUpper(a.Market)
	}
	return fmt.Sprintf("%s (%s)", strings.ToUpper(a.Market), a.Condition.Name)
}

// Together names a sum by its radios.
func Together(s *result.Sum) string {
	const mostNames = 6
	if len(s.Radios) > mostNames {
		return fmt.Sprintf("%s + %d more", strings.Join(s.Radios[:mostNames-1], " + "), len(s.Radios)-mostNames+1)
	}
	return strings.Join(s.Radios, " + ")
}

// Reason is a reason's name as words.
func Reason(r result.Reason) string { return strings.ReplaceAll(string(r), "-", " ") }

// Remedies says, a sentence each, what would make an assessment pass.
func Remedies(p *product.Product, a *result.Assessment) (sentences []string) {
	say := func(format string, args ...any) { sentences = append(sentences, fmt.Sprintf(format, args...)) }
	if p.Table != nil && p.Table.Unread != nil {
		say("A part of %s holds a power and could not be read, so the product cannot pass. The warning on it says what to do.", p.Table.File)
	}
	for _, t := range a.Transmitters {
		switch ways := ways(t.Remedy); {
		case t.Hold != "":
			say("%s needs its own assessment of %s.", t.Input.Name, Reason(t.Hold))
		case unmet(t) != nil && t.Verdict != result.ExceedsLimit:
			say("%s needs an inquiry to the regulator, since it misses these conditions: %s.", t.Input.Name, strings.Join(unmet(t), ", "))
		case ways != "":
			say("%s alone would pass %s.", t.Input.Name, ways)
		case t.Verdict != result.Compliant && t.Readings != nil:
			say("%s is not cleared by its readings.", t.Input.Name)
		case t.Verdict != result.Compliant:
			say("%s cannot be cleared by calculation at any power or distance.", t.Input.Name)
		}
	}
	together := ways(a.Remedy)
	if together != "" {
		say("All together would pass %s.", together)
	}
	return sentences
}

func unmet(t *result.Transmitter) (ids []string) {
	for _, c := range t.Criteria {
		if !c.Met {
			ids = append(ids, c.ID)
		}
	}
	return ids
}

func ways(r result.Remedy) string {
	var ways []string
	if r.Level != nil {
		ways = append(ways, fmt.Sprintf("with %v less power (%v with tune-up)", r.Reduction, r.Level))
	} else if r.Reduction > 0 {
		ways = append(ways, fmt.Sprintf("with %v less power", r.Reduction))
	}
	if r.Distance > 0 {
		ways = append(ways, fmt.Sprintf("at %v", r.Distance))
	}
	return strings.Join(ways, ", or ")
}
