package table

import (
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/layout"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// sortTables tells the tables that can be read from those that cannot, and from other data.
// No table loses to another. One that holds a power and cannot be read is an error if it stands alone, and else is listed as unread.
func (f *File) sortTables() {
	var faults []Problem
	for _, s := range f.sources {
		if !s.HoldsAPower() {
			s.why = "it holds no power"
			continue
		}
		own := s.faults()
		s.status = readable
		if f.options.IsForAudit && own != nil && s.lacksOnlyExtras() {
			s.hasUnknown, f.Unread, own = true, append(f.Unread, own...), nil
		}
		if own != nil {
			s.status, s.why = unreadable, own[0].Text
		}
		if len(s.Rows) == 0 && len(f.sources) > 1 {
			s.status, s.why, own = otherData, "it has no rows", nil
		}
		for _, fault := range own {
			fault.Fixes = append(fault.Fixes, s.exclusions()...)
			faults = append(faults, fault)
		}
	}
	faults = append(faults, f.overflows()...)
	switch {
	case f.failed():
	case slices.ContainsFunc(f.sources, func(s *source) bool { return s.status == readable }):
		f.Unread = append(f.Unread, faults...)
	case faults != nil:
		f.Problems = append(f.Problems, faults...)
	case f.sources != nil:
		f.failWithoutPower(f.sources[0])
	default:
		f.fail(Place{Row: 1}, "no heading row was found; the table needs a row or a column for each transmitter, "+
			"with headings such as Mode, Frequency (MHz), Power (dBm), Gain (dBi)")
	}
}

// lacksOnlyExtras reports a table whose inputs are all read, and whose faults are columns of bare numbers that are not understood.
func (s *source) lacksOnlyExtras() bool {
	faults := s.Faults()
	mayBeInput := func(fault meaning.Fault) bool {
		c := s.Columns[fault.Column]
		return c.Role != meaning.Unknown || c.Heading().IsAboutAPower() || c.Unit.Dimension&(printed.Bare|printed.Share) == 0
	}
	return len(faults) > 0 && len(faults) == len(s.faults()) && s.Ragged == nil && !slices.ContainsFunc(faults, mayBeInput)
}

func (s *source) faults() (faults []Problem) {
	switch {
	case s.page.Overflow != nil:
		return []Problem{errorAt(s.linePlace(s.page.Overflow.Row), "%s", s.page.Overflow.Message)}
	case len(s.Rows) == 0:
		return []Problem{errorAt(Place{Row: s.place().Row}, "the table has no rows below its heading; add one for each band")}
	case len(s.Rows) > maxRows:
		return []Problem{errorAt(s.place(), "there are more than %d transmitters, which is the limit; split the product", maxRows)}
	}
	for _, row := range s.Ragged {
		faults = append(faults, errorAt(Place{Row: row},
			"row %d has more cells than the heading; a decimal comma needs quotes around its cell, or semicolons between cells", row))
	}
	if faults != nil {
		return faults
	}
	return s.columnFaults()
}

func (s *source) columnFaults() (faults []Problem) {
	for _, fault := range s.Faults() {
		p := errorAt(s.headingPlace(fault.Column), "%s", fault.Text)
		p.Fixes = s.fixesFor(fault.Answers, fault.Column)
		faults = append(faults, p)
	}
	return faults
}

// exclusions offers to leave out a table, if the file has others.
func (s *source) exclusions() []Fix {
	var others []string
	isAlone, sharesSheet := true, false
	for _, other := range s.file.sources {
		if other == s || !other.HoldsAPower() {
			continue
		}
		isAlone, sharesSheet = false, sharesSheet || other.page == s.page
		if !slices.Contains(others, other.Sheet) {
			others = append(others, other.Sheet)
		}
	}
	switch {
	case isAlone:
		return nil
	case !sharesSheet:
		return []Fix{{Label: "Leave out the sheet " + s.Sheet, Table: "product", Key: "sheets", Value: quoteList(others)}}
	}
	var columns []int
	for _, c := range s.Columns {
		if c.Heading().IsAboutAPower() || c.Is(meaning.PowerKey, meaning.EIRPKey, meaning.ERPKey, meaning.FieldKey) {
			columns = append(columns, c.Index)
		}
	}
	if columns == nil {
		return nil
	}
	return []Fix{s.mappingFix("Leave out this table", "ignore", columns...)}
}

// Exclusions offers to leave out one of the file's tables.
func (f *File) Exclusions(table int) []Fix { return f.sources[table].exclusions() }

// overflows finds the heading of a power in a part of a sheet that was too large to read.
func (f *File) overflows() (faults []Problem) {
	for i := range f.pages {
		page := &f.pages[i]
		isReported := slices.ContainsFunc(f.sources, func(s *source) bool { return s.page == page && s.status == unreadable })
		namesAPower := func(text string) bool { return words.Read(text, nil).IsAboutAPower() }
		if page.Overflow != nil && !isReported && (len(f.pages) == 1 || slices.ContainsFunc(page.Beyond, namesAPower)) {
			faults = append(faults, errorAt(f.linePlace(page, page.Overflow.Row), "%s", page.Overflow.Message))
		}
	}
	return faults
}

func (f *File) linePlace(page *layout.Page, row int) Place {
	t := layout.Table{}
	if len(f.pages) > 1 {
		t.Sheet = page.Name
	}
	return (&source{Table: &meaning.Table{Table: &t}}).linePlace(row)
}

func (f *File) failWithoutPower(s *source) {
	f.Problems = append(f.Problems, s.columnFaults()...)
	if !f.failed() {
		f.fail(Place{Row: s.place().Row}, `no column gives a power; add one, or map it as "power (dBm)"`)
	}
}

func (f *File) checkCount() {
	switch {
	case f.failed():
	case len(f.records) == 0:
		f.fail(Place{Row: 1}, "the table has no rows below its heading; add one for each band")
	case len(f.records) > maxRows:
		f.fail(Place{Row: 1}, "there are more than %d transmitters, which is the limit; split the product", maxRows)
	}
}
