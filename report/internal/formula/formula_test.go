package formula

import (
	"math"
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/report/internal/draw"
	"github.com/rfexhibit/rfexhibit/report/internal/font"
)

func displayed(t *testing.T, tex string, width float64) []Line {
	t.Helper()
	f, err := Parse(tex)
	if err != nil {
		t.Fatal(err)
	}
	return f.Display(font.NewSet(font.Sans, nil), 10, width)
}

// placed is where a piece of text stands, and its size.
type placed struct{ x, y, size float64 }

func pieces(line Line) map[string]placed {
	found := map[string]placed{}
	for _, item := range line.Items[0].Mark.(draw.Group).Items {
		if text, isText := item.Mark.(draw.Text); isText {
			found[text.Text] = placed{item.X, item.Y, text.Size}
		}
	}
	return found
}

func TestFractionsAndScripts(t *testing.T) {
	at := pieces(displayed(t, `\frac{a}{b} + c_{d}^{e}`, 400)[0])
	if !(at["a"].y < 0 && at["b"].y > 0) || math.Abs(at["a"].x-at["b"].x) > 1 {
		t.Errorf("the fraction is not built up: %v", at)
	}
	if !(at["e"].y < 0 && at["d"].y > 0 && at["c"].y == 0 && at["d"].size < at["c"].size && at["d"].x > at["c"].x) {
		t.Errorf("the scripts are not raised, lowered and smaller: %v", at)
	}
}

func TestBracketsAndRadicalsFitWhatTheyHold(t *testing.T) {
	inside := displayed(t, `\frac{a}{b}`, 400)[0]
	for _, tex := range []string{`\left(\frac{a}{b}\right)`, `\sqrt{\frac{a}{b}}`} {
		line, drawn := displayed(t, tex, 400)[0], false
		for _, item := range line.Items[0].Mark.(draw.Group).Items {
			_, isPath := item.Mark.(draw.Path)
			drawn = drawn || isPath
		}
		if !drawn || line.Height < inside.Height || line.Depth < inside.Depth || line.Width <= inside.Width {
			t.Errorf("%s does not enclose its fraction", tex)
		}
	}
}

func TestEqualsSignsLineUp(t *testing.T) {
	lines := displayed(t, `\begin{aligned} \mathrm{EIRP} &= a \\ &= b \end{aligned}`, 400)
	if first, second := pieces(lines[0])["="], pieces(lines[1])["="]; first.x == 0 || math.Abs(first.x-second.x) > 1e-9 {
		t.Errorf("the signs stand at %v and %v", first.x, second.x)
	}
}

func TestWideFormulasAreBrokenOrScaled(t *testing.T) {
	terms := strings.Repeat("1234 + ", 60) + "1"
	if lines := displayed(t, "s = "+terms, 200); len(lines) < 2 || lines[0].Width > 200 {
		t.Errorf("a long sum has %d lines of %v points", len(lines), lines[0].Width)
	}
	if lines := displayed(t, `\sqrt{`+terms+"}", 200); len(lines) != 1 || lines[0].Width > 200.001 {
		t.Errorf("a long root has %d lines of %v points", len(lines), lines[0].Width)
	}
}

func TestReading(t *testing.T) {
	f, err := Parse(`S = \frac{P \times G}{4 \pi R^{2}} \le \sqrt{f}`)
	if want := "S = (P × G) / (4πR^2) ≤ √f"; err != nil || f.String() != want {
		t.Errorf("got %v, %v; want %s", f, err, want)
	}
}

func TestWhatCannotBeDrawnIsRefused(t *testing.T) {
	for _, tex := range []string{"", `\int x`, `\frac{a}`, "{a", "a}", "a^1^2", `\left( a`, `\sqrt[3]{x}`, "a & b", `\text{50%}`, `\begin{aligned} a`, strings.Repeat("{", 99)} {
		if _, err := Parse(tex); err == nil {
			t.Errorf("%q is accepted", tex)
		}
	}
}

// Whatever is accepted can be set within its width.
func FuzzParse(f *testing.F) {
	f.Add(`\begin{aligned} R_{\text{min}} &= \sqrt{\frac{P}{4 \pi}} \\ &= \left(1 - x\right)^{2}\ \text{cm} \end{aligned}`)
	f.Add(`\sum_{i}^{n} \mathrm{r_i} \le \log_{10} 1`)
	fonts := font.NewSet(font.Sans, nil)
	f.Fuzz(func(t *testing.T, tex string) {
		formula, err := Parse(tex)
		if err != nil {
			return
		}
		if box := formula.Inline(fonts, 10, 100); !(box.Width <= 100.01) {
			t.Errorf("inline, it is %v wide", box.Width)
		}
		for _, line := range formula.Display(fonts, 10, 100) {
			if !(line.Width <= 100.01) || math.IsNaN(line.Height+line.Depth) {
				t.Errorf("a line is %v by %v", line.Width, line.Height+line.Depth)
			}
		}
	})
}
