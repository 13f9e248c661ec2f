package product

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// capitalMega matches "MW", which filings print for milliwatts and radar sheets for megawatts.
var capitalMega = lazy.Compile(`(?:^|[^\pL])(?:[MＭ] ?[WwＷ]|㎿)(?:$|[^\pL/])`)

// checkCapitalWatts lets "MW" stand for milliwatts only where a megawatt is out of the question.
func (r *reader) checkCapitalWatts() {
	if r.capitalWatts == nil {
		return
	}
	far := func(d *quantity.Distance) bool { return d != nil && *d > quantity.Metre }
	ambiguous := slices.ContainsFunc(r.Conditions, func(c Condition) bool { return c.Category == Fixed || c.Least || far(c.Distance) }) ||
		slices.ContainsFunc(r.drafts, func(t *draft) bool { return far(t.Distance) })
	for i, at := range slices.Compact(r.capitalWatts) {
		switch {
		case ambiguous:
			r.report(at.Fail("megawatt", `"MW" could be megawatts or milliwatts for a fixed product, or at over 1 m; write "megawatt" or "mW"`))
		case i == 0 || at.File == r.File: // a table's heading is one slip, however many rows it has
			r.report(at.Warn("megawatt", `"MW" is read as milliwatts; write "mW" to confirm that, or "megawatt"`))
		}
	}
}

// hasCapitalMega spares most files the compiling of its pattern.
func hasCapitalMega(text string) bool {
	return strings.ContainsAny(text, "WwＷ㎿") && strings.ContainsAny(text, "MＭ㎿") && capitalMega.MatchString(text)
}
