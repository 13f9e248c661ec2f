package form

import (
	"cmp"
	"strings"
	"sync"
)

// The form shows labels, so its messages and help must not speak of keys and tables.

// byKey has the first field of each name, the outer ones first.
var byKey = sync.OnceValue(func() map[string]Field {
	all := map[string]Field{}
	for fields := Fields(); fields != nil; {
		var inner []Field
		for _, f := range fields {
			_, isKnown := all[f.Name]
			if !isKnown {
				all[f.Name] = f
			}
			inner = append(inner, f.Fields...)
		}
		fields = inner
	}
	return all
})

// keyOrQuote matches, in this order: a setting, a table, a user's quoted text or a file's name, and a key that is no English word.
var keyOrQuote = pattern(`\b([a-z_]+) = "?([\w-]+)"?|\[\[?([a-z.]+)\]\]?|"[^"]*"|“[^”]*”|\S+\.\w{3,4}\b|\b([a-z]+_[a-z0-9_]+|sar|eirp|erp)\b-?`)

// InWords replaces the keys and tables that a message names by their labels in the form.
func InWords(message string) string {
	return keyOrQuote().ReplaceAllStringFunc(message, func(found string) string {
		m := keyOrQuote().FindStringSubmatch(found)
		name := cmp.Or(m[1], m[3], m[4])
		f, isKey := byKey()[name[strings.LastIndex(name, ".")+1:]]
		switch {
		case !isKey, strings.HasSuffix(found, "-"): // as in the name of a method
			return found
		case m[2] == "":
			return "“" + f.Label + "”"
		}
		value := m[2]
		for _, c := range f.Choices {
			if c.Value == value {
				value = c.Label
			}
		}
		return "“" + f.Label + "” set to “" + value + "”"
	})
}
