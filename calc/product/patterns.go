package product

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/rfexhibit/rfexhibit/calc/internal/read/tomlfile"
)

// radioPattern is one pattern of a line of [radios].
type radioPattern struct {
	radio string
	parts []string // between its stars
	at    value
}

const maxPatterns = 2000

func (r *reader) readRadios(v value) {
	for _, line := range v.entries() {
		radio := line.with(&tomlfile.Node{Line: line.Line, Text: line.Key}).text()
		if radio == "" {
			line.errorf("syntax", `the radio has no name; write one before the =, as in LTE = ["LTE*"]`)
		}
		for _, item := range line.items() {
			r.patterns = append(r.patterns, newPattern(radio, item))
		}
	}
	if len(r.patterns) > maxPatterns {
		v.errorf("too-large", "there are more than %d patterns, which is the limit; use a * for the part of the names that differs", maxPatterns)
		r.patterns = nil
	}
}

func newPattern(radio string, item value) radioPattern {
	return radioPattern{radio, strings.Split(foldName(item.text()), "*"), item}
}

// foldNames lists what a pattern is tried on: a row's name, and each of its cells.
func foldNames(name string, parts []string) []string {
	names := []string{foldName(name)}
	for _, part := range parts {
		names = append(names, foldName(part))
	}
	return names
}

func foldName(name string) string { return strings.ToLower(norm.NFKC.String(name)) }

func (p radioPattern) fits(name string) bool {
	last := len(p.parts) - 1
	if last == 0 {
		return name == p.parts[0]
	}
	rest, starts := strings.CutPrefix(name, p.parts[0])
	for _, part := range p.parts[1:last] {
		var found bool
		_, rest, found = strings.Cut(rest, part)
		starts = starts && found
	}
	return starts && strings.HasSuffix(rest, p.parts[last])
}

// assignRadios gives a radio to each transmitter without one: by [radios], by its mode, or else its own.
func (r *reader) assignRadios() {
	used := make([]bool, len(r.patterns))
	loose := map[string]bool{}
	for _, t := range r.drafts {
		if t.Radio != "" {
			t.confirmRadio()
			continue
		}
		names := foldNames(t.Name, t.names)
		for i, p := range r.patterns {
			if !slices.ContainsFunc(names, p.fits) {
				continue
			}
			if t.Radio != "" && t.Radio != p.radio && r.faults <= maxFaults {
				p.at.errorf("conflicting-keys", "%s fits the patterns of both %q and %q; narrow one of them", quoted(t.Name), t.Radio, p.radio)
			}
			t.Radio, used[i] = p.radio, true
		}
		if t.Radio != "" {
			t.confirmRadio()
		}
		if t.Radio == "" && t.inTable {
			loose[cmp.Or(t.modeRadio, t.Name)] = true
		}
		t.Radio = cmp.Or(t.Radio, t.modeRadio, t.Name)
	}
	for i, p := range r.patterns {
		if !used[i] && r.faults == 0 {
			p.at.warnf("unknown-name", "%s matches no transmitter, or only transmitters that already have a radio; a * stands for any text", quoted(p.at.Text))
		}
	}
	const several = 3
	_, never := r.places["simultaneous.never"]
	if len(loose) >= several && !never && r.groups == nil {
		r.report(r.Where("product.power_table").Warn("radios",
			`the table's rows are treated as %d radios, and their exposure ratios are added; say which rows do not transmit simultaneously`, len(loose)).
			Advise(`list the bands of each radio under [radios], such as LTE = ["LTE*"]`).Lacks("radios"))
	}
}

// confirmRadio closes the question of a row's radio, since the user has named it.
func (t *draft) confirmRadio() {
	if t.worse != nil {
		t.worse.radio = ""
	}
}
