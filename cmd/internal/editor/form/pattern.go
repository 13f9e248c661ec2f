package form

import (
	"regexp"
	"sync"
)

// pattern is compiled on first use, so that the other commands start no later for it.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
