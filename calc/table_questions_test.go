package calc_test

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// outcomeOf words a verdict, each EIRP to four digits, and the codes of the table's warnings.
func outcomeOf(r *result.Product) string {
	var eirps, codes []string
	for _, t := range r.Assessments[0].Transmitters {
		rounded, _ := strconv.ParseFloat(fmt.Sprintf("%.4g", t.Power.EIRP.Value()), 64)
		eirps = append(eirps, fmt.Sprint(rounded))
	}
	for _, d := range r.Warnings {
		if strings.HasSuffix(d.File, ".csv") && !slices.Contains(codes, d.Code) {
			codes = append(codes, d.Code)
		}
	}
	return strings.TrimSpace(fmt.Sprintf("%s; %s; %s", r.Verdict, strings.Join(eirps, ", "), strings.Join(codes, ", ")))
}

func eachTable(t *testing.T, path string, test func(t *testing.T, settings, want, table string)) {
	tables, err := txtar.ParseFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range tables.Files {
		lines := strings.SplitN(string(f.Data), "\n", 3)
		t.Run(f.Name, func(t *testing.T) { test(t, lines[0], lines[1], lines[2]) })
	}
}

func TestAGuessMakesNoPass(t *testing.T) {
	eachTable(t, "testdata/questions.txtar", func(t *testing.T, settings, want, table string) {
		if got := outcomeOf(assessTable(t, settings, table)); got != want {
			t.Errorf("\n got %s\nwant %s", got, want)
		}
	})
}

func asTOML(fix product.Fix) string {
	if fix.Table == "fill" {
		return fmt.Sprintf("[[fill]]\nrows = %q\n%s = %s", cmp.Or(fix.Rows, "*"), fix.Key, fix.Value)
	}
	return fmt.Sprintf("[%s]\n%q = %s", fix.Table, fix.Key, fix.Value)
}

// Advice is tested: each answer is accepted and ends its question, and the worse one gives the verdict that was given.
func TestEachAnswerEndsItsQuestion(t *testing.T) {
	isQuestion := func(d product.Diagnostic) bool { return d.Code == "question" }
	eachTable(t, "testdata/questions.txtar", func(t *testing.T, settings, _, table string) {
		asked := assessTable(t, settings, table)
		at := slices.IndexFunc(asked.Warnings, isQuestion)
		if at < 0 || strings.Contains(settings, "groups") { // where a new radio would also need a group
			return
		}
		var verdicts []result.Verdict
		for _, fix := range asked.Warnings[at].Fixes() {
			answered := assessTable(t, settings, table, asTOML(fix))
			if slices.ContainsFunc(answered.Warnings, isQuestion) {
				t.Errorf("after %s:\n%v", asTOML(fix), answered.Warnings)
			}
			verdicts = append(verdicts, answered.Verdict)
		}
		if len(verdicts) < 2 || !slices.Contains(verdicts, asked.Verdict) {
			t.Errorf("the verdict is %s, and the answers give %v", asked.Verdict, verdicts)
		}
	})
}
