// Package ruletest helps to test rules through whole product files.
package ruletest

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// TOML expands "a = 1; b = 2" to lines, and puts quotes round the values that need them.
func TOML(keys string) string {
	var b strings.Builder
	for pair := range strings.SplitSeq(keys, ";") {
		key, value, isPair := strings.Cut(pair, "=")
		if isPair && !strings.Contains(value, "[") {
			pair = fmt.Sprintf("%s = %q", key, strings.TrimSpace(value))
		}
		b.WriteString(strings.TrimSpace(pair) + "\n")
	}
	return b.String()
}

// File makes a product file. The settings start inside [product]; transmitters are named A, B and so on.
func File(settings string, transmitters ...string) string {
	text := TOML("[product]; name = Test; " + settings)
	for i, keys := range transmitters {
		text += TOML(fmt.Sprintf("[[transmitter]]; name = %c; %s", 'A'+i, keys))
	}
	return text
}

// TryAssess assesses the text of a product file.
func TryAssess(text string) (*result.Product, error) {
	p, _ := product.Parse("test.toml", []byte(text))
	return calc.Assess(p)
}

// AssessText is TryAssess for a file that must be accepted.
func AssessText(t *testing.T, text string) *result.Product {
	t.Helper()
	r, err := TryAssess(text)
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return r
}

// Assess gives the first assessment of a File.
func Assess(t *testing.T, settings string, transmitters ...string) *result.Assessment {
	t.Helper()
	return AssessText(t, File(settings, transmitters...)).Assessments[0]
}

// CheckOf finds the check by a method, or nil.
func CheckOf(tx *result.Transmitter, method result.Method) *result.Check {
	for _, c := range tx.Checks {
		if c.Method == method {
			return c
		}
	}
	return nil
}

// Near compares within a relative tolerance.
func Near(got, want, tolerance float64) bool { return math.Abs(got-want) <= tolerance*math.Abs(want) }

// WantFigure compares to the five digits in which expected values are written.
func WantFigure(t *testing.T, what string, got *result.Figure, want float64) {
	t.Helper()
	if got == nil {
		t.Errorf("%s is absent, want %v", what, want)
	} else if !Near(got.Value(), want, 6e-5) {
		t.Errorf("%s = %v, want %v", what, got.Value(), want)
	}
}

// None stands for the limit of a method that does not apply.
const None = -1

// Edge is a method's limit for a band in MHz, at a distance in mm.
type Edge = struct {
	MHz      string
	MM, Want float64
}

// LimitAt returns the limit, or the threshold power of the SAR test exclusion.
func LimitAt(t *testing.T, settings string, method result.Method, mhz string, mm float64) float64 {
	t.Helper()
	a := Assess(t, settings, fmt.Sprintf("frequency = %s MHz; distance = %v mm; power = 1 mW; gain = 0 dBi; sar = 1 W/kg", mhz, mm))
	switch c := CheckOf(a.Transmitters[0], method); {
	case c == nil:
		return None
	case c.Threshold != nil:
		return c.Threshold.Value()
	default:
		return c.Limit.Value()
	}
}

// Edges checks a method at each edge.
func Edges(t *testing.T, settings string, method result.Method, edges []Edge) {
	t.Helper()
	for _, e := range edges {
		got := LimitAt(t, settings, method, e.MHz, e.MM)
		if !Near(got, e.Want, 6e-5) {
			t.Errorf("%s (%s) at %s MHz, %v mm: limit %v, want %v", method, settings, e.MHz, e.MM, got, e.Want)
		}
	}
}

// Settings that many tests share.
const (
	Occupational = "population = occupational; "
	Extremity    = "exposure = extremity; "
)

// Reading is the keys of a transmitter with one reading of each field.
func Reading(mhz string, mm, e, h float64) string {
	return fmt.Sprintf("frequency = %s MHz; [[transmitter.reading]]; distance = %v mm; e = %v V/m; h = %v A/m; ", mhz, mm, e, h)
}

// FieldEdge is the limits on E and H for a band in MHz.
type FieldEdge = struct {
	MHz  string
	E, H float64
}

// FieldEdges checks the limits on measured fields at each edge, at 20 cm.
func FieldEdges(t *testing.T, settings string, edges []FieldEdge) {
	t.Helper()
	for _, edge := range edges {
		e, h := float64(None), float64(None)
		c := CheckOf(Assess(t, "distance = 20 cm; "+settings, Reading(edge.MHz, 200, 0.01, 0.001)).Transmitters[0], result.MeasuredField)
		if c != nil {
			e, h = c.Electric.Limit.Value(), c.Magnetic.Limit.Value()
		}
		if !Near(e, edge.E, 6e-5) || !Near(h, edge.H, 6e-5) {
			t.Errorf("fields (%s) at %s MHz: limits %v and %v, want %v and %v", settings, edge.MHz, e, h, edge.E, edge.H)
		}
	}
}
