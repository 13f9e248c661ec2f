package ruled

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

const size, advance = 10.0, 5.0

func (p *Page) write(x, y float64, text string) {
	for i, r := range []rune(text) {
		p.Chars = append(p.Chars, Char{Rune: r, X: x + advance*float64(i), Y: y, Width: advance, Size: size})
	}
}

// twoByTwo has cells of 100 by 30 points, from the corner (0, 0), and "a" and "b" in its first row.
func twoByTwo() *Page {
	p := &Page{}
	for i := range 3 {
		x, y := 100*float64(i), 30*float64(i)
		p.Rules = append(p.Rules, Rule{x, 0, x, 60}, Rule{0, y, 200, y})
	}
	p.write(5, 20, "a")
	p.write(105, 20, "b")
	return p
}

func inWords(t *testing.T, pages ...*Page) string {
	var d Document
	for _, p := range pages {
		if err := d.Add(*p); err != nil {
			t.Fatal(err)
		}
	}
	var parts []string
	for _, b := range d.Blocks() {
		for _, row := range b.Rows {
			var cells []string
			for _, c := range row.Cells {
				cells = append(cells, c.Text)
			}
			b.Text += "[" + strings.Join(cells, "|") + "]"
		}
		parts = append(parts, b.Text)
	}
	return strings.Join(parts, " ")
}

func TestCells(t *testing.T) {
	for want, draw := range map[string]func(*Page){
		"[a|b][20|3] Note": func(p *Page) { p.write(5, 50, "20"); p.write(105, 50, "3"); p.write(5, 80, "Note") },
		"[a|b][915¹|]": func(p *Page) {
			p.write(5, 50, "915")
			p.Chars = append(p.Chars, Char{Rune: '1', X: 20, Y: 46, Width: 3, Size: 6})
		},
		"[a|b][20\n17|]":    func(p *Page) { p.write(5, 42, "20"); p.write(5, 54, "17") },
		"[a|b][2412-2462|]": func(p *Page) { p.write(5, 42, "2412-"); p.write(5, 54, "2462") },
		"[a|b][a|3]":        func(p *Page) { p.Rules[3].X1 = 100; p.write(105, 50, "3") }, // the first column is merged
	} {
		p := twoByTwo()
		draw(p)
		if got := inWords(t, p); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestTooManyRules(t *testing.T) {
	var p Page
	for i := range maxLines + 1 {
		p.Rules = append(p.Rules, Rule{0, 10 * float64(i), 100, 10 * float64(i)})
	}
	if err := new(Document).Add(p); !strings.Contains(fmt.Sprint(err), "page 1") {
		t.Errorf("the error is %v", err)
	}
}

// Any rules and characters give tables whose rows are of one width.
func FuzzPage(f *testing.F) {
	f.Add([]byte("\x00\x00\x00\x50\x00\x00\x28\x50\x00\x00\x50\x50\x01\x00\x00\x50\x01\x28\x00\x50\x01\x50\x00\x50a\x0a\x0a\x0a7\x30\x40\x0a"))
	f.Fuzz(func(t *testing.T, data []byte) {
		var p Page
		for ; len(data) >= 4; data = data[4:] {
			a, b, c := float64(data[1]), float64(data[2]), float64(data[3])
			switch data[0] {
			case 0:
				p.Rules = append(p.Rules, Rule{a, b, a, c})
			case 1:
				p.Rules = append(p.Rules, Rule{b, a, c, a})
			case 2:
				p.Rules = append(p.Rules, Rule{a, b, math.Inf(1), b}, Rule{math.NaN(), b, c, b})
			default:
				p.Chars = append(p.Chars, Char{Rune: rune(data[0]), X: a, Y: b, Width: c / 2, Size: c})
			}
		}
		var d Document
		for range 2 { // so that tables go on over a page
			if d.Add(p) != nil {
				return
			}
		}
		for _, b := range d.Blocks() {
			for _, row := range b.Rows {
				if len(row.Cells) != len(b.Rows[0].Cells) || len(row.Cells) == 0 {
					t.Fatalf("the rows differ in width: %v", b.Rows)
				}
			}
		}
	})
}
