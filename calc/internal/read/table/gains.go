package table

import (
	"math"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
	m "github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// gainLevels reads a row's gains, less those of the chains that it does not use.
func (p *plan) gainLevels(row int, loss *given) (list []level) {
	for i := range p.gains {
		c := &p.gains[i]
		if c.Cell(row).Text == "" || p.isUnused(row, c.Heading().Port) {
			continue
		}
		l := p.level(row, c)
		if !c.IsAfterLoss() {
			l.credit = loss.or(1)
		}
		list = append(list, l)
	}
	return list
}

// isUnused reports a port that has columns of power, all of them blank in a row where another port has one.
func (p *plan) isUnused(row int, port string) bool {
	if port == "" {
		return false
	}
	powers := p.columns.Inputs(m.PowerKey).Where(func(c m.Column) bool { return c.Heading().Port != "" })
	own := powers.Where(func(c m.Column) bool { return c.Heading().Port == port })
	isFilled := func(c m.Column) bool { return c.Cell(row).Text != "" }
	return own != nil && !own.Has(isFilled) && powers.Has(isFilled)
}

// takeGain uses the highest gain of the row, or one for each chain, or else that of a caption.
func (p *plan) takeGain(row int, in *inputs, power level) {
	gains := p.gainLevels(row, in.loss)
	if gains == nil {
		in.gain = p.captionGain(row)
		if power.column == nil && in.gain != nil && in.gain.number > 1 {
			in.gain = nil // behind a radiated power, a higher gain would lower the conducted one
		}
		return
	}
	top := highest(gains)
	in.gain = p.givenLevel(row, top)
	if top.column.IsAfterLoss() && power.column != nil {
		in.loss = nil
	}
	if top.column.Heading().Port != "" && len(power.chains) > 1 && !math.IsNaN(top.Full) {
		p.takeGainsOfPorts(row, in, power, gains)
	}
}

var beamforming = lazy.Compile(`(?i)beam ?form|\b(?:tx)?bf\b`)

// takeGainsOfPorts pairs each chain with its own gain, if each has one.
func (p *plan) takeGainsOfPorts(row int, in *inputs, power level, gains []level) {
	var texts []string
	eirp := 0.0
	for _, chain := range power.chains {
		own := slices.DeleteFunc(slices.Clone(gains), func(l level) bool { return l.column.Heading().Port != chain.Heading().Port })
		if len(own) == 0 || strings.Contains(chain.Cell(row).Text+own[0].Text, ";") {
			return
		}
		gain := highest(own)
		texts, eirp = append(texts, gain.withUnit()), eirp+chain.Level(row).Bare*gain.Full
	}
	isOfTheWhole := func(l level) bool { return l.column.Heading().Port == "" && l.Full*power.Bare > eirp }
	if slices.ContainsFunc(gains, isOfTheWhole) || p.addedGains != nil {
		return
	}
	in.gain, in.gainsOfPorts = in.gain.calculated(strings.Join(texts, "; "), eirp/power.Bare), true
	in.isBeamed = p.columns.Has(func(c m.Column) bool { return !c.IsNumeric() && beamforming.MatchString(c.Cell(row).Text) })
}

// addGains raises the antenna's gain, or else the power, by the gains that come on top of it.
func (p *plan) addGains(row int, in *inputs) {
	factor, column := 1.0, m.Column{}
	for _, c := range p.addedGains {
		f, isFigure := c.Figure(row)
		switch {
		case c.Cell(row).Text == "":
		case !isFigure && c.Mapped || !isFigure && c.Says(words.Gain):
			in.gain = p.given(row, c, c.Cell(row).Text)
			in.gain.fault, in.gain.number = "this gain is not one number", math.NaN()
			return
		case isFigure && f.Unit.Name == "numeric":
			factor, column = factor*max(f.Number, 1), c
		case isFigure:
			factor, column = factor*math.Pow(10, max(f.Number, 0)/10), c
		}
	}
	if factor == 1 || in.power == nil || math.IsNaN(in.eirp()) {
		return
	}
	if in.gain == nil || in.isRadiated() {
		if column.Says(words.Gain) && in.isRadiated() {
			return // a radiated power has every gain in it
		}
		in.raise(factor)
		return
	}
	raised := in.gain.number * factor
	antennas := slices.DeleteFunc(p.gainLevels(row, nil), func(l level) bool { return l.says(words.Total, words.Directional, words.Including) })
	if len(antennas) > 0 && column.Says(words.Gain) {
		raised = highest(antennas).Full * factor
	}
	if raised > in.gain.number*(1+sameWithin/10) {
		in.gain = p.given(row, column, "").calculated(inDecibels(raised)+" dBi", raised)
	}
}

// raise multiplies the power, which then stands as one value with its tolerance in it.
func (in *inputs) raise(factor float64) {
	mW := in.power.number * factor
	in.power, in.bare, in.tolerance = in.power.calculated(inDBm(mW), mW), mW, nil
	if in.isRadiated() {
		in.key = m.EIRPKey
	}
	if in.gainsOfPorts {
		in.gain, in.gainsOfPorts, in.isBeamed = in.gain.calculated(inDecibels(in.gain.number)+" dBi", in.gain.number), false, false
	}
}
