package form

import (
	"regexp"
	"strings"
	"sync"
)

type rewording struct {
	from *regexp.Regexp
	to   string
}

// rewordings are remedies in terms of TOML or the command, with what does the same in the editor.
var rewordings = sync.OnceValue(func() []rewording {
	return []rewording{
		{regexp.MustCompile(`; add \w+ (?:= "…" )?under \[\w+\]( before filing)?$`), "; fill it in$1"},
		{regexp.MustCompile(`; [^;]*this line under \[columns\].*`), "; settle it in the list of columns"},
		{regexp.MustCompile(`with "rfexhibit rules"`), "against “Limits and constants”, on the start page"},
	}
})

var tableName = pattern(`(an? )?\[(\[?)([a-z.]+)\]\]?`)

// Reword puts a message in the form's terms.
func Reword(message string) string {
	for _, r := range rewordings() {
		message = r.from.ReplaceAllString(message, r.to)
	}
	return tableName().ReplaceAllStringFunc(message, func(match string) string {
		m, f := tableName().FindStringSubmatch(match), &Field{Fields: Fields()}
		for name := range strings.SplitSeq(m[3], ".") {
			f = find(f.Fields, name)
			if f == nil {
				return match
			}
		}
		if m[1] != "" && m[2] != "" {
			return "a row to “" + f.Label + "”"
		}
		return m[1] + "“" + f.Label + "”"
	})
}

// pattern is compiled on first use, so that the other commands start no later for it.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
