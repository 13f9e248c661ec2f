package document

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/yuin/goldmark/extension"
)

var goldmarks = newParser(extension.NewTableParagraphTransformer(), extension.NewStrikethroughParser())

// readAlike reports whether the text holds a table.
func readAlike(t *testing.T, source string) (hasTable bool) {
	t.Helper()
	ours, ourFault := Parse([]byte(source))
	theirs, theirFault := parseWith(goldmarks, []byte(source))
	if !reflect.DeepEqual(ours, theirs) || fmt.Sprint(ourFault) != fmt.Sprint(theirFault) {
		t.Fatalf("%q\nreads as     %+v, %v\nbut goldmark %+v, %v", source, ours, ourFault, theirs, theirFault)
	}
	if ours == nil || len(ours.Body) == 0 {
		return false
	}
	_, hasTable = ours.Body[len(ours.Body)-1].(Table)
	return hasTable
}

func TestExamplesReadAsWithGoldmarksExtensions(t *testing.T) {
	paths, _ := filepath.Glob("../../../examples/*.md")
	if len(paths) == 0 {
		t.Fatal("no examples")
	}
	for _, path := range paths {
		source, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		readAlike(t, string(source))
	}
}

func TestOddTablesReadAsWithGoldmarksExtensions(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	some := func(most int, pieces ...string) (text string) {
		for range random.IntN(most + 1) {
			text += pieces[random.IntN(len(pieces))]
		}
		return text
	}
	row := func() string {
		return some(7, "|", "|", " | ", "a", "b c", `\|`, `\`, "`", "~", "~~", "*", " ", "\t", "é", "$x$")
	}
	tables := 0
	for range 20_000 {
		rule := some(1, "|", " ") + some(3, "-|", ":-|", " --: |", ":-:|", "--|") + some(2, "-", ":", " ", "|", "--")
		margin, end := some(1, "", "", "> ", "  ", ">\t"), some(1, "", "\r", " ")+"\n"
		lines := []string{"Before", row(), rule, row(), row()}[random.IntN(2) : 3+random.IntN(3)]
		if readAlike(t, margin+strings.Join(lines, end+margin)+some(1, end)) {
			tables++
		}
	}
	if tables < 2000 {
		t.Errorf("only %d of the texts held a table", tables)
	}
}

func TestBarInCodeInACell(t *testing.T) {
	doc, err := Parse([]byte("`a\\|b`\n\n| *`a\\|b`* |\n|---|\n"))
	if err != nil {
		t.Fatal(err)
	}
	outside, inside := doc.Body[0].(Paragraph).Text.String(), doc.Body[1].(Table).Heading[0].String()
	if outside != `a\|b` || inside != "a|b" { // GitHub Flavored Markdown, §4.10
		t.Errorf("got %q outside a table and %q inside", outside, inside)
	}
}

func FuzzPipeTables(f *testing.F) {
	f.Add("Before\n| a | b |\n|:--|--:|\n| 1 | `2\\|3` |\n")
	f.Add("- a | ~b~\n  -|-\n> c\n> :-:\n")
	f.Fuzz(func(t *testing.T, source string) { readAlike(t, source) })
}
