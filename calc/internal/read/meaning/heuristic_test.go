package meaning

import (
	"slices"
	"strings"
	"testing"
)

func TestEachHeuristicHasItsOwnNameAndASentence(t *testing.T) {
	docs := map[string]string{}
	for _, r := range slices.Concat(transmitterRounds, readingRounds) {
		for _, h := range r.heuristics {
			if other, isTaken := docs[h.name]; isTaken && other != h.doc || !strings.HasSuffix(h.doc, ".") {
				t.Errorf("%s: %q, %q", h.name, h.doc, other)
			}
			docs[h.name] = h.doc
		}
	}
}
