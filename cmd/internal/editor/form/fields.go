// Package form turns the keys of a product file into the fields of a form, and
// carries values between the two. A new key needs nothing here.
package form

import (
	"slices"
	"strings"
	"sync"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/lazy"
)

// Control is how a field is filled in.
type Control string

// The controls.
const (
	line    Control = "line"
	lines   Control = "lines"
	choice  Control = "choice"
	ticks   Control = "ticks"
	file    Control = "file"
	files   Control = "files"
	group   Control = "group"
	entries Control = "entries"
)

// Field is a key as the form shows it.
type Field struct {
	Name    string   `json:"name"`
	Label   string   `json:"label"`
	Control Control  `json:"control"`
	Help    string   `json:"help"`
	Example string   `json:"example"`
	Units   []string `json:"units"` // the usual ones
	Choices []Choice `json:"choices"`
	Short   bool     `json:"short"` // its lines are, as an address's
	Common  bool     `json:"common"`
	Market  bool     `json:"market"`
	// ByCondition is set if it can have a value for each condition of use.
	ByCondition bool    `json:"byCondition"`
	Fields      []Field `json:"fields"`

	key product.Key
}

// Choice is one of a list.
type Choice struct {
	Value string `json:"value"`
	Label string `json:"label"`
}

// Fields describes the whole form.
var Fields = sync.OnceValue(func() []Field { return fieldsOf(allKeys()) })

func fieldsOf(keys []product.Key) (fields []Field) {
	for _, k := range keys {
		f := Field{
			Name: k.Name, Label: k.Label, Control: controlOf(k), Help: helpOf(k), Units: unitsOf(k), Choices: choicesOf(k),
			ByCondition: isByCondition(k),
			Short:       k.Shape == product.OneOrList, Common: k.Common, Market: k.Market, Fields: fieldsOf(k.Keys), key: k,
		}
		if k.Examples != nil {
			f.Example = k.Examples[0]
		}
		fields = append(fields, f)
	}
	return fields
}

func controlOf(k product.Key) Control {
	switch {
	case k.Shape == product.OneTable:
		return group
	case k.Shape == product.RepeatedTable:
		return entries
	case k.Shape == product.ListOfValues:
		return ticks
	case k.Shape == product.YesOrNo, k.Choices != nil:
		return choice
	case k.Lines, k.Shape == product.ListOfLists, k.Shape == product.OpenTable:
		return lines
	case k.Kind == "paths", k.Name == "font":
		return files
	case k.Kind == "path":
		return file
	}
	return line
}

var (
	markdownLink = lazy.Compile(`\[([^\[\]]*)\]\([^)]*\)`)
	// fileSentence is one about how the product file spells something.
	fileSentence = lazy.Compile(" (?:Give one [^`]*`\\{|For work outside|The key may also).*")
	code         = lazy.Compile("`[^`]*`")
)

// howToType says how the shapes that are no plain value are spelt in a field.
var howToType = map[product.Shape]string{
	product.OneOrList:    "Separate several with semicolons.",
	product.ListOfLists:  "Write one group on each line, as in Wi-Fi + LTE.",
	product.ListOrByName: "Separate several with semicolons.",
	product.OpenTable:    "Write one on each line, such as LTE = LTE*. Separate several values with semicolons.",
}

// labelsIn replaces the keys that the manual's text names by their labels.
func labelsIn(meaning string) string {
	return code().ReplaceAllStringFunc(meaning, func(quoted string) string {
		k, isKey := byKey()[strings.Trim(quoted, "`[]")]
		if isKey {
			return "“" + k.Label + "”"
		}
		return strings.Trim(quoted, "`")
	})
}

var allKeys = sync.OnceValue(func() []product.Key { return product.Keys(calc.Markets()) })

func helpOf(k product.Key) string {
	meaning := markdownLink().ReplaceAllString(fileSentence().ReplaceAllString(k.Meaning, ""), "$1")
	sentences := []string{labelsIn(meaning)}
	if !k.Lines && k.Name != "columns" {
		sentences = append(sentences, howToType[k.Shape])
	}
	if strings.HasPrefix(k.Kind, "date") {
		sentences = append(sentences, "Write a date as 2026-12-21.")
	}
	if k.Units != "" {
		sentences = append(sentences, "Units: "+k.Units+".")
	}
	return strings.Join(strings.Fields(strings.Join(sentences, " ")), " ")
}

var plainExample = lazy.Compile(`^[-\d.]+ (\S+)$`)

// unitsOf takes the units of a key's plain examples.
func unitsOf(k product.Key) (units []string) {
	for _, example := range k.Examples {
		m := plainExample().FindStringSubmatch(example)
		if m != nil && !slices.Contains(units, m[1]) {
			units = append(units, m[1])
		}
	}
	return units
}

// find gives the field of a name, or nil.
func find(fields []Field, name string) *Field {
	at := slices.IndexFunc(fields, func(f Field) bool { return f.Name == name })
	if at < 0 {
		return nil
	}
	return &fields[at]
}
