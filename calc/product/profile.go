package product

import (
	"cmp"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/tomlfile"
)

// isLabProfile reports whether a file has a lab's keys and none of a product's tables.
func isLabProfile(root *tomlfile.Node) bool {
	hasLabKey := false
	for _, n := range root.Children {
		name := strings.ToLower(n.Key)
		if name == "lab" || findKey(labKeys, name) != nil {
			hasLabKey = true
		} else if name != "format" && (n.Kind == tomlfile.Table || n.Kind == tomlfile.List) {
			return false
		}
	}
	return hasLabKey
}

// profileKeys are a lab's keys, at the top of the file or under [lab].
var profileKeys = append(slices.Clone(labKeys),
	key[Lab]{name: "format", read: func(value, *Lab) {}},
	key[Lab]{name: "lab", read: func(v value, lab *Lab) { readTable(v, labKeys, lab) }},
)

// readProfile fills in the lab's keys that the product file itself leaves out.
func (r *reader) readProfile() {
	data, err := readFile(r.profile.Path)
	if err != nil {
		r.report(r.profile.Place.Errorf("%s: %v", r.profile.Path, err))
		return
	}
	root, ok := r.parseTOML(r.profile.Path, data)
	if !ok {
		return
	}
	var shared Lab
	readTable(root, profileKeys, &shared)
	own := r.Lab
	r.Lab = Lab{
		Name:          cmp.Or(own.Name, shared.Name),
		Address:       cmp.Or(own.Address, shared.Address),
		Accreditation: cmp.Or(own.Accreditation, shared.Accreditation),
		Notice:        cmp.Or(own.Notice, shared.Notice),
		Logo:          cmp.Or(own.Logo, shared.Logo),
		Templates:     cmp.Or(own.Templates, shared.Templates),
		FallbackFont:  cmp.Or(own.FallbackFont, shared.FallbackFont),
	}
}
