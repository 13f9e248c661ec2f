package product

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"
	"github.com/santhosh-tekuri/jsonschema/v6"
)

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

// wantKeys compares a list of paths, such as "fcc.id", with the reader's keys that are not tables.
func wantKeys(t *testing.T, got []string) {
	t.Helper()
	var want []string
	for table, keys := range tables() {
		for _, key := range keys {
			if path := strings.TrimPrefix(table+"."+key, "."); tables()[path] == nil {
				want = append(want, path)
			}
		}
	}
	if slices.Sort(got); !slices.Equal(got, slices.Sorted(slices.Values(want))) {
		t.Errorf("keys differ from the reader's:\n got %v\nwant %v", got, slices.Sorted(slices.Values(want)))
	}
}

func TestManualListsEveryKey(t *testing.T) {
	var keys []string
	table := ""
	for _, m := range regexp.MustCompile("(?m)^### `\\[+(.*?)\\]+`|^\\| `(\\w+)` ").FindAllStringSubmatch(contents(t, manualPath), -1) {
		if m[1] != "" {
			table = m[1] + "."
		} else {
			keys = append(keys, table+m[2])
		}
	}
	wantKeys(t, keys)
}

func TestManualsQuantitiesAreAccepted(t *testing.T) {
	manual := contents(t, manualPath)
	for value, key := range map[string]string{
		"frequency": "frequency", "distance": "distance", "power": "power", "field": "field_strength", "tolerance": "tune_up",
		"gain": "gain", "loss": "cable_loss", "duty": "duty_cycle", "SAR": "sar", "cap": "radiated_limit",
	} {
		row := regexp.MustCompile("\n\\| " + value + " \\| `\"(.*)\"` \\|").FindStringSubmatch(manual)
		if row == nil {
			t.Fatalf("the manual has no examples of %s", value)
		}
		for example := range strings.SplitSeq(row[1], "\"`, `\"") {
			if err := sampleReaders[key](example); err != nil {
				t.Errorf("%s: %v", example, err)
			}
		}
	}
}

type schema struct {
	Properties map[string]*schema
	Items      *schema
	Enum       []json.RawMessage
}

func (s *schema) eachKey(path string, visit func(path string, s *schema)) {
	switch {
	case s.Items != nil:
		s.Items.eachKey(path, visit)
	case s.Properties == nil:
		visit(path[1:], s)
	}
	for name, child := range s.Properties {
		child.eachKey(path+"."+name, visit)
	}
}

func TestSchemaListsEveryKeyAndChoice(t *testing.T) {
	var root schema
	if err := json.Unmarshal([]byte(contents(t, schemaPath)), &root); err != nil {
		t.Fatal(err)
	}
	var keys []string
	root.eachKey("", func(path string, s *schema) {
		if keys = append(keys, path); path == "format" {
			return
		}
		// The reader lists its choices when it is given none of them.
		_, err := Parse("p.toml", []byte(path+` = "?"`))
		var got, want []string
		if m := regexp.MustCompile(`is not one of ([^;\n]*)`).FindStringSubmatch(err.Error()); m != nil {
			want = strings.Split(m[1], ", ")
		}
		for _, choice := range s.Enum {
			got = append(got, strings.Trim(string(choice), `"`))
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: the schema offers %v, and the reader takes %v", path, got, want)
		}
	})
	wantKeys(t, keys)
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
