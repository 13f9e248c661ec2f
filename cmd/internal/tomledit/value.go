package tomledit

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
)

// Value is a value as TOML writes it.
type Value string

// String quotes a text. One of several lines keeps them.
func String(text string) Value {
	if strings.Contains(text, "\n") {
		return Value(`"""` + "\n" + escape(text) + `"""`)
	}
	return Value(Quote(text))
}

// Quote quotes a text on one line, as a key needs.
func Quote(text string) string {
	return `"` + strings.ReplaceAll(escape(text), "\n", `\n`) + `"`
}

func escape(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case r == '"', r == '\\':
			b.WriteString(`\` + string(r))
		case r != '\n' && unicode.IsControl(r):
			fmt.Fprintf(&b, `\u%04X`, r)
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}

// ListOf puts values in brackets.
func ListOf(items []Value) Value { return "[" + join(items) + "]" }

// TableOf puts pairs in braces.
func TableOf(pairs []Value) Value {
	if len(pairs) == 0 {
		return "{}"
	}
	return "{ " + join(pairs) + " }"
}

// Pair is a key, which may be dotted, with its value.
func Pair(keys Path, v Value) Value { return Value(spell(keys)) + " = " + v }

func join(values []Value) (all Value) {
	for i, v := range values {
		if i > 0 {
			all += ", "
		}
		all += v
	}
	return all
}

var bareKey = regexp.MustCompile(`^[A-Za-z0-9_-]+$`)

func spell(keys Path) string {
	parts := make([]string, len(keys))
	for i, key := range keys {
		parts[i] = key
		if !bareKey.MatchString(key) {
			parts[i] = Quote(key)
		}
	}
	return strings.Join(parts, ".")
}
