// Package proposal audits a lab's table by itself, and writes a product file around it.
// It takes from the table what that tells of the product, its distance, markets and radios, and marks the rest.
package proposal

import (
	"bytes"
	"cmp"
	_ "embed"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"text/template"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
	"github.com/rfexhibit/rfexhibit/cmd/internal/starter"
	"github.com/rfexhibit/rfexhibit/cmd/internal/tomledit"
)

// Proposal is a product file that is still to be written.
type Proposal struct {
	Choices
	Name, TablePath string
	Markets         []Market
	// MarketIsOpen is set if the table does not show its market.
	MarketIsOpen bool
	Radios       []product.Fix
	// Gaps are the rows that lack a frequency or a gain.
	Gaps []Gap
	// HasProfile is set if the folder has a lab profile.
	HasProfile bool

	identity []product.Fix
}

// Market is a market's table, with the edition of its rules.
type Market struct{ ID, Edition string }

// Gap is a value that the user must fill in.
type Gap struct {
	Rows         []string
	Key, Example string
}

// Around writes a product file for path, which need not exist, around a table that was read without errors.
func Around(b *Bare, path string) *Proposal {
	table := b.Read.Table
	relative, err := filepath.Rel(files.Absolute(filepath.Dir(path)), files.Absolute(table.File))
	if err != nil {
		relative = files.Absolute(table.File)
	}
	p := &Proposal{
		Choices: b.Choices, Name: files.Stem(table.File), TablePath: filepath.ToSlash(relative),
		MarketIsOpen: b.Audit.Audit.MarketIsOpen, Radios: table.ProposeRadios(), identity: table.Identity(),
		HasProfile: starter.HasProfileBeside(path),
	}
	p.Distance = cmp.Or(p.Distance, distanceOf(b))
	p.findMarkets(b)
	p.findGaps(b)
	return p
}

// distanceOf is the shortest that the table gives or that its results fit. One that is only usual is not written.
func distanceOf(b *Bare) string {
	found := b.Audit.Audit
	distances := slices.Clone(found.Distances)
	if found.DistanceIsOpen {
		return ""
	}
	if b.Read.Table.Distance > 0 {
		distances = append(distances, b.Read.Table.Distance)
	}
	if distances == nil {
		return ""
	}
	return slices.Min(distances).String()
}

func (p *Proposal) findMarkets(b *Bare) {
	found := b.Audit.Audit
	for i, id := range found.Markets {
		p.Markets = append(p.Markets, Market{id, found.Editions[i]})
	}
	if !p.MarketIsOpen {
		return
	}
	// Of the markets that may be meant, the first is the commonest, except that the FCC's tables are not in W/m² or V/m.
	isMetric := slices.ContainsFunc(b.Audit.Claims, func(c result.Claim) bool { return c.Unit == "W/m²" || c.Unit == "V/m" })
	at := slices.IndexFunc(p.Markets, func(m Market) bool { return m.ID == "eu" })
	if !isMetric || at < 0 {
		at = 0
	}
	p.Markets = p.Markets[at : at+1]
}

func (p *Proposal) findGaps(b *Bare) {
	const most = 50
	lacksGain := slices.Contains(b.Audit.Audit.Lacks, "gain") || b.Audit.Assessments == nil && !p.isExclusion()
	frequency, gain := Gap{Key: "frequency", Example: "902-928 MHz"}, Gap{Key: "gain", Example: "2 dBi"}
	for _, t := range b.Read.Transmitters {
		if t.Band.High == 0 && len(p.Gaps) < most {
			frequency.Rows = []string{t.Name}
			p.Gaps = append(p.Gaps, frequency)
		}
		if lacksGain && t.Stated == product.Conducted && t.Gains == nil {
			gain.Rows = append(gain.Rows, t.Name)
		}
	}
	if gain.Rows != nil {
		gain.Rows = nil // a fill without rows is for all that lack a gain
		p.Gaps = append(p.Gaps, gain)
	}
}

// isExclusion reports the one procedure that needs no gain.
func (p *Proposal) isExclusion() bool { return len(p.Markets) == 1 && p.Markets[0].Edition == "d01" }

// Given lists the lines of a table that the captions give.
func (p *Proposal) Given(table string) []product.Fix {
	return slices.DeleteFunc(slices.Clone(p.identity), func(line product.Fix) bool { return line.Table != table })
}

// Gives reports whether the captions give a key.
func (p *Proposal) Gives(table, key string) bool {
	return slices.ContainsFunc(p.Given(table), func(line product.Fix) bool { return line.Key == key })
}

// Text is the product file for the user to complete.
func (p *Proposal) Text() []byte { return withAnswers(write("product", p), p.Answers) }

// Check reads the product file as a build will. It gives the table's warnings, and its errors but for the values that are to be filled in.
func (p *Proposal) Check(path string) (product.Diagnostics, error) {
	read, _ := product.Parse(path, p.Text())
	found := slices.DeleteFunc(read.Diagnostics, func(d product.Diagnostic) bool { return d.File == path || d.Missing == "fill.frequency" })
	if found.Err() != nil {
		return nil, found
	}
	return found, nil
}

func quoteAll(texts []string) string {
	quoted := make([]string, len(texts))
	for i, text := range texts {
		quoted[i] = tomledit.Quote(text)
	}
	return strings.Join(quoted, ", ")
}

//go:embed product.toml.tmpl
var productTemplate string

var layout = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{"quote": tomledit.Quote, "quoteAll": quoteAll}).Parse(productTemplate))
})

func write[Data Choices | *Proposal](name string, data Data) []byte {
	var b bytes.Buffer
	err := layout().ExecuteTemplate(&b, name, data)
	if err != nil {
		panic(err) // the template is ours, and a buffer takes anything
	}
	return b.Bytes()
}
