package product

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
	labtable "github.com/rfexhibit/rfexhibit/calc/internal/read/table"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/tomlfile"
)

// mapping is a line of [columns].
type mapping struct {
	meaning.Mapping
	at     Place
	shared bool // it is the lab's, for every product
}

// entries lists the lines of a table whose keys the user chooses.
func (v value) entries() (lines []value) {
	if v.Kind != tomlfile.Table {
		v.errorf("syntax", "it must be a table: write [%s] once, on a line of its own, with its keys below", v.key)
		return nil
	}
	for _, n := range v.Children {
		line := v.with(n)
		line.key += "." + n.Key
		lines = append(lines, line)
	}
	return lines
}

func (r *reader) readColumns(v value) {
	for _, line := range v.entries() {
		before := r.faults
		text := line.text()
		m, err := meaning.ParseMapping(line.Key, text, columnKeys(transmitterKeys))
		if err != nil && r.faults == before {
			line.errorf("bad-value", "%v", err)
		}
		if err == nil {
			r.mappings = append(r.mappings, mapping{m, line.place(), v.source.path != r.File})
		}
	}
}

func (r *reader) tableOptions() labtable.Options {
	options := labtable.Options{Keys: columnKeys(transmitterKeys), Distance: r.shortestDistance(), IsForAudit: r.isForAudit}
	options.OnlyExtremities = !slices.ContainsFunc(r.allUses(), func(u use) bool { return !u.Extremity })
	for _, m := range r.mappings {
		options.Mappings = append(options.Mappings, m.Mapping)
	}
	return options
}

func (r *reader) parseTable(path string, data []byte) {
	options := r.tableOptions()
	f, ok := r.readSheets(path, data, options.Score)
	if !ok || !r.pickSheets(&f) {
		return
	}
	read := labtable.Read(f.sheets, options)
	r.Table = &Table{File: path, Counted: read.Counted(), Distance: read.Distance(), Results: read.Results, HoldsAPower: read.HoldsAPower(), read: read}
	for _, s := range f.sheets {
		if s.Name == "" {
			continue
		}
		r.Table.Sheets = append(r.Table.Sheets, s.Name)
		if r.readsSheet(s.Name) {
			r.Table.SheetsRead = append(r.Table.SheetsRead, s.Name)
		}
	}
	for _, c := range read.Columns() {
		r.Table.Columns = append(r.Table.Columns, Column(c))
	}
	for i := range r.Table.Results.Sums {
		r.Table.Results.Sums[i].File = path
	}
	for _, i := range read.Unused {
		if !r.mappings[i].shared && r.sheets == nil {
			r.report(r.mappings[i].at.Fail("unknown-name",
				"the table has no column with this heading or letter; copy the heading from %s, or remove the line", path))
		}
	}
	r.reportProblems(&f, read)
	for _, p := range read.Unread {
		r.leaveUnread(f, p)
	}
	r.addRows(f, read)
	read.Rows = nil // the rest stays, to explain the table
}

// leaveUnread warns of a power that cannot be read, although others can.
func (r *reader) leaveUnread(f tableFile, p labtable.Problem) {
	p.Code, p.Warning = "unread", true
	p.Text += "; until then a power is left unread, so the product cannot be shown compliant"
	d := f.diagnostic(p)
	r.Table.Unread = append(r.Table.Unread, d.Place)
	r.report(d)
}

func (r *reader) addRows(f tableFile, read *labtable.File) {
	drafts := make([]*draft, len(read.Rows))
	lacking := r.incompleteRows(f, read)
	for i, row := range read.Rows {
		if r.faults > maxFaults {
			return
		}
		if lacking[i] {
			continue
		}
		drafts[i] = r.newDraft(func(t *draft) map[string]Place { return r.readRow(f, row, row.Values, t) })
		r.drafts = append(r.drafts, drafts[i])
	}
	for i, row := range read.Rows {
		if drafts[i] != nil && row.Worse != nil && !drafts[i].faulty {
			r.readWorse(f, row, drafts[i], drafts)
		}
	}
	r.warnOfIdleFills()
}

func (r *reader) gives(row labtable.Row, key string) bool {
	return slices.ContainsFunc(row.Values, func(v labtable.Value) bool { return v.Key == key }) ||
		slices.ContainsFunc(r.fillsFor(row), func(fill *fill) bool { return fill.has(key) })
}

// incompleteRows finds the rows of a further table that lack a frequency or a gain, where another table is whole.
// They are left unread, so that a list of measured powers does not block the rest.
func (r *reader) incompleteRows(f tableFile, read *labtable.File) map[int]bool {
	if r.isForAudit || len(read.Rows) == 0 || read.Rows[0].Table == read.Rows[len(read.Rows)-1].Table {
		return nil
	}
	hasFrequency, hasGain := map[int]bool{}, false
	for _, row := range read.Rows {
		hasFrequency[row.Table] = hasFrequency[row.Table] || r.gives(row, "frequency")
		hasGain = hasGain || r.gives(row, "gain")
	}
	lacks := func(row labtable.Row) string {
		switch {
		case !hasFrequency[row.Table]:
			return "frequency"
		case row.HasOnlyPowers && hasGain && r.antennas == nil && r.gives(row, "power") && !r.gives(row, "gain"):
			return "gain"
		}
		return ""
	}
	if !slices.ContainsFunc(read.Rows, func(row labtable.Row) bool { return lacks(row) == "" }) {
		return nil
	}
	lacking, isReported := map[int]bool{}, map[int]bool{}
	for i, row := range read.Rows {
		key := lacks(row)
		lacking[i] = key != ""
		if lacking[i] && !isReported[row.Table] {
			isReported[row.Table] = true
			text := quoted(row.Name()) + " has no " + key + ", and matches no row of another table; give it one"
			r.leaveUnread(f, labtable.Problem{At: row.At, Text: text, Fixes: read.Exclusions(row.Table)})
		}
	}
	return lacking
}

// readRow takes a value from the row's cell, else from [[fill]], else from a caption or the band's name.
func (r *reader) readRow(f tableFile, row labtable.Row, values []labtable.Value, t *draft) map[string]Place {
	fills := r.fillsFor(row)
	if fills != nil {
		values = slices.DeleteFunc(slices.Clone(values), func(v labtable.Value) bool {
			return v.IsImplied && slices.ContainsFunc(fills, func(fill *fill) bool { return fill.has(v.Key) })
		})
	}
	places := readCells(r, f, row.At, values, transmitterKeys, t)
	for _, v := range values {
		if v.Downlink.High > 0 {
			t.downlink = v.Downlink
		}
		if v.Question != nil {
			r.reportOnce(f.diagnostic(*v.Question))
		}
	}
	r.applyFills(fills, t, places)
	t.inTable, t.names, t.Claims = true, row.Names, slices.Clip(row.Claims)
	t.IsMaximum, t.gainsOfPorts = row.IsMaximum, row.GainsOfPorts
	t.modeRadio = strings.Map(dropControl, row.Radio)
	for i := range t.Claims {
		t.Claims[i].File = f.path
	}
	return places
}

func dropControl(r rune) rune {
	if isControl(r) {
		return -1
	}
	return r
}
