package result

// Provision is a part of a market's rules, as this release holds it, for a lab to compare with the standard.
type Provision struct {
	// ID changes whenever its figures do. Listed under [lab] checked, it ends the warning.
	ID            string
	Market        string // empty for what all markets share
	Title, Clause string
	Recalled      string // what of it was not compared with a published text; empty if all was
	Formulas      []Formula
	Tables        []Table
}

// Formula is a constant or formula, as TeX, and what it is for.
type Formula struct{ For, TeX string }

// Table is a table of limits by frequency. Its headings are those of the rows' cells.
type Table struct {
	Caption  string
	Headings []string
	Rows     []Row
}

// CheckValue is a published figure beside the one that this release computes.
type CheckValue struct {
	Market, Source, Case string
	Published, Computed  string // with their units
	Agrees               bool   // within one unit of the last published digit
}
