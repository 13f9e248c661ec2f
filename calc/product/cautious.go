package product

import (
	"slices"

	labtable "github.com/rfexhibit/rfexhibit/calc/internal/read/table"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// A table can leave a question open whose likely answer is used only while the verdict is the same either way.

// worse is a transmitter under the worse answers.
type worse struct {
	inputs              *Transmitter // nil if they are the same
	isAtAnotherDistance bool
	questions           Diagnostics

	radio         string // empty if it is the same
	radioQuestion Diagnostic

	// chains transmit together with it. asChains has their powers added to its own.
	chains        []*draft
	asChains      *Transmitter
	chainQuestion Diagnostics
}

func (r *reader) readWorse(f tableFile, row labtable.Row, t *draft, all []*draft) {
	read := func(values []labtable.Value) (found *Transmitter) {
		if values == nil {
			return nil
		}
		r.quietly(func() {
			other := r.newDraft(func(other *draft) map[string]Place { return r.readRow(f, row, values, other) })
			other.SAR, other.sars10g = other.typedSAR.all, map[string]quantity.SAR{"": other.typedSAR10g.all}
			if !other.faulty {
				found = &other.Transmitter
			}
		})
		return found
	}
	w := &worse{inputs: read(row.Worse.Values), radio: row.Worse.Radio, asChains: read(row.Worse.AsChains)}
	w.isAtAnotherDistance = w.inputs != nil && w.inputs.Where("distance") != t.Where("distance")
	for _, q := range row.Worse.Questions {
		w.questions = append(w.questions, f.diagnostic(*q))
	}
	if row.Worse.Values != nil && w.inputs == nil {
		r.leaveUnread(f, *row.Worse.Questions[0])
	}
	if w.radio != "" {
		w.radioQuestion = r.radioQuestion(f, row.Worse.RadioQuestion)
	}
	for _, i := range row.Worse.Chains {
		if all[i] != nil {
			w.chains = append(w.chains, all[i])
		}
	}
	if row.Worse.ChainQuestion != nil {
		w.chainQuestion = Diagnostics{f.diagnostic(*row.Worse.ChainQuestion)}
	}
	t.worse = w
}

// radioQuestion is shared by all rows of a radio, since its fixes list them all.
func (r *reader) radioQuestion(f tableFile, q *labtable.Problem) Diagnostic {
	d, isKnown := r.radioQuestions[q]
	if !isKnown {
		d = f.diagnostic(*q)
		r.radioQuestions[q] = d
	}
	return d
}

// resolveChains keeps the sum of a row's chains only where the product's radios and groups would not add them.
func (r *reader) resolveChains() {
	for _, t := range r.drafts {
		w := t.worse
		if w == nil || w.asChains == nil {
			continue
		}
		radios := []string{t.Radio}
		for _, chain := range w.chains {
			radios = append(radios, chain.Radio)
		}
		areApart := len(slices.Compact(slices.Sorted(slices.Values(radios)))) == len(radios)
		holdsAll := func(group []string) bool {
			return !slices.ContainsFunc(radios, func(radio string) bool { return !slices.Contains(group, radio) })
		}
		allTogether := r.Simultaneous.Groups == nil && r.Simultaneous.Never == ""
		if !areApart || !allTogether && !slices.ContainsFunc(r.Simultaneous.Groups, holdsAll) {
			w.inputs, w.questions = w.asChains, append(w.questions, w.chainQuestion...)
		}
		w.chains, w.asChains = nil, nil
	}
}

// Cautious returns the product under the worse answers to the questions that its table leaves open, with those
// questions as warnings. It returns nil if there are none. Package calc assesses both, and keeps the worse verdict.
func (p *Product) Cautious() *Product {
	isOpen := func(t Transmitter) bool {
		return t.worse != nil && (t.worse.inputs != nil || t.worse.radio != "" && p.Simultaneous.Never == "")
	}
	if !slices.ContainsFunc(p.Transmitters, isOpen) {
		return nil
	}
	out := *p
	out.Transmitters, out.Diagnostics = slices.Clone(p.Transmitters), slices.Clone(p.Diagnostics)
	asked, parts := map[Place]bool{}, map[string][]string{}
	ask := func(questions ...Diagnostic) {
		const most = 10
		for _, q := range questions {
			if !asked[q.Place] && len(asked) < most {
				// The same question may have been asked with its likely answer.
				out.Diagnostics = slices.DeleteFunc(out.Diagnostics, func(d Diagnostic) bool { return d.Place == q.Place && d.Code == q.Code })
				asked[q.Place], out.Diagnostics = true, append(out.Diagnostics, q)
			}
		}
	}
	for i := range out.Transmitters {
		t := &out.Transmitters[i]
		w := t.worse
		if !isOpen(*t) {
			continue
		}
		t.worse = nil
		if w.inputs != nil {
			t.takeInputs(w.inputs, w.isAtAnotherDistance)
			ask(w.questions...)
		}
		if w.radio != "" && p.Simultaneous.Never == "" {
			if w.radio == t.Name || t.Option != nil && w.radio == t.Option.Transmitter {
				parts[t.Radio] = append(parts[t.Radio], w.radio)
			}
			t.Radio = w.radio
			ask(w.radioQuestion)
		}
	}
	out.splitRadios(parts)
	return &out
}

func (t *Transmitter) takeInputs(from *Transmitter, isAtAnotherDistance bool) {
	if t.Where(string(t.Stated)) != from.Where(string(from.Stated)) || !slices.Equal(t.Levels, from.Levels) {
		t.levels = nil
	}
	if t.sars10g == nil || t.sars10g[""] > 0 {
		t.sars10g = from.sars10g
	}
	t.Stated, t.Levels, t.IsMaximum, t.Measured, t.DutyCycle = from.Stated, from.Levels, from.IsMaximum, from.Measured, from.DutyCycle
	if t.sars == nil {
		t.SAR = from.SAR
	}
	if t.Option == nil {
		t.Gains, t.Correlated, t.CableLoss = from.Gains, from.Correlated, from.CableLoss
	}
	if isAtAnotherDistance && (t.Option == nil || t.Option.Antenna.Distance == nil) {
		t.Distance, t.distances = from.Distance, nil
	}
}

// splitRadios puts the parts of each radio in its place in the groups, so that they transmit together.
func (p *Product) splitRadios(parts map[string][]string) {
	if p.Simultaneous.Groups == nil || len(parts) == 0 {
		return
	}
	inUse := map[string]bool{}
	var radios []string
	for _, t := range p.Transmitters {
		inUse[t.Radio] = true
	}
	for radio := range parts {
		radios = append(radios, radio)
	}
	slices.Sort(radios)
	groups := slices.Clone(p.Simultaneous.Groups)
	for _, radio := range radios {
		if !slices.ContainsFunc(groups, func(group []string) bool { return slices.Contains(group, radio) }) {
			groups = append(groups, []string{radio})
		}
	}
	for i, group := range groups {
		var split []string
		for _, radio := range group {
			split = append(append(split, radio), parts[radio]...)
		}
		slices.Sort(split)
		groups[i] = slices.DeleteFunc(slices.Compact(split), func(radio string) bool { return !inUse[radio] })
	}
	p.Simultaneous.Groups = groups
}
