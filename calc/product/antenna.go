package product

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/read/tomlfile"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Antenna is one of the antennas with which the product may be used.
type Antenna struct {
	Name, Radio       string
	Type, Maker, Part string
	Gain              quantity.Gain
	Band              *quantity.Band // nil if it covers every band
	CableLoss         quantity.Decibels
	Distance          *quantity.Distance // nil unless it has its own; the shortest of all conditions
}

// Option is a transmitter of the file with one of its antennas.
type Option struct {
	Transmitter string // its name in the file
	Antenna     *Antenna
}

type antennaEntry struct {
	*Antenna
	places  map[string]Place
	used    bool
	markets []string

	typedDistance perCondition[*quantity.Distance]
	distances     map[string]*quantity.Distance // by condition
}

func (r *reader) readAntenna(table value) {
	a, before := &antennaEntry{Antenna: &Antenna{}}, r.faults
	a.places = readTable(table, antennaKeys, a)
	requireKeys(table, antennaKeys)
	r.antennas, r.faultyAntenna = append(r.antennas, a), r.faultyAntenna || r.faults > before
	r.Antennas = append(r.Antennas, a.Antenna)
}

func (t *draft) takesAntennas() bool { return !t.faulty && t.Stated == Conducted && !t.has("gain") }

// fitAntennas replaces each transmitter that has no gain by one for each antenna that covers it.
func (r *reader) fitAntennas() {
	if r.antennas == nil {
		return
	}
	takers := 0
	for _, t := range r.drafts {
		if t.takesAntennas() {
			takers++
		}
	}
	if len(r.drafts)-takers+takers*len(r.antennas) > tomlfile.MaxItems {
		r.faultyAntenna = true
		r.report(r.antennas[0].places[""].Fail("too-large", "the number of transmitters multiplied by the number of antennas is more than %d, which is the limit; split the product", tomlfile.MaxItems))
	}
	var fitted []*draft
	for _, t := range r.drafts {
		switch {
		case !t.takesAntennas():
			r.warnOfUntriedAntennas(t)
			fitted = append(fitted, t)
		case r.faultyAntenna:
			t.faulty, fitted = true, append(fitted, t)
		default:
			fitted = append(fitted, r.options(t)...)
		}
	}
	r.drafts = fitted
	if !r.faultyAntenna {
		r.reportUnusedAntennas()
	}
}

func (a *antennaEntry) covers(band quantity.Band) bool { return a.Band == nil || band.Within(*a.Band) }

func (a *antennaEntry) serves(t *draft) bool {
	isForOtherRadio := a.Radio != "" && radioKey(a.Radio) != radioKey(t.Radio)
	isForOtherBand := !a.covers(t.Band) && (a.Band.Low >= t.Band.High || a.Band.High <= t.Band.Low)
	return !isForOtherRadio && !isForOtherBand && overlap(a.markets, t.Markets)
}

// warnOfUntriedAntennas names the listed antennas that fit a transmitter with its own gain or radiated power, and may be worse.
func (r *reader) warnOfUntriedAntennas(t *draft) {
	const mostWarnings = 10
	if t.faulty || t.Levels == nil || r.faultyAntenna || r.untriedWarnings == mostWarnings {
		return
	}
	var names []string
	for _, a := range r.antennas {
		isBelow := func(own quantity.Gain) bool {
			return own.DBi()-t.CableLoss < a.Gain.DBi()-max(a.CableLoss, t.CableLoss)
		}
		isCloser := a.Distance != nil && slices.ContainsFunc(r.allUses(), func(u use) bool { return u.Least || *a.Distance < t.Separation(u.Condition) })
		mayBeWorse := t.Gains == nil || slices.ContainsFunc(t.Gains, isBelow) || isCloser
		if a.serves(t) && mayBeWorse {
			names = append(names, quoted(a.Name))
		}
	}
	if names == nil {
		return
	}
	own := "gain"
	if t.Stated != Conducted {
		own = string(t.Stated)
	}
	r.untriedWarnings++
	r.report(t.Where(own).Warn("antenna-band", "%s has its own %s, so it is not assessed with the antenna %s, which is listed for its band",
		quoted(t.Name), own, printable(strings.Join(slices.Compact(names), " or "), 200)).
		Advise("to assess it, give the conducted power and no gain; if it never uses that antenna, give the antenna a radio or a narrower frequency"))
}

// options also takes an antenna that covers only part of the band: it can be used there.
func (r *reader) options(t *draft) (options []*draft) {
	var covering []*antennaEntry
	for _, a := range r.antennas {
		whole := a.covers(t.Band)
		if !a.serves(t) {
			continue
		}
		a.used = true
		if whole {
			covering = append(covering, a)
		}
		option := t.with(a)
		switch {
		case slices.ContainsFunc(options, option.clashesWith):
			r.report(a.places["name"].Fail("repeated-name", "another antenna of this name is also used for %s; give each its own name, or its own frequency", quoted(t.Name)))
			continue
		case t.has("cable_loss") && a.CableLoss > 0:
			r.report(a.places["cable_loss"].Fail("conflicting-keys", "%s has a cable loss too, which may be the same cable; give the whole loss in one place", quoted(t.Name)))
		case !whole:
			r.report(a.places["frequency"].Warn("antenna-band", "it covers only part of %s, %v, but the whole band is assessed with this antenna; split the band if the antenna is never used in the rest of it", quoted(t.Name), t.Band))
		}
		options = append(options, option)
	}
	for _, market := range r.marketsOf(t) {
		if slices.ContainsFunc(covering, func(a *antennaEntry) bool { return holds(a.markets, market) }) {
			continue
		}
		where := ""
		if slices.ContainsFunc(r.antennas, func(a *antennaEntry) bool { return a.markets != nil }) {
			where = ", in the market " + market
		}
		r.report(t.Where("frequency").Fail("missing-key", "no antenna covers %s, %v%s; add an antenna for it, widen the frequency range of an antenna, or give the transmitter its own gain", quoted(t.Name), t.Band, where))
		t.faulty = true
		break
	}
	if t.faulty || options == nil {
		return []*draft{t}
	}
	// Someone else's results are for one antenna, which is likeliest the one of the highest gain.
	slices.MaxFunc(options, func(a, b *draft) int { return cmp.Compare(a.Gains[0].DBi(), b.Gains[0].DBi()) }).Claims = t.Claims
	return options
}

func (t *draft) with(a *antennaEntry) *draft {
	option := *t
	option.Name, option.Option, option.Claims = t.Name+", "+a.Name, &Option{t.Name, a.Antenna}, nil
	option.Gains, option.CableLoss = []quantity.Gain{a.Gain}, max(t.CableLoss, a.CableLoss)
	if t.Correlated {
		option.Gains = slices.Repeat(option.Gains, len(t.Levels))
	}
	option.Markets, _ = inCommon(t.Markets, a.markets)
	option.places = maps.Clone(t.places)
	if a.markets != nil {
		option.places["markets"] = a.places["markets"]
	}
	option.places["gain"] = a.places["gain"]
	if a.Distance != nil {
		option.Distance, option.distances, option.places["distance"] = a.Distance, a.distances, a.places["distance"]
	}
	return &option
}

// reportUnusedAntennas lets a maker's list hold antennas for other bands, as long as the product's own are all served.
func (r *reader) reportUnusedAntennas() {
	radios, served := map[string]bool{}, false
	for _, t := range r.drafts {
		radios[radioKey(t.Radio)], served = true, served || t.Option != nil
	}
	harmless := served && r.faults == 0
	for _, a := range r.antennas {
		switch {
		case a.used:
		case a.Radio != "" && !radios[radioKey(a.Radio)]:
			r.report(a.places["radio"].Fail("unknown-name", "no radio is named %q; name the radio of a transmitter, or remove the key", a.Radio))
		default:
			fault := locate(a.places, "frequency").Fail("unused-key",
				"the antenna %s covers no band, so it is not assessed; check its frequency and radio, and give its transmitters power and no gain of their own", quoted(a.Name))
			fault.Warning = harmless
			r.report(fault)
		}
	}
}
