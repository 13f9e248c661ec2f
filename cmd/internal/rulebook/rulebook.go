// Package rulebook words the limits and constants of this release as Markdown, for a lab to compare with the standards.
package rulebook

import (
	"bytes"
	_ "embed"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"text/template"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

//go:embed rules.md.tmpl
var wording string

// Book is the document and what it found.
type Book struct {
	Markdown               []byte
	Provisions, Unverified int
	Checks, Disagreeing    int
}

type market struct {
	Name       string // empty for what all share
	Provisions []result.Provision
	Checks     []result.CheckValue
}

// New writes the book of the given release.
func New(version string) (Book, error) {
	checks, err := calc.CheckValues()
	if err != nil {
		return Book{}, err
	}
	provisions := calc.Provisions()
	unverified := slices.DeleteFunc(slices.Clone(provisions), func(p result.Provision) bool { return p.Recalled == "" })
	disagreeing := slices.DeleteFunc(slices.Clone(checks), func(c result.CheckValue) bool { return c.Agrees })
	page, err := template.New("rules").Funcs(template.FuncMap{"megahertz": megahertz}).Parse(wording)
	if err != nil {
		return Book{}, err
	}
	var markdown bytes.Buffer
	err = page.Execute(&markdown, struct {
		Version    string
		Markets    []*market
		Unverified []result.Provision
	}{version, byMarket(provisions, checks), unverified})
	tidy := regexp.MustCompile(`\n{3,}`).ReplaceAll(markdown.Bytes(), []byte("\n\n"))
	return Book{tidy, len(provisions), len(unverified), len(checks), len(disagreeing)}, err
}

func byMarket(provisions []result.Provision, checks []result.CheckValue) (markets []*market) {
	index := map[string]*market{}
	for _, p := range provisions {
		if index[p.Market] == nil {
			index[p.Market] = &market{Name: strings.ToUpper(p.Market)}
			markets = append(markets, index[p.Market])
		}
		index[p.Market].Provisions = append(index[p.Market].Provisions, p)
	}
	for _, c := range checks {
		index[c.Market].Checks = append(index[c.Market].Checks, c)
	}
	return markets
}

func megahertz(band quantity.Band) string {
	spell := func(f quantity.Frequency) string { return strconv.FormatFloat(f.In(quantity.Megahertz), 'f', -1, 64) }
	if band.Low == band.High {
		return spell(band.Low)
	}
	return spell(band.Low) + "–" + spell(band.High)
}

// Wrote reports whether some Markdown is such a book, of any release.
func Wrote(markdown []byte) bool {
	return bytes.Contains(markdown, []byte("<!-- title: The limits and constants of "))
}
