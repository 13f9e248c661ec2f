package product

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
)

func (v value) date() time.Time {
	text, ok := v.scalar()
	if !ok || strings.TrimSpace(text) == "" {
		return time.Time{}
	}
	date, err := parseDate(text)
	if err != nil {
		v.errorf("bad-value", "cannot read %s: %v; write the year first, as in 2026-10-20", quoted(text), err)
	}
	return date
}

var dateRange = lazy.Compile(` (?:to|-) | ?[–—~～] ?`)

// dates reads one day, a range or a list, and returns the first and last.
func (v value) dates() (span [2]time.Time) {
	var days []time.Time
	for _, item := range v.items() {
		for _, part := range dateRange().Split(item.Text, 2) {
			one := *item.Node
			one.Text = part
			days = append(days, item.with(&one).date())
		}
	}
	days = slices.DeleteFunc(days, time.Time.IsZero)
	if len(days) == 0 {
		return span
	}
	return [2]time.Time{slices.MinFunc(days, time.Time.Compare), slices.MaxFunc(days, time.Time.Compare)}
}

var (
	timeOfDay = lazy.Compile(`[t ]\d{1,2}:\d\d.*$`)
	ornaments = lazy.Compile(`(\d)(?:st|nd|rd|th)\b|\bof\b|^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*`)
	dateParts = lazy.Compile(`\d+|[a-z]+`)
)

// parseDate takes any spelling that has one interpretation.
func parseDate(text string) (time.Time, error) {
	text = timeOfDay.ReplaceAllString(strings.ToLower(strings.TrimSpace(norm.NFKC.String(text))), "")
	text = strings.Join(dateParts().FindAllString(ornaments.ReplaceAllString(text, "$1"), -1), " ")
	text = strings.Replace(text, "sept ", "sep ", 1)
	var found time.Time
	for _, layout := range []string{
		"2006 1 2", "20060102", "2 1 2006", "1 2 2006",
		"2 Jan 2006", "2 January 2006", "Jan 2 2006", "January 2 2006", "2006 Jan 2", "2006 January 2",
	} {
		date, err := time.Parse(layout, text)
		if err != nil || date.Year() < 1900 {
			continue
		}
		if !found.IsZero() && !found.Equal(date) {
			return time.Time{}, fmt.Errorf("it could be %s or %s", found.Format("2 January"), date.Format("2 January"))
		}
		found = date
	}
	if found.IsZero() {
		return found, errors.New("it is not a date with a four-digit year")
	}
	return found, nil
}
