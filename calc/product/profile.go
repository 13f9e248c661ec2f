package product

import (
	"fmt"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"

	"github.com/agnivade/levenshtein"

	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/charset"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/tomlfile"
)

// isLabProfile reports whether a file has a lab's keys and none of a product's tables.
func isLabProfile(root *tomlfile.Node) bool {
	hasLabKey := false
	for _, n := range root.Children {
		name := strings.ToLower(n.Key)
		if name == "lab" || name == "columns" || findKey(labKeys, name) != nil {
			hasLabKey = true
		} else if name != "format" && (n.Kind == tomlfile.Table || n.Kind == tomlfile.List) {
			return false
		}
	}
	return hasLabKey
}

// profileKeys are a lab's keys, at the top of the file or under [lab].
var profileKeys = append(slices.Clone(labKeys),
	entry("format", asTyped(form{}), "", func(*labEntry, value) {}),
	entry("columns", asTyped(form{}), "", func(_ *labEntry, v value) { v.reader.readColumns(v) }),
	table("lab", labKeys, func(lab *labEntry, v value) { readTable(v, labKeys, lab) }),
)

// readProfile fills in the lab's keys that the product file itself leaves out.
func (r *reader) readProfile() {
	data, err := input.Read(r.profile.Path, input.Description)
	if err != nil {
		r.report(r.profile.Place.Fail("file", "%s: %v", r.profile.Path, err))
		return
	}
	problem := r.screenProfile(data)
	if problem != "" {
		r.report(r.profile.Place.Fail("file", "%s is not a lab profile: %s; a profile is TOML text with the keys %s",
			r.profile.Path, problem, strings.Join(keyNames(labKeys), ", ")))
		return
	}
	root, ok := r.parseTOML(r.profile.Path, data)
	if !ok {
		return
	}
	var shared labEntry
	readTable(root, profileKeys, &shared)
	r.lab = r.lab.over(shared)
}

// screenProfile says why a file is not a lab profile, if it is not, without
// quoting it: a product file from someone else could name any file as its profile.
func (r *reader) screenProfile(data []byte) string {
	decoded, err := charset.Decode(data, r.encoding)
	if err != nil {
		return err.Error()
	}
	root, faults := tomlfile.Parse(decoded.Text)
	lines := strings.Split(decoded.Text, "\n")
	for _, fault := range faults {
		key, _, isPair := strings.Cut(lines[min(fault.Line, len(lines))-1], "=")
		if !isPair || !resemblesLabKey(key) {
			return fmt.Sprintf("its line %d is not a lab's key with its value", fault.Line)
		}
	}
	if root == nil {
		return ""
	}
	keys := root.Children
	lab := child(root, "lab")
	if lab != nil {
		keys = slices.Concat(keys, lab.Children)
	}
	for _, n := range keys {
		if !resemblesLabKey(n.Key) {
			return fmt.Sprintf("the key on its line %d is not a lab's", n.Line)
		}
	}
	return ""
}

// resemblesLabKey admits a spelling error, which then gets its own message.
func resemblesLabKey(name string) bool {
	return slices.ContainsFunc(slices.Concat(keyNames(profileKeys), keyNames(styleKeys)), func(key string) bool {
		return levenshtein.ComputeDistance(words.Squeeze(printable(name, 80)), words.Squeeze(key)) <= len(key)/5
	})
}
