package calc_test

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/rfexhibit/rfexhibit/calc/result"
)

// These compare every ratio of random products before and after a change, since a verdict hides most errors.

// ratiosOf names each ratio of an assessment so that the order of the transmitters does not matter.
func ratiosOf(a *result.Assessment) map[string]float64 {
	ratios := map[string]float64{}
	add := func(name string, f *result.Figure) {
		if f != nil {
			ratios[name] = f.Value()
		}
	}
	for _, t := range a.Transmitters {
		for _, c := range t.Checks {
			name := fmt.Sprint(t.Input.Name, " ", c.Method, " ", c.Part)
			add(name, c.Ratio)
			add(name+" distance", c.MinDistance)
		}
	}
	for _, s := range a.Sums {
		name := strings.Join(slices.Sorted(slices.Values(s.Radios)), "+")
		add(name+" sum", s.Total)
		add(name+" stimulation E", s.StimulationE)
		add(name+" stimulation H", s.StimulationH)
		add(name+" distance", s.MinDistance)
	}
	return ratios
}

func compareRatios(t *testing.T, change func(*rand.Rand, design) design, compare func(before, after *result.Assessment) error) {
	t.Parallel()
	r, methods := rand.New(rand.NewPCG(9, 10)), map[result.Method]bool{}
	for range trials {
		before := randomMeasuredDesign(r)
		after := change(r, before)
		now := assessText(t, after.String())
		for i, a := range assessText(t, before.String()).Assessments {
			err := compare(a, now.Assessments[i])
			if err != nil {
				t.Fatalf("%s: %v\nbefore:\n%v\nafter:\n%v", a.Market, err, before, after)
			}
			for _, rule := range a.Rules {
				methods[rule.Method] = true
			}
		}
	}
	for _, m := range []result.Method{result.MeasuredField, result.CoilExemption, result.ReportedSAR, result.ReportedDensity} {
		if !methods[m] {
			t.Errorf("no random product was assessed by %s", m)
		}
	}
}

const floatNoise = 1e-9

func noneFalls(before, after *result.Assessment) error {
	if improves(before.Verdict, after.Verdict) {
		return fmt.Errorf("it went from %s to %s", before.Verdict, after.Verdict)
	}
	now := ratiosOf(after)
	for name, old := range ratiosOf(before) {
		ratio, isStillThere := now[name]
		if isStillThere && ratio < old*(1-floatNoise) {
			return fmt.Errorf("%s fell from %v to %v", name, old, ratio)
		}
	}
	return nil
}

func TestMorePowerLowersNoRatio(t *testing.T) {
	compareRatios(t, withMorePower, noneFalls)
}

func TestMoreGainLowersNoRatio(t *testing.T) {
	compareRatios(t, withMoreGain, noneFalls)
}

func TestHigherMeasurementsLowerNoRatio(t *testing.T) {
	compareRatios(t, func(r *rand.Rand, d design) design {
		by := between(r, 1, 3)
		return d.changed(func(b *band) {
			b.sar, b.sar10g, b.density, b.field, b.turns = b.sar*by, b.sar10g*by, b.density*by, b.field*by, math.Ceil(b.turns*by)
		})
	}, noneFalls)
}

func TestOrderChangesNoRatio(t *testing.T) {
	compareRatios(t, func(_ *rand.Rand, d design) design {
		d.bands = slices.Clone(d.bands)
		slices.Reverse(d.bands)
		return d
	}, func(before, after *result.Assessment) error {
		old, now := ratiosOf(before), ratiosOf(after)
		isSame := maps.EqualFunc(old, now, func(a, b float64) bool { return math.Abs(a-b) <= floatNoise*a })
		if !isSame || before.Verdict != after.Verdict || before.Separation != after.Separation || before.Remedy != after.Remedy {
			return fmt.Errorf("%s at %v with %v became %s at %v with %v", before.Verdict, before.Separation, old, after.Verdict, after.Separation, now)
		}
		return nil
	})
}

// Advice is tested: each key that is named must clear its transmitter, once a low value is given for it.
func TestAdvisedKeysHelp(t *testing.T) {
	t.Parallel()
	r, tried := rand.New(rand.NewPCG(11, 12)), map[string]bool{}
	for range trials {
		d := randomMeasuredDesign(r)
		for i, a := range assessText(t, d.String()).Assessments {
			needs := a.Transmitters[0].Needs
			if needs != nil {
				given := d.changed(func(b *band) {
					for _, key := range needs {
						*map[string]*float64{"sar": &b.sar, "sar_10g": &b.sar10g, "power_density": &b.density}[key], tried[key] = 0.001, true
					}
				})
				now := assessText(t, given.String()).Assessments[i].Transmitters[0]
				if now.Verdict != pass || now.Term == nil {
					t.Fatalf("%s: %v do not help:\n%v", a.Market, needs, given)
				}
			}
			if a.OtherProcedure != "" {
				tried["d01"] = true
				if assessText(t, strings.Replace(d.String(), "d04", "d01", 1)).Assessments[i].Verdict != pass {
					t.Fatalf("d01 does not help:\n%v", d)
				}
			}
		}
	}
	if len(tried) != 4 {
		t.Errorf("only %v were advised", tried)
	}
}
