package table

import (
	"fmt"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	m "github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// rowNames are the cells that name a row.
type rowNames struct {
	parts []namePart
	// repeated gives, for each empty cell that repeats one above it, the row of that cell.
	repeated []repetition
}

type namePart struct {
	column *m.Column
	text   string
}

type repetition struct {
	column, row int
	text        string
}

func (n rowNames) cells() []string {
	texts := make([]string, len(n.parts))
	for i, part := range n.parts {
		texts[i] = part.text
	}
	return texts
}

// origin is the row whose cell holds for this one.
func (n rowNames) origin(column, own int) int {
	for _, r := range n.repeated {
		if r.column == column {
			return r.row
		}
	}
	return own
}

func (n rowNames) text(column int, own string) string {
	for _, r := range n.repeated {
		if r.column == column {
			return r.text
		}
	}
	return own
}

// nameRank puts the parts of a name in one order, however the columns stand.
func nameRank(c m.Column) int {
	const ofBand = 4
	switch {
	case c.Is(m.RadioKey):
		return 0
	case c.Is(m.NameKey):
		return 1
	case c.Unit.Dimension == printed.Frequency && !c.Says(words.Setting, words.Channel):
		return ofBand
	case c.Says(words.Antenna, words.Chain):
		return 7
	case c.Says(words.Channel):
		return 6
	case c.Says(words.Modulation):
		return 5
	case c.Says(words.Band):
		return ofBand
	case c.Says(words.Mode):
		return 3
	}
	return 2
}

// nameColumns lists the columns that name the rows. A Name column with unique cells does so alone.
func (p *plan) nameColumns() (columns m.Columns, alone bool) {
	for _, c := range p.columns.Inputs(m.NameKey) {
		if len(slices.Compact(slices.Sorted(slices.Values(c.Texts())))) == len(p.Rows) {
			return m.Columns{c}, true
		}
	}
	columns = p.columns.Where(func(c m.Column) bool {
		return c.Role == m.Name || c.Is(m.NameKey, m.RadioKey, m.AntennaKey, m.ChainNameKey)
	})
	slices.SortStableFunc(columns, func(a, b m.Column) int { return nameRank(a) - nameRank(b) })
	return columns, false
}

// readNames fills each empty name from the cell above, as where cells were merged.
func (s *source) readNames(p *plan) {
	columns, alone := p.nameColumns()
	repeating := p.frequencies.Where(func(c m.Column) bool { return c.Says(words.Band) })
	if !alone {
		repeating = append(repeating, columns.Where(func(c m.Column) bool { return !c.Is(m.RadioKey) })...)
	}
	s.names, s.namesAlone = make([]rowNames, len(s.Rows)), alone
	for row := range s.Rows {
		for _, c := range repeating {
			s.repeat(row, c.Index)
		}
		for _, c := range p.columns.Inputs(m.RadioKey) {
			if s.isOnlyABand(row, columns) {
				s.repeat(row, c.Index)
			}
		}
		for i := range columns {
			c := &columns[i]
			text := s.names[row].text(c.Index, s.Rows[row].Cells[c.Index].Text)
			switch {
			case alone:
				s.names[row].parts = []namePart{{c, text}}
			case !words.IsBlank(text):
				s.names[row].parts = append(s.names[row].parts, namePart{c, spellPart(*c, text)})
			}
		}
	}
}

func (s *source) repeat(row, column int) {
	if row == 0 || s.Rows[row].Cells[column].Text != "" || s.Rows[row].Part.Title.Row != s.Rows[row-1].Part.Title.Row {
		return
	}
	above := s.names[row-1]
	text := above.text(column, s.Rows[row-1].Cells[column].Text)
	if !words.IsBlank(text) {
		s.names[row].repeated = append(s.names[row].repeated, repetition{column, above.origin(column, row-1), text})
	}
}

var bandOrChannel = lazy.Compile(`(?i)^(?:(?:band|b|n|ch|channel|u-?nii)?[ .-]*(?:[\d.]+[ac]?(?: ?[-–~] ?[\d.]+)? ?(?:[kmg]hz|g)?|[ivx]+)|` +
	`(?:low|lowest|mid|middle|high|highest)(?: ch(?:annel)?)?)$`)

// isOnlyABand reports a row whose own name is no more than a band or a channel.
func (s *source) isOnlyABand(row int, columns m.Columns) bool {
	named := columns.Where(func(c m.Column) bool { return !c.Is(m.RadioKey) && c.Cell(row).Text != "" })
	return named != nil && !named.Has(func(c m.Column) bool { return !bandOrChannel.MatchString(c.Cell(row).Text) })
}

// spellPart is a cell as part of a name. A bare number says what it counts.
func spellPart(c m.Column, text string) string {
	text = oneLine(text)
	switch {
	case strings.Trim(text, "0123456789.-–~ ") != "":
		return text
	case c.Unit.Spelling != "" && !(c.Says(words.Channel) && !c.Says(words.Setting)):
		return text + " " + c.Unit.Spelling
	case c.Says(words.Channel):
		return "channel " + text
	case c.Says(words.Antenna):
		return "antenna " + text
	case c.Says(words.Chain):
		return "chain " + text
	case c.Says(words.Band):
		return "band " + text
	}
	return text
}

// section is the title that is part of a row's name.
func (r *record) section() string {
	isOnlyRecord := r.Sideways && len(r.names[r.row].parts) == 0 && len(r.file.sources) > 1
	switch {
	case r.namesAlone:
		return ""
	case isOnlyRecord:
		return r.Title(r.Rows[r.row])
	}
	return r.Rows[r.row].Part.Title.Text
}

// nameRecords gives each transmitter a name of its own.
func (f *File) nameRecords() {
	for _, r := range f.records {
		r.parts = r.names[r.row].cells()
		if r.section() != "" && !r.isForSeveralMarkets {
			r.parts = slices.Insert(r.parts, 0, r.section())
		}
		r.name = strings.Join(r.parts, " ")
	}
	f.distinguish(func(r *record) string {
		if r.band.High == 0 {
			return ""
		}
		return r.band.String()
	})
	f.distinguish(func(r *record) string {
		if r.Sideways && len(r.Rows) > 1 {
			return fmt.Sprintf("(%s)", r.NameRow(r.Rows[r.row]))
		}
		if r.Sheet != "" && f.isFromSeveralSheets() {
			return fmt.Sprintf("(%s, row %d)", r.Sheet, r.Rows[r.row].At.Row)
		}
		return fmt.Sprintf("(row %d)", r.Rows[r.row].At.Row)
	})
	f.distinguish(func(r *record) string { return fmt.Sprintf("(table %d)", r.source.number+1) })
}

func (f *File) isFromSeveralSheets() bool {
	return f.records[0].page != f.records[len(f.records)-1].page
}

// distinguish adds to each name that is empty, or not unique in one of its markets.
func (f *File) distinguish(addition func(*record) string) {
	byName := map[string][]*record{}
	for _, r := range f.records {
		name := strings.ToLower(r.name)
		byName[name] = append(byName[name], r)
	}
	for name, records := range byName {
		if name != "" && !shareAMarket(records) {
			continue
		}
		for _, r := range records {
			r.name = strings.TrimSpace(r.name + " " + addition(r))
		}
	}
}

func shareAMarket(records []*record) bool {
	var taken []string
	for _, r := range records[1:] {
		for _, market := range words.EachMarket(r.sold) {
			if slices.Contains(taken, market) || slices.Contains(words.EachMarket(records[0].sold), market) {
				return true
			}
			taken = append(taken, market)
		}
	}
	return false
}
