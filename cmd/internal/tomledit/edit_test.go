package tomledit

import (
	"maps"
	"math/rand/v2"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"
)

func path(dotted string) Path { return strings.Split(dotted, ".") }

func TestEditsTouchLittle(t *testing.T) {
	set := func(text string, p Path) (string, error) { return Set(text, p, String("new")) }
	for _, c := range []struct {
		edit                func(string, Path) (string, error)
		path, before, after string
	}{
		{set, "a.b", "[a]\nB   =  'x'  # why\n", "[a]\nB   =  \"new\"  # why\n"},
		{set, "a.b", "[a]\nb = 20 dBm # a slip", "[a]\nb = \"new\" # a slip"},
		{set, "a.c", "[a]\nb = 1\n\n# of z\n[z]\n", "[a]\nb = 1\nc = \"new\"\n\n# of z\n[z]\n"},
		{set, "y.c", "[a]", "[a]\n\n[y]\nc = \"new\"\n"},
		{set, "t.0.coil.size", "[[t]]\n[[t]]\n", "[[t]]\ncoil = { size = \"new\" }\n[[t]]\n"},
		{Delete, "a.b", "[a]\nb = 1  # why\nc = 2\n", "[a]\n# why\nc = 2\n"},
		{Delete, "a.c", "a = { b = 1, c = 2 }", "a = { b = 1 }"},
		{Delete, "t.0", "x = 1\n\n[[t]]\nb = 1\n\n[[t.r]]\n\n# second\n[[t]]\n", "x = 1\n\n# second\n[[t]]\n"},
		{Append, "t", "[[t]]\n[[t.r]]\nb = 1\n\n# end\n", "[[t]]\n[[t.r]]\nb = 1\n\n[[t]]\n\n# end\n"},
		{Append, "t", "[[t]]\n# b = 1\n\n[z]\n", "[[t]]\n# b = 1\n\n[[t]]\n\n[z]\n"},
		{Repeat, "t", "[t] # one\nb = 1\n", "[[t]] # one\nb = 1\n"},
	} {
		got, err := c.edit(c.before, path(c.path))
		if err != nil || got != c.after {
			t.Errorf("%s in %q: got %q, %v; want %q", c.path, c.before, got, err, c.after)
		}
	}
}

// styles spells tables in each way that TOML allows.
const styles = `# c1
top = "1" # c2
dot.a = 'x' # c3
dot.in.b = "y"
line = { a = "1", in.b = "2", t = [{ a = "3" }, { b = "4" }] } # c4
rows = [
  { a = "1" }, # c5
  # c6
  { a = "2", b = "# none" } # c7
]

[head] # c8
a = """
two \""" lines""" # c9
  "b" = '''it's'''

# c10
[[only.t]]
a = "1"

[[t]]
a = "[t]"
in.a = "1"
[t.sub]
a = "2" # c11
[[t.t]]
a = "3"

[other]
# c12

[[t]]
b = "4"
# c13`

type table = map[string]any

// decode reads with a parser that is not ours, and drops empty tables and lists, which an edit may or may not leave.
func decode(t *testing.T, text string) table {
	t.Helper()
	var root table
	_, err := toml.Decode(text, &root)
	if err != nil {
		t.Fatalf("%v in\n%s", err, text)
	}
	prune(root)
	return root
}

func prune(root table) {
	for key, v := range root {
		if mixed, isMixed := v.([]any); isMixed {
			var rows []table
			for _, row := range mixed {
				rows = append(rows, row.(table))
			}
			v, root[key] = rows, rows
		}
		switch v := v.(type) {
		case table:
			prune(v)
		case []table:
			for _, row := range v {
				prune(row)
			}
		}
		if reflect.TypeOf(v).Kind() != reflect.String && reflect.ValueOf(v).Len() == 0 {
			delete(root, key)
		}
	}
}

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

// someTable walks to a random table of the model, which may be a new one.
func someTable(r *rand.Rand, at table) (found table, way Path) {
	for len(way) < 4 && r.IntN(4) > 0 {
		key := pick(r, append(slices.Sorted(maps.Keys(at)), "fresh")...)
		if at[key] == nil {
			at[key] = table{}
		}
		switch v := at[key].(type) {
		case table:
			at, way = v, way.To(key)
		case []table:
			i := r.IntN(len(v))
			at, way = v[i], way.To(key).At(i)
		}
	}
	return at, way
}

var comment = regexp.MustCompile(`# c\d+`)

func TestRandomEditsAgreeWithAModel(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 400 {
		text := styles
		for range 8 {
			before, model := text, decode(t, text)
			at, way := someTable(r, model)
			key, dropsComments := pick(r, "a", "b", "c d", `"`), false
			rows, _ := at["t"].([]table)
			var err error
			switch r.IntN(6) {
			case 0:
				delete(at, key)
				text, err = Delete(text, way.To(key))
			case 1:
				at["t"] = append(rows, table{})
				text, err = Append(text, way.To("t"))
			case 2:
				if rows != nil {
					i := r.IntN(len(rows))
					at["t"], dropsComments = slices.Delete(rows, i, i+1), true
					text, err = Delete(text, way.To("t").At(i))
				}
			case 3:
				key, dropsComments = pick(r, "in", "sub", "dot", "only", "head"), true
				delete(at, key)
				text, err = Delete(text, way.To(key))
			default:
				at[key] = pick(r, "x", `C:\new`, "a\n\"\"\"b\"", "\n'", "]}# ±", "\x00\t\r")
				text, err = Set(text, way.To(key), String(at[key].(string)))
			}
			prune(model)
			if err != nil || !reflect.DeepEqual(decode(t, text), model) {
				t.Fatalf("at %q: %v\nbefore:\n%s\nafter:\n%s\nwant %v", way, err, before, text, model)
			}
			if !dropsComments && !slices.Equal(comment.FindAllString(before, -1), comment.FindAllString(text, -1)) {
				t.Fatalf("at %q a comment is lost\nbefore:\n%s\nafter:\n%s", way, before, text)
			}
		}
	}
}

func TestANewValueChangesOnlyItsLine(t *testing.T) {
	root, err := Parse(styles)
	if err != nil {
		t.Fatal(err)
	}
	var visit func(n *Node, way Path)
	visit = func(n *Node, way Path) {
		for i, child := range n.Children {
			visit(child, way.To(map[Kind]string{Table: child.Key, List: strconv.Itoa(i)}[n.Kind]))
		}
		if n.Kind != Scalar || strings.Contains(n.Text, " lines") {
			return
		}
		text, _ := Set(styles, way, String("new"))
		before, after := strings.Split(styles, "\n"), strings.Split(text, "\n")
		if len(before) != len(after) || !slices.Equal(slices.Delete(before, n.Line-1, n.Line), slices.Delete(after, n.Line-1, n.Line)) || text == styles {
			t.Errorf("%q, on line %d:\n%s", way, n.Line, text)
		}
	}
	visit(root, nil)
}

func FuzzEdit(f *testing.F) {
	f.Add(styles, "t.0.in.z")
	f.Add("a = \"\\", "a")
	f.Fuzz(func(t *testing.T, text, way string) {
		var model table
		_, unreadable := Parse(text)
		if unreadable != nil || len(way) > 20 {
			return
		}
		_, invalid := toml.Decode(text, &model)
		edited, err := Set(text, path(strings.ToValidUTF8(way, "")), String("new"))
		if invalid != nil || err != nil {
			return
		}
		root, err := Parse(edited)
		if err != nil || root.Find(path(strings.ToValidUTF8(way, ""))).Text != "new" {
			t.Fatalf("%v in %q", err, edited)
		}
	})
}
