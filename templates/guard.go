package templates

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/result"
)

// A lab's copy of these templates from the first release words every method
// itself, and guesses which it has from its fields. It would misstate a later
// method or reason, so for those the built-in template is called in its place.
var guarded = []string{"results", "calculation", "method", "Method", "skipped", "power", "simultaneous", "fcc-evaluation", "ised-evaluation", "eu-evaluation", "uk-evaluation"}

var (
	firstMethods = []result.Method{
		"sar-exclusion", "mpe", "one-milliwatt", "sar-based", "mpe-based", "sar", "sar-exemption", "eirp-exemption", "reference-level", "low-power",
	}
	firstReasons = []result.Reason{"frequency", "distance", "near-field", "pulse"}
)

// inFirstRelease reports whether the dot of a guarded template is one that the first release had.
func inFirstRelease(dot any) bool {
	switch dot := dot.(type) {
	case *method:
		return inFirstRelease(dot.Method) && !slices.ContainsFunc(dot.Checks, func(c *check) bool { return !inFirstRelease(c) })
	case *check: // then, to miss an evaluation was always to exceed the limit
		return inFirstRelease(dot.Method) && dot.Part == nil && (!dot.Evaluation || dot.Miss == result.ExceedsLimit)
	case *transmitter:
		return dot.from.Readings == nil && dot.from.Criteria == nil
	case *powerSection:
		return dot.Rows != nil && dot.Coils == nil && dot.UndeclaredCoils == nil
	case *condition:
		return !dot.Exhibit.HasReadings() && !slices.ContainsFunc(dot.Sums, func(s *sum) bool { return s.StimulationSteps != nil })
	case skipped:
		return inFirstRelease(dot.Method) && slices.Contains(firstReasons, dot.Reason)
	case result.Method:
		return slices.Contains(firstMethods, dot)
	}
	return true
}

// guard puts a switch in front of each guarded template that a lab has replaced.
func (s *set) guard() error {
	for _, name := range guarded {
		own, original := s.Lookup(name).Tree, builtIn().byName[name].trees()[name]
		if own == original {
			continue
		}
		_, ownErr := s.AddParseTree(name+" (own)", own)
		_, originalErr := s.AddParseTree(name+" (built in)", original)
		_, switchErr := s.New(name).Parse(fmt.Sprintf(`{{if inFirstRelease .}}{{template "%s (own)" .}}{{else}}{{template "%[1]s (built in)" .}}{{end}}`, name))
		err := errors.Join(ownErr, originalErr, switchErr)
		if err != nil {
			return err
		}
	}
	return s.addLaterSections()
}

// laterSections print only what a product file could not hold in the first release.
var laterSections = []string{"style", "information", "versions", "antennas", "criteria", "measurements", "parts", "zones", "cover-sheet"}

// addLaterSections puts before the conclusion each one that a lab's order of sections does not know.
func (s *set) addLaterSections() error {
	_, own := s.overrides["exhibit"]
	if !own {
		return nil
	}
	calls := ""
	for _, name := range laterSections {
		if !s.mentions(name) {
			calls += fmt.Sprintf("{{template %q .}}\n\n", name)
		}
	}
	_, err := s.AddParseTree("conclusion (alone)", s.Lookup("conclusion").Tree)
	if err == nil {
		_, err = s.New("conclusion").Parse(calls + `{{template "conclusion (alone)" .}}`)
	}
	return err
}

// mentions reports whether another of the lab's templates calls one.
func (s *set) mentions(name string) bool {
	for other, o := range s.overrides {
		if other != name && strings.Contains(o.text, strconv.Quote(name)) {
			return true
		}
	}
	return false
}
