package product

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/input"
	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/sheet"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/tomlfile"
)

// leftOut is the meaning of a column that holds no reading.
const leftOut = "-"

// readingHeadings give a column of readings its key. The first that matches a heading's words counts.
var readingHeadings = []struct {
	words lazy.Regexp
	key   string
}{
	{lazy.Compile(`limit|verdict|margin|\bratio|remark|note|comment|freq|^(no|nr|item|#)\W*$`), leftOut},
	{lazy.Compile(`dist|separation|^d$`), "distance"},
	{lazy.Compile(`position|\b(side|face|location|point|pos)\b`), "position"},
	{lazy.Compile(`\be\b|efield|electric`), "e"},
	{lazy.Compile(`\b[hb]\b|[hb]field|magnetic|flux`), "h"},
	{lazy.Compile(`mode|load|condition|battery|state|client`), "mode"},
	{lazy.Compile(`result`), leftOut},
}

var (
	unitInBrackets = lazy.Compile(`[(\[]([^()\[\]]*)[)\]]\s*$|(?:\bin |[,/_] ?| )([µμumnkM]?(?:[VA]/m|T)|[cm]m)$`)
	looksNumeric   = lazy.Compile(`^[<≤ ]*[\d.,]*\d`)
)

// readingColumn is a column of a table of readings. Its key is empty if its heading is not known.
type readingColumn struct{ heading, key, unit string }

func newReadingColumn(heading string) readingColumn {
	c := readingColumn{heading: strings.Join(strings.Fields(heading), " ")}
	words := strings.NewReplacer("（", "(", "）", ")").Replace(c.heading)
	m := unitInBrackets().FindStringSubmatchIndex(words)
	if m != nil {
		c.unit, words = string(unitInBrackets().ExpandString(nil, "$1$2", words, m)), words[:m[0]]
	}
	words = strings.TrimSpace(strings.ReplaceAll(foldName(words), "_", " "))
	for _, known := range readingHeadings {
		if c.key == "" && known.words.MatchString(words) {
			c.key = known.key
		}
	}
	return c
}

func readingColumns(headings []string) (columns []readingColumn, known int) {
	for _, heading := range headings {
		c := newReadingColumn(heading)
		if c.key != "" {
			known++
		}
		columns = append(columns, c)
	}
	return columns, known
}

func hasColumn(columns []readingColumn, key string) bool {
	return slices.ContainsFunc(columns, func(c readingColumn) bool { return c.key == key })
}

// readReadings takes a transmitter's readings from every sheet that has them.
func (r *reader) readReadings(t *draft) {
	file := t.readingsFile
	r.readingsFiles++
	if r.readingsFiles > maxReadingsFiles {
		r.report(file.Place.Fail("too-large", "there are more than %d tables of readings, which is the limit; split the product", maxReadingsFiles))
		return
	}
	data, err := input.Read(file.Path, input.Description)
	if err != nil {
		r.report(file.Place.Fail("file", "%s: %v", file.Path, err))
		return
	}
	s, sheets, ok := r.readSheets(file.Path, data, func(cells []string) int {
		_, known := readingColumns(cells)
		return known
	})
	before := len(t.Readings)
	for _, each := range sheets {
		r.readReadingRows(t, s, each.Rows)
	}
	if ok && len(t.Readings) == before {
		r.report(Place{File: file.Path, Line: 1}.Fail("table",
			`there are no readings; give one to a row, under headings such as "Position", "Distance (cm)", "E (V/m)", "H (A/m)" and "Mode"`))
	} else if ok {
		r.warnOfEncoding(s)
	}
}

// readReadingRows passes over titles, and takes new headings wherever they stand, as over a second table.
func (r *reader) readReadingRows(t *draft, s *source, rows []sheet.Row) {
	var columns []readingColumn
	var above []string
	for _, row := range rows {
		texts := row.Texts()
		hasNumber := slices.ContainsFunc(texts, looksNumeric.MatchString) || slices.ContainsFunc(row.Cells, func(c sheet.Cell) bool { return c.Fault != "" })
		switch {
		case r.faults > maxFaults || r.readings > maxReadings:
			return
		case len(texts) > 0 && strings.EqualFold(texts[0], "total"):
		case columns != nil && hasNumber:
			r.readReadingRow(t, s, row, columns, above)
		case hasNumber:
		case columns != nil && takeUnits(columns, texts):
		default:
			headed, known := readingColumns(texts)
			if known > 1 && (hasColumn(headed, "e") || hasColumn(headed, "h")) {
				columns, above = headed, make([]string, len(headed))
			} else if columns != nil {
				r.report(s.place(row.Number, fmt.Sprint("row ", row.Number)).Warn("table", "the row holds no reading, and is left out"))
			}
		}
	}
}

// takeUnits reads a row that holds only the units of the headings above it.
func takeUnits(columns []readingColumn, texts []string) bool {
	units := map[int]string{}
	for i, text := range texts {
		unit := strings.Trim(text, "()[] ")
		if unit == "" {
			continue
		}
		if i >= len(columns) || !anEField.takesUnit(unit) && !anHField.takesUnit(unit) && !aDistance.takesUnit(unit) {
			return false
		}
		units[i] = unit
	}
	for i, unit := range units {
		columns[i].unit = unit
	}
	return true
}

// readReadingRow lets an empty name repeat the one above it, as merged cells leave them. A figure never does.
func (r *reader) readReadingRow(t *draft, s *source, row sheet.Row, columns []readingColumn, above []string) {
	var reading Reading
	var modes []string
	places := map[string]Place{"": s.place(row.Number, fmt.Sprint("row ", row.Number))}
	for i := range max(len(row.Cells), len(columns)) {
		var cell sheet.Cell
		var c readingColumn
		if i < len(row.Cells) {
			cell = row.Cells[i]
		}
		if i < len(columns) {
			c = columns[i]
		}
		if c.key == "mode" || c.key == "position" {
			cell.Text = cmp.Or(cell.Share, cell.Text, above[i])
			if cell.Share != "" {
				cell.Text += " %"
			}
			above[i] = cell.Text
		} else if cell.Suffix != "" {
			cell.Text += " " + cell.Suffix
		}
		v := value{
			Node: &tomlfile.Node{Line: row.Number, Text: cell.Text}, reader: r, source: s, unit: c.unit, isCell: true,
			key: fmt.Sprintf("row %d, column %s (%s)", row.Number, sheet.ColumnName(i), printable(c.heading, 40)),
		}
		_, repeated := places[c.key]
		switch {
		case c.key == leftOut, cell.Fault == "" && slices.Contains([]string{"", "-", "–", "/", "n/a"}, strings.ToLower(cell.Text)):
		case c.key == "" && looksNumeric.MatchString(cell.Text):
			v.errorf("table", `it holds a number, but its heading is none of position, distance, E, H and mode; head it so, as in "H (A/m)", or remove the column`)
		case c.key == "":
		case cell.Fault != "":
			v.errorf("table", "%s", cell.Fault)
		case c.key == "mode":
			modes = append(modes, v.text())
		case repeated:
			v.errorf("table", "another column gives %s too; keep one, with a row for each reading", c.key)
		default:
			places[c.key] = v.place()
			findKey(readingKeys, c.key).read(&reading, v)
		}
	}
	reading.Mode = strings.Join(modes, ", ")
	t.addReading(reading, places, r)
}
