// Package document audits the tables of an exhibit that is a PDF or a Word file.
//
//	file ─▶ paragraphs and tables ─▶ those with powers, and their captions, as CSV ─▶ the table reader
//	        pdf, ruled, word         this package
//
// The same CSV is what "init --from" saves, so a build reads what the audit read.
package document

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
	"github.com/rfexhibit/rfexhibit/cmd/internal/document/content"
	"github.com/rfexhibit/rfexhibit/cmd/internal/document/pdf"
	"github.com/rfexhibit/rfexhibit/cmd/internal/document/word"
	"github.com/rfexhibit/rfexhibit/cmd/internal/proposal"
)

// Opened is a table, or the tables of a document.
type Opened struct {
	*proposal.Bare
	// The rest is empty unless it is a document.
	CSV []byte
	// Notes say which tables were read, and what was taken from the text.
	Notes []string
	// Quotes are the lines outside those tables that hold a power, as warnings.
	Quotes product.Diagnostics
	// Unread are the warnings on tables that hold powers and were left out.
	Unread product.Diagnostics

	places []string // of each row of the CSV
}

// Open reads and audits a file of any format. It calls slow before a first PDF. The error is a product.Diagnostics.
func Open(ctx context.Context, path string, c proposal.Choices, slow func()) (*Opened, error) {
	data, err := input.ReadTable(path)
	if err != nil {
		return refused(path, c, err)
	}
	return Parse(ctx, path, data, c, slow)
}

// Parse is Open for a file that is in memory.
func Parse(ctx context.Context, path string, data []byte, c proposal.Choices, slow func()) (*Opened, error) {
	var blocks []content.Block
	var err error
	switch input.FormatOf(data) {
	case input.PDF:
		if !pdf.IsPrepared() {
			slow()
		}
		blocks, err = pdf.Read(ctx, data)
	case input.Word:
		blocks, err = word.Read(data)
	default:
		bare, err := proposal.Parse(path, data, c)
		return &Opened{Bare: bare}, err
	}
	if err != nil {
		return refused(path, c, err)
	}
	return audit(path, blocks, c)
}

func refused(path string, c proposal.Choices, err error) (*Opened, error) {
	return &Opened{Bare: &proposal.Bare{Choices: c, Read: &product.Product{}}}, product.Diagnostics{product.Place{File: path}.Fail("file", "%v", err)}
}

// maxTables is far above real use.
const maxTables = 1000

func audit(path string, blocks []content.Block, c proposal.Choices) (*Opened, error) {
	d := &document{path: path, blocks: blocks, choices: c}
	tables := len(slices.DeleteFunc(slices.Clone(blocks), func(b content.Block) bool { return b.Rows == nil || b.IsRunning }))
	switch {
	case c.Sheets != nil:
		return refused(path, c, errors.New("a document has no worksheets; leave out --sheet"))
	case tables > maxTables:
		return refused(path, c, fmt.Errorf("the document has more than %d tables, which is the limit; keep only the pages with the calculation", maxTables))
	case d.isBlank():
		return refused(path, c, errors.New("the document holds no text, so it is probably a scan; type its table into a spreadsheet, or ask for the original file"))
	}
	isOurs := d.pickOwnTables()
	if !isOurs {
		d.pickTables()
	}
	if d.tables == nil {
		o, _ := refused(path, c, errNoTable)
		return o, append(d.quotes(), product.Place{File: path}.Fail("table", "%v", errNoTable))
	}
	whole := d.withStated()
	o, err := d.opened(whole)
	if err != nil {
		o, err = d.withoutUnreadable(o, err)
	}
	switch {
	case err != nil:
	case d.isForOtherUse && o.Audit.Verdict != result.Compliant:
		o.withoutVerdict("use")
	case d.lacksAPart && o.Audit.Verdict != result.ExceedsLimit:
		o.withoutVerdict("columns")
	case isOurs && o.Audit.Verdict == result.EvaluationRequired: // it passed by a coil or by readings, which are not read
		o.withoutVerdict("columns")
	}
	if isOurs && !d.lacksAPart {
		o.Quotes = nil // its text only repeats its tables
	}
	o.CSV = whole.csv
	return o, err
}

func (o *Opened) withoutVerdict(lack string) {
	o.Audit.Verdict, o.Audit.Audit.Lacks = result.Unknown, slices.Compact(append(o.Audit.Audit.Lacks, lack))
}

func (d *document) opened(t *trial) (*Opened, error) {
	o := &Opened{Bare: t.bare, Notes: append([]string{d.tablesRead()}, t.notes...), Quotes: d.quotes(), places: t.places}
	return o, o.locateAll(t.err)
}

// withoutUnreadable audits the tables that can be read, if some cannot. There is then no verdict, unless it is a failure.
func (d *document) withoutUnreadable(whole *Opened, fault error) (*Opened, error) {
	d.tables = slices.DeleteFunc(d.tables, func(t *table) bool { return t.alone.results() == 0 })
	if len(d.tables) == 0 {
		return whole, fault
	}
	o, err := d.opened(d.withStated())
	if err != nil {
		return whole, fault
	}
	faults, _ := errors.AsType[product.Diagnostics](fault)
	for _, f := range faults {
		if !f.Warning {
			o.Unread = append(o.Unread, f.Place.Warn("unread", "this table is left out: %s", f.Summary))
		}
	}
	o.Audit.Warnings = append(o.Audit.Warnings, o.Unread...)
	d.lacksAPart = true
	return o, nil
}

var errNoTable = errors.New("no ruled table with a power was found, and a calculation in the text is not read; " +
	"type the frequency, power, gain and result into a spreadsheet, and audit that")

// document is a file while its tables are chosen.
type document struct {
	path    string
	blocks  []content.Block
	choices proposal.Choices
	tables  []*table
	// lacksAPart is set if the document has results that are not audited, and that may fail.
	lacksAPart bool
	// isForOtherUse is set if it has results for higher limits than those of the audit's verdict.
	isForOtherUse bool
}

// isBlank allows for a stamp or page numbers on a scan.
func (d *document) isBlank() bool {
	const fewestLetters = 60
	letters := 0
	for _, b := range d.blocks {
		if !b.IsRunning {
			letters += len(b.Text) + fewestLetters*len(b.Rows)
		}
	}
	return letters < fewestLetters
}

func (d *document) tablesRead() string {
	var places []string
	for _, t := range d.tables {
		for _, row := range t.rows {
			places = append(places, row.Place)
		}
	}
	return "Powers were read from " + strings.Join(slices.Compact(places), ", ") + ". Results in other places are not checked."
}
