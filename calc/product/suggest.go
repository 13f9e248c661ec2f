package product

import (
	"fmt"
	"strings"
	"sync"

	"github.com/rfexhibit/rfexhibit/calc/internal/read/words"

	"github.com/agnivade/levenshtein"
)

// homesOf lists the tables that take a key, from one table down.
func homesOf(name, table string, keys []description) (tables []string) {
	for _, d := range keys {
		if d.key == name {
			tables = append(tables, table)
		}
		tables = append(tables, homesOf(name, strings.TrimPrefix(table+"."+d.key, "."), d.keys)...)
	}
	return tables
}

// allKeys is set apart from its declaration, since the keys' own readers need it.
var allKeys func() []description

func init() { allKeys = sync.OnceValue(func() []description { return describe(fileKeys) }) }

func unknownKeyRemedy(name string, known []string) string {
	tables := homesOf(name, "", allKeys())
	if len(tables) == 1 && tables[0] != "" {
		return fmt.Sprintf(" here; it belongs under [%s]", tables[0])
	}
	hint := suggest(name, known)
	if hint != "" {
		return hint
	}
	return "; the keys here are " + strings.Join(known, ", ")
}

// suggest offers the nearest of the known words, if one is near.
func suggest(word string, known []string) string {
	word = words.Squeeze(printable(word, 80))
	best, nearest := "", len(word)/3+2
	for _, candidate := range known {
		other := words.Squeeze(printable(candidate, 80))
		distance := levenshtein.ComputeDistance(word, other)
		if min(len(word), len(other)) >= 4 && (strings.Contains(word, other) || strings.Contains(other, word)) {
			distance = min(distance, 2)
		}
		if distance < nearest && distance < len(word) {
			best, nearest = candidate, distance
		}
	}
	if best == "" {
		return ""
	}
	return "; did you mean " + best + "?"
}
