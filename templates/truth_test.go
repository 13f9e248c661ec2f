package templates

import (
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc/quantity"
	"github.com/rfexhibit/rfexhibit/calc/result"
)

// These tests read an exhibit as its signer does, and compare what it says with the assessment.

func TestExhibitsSayWhatWasAssessed(t *testing.T) {
	d, seen := dice{rand.New(rand.NewPCG(20, 21))}, map[result.Verdict]int{}
	const products = 300
	for range products {
		file := d.product()
		r := assessed(t, file)
		for _, market := range r.Input.Markets {
			seen[r.VerdictIn(market.ID)]++
			wantTheTruth(t, file, r, market.ID, worded(t, r, market.ID, ""))
		}
	}
	for _, v := range []result.Verdict{result.Compliant, result.EvaluationRequired, result.ExceedsLimit} {
		if seen[v] < products/3 {
			t.Errorf("only %d exhibits were %s", seen[v], v)
		}
	}
}

// reader is one exhibit beside its assessments.
type reader struct {
	markdown    string
	verdict     result.Verdict
	assessments []*result.Assessment
	faults      []string
}

func wantTheTruth(t *testing.T, name string, r *result.Product, market, markdown string) {
	t.Helper()
	e := &reader{markdown: markdown, verdict: r.VerdictIn(market)}
	for _, a := range r.Assessments {
		if a.Market == market {
			e.assessments = append(e.assessments, a)
		}
	}
	e.readVerdict()
	e.readSummary()
	e.readResults()
	e.readBoxes()
	e.readSums()
	e.readOutstanding()
	e.readDistances()
	e.readHostGains()
	if e.faults != nil {
		t.Fatalf("%s: %s\n%s\n%s", market, strings.Join(e.faults, "\n"), name, markdown)
	}
}

func (e *reader) expect(holds bool, format string, args ...any) {
	if !holds {
		e.faults = append(e.faults, fmt.Sprintf(format, args...))
	}
}

func (e *reader) says(words string, wanted bool) {
	e.expect(strings.Contains(e.markdown, words) == wanted, "%q is there: %v, want %v", words, !wanted, wanted)
}

func (e *reader) all(pattern string) [][]string {
	return regexp.MustCompile(pattern).FindAllStringSubmatch(e.markdown, -1)
}

// tables gives the rows of each table with a caption, by the first word or words of their headings.
func (e *reader) tables(caption string) (captions []string, tables [][]map[string]string) {
	for _, m := range e.all(`<!-- caption: (` + caption + `.*) -->\n(?:<!--.*\n)*((?:\|.*\n)+)`) {
		lines := strings.Split(strings.TrimSpace(m[2]), "\n")
		cells := func(line string) []string { return strings.Split(line[2:len(line)-2], " | ") }
		var rows []map[string]string
		for _, line := range lines[2:] {
			row := map[string]string{}
			e.expect(len(cells(line)) == len(cells(lines[0])), "%s has not one cell for each heading", line)
			for i, heading := range cells(lines[0]) {
				name, unit, _ := strings.Cut(heading, " (")
				if row[name] == "" && i < len(cells(line)) {
					row[name], row[name+" unit"] = cells(line)[i], strings.TrimSuffix(unit, ")")
				}
			}
			rows = append(rows, row)
		}
		captions, tables = append(captions, m[1]), append(tables, rows)
	}
	return captions, tables
}

func near(printed string, value, tolerance float64) bool {
	number, err := strconv.ParseFloat(strings.Replace(printed, "−", "-", 1), 64)
	return err == nil && math.Abs(number-value) <= tolerance
}

func (e *reader) readVerdict() {
	passes, fails := e.verdict == result.Compliant, e.verdict == result.ExceedsLimit
	e.says("> **Compliant.** The product meets the RF exposure requirements", passes)
	e.says("> **Not compliant.** As described here, the product exceeds", fails)
	e.says("> **Evaluation required.** This assessment does not show", !passes && !fails)
	e.expect((e.all(`\nThe product, .*, meets the RF`) != nil) == passes, "the conclusion is wrong about a pass")
	e.expect((e.all(`\nThe product, .*, does not meet the RF`) != nil) == fails, "the conclusion is wrong about a failure")
	e.says("\nThis assessment does not show that the product, ", !passes && !fails)
	if passes {
		e.says("**Fail**", false)
		e.says("**Evaluation", false)
		return
	}
	for _, words := range []string{"This equipment meets", "Cet appareil", "is not required", "This module may be used", "cover sheet"} {
		e.says(words, false)
	}
}

var resultWords = map[result.Verdict][]string{
	result.Compliant: {"Pass", "Exempt"}, result.ExceedsLimit: {"**Fail**"}, result.EvaluationRequired: {"**Evaluation required**"},
}

func (e *reader) readSummary() {
	_, tables := e.tables(`(?:Each radio's|The) worst case`)
	if tables == nil {
		return
	}
	rows := tables[0]
	next := func(verdict result.Verdict) map[string]string {
		row := rows[0]
		rows = rows[1:]
		e.expect(slices.Contains(resultWords[verdict], row["Result"]), "the summary has %v, want %s", row, verdict)
		return row
	}
	for _, a := range e.assessments {
		for _, t := range worstOfEachRadio(a) {
			row := next(t.Verdict)
			if t.Basis != nil {
				e.expect(row["Exposure ratio"] == t.Basis.Ratio.String() && row["Limit or threshold"] == t.Basis.Limit.String(), "the summary has %v for %s", row, t.Input.Name)
				e.expect(row["Result"] != "Exempt" || !t.Basis.Evaluation, "%s is not exempt", t.Input.Name)
			}
		}
		for _, s := range a.Sums {
			next(s.Verdict)
		}
	}
	e.expect(len(rows) == 0, "the summary has spare rows")
}

func worstOfEachRadio(a *result.Assessment) (worst []*result.Transmitter) {
	ratio := func(t *result.Transmitter) float64 {
		if t.Basis == nil {
			return math.Inf(1)
		}
		return t.Basis.Ratio.Value()
	}
	for _, t := range a.Transmitters {
		i := slices.IndexFunc(worst, func(w *result.Transmitter) bool { return w.Input.Radio == t.Input.Radio })
		switch {
		case i < 0:
			worst = append(worst, t)
		case t.Verdict.Worse(worst[i].Verdict), t.Verdict == worst[i].Verdict && ratio(t) > ratio(worst[i]):
			worst[i] = t
		}
	}
	return worst
}

var lengths = map[string]quantity.Distance{"mm": quantity.Millimetre, "cm": quantity.Centimetre, "m": quantity.Metre}

func (e *reader) readResults() {
	captions, tables := e.tables(`(?:Results of the|Reported values)`)
	for _, a := range e.assessments {
		for _, t := range a.Transmitters {
			var rows []map[string]string
			for i, table := range tables {
				if a.Condition.Name == "" || strings.HasSuffix(captions[i], "("+a.Condition.Name+")") {
					rows = append(rows, slices.DeleteFunc(slices.Clone(table), func(row map[string]string) bool { return !isRowOf(row, t) })...)
				}
			}
			needsRow := t.Basis != nil && t.Basis.Kind != result.FieldKind && t.Basis.Kind != result.CoilKind
			e.expect(!needsRow || slices.ContainsFunc(rows, func(row map[string]string) bool { return rowShows(row, t, t.Basis) }), "%s has no row for its basis", t.Input.Name)
			for _, part := range t.Parts {
				e.expect(part.Basis == nil || slices.ContainsFunc(rows, func(row map[string]string) bool { return rowShows(row, t, part.Basis) }), "%v has no row", part.Band)
			}
			for _, row := range rows {
				e.expect(slices.ContainsFunc(t.Checks, func(c *result.Check) bool { return rowShows(row, t, c) }), "no check gives %v", row)
				e.readInputs(row, t)
			}
		}
	}
}

func isRowOf(row map[string]string, t *result.Transmitter) bool {
	isOfPart := func(p result.Part) bool { return row["Transmitter"] == t.Input.Name+", "+p.Band.String() }
	return row["Transmitter"] == t.Input.Name || slices.ContainsFunc(t.Parts, isOfPart)
}

func rowShows(row map[string]string, t *result.Transmitter, c *result.Check) bool {
	want := "**Evaluation required**"
	switch complies := t.Verdict == result.Compliant; {
	case c.Passed && !complies:
		want = "**See the conclusion**"
	case c.Passed && c.Evaluation:
		want = "Pass"
	case c.Passed:
		want = "Exempt"
	case !c.Evaluation:
		want = "**Not exempt**"
	case complies:
		want = "Not used"
	case c.Miss == result.ExceedsLimit:
		want = "**Fail**"
	}
	return row["Result"] == want && row["Ratio"] == c.Ratio.Number() && near(row["Distance"], c.Distance.In(lengths[row["Distance unit"]]), 1e-9)
}

// readInputs compares a row with the product file, where that gives one power in dBm and one gain in dBi.
func (e *reader) readInputs(row map[string]string, t *result.Transmitter) {
	const lastDigit = 0.00501
	in := t.Input
	isPlain := in.Stated == "power" && len(in.Levels) == 1 && len(in.Gains) == 1 && in.Gains[0].Unit == quantity.DBi
	if !isPlain || in.Levels[0].Unit != quantity.DBm || in.Levels[0].Tolerance.Unit == quantity.Percent {
		return
	}
	e.expect(near(row["Maximum power"], in.Levels[0].Value+in.Levels[0].Tolerance.Value, lastDigit), "the power is wrong in %v", row)
	e.expect(near(row["Gain"], in.Gains[0].Value, lastDigit), "the gain is wrong in %v", row)
	e.expect(in.CableLoss == 0 || near(row["Cable loss"], float64(in.CableLoss), lastDigit), "the loss is wrong in %v", row)
	if t.Power.Duty != nil {
		percent := 100 * t.Power.Duty.Value()
		e.expect(near(row["Duty cycle"], percent, percent/100), "the duty cycle is wrong in %v", row)
	}
}

// readBoxes checks the sentence under each calculation.
func (e *reader) readBoxes() {
	for _, m := range e.all(`> \*\*The ([^*]*) is (met|not met|exceeded|not shown to be met)\.\*\* (.* (?:is (within|not above|above)) the .*)`) {
		passed := m[2] == "met"
		e.expect(passed == (m[4] != "above"), "%q contradicts itself", m[0])
		isOfACheck := func(c *result.Check) bool {
			before, after, _ := strings.Cut(m[3], " is "+m[4])
			exceeds := !c.Passed && c.Miss == result.ExceedsLimit
			return c.Passed == passed && exceeds == (m[2] == "exceeded") && strings.Contains(before, " "+c.Value.String()) && strings.Contains(after, " "+c.Limit.String())
		}
		e.expect(slices.ContainsFunc(e.assessments, func(a *result.Assessment) bool {
			return slices.ContainsFunc(a.Transmitters, func(t *result.Transmitter) bool { return slices.ContainsFunc(t.Checks, isOfACheck) })
		}), "no check gives %q", m[0])
	}
}

func (e *reader) readSums() {
	var want []string
	for _, a := range e.assessments {
		if len(a.Sums) > 3 {
			return // only the highest are printed
		}
		for _, s := range a.Sums {
			switch {
			case s.Exemption != nil:
				want = append(want, "The combination is exempt.")
			case s.Total == nil:
				want = append(want, "Evaluation is required.** The sum cannot")
			case s.Verdict == result.Compliant:
				want = append(want, "The combination complies.** The sum of "+s.Total.String()+" is not above 1")
			case s.Verdict == result.ExceedsLimit && s.Total.Value() > 1:
				want = append(want, "The limit is exceeded.** The sum of "+s.Total.String()+" is above 1")
			case s.Total.Value() > 1:
				want = append(want, "Evaluation is required.** The sum of "+s.Total.String()+" is above 1")
			default:
				want = append(want, "Evaluation is required.** The sum of "+s.Total.String()+" is not above 1, but")
			}
		}
	}
	boxes := e.all(`> \*\*(The combination .*|[^*]*\*\* The sum .*)`)
	e.expect(slices.EqualFunc(boxes, want, func(box []string, opening string) bool { return strings.HasPrefix(box[1], opening) }), "the sums say %q, want %q", boxes, want)
}

func (e *reader) readOutstanding() {
	var want []string
	for _, a := range e.assessments {
		for _, t := range a.Transmitters {
			if t.Verdict != result.Compliant {
				want = append(want, fmt.Sprint(t.Input.Name, t.Verdict == result.ExceedsLimit))
				if t.Remedy.Distance > 0 {
					e.says(" at a distance of "+t.Remedy.Distance.String()+".", true)
				}
				if t.Remedy.Reduction > 0 {
					e.says(fmt.Sprintf("would pass with %v less power (a tune-up maximum of %v)", t.Remedy.Reduction, t.Remedy.Level), true)
				}
			}
		}
		for _, s := range a.Sums {
			if s.Verdict != result.Compliant {
				want = append(want, fmt.Sprint("together", s.Verdict == result.ExceedsLimit))
			}
		}
	}
	var got []string
	for _, m := range e.all(`(?m)^- \*\*(.*)\*\* (exceeds|needs|operates|together exceed|need) `) {
		if m[2] == "together exceed" || m[2] == "need" {
			m[1] = "together"
		}
		got = append(got, fmt.Sprint(m[1], strings.Contains(m[2], "exceed")))
	}
	e.expect(slices.Equal(got, want), "the conclusion lists %q, want %q", got, want)
}

func (e *reader) readDistances() {
	var stated, kept, enclosed []string
	greatest := quantity.Distance(0)
	for _, a := range e.assessments {
		switch {
		case a.Verdict != result.Compliant || a.Separation == 0 || a.Condition.Implant || passesAtAnyDistance(a):
		case a.Condition.DistanceBy == "enclosure":
			enclosed = append(enclosed, a.Separation.String())
		default:
			stated, greatest = append(stated, a.Separation.String()), max(greatest, a.Separation)
			if e.verdict == result.Compliant {
				kept = append(kept, fmt.Sprint(a.Separation, a.Condition.Occupational))
			}
		}
	}
	e.lists(`must state a separation distance of at least \*\*(.*)\*\*`, stated)
	e.lists(`itself keeps the distance of (.*), so`, enclosed)
	var got []string
	for _, m := range e.all(`eep the antennas at least (.*) from (.*)`) {
		got = append(got, m[1]+" "+fmt.Sprint(strings.Contains(m[2], "worker")))
	}
	e.expect(slices.Equal(got, kept), "the manual says %q, want %q", got, kept)
	if e.assessments[0].Market == "ised" && kept != nil {
		e.says("au moins "+strings.Replace(greatest.String(), ".", ",", 1)+" d", true)
	}
}

// passesAtAnyDistance finds a portable product whose verdicts and sums all come from a limit on power alone.
func passesAtAnyDistance(a *result.Assessment) bool {
	var used []*result.Check
	for _, t := range a.Transmitters {
		if !t.Portable || t.Parts != nil || t.Readings != nil || t.Input.Coil != nil {
			return false
		}
		used = append(used, t.Basis)
	}
	for _, s := range a.Sums {
		for _, term := range s.Terms {
			if s.Exemption == nil {
				used = append(used, term.Check)
			}
		}
	}
	return !slices.ContainsFunc(used, func(c *result.Check) bool { return c.Method != result.OneMilliwatt && c.Method != result.LowPower })
}

func (e *reader) lists(pattern string, want []string) {
	var got []string
	for _, m := range e.all(pattern) {
		got = append(got, m[1])
	}
	e.expect(slices.Equal(got, want), "%s gives %q, want %q", pattern, got, want)
}

// readHostGains wants either the gain that was assessed, or for a lone radio the most that every condition allows.
func (e *reader) readHostGains() {
	_, tables := e.tables("Maximum antenna gain for a host")
	for _, row := range slices.Concat(tables...) {
		allowed, declared, isAlone := math.Inf(1), math.NaN(), true
		for _, a := range e.assessments {
			i := slices.IndexFunc(a.Transmitters, func(t *result.Transmitter) bool { return t.Input.Name == row["Transmitter"] })
			t := a.Transmitters[i]
			if t.Power.Gain != nil {
				declared = t.Power.Gain.Value()
			}
			at := slices.IndexFunc(t.Checks, func(c *result.Check) bool { return c.MaxGain != nil && !c.Informative })
			isAlone = isAlone && a.Sums == nil && at >= 0
			if at >= 0 {
				allowed = min(allowed, t.Checks[at].MaxGain.Value())
			}
		}
		const roundedDown = 0.05
		isAllowed := isAlone && near(row["Maximum gain"], allowed-roundedDown, roundedDown+1e-6)
		e.expect(isAllowed || near(row["Maximum gain"], declared, 0.00501), "a host may not use %v", row)
	}
}
