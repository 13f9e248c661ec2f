package document

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"slices"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/document/content"
	"github.com/rfexhibit/rfexhibit/cmd/internal/lazy"
	"github.com/rfexhibit/rfexhibit/cmd/internal/proposal"
)

// trial is some tables as CSV, and their audit.
type trial struct {
	stated
	csv    []byte
	places []string // of each row
	bare   *proposal.Bare
	err    error
	notes  []string
}

func (d *document) try(tables []*table, f stated) *trial {
	w := newSheetWriter()
	w.line(f.standard)
	for i, t := range tables {
		w.row("", "")
		for _, l := range t.above {
			w.line(l)
		}
		if t.alone != nil && t.alone.lacksGain() {
			for _, l := range f.gains {
				w.row(l.place, l.text)
			}
		}
		w.table(t)
		for _, l := range t.below {
			isTitleOfNext := i+1 < len(tables) && len(tables[i+1].above) > 0 && tables[i+1].above[len(tables[i+1].above)-1] == l
			if !isTitleOfNext {
				w.line(l)
			}
		}
	}
	t := &trial{stated: f, csv: w.bytes(), places: w.places}
	choices := d.choices
	choices.Distance = cmp.Or(choices.Distance, f.distance.text)
	choices.GroundReflection = f.reflection
	if len(tables) == 1 && tables[0].alone == nil {
		choices.Columns, choices.Answers = nil, nil // they are for the whole, and need not fit each table
	}
	t.bare, t.err = proposal.Parse(d.path, t.csv, choices)
	return t
}

func (t *trial) results() int {
	if t.bare.Audit == nil {
		return 0
	}
	return len(t.bare.Audit.Claims) + len(t.bare.Audit.Unchecked)
}

func (t *trial) disputes() int {
	if t.bare.Audit == nil {
		return 0
	}
	return len(t.bare.Audit.Disputed())
}

func (t *trial) agreements() int {
	if t.bare.Audit == nil {
		return 0
	}
	return len(t.bare.Audit.Claims) - t.disputes()
}

func (t *trial) isBetterThan(other *trial) bool {
	if (t.err == nil) != (other.err == nil) {
		return t.err == nil
	}
	return cmp.Or(t.agreements()-other.agreements(), other.disputes()-t.disputes()) > 0
}

func (t *trial) lacksGain() bool {
	return slices.ContainsFunc(t.bare.Read.Transmitters, func(t product.Transmitter) bool { return t.Stated == product.Conducted && t.Gains == nil })
}

// sheetWriter writes CSV, and remembers where each row came from.
type sheetWriter struct {
	buffer  bytes.Buffer
	csv     *csv.Writer
	places  []string
	written map[int]bool // the paragraphs, by their index
}

func newSheetWriter() *sheetWriter {
	w := &sheetWriter{written: map[int]bool{}}
	w.buffer.WriteString("\ufeff") // so that Excel reads it as UTF-8
	w.csv = csv.NewWriter(&w.buffer)
	return w
}

func (w *sheetWriter) bytes() []byte {
	w.csv.Flush()
	return w.buffer.Bytes()
}

func (w *sheetWriter) line(l line) {
	if l.text != "" && !w.written[l.index] {
		w.written[l.index] = true
		w.row(l.place, startsAsValue().ReplaceAllString(l.text, "Note: $0"))
	}
}

// startsAsValue matches a line that the table reader could take for a row with one cell, unlike "2.4G WIFI:".
var startsAsValue = lazy.Compile(`^[-−+(]?\d[\d.,]*(?:$|[^\pL\d., ]| +[^\pL ]| ?(?i:[kMG]Hz|dBm|mW)$)`)

// overprinted reads as a cell with an error, which the table reader never takes for a value.
const overprinted = "#OVERPRINTED!"

func (w *sheetWriter) table(t *table) {
	for _, row := range t.rows {
		var cells []string
		for _, c := range row.Cells {
			cells = append(cells, textIn(c, t.isJoined))
		}
		isTitle := len(slices.Compact(slices.Clone(cells))) == 1 && !startsAsValue().MatchString(cells[0])
		if isTitle {
			cells = cells[:1]
		}
		w.row(row.Place, cells...)
	}
}

func textIn(c content.Cell, isJoined bool) string {
	switch {
	case c.IsOverprinted:
		return overprinted
	case isJoined:
		return cmp.Or(c.Joined, c.Text)
	}
	return c.Text
}

var formula = lazy.Compile(`^[=@]|^[-+].*[(!|=]`)

func (w *sheetWriter) row(place string, cells ...string) {
	for i, cell := range cells {
		if formula().MatchString(cell) {
			cells[i] = " " + cell // so that a spreadsheet takes it for text
		}
	}
	_ = w.csv.Write(cells) // a buffer takes all
	w.places = append(w.places, place)
}
