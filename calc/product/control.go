package product

import (
	"slices"
	"strconv"
	"strings"
	"time"
)

// This file holds the document control: report numbers, revisions and blanks.

// NumberIn returns the report number of a market's exhibit.
func (r Report) NumberIn(m Market) string {
	if m.ReportNumber != "" {
		return m.ReportNumber
	}
	return r.Number
}

// LatestRevision returns the newest revision, or nil if there is none.
// Labs list their revisions in either order.
func (r Report) LatestRevision() *Revision {
	if len(r.Revisions) == 0 {
		return nil
	}
	oldestFirst := slices.Clone(r.Revisions)
	if isListedNewestFirst(r.Revisions) {
		slices.Reverse(oldestFirst)
	}
	isAllDated := !slices.ContainsFunc(r.Revisions, func(v Revision) bool { return v.Date.IsZero() })
	if isAllDated {
		slices.SortStableFunc(oldestFirst, func(a, b Revision) int { return a.Date.Compare(b.Date) })
	}
	return &oldestFirst[len(oldestFirst)-1]
}

// isListedNewestFirst compares the first and last id, as numbers or as single letters.
// Any other ids, such as "Original" and "A", are taken to stand in the order of time.
func isListedNewestFirst(revisions []Revision) bool {
	first, last := revisions[0].ID, revisions[len(revisions)-1].ID
	a, b := numbersIn(first), numbersIn(last)
	if a != nil && b != nil {
		return slices.Compare(a, b) > 0
	}
	differOnlyInLastLetter := first != "" && len(first) == len(last) && first[:len(first)-1] == last[:len(last)-1]
	return differOnlyInLastLetter && first > last
}

func numbersIn(id string) (numbers []int) {
	for _, digits := range strings.FieldsFunc(id, func(r rune) bool { return r < '0' || r > '9' }) {
		n, _ := strconv.Atoi(digits)
		numbers = append(numbers, n)
	}
	return numbers
}

func (r *reader) checkDocumentControl() {
	r.warnOfBlanks()
	r.warnOfSharedNumber()
	latest, issued := r.Report.LatestRevision(), r.Report.Issued
	if latest != nil && !issued.IsZero() && issued.Before(latest.Date) {
		revised := latest.Date.Format(time.DateOnly)
		r.report(r.Where("report.issued").Warn("document-control", "the issue date is before the date of revision %s, %s", quoted(latest.ID), revised).
			Advise("correct one of the two dates"))
	}
	if !issued.IsZero() && issued.Before(r.Report.Received) {
		r.report(r.Where("report.received").Warn("document-control", "this is after the issue date").Advise("correct one of the two dates"))
	}
	for _, s := range r.Report.Signatories {
		if s.Signature.Path != "" && s.Name == "" {
			r.report(s.Signature.Place.Warn("document-control", "this signature has no name").Advise("add the signatory's name"))
		}
	}
}

func (r *reader) warnOfSharedNumber() {
	owner := map[string]string{}
	for _, m := range r.Markets {
		number := r.Report.NumberIn(m)
		if number == "" {
			continue
		}
		if owner[number] == "" {
			owner[number] = m.ID
			continue
		}
		at := r.Where("report.number")
		if m.ReportNumber != "" {
			at = r.Where(m.ID + ".report_number")
		}
		name := strings.ToUpper(m.ID)
		r.report(at.Warn("document-control", "the %s and %s exhibits have the same report number, %s", strings.ToUpper(owner[number]), name, quoted(number)).
			Offer(Fix{Label: "Give the " + name + " exhibit its own number", Table: m.ID, Key: "report_number", Value: strconv.Quote(number + "-" + name)}))
	}
}

func (r *reader) warnOfBlanks() {
	lacksNumber := slices.ContainsFunc(r.Markets, func(m Market) bool { return r.Report.NumberIn(m) == "" })
	for _, wanted := range []struct {
		blank            bool
		table, key, what string
	}{
		{lacksNumber, "report", "number", "report number"},
		{r.Lab.Name == "", "lab", "name", "lab"},
		{r.Client == "", "product", "client", "client"},
	} {
		if wanted.blank {
			at := r.Where(wanted.table + "." + wanted.key)
			at.Key, at.Source = "", ""
			r.report(at.Warn("blank", "no %s is given", wanted.what).
				Advise("add %s under [%s] before filing", wanted.key, wanted.table).Lacks(wanted.table + "." + wanted.key))
		}
	}
}
