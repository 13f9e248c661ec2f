package form

import (
	"maps"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/cmd/internal/tomledit"
)

const profilePath = "lab/profile"

// labIn finds a profile's keys, which stand at its top or under [lab].
func labIn(root *tomledit.Node) tomledit.Path {
	if root.Child("lab") != nil {
		return tomledit.Path{"lab"}
	}
	return nil
}

// Inherited gives what a lab profile fills in, by the paths of the product's fields.
func Inherited(profile string) map[string]string {
	root, err := tomledit.Parse(profile)
	if err != nil {
		return nil
	}
	v := &Values{Texts: map[string]string{}, Counts: map[string]int{}}
	for _, table := range []*tomledit.Node{root, root.Find(labIn(root))} {
		v.read(table, find(Fields(), "lab").Fields, tomledit.Path{"lab"}, nil)
	}
	return v.Texts
}

// MoveLab takes the lab's values out of a product file and writes them into a profile, which the product then names.
func MoveLab(text, profile, profileName string) (newText, newProfile string, err error) {
	root, err := tomledit.Parse(profile)
	if err != nil {
		return "", "", err
	}
	texts, inherited := Read(text).Texts, Inherited(profile)
	edits := []Edit{{Action: "set", Path: profilePath, Text: profileName}}
	for _, path := range slices.Sorted(maps.Keys(texts)) {
		value := texts[path]
		isOwn := value == "" && path != "lab/name" // an empty value takes the profile's away from this product alone
		if !strings.HasPrefix(path, "lab/") || path == profilePath || isOwn {
			continue
		}
		edits = append(edits, Edit{Action: "set", Path: path})
		if value == "" {
			continue
		}
		if path == "lab/checked" && inherited[path] != "" { // these add to the profile's
			value = inherited[path] + betweenItems + value
		}
		steps := tomledit.Path(strings.Split(path, "/"))
		_, f, _ := locate("", steps)
		target, err := respell(profile, slices.Concat(labIn(root), steps[1:]), f)
		if err == nil {
			profile, err = tomledit.Set(profile, target, typed(value, f.key))
		}
		if err != nil {
			return "", "", err
		}
	}
	text, err = Apply(text, edits)
	return text, profile, err
}
