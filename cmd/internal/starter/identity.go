package starter

import (
	"path/filepath"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/cmd/internal/tomledit"
)

// ProfileName is the lab profile that a new product file uses, if its folder has one.
const ProfileName = "lab.toml"

// HasProfileBeside reports whether the folder of a product file has a lab profile.
func HasProfileBeside(path string) bool {
	_, err := input.Read(filepath.Join(filepath.Dir(path), ProfileName), input.Description)
	return err == nil && !strings.EqualFold(filepath.Base(path), ProfileName)
}

// An example's identity is made up or someone else's, and must never reach a filing.
var (
	blanked = []string{
		"report.number", "report.issued", "report.received", "report.tested",
		"product.client", "product.client_address", "product.manufacturer", "product.brand", "product.model",
		"product.hardware_version", "product.software_version",
	}
	blankedInMarkets = []string{"report_number", "id", "ic", "hvin", "pmn", "fvin", "hmn"}
	removed          = []string{
		"report.revision", "report.instrument", "report.uncertainty",
		"lab.profile", "lab.address", "lab.accreditation", "lab.notice", "lab.logo", "lab.marks", "lab.style.footer",
	}
)

// withoutIdentity blanks the lab, client, identifiers, numbers and dates of an example.
func withoutIdentity(example string, hasProfile bool) (string, error) {
	root, err := tomledit.Parse(example)
	if err != nil {
		return "", err
	}
	e := editing{text: example, original: root}
	for _, key := range blanked {
		e.blank(strings.Split(key, "."))
	}
	for _, market := range calc.Markets() {
		for _, key := range blankedInMarkets {
			e.blank(tomledit.Path{market, key})
		}
	}
	for _, module := range e.entries("module") {
		e.blank(module.To("fcc_id"))
		e.blank(module.To("ic"))
		e.set(module.To("name"), "Certified module")
	}
	for _, signatory := range e.entries("report", "signatory") {
		e.remove(signatory.To("signature"))
	}
	for _, key := range removed {
		e.remove(strings.Split(key, "."))
	}
	if hasProfile {
		e.remove(tomledit.Path{"lab", "name"})
		e.set(tomledit.Path{"lab", "profile"}, ProfileName)
	} else {
		e.set(tomledit.Path{"lab", "name"}, "")
	}
	return e.text, e.err
}

// editing makes changes until one fails.
type editing struct {
	text     string
	original *tomledit.Node
	err      error
}

func (e *editing) set(path tomledit.Path, text string) {
	if e.err == nil {
		e.text, e.err = tomledit.Set(e.text, path, tomledit.String(text))
	}
}

func (e *editing) blank(path tomledit.Path) {
	if e.original.Find(path) != nil {
		e.set(path, "")
	}
}

func (e *editing) remove(path tomledit.Path) {
	if e.err == nil {
		e.text, e.err = tomledit.Delete(e.text, path)
	}
}

func (e *editing) entries(keys ...string) (paths []tomledit.Path) {
	table := e.original.Find(keys)
	if table == nil {
		return nil
	}
	for i := range table.Children {
		paths = append(paths, tomledit.Path(keys).At(i))
	}
	return paths
}
