package table

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	"github.com/rfexhibit/rfexhibit/calc/internal/printed"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/bands"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/layout"
	m "github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// A note, a heading or a cell of words can say that a row's exposure is higher than its numbers give.
// Each such remark is a question. The user answers it by mapping the column that the remark is about.

// remark is a worse answer of a row.
type remark struct {
	worse  inputs
	text   string
	line   int // where it stands
	column int // that it is about
	policy m.Policy
}

// remarkFinders are the heuristics on remarks. Each sees the row as those before it left it.
var remarkFinders = []func(*plan, *record, inputs) *remark{
	(*plan).tuneUpOfOneChain, (*plan).perChainInRemark, (*plan).toleranceInRemark, (*plan).erpInRemark, (*plan).creditInRemark,
	(*plan).gainInRemark, (*plan).gainBehindMeasured, (*plan).distanceInHeading,
}

// weighRemarks runs once all tables are read, since a gain that another row uses is accounted for.
func (f *File) weighRemarks() {
	f.usedGains = map[int]bool{}
	for _, r := range f.records {
		f.usedGains[gainKey(r.in.gain.or(0))] = true
	}
	f.findOtherGains()
	for _, r := range f.records {
		if r.IsOwn || r.in.power == nil || math.IsNaN(r.in.eirp()) {
			continue
		}
		p := r.plan(make([]int, len(r.Questions)))
		for _, find := range remarkFinders {
			r.weigh(p, find)
		}
		r.allowForDutyInWords()
	}
}

func (r *record) weigh(p *plan, find func(*plan, *record, inputs) *remark) {
	found := find(p, r, r.worst())
	if found == nil {
		return
	}
	mapping, isMapped := p.Mappings[found.column]
	isAnswered := isMapped && p.columns[found.column].Role != m.Result
	if isAnswered && !mapping.TakesRemarks {
		return
	}
	r.isAsRead = false
	asUsed := find(p, r, r.in)
	if asUsed != nil && (isAnswered || found.policy == m.Worse) {
		r.in, r.interpretations = asUsed.worse, append(r.interpretations, asUsed.worse.forAudit(r.band))
		if r.cautious != nil {
			r.cautious = &found.worse
		}
		if !isAnswered {
			r.askOnce(p.questionOn(found, "the worse answer is used"))
		}
		return
	}
	if found.policy == m.AlwaysAsk {
		r.askOnce(p.questionOn(found, "it is not used, and the verdict is the same either way"))
	}
	r.cautious, r.interpretations = &found.worse, append(r.interpretations, found.worse.forAudit(r.band))
	r.worse.Questions = append(r.worse.Questions, p.questionOn(found, "the verdict depends on this, so the worse answer is used"))
}

// questionOn is shared by the rows that have the same remark.
func (p *plan) questionOn(found *remark, outcome string) *Problem {
	key := found.text + outcome
	if p.remarked[key] != nil {
		return p.remarked[key]
	}
	c := p.columns[found.column]
	fixes := []Fix{
		p.mappingFix("Use the worse answer", c.Meaning.Mapping()+m.WithRemarks, c.Index),
		p.mappingFix("The column is right as it is", c.Meaning.Mapping(), c.Index),
	}
	if c.Role == m.Result {
		fill := func(label, distance string) Fix {
			return Fix{Label: label, Table: "fill", Rows: "*", Key: m.DistanceKey, Value: quote(distance)}
		}
		fixes = []Fix{fill("Use the heading's distance", found.worse.distance.text), fill("Use the product's distance", p.Distance.String())}
	}
	at := p.linePlace(found.line)
	at.Name = p.OnSheet(fmt.Sprintf("row %d, on %s", found.line, p.NameColumn(c.Index)))
	p.remarked[key] = questionAt(at, fixes, "%s; %s", found.text, outcome)
	return p.remarked[key]
}

func (r *record) askOnce(question *Problem) {
	const most = 20
	if !r.askedOf[question] && len(r.askedOf) < most {
		r.askedOf[question], r.file.Problems = true, append(r.file.Problems, *question)
	}
}

// remarksOn lists the values of a dimension in a row's own words, and in the lines that can speak for it.
func (p *plan) remarksOn(r *record, dimension printed.Dimension) []layout.Caption {
	found := p.captions(r.row, dimension)
	if dimension == printed.Gain { // the nearest caption does not silence the others
		found = nil
		for _, scope := range p.Scopes(r.row) {
			if scope.Captions != nil {
				found = append(found, layout.Given([]layout.Scope{scope}, dimension, p.families(r.row))...)
			}
		}
	}
	for _, c := range p.columns {
		text := c.Cell(r.row).Text
		if c.Role != m.Result && !(c.Role == m.Input && c.IsNumeric()) && strings.Contains(strings.ToLower(text), "db") {
			found = append(found, captionsOf(c.Heading().Text+" "+text, p.Rows[r.row].At.Row, dimension)...)
		}
	}
	return found
}

func captionsOf(text string, row int, dimension printed.Dimension) []layout.Caption {
	all := layout.Line{Text: text, Row: row}.Captions()
	return slices.DeleteFunc(all, func(c layout.Caption) bool { return c.Dimension != dimension })
}

func highestCaption(list []layout.Caption) layout.Caption {
	return slices.MaxFunc(list, func(a, b layout.Caption) int { return cmp.Compare(a.Base, b.Base) })
}

// gainKey is alike for gains that are the same to a tenth of a decibel.
func gainKey(factor float64) int { return int(math.Round(10 * decibels(max(factor, 1e-9)))) }

// otherGain stands in a table without powers. Its band is zero if it has none.
type otherGain struct {
	where string
	gain  float64
	band  quantity.Band
}

func (g otherGain) isFor(band quantity.Band) bool {
	return g.band.High == 0 || band.High == 0 || g.band.Low <= band.High && band.Low <= g.band.High || bands.Near(g.band, band)
}

// findOtherGains lists the gains on the sheets without transmitters, such as a list of antennas.
func (f *File) findOtherGains() {
	for _, s := range f.sources {
		for _, c := range s.Columns.Inputs(m.GainKey) {
			for row := range s.Rows {
				gain := c.Level(row).Full
				if s.status == otherData && !s.IsOwn && gain > 0 && len(f.otherGains) < maxTables {
					var band quantity.Band
					for _, frequency := range s.Columns.Inputs(m.FrequencyKey) {
						_, one, _ := frequency.Band(row)
						band = bands.Cover(band, one)
					}
					f.otherGains = append(f.otherGains, otherGain{s.cellPlace(row, c.Index).Name, gain, band})
				}
			}
		}
	}
}

// gainInRemark finds a higher gain that no row uses.
func (p *plan) gainInRemark(r *record, in inputs) *remark {
	if in.isRadiated() || in.gain == nil || in.gain.line > 0 {
		return nil
	}
	found := remark{line: p.Rows[r.row].At.Row, column: in.gain.column, policy: m.AlwaysAsk}
	top := in.gain.number * (1 + sameWithin)
	try := func(gain float64, line int, text string) {
		if gain > top && !p.file.usedGains[gainKey(gain)] {
			top, found.line, found.text = gain, line, text
		}
	}
	for _, c := range p.remarksOn(r, printed.Gain) {
		try(c.Base, c.Line.Row, "a remark gives a higher gain, "+c.Text)
	}
	for _, c := range p.remarksOn(r, layout.AddedGain) {
		if p.addedGains == nil && !p.columns[in.gain.column].Says(words.Directional, words.Total, words.Including) {
			try(in.gain.number*c.Base, c.Line.Row, "a remark gives a further gain of "+c.Text)
		}
	}
	for _, other := range p.file.otherGains {
		if other.isFor(r.band) {
			try(other.gain, p.place().Row, other.where+" gives a higher gain, "+inDecibels(other.gain)+" dBi")
		}
	}
	if found.text == "" {
		return nil
	}
	found.worse = in
	found.worse.gain, found.worse.gainsOfPorts, found.worse.isBeamed = in.gain.calculated(inDecibels(top)+" dBi", top), false, false
	return &found
}

// gainBehindMeasured is for a table without gains, whose EIRP may have been measured at a lower power than the maximum.
func (p *plan) gainBehindMeasured(r *record, in inputs) *remark {
	if in.lowerBehind == 0 {
		return nil
	}
	gain := in.gain.number * in.lowerBehind
	in.gain = in.gain.calculated(inDecibels(gain)+" dBi", gain)
	text := "this radiated power may be that at the tune-up maximum, or at the lower power beside it"
	return &remark{in, text, p.place().Row, in.gain.column, m.WorseForVerdict}
}

var plusMinus = lazy.Compile(`[±+][/−-]{0,2} ?[\d.]+ ?dB`)

// toleranceInRemark finds a tolerance for a power that has none.
func (p *plan) toleranceInRemark(r *record, in inputs) *remark {
	c := p.columns[in.columns[0]]
	if in.power.number != in.bare || p.tolerances != nil || c.Says(words.Including) {
		return nil
	}
	var found []layout.Caption
	if c.Says(words.Tolerance) && !c.Says(words.Maximum) && words.HasDigit(c.Heading().Text) {
		found = captionsOf("tolerance "+plusMinus.FindString(c.Heading().Text), c.Heading().Cell.Row, printed.Decibels)
	} else if !in.isMaximum {
		found = p.remarksOn(r, printed.Decibels)
	}
	if len(found) == 0 || highestCaption(found).Base <= 1 {
		return nil
	}
	top, policy := highestCaption(found), m.Worse
	if c.Says(words.Maximum) {
		policy = m.AlwaysAsk
	}
	in.raise(top.Base)
	return &remark{in, "a tolerance of " + top.Text + " is given, which may not be in the power", top.Line.Row, c.Index, policy}
}

var (
	perChain    = lazy.Compile(`(?i)\b(?:power|pwr|levels?)\b[^.;]{0,30}\b(?:per|each) (?:tx )?(?:chain|port|antenna|carrier|path)`)
	countInText = lazy.Compile(`(?i)\b(\d{1,2}) (?:tx )?(?:chains|ports|antennas|carriers|paths)`)
)

// perChainInRemark multiplies the power by the number of chains, which is at least two.
func (p *plan) perChainInRemark(r *record, in inputs) *remark {
	line, isSaid := p.lineThat(r.row, "per chain", perChain.MatchString)
	if !isSaid || len(in.columns) > 1 || strings.Contains(in.power.text, ";") || p.counts != nil {
		return nil
	}
	_, isOnePort := r.asChain()
	if isOnePort || p.columns[in.columns[0]].Says(words.Total) {
		return nil
	}
	count, _ := strconv.Atoi(cmp.Or(p.ChainsInName(r.row), words.ChainsIn(line.Text)))
	written := countInText.FindStringSubmatch(line.Text)
	if count == 0 && written != nil {
		count, _ = strconv.Atoi(written[1])
	}
	count = cmp.Or(count, 2)
	if count == 1 {
		return nil
	}
	in.raise(float64(count))
	return &remark{in, fmt.Sprintf("a remark says that the power is that of one chain, and there may be %d", count), line.Row, in.columns[0], m.Worse}
}

// tuneUpOfOneChain finds a tune-up maximum that is clearly below the sum of the chains, and so cannot be their total.
func (p *plan) tuneUpOfOneChain(r *record, in inputs) *remark {
	const clearly = 0.9
	if len(in.columns) < 2 || in.isMaximum || in.isRadiated() {
		return nil
	}
	count := len(in.columns)
	for _, l := range p.levels(r.row, p.conducted) {
		isOfAll := l.says(words.TuneUp) && l.column.Heading().Port == "" && !l.says(words.Total)
		total := l.Full * float64(count)
		if isOfAll && l.Full < clearly*in.power.number && total > in.power.number*(1+sameWithin) {
			in.raise(total / in.power.number)
			text := "the tune-up maximum is below the sum of the chains, so it may be that of each chain"
			return &remark{in, text, p.place().Row, l.column.Index, m.Worse}
		}
	}
	return nil
}

var includesCredit = lazy.Compile(`(?i)\b(?:includ\w+|incl\.)[^.;]{0,20}\b(duty|loss)|\b(duty|loss)[^.;]{0,25}\b(?:included|applied|deducted)`)

// creditInRemark finds a remark that the duty cycle or the loss is already in the row's numbers.
func (p *plan) creditInRemark(r *record, in inputs) *remark {
	if in.duty == nil && in.loss == nil {
		return nil
	}
	line, _ := p.lineThat(r.row, "credit", includesCredit.MatchString)
	found := includesCredit.FindStringSubmatch(line.Text + ";" + r.otherWords())
	if found == nil {
		return nil
	}
	credit, name := &in.loss, "loss"
	if strings.EqualFold(found[1]+found[2], "duty") {
		credit, name = &in.duty, "duty cycle"
	}
	if (*credit).or(1) >= 1 {
		return nil
	}
	column := (*credit).column
	*credit = nil
	return &remark{in, "a remark says that the " + name + " is already included", cmp.Or(line.Row, p.Rows[r.row].At.Row), column, m.AlwaysAsk}
}

// erpInRemark finds a short line such as "* ERP" beside a column of EIRP.
func (p *plan) erpInRemark(r *record, in inputs) *remark {
	if in.key != m.EIRPKey {
		return nil
	}
	line, isSaid := p.lineThat(r.row, "ERP", func(text string) bool {
		const mostWords = 6
		said := words.Concepts(text)
		return said.Says(words.ERP) && !said.Says(words.EIRP, words.Limit, words.Threshold) && len(strings.Fields(text)) <= mostWords
	})
	if !isSaid {
		return nil
	}
	in.raise(dipole)
	return &remark{in, "a remark says that a power is ERP, which is 2.15 dB less than its EIRP", line.Row, in.columns[0], m.AlwaysAsk}
}

// distanceInHeading finds a heading such as "S at 10 cm" in a table for a product that is said to be further away.
func (p *plan) distanceInHeading(r *record, in inputs) *remark {
	if in.distance != nil || p.Distance == nil {
		return nil
	}
	var found *remark
	shortest := *p.Distance
	for _, c := range p.results {
		at := c.Heading().At
		if at > 0 && at < shortest && !c.Claims(claim.MinDistance) {
			shortest, in.distance = at, &given{text: at.String(), number: float64(at), from: p.source, row: r.row, line: c.Heading().Cell.Row}
			text := fmt.Sprintf("the heading is for %v, which is shorter than the product's distance", at)
			found = &remark{in, text, c.Heading().Cell.Row, c.Index, m.WorseForVerdict}
		}
	}
	return found
}

var (
	dutyInText  = lazy.Compile(`(?i)duty (?:cycle|factor)[^\d.;]{0,20}(\d+(?:\.\d+)? ?%|\d ?[/:] ?\d+(?:\.\d+)?)`)
	slotsInName = lazy.Compile(`(?i)\b([1-4]) ?(?:tx|ul|up|time)? ?-?slots?\b`)
)

// allowForDutyInWords lets a lab's results rest on a duty cycle in a note or a name. The assessment takes no credit for it.
func (r *record) allowForDutyInWords() {
	if r.in.duty != nil {
		return
	}
	line, _ := r.lineThat(r.row, "duty", dutyInText.MatchString)
	text := ""
	if found := dutyInText.FindStringSubmatch(line.Text); found != nil {
		text = strings.Replace(found[1], ":", "/", 1)
	}
	for _, part := range r.names[r.row].parts {
		if strings.Contains(strings.ToLower(part.text), "slot") && slotsInName.MatchString(part.text) {
			text = slotsInName.FindStringSubmatch(part.text)[1] + "/8"
		}
	}
	if text == "" {
		return
	}
	duty, err := quantity.ParseDutyCycle(text)
	if err != nil {
		return
	}
	averaged := r.interpretations[0]
	averaged.Duty, averaged.HasDutyInWords = duty.On/duty.Of, true
	r.interpretations, r.isAsRead = append(r.interpretations, averaged), false
	for i, said := range r.claims {
		if said.Kind == claim.Power && said.Repeats != nil {
			r.claims[i].Repeats = append(said.Repeats, said.Repeats[0]*averaged.Duty)
		}
	}
}

type lineKey struct {
	part *layout.Part
	kind string
}

// lineThat finds a line that speaks for a row. It searches once for each section and kind of line.
func (s *source) lineThat(row int, kind string, test func(string) bool) (layout.Line, bool) {
	key := lineKey{s.Rows[row].Part, kind}
	found, isKnown := s.lines[key]
	if isKnown {
		return found, found.Text != ""
	}
	for _, scope := range slices.Backward(s.Scopes(row)) {
		at := slices.IndexFunc(scope.Lines, func(line layout.Line) bool { return test(line.Text) })
		if at >= 0 {
			found = scope.Lines[at]
		}
	}
	s.lines[key] = found
	return found, found.Text != ""
}
