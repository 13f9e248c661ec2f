package product_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"
	"github.com/aymanbagabas/go-udiff"
	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
)

var update = flag.Bool("update", false, "rewrite the schema, and the manual's tables of keys and values")

const (
	manualPath = "../../docs/product-file.md"
	schemaPath = "../../docs/product.schema.json"
)

func contents(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func wantCurrent(t *testing.T, path, want string) {
	t.Helper()
	if *update {
		if err := os.WriteFile(path, []byte(want), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if got := contents(t, path); got != want {
		t.Errorf("%s is out of date; run: go test ./calc/product -update\n%s", path, udiff.Unified(path, path, got, want))
	}
}

// eachTableOfKeys visits the top of the file and every table below it, with its heading in the manual.
func eachTableOfKeys(heading, path string, keys []product.Key, visit func(heading string, keys []product.Key)) {
	visit(heading, slices.DeleteFunc(slices.Clone(keys), func(d product.Key) bool { return d.Keys != nil }))
	for _, d := range keys {
		heading := "`[" + path + d.Name + "]`"
		if d.Shape == product.RepeatedTable {
			heading = "`[[" + path + d.Name + "]]`"
		}
		if d.Name == "fill" { // its other keys are the transmitter's
			d.Keys = d.Keys[:1]
		}
		if d.Keys != nil {
			eachTableOfKeys(heading, path+d.Name+".", d.Keys, visit)
		}
	}
}

func code(words []string) string { return "`" + strings.Join(words, "`, `") + "`" }

func sentence(d product.Key) string {
	if d.Required {
		return d.Meaning + " Required."
	}
	return d.Meaning
}

// replaceTable replaces the rows of the first table under a heading.
func replaceTable(t *testing.T, manual, heading, rows string) string {
	m := regexp.MustCompile(`(?m)^#+ ` + regexp.QuoteMeta(heading) + `\n(?:[^|#\n].*\n|\n)*\|.*\n\|-.*\n((?:\|.*\n)*)`).FindStringSubmatchIndex(manual)
	if m == nil {
		t.Fatalf("the manual needs a section %s with a table", heading)
	}
	return manual[:m[2]] + rows + manual[m[3]:]
}

func TestManualFollowsFromTheKeys(t *testing.T) {
	manual, values, listed := contents(t, manualPath), "", map[string]bool{}
	unvisited := strings.Count(manual, "\n### ")
	eachTableOfKeys("Top of the file", "", product.Keys(calc.Markets()), func(heading string, keys []product.Key) {
		rows := ""
		for _, d := range keys {
			kind := d.Kind
			switch {
			case d.Shape == product.ListOfValues:
				kind = "list of " + code(d.Choices)
			case d.Choices != nil:
				kind = code(d.Choices)
			}
			rows += fmt.Sprintf("| `%s` | %s | %s |\n", d.Name, kind, sentence(d))
			if d.Units == "" || listed[d.Units] {
				continue
			}
			listed[d.Units] = true
			var examples []string
			for _, example := range d.Examples {
				examples = append(examples, strconv.Quote(example))
			}
			if d.Shape == product.OneOrList || d.Shape == product.ListOrByName {
				kind = strings.TrimSuffix(kind, "s")
			}
			values += fmt.Sprintf("| %s | %s | %s |\n", kind, code(examples), d.Units)
		}
		manual = replaceTable(t, manual, heading, rows)
		unvisited--
	})
	if unvisited != 0 {
		t.Errorf("%d sections of the manual do not follow from the keys", unvisited)
	}
	wantCurrent(t, manualPath, replaceTable(t, manual, "Values", values))
}

type schema struct {
	Schema               string             `json:"$schema,omitempty"`
	Title                string             `json:"title,omitempty"`
	Description          string             `json:"description,omitempty"`
	Type                 []string           `json:"type,omitempty"`
	Enum                 []json.RawMessage  `json:"enum,omitempty"`
	Examples             []string           `json:"examples,omitempty"`
	Items                *schema            `json:"items,omitempty"`
	Required             []string           `json:"required,omitempty"`
	AdditionalProperties *bool              `json:"additionalProperties,omitempty"`
	Properties           map[string]*schema `json:"properties,omitempty"`
}

func schemaOf(f product.Key) *schema {
	one := &schema{Type: []string{"string", "number"}, Examples: f.Examples}
	if f.Units != "" {
		one.Type = one.Type[:1]
	}
	for _, choice := range f.Choices {
		if _, err := strconv.Atoi(choice); err != nil {
			choice = strconv.Quote(choice)
		}
		one.Type, one.Enum = nil, append(one.Enum, json.RawMessage(choice))
	}
	if f.Keys != nil {
		one = &schema{Type: []string{"object"}, AdditionalProperties: new(false), Properties: map[string]*schema{}}
		for _, d := range f.Keys {
			one.Properties[d.Name] = schemaOf(d)
			one.Properties[d.Name].Description = d.Meaning
			if d.Synonym != "" {
				one.Properties[d.Synonym] = one.Properties[d.Name]
			}
			if d.Required {
				one.Required = append(one.Required, d.Name)
			}
		}
	}
	array := []string{"array"}
	switch f.Shape {
	case product.OneOrList:
		return &schema{Type: slices.Concat(one.Type, array), Examples: one.Examples, Items: &schema{Type: one.Type}}
	case product.ListOrByName:
		return &schema{Type: slices.Concat(one.Type, array, []string{"object"}), Examples: one.Examples, Items: &schema{Type: one.Type}}
	case product.ListOfValues, product.RepeatedTable:
		return &schema{Type: array, Items: one}
	case product.ListOfLists:
		return &schema{Type: array, Items: &schema{Type: array, Items: one}}
	case product.OneOrByName:
		one.Type = append(one.Type, "object")
	case product.YesOrNo:
		return &schema{Type: []string{"boolean"}}
	case product.OpenTable:
		return &schema{Type: []string{"object"}}
	}
	return one
}

func TestSchemaFollowsFromTheKeys(t *testing.T) {
	root := schemaOf(product.Key{Shape: product.OneTable, Keys: product.Keys(calc.Markets())})
	root.Schema, root.Title = "http://json-schema.org/draft-07/schema#", "rfexhibit product file, format 1"
	data, err := json.MarshalIndent(root, "", "  ")
	if err != nil {
		t.Fatal(err)
	}
	shortLists := regexp.MustCompile(`\[[^\[\]{}]*\n[^\[\]{}]*\]`).ReplaceAllStringFunc(string(data), func(list string) string {
		return strings.NewReplacer("[ ", "[", " ]", "]").Replace(strings.Join(strings.Fields(list), " "))
	})
	wantCurrent(t, schemaPath, shortLists+"\n")
}

func TestExamplesFitTheSchema(t *testing.T) {
	compiled, err := jsonschema.NewCompiler().Compile(schemaPath)
	if err != nil {
		t.Fatal(err)
	}
	paths, _ := filepath.Glob("../../examples/*.toml")
	for _, path := range paths {
		var tree map[string]any
		if _, err := toml.DecodeFile(path, &tree); err != nil {
			t.Fatal(err)
		}
		data, _ := json.Marshal(tree)
		instance, _ := jsonschema.UnmarshalJSON(strings.NewReader(string(data)))
		if err := compiled.Validate(instance); (err != nil) != (filepath.Base(path) == "lab.toml") {
			t.Errorf("%s: %v", path, err)
		}
	}
	if len(paths) == 0 {
		t.Error("there are no examples")
	}
}
