package calc_test

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"math"
	"math/rand/v2"
	"regexp"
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
			if total += checked; err != nil {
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
				stages := strings.Split(unitOfNumber.ReplaceAllString(strings.Replace(row, "&=", "=", 1), ""), " = ")
				symbol, printed := stages[0], stages[len(stages)-1]
				if _, err := strconv.ParseFloat(printed, 64); err != nil || len(stages) < 3 || stages[1] == `\mathrm{EIRP}` || stages[1] == `\mathrm{ERP_{20}}` {
					continue // a rule in symbols, or a figure that is only passed on
				}
				value, err := calculate(stages[len(stages)-2])
				if err == nil {
					err = agree(value, printed, roundingOf(symbol))
				}
				if checked++; err != nil {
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

func agree(value float64, printed string, round func(float64) float64) error {
	digits, _, _ := strings.Cut(printed, " ")
	_, fraction, _ := strings.Cut(digits, ".")
	if scale := math.Pow10(len(fraction)); round(value*scale) != math.Round(number(printed)*scale) {
		return fmt.Errorf("the calculator gives %v, not %s", value, printed)
	}
	return nil
}

var verdictSentence = regexp.MustCompile(`of (\S+) \S+ is (within|above) the \w+ of (\S+) \S+, with a margin of (\S+) dB`)

func TestPrintedVerdictsFollowFromPrintedNumbers(t *testing.T) {
	eachExhibit(t, func(markdown string) (checked int, err error) {
		for _, m := range verdictSentence.FindAllStringSubmatch(markdown, -1) {
			value, limit := number(m[1]), number(m[3])
			if checked++; value == 0 || (value <= limit) != (m[2] == "within") {
				return checked, fmt.Errorf("%q does not read true", m[0])
			}
			if err := agree(10*math.Log10(limit/value), m[4], nearest); err != nil {
				return checked, fmt.Errorf("%s: %w", m[0], err)
			}
		}
		return checked, nil
	})
}

var resultRow = regexp.MustCompile(`(?m)^\| \w+ \| [\d.]+ [kMG]Hz \| [\d.]+ [cm]?m \| ([\d.]+)[^|]* \| ([\d.]+)[^|]* \|(?: [\d.]+ \| [\d.]+ \|)? ([\d.]+) \| \S+ \| [^|]+ \|$`)

func TestPrintedRatiosRecompute(t *testing.T) {
	eachExhibit(t, func(markdown string) (checked int, err error) {
		for _, m := range resultRow.FindAllStringSubmatch(markdown, -1) {
			checked++
			if err := agree(number(m[1])/number(m[2]), m[3], nearest); err != nil {
				return checked, fmt.Errorf("%s: %w", m[0], err)
			}
		}
		return checked, nil
	})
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
