// Package lazy compiles a regular expression when it is first used, so that a command starts no later for the others' patterns.
package lazy

import (
	"regexp"
	"sync"
)

// Compile is regexp.MustCompile, put off until the result is called.
func Compile(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
