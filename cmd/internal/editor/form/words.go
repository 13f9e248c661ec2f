package form

import (
	"cmp"
	"strings"
	"sync"

	"github.com/rfexhibit/rfexhibit/calc/product"
	"github.com/rfexhibit/rfexhibit/cmd/internal/lazy"
)

// The form shows labels, so its messages and help must not speak of keys and tables.

// byKey has the first key of each name, the outer ones first.
var byKey = sync.OnceValue(func() map[string]product.Key {
	all := map[string]product.Key{}
	for keys := allKeys(); keys != nil; {
		var inner []product.Key
		for _, k := range keys {
			_, isKnown := all[k.Name]
			if !isKnown {
				all[k.Name] = k
			}
			inner = append(inner, k.Keys...)
		}
		keys = inner
	}
	return all
})

// keyOrQuote matches, in this order: a setting, a table, a user's quoted text or a file's name, and a key that is no English word.
var keyOrQuote = lazy.Compile(`\b([a-z_]+) = "?([\w-]+)"?|\[\[?([a-z.]+)\]\]?|"[^"]*"|“[^”]*”|\S+\.\w{3,4}\b|\b([a-z]+_[a-z0-9_]+|sar|eirp|erp)\b-?`)

// InWords replaces the keys and tables that a message names by their labels in the form.
func InWords(message string) string {
	return keyOrQuote().ReplaceAllStringFunc(message, func(found string) string {
		m := keyOrQuote().FindStringSubmatch(found)
		name := cmp.Or(m[1], m[3], m[4])
		k, isKey := byKey()[name[strings.LastIndex(name, ".")+1:]]
		switch {
		case !isKey, strings.HasSuffix(found, "-"): // as in the name of a method
			return found
		case m[2] == "":
			return "“" + k.Label + "”"
		}
		value := m[2]
		for _, c := range choicesOf(k) {
			if c.Value == value {
				value = c.Label
			}
		}
		return "“" + k.Label + "” set to “" + value + "”"
	})
}
