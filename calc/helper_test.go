package calc_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// toml expands "a = 1; b = 2" to lines, and puts quotes round the values that need them.
func toml(keys string) string {
	var b strings.Builder
	for pair := range strings.SplitSeq(keys, ";") {
		if key, value, isPair := strings.Cut(pair, "="); isPair && !strings.Contains(value, "[") {
			pair = fmt.Sprintf("%s = %q", key, strings.TrimSpace(value))
		}
		b.WriteString(strings.TrimSpace(pair) + "\n")
	}
	return b.String()
}

// file makes a product file. The settings start inside [product]; transmitters are named A, B and so on.
func file(settings string, transmitters ...string) string {
	text := toml("[product]; name = Test; " + settings)
	for i, keys := range transmitters {
		text += toml(fmt.Sprintf("[[transmitter]]; name = %c; %s", 'A'+i, keys))
	}
	return text
}

func tryAssess(text string) (*result.Product, error) {
	p, _ := product.Parse("test.toml", []byte(text))
	return calc.Assess(p)
}

func assessText(t *testing.T, text string) *result.Product {
	t.Helper()
	r, err := tryAssess(text)
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return r
}

func assess(t *testing.T, settings string, transmitters ...string) *result.Assessment {
	t.Helper()
	return assessText(t, file(settings, transmitters...)).Assessments[0]
}

func checkOf(tx *result.Transmitter, method result.Method) *result.Check {
	for _, c := range tx.Checks {
		if c.Method == method {
			return c
		}
	}
	return nil
}

func near(got, want, tolerance float64) bool { return math.Abs(got-want) <= tolerance*math.Abs(want) }

// wantFigure compares to the five digits in which expected values are written.
func wantFigure(t *testing.T, what string, got *result.Figure, want float64) {
	t.Helper()
	if got == nil {
		t.Errorf("%s is absent, want %v", what, want)
	} else if !near(got.Value(), want, 6e-5) {
		t.Errorf("%s = %v, want %v", what, got.Value(), want)
	}
}

// none stands for the limit of a method that does not apply.
const none = -1

// edge is a method's limit for a band in MHz, at a distance in mm.
type edge struct {
	mhz  string
	mm   float64
	want float64
}

// limitAt returns the limit, or the threshold power of the SAR test exclusion.
func limitAt(t *testing.T, settings string, method result.Method, mhz string, mm float64) float64 {
	t.Helper()
	a := assess(t, settings, fmt.Sprintf("frequency = %s MHz; distance = %v mm; power = 1 mW; gain = 0 dBi; sar = 1 W/kg", mhz, mm))
	switch c := checkOf(a.Transmitters[0], method); {
	case c == nil:
		return none
	case c.Threshold != nil:
		return c.Threshold.Value()
	default:
		return c.Limit.Value()
	}
}

func testEdges(t *testing.T, settings string, method result.Method, edges []edge) {
	t.Helper()
	for _, e := range edges {
		if got := limitAt(t, settings, method, e.mhz, e.mm); !near(got, e.want, 6e-5) {
			t.Errorf("%s (%s) at %s MHz, %v mm: limit %v, want %v", method, settings, e.mhz, e.mm, got, e.want)
		}
	}
}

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
