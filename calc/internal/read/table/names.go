package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/read/sheet"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// nameOrder puts the parts of a name in one order, however the columns stand.
var nameOrder = []concepts{channel, antenna, modulation, band, mode, technology}

func (c *column) nameRank() int {
	switch at := slices.IndexFunc(nameOrder, c.concepts.any); {
	case c.holds(radioKey):
		return -2
	case c.holds(nameKey):
		return -1
	case c.concepts.any(antenna):
		return 5
	case c.concepts.any(channel):
		return 4
	case at < 0:
		return 0
	default:
		return len(nameOrder) - 1 - at
	}
}

// nameColumns lists the columns that name the rows. A Name column with unique cells does so alone.
func (r *reader) nameColumns() (columns []*column, alone bool) {
	for _, c := range r.inputs(nameKey) {
		texts := r.filled(c)
		slices.Sort(texts)
		if len(slices.Compact(texts)) == len(r.rows) {
			return []*column{c}, true
		}
	}
	for _, c := range r.columns {
		if c.role == naming || c.holds(nameKey, radioKey, antennaKey) {
			columns = append(columns, c)
		}
	}
	slices.SortStableFunc(columns, func(a, b *column) int { return a.nameRank() - b.nameRank() })
	return columns, false
}

// repeatDownwards fills each empty name from the cell above, as where cells were merged.
func (r *reader) repeatDownwards(columns []*column) {
	for _, c := range columns {
		for i := 1; i < len(r.rows); i++ {
			row, above := &r.rows[i], r.rows[i-1]
			if row.text(c) == "" && row.sectionRow == above.sectionRow {
				row.Cells = append(row.Cells, make([]sheet.Cell, max(c.index+1-len(row.Cells), 0))...)
				row.Cells[c.index] = above.at(c)
			}
		}
	}
}

// namePart is a cell as part of a name. A bare number says what it counts.
func (c *column) namePart(text string) string {
	text = strings.Join(strings.Fields(text), " ")
	switch {
	case strings.Trim(text, "0123456789.-–~ ") != "":
		return text
	case c.spelling != "":
		return text + " " + c.spelling
	case c.concepts.any(channel):
		return "channel " + text
	case c.concepts.any(antenna):
		return "antenna " + text
	case c.concepts.any(band):
		return "band " + text
	}
	return text
}

// nameRows gives each row a name of its own, and the rows of one mode a radio.
func (r *reader) nameRows(columns []*column, alone bool, bands []quantity.Band) {
	full, modes := make([]string, len(r.rows)), make([]string, len(r.rows))
	for i, row := range r.rows {
		var parts, ofMode []string
		if row.section != "" && !alone {
			parts, ofMode = []string{row.section}, []string{row.section}
		}
		inArray := strings.Contains(strings.ToLower(row.section+strings.Join(row.Texts(), " ")), "mimo") // whose antennas do not take turns
		for _, c := range columns {
			if isBlank(row.text(c)) && !alone {
				continue
			}
			part := row.text(c)
			if !alone {
				part = c.namePart(part)
			}
			parts = append(parts, part)
			if c.holds(nameKey) || !c.concepts.any(channel|antenna) || inArray && c.concepts.any(antenna) {
				ofMode = append(ofMode, part)
			}
		}
		r.Rows[i].Names, full[i], modes[i] = parts, strings.Join(parts, " "), strings.Join(ofMode, " ")
	}
	full = distinguish(full, func(i int) string { return bands[i].String() })
	full = distinguish(full, func(i int) string { return fmt.Sprintf("(row %d)", r.rows[i].Number) })
	for i, row := range r.rows {
		name := Value{Key: nameKey, Text: full[i], Cell: fmt.Sprintf("row %d", row.Number)}
		for _, c := range columns {
			if alone || row.at(c).Fault != "" && !c.holds(radioKey, antennaKey) {
				name.Cell, name.Fault = c.cell(row.Number), row.at(c).Fault
			}
		}
		r.Rows[i].Values = append(r.Rows[i].Values, name)
	}
	if !alone && (len(columns) > 0 || r.rows[0].section != "") {
		r.shareRadios(modes, bands)
	}
}

// distinguish adds to each name that is empty or not unique.
func distinguish(names []string, addition func(int) string) []string {
	uses := map[string]int{"": 2}
	for _, name := range names {
		uses[strings.ToLower(name)]++
	}
	for i, name := range names {
		if uses[strings.ToLower(name)] > 1 {
			names[i] = strings.TrimSpace(name + " " + addition(i))
		}
	}
	return names
}

// widestBand is how far apart, as a ratio, the channels of one mode can lie. Beyond it they may be two radios, as Wi-Fi's bands often are.
const widestBand = 1.3

// shareRadios makes one radio of the rows of one mode.
func (r *reader) shareRadios(modes []string, bands []quantity.Band) {
	order := make([]int, len(modes))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int {
		return cmp.Or(cmp.Compare(modes[a], modes[b]), cmp.Compare(bands[a].Low, bands[b].Low))
	})
	var groups [][]int
	perMode := map[string]int{}
	for _, i := range order {
		last := len(groups) - 1
		if last < 0 || modes[groups[last][0]] != modes[i] || bands[i].Low > widestBand*bands[groups[last][0]].Low {
			groups, last = append(groups, nil), last+1
			perMode[modes[i]]++
		}
		groups[last] = append(groups[last], i)
	}
	for _, group := range groups {
		radio := modes[group[0]]
		if radio == "" || perMode[radio] > 1 {
			radio = strings.TrimSpace(radio + " " + quantity.Band{Low: bands[group[0]].Low, High: bands[group[len(group)-1]].High}.String())
		}
		for _, i := range group {
			if len(group) > 1 {
				r.Rows[i].Radio = radio
			}
		}
	}
}
