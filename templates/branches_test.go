package templates

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"text/template/parse"
	"time"

	"github.com/aymanbagabas/go-udiff"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

var update = flag.Bool("update", false, "rewrite testdata/sentences.txt")

// TestEveryBranchIsPrinted words many products. Each exhibit must be true to its assessment,
// and together they must take every branch of every template. Their sentences are kept in a file,
// so that no word changes unseen.
func TestEveryBranchIsPrinted(t *testing.T) {
	unprinted := watchBranches(t)
	sentences := map[string]bool{}
	for name, r := range corpus(t) {
		links := map[string]string{}
		for _, path := range r.Input.Inputs {
			links[path] = filepath.Base(path)
		}
		for _, market := range r.Input.Markets {
			markdown, err := Markdown(r, market.ID, Options{Links: links})
			if err != nil {
				t.Fatal(name, err)
			}
			wantTheTruth(t, name, r, market.ID, string(markdown))
			if !strings.HasSuffix(name, ".toml") { // the examples have their own Markdown
				addSentences(sentences, string(markdown))
			}
		}
	}
	wantUnknownFactsWorded(t)
	for _, branch := range slices.Sorted(maps.Keys(unprinted)) {
		t.Error("no product prints", branch)
	}
	wantCurrent(t, "testdata/sentences.txt", strings.Join(slices.Sorted(maps.Keys(sentences)), "\n")+"\n")
}

// No product has a fact without its own sentence, but a later one must not go unsaid.
func wantUnknownFactsWorded(t *testing.T) {
	s, _ := load("", time.Minute)
	got, err := s.run("assumption", assumption{Fact: "new-fact", Transmitters: []text{"A"}})
	if err != nil || got != "For A, this is assumed: new-fact." {
		t.Errorf("got %q, %v", got, err)
	}
}

func corpus(t *testing.T) map[string]*result.Product {
	products := map[string]*result.Product{}
	paths, _ := filepath.Glob("../examples/*.toml")
	for _, path := range slices.DeleteFunc(paths, func(path string) bool { return filepath.Base(path) == "lab.toml" }) {
		r, err := calc.AssessFile(path)
		if err != nil {
			t.Fatal(err)
		}
		products[path] = r
	}
	written, err := os.ReadFile("testdata/products.txt")
	if err != nil {
		t.Fatal(err)
	}
	for file := range strings.SplitSeq(string(written), "\n\n") {
		products[file] = assessed(t, file)
	}
	d := dice{rand.New(rand.NewPCG(1, 2))}
	for range 60 {
		file := d.product()
		products[file] = assessed(t, file)
	}
	return products
}

var (
	formulaOrRow = regexp.MustCompile("(?s:```math.*?```)|(?m:^\\|.*$)")
	numberOrName = regexp.MustCompile(`−?\d+(\.\d+)?( (mm|cm|m|kHz|MHz|GHz|mW|W|kW)\b)?`)
	conditionTag = regexp.MustCompile(` \(C#\)|(\*\*)?C#:(\*\*)? ?`)
)

func addSentences(sentences map[string]bool, markdown string) {
	masked := numberOrName.ReplaceAllString(formulaOrRow.ReplaceAllString(markdown, ""), "#")
	for line := range strings.Lines(conditionTag.ReplaceAllString(masked, "")) {
		if strings.TrimSpace(line) != "" {
			sentences[strings.TrimSpace(line)] = true
		}
	}
}

func wantCurrent(t *testing.T, path, want string) {
	if *update {
		err := os.WriteFile(path, []byte(want), 0o666)
		if err != nil {
			t.Fatal(err)
		}
	}
	got, _ := os.ReadFile(path)
	if string(got) != want {
		t.Errorf("%s is out of date; read the change, then run: go test ./templates -update\n%.3000s", path, udiff.Unified(path, path, string(got), want))
	}
}

// watchBranches swaps in templates whose branches strike themselves off the returned set.
func watchBranches(t *testing.T) map[string]bool {
	unprinted := map[string]bool{}
	original := builtIn
	builtIn = sync.OnceValue(newLibrary)
	functions["printing"] = func(branch string) string {
		delete(unprinted, branch)
		return ""
	}
	t.Cleanup(func() {
		builtIn = original
		delete(functions, "printing")
	})
	for _, file := range builtIn().files {
		for _, tree := range file.trees() {
			watch(tree, tree.Root, unprinted)
		}
	}
	return unprinted
}

func watch(tree *parse.Tree, list *parse.ListNode, unprinted map[string]bool) {
	for _, node := range list.Nodes {
		var branch *parse.BranchNode
		switch n := node.(type) {
		case *parse.IfNode:
			branch = &n.BranchNode
		case *parse.WithNode:
			branch = &n.BranchNode
		case *parse.RangeNode:
			branch = &n.BranchNode
		default:
			continue
		}
		place, _ := tree.ErrorContext(node)
		for side, inner := range map[string]*parse.ListNode{"": branch.List, "the else of ": branch.ElseList} {
			if inner == nil {
				continue
			}
			watch(tree, inner, unprinted)
			name := fmt.Sprintf("%s: %s%s", place, side, branch.Pipe)
			unprinted[name] = true
			marker := parseBuiltIn("marker", fmt.Sprintf("{{printing %q}}", name))["marker"]
			inner.Nodes = slices.Concat(marker.Root.Nodes, inner.Nodes)
		}
	}
}
