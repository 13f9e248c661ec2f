// Package table reads a lab's own tables of transmitters, or of field readings.
//
//	cells ─▶ tables and captions ─▶ meanings and evidence ─▶ rows, and the open questions
//	sheet    layout                 meaning                  this package
//
// Three rules hold, whatever the headings say. Every number is accounted for.
// The table's own arithmetic is evidence. Where two interpretations remain, the worse
// one is used, and a warning asks the question.
package table

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/layout"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/sheet"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Options is what a product tells the reader.
type Options struct {
	Keys     []words.Key
	Mappings []meaning.Mapping
	// Distance is the shortest of the product's conditions, if it has one.
	Distance *quantity.Distance
	// OnlyExtremities is set if no condition is about the head or the body.
	OnlyExtremities bool
	// IsForAudit lets the results be compared although a column is not understood. There is then no verdict.
	IsForAudit bool

	isForReadings bool
}

// File is the tables of a file, as they were read. After an error it has no rows.
type File struct {
	Rows     []Row
	Problems []Problem
	// Unread are the powers that could not be read, although others could.
	Unread []Problem
	Unused []int // the mappings that fit no column

	Results claim.OfFile

	options   Options
	pages     []layout.Page
	sources   []*source
	addresses map[meaning.Place]string
	records   []*record

	hasOneMode bool
	usedGains  map[int]bool
	otherGains []otherGain
}

// Row is a transmitter.
type Row struct {
	At     Place
	Values []Value
	Names  []string // the cells that name it
	Claims []claim.Claim

	// Table counts the file's tables. HasOnlyPowers is set for one such as a list of measured powers.
	Table         int
	HasOnlyPowers bool

	IsMaximum    bool // its power is headed as a tune-up maximum
	GainsOfPorts bool // its gains come from a column for each chain

	// Radio is the one that it likely shares with other rows, if there are any.
	Radio string
	// Worse is nil unless a question is open that may change the verdict.
	Worse *Worse
}

// Name is the transmitter's name.
func (r Row) Name() string {
	return r.Values[slices.IndexFunc(r.Values, func(v Value) bool { return v.Key == meaning.NameKey })].Text
}

// Worse is a row under the worse answers to the questions that only matter if they change the verdict.
type Worse struct {
	Values    []Value // nil if they are the same
	Questions []*Problem

	Radio         string // if it is not one radio with the rows that it likely is
	RadioQuestion *Problem

	// Chains are the other rows whose powers add to this one's. AsChains are its values with their sum.
	Chains        []int
	AsChains      []Value
	ChainQuestion *Problem
}

// Value is the text for one of a transmitter's keys.
type Value struct {
	Key, Text string
	Unit      string // of a bare number
	At        Place
	Fault     string // why the cell has no value

	// IsImplied is set if it comes from a caption or a band's name, so that [[fill]] goes before it.
	IsImplied bool
	// Question is to be asked if the value is used.
	Question *Problem
	// Downlink is the other range of a band that was named.
	Downlink quantity.Band
}

// source is a table while it is read.
type source struct {
	*meaning.Table
	file   *File
	number int
	page   *layout.Page
	status status
	why    string // it is not read

	names      []rowNames
	hasUnknown bool // a column of numbers is not understood
	namesAlone bool // a Name column names the rows by itself

	// For each question, its warning, and the one to give if it changes the verdict. Each is nil until it is needed.
	asked, toAsk []*Problem

	rowUse   map[int]string // of the rows that are no transmitter of their own
	counted  map[int]int    // by column, the rows in which its power is used
	compared map[int]bool   // the columns that are compared as a result
	warned   map[int]bool

	// What is worked out once, and needed in many rows.
	plans        map[string]*plan
	marketsOf    map[*layout.Part][]string
	uses         map[string]words.Use
	distinctions map[string]string
	ports        map[string]namedPort
	lines        map[lineKey]layout.Line
	remarked     map[string]*Problem
	askedOf      map[*Problem]bool
	lastAbout    *about
	onlyPowers   bool
}

func (f *File) newSource(t *meaning.Table, page *layout.Page) *source {
	return &source{
		Table: t, file: f, number: len(f.sources), page: page,
		asked: make([]*Problem, len(t.Questions)), toAsk: make([]*Problem, len(t.Questions)),
		rowUse: map[int]string{}, counted: map[int]int{}, compared: map[int]bool{}, warned: map[int]bool{},
		plans: map[string]*plan{}, marketsOf: map[*layout.Part][]string{}, uses: map[string]words.Use{}, distinctions: map[string]string{},
		ports: map[string]namedPort{}, lines: map[lineKey]layout.Line{}, remarked: map[string]*Problem{}, askedOf: map[*Problem]bool{},
	}
}

type status int

const (
	otherData status = iota
	unreadable
	readable
)

// Limits, far above real use.
const (
	maxRows   = 10_000
	maxTables = 1000
)

func (o Options) forLayout() layout.Options {
	isMapped := func(text string) bool {
		return slices.ContainsFunc(o.Mappings, func(m meaning.Mapping) bool { return m.Names(text) })
	}
	if o.isForReadings {
		return layout.Options{Keys: o.Keys, IsMapped: meaning.IsSide}
	}
	if o.Mappings == nil {
		return layout.Options{Keys: o.Keys}
	}
	return layout.Options{Keys: o.Keys, IsMapped: isMapped}
}

// Score rates some cells as a heading, so that the separator of a text file can be found.
func (o Options) Score(cells []string) int { return o.forLayout().Score(cells) }

// Read reads the transmitters in a file's sheets.
func Read(sheets []sheet.Sheet, o Options) *File {
	f := open(sheets, o)
	f.resolve(meaning.OfTransmitters)
	f.sortTables()
	for _, s := range f.sources {
		if s.status == readable && !f.failed() {
			f.records = append(f.records, s.readRecords()...)
		}
	}
	f.checkCount()
	if f.failed() {
		f.records = nil
		return f
	}
	f.weighRemarks()
	f.merge()
	f.nameRecords()
	f.readSumsInLines()
	f.groupRadios()
	f.checkLines()
	f.listOtherResults()
	for _, r := range f.records {
		f.Rows = append(f.Rows, r.toRow())
	}
	return f
}

func open(sheets []sheet.Sheet, o Options) *File {
	return &File{options: o, pages: layout.Find(sheets, o.forLayout())}
}

// resolve gives each table's columns their meanings.
func (f *File) resolve(by func(*layout.Table, meaning.Context) *meaning.Table) {
	var tables []*layout.Table
	for _, page := range f.pages {
		tables = append(tables, page.Tables...)
	}
	if len(tables) > maxTables {
		f.fail(Place{Row: 1}, "the file holds more than %d tables, which is the limit; split it", maxTables)
		return
	}
	f.addresses = meaning.Addresses(tables)
	mappings := f.fitMappings(tables)
	for i := range f.pages {
		for _, t := range f.pages[i].Tables {
			resolved := by(t, meaning.Context{Keys: f.options.Keys, Mappings: mappings[t], Distance: f.options.Distance})
			f.sources = append(f.sources, f.newSource(resolved, &f.pages[i]))
		}
	}
}

// fitMappings lets each column take the first mapping that fits it.
func (f *File) fitMappings(tables []*layout.Table) map[*layout.Table]map[int]meaning.Mapping {
	fitted := map[*layout.Table]map[int]meaning.Mapping{}
	for _, t := range tables {
		fitted[t] = map[int]meaning.Mapping{}
	}
	for i, m := range f.options.Mappings {
		places := m.Fit(tables)
		if places == nil {
			f.Unused = append(f.Unused, i)
		}
		if len(places) > 1 {
			m = m.Apart(i)
		}
		for _, p := range places {
			_, isTaken := fitted[p.Table][p.Column]
			if !isTaken {
				fitted[p.Table][p.Column] = m
			}
		}
	}
	return fitted
}

// HasTables reports whether anything in the file looks like a table.
func (f *File) HasTables() bool { return f.sources != nil }

// HoldsAPower reports whether any table has a column of powers.
func (f *File) HoldsAPower() bool {
	return slices.ContainsFunc(f.sources, func(s *source) bool { return s.HoldsAPower() })
}
