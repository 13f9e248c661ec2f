package calc_test

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/templates"
)

// These tests do as a reviewer does: they read an exhibit's numbers, type them
// into a calculator of their own, and compare the result to its last digit.

func eachExhibit(t *testing.T, review func(markdown string) (checked int, err error)) {
	t.Parallel()
	r, total := rand.New(rand.NewPCG(5, 6)), 0
	for range trials {
		d := randomDesign(r)
		d.metric = r.IntN(4) == 0
		text := d.String() + toml("[report]; detail = all; [[transmitter]]; name = Fob; frequency = 315 MHz; duty_cycle = 7 ms / 90 ms; "+
			fmt.Sprintf("field_strength = %v dBµV/m @ 3 m; tune_up = %d %%", between(r, 50, 110), r.IntN(30)))
		assessed := assessText(t, text)
		for _, a := range assessed.Assessments {
			markdown, err := templates.Markdown(assessed, a.Market, templates.Options{})
			if err != nil {
				t.Fatalf("%v\n%s", err, text)
			}
			checked, err := review(string(markdown))
			total += checked
			if err != nil {
				t.Fatalf("%s: %v\n%s", a.Market, err, text)
			}
		}
	}
	if total < trials {
		t.Errorf("only %d numbers were checked", total)
	}
}

var (
	alignedBlock = regexp.MustCompile(`(?s)\\begin\{aligned\}\n(.*?)\n\\end`)
	unitOfNumber = regexp.MustCompile(`\\ \\text\{[^}]*\}(\\mu\\text\{[^}]*\})?(\^2)?`)
)

func TestPrintedStepsRecompute(t *testing.T) {
	eachExhibit(t, func(markdown string) (checked int, err error) {
		for _, block := range alignedBlock.FindAllStringSubmatch(markdown, -1) {
			for row := range strings.SplitSeq(strings.ReplaceAll(block[1], " \\\\\n&=", " ="), " \\\\\n") {
				row, err = withoutLargerUnit(row)
				if err != nil {
					return checked, err
				}
				stages := strings.Split(unitOfNumber.ReplaceAllString(strings.Replace(row, "&=", "=", 1), ""), " = ")
				symbol, printed := stages[0], strings.NewReplacer(` \times 10^{`, "e", "}", "").Replace(stages[len(stages)-1])
				if _, err := strconv.ParseFloat(printed, 64); err != nil || len(stages) < 3 || stages[1] == `\mathrm{EIRP}` || stages[1] == `\mathrm{ERP_{20}}` {
					continue // a rule in symbols, or a figure that is only passed on
				}
				value, err := calculate(stages[len(stages)-2])
				if err == nil {
					err = agree(value, printed, roundingOf(symbol))
				}
				checked++
				if err != nil {
					return checked, fmt.Errorf("%s: %w", row, err)
				}
			}
		}
		return checked, nil
	})
}

func roundingOf(symbol string) func(float64) float64 {
	switch symbol {
	case `R_{\text{min}}`:
		return func(v float64) float64 { return math.Ceil(v - 1e-9) }
	case `G_{\text{exp}}`, `G_{\text{cap}}`, `G_{\text{max}}`:
		return func(v float64) float64 { return math.Floor(v + 1e-9) }
	}
	return nearest
}

func nearest(v float64) float64 { return math.Round(v * (1 + 1e-15)) }

func number(printed string) float64 {
	digits, _, _ := strings.Cut(strings.Replace(printed, "−", "-", 1), " ")
	value, _ := strconv.ParseFloat(digits, 64)
	return value
}

// lastPlace is what a printed number's last digit is worth.
func lastPlace(printed string) float64 {
	digits, exponent, _ := strings.Cut(printed, "e")
	_, fraction, _ := strings.Cut(digits, ".")
	return math.Pow10(int(number(exponent)) - len(fraction))
}

func agree(value float64, printed string, round func(float64) float64) error {
	place := lastPlace(printed)
	if round(value/place) != math.Round(number(printed)/place) {
		return fmt.Errorf("the calculator gives %v, not %s", value, printed)
	}
	return nil
}

var (
	unitSizes  = map[string]float64{"W": 1e3, "kW": 1e6, "MW": 1e9, "GW": 1e12, "m": 100}
	secondUnit = regexp.MustCompile(`= ([\d.]+)(?: \\times 10\^\{(\d+)\})?\\ \\text\{(mW|c?m)\}( = ([\d.]+)\\ \\text\{(\w+)\})$`)
)

func sized(digits, unit string) float64 { return number(digits) * cmp.Or(unitSizes[unit], 1) }

// withoutLargerUnit checks and drops a last stage that only says the result in another unit.
func withoutLargerUnit(row string) (string, error) {
	m := secondUnit.FindStringSubmatch(row)
	if m == nil || m[3] == m[6] {
		return row, nil
	}
	if math.Abs(sized(m[1], m[3])*math.Pow(10, number(m[2]))/sized(m[5], m[6])-1) > 1e-12 {
		return row, fmt.Errorf("%s: the two units disagree", row)
	}
	return strings.TrimSuffix(row, m[4]), nil
}

// threeFigures is the most by which a quotient of two figures moves when they are rounded.
const threeFigures = 0.01

var verdictSentence = regexp.MustCompile(`of (\S+) (\S+) is (within|above) the \w+ of (\S+) ([^ ,]+)(?:, with a margin of| by) (\S+) dB`)

func TestPrintedVerdictsFollowFromPrintedNumbers(t *testing.T) {
	eachExhibit(t, func(markdown string) (checked int, err error) {
		for _, m := range verdictSentence.FindAllStringSubmatch(markdown, -1) {
			checked++
			value, limit := sized(m[1], m[2]), sized(m[4], m[5])
			if value == 0 || (value <= limit) != (m[3] == "within") {
				return checked, fmt.Errorf("%q does not read true", m[0])
			}
			margin := math.Abs(10 * math.Log10(limit/value))
			if math.Abs(margin-number(m[6])) > lastPlace(m[6])/2+10*math.Log10(1+threeFigures) {
				return checked, fmt.Errorf("%s: the calculator gives %v dB", m[0], margin)
			}
		}
		return checked, nil
	})
}

// resultRow takes the value, limit, ratio and result from the end of a row.
var resultRow = map[string]*regexp.Regexp{
	"| Ratio | Result |":     regexp.MustCompile(`(?m)\| ([\d.]+) \| ([\d.]+) \| ([\d.]+) \| ([\w *]+) \|$`),
	"cm²) | Ratio | $R":      regexp.MustCompile(`(?m)\| ([\d.]+) \| ([\d.]+) \| ([\d.]+) \| [\d.]+ \| ([\w *]+) \|$`),
	"W/m²) | Ratio | $R":     regexp.MustCompile(`(?m)\| ([\d.]+) \| ([\d.]+) \| ([\d.]+) \| [\d.]+ \| ([\w *]+) \|$`),
	"Limit (V/m) | Ratio | ": regexp.MustCompile(`(?m)\| ([\d.]+) \| ([\d.]+) \| [\d.]+ \| [\d.]+ \| ([\d.]+) \| [\d.]+ \| ([\w *]+) \|$`),
}

func resultRowsOf(table string) [][]string {
	for heading, row := range resultRow {
		if strings.Contains(table, heading) {
			return row.FindAllStringSubmatch(table, -1)
		}
	}
	return nil
}

func TestPrintedRatiosFollowFromTheirRows(t *testing.T) {
	eachExhibit(t, func(markdown string) (checked int, err error) {
		for _, table := range strings.Split(markdown, "\n\n") {
			for _, m := range resultRowsOf(table) {
				checked++
				quotient, ratio := number(m[1])/number(m[2]), number(m[3])
				passed := slices.Contains([]string{"Pass", "Exempt", "**See the conclusion**"}, m[4])
				if math.Abs(quotient-ratio) > lastPlace(m[3])/2+threeFigures*ratio || (quotient <= 1) != passed || (ratio <= 1) != passed {
					return checked, fmt.Errorf("%s: the calculator gives %v", m[0], quotient)
				}
			}
		}
		return checked, nil
	})
}

// Twins differ in name and radio alone, and one of them may be worked through or be a term of a sum.
func TestEqualValuesPrintAlike(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	for range trials {
		d := randomDesign(r)
		twin := fmt.Sprintf("frequency = %v MHz; power = %v dBm; gain = 2 dBi; ", between(r, 300, 6000), between(r, -10, 40))
		text := d.String() + toml("[[transmitter]]; name = One; radio = R0; "+twin+"[[transmitter]]; name = Two; radio = Other; "+twin)
		assessed := assessText(t, text)
		for _, a := range assessed.Assessments {
			markdown, err := templates.Markdown(assessed, a.Market, templates.Options{})
			if err != nil {
				t.Fatal(err)
			}
			rowsOf := func(name string) (rows []string) {
				for _, m := range regexp.MustCompile(`(?m)^\| `+name+` \|(?: R0 \|| Other \|)?( [\d.]+ \|.*)$`).FindAllStringSubmatch(string(markdown), -1) {
					rows = append(rows, m[1])
				}
				return rows
			}
			one, two := rowsOf("One"), rowsOf("Two")
			shared := min(len(one), len(two))
			if shared == 0 || len(one) == len(two) && !slices.Equal(one, two) || one[0] != two[0] {
				t.Fatalf("%s:\n%q\n%q\n%s", a.Market, one, two, text)
			}
		}
	}
}

// asGo respells TeX as a Go expression, in which x[y] stands for x to the power y.
var asGo = strings.NewReplacer(
	`10 \log_{10}`, "10*log", `\log_{10}`, "log", ` \pi`, "*pi", `\left`, "", `\right`, "", `\times`, "*", `\text{round}`, "round", `\max`, "max", `\min`, "min",
	`,\ `, ",", `\frac{`, "divide{", `\sqrt{`, "sqrt{", "}{", ",", "^{", "[{",
)

func calculate(tex string) (float64, error) {
	var source strings.Builder
	var closers []string
	for text := asGo.Replace(tex); text != ""; text = text[1:] {
		switch {
		case strings.HasPrefix(text, "[{"):
			source.WriteString("[")
			text, closers = text[1:], append(closers, "]")
		case text[0] == '{':
			source.WriteString("(")
			closers = append(closers, ")")
		case text[0] == '}':
			source.WriteString(closers[len(closers)-1])
			closers = closers[:len(closers)-1]
		default:
			source.WriteByte(text[0])
		}
	}
	tree, err := parser.ParseExpr(source.String())
	if err != nil {
		return 0, fmt.Errorf("%s: %w", source.String(), err)
	}
	return evaluateNode(tree), nil
}

// evaluateNode gives NaN, which agrees with nothing, for whatever it does not know.
func evaluateNode(n ast.Expr) float64 {
	switch n := n.(type) {
	case *ast.BasicLit:
		return number(n.Value)
	case *ast.ParenExpr:
		return evaluateNode(n.X)
	case *ast.UnaryExpr:
		return -evaluateNode(n.X)
	case *ast.IndexExpr:
		return math.Pow(evaluateNode(n.X), evaluateNode(n.Index))
	case *ast.BinaryExpr:
		x, y := evaluateNode(n.X), evaluateNode(n.Y)
		return map[token.Token]float64{token.ADD: x + y, token.SUB: x - y, token.MUL: x * y, token.QUO: x / y}[n.Op]
	case *ast.Ident:
		if n.Name == "pi" {
			return math.Pi
		}
	case *ast.CallExpr:
		x, y := evaluateNode(n.Args[0]), evaluateNode(n.Args[len(n.Args)-1])
		results := map[string]float64{"divide": x / y, "sqrt": math.Sqrt(x), "log": math.Log10(x), "round": nearest(x), "max": max(x, y), "min": min(x, y)}
		if value, known := results[fmt.Sprint(n.Fun)]; known {
			return value
		}
	}
	return math.NaN()
}
