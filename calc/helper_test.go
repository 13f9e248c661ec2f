package calc_test

import (
	"testing"

	"github.com/rfexhibit/rfexhibit/calc/internal/ruletest"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

var (
	toml, file, tryAssess, assessText = ruletest.TOML, ruletest.File, ruletest.TryAssess, ruletest.AssessText
	assess, checkOf, near, wantFigure = ruletest.Assess, ruletest.CheckOf, ruletest.Near, ruletest.WantFigure
)

const (
	d01, d04                = "[fcc]; procedure = d01", "[fcc]; procedure = d04"
	ised6, ised5            = "[ised]", "[ised]; issue = 5"
	occupational, extremity = ruletest.Occupational, ruletest.Extremity
)

const (
	pass     = result.Compliant
	evaluate = result.EvaluationRequired
	exceeds  = result.ExceedsLimit
)

// verdictCase is a product and the verdict that the rules give it.
type verdictCase struct {
	why          string
	want         result.Verdict
	settings     string
	transmitters []string
}

func testVerdicts(t *testing.T, cases []verdictCase) {
	t.Helper()
	for _, c := range cases {
		if got := assessText(t, file(c.settings, c.transmitters...)).Verdict; got != c.want {
			t.Errorf("%s: %s, want %s", c.why, got, c.want)
		}
	}
}

func radios(transmitters ...string) []string { return transmitters }
