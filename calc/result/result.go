// Package result holds an assessment as plain data: every verdict, with the
// clause and each intermediate value that it rests on.
package result

import (
	"cmp"
	"time"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/calc/quantity"
)

// Verdict is the outcome of an assessment.
type Verdict string

// The verdicts, from best to worst.
const (
	Compliant          Verdict = "compliant"
	EvaluationRequired Verdict = "evaluation-required" // calculation cannot decide it
	ExceedsLimit       Verdict = "exceeds-limit"
)

// Unknown is the verdict of an audit whose table lacks something that a verdict needs.
const Unknown Verdict = "unknown"

// Worse reports whether v is a worse outcome than other.
func (v Verdict) Worse(other Verdict) bool {
	return v != other && (v == ExceedsLimit || other == Compliant)
}

// Method is a way to show compliance.
type Method string

// The methods.
const (
	SARExclusion    Method = "sar-exclusion"    // FCC, KDB 447498 D01
	MPE             Method = "mpe"              // FCC
	OneMilliwatt    Method = "one-milliwatt"    // FCC and ISED
	SARBased        Method = "sar-based"        // FCC
	MPEBased        Method = "mpe-based"        // FCC
	ReportedSAR     Method = "sar"              // FCC and ISED
	SARExemption    Method = "sar-exemption"    // ISED
	EIRPExemption   Method = "eirp-exemption"   // ISED
	ReferenceLevel  Method = "reference-level"  // ISED, EU, UK and Australia
	LowPower        Method = "low-power"        // EU, UK and Australia
	MeasuredField   Method = "measured-field"   // every market
	CoilExemption   Method = "coil-exemption"   // ISED
	ReportedDensity Method = "reported-density" // FCC
)

// Kind is a family of checks that compare alike.
type Kind string

// The kinds.
const (
	ThresholdKind Kind = "threshold" // a power against the threshold of an exemption
	ExclusionKind Kind = "exclusion" // a rounded figure against a numeric threshold
	DensityKind   Kind = "density"   // a power density in the far field against its limit
	FieldKind     Kind = "field"     // measured fields against their limits
	CoilKind      Kind = "coil"      // ampere-turns against a threshold
	ReportedKind  Kind = "reported"  // a figure from an evaluation against its limit
)

// Reason says why a method does not apply, or why none can clear a transmitter.
type Reason string

// The reasons.
const (
	OutsideBand      Reason = "frequency"         // the method does not cover the whole band
	OutsideDistance  Reason = "distance"          // nor this distance
	InNearField      Reason = "near-field"        // the far-field formula does not hold this close
	PulseTooHigh     Reason = "pulse"             // the peak is too high for averaging to count
	SmallAntenna     Reason = "small-antenna"     // inside λ/2π, a very low gain hides the antenna's own field
	PowerUnknown     Reason = "no-power"          // a field strength taken in the near field gives no power
	FieldMissing     Reason = "one-field"         // only one of E and H was read within the distance of use
	ReadTooFar       Reason = "read-too-far"      // a position was read only beyond the distance of use
	CoilTooLarge     Reason = "large-coil"        // for the exemption
	NerveStimulation Reason = "nerve-stimulation" // needs its own assessment
)

// Fact names something that a product file leaves open, as the JSON does.
type Fact string

// Assumption is an open fact on which a pass depends.
type Assumption struct {
	Fact         Fact
	Transmitters []*product.Transmitter
}

// Product is the assessment of a product in all its markets and conditions.
type Product struct {
	Input       *product.Product
	Verdict     Verdict
	Warnings    product.Diagnostics
	Assessments []*Assessment // by market, then by condition
	Claims      []Claim       // in the order of their transmitters
	Unchecked   []Unchecked
	Audit       *Audit // nil unless it is a bare table
}

// VerdictIn is the worst verdict over a market's conditions. A market that was not assessed needs evaluation.
func (p *Product) VerdictIn(market string) Verdict {
	var verdict Verdict
	for _, a := range p.Assessments {
		if a.Market == market && (verdict == "" || a.Verdict.Worse(verdict)) {
			verdict = a.Verdict
		}
	}
	return cmp.Or(verdict, EvaluationRequired)
}

// Assessment is one market's assessment of one condition of use.
type Assessment struct {
	Market       string
	Condition    product.Condition
	Verdict      Verdict
	Transmitters []*Transmitter
	Sums         []*Sum
	SumClause    string // those of all the sums
	Assumptions  []Assumption
	Rules        []Rule // of the methods that were tried

	// Separation is the distance that the manual must state: the greatest that was assessed.
	Separation quantity.Distance
	// Zones are the least distances for each population, for a site or vehicle whose distance was to be found; else nil.
	Zones *Zones
	// OtherProcedure is a setting, as a line of TOML, under which every condition of the market would pass; else empty.
	OtherProcedure string
	// Remedy, applied to every transmitter, would pass. It is zero unless a sum does not.
	Remedy Remedy
}

// Zones are the distances from which everything passes.
type Zones struct{ Public, Occupational quantity.Distance }

// Transmitter is the assessment of one band or mode.
type Transmitter struct {
	Input    *product.Transmitter
	Distance quantity.Distance
	Portable bool // assessed under the rules for use close to the body
	Power    *Power
	Verdict  Verdict
	Checks   []*Check // every method that applies, passed or not
	Skipped  []Skipped
	Basis    *Check // what the verdict rests on, or what came closest; nil if no method applies
	Hold     Reason // if set, no check can clear the transmitter
	Readings []Reading
	Criteria []Criterion // that it must meet besides passing a check
	Term     *Term       // nil if it has no term for a sum
	Remedy   Remedy      // zero if it is compliant
	Parts    []Part      // nil unless its band is assessed in parts; Checks then has those of all parts
	// Needs are the keys for reported values that could clear it, or give it the term that a sum lacks.
	Needs []string
}

// Part is a part of a band that crosses the edge of a method.
type Part struct {
	Band    quantity.Band
	Verdict Verdict
	Basis   *Check // nil if no method applies
}

// Skipped is a method that does not apply.
type Skipped struct {
	Method Method
	Reason Reason
}

// Power is the way from what the user stated to the powers that are compared.
type Power struct {
	Stated         []*Figure // one for each chain, without tune-up
	TuneUp         []*Figure // one for each chain; 0 dB if it has none
	Maximum        *Figure   // the stated power with tune-up, all chains added, in mW
	Level          *Figure   // the same in dBm
	ConductedLevel *Figure   // the conducted power while transmitting, in dBm
	PeakEIRP       *Figure   // likewise the EIRP; nil if no gain is known
	Measured       *Figure   // in dBm; nil if not given
	Gains          []*Figure // as stated, one for each antenna
	Gain           *Figure   // of the antenna or array, in dBi; nil if not given
	Loss           *Figure   // nil if none
	Duty           *Figure   // as a fraction; nil if continuous

	// Time-averaged, with tune-up, in mW. EIRP and ERP are nil if no gain is known.
	Conducted, EIRP, ERP *Figure

	// Window is the averaging time, if its worst case gives more than on-time over period; else 0.
	Window time.Duration

	Weighted     bool // the gain is weighted by the chains' powers, since that gives more than KDB 662911
	Unknown      bool // the field strength was taken in the near field, so no check rests on these powers; or no power was given, and they are nil
	OfCoil       bool // Conducted is the power that a charger's coil transfers; with Unknown, that is not declared
	GainAssumed  bool // conducted power was worked back with 0 dBi
	DutyRecapped bool // the stated period is longer than the averaging time, which replaced it
}

// Check is one method applied to one transmitter, at the band's worst frequency.
type Check struct {
	Method    Method
	Kind      Kind
	Clause    string
	Branch    string         // Step as its rule prints it, such as "b) 2)"
	Step      string         // which branch of the method: "a", "b1", "b2", "c1" or "c2" for SARExclusion; "body" where LowPower has no figure for limbs
	Part      *quantity.Band // nil if it is for the whole band
	Frequency quantity.Frequency
	Distance  quantity.Distance // as used: a rule may put a floor under it

	Value, Limit, Ratio *Figure
	Margin              *Figure // the rise in power, in dB, that would use up the limit
	Passed              bool

	// Miss is the verdict that a miss gives, whatever else passes. It is empty where another method may still clear the transmitter.
	Miss Verdict

	Partial     bool     // it clears a transmitter only together with another check
	Requested   bool     // it was asked for with also_show
	Evaluation  bool     // it compares with an exposure limit, not an exemption threshold
	Informative bool     // it is there only on request, and bears on no verdict
	NearField   bool     // the distance is inside λ/2π, where the far-field formula can be too low
	Unverified  []string // clauses behind it that have not been compared with the published text

	Electric, Magnetic   *FieldCheck // MeasuredField only; nil for a field that was not read
	Threshold, Unrounded *Figure     // SARExclusion only; Unrounded in step a)
	MinDistance, MaxGain *Figure     // power density only
	Field, FieldLimit    *Figure     // EU and UK only
	ReactiveZone         *Figure     // EU and UK: λ/4, if MinDistance is shorter and so cannot be relied on
}

// Term is a transmitter's share of the limit in a sum.
type Term struct {
	Transmitter *Transmitter
	Check       *Check
	Ratio       *Figure
	SAR         *Figure // reported or estimated; nil for other terms
	Unverified  []string

	// Shares of the limits against nerve stimulation, which are added apart; nil where there is none.
	StimulationE, StimulationH *Figure
}

// Sum is a combination of radios that transmit together.
type Sum struct {
	Radios  []string
	Terms   []*Term  // each radio's worst
	Lacking []string // radios without a term
	Total   *Figure  // against a limit of 1; nil if a term is lacking
	Verdict Verdict
	Clause  string

	SAR          *Figure // the total in W/kg, if every term is a SAR
	MinDistance  *Figure // if every term is a power density
	ReactiveZone *Figure // as in Check
	Exemption    *Exemption

	// The sums for nerve stimulation, each against a limit of 1; nil unless two radios have a share.
	StimulationE, StimulationH *Figure
}

// Exemption clears a combination of very weak sources without a sum of ratios.
type Exemption struct {
	Clause       string
	Limit        *Figure
	Total        *Figure // the powers added, if they clear it that way
	LeastSpacing *Figure // otherwise, the antenna spacing that the rule asks for
}

// Remedy is a change that would make an assessment pass. Either part is enough alone.
type Remedy struct {
	Reduction quantity.Decibels // 0 if no lower power would do
	Level     *Figure           // for one transmitter, its tune-up maximum after Reduction
	Distance  quantity.Distance // 0 if no greater distance would do
}

// Rule is a method in general terms, for an exhibit to state.
type Rule struct {
	Method  Method
	Clause  string
	Range   quantity.Band
	Figures map[string]*Figure // its constants and formulas, by name
	Columns []*Figure          // the distances that head a table of Rows, if any
	Rows    []Row
}

// Row is a row of a table of limits. Its cells are TeX; an empty cell has no limit.
type Row struct {
	Band  quantity.Band
	Cells []string
}

// Limit is a limit or threshold at one frequency and distance.
type Limit struct {
	Market       string
	Edition      string // the procedure or issue, if the market has several
	Occupational bool
	Extremity    bool
	Method       Method
	Clause       string
	Frequency    quantity.Frequency // the worst in the band
	Limit        *Figure
	Hold         Reason // if set, meeting the limit does not clear a transmitter
	Unverified   []string
}
