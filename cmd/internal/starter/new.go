package starter

import (
	"strings"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/cmd/internal/tomledit"
)

// Blank is the start of a product file, with no value that the user has not given.
func Blank(name string, hasProfile bool) string {
	text := "format = 1\n\n"
	if hasProfile {
		text += "[lab]\nprofile = " + tomledit.Quote(ProfileName) + "\n\n"
	}
	return text + "[product]\nname = " + tomledit.Quote(name) + "\n"
}

// ofOneReport are the keys that must not pass from one product to another.
var ofOneReport = []string{
	"report.number", "report.issued", "report.received", "report.tested", "report.revision",
	"product.model", "product.hardware_version", "product.software_version",
}

// Duplicate copies a product under a new name. It keeps the lab and the client, but no number, date, identifier or signature.
func Duplicate(text, name string) (string, error) {
	root, err := tomledit.Parse(text)
	if err != nil {
		return "", err
	}
	e := editing{text: text, original: root}
	e.set(tomledit.Path{"product", "name"}, name)
	for _, key := range ofOneReport {
		e.remove(strings.Split(key, "."))
	}
	for _, market := range calc.Markets() {
		for _, key := range blankedInMarkets {
			e.blank(tomledit.Path{market, key})
		}
	}
	for _, signatory := range e.entries("report", "signatory") {
		e.remove(signatory.To("signature"))
	}
	return e.text, e.err
}
