package product

import (
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	labtable "github.com/rfexhibit/rfexhibit/calc/internal/read/table"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Table says how a power table was read.
type Table struct {
	File    string
	Columns []Column
	// Sheets are the visible worksheets of a workbook, and SheetsRead those that product.sheets leaves of them.
	Sheets, SheetsRead []string
	// Counted says which power of the rows is used, such as "column E (Max power (dBm))".
	Counted string
	// Distance is the shortest that the table gives, or that its results are for; 0 if it does not say.
	Distance quantity.Distance
	// HoldsAPower is set if any of its tables has a column of powers, whether or not that could be read.
	HoldsAPower bool
	// Unread are the places that hold a power which could not be read. While there is one, the product is not compliant.
	Unread []Place
	// Results holds, for package calc, the results that belong to no single transmitter.
	Results claim.OfFile

	read *labtable.File
}

// Column is a column of a power table, and in words what it was taken for.
type Column struct {
	Letter, Heading, Meaning string
	// Guess is the likeliest value for [columns], if the column has no interpretation.
	Guess string
	// Table is where its table stands, if the file has several.
	Table string
	// Address is its key in [columns].
	Address string
}

// ProposeRadios gives the lines of [radios] that the rows' own names suggest.
func (t *Table) ProposeRadios() []Fix { return t.lines((*labtable.File).ProposeRadios) }

// Identity gives the lines for the client, product, model and identifiers that the table's captions name.
func (t *Table) Identity() []Fix { return t.lines((*labtable.File).Identity) }

func (t *Table) lines(of func(*labtable.File) []labtable.Fix) (lines []Fix) {
	if t.read == nil {
		return nil
	}
	for _, line := range of(t.read) {
		lines = append(lines, Fix(line))
	}
	return lines
}

// explained is a file of tables, as it was read.
type explained struct {
	path string
	read *labtable.File
}

// Explain accounts for every number in the product's tables: each column with its evidence, and each line outside them.
func (p *Product) Explain() string {
	if p == nil {
		return ""
	}
	var b strings.Builder
	for _, file := range p.tables {
		b.WriteString("How " + file.path + " was read\n\n" + file.read.Explain() + "\n")
	}
	return b.String()
}
