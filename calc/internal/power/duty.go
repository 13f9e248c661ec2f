package power

import (
	"math"
	"time"

	w "github.com/rfexhibit/rfexhibit/calc/internal/working"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Window is a rule's averaging time over a band. It shortens as the frequency rises.
type Window struct{ Shortest, Longest time.Duration }

// plainQuotient is how far the worst window may lie above on-time over period, for that quotient to stand.
const plainQuotient = 1e-3

// dutyFactor is the share of the worst averaging time for which a transmitter is
// on. It returns that time if the factor is more than the plain quotient.
func dutyFactor(duty *quantity.DutyCycle, window Window) (*w.Figure, time.Duration) {
	if duty == nil {
		return nil, 0
	}
	if !duty.Timed {
		return w.Derive("D", w.Ratio, w.Frac(w.N(duty.On), w.N(duty.Of))), 0
	}
	on := w.Given(`t_{\text{on}}`, duty.On, "s")
	plain := w.Derive("D", w.Ratio, w.Frac(on, w.Given(`t_{\text{period}}`, duty.Of, "s")))
	seconds := worstWindow(*duty, window)
	bursts, rest := burstsIn(*duty, seconds)
	var parts []w.Expr
	if bursts > 0 {
		parts = append(parts, w.Mul(w.Given("n", bursts, ""), on))
	}
	if rest > 0 {
		parts = append(parts, w.Given(`t_{\text{rest}}`, rest, "s"))
	}
	worst := w.Derive("D", w.Ratio, w.Frac(w.Add(parts...), w.Given(`t_{\text{avg}}`, seconds, "s")))
	if worst.Value() < plain.Value()*(1+plainQuotient) {
		return plain, 0
	}
	return worst, time.Duration(seconds * float64(time.Second))
}

// burstsIn counts the whole periods in a window that opens with a burst, and the on-time in the rest of it.
func burstsIn(duty quantity.DutyCycle, seconds float64) (bursts, rest float64) {
	bursts = math.Floor(seconds / duty.Of)
	return bursts, min(duty.On, max(seconds-bursts*duty.Of, 0))
}

// worstWindow is the averaging time, in seconds, with the highest duty factor. The
// factor peaks wherever a window ends with a burst, and each peak is lower than the last.
func worstWindow(duty quantity.DutyCycle, window Window) float64 {
	factor := func(seconds float64) float64 {
		bursts, rest := burstsIn(duty, seconds)
		return (bursts*duty.On + rest) / seconds
	}
	shortest := window.Shortest.Seconds()
	nextPeak := math.Ceil((shortest-duty.On)/duty.Of)*duty.Of + duty.On
	later := min(max(nextPeak, shortest), window.Longest.Seconds())
	if factor(later) > factor(shortest) {
		return later
	}
	return shortest
}
