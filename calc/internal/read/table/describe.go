package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
)

// describe puts into words how each column was read.
func (r *reader) describe() {
	var counted []string
	for _, c := range r.columns {
		if c.text == "" && c.why == "empty" {
			continue
		}
		r.Columns = append(r.Columns, Column{c.letter(), c.text, r.meaningOf(c), c.guess})
		words, rows := c.label(), c.counts
		if c.holds(chainKey) {
			words, rows = r.chainsTogether()
		}
		if c.counts == 0 {
			continue
		}
		tolerances := r.inputs(toleranceKey)
		if c.takesTolerance {
			words += " plus the tolerance of column " + tolerances[0].letter()
		}
		if rows < len(r.rows) {
			words += fmt.Sprintf(" in %d of %d rows", rows, len(r.rows))
		}
		counted = append(counted, words)
	}
	r.Counted = strings.Join(slices.Compact(counted), ", and ")
}

// chainsTogether names the columns of chains as the one power that they make, and counts the rows in which it counted.
func (r *reader) chainsTogether() (words string, rows int) {
	var labels []string
	for _, c := range r.inputs(chainKey) {
		labels, rows = append(labels, c.label()), rows+c.counts
	}
	return strings.Join(labels, " plus "), rows
}

var claimWords = map[claim.Kind]string{
	claim.PowerDensity: "power density", claim.Field: "electric field", claim.EIRP: "EIRP", claim.ERP: "ERP",
	claim.MinDistance: "least distance, or the one assessed", claim.Exclusion: "figure of the SAR test exclusion",
}

var keyWords = map[string]string{
	powerKey: "conducted power", eirpKey: "EIRP", erpKey: "ERP", toleranceKey: "tune-up tolerance", chainKey: "power of one chain", sarKey: "reported SAR",
}

func (r *reader) meaningOf(c *column) string {
	unit := ""
	if c.spelling != "" {
		unit = " (" + c.spelling + ")"
	}
	switch c.role {
	case doubtful:
		return "in doubt: " + c.why
	case harmless:
		return "left out: " + c.why
	case naming:
		if r.inputs(frequencyKey) == nil && r.frequencyInName() == c {
			return "name and frequency"
		}
		return "name"
	case claimed:
		if c.market != "" {
			unit += ", checked only for " + strings.ToUpper(c.market)
		}
		return "claim: " + cmp.Or(claimWords[c.claim], string(c.claim)) + unit
	}
	words := cmp.Or(keyWords[c.key], strings.ReplaceAll(c.key, "_", " ")) + unit
	isPower := c.holds(powerKey, eirpKey, erpKey, fieldKey)
	switch {
	case r.Rows == nil:
		return words
	case c.counts > 0, c.holds(chainKey) && slices.ContainsFunc(r.inputs(chainKey), func(chain *column) bool { return chain.counts > 0 }):
		return words + ": counts"
	case c.givesGain:
		return words + ": gives the gain"
	case c.compared:
		return "claim: " + words
	case isPower:
		return words + ": no higher than the one that counts"
	case c.holds(toleranceKey) && !slices.ContainsFunc(r.columns, func(power *column) bool { return power.counts > 0 && power.takesTolerance }),
		c.holds(dutyKey, lossKey) && !slices.ContainsFunc(r.Rows, func(row Row) bool { return row.has(c.key) }) && r.filled(c) != nil:
		return words + ": already allowed for"
	}
	return words
}

func (row Row) has(key string) bool {
	return slices.ContainsFunc(row.Values, func(v Value) bool { return v.Key == key })
}
