package product

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/rfexhibit/rfexhibit/calc/internal/read/tomlfile"
)

type moduleEntry struct {
	Module
	places map[string]Place
}

func (r *reader) readModule(table value) {
	var m moduleEntry
	m.places = readTable(table, moduleKeys, &m)
	r.modules = append(r.modules, m)
}

func (r *reader) readGroups(v value) {
	for _, group := range v.items() {
		if v.Kind != tomlfile.List || group.Kind != tomlfile.List || len(group.Children) == 0 {
			break
		}
		r.groups = append(r.groups, group.items())
	}
	if len(r.groups) == 0 || len(r.groups) != len(v.Children) {
		v.errorf("syntax", `write a list of radios for each combination, as in groups = [["Wi-Fi", "LTE"], ["BLE", "LTE"]]; if there is none, write never = "why"`)
	}
}

// radioIndex finds radios by name, in any letter case.
type radioIndex struct {
	names         []string
	byName        map[string]string
	byTransmitter map[string]*draft
}

// radioKey is alike for names that a slip of the hand has parted.
func radioKey(name string) string {
	return strings.TrimRight(strings.ToLower(norm.NFKC.String(name)), ".,;")
}

// clashesWith reports another transmitter of the same name in the same exhibit.
func (t *draft) clashesWith(other *draft) bool {
	return t.Name == other.Name && overlap(t.Markets, other.Markets)
}

// indexRadios also refuses repeated transmitter names, and radios that differ only in case or form.
func (r *reader) indexRadios() radioIndex {
	index := radioIndex{byName: map[string]string{}, byTransmitter: map[string]*draft{}}
	namesakes := map[string][]*draft{}
	for _, t := range r.drafts {
		other := slices.IndexFunc(namesakes[t.Name], t.clashesWith)
		if other >= 0 && t.Name != "" {
			first := namesakes[t.Name][other].Where("name")
			r.report(t.Where("name").Fail("repeated-name", "%q also names the transmitter at %s line %d; give each band or mode its own name", t.Name, first.File, first.Line))
			continue
		}
		index.byTransmitter[t.Name], namesakes[t.Name] = t, append(namesakes[t.Name], t)
		switch known, seen := index.byName[radioKey(t.Radio)]; {
		case !seen:
			index.byName[radioKey(t.Radio)] = t.Radio
			index.names = append(index.names, t.Radio)
		case known != t.Radio:
			r.report(t.Where("radio").Fail("repeated-name", "the radios %q and %q differ only in letter case or form; spell them the same if they are one radio, or give them different names", known, t.Radio))
		}
	}
	return index
}

func (r *reader) findRadio(index radioIndex, name string, at Place) string {
	radio, found := index.byName[radioKey(name)]
	switch t := index.byTransmitter[name]; {
	case found, len(index.names) == 0, r.faults > maxFaults:
	case t != nil:
		r.report(at.Fail("unknown-name", "%q is one band of the radio %q; name the radio", name, t.Radio))
	default:
		r.report(at.Fail("unknown-name", "no radio is named %q%s", name, cmp.Or(suggest(name, index.names), "; the radios are "+printable(strings.Join(index.names, ", "), 200))))
	}
	return radio
}

func (r *reader) resolveGroups(index radioIndex) {
	at, given := r.places["simultaneous.never"]
	if given && r.groups != nil {
		r.report(at.Fail("conflicting-keys", "\"groups\" says that some radios transmit together, but \"never\" says that no radios do; keep only one of the two"))
	} else if given && r.Simultaneous.Never == "" {
		r.report(at.Fail("bad-value", "write why the radios cannot transmit at the same time, or remove the key"))
	}
	grouped := map[string]bool{}
	for _, members := range r.groups {
		var group []string
		inGroup := map[string]bool{}
		for _, member := range members {
			radio := r.findRadio(index, member.text(), member.place())
			if inGroup[radio] && radio != "" {
				member.errorf("repeated-name", "%q is in this group twice; its bands do not transmit simultaneously, so name it once, or give bands that transmit together their own radios", radio)
			}
			inGroup[radio], grouped[radio] = true, true
			group = append(group, radio)
		}
		r.Simultaneous.Groups = append(r.Simultaneous.Groups, group)
	}
	alone := slices.DeleteFunc(slices.Clone(index.names), func(radio string) bool { return grouped[radio] })
	if r.groups != nil && len(alone) > 0 && !grouped[""] {
		r.report(r.Where("simultaneous.groups").Warn("radios", "no group includes %s, so each of these radios is assumed to transmit alone; to confirm that, give each a group of its own", printable(strings.Join(alone, ", "), 200)))
	}
}

func (r *reader) resolveModules(index radioIndex) {
	_, never := r.places["simultaneous.never"]
	for _, m := range r.modules {
		switch label := cmp.Or(m.FCCID, m.IC, m.Name); {
		case label == "":
			r.report(m.places[""].Fail("missing-key", "the module is not identified; add name, fcc_id or ic"))
		case m.Radio != "":
			m.Radio = r.findRadio(index, m.Radio, m.places["radio"])
		case !never:
			r.report(m.places[""].Fail("missing-key",
				"the module %s has no powers; add a transmitter for it, and name its radio here", label).
				Advise(`or write never = "why" under [simultaneous] if it cannot transmit with the other radios`).Lacks("module.radio"))
		}
		r.Modules = append(r.Modules, m.Module)
	}
}
