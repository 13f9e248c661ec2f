package product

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
func eachTableOfKeys(heading, path string, keys []description, visit func(heading string, keys []description)) {
	visit(heading, slices.DeleteFunc(slices.Clone(keys), func(d description) bool { return d.keys != nil && d.meaning == "" }))
	for _, d := range keys {
		heading := "`[" + path + d.key + "]`"
		if d.shape == repeatedTable {
			heading = "`[[" + path + d.key + "]]`"
		}
		if d.keys != nil && d.meaning == "" {
			eachTableOfKeys(heading, path+d.key+".", d.keys, visit)
		}
	}
}

func code(words []string) string { return "`" + strings.Join(words, "`, `") + "`" }

func (d description) sentence() string {
	if d.needed {
		return d.meaning + " Required."
	}
	return d.meaning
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
	eachTableOfKeys("Top of the file", "", describe(fileKeys), func(heading string, keys []description) {
		rows := ""
		for _, d := range keys {
			kind := d.name
			switch {
			case d.shape == listOfValues:
				kind = "list of " + code(d.choices)
			case d.choices != nil:
				kind = code(d.choices)
			}
			rows += fmt.Sprintf("| `%s` | %s | %s |\n", d.key, kind, d.sentence())
			if d.try == nil || listed[d.units] {
				continue
			}
			listed[d.units] = true
			var examples []string
			for _, example := range d.examples {
				examples = append(examples, strconv.Quote(example))
				if err := d.try(example); err != nil {
					t.Errorf("the example %s: %v", example, err)
				}
			}
			if d.shape == oneOrList {
				kind = strings.TrimSuffix(kind, "s")
			}
			values += fmt.Sprintf("| %s | %s | %s |\n", kind, code(examples), d.units)
		}
		manual = replaceTable(t, manual, heading, rows)
	})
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

func schemaOf(f form) *schema {
	one := &schema{Type: []string{"string", "number"}, Examples: f.examples}
	if f.try != nil {
		one.Type = one.Type[:1]
	}
	for _, choice := range f.choices {
		if _, err := strconv.Atoi(choice); err != nil {
			choice = strconv.Quote(choice)
		}
		one.Type, one.Enum = nil, append(one.Enum, json.RawMessage(choice))
	}
	if f.keys != nil {
		one = &schema{Type: []string{"object"}, AdditionalProperties: new(false), Properties: map[string]*schema{}}
		for _, d := range f.keys {
			one.Properties[d.key] = schemaOf(d.form)
			one.Properties[d.key].Description = d.meaning
			if d.needed {
				one.Required = append(one.Required, d.key)
			}
		}
	}
	array := []string{"array"}
	switch f.shape {
	case oneOrList:
		return &schema{Type: slices.Concat(one.Type, array), Examples: one.Examples, Items: &schema{Type: one.Type}}
	case listOfValues, repeatedTable:
		return &schema{Type: array, Items: one}
	case listOfLists:
		return &schema{Type: array, Items: &schema{Type: array, Items: one}}
	case yesOrNo:
		return &schema{Type: []string{"boolean"}}
	case openTable:
		return &schema{Type: []string{"object"}}
	}
	return one
}

func TestSchemaFollowsFromTheKeys(t *testing.T) {
	root := schemaOf(form{shape: oneTable, keys: describe(fileKeys)})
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
