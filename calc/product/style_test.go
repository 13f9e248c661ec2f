package product

import (
	"fmt"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

func TestStyleValues(t *testing.T) {
	for line, want := range map[string]string{
		`font = "Serif"`:              "serif 0  [] ",
		`font = "sans-serif"`:         "sans 0  [] ",
		`size = "10,5 pt"`:            " 10.5  [] ",
		`size = 11`:                   " 11  [] ",
		`color = "#1F4E79"`:           " 0 #1f4e79 [] ",
		`colour = "#03c"`:             " 0 #0033cc [] ",
		`color = "Navy"`:              " 0 #000080 [] ",
		`margins = "1 in"`:            " 0  [25.4 25.4 25.4 25.4] ",
		`margins = ["2 cm", "15 mm"]`: " 0  [20 15 20 15] ",
		`cover = "centred"`:           " 0  [] centered",
	} {
		s := parsed(t, head+radio+"[lab.style]\n"+line).Style
		var margins []float64
		for _, m := range s.Margins {
			margins = append(margins, m.In(quantity.Millimetre))
		}
		got := fmt.Sprintf("%s %g %s %.3g %s", s.Font, s.Size, s.Color, margins, s.Cover)
		if got != want {
			t.Errorf("%s: got %q, want %q", line, got, want)
		}
	}
}

func TestStyleErrors(t *testing.T) {
	for line, want := range map[string]string{
		`font = "Calibri"`:                   "is not a font file",
		`font = "missing.ttf"`:               "missing.ttf",
		`size = 7.9`:                         "from 8 to 14 points",
		`size = "NaN"`:                       "from 8 to 14 points",
		`color = "#12345"`:                   "write a color as",
		"color = \"red\"\ncolour = \"navy\"": "keep one",
		`margins = "9 mm"`:                   "from 10 to 50 mm",
		`margins = ["2 cm", "2 cm", "2 cm"]`: "one, two or four margins",
		`header = "frame"`:                   "box",
	} {
		_, err := Parse("p.toml", []byte(head+radio+"[lab.style]\n"+line))
		wantMessage(t, err, want)
	}
}

func TestStyleOverridesTheProfileKeyByKey(t *testing.T) {
	p, err := Load(inFolder(t,
		"p.toml", head+radio+"[lab]\nprofile = \"lab.toml\"\n[lab.style]\ncolor = \"navy\"\ncontents = false",
		"lab.toml", "name = \"Lab\"\n[style]\ncolor = \"red\"\nfont = \"serif\"\ncontents = true"))
	if err != nil {
		t.Fatal(err)
	}
	if p.Style.Color != "#000080" || p.Style.Font != "serif" || *p.Style.Contents {
		t.Errorf("the style is %+v", p.Style)
	}
}

func TestAnEmptyValueRemovesTheAccreditationOfTheProfile(t *testing.T) {
	for own, want := range map[string]string{"": "ISO 17025 F-1", "accreditation = ''\nstyle.footer = ''": " "} {
		p, err := Load(inFolder(t, "p.toml", head+radio+"[lab]\nprofile = 'lab.toml'\n"+own, "lab.toml", "accreditation = 'ISO 17025'\nstyle.footer = 'F-1'"))
		if err != nil {
			t.Fatal(err)
		}
		if got := p.Lab.Accreditation + " " + p.Style.Footer; got != want {
			t.Errorf("%q gives %q, want %q", own, got, want)
		}
	}
}
