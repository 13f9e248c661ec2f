package advice

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// Counts is the conclusion of an audit, in one sentence.
func Counts(r *result.Product) string {
	differing := len(r.Disputed())
	agreeing, unchecked := len(r.Claims)-differing, len(r.Unchecked)
	switch {
	case len(r.Claims)+unchecked == 0:
		return "There is no result to compare."
	case differing+unchecked == 0 && agreeing == 1:
		return "The one result agrees with ours."
	case differing+unchecked == 0:
		return fmt.Sprintf("All %d results agree with ours.", agreeing)
	}
	return fmt.Sprintf("%s from ours, %s, and %s not checked.",
		counted(differing, "result differs", "results differ"), counted(agreeing, "agrees", "agree"), counted(unchecked, "is", "are"))
}

func counted(n int, one, several string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprint(n, " ", several)
}

// Verdict gives our own verdict, and the rules and distance that it is for.
func Verdict(r *result.Product) string {
	if r.Audit == nil {
		var rules []string
		for _, a := range r.Assessments {
			rules = append(rules, Heading(a))
		}
		return fmt.Sprintf("Our verdict: %s (%s).", r.Verdict, strings.Join(rules, ", "))
	}
	if r.Verdict != result.Unknown {
		return fmt.Sprintf("Our verdict: %s (%s; each row by itself).", r.Verdict, Basis(r))
	}
	reasons := map[string]string{
		"frequency": "a row has no frequency", "gain": "a row has no gain", "distance": "the table gives no distance",
		"market": "the markets that may be meant give different verdicts", "columns": "a part of the file is not understood",
		"use":  "some results are for workers or the extremities, and an audit's verdict is for the general public",
		"duty": "the results are based on a duty cycle that no column gives",
	}
	var why []string
	for _, lack := range r.Audit.Lacks {
		why = append(why, reasons[lack])
	}
	return "Our verdict: unknown, because " + strings.Join(why, ", and ") + "."
}

// Basis names the markets and the distance of a bare table's audit.
func Basis(r *result.Product) string {
	var markets []string
	for i, id := range r.Audit.Markets {
		edition := strings.Replace(r.Audit.Editions[i], "d0", "KDB 447498 D0", 1)
		markets = append(markets, strings.TrimSpace(strings.ToUpper(id)+" "+edition))
	}
	text := strings.Join(markets, " and ")
	if r.Audit.MarketIsOpen {
		text = strings.Join(markets, " or ")
	}
	var distances []string
	for _, a := range r.Assessments {
		for _, t := range a.Transmitters {
			if len(distances) < 2 && !slices.Contains(distances, t.Distance.String()) {
				distances = append(distances, t.Distance.String())
			}
		}
	}
	switch len(distances) {
	case 0:
		return text
	case 1:
		return text + ", at " + distances[0]
	}
	return text + ", at the table's own distances"
}

// Assumed lists what the audit of a bare table had to assume.
func Assumed(r *result.Product) (sentences []string) {
	found := r.Audit
	if found == nil || len(r.Claims) == 0 {
		return nil
	}
	var distances []string
	for _, d := range found.Distances {
		distances = append(distances, d.String())
	}
	switch {
	case slices.Contains(found.Lacks, "distance"):
	case distances != nil && found.DistanceIsOpen:
		sentences = append(sentences, "The table gives no distance, so the usual "+strings.Join(distances, " or ")+" is assumed.")
	case distances != nil:
		sentences = append(sentences, "The table has no column of distances; its results are for "+strings.Join(distances, " and ")+".")
	}
	if found.ZeroGain {
		sentences = append(sentences, "The table gives no gain; its results fit 0 dBi.")
	}
	if found.MarketIsOpen {
		sentences = append(sentences, "The table does not show its market, so the audit reports only what is true in every possible market.")
	}
	return sentences
}

// NotChecked is the results of one column that are not checked for one reason.
type NotChecked struct {
	Column, Reason, Needs string
	First                 product.Place
	Count                 int
}

// Unchecked groups the results that are not checked.
func Unchecked(r *result.Product) (groups []NotChecked) {
	index := map[[2]string]int{}
	for _, u := range r.Unchecked {
		key := [2]string{u.Column, u.Reason}
		_, isKnown := index[key]
		if !isKnown {
			index[key], groups = len(groups), append(groups, NotChecked{Column: u.Column, Reason: u.Reason, Needs: u.Needs, First: u.Place})
		}
		groups[index[key]].Count++
	}
	return groups
}

// Cause says why a result differs, as far as that is known.
func Cause(c result.Claim) string {
	if c.Claimed.Number == nil {
		return ""
	}
	return cmp.Or(c.Cause, "not known")
}

// AboutTheInput leaves out the warnings that an audit's own table repeats, and those about filing.
func AboutTheInput(r *result.Product) product.Diagnostics {
	return slices.DeleteFunc(slices.Clone(r.Warnings), func(d product.Diagnostic) bool {
		isOfAProductFile := r.Audit != nil && (d.File != r.Input.File || d.Code == "duty-cycle")
		return d.Code == "result-differs" || d.Code == "blank" || isOfAProductFile
	})
}

// Where is the row or line of a result, or in a document its page.
func Where(c result.Claim) string {
	if c.Place.Line > 0 {
		return fmt.Sprint(c.Place.Line)
	}
	page, _, _ := strings.Cut(c.Place.Key, ",")
	return page
}

// InBrief is an audit on one line, with the result that differs most.
func InBrief(r *result.Product) string {
	text := Counts(r) + " Our verdict: " + string(r.Verdict) + "."
	disputed := r.Disputed()
	if disputed == nil {
		return text
	}
	worst, where := disputed[0], Where(disputed[0])
	if worst.Place.Line > 0 {
		where = "row " + where
	}
	return fmt.Sprintf("%s Worst: %s is printed, ours is %s (%s).", text, worst.Claimed.Text, worst.Recomputed.Text, where)
}
