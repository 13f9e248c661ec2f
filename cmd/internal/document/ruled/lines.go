package ruled

import (
	"cmp"
	"fmt"
	"math"
	"slices"
)

// snap is the distance within which two rules are one, or meet.
const snap = 2.5

// line is a level or upright rule: where it stands across its direction, and its ends along it.
type line struct{ at, from, to float64 }

func (l line) reaches(along float64) bool { return along >= l.from-snap && along <= l.to+snap }

// sortRules gives the level and the upright lines, each joined from its pieces.
func sortRules(rules []Rule) (level, upright []line, err error) {
	const askew = 1.0
	for _, r := range rules {
		width, height := math.Abs(r.X2-r.X1), math.Abs(r.Y2-r.Y1)
		switch {
		case !(width+height < math.MaxFloat32):
		case height <= askew && width > height:
			level = append(level, line{(r.Y1 + r.Y2) / 2, min(r.X1, r.X2), max(r.X1, r.X2)})
		case width <= askew && height > width:
			upright = append(upright, line{(r.X1 + r.X2) / 2, min(r.Y1, r.Y2), max(r.Y1, r.Y2)})
		}
	}
	level, upright = joined(level), joined(upright)
	if max(len(level), len(upright)) > maxLines {
		return nil, nil, fmt.Errorf("has more than %d rules, which is the limit", maxLines)
	}
	return level, upright, nil
}

func joined(pieces []line) (lines []line) {
	const shortest = 4.0 // less is a dot or a corner
	slices.SortFunc(pieces, func(a, b line) int { return cmp.Compare(a.at, b.at) })
	for len(pieces) > 0 {
		count := 1
		for count < len(pieces) && pieces[count].at-pieces[0].at <= snap {
			count++
		}
		group, at := pieces[:count], (pieces[0].at+pieces[count-1].at)/2
		slices.SortFunc(group, func(a, b line) int { return cmp.Compare(a.from, b.from) })
		for i, piece := range group {
			last := len(lines) - 1
			if i > 0 && lines[last].reaches(piece.from) {
				lines[last].to = max(lines[last].to, piece.to)
			} else {
				lines = append(lines, line{at, piece.from, piece.to})
			}
		}
		pieces = pieces[count:]
	}
	return slices.DeleteFunc(lines, func(l line) bool { return l.to-l.from < shortest })
}

// sets is a partition of the numbers from 0.
type sets []int

func newSets(count int) sets {
	s := make(sets, count)
	for i := range s {
		s[i] = i
	}
	return s
}

// find gives the lowest member of a number's set.
func (s sets) find(i int) int {
	for s[i] != i {
		s[i] = s[s[i]]
		i = s[i]
	}
	return i
}

func (s sets) join(i, j int) {
	i, j = s.find(i), s.find(j)
	s[max(i, j)] = min(i, j)
}
