package table

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

func (r *reader) value(row dataRow, c *column, key string) Value {
	return Value{Key: key, Text: row.text(c), Unit: c.spelling, Cell: c.cell(row.Number), Fault: row.at(c).Fault}
}

// readRows turns each row into a transmitter's keys and claims.
func (r *reader) readRows() {
	frequencies := r.inputs(frequencyKey)
	if frequencies == nil {
		frequencies = []*column{r.frequencyInName()}
	}
	nameColumns, alone := r.nameColumns()
	r.warnOfLostRows(alone)
	taken := slices.DeleteFunc(slices.Clone(r.columns), func(c *column) bool {
		return c.role != input || r.findKey(c.key) == nil ||
			c.holds(nameKey, frequencyKey, distanceKey, powerKey, eirpKey, erpKey, fieldKey, toleranceKey, gainKey, lossKey, dutyKey)
	})
	r.Rows = make([]Row, len(r.rows))
	for i, row := range r.rows {
		r.Rows[i].Number = row.Number
		for _, c := range taken {
			if !isBlank(row.text(c)) {
				r.Rows[i].Values = append(r.Rows[i].Values, r.value(row, c, c.key))
			}
		}
	}
	if !alone {
		r.repeatDownwards(nameColumns)
	}
	r.repeatDownwards(slices.DeleteFunc(slices.Clone(frequencies), func(c *column) bool { return !c.concepts.any(band) }))
	var values, claims int // in the row above, which the next will likely match
	bands := make([]quantity.Band, len(r.rows))
	for i, row := range r.rows {
		out := &r.Rows[i]
		out.Values, out.Claims = slices.Grow(out.Values, values), slices.Grow(out.Claims, claims)
		frequency, band, given := r.frequencyOf(row, frequencies)
		if given {
			out.Values, bands[i] = append(out.Values, frequency), band
		}
		distance := r.distanceOf(row)
		if distance != nil {
			out.Values = append(out.Values, *distance)
		}
		lesser := r.powerOf(row, out)
		r.readClaims(row, out)
		for j := range out.Claims {
			out.Claims[j].Lesser = lesser
		}
		values, claims = len(out.Values)+1, len(out.Claims)
	}
	r.nameRows(nameColumns, alone, bands)
}

// warnOfLostRows names a title that names nothing, since it may be a transmitter whose figures are missing.
func (r *reader) warnOfLostRows(namedAlone bool) {
	for i, row := range r.rows {
		if namedAlone && r.rows[0].section == "" && row.section != "" && row.sectionRow != r.rows[i-1].sectionRow {
			r.warnf(row.sectionRow, fmt.Sprintf("row %d", row.sectionRow), "%q has no figures, so it is taken as a title and not assessed", row.section)
		}
	}
}

func (r *reader) claim(row dataRow, c *column, kind claim.Kind, f printed.Figure) claim.Claim {
	c.compared = true
	text := row.text(c)
	shown := row.at(c).Decimals
	if shown > 0 && kind != claim.Verdict { // as the workbook shows it
		text = strconv.FormatFloat(f.Number, 'f', shown, 64)
	}
	if f.Unit == c.unit && !strings.ContainsFunc(strings.ReplaceAll(strings.ToLower(text), "e", ""), unicode.IsLetter) && !strings.Contains(text, "%") {
		text = strings.TrimSpace(text + " " + f.Unit.Name)
	}
	return claim.Claim{
		Kind: kind, Column: cmp.Or(c.text, c.letter()), Text: text, Figure: f, Line: row.Number, Key: c.cell(row.Number),
		At: c.at, Market: c.market,
		General:      c.concepts&(general|occupational) == general,
		Occupational: c.concepts&(general|occupational) == occupational,
		MayBeCap:     (kind == claim.Limit || c.concepts.any(allowed)) && f.Unit.Dimension == printed.Power && !c.mapped && !c.concepts.any(exemption|sar|exposure),
	}
}

func (r *reader) readClaims(row dataRow, out *Row) {
	for _, c := range r.columns {
		text := row.text(c)
		if c.role != claimed || isBlank(text) {
			continue
		}
		if c.claim == claim.Verdict {
			passes, known := c.verdictOf(text)
			if known {
				said := r.claim(row, c, claim.Verdict, printed.Figure{})
				said.Passes = passes
				out.Claims = append(out.Claims, said)
			}
			continue
		}
		f, isFigure := row.figure(c)
		bound := strings.TrimLeft(text, "<≤≦= ")
		if bound != text && (c.claim == claim.Limit || c.claim == claim.Threshold) {
			f, isFigure = printed.Read(bound, c.unit)
		}
		switch {
		case isFigure:
			out.Claims = append(out.Claims, r.claim(row, c, c.claim, f))
		case row.at(c).Fault != "":
			r.warnOnce(c, row.Number, "this result is not checked: %s", row.at(c).Fault)
		case !strings.ContainsAny(text, "<≤≦>≥"):
			r.warnOnce(c, row.Number, "%.40q is not one figure, so it is not checked", text)
		}
	}
}

func verdictWord(text string) string {
	return strings.ToLower(strings.TrimRight(norm.NFKC.String(text), ". "))
}

func isVerdict(text string) bool {
	word := verdictWord(text)
	return slices.Contains(passes, word) || slices.Contains(fails, word) || word == "yes" || word == "no"
}

// verdictOf reads Pass or Fail. Yes and No mean what the heading asks: "Exempt?" or "SAR test required?".
func (c *column) verdictOf(text string) (passed, known bool) {
	switch word := verdictWord(text); {
	case word != "yes" && word != "no":
		return slices.Contains(passes, word), isVerdict(word)
	case c.concepts.any(needed):
		return word == "no", true
	default:
		return word == "yes", c.concepts.any(exemption | verdict | derived)
	}
}
