package calc_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

func TestCheckValuesAgree(t *testing.T) {
	values, err := calc.CheckValues()
	if err != nil || len(values) == 0 {
		t.Fatal(len(values), err)
	}
	for _, v := range values {
		if !v.Agrees {
			t.Errorf("%+v", v)
		}
	}
}

// A changed id makes every lab check those figures again, so it must be meant.
func TestIDsStay(t *testing.T) {
	kept, err := os.ReadFile("testdata/ids.txt")
	if err != nil {
		t.Fatal(err)
	}
	ids := map[string]bool{}
	for _, p := range calc.Provisions() {
		if ids[p.ID] {
			t.Errorf("%s stands twice", p.ID)
		}
		ids[p.ID] = true
		if !strings.Contains(string(kept), p.ID) {
			t.Errorf("%s is new; add it to testdata/ids.txt", p.ID)
		}
	}
	for id := range strings.FieldsSeq(string(kept)) {
		if !ids[id] {
			t.Errorf("%s is gone; if its figures have changed, put the new id into testdata/ids.txt", id)
		}
	}
}

func countUnverified(r *result.Product) int {
	return strings.Count(r.Warnings.Error(), "unverified values")
}

func TestCheckingAllThatIsUnverifiedEndsTheWarnings(t *testing.T) {
	t.Parallel()
	checked := "[lab]\nchecked = ["
	for _, p := range calc.Provisions() {
		if p.Recalled != "" {
			checked += fmt.Sprintf("%q, ", p.ID)
		}
	}
	r, warned := rand.New(rand.NewPCG(11, 12)), 0
	for range trials / 2 {
		for _, text := range []string{randomDesign(r).String(), randomBench(r).String()} {
			before, after := assessText(t, text), assessText(t, text+checked+"]")
			warned += countUnverified(before)
			if countUnverified(before) > 1 || countUnverified(after) > 0 || after.Verdict != before.Verdict {
				t.Fatalf("before:\n%v\nafter:\n%v\n%s", before.Warnings, after.Warnings, text)
			}
		}
	}
	if warned < trials/2 {
		t.Errorf("only %d warnings were there to end", warned)
	}
}

func TestAnOutdatedIDEndsNoWarning(t *testing.T) {
	r := assessText(t, file(at5mm+ised6+"; [lab]; checked = ised-6-sar-exemption-000000", ble+"eirp = 1 mW"))
	if countUnverified(r) != 1 || !strings.Contains(r.Warnings.Error(), `lab.checked: "ised-6-sar-exemption-000000" is not an id`) {
		t.Error(r.Warnings)
	}
}
