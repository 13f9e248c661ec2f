// Package meaning finds out what each column of a table holds.
//
// A heuristic has a name and a sentence, reads cells that it cannot change, and
// proposes. heuristic.go lists them all, in rounds: units and words, then the
// cells, then the table's own arithmetic, then the questions that remain.
// resolve.go alone decides. It never lets a word lower the exposure by itself.
package meaning

import (
	"cmp"
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/claim"
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// Role is what becomes of a column. A later one is the more cautious.
type Role int

// The roles.
const (
	Unknown Role = iota
	LeftOut
	Name
	Result
	Input
)

// Use is a role, with what the role needs.
type Use struct {
	Role Role
	// Key is that of an input. On any other role, the column stands in for that key in a row that lacks it.
	Key   string
	Claim claim.Kind
	Why   string // it is left out or unknown
	// Chains is alike for the columns whose powers add up, and 0 for any other.
	Chains int
}

// Trait is something that the arithmetic has shown of a power.
type Trait uint8

// The traits.
const (
	IsMaximum Trait = 1 << iota // it is another power plus the tolerance
	IsNominal                   // it is that other power
	IsTotal                     // it is the sum of some chains
	IsChain                     // it is one of those chains
)

// Meaning is how a column is read.
type Meaning struct {
	Use
	Unit   words.Unit
	Traits Trait
}

// The keys of the product file whose columns are weighed against each other. Any other is taken as it stands.
const (
	NameKey, RadioKey, AntennaKey = "name", "radio", "antenna"
	FrequencyKey, DistanceKey     = "frequency", "distance"
	PowerKey, MeasuredKey         = "power", "measured"
	EIRPKey, ERPKey, FieldKey     = "eirp", "erp", "field_strength"
	ToleranceKey, GainKey         = "tune_up", "gain"
	LossKey, DutyKey              = "cable_loss", "duty_cycle"
	SARKey, MarketsKey            = "sar", "markets"

	PositionKey, ModeKey     = "position", "mode"
	ElectricKey, MagneticKey = "e", "h"
)

// The keys that only a column can have.
const (
	MeasuringDistanceKey = "measuring_distance"
	AddedGainKey         = "added_gain"
	ChainCountKey        = "chain_count"
	ChainNameKey         = "chain_name"
	MeasuredSARKey       = "measured_sar"
	TenGramSARKey        = "sar_10g"
	axisKey              = "axis"
)

func input(key string) Use           { return Use{Role: Input, Key: key} }
func result(kind claim.Kind) Use     { return Use{Role: Result, Claim: kind} }
func leftOut(why string) Use         { return Use{Role: LeftOut, Why: why} }
func unknown(why string) Use         { return Use{Role: Unknown, Why: why} }
func chain(key string, id int) Use   { return Use{Role: Input, Key: key, Chains: id} }
func (u Use) spare(key string) Use   { u.Key = key; return u }
func (u Use) Is(keys ...string) bool { return u.Role == Input && slices.Contains(keys, u.Key) }

var name = Use{Role: Name}

// Claims reports a result of one of some kinds.
func (u Use) Claims(kinds ...claim.Kind) bool {
	return u.Role == Result && slices.Contains(kinds, u.Claim)
}

var inWords = map[string]string{
	PowerKey: "conducted power", EIRPKey: "EIRP", ERPKey: "ERP", ToleranceKey: "tune-up tolerance",
	SARKey: "reported SAR", MeasuredSARKey: "measured SAR", TenGramSARKey: "SAR over 10 g",
	AddedGainKey: "gain that is added to the antenna's", ChainCountKey: "number of chains", ChainNameKey: "name of a chain",
	ElectricKey: "electric field", MagneticKey: "magnetic field",

	string(claim.PowerDensity): "power density", string(claim.Field): "electric field", string(claim.Magnetic): "magnetic field",
	string(claim.MinDistance): "minimum separation distance", string(claim.Exclusion): "SAR test exclusion value",
}

func keyInWords(key string) string { return cmp.Or(inWords[key], strings.ReplaceAll(key, "_", " ")) }

func (u Use) String() string {
	switch {
	case u.Role == Unknown:
		return "not understood: " + u.Why
	case u.Role == LeftOut:
		return "left out: " + u.Why
	case u.Role == Name:
		return "name"
	case u.Claims(claim.ResultOrLimit):
		return "result or limit"
	case u.Claims(claim.Result):
		return "result"
	case u.Role == Result:
		return "result: " + keyInWords(string(u.Claim))
	case u.Chains != 0:
		return keyInWords(u.Key) + " of one chain"
	}
	return keyInWords(u.Key)
}

func (m Meaning) String() string {
	if m.Unit.Spelling == "" || m.Role != Input && m.Role != Result {
		return m.Use.String()
	}
	return m.Use.String() + " (" + m.Unit.Spelling + ")"
}
