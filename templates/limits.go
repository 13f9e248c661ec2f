package templates

import (
	"errors"
	"fmt"
	"slices"
	"text/template"
	"text/template/parse"
	"time"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// text/template cannot be interrupted, so a lab's template looks at the clock in each loop and at each call.

// maxOutput stops a template that would fill the memory.
const maxOutput = 256 << 20

var errTooMuch = fmt.Errorf("the templates write more than %d MiB, which is the limit", maxOutput>>20)

// timeFor is far more than the built-in templates need.
var timeFor = func(r *result.Product) time.Duration {
	limit := 5 * time.Second
	for _, a := range r.Assessments {
		limit += time.Duration(len(a.Transmitters)) * time.Millisecond
	}
	return limit
}

// limit puts the checks into the lab's own templates.
func (s *set) limit(most time.Duration) error {
	deadline := time.Now().Add(most)
	functions := template.FuncMap{
		"inTime": func(name string, line int) (string, error) {
			if time.Now().Before(deadline) {
				return "", nil
			}
			at := product.Place{File: s.overrides[name].path, Line: line}
			return "", fault(at, "the templates run for more than %.0f seconds, which is the limit; look for a loop or a call that does not end", most.Seconds())
		},
		"printf": func(format string, args ...any) (string, error) { return bounded(fmt.Sprintf(format, args...)) },
	}
	for name, join := range map[string]func(...any) string{
		"print": fmt.Sprint, "println": fmt.Sprintln, "html": template.HTMLEscaper, "js": template.JSEscaper, "urlquery": template.URLQueryEscaper,
	} {
		functions[name] = func(args ...any) (string, error) { return bounded(join(args...)) }
	}
	s.Funcs(functions)
	for _, t := range s.Templates() {
		_, isOwn := s.overrides[t.ParseName]
		if !isOwn || s.builtInTrees[t.Tree] {
			continue
		}
		err := addChecks(t.Root, t.ParseName, 1, true)
		if err != nil {
			return err
		}
	}
	return nil
}

// bounded stops a text that is doubled again and again.
func bounded(text string) (string, error) {
	const longest = 32 << 20
	if len(text) > longest {
		return "", fmt.Errorf("it makes a text of more than %d MiB, which is the limit", longest>>20)
	}
	return text, nil
}

// addChecks puts a check at the start of each loop in a list, and of the list itself if that may be repeated.
func addChecks(list *parse.ListNode, name string, line int, isRepeated bool) error {
	if list == nil {
		return nil
	}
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
		err := errors.Join(addChecks(branch.List, name, branch.Line, node.Type() == parse.NodeRange), addChecks(branch.ElseList, name, branch.Line, false))
		if err != nil {
			return err
		}
	}
	if !isRepeated {
		return nil
	}
	check := parse.New("check")
	check.Mode = parse.SkipFuncCheck
	_, err := check.Parse(fmt.Sprintf("{{inTime %q %d}}", name, line), "", "", map[string]*parse.Tree{})
	if err == nil {
		list.Nodes = slices.Concat(check.Root.Nodes, list.Nodes)
	}
	return err
}
