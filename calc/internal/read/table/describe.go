package table

import (
	"fmt"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	m "github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Column is a column and, in words, how it was read.
type Column struct {
	Letter, Heading, Meaning string
	Guess                    string // for [columns], if it has no interpretation
	Table                    string // where it stands, if the file has several
	Address                  string // for [columns]
}

// Columns describes the columns of the tables that hold a power.
func (f *File) Columns() (columns []Column) {
	shown := slices.DeleteFunc(slices.Clone(f.sources), func(s *source) bool { return s.status == otherData })
	if len(shown) == 0 {
		shown = f.sources[:min(len(f.sources), 1)]
	}
	for _, s := range shown {
		faults := s.Faults()
		for _, c := range s.Columns {
			if c.Heading().Text == "" && c.Texts() == nil {
				continue
			}
			described := Column{Letter: s.Letter(c.Index), Heading: c.Heading().Text, Meaning: s.describe(c), Address: s.address(c.Index)}
			if len(shown) > 1 {
				described.Table = s.place().Name
			}
			at := slices.IndexFunc(faults, func(fault m.Fault) bool { return fault.Column == c.Index })
			if at >= 0 {
				described.Meaning = "not understood: " + faults[at].Text
			}
			if at >= 0 && faults[at].Answers != nil {
				described.Guess = c.Under(faults[at].Answers[0]).Mapping()
			}
			columns = append(columns, described)
		}
	}
	return columns
}

func (s *source) describe(c m.Column) string {
	text := c.Meaning.String()
	isPower := c.Is(m.PowerKey, m.MeasuredKey, m.EIRPKey, m.ERPKey, m.FieldKey)
	switch {
	case c.Role == m.Result && c.Heading().Market != "":
		text += ", for " + strings.ToUpper(c.Heading().Market)
	case len(s.counted) == 0:
	case s.counted[c.Index] > 0 && !isPower:
		text += "; but it is used as the power"
	case s.counted[c.Index] > 0:
		text += ": used"
	case s.compared[c.Index] && c.Role == m.Input:
		text = "result: " + text
	case isPower:
		text += ": not used, because it is not higher than the power that is used"
	}
	for i, q := range s.Questions {
		if s.asked[i] != nil && slices.Contains(q.Columns, c.Index) {
			return text + "; see the question"
		}
	}
	return text
}

// Counted says which power of the rows is used, such as "column E (Max power (dBm))".
func (f *File) Counted() string {
	type use struct {
		*source
		words string
	}
	var order []use
	rows, records := map[use]int{}, map[*source]int{}
	for _, r := range f.records {
		if r.in.power == nil {
			continue
		}
		from := r.in.power.from
		names := make([]string, len(r.in.columns))
		for i, column := range r.in.columns {
			names[i] = from.NameColumn(column)
		}
		u := use{from, strings.Join(names, " plus ")}
		if r.in.tolerance != nil {
			u.words += " plus the tolerance of column " + from.Letter(r.in.tolerance.column)
		}
		if rows[u] == 0 {
			order = append(order, u)
		}
		rows[u]++
		records[from]++
	}
	var parts []string
	for _, u := range order {
		text := u.OnSheet(u.words)
		if rows[u] < len(f.records) {
			text += fmt.Sprintf(" in %d of %d rows", rows[u], len(f.records))
		}
		parts = append(parts, text)
	}
	return strings.Join(parts, ", and ")
}

// Distance is the shortest that the rows give, or else that of a heading such as "S at 20 cm". It is 0 if there is none.
func (f *File) Distance() quantity.Distance {
	var given, headed []quantity.Distance
	for _, r := range f.records {
		if r.in.distance.or(0) > 0 {
			given = append(given, quantity.Distance(r.in.distance.number))
		}
	}
	if given != nil {
		return slices.Min(given)
	}
	for _, s := range f.sources {
		for _, c := range s.Columns {
			if s.status == readable && c.Role == m.Result && !c.Claims(claim.Limit, claim.Threshold) && distanceOf(c) > 0 {
				headed = append(headed, distanceOf(c))
			}
		}
	}
	if headed == nil {
		return 0
	}
	return slices.Min(headed)
}

// distanceOf is the distance in the heading of a result, or the one usual distance in all its cells.
func distanceOf(c m.Column) quantity.Distance {
	if !c.Claims(claim.MinDistance) {
		return c.Heading().At
	}
	texts := slices.Compact(slices.Clone(c.Texts()))
	if len(texts) != 1 {
		return 0
	}
	f, _ := printed.Read(texts[0], c.Unit.Unit)
	d := quantity.Distance(f.Base())
	isSymbol := c.Heading().Symbol == "r" || c.Heading().Symbol == "d"
	if d == m.Mobile || isSymbol && (len(c.Texts()) > 1 || d == m.Portable) {
		return d
	}
	return 0
}
