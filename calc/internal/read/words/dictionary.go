package words

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

type dictionary struct {
	words    map[string]Set
	spelt    []string // long enough for a spelling error to be told from another word
	unspaced []string // of scripts without spaces, longest first
}

var theDictionary = sync.OnceValue(func() dictionary {
	d := dictionary{words: map[string]Set{}}
	for concept, words := range vocabulary {
		for word := range strings.FieldsSeq(words) {
			d.words[word] = d.words[word].With(SetOf(concept))
			switch {
			case hasNoSpaces(word):
				d.unspaced = append(d.unspaced, word)
			case len(word) >= shortestSpelt && !strings.Contains(word, "_"):
				d.spelt = append(d.spelt, word)
			}
		}
	}
	slices.Sort(d.spelt)
	slices.SortFunc(d.unspaced, func(a, b string) int { return cmp.Or(len(b)-len(a), strings.Compare(a, b)) })
	return d
})

const (
	shortestSpelt = 4
	longestWord   = 30
)

func hasNoSpaces(word string) bool {
	const firstKana = '\u3040'
	first, _ := utf8.DecodeRuneInString(word)
	return first >= firstKana
}

// read gives the concepts of some words in lower case, and the words that it does not know.
func (d dictionary) read(words []string) (found Set, unknown []string) {
	for i := 0; i < len(words); i++ {
		if i+1 < len(words) {
			phrase, isPhrase := d.words[words[i]+"_"+words[i+1]]
			if isPhrase {
				found, i = found.With(phrase), i+1
				continue
			}
		}
		concepts := d.lookUp(words[i])
		if concepts == (Set{}) {
			unknown = append(unknown, words[i])
		}
		found = found.With(concepts)
	}
	return found, unknown
}

func (d dictionary) lookUp(word string) Set {
	concepts, known := d.words[word]
	switch {
	case known:
		return concepts
	case hasNoSpaces(word):
		return d.readUnspaced(word)
	case len(word) > longestWord:
		return Set{}
	}
	return cmp.Or(d.readJoined(word), d.readMisspelt(word))
}

func (d dictionary) readUnspaced(text string) (found Set) {
	for _, word := range d.unspaced {
		if strings.Contains(text, word) {
			found, text = found.With(d.words[word]), strings.ReplaceAll(text, word, " ")
		}
	}
	return found
}

// readJoined separates two words that stand together, as in Sendeleistung, or a symbol and its subscript, as in Pconducted.
func (d dictionary) readJoined(word string) Set {
	const shortest, shortestHead = 3, 6
	for at := 1; at <= len(word)-shortest; at++ {
		first, knowsFirst := d.words[word[:at]]
		second, knowsSecond := d.words[word[at:]]
		isSubscript := at == 1 && strings.Contains("pgs", word[:1]) && !second.Says(Filler) && !second.Meets(Names)
		isCompound := at > shortest && len(word)-at >= shortestHead && second.Meets(Quantities)
		if knowsSecond && (knowsFirst && (at >= shortest || isSubscript) || isCompound) {
			return first.With(second)
		}
	}
	return Set{}
}

// readMisspelt forgives one wrong letter, two in a long word, or two that have changed places.
func (d dictionary) readMisspelt(word string) (found Set) {
	const long = 9
	letters := func(word string) []byte { return slices.Sorted(slices.Values([]byte(word))) }
	for _, known := range d.spelt {
		if len(word) < shortestSpelt || known[0] != word[0] {
			continue
		}
		errors := levenshtein.ComputeDistance(word, known)
		oneWrong := errors == 1 && len(known) > shortestSpelt
		twoWrong := errors == 2 && (len(known) >= long || slices.Equal(letters(word), letters(known)))
		if !oneWrong && !twoWrong {
			continue
		}
		if found != (Set{}) && found != d.words[known] {
			return Set{}
		}
		found = d.words[known]
	}
	return found
}
