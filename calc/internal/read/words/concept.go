package words

// Concept is an idea that a word of a heading expresses.
type Concept uint8

const (
	// What a column is about.
	Frequency Concept = iota
	Power
	EIRP
	ERP
	Radiated // without saying relative to what
	Field
	Magnetic
	Gain
	Loss
	Duty
	Distance
	Density
	Exposure // such as "MPE", which heads both results and limits
	SAR
	Limit
	Threshold
	Ratio
	Result
	Margin
	TuneUp
	Tolerance

	// Names.
	Technology
	Mode
	Band
	Modulation
	Channel
	Antenna
	Position

	// Columns that say something else about a row.
	Verdict
	Remark
	Serial
	Setting
	Identity // of a report or a product

	// Which of several values it is.
	Conducted
	Measured
	Nominal
	Maximum
	Peak
	Minimum
	LowEnd
	Middle
	HighEnd
	Average
	TimeAveraged
	Burst
	Including
	Net
	Reported
	Total
	MIMO
	Directional
	Chain
	Axis
	Separation
	Calculated
	Safe
	Allowed
	Needed
	Test
	Exemption
	General
	Occupational
	Extremity
	Numeric
	Factor
	Variant // one of several ways to run the same transmitter

	// Signs that a familiar word does not mean what it usually does.
	Array     // a gain on top of the antenna's
	Foreign   // some other power, gain or distance
	Unrelated // a quantity that is not needed for an assessment
	Each
	Count
	Without
	PerLength

	Filler
)

// Set is a set of concepts.
type Set [2]uint64

// SetOf makes a set.
func SetOf(concepts ...Concept) (s Set) {
	for _, c := range concepts {
		s[c/64] |= 1 << (c % 64)
	}
	return s
}

// Says reports whether the set has any of some concepts.
func (s Set) Says(concepts ...Concept) bool { return s.Meets(SetOf(concepts...)) }

// Meets reports whether two sets have a concept in common.
func (s Set) Meets(other Set) bool { return s.Only(other) != Set{} }

// With is the union of two sets.
func (s Set) With(other Set) Set { return Set{s[0] | other[0], s[1] | other[1]} }

// Only is the intersection of two sets.
func (s Set) Only(other Set) Set { return Set{s[0] & other[0], s[1] & other[1]} }

// Except is the set without some concepts.
func (s Set) Except(concepts ...Concept) Set {
	other := SetOf(concepts...)
	return Set{s[0] &^ other[0], s[1] &^ other[1]}
}

// IsEmpty reports whether the set says nothing but words such as "of" and "RF".
func (s Set) IsEmpty() bool { return s.Except(Filler) == Set{} }

// The concepts of quantities, and of names.
var (
	Quantities = SetOf(Frequency, Power, EIRP, ERP, Radiated, Field, Magnetic, Gain, Loss, Duty, Distance,
		Density, Exposure, SAR, Limit, Threshold, Ratio, Result, Margin, TuneUp, Tolerance)
	Names = SetOf(Technology, Mode, Band, Modulation, Channel, Antenna, Position)
)
