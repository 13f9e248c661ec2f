package product

import (
	"cmp"
	"errors"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/input"
	labtable "github.com/rfexhibit/rfexhibit/calc/internal/read/table"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/tomlfile"
)

// format is the newest version of the product file that this release reads.
const format = 1

// ErrLabProfile is returned by Load for a file that holds a lab profile and no product.
var ErrLabProfile = errors.New("this is a lab profile, not a product file; name it in a product file, as profile under [lab]")

// Load reads a product file and the files that it names.
//
// If the input has faults, the error is a Diagnostics that lists them all. The
// product then holds only the parts that were sound, so that further faults can
// be sought in them; it cannot be assessed.
func Load(path string) (*Product, error) {
	data, err := input.ReadTable(path)
	if err != nil {
		p := &Product{File: path, Inputs: []string{path}, Diagnostics: Diagnostics{Place{File: path}.Fail("file", "%v", err)}}
		return p, p.Diagnostics
	}
	return Parse(path, data)
}

// Parse is Load for a file that is already in memory. The path is used in
// messages and to find the files that the product names.
func Parse(path string, data []byte) (*Product, error) {
	return ParseWithin(path, data, func(string) error { return nil })
}

// ParseWithin is Parse for text that is not trusted. A file that it names is
// not touched if admit gives an error for its path.
func ParseWithin(path string, data []byte, admit func(path string) error) (*Product, error) {
	r := newReader(path, data, admit)
	root, ok := r.parseTOML(path, data)
	if ok {
		if isLabProfile(root.Node) {
			r.Diagnostics = Diagnostics{Place{File: path}.Fail("file", "%v", ErrLabProfile)}
			return r.Product, ErrLabProfile
		}
		readTable(root, keysOf(root.Node), r)
		r.validate()
	}
	return r.Product, r.Diagnostics.Err()
}

func newReader(path string, data []byte, admit func(path string) error) *reader {
	r := &reader{
		Product: &Product{File: path, Inputs: []string{path}, places: map[string]Place{"": {File: path, Line: 1}}},
		admit:   admit, encoding: namedEncoding(data),
		reported: map[Place]bool{}, radioQuestions: map[*labtable.Problem]Diagnostic{},
		unknownMarkets: map[string]bool{},
	}
	r.FCC.Procedure, r.ISED.Issue = "d04", 6
	return r
}

// reader holds a product while it is read, and what only validation needs.
type reader struct {
	*Product
	admit      func(path string) error
	faults     int
	defaults   use   // from [product]
	uses       []use // from [[condition]]
	drafts     []*draft
	antennas   []*antennaEntry
	modules    []moduleEntry
	groups     [][]value
	encoding   string   // of files that are not Unicode
	standards  []string // from [report]
	powerTable Attachment
	profile    Attachment
	lab        labEntry

	sheets         []string
	mappings       []mapping
	patterns       []radioPattern
	fills          []*fill
	fillPatterns   int
	radioQuestions map[*labtable.Problem]Diagnostic

	isForAudit bool // its rows may be incomplete
	isQuiet    bool
	reported   map[Place]bool // by reportOnce

	unknownMarkets          map[string]bool // in the cells of a table
	faultyAntenna           bool
	calibrations            []Place // of each instrument
	readings, readingsFiles int
	warnedOfDuty            bool
	untriedWarnings         int     // of antennas
	capitalWatts            []Place // of powers in "MW"
}

// maxFaults keeps a file of the wrong kind from filling the screen.
const maxFaults = 100

func (r *reader) report(d Diagnostic) {
	if !d.Warning {
		r.faults++
	}
	switch {
	case r.isQuiet:
	case r.faults <= maxFaults:
		r.Diagnostics = append(r.Diagnostics, d)
	case r.faults == maxFaults+1 && !d.Warning:
		r.Diagnostics = append(r.Diagnostics, Place{File: d.File, Line: d.Line}.Fail("too-large", "there are more than %d errors; fix these first", maxFaults))
	}
}

func (r *reader) reportOnce(d Diagnostic) {
	if !r.reported[d.Place] && !r.isQuiet {
		r.reported[d.Place] = true
		r.report(d)
	}
}

// quietly reads something a second time, without reporting its faults again.
func (r *reader) quietly(read func()) {
	wasQuiet, faults, warnedOfDuty, watts := r.isQuiet, r.faults, r.warnedOfDuty, r.capitalWatts
	r.isQuiet = true
	read()
	r.isQuiet, r.faults, r.warnedOfDuty, r.capitalWatts = wasQuiet, faults, warnedOfDuty, watts
}

func (r *reader) parseTOML(path string, data []byte) (value, bool) {
	s, text, ok := r.decode(path, data)
	if !ok {
		return value{}, false
	}
	r.warnOfEncoding(s)
	root, faults := tomlfile.Parse(text)
	if root != nil {
		// A newer file may be wrong in every other way, so this fault stands alone.
		n := child(root, "format")
		if n != nil && n.Kind != tomlfile.Broken && n.Text != "1" && n.Text != "1.0" {
			r.report(s.place(n.Line, "format").Fail("format", "this release reads format %d, not format %s; use a newer rfexhibit", format, cmp.Or(n.Text, "?")))
			return value{}, false
		}
	}
	for _, fault := range faults {
		r.report(s.place(fault.Line, "").Fail("syntax", "%s", fault.Message))
	}
	return value{Node: root, reader: r, source: s}, root != nil
}

func child(table *tomlfile.Node, key string) *tomlfile.Node {
	for _, n := range table.Children {
		if strings.EqualFold(n.Key, key) {
			return n
		}
	}
	return nil
}
