package meaning

import (
	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"
)

// heuristic proposes meanings. --explain prints its name beside each of its findings.
type heuristic struct {
	name, doc string
	propose   func(*Table) []Finding
}

// round is some heuristics that see the same interpretation, and whose findings have one rank.
type round struct {
	rank       rank
	heuristics []heuristic
}

// rank is the weight of a finding. Of two with one rank, that of the later round has seen more.
type rank int

const (
	byUnit rank = iota
	byWords
	byCells
	byArithmetic
	byUser
)

// transmitterRounds read a table of transmitters.
var transmitterRounds = []round{
	{byUnit, []heuristic{unitAlone}},
	{byWords, wordHeuristics},
	{byCells, []heuristic{emptyColumn, verdictCells, wordsForNumbers, rowNumbers, toleranceSigns, channelNumbers, channelIsFrequency}},
	{byCells, []heuristic{countCells, onlyPower, bandOverChannels, measuredField, unevenDistance, wideMargin, tuneUpFactor}},
	{byCells, []heuristic{bareTuneUp, onlyMegahertz, dutyUnit, testSite, exclusionLevel}},
	{byArithmetic, []heuristic{toleranceUnit, powerUnit, fieldDistance}},
	{byArithmetic, []heuristic{sameInAnotherUnit, convertedField, dutyFactor, inputOfResults}},
	{byArithmetic, []heuristic{missingInput, gainUnit, distanceUnit, nominalPlusTolerance}},
	{byArithmetic, []heuristic{ruleLimit, unnamedResult, safeDistance, sumOfChains}},
	{byArithmetic, []heuristic{radioLimit, followsFromPower, unnamedRatio, allowedGain, explainedStep, distanceOfResults}},
	{byArithmetic, []heuristic{verdictOfRadioLimit, onlyGain, chains, arrayGain, unexplainedStep, unnamedSAR, radiatedOverWhat}},
	{byArithmetic, []heuristic{chainCount, radiatedBesideGain, averageBesideBurst, dutyInPower, bareDutyFactor, lossInGain, longerDistance}},
}

// readingRounds read a table of field readings.
var readingRounds = []round{
	{byUnit, []heuristic{unitOfReading}},
	{byWords, []heuristic{wordsOfReading}},
	{byCells, []heuristic{emptyColumn, textOfReading, fieldLimit}},
}

// Finding is a heuristic's proposal for some columns. It may give a use, a unit, traits, or several of these.
type Finding struct {
	Heuristic string
	Columns   []int
	Use       *Use
	Unit      *words.Unit
	Traits    Trait
	Evidence  string
	Question  *Question

	rank rank
	// isDecisive lets a word stand without the cells, since it names a quantity that is never an input.
	isDecisive bool
	// offers are the fixes for a column that is not understood.
	offers []Answer
}

// Question is what remains where a table has two interpretations.
type Question struct {
	Text    string
	Columns []int
	Answers []Answer // the likely one first
	Policy  Policy
	// AnswerInRow gives the answer for a row that itself answers the question. It may be nil.
	AnswerInRow func(row int) (answer int, isAnswered bool)
}

// Answer is one interpretation of a question's columns.
type Answer struct {
	Label string
	Use   Use
	Unit  *words.Unit // nil leaves it as it is
}

// Policy says which answer is used.
type Policy int

const (
	// Worse uses the worse answer in each row.
	Worse Policy = iota
	// WorseForVerdict uses the likely answer, unless another gives a worse verdict.
	WorseForVerdict
	// AlwaysAsk is WorseForVerdict, with a warning even if the verdict is the same.
	AlwaysAsk
	// Shown uses the likely answer, which the arithmetic supports. There is a warning if another is worse.
	Shown
)

func (c Column) is(use Use, evidence string) Finding { return Columns{c}.are(use, evidence) }

func (cs Columns) are(use Use, evidence string) Finding {
	return Finding{Columns: cs.indexes(), Use: &use, Evidence: evidence}
}

func (c Column) hasUnit(unit, evidence string) Finding {
	return Finding{Columns: []int{c.Index}, Evidence: evidence}.inUnit(unit)
}

func (cs Columns) have(traits Trait, evidence string) Finding {
	return Finding{Columns: cs.indexes(), Traits: traits, Evidence: evidence}
}

func (f Finding) inUnit(unit string) Finding {
	f.Unit = new(words.UnitNamed(unit))
	return f
}

func (f Finding) offering(answers ...Answer) Finding {
	f.offers = answers
	return f
}

// answer gives an interpretation. An empty unit leaves the column's own.
func (c Column) answer(label string, use Use, unit string) Answer {
	if unit == "" {
		return Answer{Label: label, Use: use}
	}
	return Answer{Label: label, Use: use, Unit: new(words.UnitNamed(unit))}
}

// ask proposes the first answer, and keeps the others open.
func (cs Columns) ask(policy Policy, text string, answers ...Answer) Finding {
	q := &Question{Text: text, Columns: cs.indexes(), Answers: answers, Policy: policy}
	return Finding{Columns: q.Columns, Use: &answers[0].Use, Unit: answers[0].Unit, Evidence: text, Question: q}
}

func (c Column) ask(policy Policy, text string, answers ...Answer) Finding {
	return Columns{c}.ask(policy, text, answers...)
}

// Heuristics gives the sentence of each heuristic, by its name.
func Heuristics() map[string]string {
	docs := map[string]string{mappingName: "The product file, the lab profile or a flag says what the column holds."}
	for _, rounds := range [][]round{transmitterRounds, readingRounds} {
		for _, r := range rounds {
			for _, h := range r.heuristics {
				docs[h.name] = h.doc
			}
		}
	}
	return docs
}
