// Package advice words an assessment briefly, alike for the terminal and the editor.
package advice

import (
	"fmt"
	"slices"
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

// Remedies says, a sentence each, what would make an assessment pass. The most practical comes first:
// another procedure, then a small change, then an evaluation, and last a distance that a portable product cannot keep.
func Remedies(p *product.Product, a *result.Assessment) []string {
	var l ranked
	if p.Table != nil && p.Table.Unread != nil {
		l.say(first, "A part of %s holds a power and could not be read, so the product cannot pass. The warning on it says what to do.", p.Table.File)
	}
	if a.OtherProcedure != "" {
		l.say(first, "The product would pass with %s under [%s], if that suits the filing.", a.OtherProcedure, a.Market)
	}
	isPortable := false
	for _, t := range a.Transmitters {
		isPortable = isPortable || t.Portable
		l.adviseOn(t)
	}
	l.addWays("All together", a.Remedy, isPortable)
	return slices.Concat(l[:]...)
}

type rank int

const (
	first rank = iota
	change
	evaluation
	last
)

// ranked holds the sentences of each rank.
type ranked [last + 1][]string

func (l *ranked) say(r rank, format string, args ...any) {
	l[r] = append(l[r], fmt.Sprintf(format, args...))
}

func (l *ranked) adviseOn(t *result.Transmitter) {
	name := t.Input.Name
	if t.Needs != nil {
		l.say(evaluation, "%s could pass with an evaluation; enter its result under %s.", name, strings.Join(t.Needs, " and "))
	}
	switch {
	case t.Hold != "":
		l.say(evaluation, "%s needs its own assessment of %s.", name, Reason(t.Hold))
	case unmet(t) != nil && t.Verdict != result.ExceedsLimit:
		l.say(evaluation, "%s needs an inquiry to the regulator, since it does not meet these conditions: %s.", name, strings.Join(unmet(t), ", "))
	case t.Remedy != result.Remedy{}:
		l.addWays(name+" alone", t.Remedy, t.Portable)
	case t.Verdict != result.Compliant && t.Readings != nil:
		l.say(evaluation, "The readings of %s do not show compliance.", name)
	case t.Verdict != result.Compliant && t.Needs == nil:
		l.say(evaluation, "%s cannot pass by calculation at any power or distance.", name)
	}
}

func (l *ranked) addWays(subject string, r result.Remedy, isPortable bool) {
	if isPortable && r.Distance >= product.MobileDistance {
		l.say(last, "%s would pass at %v, but the product would then not be portable.", subject, r.Distance)
		r.Distance = 0
	}
	if r != (result.Remedy{}) {
		l.say(change, "%s would pass %s.", subject, ways(r))
	}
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
