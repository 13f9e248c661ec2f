package form

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/tomledit"
)

// Edit is one change in the form.
type Edit struct {
	// Action is "set" for a field, "add" or "remove" for a table or an entry, and "fix" for the problem at a field.
	Action string
	Path   string
	Text   string   // empty removes the key
	Each   []string // in place of Text: one for each condition
	Fix    product.Fix
}

// maxWork bounds edits times the length of the text, since each reads it afresh.
const maxWork = 500 << 20

// Apply makes all of some edits, or none.
func Apply(text string, edits []Edit) (string, error) {
	const addedByOne = 20 // bytes, about
	if len(edits)*(len(text)+addedByOne*len(edits)) > maxWork {
		return "", errors.New("that is too much to paste at once; copy the headings too, or drop the spreadsheet on the transmitters")
	}
	for _, e := range edits {
		changed, err := apply(text, e)
		if err == nil && strings.HasPrefix(e.Path, "condition/") {
			changed, err = followConditions(text, changed)
		}
		if err != nil {
			return "", fmt.Errorf("“%s” cannot be changed in the form (%w); change it under “As text”", LabelOf(e.Path), err)
		}
		text = changed
	}
	return text, nil
}

func apply(text string, e Edit) (string, error) {
	if e.Action == "fix" {
		return applyFix(text, e.Path, e.Fix)
	}
	path := tomledit.Path(strings.Split(e.Path, "/"))
	text, f, err := locate(text, path)
	if err == nil && f.key.Synonym != "" {
		path, err = respell(text, path, f)
	}
	typedText := strings.TrimSpace(e.Text)
	switch {
	case err != nil:
		return "", err
	case e.Action == "remove":
		return tomledit.Delete(text, path)
	case e.Action == "add" && f.Control == entries:
		return tomledit.Append(text, path)
	case e.Action == "add" && f.Control == group:
		return tomledit.AddTable(text, path)
	case e.Action != "set" || f.Fields != nil:
		return "", errors.New("it is not a field")
	case e.Each != nil && f.ByCondition:
		return setEach(text, path, e.Each)
	case f.key.Shape == product.OpenTable:
		return setLines(text, path, typedText)
	case typedText == "":
		return clearField(text, path)
	}
	return tomledit.Set(text, path, typed(typedText, f.key))
}

// locate finds a path's field. On the way, a repeated table in single brackets gets its second pair.
func locate(text string, path tomledit.Path) (_ string, f *Field, err error) {
	fields := Fields()
	for i := 0; i < len(path) && err == nil; i++ {
		f = find(fields, path[i])
		if f == nil {
			return "", nil, errors.New("there is no such key")
		}
		fields = f.Fields
		if f.Control == entries {
			text, err = tomledit.Repeat(text, path[:i+1])
			i++ // past the index
		}
	}
	return text, f, err
}

// respell ends a path in the spelling that the text already has.
func respell(text string, path tomledit.Path, f *Field) (tomledit.Path, error) {
	root, err := tomledit.Parse(text)
	if err != nil {
		return nil, err
	}
	table := path[:len(path)-1]
	return table.To(f.spelledIn(root.Find(table))), nil
}

// clearField also takes an entry's table that is left empty, which would be an error that no field can mend.
func clearField(text string, path tomledit.Path) (string, error) {
	root, err := tomledit.Parse(text)
	if err != nil {
		return "", err
	}
	parent := path[:len(path)-1]
	isLast := root.Find(path) != nil && len(root.Find(parent).Children) == 1
	if isLast && len(parent) > 1 && root.Find(parent).Key != "" {
		path = parent
	}
	return tomledit.Delete(text, path)
}

// setLines changes only those lines of an open table that differ.
func setLines(text string, path tomledit.Path, typedText string) (string, error) {
	root, err := tomledit.Parse(text)
	if err != nil {
		return "", err
	}
	var names []string
	values := map[string]string{}
	for _, line := range split(typedText, "\n") {
		name, value := cutName(line)
		asInTheFile, err := tomledit.Parse(line) // as the manual spells it
		if err == nil && len(asInTheFile.Children) == 1 && strings.ContainsAny(value, `"'`) {
			name, value = asInTheFile.Children[0].Key, joined(asInTheFile.Children[0], "; ", "; ")
		}
		names, values[name] = append(names, name), value
	}
	table := root.Find(path)
	if table == nil {
		table = &tomledit.Node{}
	}
	for _, old := range table.Children {
		if err == nil && !slices.Contains(names, old.Key) {
			text, err = tomledit.Delete(text, path.To(old.Key))
		}
	}
	for _, name := range names {
		old := table.Child(name)
		if err == nil && (old == nil || old.Key != name || joined(old, "; ", "; ") != values[name]) {
			text, err = tomledit.Set(text, path.To(name), oneOrList(values[name]))
		}
	}
	return text, err
}
