package form

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/tomledit"
)

func isByCondition(k product.Key) bool {
	return k.Shape == product.OneOrByName || k.Shape == product.ListOrByName
}

func conditionsIn(root *tomledit.Node) (names []string) {
	table := root.Child("condition")
	if table == nil {
		return nil
	}
	for _, entry := range itemsOf(table) {
		name := ""
		if entry.Child("name") != nil {
			name = entry.Child("name").Text
		}
		names = append(names, name)
	}
	return names
}

func indexOfName(names []string, name string) int {
	squeezed := func(s string) string { return strings.Join(strings.Fields(s), " ") }
	at := slices.Index(names, name)
	if at >= 0 {
		return at
	}
	return slices.IndexFunc(names, func(each string) bool { return strings.EqualFold(squeezed(each), squeezed(name)) })
}

// forEach gives a table's values in the order of the conditions, or nil if it names another.
func forEach(table *tomledit.Node, conditions []string) []string {
	texts := make([]string, len(conditions))
	for _, value := range table.Children {
		at := indexOfName(conditions, value.Key)
		if at < 0 {
			return nil
		}
		texts[at] = joined(value, betweenItems+" ", betweenItems+" ")
	}
	return texts
}

// setEach writes a text for each condition, in their order. An empty one is left out.
func setEach(text string, path tomledit.Path, texts []string) (string, error) {
	root, err := tomledit.Parse(text)
	if err != nil {
		return "", err
	}
	var pairs []tomledit.Value
	for i, name := range conditionsIn(root) {
		if i < len(texts) && strings.TrimSpace(texts[i]) != "" {
			pairs = append(pairs, tomledit.Pair(tomledit.Path{name}, oneOrList(texts[i])))
		}
	}
	if pairs == nil {
		return clearField(text, path)
	}
	return tomledit.Set(text, path, tomledit.TableOf(pairs))
}

// followConditions renames or removes the values of a condition that an edit has renamed or removed.
func followConditions(before, after string) (string, error) {
	old, now := Read(before), Read(after)
	if old == nil || now == nil {
		return after, nil
	}
	isRemoval := len(now.Conditions) < len(old.Conditions)
	// Values wait under the old name while the new one is empty or stands twice.
	isUsable := !slices.Contains(now.Conditions, "") && len(slices.Compact(slices.Sorted(slices.Values(now.Conditions)))) == len(now.Conditions)
	var err error
	for _, named := range now.named {
		texts, orphans := make([]string, len(now.Conditions)), []string(nil)
		for _, value := range named.table.Children {
			text, at := joined(value, betweenItems, betweenItems), indexOfName(now.Conditions, value.Key)
			if at < 0 {
				orphans = append(orphans, text)
			} else {
				texts[at] = text
			}
		}
		renamed := renamedCondition(old.Conditions, now.Conditions)
		switch {
		case err != nil || len(orphans) != 1 || !isUsable:
		case isRemoval && len(texts) == 1:
			after, err = apply(after, Edit{Action: "set", Path: strings.Join(named.path, "/"), Text: texts[0]})
		case isRemoval:
			after, err = setEach(after, named.path, texts)
		case renamed >= 0 && texts[renamed] == "":
			texts[renamed] = orphans[0]
			after, err = setEach(after, named.path, texts)
		}
	}
	return after, err
}

func renamedCondition(old, now []string) int {
	for i := range min(len(old), len(now)) {
		if old[i] != now[i] {
			return i
		}
	}
	return -1
}
