package words

import (
	"slices"
	"strings"

	"github.com/rfexhibit/rfexhibit/calc/internal/lazy"
)

// Key is a key of the product file that a column can give.
type Key struct {
	Name      string
	Headings  []string          // that name it outright, besides its name
	TakesUnit func(string) bool // nil unless it is a quantity
}

// FindKey returns nil if there is no such key.
func FindKey(keys []Key, name string) *Key {
	at := slices.IndexFunc(keys, func(k Key) bool { return k.Name == name })
	if at < 0 {
		return nil
	}
	return &keys[at]
}

var (
	unitInBracket = lazy.Compile(`^([^(\[]+)[(\[](.*)[)\]]\s*(@.*)?$`)
	unitAfterName = lazy.Compile(`^(.+?)(?: in | ?[/,] ?|[ _])([^ _]+)$`)
)

// keyHeaded finds the key that a heading names outright, with any unit that the key takes.
func keyHeaded(text string, keys []Key) (key, unit string) {
	if keys == nil {
		return "", ""
	}
	whole := keyNamed(text, keys)
	if whole != nil {
		return whole.Name, ""
	}
	for _, pattern := range []lazy.Regexp{unitInBracket, unitAfterName} {
		m := pattern.FindStringSubmatch(text)
		if m == nil {
			continue
		}
		k, unit := keyNamed(m[1], keys), strings.TrimSpace(strings.Join(m[2:], " "))
		if k != nil && k.TakesUnit != nil && k.TakesUnit(unit) {
			return k.Name, unit
		}
	}
	return "", ""
}

func keyNamed(name string, keys []Key) *Key {
	name = Squeeze(name)
	isIt := func(heading string) bool { return Squeeze(heading) == name }
	for i, k := range keys {
		if isIt(k.Name) || slices.ContainsFunc(k.Headings, isIt) {
			return &keys[i]
		}
	}
	return nil
}

// Squeeze drops what does not tell two headings or keys apart: letter case, spaces and punctuation.
func Squeeze(text string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(" _-‐–.:*\n", r) {
			return -1
		}
		return r
	}, strings.ToLower(text))
}
