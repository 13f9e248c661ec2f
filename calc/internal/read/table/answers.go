package table

import (
	"fmt"
	"strings"

	m "github.com/rfexhibit/rfexhibit/calc/internal/read/meaning"
)

// answered is a row under the answers to its table's questions.
type answered struct {
	likely   *plan
	asLikely inputs
	used     inputs
	// others are the row's inputs under other answers. A lab's result may be right under any of them.
	others []inputs
	// reread are the columns that are not used in their likely meaning.
	reread []int

	worse     *inputs // if that is not used, since it only matters if it changes the verdict
	questions []*Problem
}

// answer tries each answer to each question, and keeps the worse.
func (s *source) answer(row int) answered {
	choices, isAnswered := make([]int, len(s.Questions)), make([]bool, len(s.Questions))
	for i, q := range s.Questions {
		if q.AnswerInRow != nil {
			choice, isInRow := q.AnswerInRow(row)
			if isInRow {
				choices[i], isAnswered[i] = choice, true
			}
		}
	}
	a := answered{likely: s.plan(choices)}
	a.asLikely = a.likely.read(row)
	a.used = a.asLikely
	for i, q := range s.Questions {
		if q.Policy == m.Worse && !isAnswered[i] {
			var differs bool
			a.used, differs = s.worstAnswer(row, i, choices, a.used, &a.others)
			if differs {
				s.ask(i, choices[i])
			}
			if choices[i] > 0 {
				a.reread = append(a.reread, q.Columns...)
			}
		}
	}
	cautious := a.used
	for i, q := range s.Questions {
		if q.Policy == m.Worse || isAnswered[i] {
			continue
		}
		// The lab's results are held to the likely interpretation if its arithmetic shows that one, or if the other would excuse a wrong result.
		others, likely := &a.others, q.Answers[0].Use
		if q.Policy == m.Shown || likely.Role != m.Input && likely.Key != "" {
			others = new([]inputs)
		}
		worst, _ := s.worstAnswer(row, i, choices, cautious, others)
		if choices[i] == 0 {
			continue
		}
		if q.Policy != m.WorseForVerdict {
			s.ask(i, 0)
		}
		if q.Policy == m.Shown {
			choices[i] = 0
			continue
		}
		cautious, a.worse, a.questions = worst, &worst, append(a.questions, s.deferred(i, choices[i]))
	}
	return a
}

// worstAnswer moves one choice to the answer with the highest exposure, and reports whether any answer makes a difference.
func (s *source) worstAnswer(row, question int, choices []int, current inputs, others *[]inputs) (worst inputs, differs bool) {
	worst, best := current, 0
	for choice := 1; choice < len(s.Questions[question].Answers); choice++ {
		choices[question] = choice
		tried := s.plan(choices).read(row)
		if tried.compare(current, s.Distance) != 0 {
			differs, *others = true, append(*others, tried)
		}
		if tried.compare(worst, s.Distance) > 0 {
			worst, best = tried, choice
		}
	}
	choices[question] = best
	return worst, differs
}

func (s *source) problemOf(question int, outcome string, choice int) *Problem {
	q := s.Questions[question]
	text := q.Text
	if len(q.Columns) > 1 {
		letters := make([]string, len(q.Columns))
		for i, column := range q.Columns {
			letters[i] = s.NameColumn(column)
		}
		const mostNames = 4
		if len(letters) > mostNames {
			letters = append(letters[:mostNames-1], fmt.Sprintf("and %d more", len(letters)-mostNames+1))
		}
		text = strings.Join(letters, ", ") + ": " + text
	}
	return questionAt(s.headingPlace(q.Columns[0]), s.fixesFor(q.Answers, q.Columns...),
		"%s; %s", text, fmt.Sprintf(outcome, q.Answers[choice].Label))
}

// ask gives one warning for a question, however many rows it is about.
func (s *source) ask(question, choice int) {
	if s.asked[question] != nil {
		return
	}
	outcome := "the worse answer is used (%s)"
	if s.Questions[question].Policy != m.Worse {
		outcome = "the likely answer is used (%s)"
	}
	s.asked[question] = s.problemOf(question, outcome, choice)
	s.file.Problems = append(s.file.Problems, *s.asked[question])
}

// deferred is the warning for a question whose answer changes the verdict.
func (s *source) deferred(question, choice int) *Problem {
	if s.toAsk[question] == nil {
		s.toAsk[question] = s.problemOf(question, "the verdict depends on this, so the worse answer is used (%s)", choice)
	}
	return s.toAsk[question]
}
