package product

import "github.com/rfexhibit/rfexhibit/calc/internal/read/tomlfile"

// These bound the work that one file can ask for.
const (
	maxConditions    = 200
	maxAssessed      = 100_000 // transmitters times conditions
	maxSummed        = 20_000  // members of groups times conditions
	maxReadings      = 10_000
	maxReadingsFiles = 50
	maxFigures       = 200
)

// withinLimits refuses too much work before any is done.
func (r *reader) withinLimits() bool {
	conditions, members := max(len(r.uses), 1), 0
	for _, group := range r.groups {
		members += len(group)
	}
	readings := 0
	for _, t := range r.drafts {
		readings += len(t.Readings)
	}
	switch {
	case readings > maxReadings || conditions*readings > maxAssessed:
		r.report(r.Where("transmitter").Fail("too-large", "there are more than %d readings, or %d when multiplied by the conditions, which are the limits; keep the highest of each position", maxReadings, maxAssessed))
	case len(r.drafts) > tomlfile.MaxItems:
		r.report(r.drafts[tomlfile.MaxItems].Where("").Fail("too-large", "there are more than %d transmitters, which is the limit; split the product", tomlfile.MaxItems))
	case conditions > maxConditions:
		r.report(r.uses[maxConditions].places[""].Fail("too-large", "there are more than %d conditions, which is the limit; split the product", maxConditions))
	case conditions*len(r.drafts) > maxAssessed:
		r.report(r.Where("condition").Fail("too-large", "the number of transmitters multiplied by the number of conditions is more than %d, which is the limit; split the product", maxAssessed))
	case conditions*members > maxSummed:
		r.report(r.Where("simultaneous.groups").Fail("too-large",
			"the number of radios in all groups, multiplied by the number of conditions, is more than %d, which is the limit; leave out each group that is a part of a larger group", maxSummed))
	case len(r.Report.Figures) > maxFigures:
		r.report(r.Where("report.figure").Fail("too-large", "there are more than %d pictures, which is the limit; use fewer", maxFigures))
	default:
		return true
	}
	return false
}
