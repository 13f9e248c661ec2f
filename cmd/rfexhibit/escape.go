package main

import (
	"fmt"
	"io"
	"strings"
	"unicode"
)

// escaping writes control characters as escapes, so that no file or file name
// can drive the terminal. The escapes are those of JSON, which thus stays valid.
type escaping struct{ terminal io.Writer }

func (e escaping) Write(text []byte) (int, error) {
	_, err := io.WriteString(e.terminal, escapeControls(string(text)))
	return len(text), err
}

// escapeControls also replaces bytes that are not UTF-8, some of which a terminal would obey.
func escapeControls(text string) string {
	var b strings.Builder
	for _, r := range text {
		if r != '\n' && r != '\t' && (unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)) {
			fmt.Fprintf(&b, `\u%04x`, r)
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}
