package calc_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc/result"
)

const trials = 250

// compareVerdicts assesses random products before and after a change, in every market.
func compareVerdicts(t *testing.T, change func(*rand.Rand, design) design, wrong func(before, after result.Verdict) bool) {
	t.Parallel()
	r, seen := rand.New(rand.NewPCG(1, 2)), map[result.Verdict]bool{}
	for range trials {
		before := randomDesign(r)
		after := change(r, before)
		old, now := assessText(t, before.String()), assessText(t, after.String())
		for i, a := range old.Assessments {
			seen[a.Verdict] = true
			if wrong(a.Verdict, now.Assessments[i].Verdict) {
				t.Fatalf("%s went from %s to %s\nbefore:\n%v\nafter:\n%v", a.Market, a.Verdict, now.Assessments[i].Verdict, before, after)
			}
		}
	}
	if len(seen) != 3 {
		t.Errorf("the random products reach only %v", seen)
	}
}

func improves(before, after result.Verdict) bool { return before.Worse(after) }
func differs(before, after result.Verdict) bool  { return before != after }

func withMorePower(r *rand.Rand, d design) design {
	return d.changed(func(b *band) { b.dBm += between(r, 0, 10) })
}

// A radiated power already holds its gain: there, more gain means less conducted power.
func withMoreGain(r *rand.Rand, d design) design {
	d.bands[0].key = "power"
	return d.changed(func(b *band) { b.dBi += between(r, 0, 10) })
}

func TestMorePowerNeverImproves(t *testing.T) {
	compareVerdicts(t, withMorePower, improves)
}

func TestMoreGainNeverImproves(t *testing.T) {
	compareVerdicts(t, withMoreGain, improves)
}

func TestMoreDutyNeverImproves(t *testing.T) {
	compareVerdicts(t, func(r *rand.Rand, d design) design {
		return d.changed(func(b *band) { b.duty = pick(r, 0, 2*b.duty) })
	}, improves)
}

func TestAnotherTransmitterNeverImproves(t *testing.T) {
	compareVerdicts(t, func(r *rand.Rand, d design) design {
		d.bands = append(slices.Clone(d.bands), randomBand(r, len(d.bands)))
		return d
	}, improves)
}

// A method must cover the whole band. So a band that outgrows a table of limits
// goes from exceeding it to needing evaluation, but never to a pass.
func TestAWiderBandNeverPasses(t *testing.T) {
	compareVerdicts(t, func(r *rand.Rand, d design) design {
		return d.changed(func(b *band) { b.low, b.high = b.low*between(r, 0.3, 1), b.high*between(r, 1, 2) })
	}, func(before, after result.Verdict) bool { return before != pass && after == pass })
}

func TestAWiderBandWithinTheTablesNeverImproves(t *testing.T) {
	compareVerdicts(t, func(r *rand.Rand, d design) design {
		d.bands[0].low = between(r, 800, 3000)
		d.bands[0].high = d.bands[0].low
		return d.changed(func(b *band) { b.low, b.high = b.low*between(r, 0.5, 1), b.high*between(r, 1, 2) })
	}, improves)
}

func TestOrderChangesNothing(t *testing.T) {
	compareVerdicts(t, func(r *rand.Rand, d design) design {
		d.bands = slices.Clone(d.bands)
		r.Shuffle(len(d.bands), func(i, j int) { d.bands[i], d.bands[j] = d.bands[j], d.bands[i] })
		return d
	}, differs)
}

func TestUnitsChangeNothing(t *testing.T) {
	compareVerdicts(t, func(_ *rand.Rand, d design) design {
		d.metric = true
		return d
	}, differs)
}

func TestRemediesPass(t *testing.T) {
	t.Parallel()
	r, tried := rand.New(rand.NewPCG(3, 4)), 0
	for range trials {
		d := randomDesign(r)
		d.bands = d.bands[:1]
		for i, a := range assessText(t, d.String()).Assessments {
			remedy := a.Transmitters[0].Remedy
			var offered []design
			if remedy.Reduction > 0 {
				offered = append(offered, d.changed(func(b *band) { b.dBm -= float64(remedy.Reduction) }))
			}
			if remedy.Distance > 0 {
				offered = append(offered, d.changed(func(b *band) { b.own = float64(remedy.Distance) }))
			}
			for _, mended := range offered {
				tried++
				if got := assessText(t, mended.String()).Assessments[i].Verdict; got != pass {
					t.Fatalf("%s is %s after the remedy %+v:\n%v", a.Market, got, remedy, mended)
				}
			}
		}
	}
	if tried < trials/2 {
		t.Errorf("only %d remedies were offered", tried)
	}
}
