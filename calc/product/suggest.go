package product

import (
	"fmt"
	"strings"

	labtable "github.com/rfexhibit/rfexhibit/calc/internal/table"

	"github.com/agnivade/levenshtein"
)

// homes lists, for each key, the tables that take it.
var homes = map[string][]string{}

func init() { noteHomes("", describe(fileKeys)) }

func noteHomes(table string, keys []description) {
	for _, d := range keys {
		homes[d.key] = append(homes[d.key], table)
		noteHomes(strings.TrimPrefix(table+"."+d.key, "."), d.keys)
	}
}

func unknownKeyRemedy(name string, known []string) string {
	if tables := homes[name]; len(tables) == 1 && tables[0] != "" {
		return fmt.Sprintf(" here; it belongs under [%s]", tables[0])
	}
	if hint := suggest(name, known); hint != "" {
		return hint
	}
	return "; the keys here are " + strings.Join(known, ", ")
}

// suggest offers the nearest of the known words, if one is near.
func suggest(word string, known []string) string {
	word = labtable.Squeeze(printable(word, 80))
	best, nearest := "", len(word)/3+2
	for _, candidate := range known {
		other := labtable.Squeeze(printable(candidate, 80))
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
